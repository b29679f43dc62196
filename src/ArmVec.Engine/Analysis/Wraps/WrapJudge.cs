using ArmVec.Emulation;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>What a later step does with a lane, so that its high bits count.</summary>
internal enum Use
{
    Widen,
    ShiftRight,
    Compare,
    Clamp,
    Compute,
    Address,
    Store,
    Result,
}

/// <summary>Keeps the shadows of a machine's registers, and decides which wraps matter.</summary>
/// <param name="cpu">Has the bits, as they are before the step in hand.</param>
/// <param name="report">Gets each wrap that matters, the sign with which it does, and why.</param>
internal sealed class WrapJudge(Cpu cpu, Action<Wrap, bool, Func<string>> report)
{
    private readonly ShadowByte[][] registers =
    [
        .. Slot.All.Select(slot =>
            new ShadowByte[slot < Slot.FirstGeneral ? VectorLengths.LargestBytes : sizeof(ulong)]
        ),
    ];

    // The bytes of each register from this one on have no shadow.
    private readonly int[] lengths = new int[Slot.Count];

    public Cpu Cpu => cpu;

    /// <summary>The instruction in hand.</summary>
    public WrapLine Line { get; set; } = null!;

    /// <summary>Which run of it this is, from 1.</summary>
    public long Execution { get; set; }

    /// <summary>Gives the sources of a lane, if they are wanted.</summary>
    public Func<LaneAddress, Lazy<ValueList<SourceElement>>?>? SourcesOf { get; init; }

    public Span<ShadowByte> BytesOf(int slot) => registers[slot];

    public Span<ShadowByte> BytesOf(LaneAddress lane) =>
        registers[lane.View.Slot].AsSpan(lane.Offset, lane.View.LaneBytes);

    /// <summary>Replaces a whole register.</summary>
    public void Write(int slot, ReadOnlySpan<ShadowByte> bytes)
    {
        if (slot == Slot.Zero || Slot.IsPredicate(slot))
        {
            return;
        }

        bytes.CopyTo(registers[slot]);
        registers[slot].AsSpan(bytes.Length, Math.Max(0, lengths[slot] - bytes.Length)).Clear();
        lengths[slot] = bytes.Length;
    }

    /// <summary>Gives a register's lanes the sign that they were given with.</summary>
    public void Give(int slot, int laneBytes, bool signed)
    {
        var view = Slot.Name(slot).WholeIn(laneBytes);
        var bytes = new ShadowByte[view.Bytes(cpu.VectorLength)];
        for (int lane = 0; lane < bytes.Length / laneBytes && !Slot.IsPredicate(slot); lane++)
        {
            ShadowByte.Fill(
                bytes.AsSpan(lane * laneBytes, laneBytes),
                Shadow.Typed(cpu.Read(new LaneAddress(view, lane), signed), laneBytes)
            );
        }

        Write(slot, bytes);
    }

    public Shadow Read(LaneAddress lane)
    {
        int size = lane.View.LaneBytes;
        if (lane.View.Kind is RegisterKind.P or RegisterKind.Nzcv)
        {
            return Shadow.Typed(cpu.Read(lane, signed: false), 1);
        }

        var bytes = BytesOf(lane);
        int length = ShadowByte.RunLength(bytes);
        var whole = length == bytes[0].Owner?.Bytes ? bytes[0].Owner : null;
        if (whole is not null && length == size)
        {
            return whole;
        }

        // A narrow number with zeros above it has been widened without a word.
        var bits = cpu.Read(lane, signed: false);
        if (whole is not null && bytes[length].Owner is null && bits >> (8 * length) == 0)
        {
            Observe(whole, signed: null, Use.Widen);
        }

        return Shadow.Untyped(bits, size);
    }

