using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Follows shadows through loads and stores. An array takes what is stored as a number of its own type. Other memory,
/// such as the stack, only keeps it for later.
/// </summary>
internal sealed class MemoryWraps(WrapJudge judge, Processor processor, GuestData data)
{
    private readonly ShadowMemory<ShadowByte> memory = new();

    public void Run(Transfer transfer, (ulong Address, bool IsActive)[] places)
    {
        var address = transfer.Address;
        if (address.Index is { Scale: > 0, Bits: >= 32 } index)
        {
            bool? signed = index.Bits == 32 ? index.IsSigned : null;
            judge.Observe(judge.Read(new(index.Register with { LaneBytes = index.Bits / 8 }, 0)), signed, Use.Address);
        }

        foreach (var (number, register) in transfer.Registers.Index())
        {
            var own = places.AsSpan(number * transfer.Lanes, transfer.Lanes);
            if (transfer.Effect.IsLoad)
            {
                Load(transfer, register, own);
            }
            else
            {
                Store(transfer, register, own);
            }
        }

        if (transfer.Effect.WritesBack)
        {
            judge.Write(address.Base.Slot, []);
        }
    }

    public void Note(ProvidedAccesses provided)
    {
        foreach (var (address, count) in provided.Writes)
        {
            var bytes = new ShadowByte[count];
            for (ulong offset = 0; offset < count && provided.CopiedFrom is { } source; offset++)
            {
                bytes[offset] = memory[source + offset];
            }

            Put(address, bytes);
        }
    }

    private void Load(Transfer transfer, RegisterName register, ReadOnlySpan<(ulong Address, bool IsActive)> places)
    {
        if (register.Kind == RegisterKind.P)
        {
            return;
        }

        int size = transfer.LaneBytes;
        int count = register.LaneCount(judge.Cpu.VectorLength);
        Span<ShadowByte> bytes = transfer.KeepsOthers
            ? judge.BytesOf(register.Slot)[..(count * size)].ToArray()
            : new ShadowByte[count * size];
        ShadowByte last = default;
        for (int lane = 0; lane < (transfer.KeepsOthers ? 1 : count); lane++)
        {
            var (address, isActive) = places[lane % places.Length];
            var own = bytes.Slice((transfer.FirstLane + lane) * size, transfer.ValueBytes);
            for (int offset = 0; offset < own.Length && isActive; offset++)
            {
                last = At(address + (ulong)offset, last);
                own[offset] = last;
            }

            if (own.Length < size)
            {
                judge.Observe(own, own.Length, transfer.Effect.IsSigned, Use.Widen);
                own.Clear();
            }
        }

        judge.Write(register.Slot, bytes);
    }

    /// <summary>The bytes of one element share a shadow, so it takes the byte before.</summary>
    private ShadowByte At(ulong address, ShadowByte before)
    {
        if (data.ArrayAt(address) is not { } array)
        {
            return memory[address];
        }

        int within = array.Locate(address).Byte;
        if (within > 0 || array.IsSigned is not { } signed)
        {
            return before.Owner is not null && before.Index == within - 1 ? before with { Index = within } : default;
        }

        var region = processor.Memory.Find(address, (ulong)array.ElementBytes, isWrite: false)!;
        ulong bits = LaneBits.Read(region.Bytes[(int)(address - region.Start)..], array.ElementBytes, 0);
        return new(Shadow.Typed(LaneBits.Number(bits, 8 * array.ElementBytes, signed), array.ElementBytes), 0);
    }

    private void Store(Transfer transfer, RegisterName register, ReadOnlySpan<(ulong Address, bool IsActive)> places)
    {
        int size = transfer.ValueBytes;

        // The lanes of a whole register need not be those of the numbers in it.
        bool isWhole =
            transfer.LaneStep == size
            && size == transfer.LaneBytes
            && !transfer.Effect.IsScattered
            && register.Kind != RegisterKind.P;
        for (int lane = 0; lane < places.Length; lane++)
        {
            int first = lane;
            while (isWhole && places[first].IsActive && lane + 1 < places.Length && places[lane + 1].IsActive)
            {
                lane++;
            }

            if (!places[first].IsActive)
            {
                continue;
            }

            int count = lane + 1 - first;
            int start = (transfer.FirstLane + first) * transfer.LaneBytes;
            ShadowByte[] bytes =
                register.Kind == RegisterKind.P
                    ? [default]
                    : [.. judge.BytesOf(register.Slot).Slice(start, count * size)];
            judge.Line.Lanes += count;
            int? elementBytes = data.ArrayAt(places[first].Address)?.ElementBytes;
            if (count == 1 && size == (elementBytes ?? size))
            {
                judge.NarrowPiece(bytes, new(register.Resized(size), start / size));
            }

            Put(places[first].Address, bytes);
        }
    }

    private void Put(ulong address, ShadowByte[] bytes)
    {
        if (data.ArrayAt(address) is { } array)
        {
            judge.Observe(bytes, array.ElementBytes, array.IsSigned, Use.Store);
            return;
        }

        for (int offset = 0; offset < bytes.Length; offset++)
        {
            memory[address + (ulong)offset] = bytes[offset];
        }
    }
}
