using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>
/// A load or a store of up to four whole registers, general or AdvSIMD, that lie end to end in memory.
/// </summary>
internal sealed unsafe class WholeTransfer(Cpu cpu, GuestMemory memory, Transfer transfer, ulong address)
{
    public Action Compile() =>
        (transfer.IsGeneral ? transfer.ValueBytes : transfer.RegisterBytes) switch
        {
            1 => Compile<byte>(),
            2 => Compile<ushort>(),
            4 => Compile<uint>(),
            8 => Compile<ulong>(),
            _ => Compile<Vector128<byte>>(),
        };

    private Action Compile<TValue>()
        where TValue : unmanaged
    {
        var registers = transfer.Registers;
        bool isLoad = transfer.Effect.IsLoad;
        var rule = new AddressRule(transfer.Address, address);
        var port = new MemoryPort(cpu.Arena, memory, (ulong)transfer.Span, !isLoad);
        ulong* start = cpu.Source(transfer.Address.Base);
        ulong* m = cpu.Source(transfer.Address.Index.Register);
        if (!transfer.IsGeneral)
        {
            var vectors = new Vectors(cpu, Array.ConvertAll(registers, register => register.Slot));
            IScalarStage stage = isLoad
                ? new VectorLoad<TValue>(rule, port, vectors, cpu.HasWideValues)
                : new VectorStore<TValue>(rule, port, vectors);
            return BoundStage.Of(stage, start, m);
        }

        bool isPair = registers.Length == 2;
        if (!isLoad)
        {
            var store = new GeneralStore<TValue>(rule, port, isPair);
            return BoundStage.Of(store, start, m, cpu.Source(registers[0]), cpu.Source(registers[^1]));
        }

        var extension = new Extension(8 * transfer.ValueBytes, transfer.Effect.IsSigned);
        var load = new GeneralLoad<TValue>(rule, port, isPair, extension, LaneBits.Mask(8 * transfer.LaneBytes));
        return BoundStage.Of(load, start, m, cpu.Target(registers[0]), cpu.Target(registers[^1]));
    }

    /// <summary>Those past the last are null.</summary>
    private readonly struct Vectors(Cpu cpu, int[] slots)
    {
        public readonly byte* First = cpu.Place(slots[0]);
        public readonly byte* Second = slots.Length > 1 ? cpu.Place(slots[1]) : null;
        public readonly byte* Third = slots.Length > 2 ? cpu.Place(slots[2]) : null;
        public readonly byte* Fourth = slots.Length > 3 ? cpu.Place(slots[3]) : null;
    }

    private readonly struct GeneralLoad<TValue>(
        AddressRule rule,
        MemoryPort port,
        bool isPair,
        Extension extension,
        ulong mask
    ) : IScalarStage
        where TValue : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run(ref ulong start, ref ulong m, ref ulong first, ref ulong second)
        {
            byte* place = port.At(rule.Take(ref start, m));
            first = extension.Of(HostMemory.Read(place, sizeof(TValue))) & mask;
            if (isPair)
            {
                second = extension.Of(HostMemory.Read(place + sizeof(TValue), sizeof(TValue))) & mask;
            }
        }
    }

    private readonly struct GeneralStore<TValue>(AddressRule rule, MemoryPort port, bool isPair) : IScalarStage
        where TValue : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run(ref ulong start, ref ulong m, ref ulong first, ref ulong second)
        {
            byte* place = port.At(rule.Take(ref start, m));
            HostMemory.Write(place, sizeof(TValue), first);
            if (isPair)
            {
                HostMemory.Write(place + sizeof(TValue), sizeof(TValue), second);
            }
        }
    }

    private readonly struct VectorLoad<TValue>(AddressRule rule, MemoryPort port, Vectors vectors, ulong* hasWideValues)
        : IScalarStage
        where TValue : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run(ref ulong start, ref ulong m, ref ulong unused, ref ulong alsoUnused)
        {
            byte* place = port.At(rule.Take(ref start, m));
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

    private readonly struct VectorStore<TValue>(AddressRule rule, MemoryPort port, Vectors vectors) : IScalarStage
        where TValue : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run(ref ulong start, ref ulong m, ref ulong unused, ref ulong alsoUnused)
        {
            byte* place = port.At(rule.Take(ref start, m));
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
