using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Where each register's bytes come from, while a sequence is compiled. A predicate is held as one byte, 0 or 0xff, for
/// each of its bits, so that it is routed like any other value.
/// </summary>
/// <param name="initial">
/// Gives a slot's bytes from before the sequence; missing ones are zero. It is asked once per slot.
/// </param>
internal sealed class RegisterBytes(Func<int, ByteSource[]> initial)
{
    private readonly ByteSource[]?[] given = new ByteSource[]?[Slot.Count];
    private readonly ByteSource[]?[] written = new ByteSource[]?[Slot.Count];

    /// <summary>A register's value as literals.</summary>
    public static ByteSource[] Literals(RegisterFile file, int slot)
    {
        byte[] bits = file.Read(slot).ToArray();
        if (!Slot.IsPredicate(slot))
        {
            return Array.ConvertAll(bits, value => ByteSource.Literal(value));
        }

        return
        [
            .. Enumerable
                .Range(0, bits.Length * 8)
                .Select(bit => ByteSource.Literal(LaneBits.Bit(bits, bit) ? 0xff : 0)),
        ];
    }

    public void Write(int slot, ByteSource[] bytes) => written[slot] = bytes;

    /// <summary>The register's first bytes as they were before the sequence.</summary>
    public ByteSource[] Given(int slot, int length)
    {
        var bytes = given[slot] ??= initial(slot);
        Array.Resize(ref bytes, length);
        return bytes;
    }

    /// <summary>The register's first bytes as they now stand.</summary>
    public ByteSource[] Read(int slot, int length)
    {
        var bytes = new ByteSource[length];
        Copy(slot, 0, bytes);
        return bytes;
    }

    public ByteSource[] Read(LaneAddress lane)
    {
        var bytes = new ByteSource[lane.View.LaneBytes];
        Copy(lane.View.Slot, lane.Offset, bytes);
        return bytes;
    }

    /// <summary>The lanes of a group of registers, end to end. A predicate gives one byte per lane.</summary>
    public ByteSource[] Read(LaneGroup group)
    {
        int size = group.LaneBits == 1 ? 1 : group.LaneBytes;
        var bytes = new ByteSource[group.Lanes * size];
        for (int i = 0; i < group.Lanes; i++)
        {
            Copy(group[i].View.Slot, group[i].Offset, bytes.AsSpan(i * size, size));
        }

        return bytes;
    }

    /// <summary>An input's lanes for the given elements, term after term, at their own size.</summary>
    public ByteSource[] Gather(Wiring wiring, int input, int[] elements)
    {
        int size = wiring.Inputs[input].Lanes!.LaneBytes;
        int count = wiring.TermsOf(input) * elements.Length;
        var bytes = new ByteSource[count * size];
        for (int i = 0; i < count; i++)
        {
            var (term, position) = Math.DivRem(i, elements.Length);
            if (wiring.Source(input, elements[position], term) is { } lane)
            {
                Copy(lane.View.Slot, lane.Offset, bytes.AsSpan(i * size, size));
            }
        }

        return bytes;
    }

    /// <summary>Each lane's predicate bit, spread over <paramref name="laneBytes"/> bytes.</summary>
    public ByteSource[] ActiveMask(Wiring wiring, int laneBytes)
    {
        if (wiring.Governing is not { } predicate)
        {
            return PlanBuilder.Literal(-1, laneBytes, wiring.Elements);
        }

        var bits = Read(new LaneGroup([predicate], wiring.VectorLength));
        var mask = new ByteSource[bits.Length * laneBytes];
        for (int lane = 0; lane < bits.Length; lane++)
        {
            var (term, element) = Math.DivRem(lane, wiring.Elements);
            mask.AsSpan(lane * laneBytes, laneBytes).Fill(bits[wiring.GoverningLane(element, term).Lane]);
        }

        return mask;
    }

    private void Copy(int slot, int offset, Span<ByteSource> target)
    {
        var bytes = Current(slot);
        if (offset < bytes.Length)
        {
            int length = Math.Min(target.Length, bytes.Length - offset);
            bytes.AsSpan(offset, length).CopyTo(target);
        }
    }

    private ByteSource[] Current(int slot)
    {
        if (slot == Slot.Zero)
        {
            return [];
        }

        if (written[slot] is { } bytes)
        {
            return bytes;
        }

        return given[slot] ??= initial(slot);
    }
}
