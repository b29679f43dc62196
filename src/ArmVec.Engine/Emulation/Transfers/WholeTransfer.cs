using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ArmVec.InstructionSet;

namespace ArmVec.Emulation;

/// <summary>
/// A load or a store of up to four whole registers, general or AdvSIMD, that lie end to end in memory.
/// </summary>
internal sealed unsafe class WholeTransfer(Cpu cpu, Cells cells, GuestMemory memory, Transfer transfer)
{
    public Order[] Compile(Word address)
    {
        var port = new MemoryPort(cpu.Arena, memory, (ulong)transfer.Span, !transfer.Effect.IsLoad);
        var locate = new Locate(cells.Scratch, port, address);
        return transfer.IsGeneral
            ? [locate, .. transfer.Registers.SelectMany(MoveGeneral)]
            : [locate, new MoveVectors(VectorMove(), cells.Scratch)];
    }

    private Order[] MoveGeneral(RegisterName register, int position)
    {
        int bytes = transfer.ValueBytes;
        var place = cells.Scratch + (ulong)(position * bytes);
        if (!transfer.Effect.IsLoad)
        {
            return [new Store(place, bytes, cells.Read(register))];
        }

        var loaded = new Loaded(place, bytes);
        var value = transfer.Effect.IsSigned ? loaded.Low(8 * bytes, signed: true).Low(8 * transfer.LaneBytes) : loaded;
        return cells.Write(register, value);
    }

    private IVectorMove VectorMove() =>
        transfer.RegisterBytes switch
        {
            1 => VectorMove<byte>(),
            2 => VectorMove<ushort>(),
            4 => VectorMove<uint>(),
            8 => VectorMove<ulong>(),
            _ => VectorMove<Vector128<byte>>(),
        };

    private IVectorMove VectorMove<TValue>()
        where TValue : unmanaged
    {
        var vectors = new Vectors(cpu, Array.ConvertAll(transfer.Registers, register => register.Slot));
        return transfer.Effect.IsLoad
            ? new VectorLoad<TValue>(vectors, cpu.HasWideValues)
            : new VectorStore<TValue>(vectors);
    }

    /// <summary>Those past the last are null.</summary>
    private readonly struct Vectors(Cpu cpu, int[] slots)
    {
        public readonly byte* First = cpu.Place(slots[0]);
        public readonly byte* Second = slots.Length > 1 ? cpu.Place(slots[1]) : null;
        public readonly byte* Third = slots.Length > 2 ? cpu.Place(slots[2]) : null;
        public readonly byte* Fourth = slots.Length > 3 ? cpu.Place(slots[3]) : null;
    }

    private readonly struct VectorLoad<TValue>(Vectors vectors, ulong* hasWideValues) : IVectorMove
        where TValue : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run(byte* place)
        {
            Load(vectors.First, place);
            Load(vectors.Second, place + sizeof(TValue));
            Load(vectors.Third, place + (2 * sizeof(TValue)));
            Load(vectors.Fourth, place + (3 * sizeof(TValue)));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Load(byte* register, byte* place)
        {
            if (register is not null)
            {
                HostMemory.Fill(register, place, sizeof(TValue), hasWideValues);
            }
        }
    }

    private readonly struct VectorStore<TValue>(Vectors vectors) : IVectorMove
        where TValue : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run(byte* place)
        {
            Store(vectors.First, place);
            Store(vectors.Second, place + sizeof(TValue));
            Store(vectors.Third, place + (2 * sizeof(TValue)));
            Store(vectors.Fourth, place + (3 * sizeof(TValue)));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Store(byte* register, byte* place)
        {
            if (register is not null)
            {
                Unsafe.WriteUnaligned(place, *(TValue*)register);
            }
        }
    }
}
