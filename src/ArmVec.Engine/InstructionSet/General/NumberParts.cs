using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A number that is its field times a scale, plus a bias.</summary>
internal class NumberPart(BitField bits, bool isSigned, long scale, long bias = 0) : Part
{
    public override uint Mask => bits.Mask;

    public override string Syntax => scale == 1 ? $"{Lowest}..{Highest}" : $"{Lowest}..{Highest} by {scale}";

    private long Lowest { get; } = ((long)LaneBits.Minimum(bits.Width, isSigned) * scale) + bias;

    private long Highest { get; } = ((long)LaneBits.Maximum(bits.Width, isSigned) * scale) + bias;

    public override bool IsValid(uint word) => true;

    public override string Print(uint word)
    {
        long value = (long)LaneBits.Number((ulong)bits.Read(word), bits.Width, isSigned);
        return Invariant($"{(value * scale) + bias}");
    }

    public override bool TryRead(IOperandText text, ref uint word) =>
        text.TakeNumber() is { } value && TryPlace(text, value, "the number", ref word);

    protected bool TryPlace(IOperandText text, long value, string what, ref uint word)
    {
        if (value < Lowest || value > Highest || (value - bias) % scale != 0)
        {
            string multiple = scale == 1 ? "" : $"a multiple of {scale} ";
            return text.Complain(Invariant($"{what} must be {multiple}from {Lowest} to {Highest}, not {value}"));
        }

        word = bits.Replace(word, (value - bias) / scale);
        return true;
    }
}

/// <summary>The shift of an addend, which a large number has taken already.</summary>
internal sealed class AddendShiftPart(BitField bits) : NumberPart(bits, isSigned: false, scale: 12)
{
    public override bool TryRead(IOperandText text, ref uint word)
    {
        bool isTaken = (word & Mask) != 0;
        if (text.TakeNumber() is not { } amount)
        {
            return false;
        }

        if (isTaken)
        {
            return amount == 0 || text.Complain("the number before a shift must be from -4095 to 4095");
        }

        return TryPlace(text, amount, "the shift", ref word);
    }
}

/// <summary>A label, or the distance to one.</summary>
internal sealed class TargetPart(BitField bits, long scale) : NumberPart(bits, isSigned: true, scale)
{
    private const int PageBytes = 4096;

    private readonly bool inPages = scale == PageBytes;

    public override string Syntax => "label";

    public override string Print(uint word) => $"#{base.Print(word)}";

    public override bool TryRead(IOperandText text, ref uint word) =>
        text.TakeDistance(inPages) is { } distance && TryPlace(text, distance, "the distance to the label", ref word);
}

/// <summary>A number that is spread over fields in a way of its own.</summary>
/// <param name="syntax">What it is called.</param>
/// <param name="print">Its text in a word, or null where that is reserved.</param>
/// <param name="place">A word with the number put in, or null if the number cannot be.</param>
/// <param name="rule">What the number must be.</param>
internal sealed class CodedPart(string syntax, Func<uint, string?> print, Func<uint, long, uint?> place, string rule)
    : Part
{
    public override string Syntax => syntax;

    public override string? Print(uint word) => print(word);

    public override bool TryRead(IOperandText text, ref uint word)
    {
        if (text.TakeNumber() is not { } value)
        {
            return false;
        }

        if (place(word, value) is not { } placed)
        {
            return text.Complain(Invariant($"{rule}, not {value}"));
        }

        word = placed;
        return true;
    }
}