    /// <summary>Notes that the instruction in hand takes a lane for the number that its bits give.</summary>
    public void Observe(Shadow shadow, bool? signed, Use use)
    {
        shadow.Twin?.Misread.Take().ForEach(wrap => report(wrap, false, shadow.Twin.Why));
        if (shadow.MisreadAs(signed) is not { } sign)
        {
            return;
        }

        foreach (var wrap in shadow.Blame[sign]!.Take())
        {
            report(wrap, sign, () => Consequence(Line, shadow, sign, use));
        }
    }

    /// <summary>The number that a shift to the right takes a lane for.</summary>
    public Shadow ReadToShift(Shadow shadow, bool signed, int count)
    {
        int kept = (8 * shadow.Bytes) - count;
        if (
            signed
            || kept <= 1
            || shadow.Exact.IfSigned >= 0
            || shadow.Blame.IfSigned is not null
            || shadow.Twin is not null
        )
        {
            // A shift by all but one bit only asks for the sign.
            Observe(shadow, kept == 1 ? null : signed, Use.ShiftRight);
            return shadow.ReadAs(signed);
        }

        var line = Line;
        var misread = shadow.Blame.IfUnsigned ?? new(null, []);
        return new(shadow.Bytes, shadow.ReadAs(false).Exact)
        {
            Twin = new(shadow.ReadAs(true), kept, misread, () =>
                Consequence(line, shadow, signed: false, Use.ShiftRight)
            ),
        };
    }

    /// <summary>The same for each whole number in some bytes.</summary>
    /// <param name="bytes">The bytes.</param>
    /// <param name="laneBytes">The size that a sign is given for.</param>
    /// <param name="signed">That sign, if any.</param>
    /// <param name="use">What is done with them.</param>
    public void Observe(ReadOnlySpan<ShadowByte> bytes, int laneBytes, bool? signed, Use use)
    {
        for (int offset = 0; offset < bytes.Length; offset++)
        {
            if (bytes[offset].Owner is { } shadow && ShadowByte.RunLength(bytes[offset..]) == shadow.Bytes)
            {
                Observe(shadow, shadow.Bytes == laneBytes ? signed : null, use);
            }
        }
    }

    /// <summary>The shadow of a result that has only the low bits of its exact value.</summary>
    /// <param name="lane">Where it goes.</param>
    /// <param name="operands">What it is made from.</param>
    /// <param name="compute">Gives its exact value from those of the operands.</param>
    public Shadow Compute(LaneAddress lane, Shadow[] operands, Func<ShortNumber[], Int128> compute)
    {
        if (!Array.Exists(operands, operand => operand.Twin is not null))
        {
            return Fit(lane, WithHalfRange(operands, lane.View.LaneBytes, compute), compute, twin: null);
        }

        SignedTwin[] twins = [.. operands.Select(operand => operand.Twin).OfType<SignedTwin>()];
        int bits = twins.Min(twin => twin.Bits);
        var signed = Fit(
            lane,
            Array.ConvertAll(operands, operand => operand.Twin?.Shadow ?? operand),
            compute,
            twin: null
        );
        var misread = new Blame(null, Array.ConvertAll(twins, twin => twin.Misread));
        return lane.View.LaneBits <= bits
            ? signed
            : Fit(lane, operands, compute, new(signed, bits, misread, twins[0].Why));
    }

    /// <summary>Where a move has kept only the low bytes of a number, it has narrowed that number.</summary>
    /// <param name="bytes">What it has put in a lane.</param>
    /// <param name="lane">That lane.</param>
    public void NarrowPiece(Span<ShadowByte> bytes, LaneAddress lane)
    {
        if (
            bytes[0].Owner is { IsComputed: true } shadow
            && bytes.Length < shadow.Bytes
            && ShadowByte.RunLength(bytes) == bytes.Length
        )
        {
            ShadowByte.Fill(bytes, Compute(lane, [shadow], values => values[0].Value));
        }
    }

    /// <summary>The same for all that it has put in a register, in lanes of any size.</summary>
    public void NarrowPieces(Span<ShadowByte> bytes, RegisterName register)
    {
        for (int offset = 0; offset < bytes.Length; offset++)
        {
            int length = ShadowByte.RunLength(bytes[offset..]);
            if (length is 1 or 2 or 4 && offset % length == 0)
            {
                NarrowPiece(bytes.Slice(offset, length), new(register.WholeIn(length), offset / length));
            }
        }
    }

    /// <summary>Half the range counts as positive, where that makes a signed result fit.</summary>
    private static Shadow[] WithHalfRange(Shadow[] operands, int size, Func<ShortNumber[], Int128> compute)
    {
        if (!Array.Exists(operands, operand => operand.IsHalfRange))
        {
            return operands;
        }

        var positive = Array.ConvertAll(operands, operand => operand.IsHalfRange ? operand.ReadAs(false) : operand);
        bool Fits(Shadow[] own) =>
            Shadow.Fits(
                compute(Array.ConvertAll(own, operand => new ShortNumber(operand.Exact.IfSigned))),
                size,
                signed: true
            );
        return !Fits(operands) && Fits(positive) ? positive : operands;
    }

    private Shadow Fit(LaneAddress lane, Shadow[] operands, Func<ShortNumber[], Int128> compute, SignedTwin? twin)
    {
        int size = lane.View.LaneBytes;
        Int128 ExactAs(bool signed) =>
            compute(Array.ConvertAll(operands, operand => new ShortNumber(operand.Exact[signed])));
        var ifSigned = ExactAs(true);
        bool areAlike = Array.TrueForAll(operands, operand => operand.Exact.IfSigned == operand.Exact.IfUnsigned);
        var exact = new BySign<Int128>(ifSigned, areAlike ? ifSigned : ExactAs(false));
        Wrap? wrap = null;
        Blame? BlameAs(bool signed)
        {
            if (Shadow.Fits(exact[signed], size, signed))
            {
                return null;
            }

            Blame[] earlier = [.. operands.Select(operand => operand.Blame[signed]).OfType<Blame>()];
            ShortNumber AsHeld(Shadow operand) =>
                new(operand.Blame[signed] is null ? operand.Exact[signed] : operand.ReadAs(signed).Exact[signed]);
            var held = Array.ConvertAll(operands, AsHeld);
            var own = earlier is [] ? exact[signed] : compute(held);

            // A negative number that was given as one has not wrapped just because something reads it as unsigned.
            bool wasInRange = operands
                .Index()
                .All(operand => Shadow.Fits(held[operand.Index].Value, Math.Max(size, operand.Item.Bytes), signed));
            if (Shadow.Fits(own, size, signed) || (!wasInRange && Shadow.Fits(own, size, !signed)))
            {
                return earlier.Length > 1 ? new(null, earlier) : earlier.FirstOrDefault();
            }

            wrap ??= new(Line, Execution, lane) { VectorLength = cpu.VectorLength, Sources = SourcesOf?.Invoke(lane) };
            wrap.Exact = signed ? wrap.Exact with { IfSigned = own } : wrap.Exact with { IfUnsigned = own };
            return new(wrap, earlier);
        }

        return new(size, exact)
        {
            Blame = new(BlameAs(true), BlameAs(false)),
            IsComputed = true,
            Twin = twin,
        };
    }

    private static string Consequence(WrapLine line, Shadow shadow, bool signed, Use use)
    {
        var exact = shadow.Exact[signed];
        string numbers = Invariant($"{Shadow.Reading(exact, shadow.Bytes, signed)} in place of {exact}");
        return use switch
        {
            Use.Widen => $"{line.Name} widens {numbers}",
            Use.ShiftRight => $"{line.Name} shifts {numbers}",
            Use.Compare => $"{line.Name} compares {numbers}",
            Use.Clamp => $"{line.Name} clamps {numbers}",
            Use.Compute => $"{line.Name} computes with {numbers}",
            Use.Address => $"{line.Name} makes an address from {numbers}",
            Use.Store => $"{line.Name} stores {numbers}",
            Use.Result => $"the result is {numbers}",
        };
    }
}
