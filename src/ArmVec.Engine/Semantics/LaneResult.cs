using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>A value that went into a lane, and where it came from; a constant comes from nowhere.</summary>
internal readonly record struct LaneInput(int Input, LaneAddress? From, BigInteger Value);

/// <summary>How one destination lane came about.</summary>
/// <param name="Wiring">The instruction.</param>
/// <param name="Lane">The destination lane.</param>
/// <param name="Element">The element that it holds, or -1 for a lane that the instruction does not compute.</param>
/// <param name="Function">The arithmetic, with the signs in force.</param>
/// <param name="Inputs">What went in; for a lane that is not computed, the value that it takes instead.</param>
/// <param name="Output">What came out.</param>
internal sealed record LaneResult(
    Wiring Wiring,
    LaneAddress Lane,
    int Element,
    LaneFunction Function,
    LaneInput[] Inputs,
    LaneOutput Output
)
{
    /// <summary>The lanes that its derived input comes from. Every element has the same.</summary>
    public LaneInput[] DerivedFrom { get; init; } = [];

    /// <summary>Null unless it holds a floating-point number.</summary>
    public FloatFormat? Format { get; init; } = Function.Float?.Result;

    public bool IsComputed => Element >= 0 && Output.Outcome != Outcome.Inactive;

    /// <summary>The result as a user sees it.</summary>
    public object Value => Box(Shown(Output.Result));

    /// <summary>Some bits as a value of the same kind.</summary>
    public object Box(BigInteger value) => Format?.Box(Bits(value, Format)) ?? LaneBits.BoxWide(value);

    public string Text => TextOf(Shown(Output.Result), Format);

    public string TextOf(LaneInput input) => TextOf(Shown(input.Value), FormatOf(input));

    public FloatFormat? FormatOf(LaneInput input)
    {
        if (Function.Float is { } own && IsComputed)
        {
            return own.FormatOf(input.Input, isAddend: input.Input >= Wiring.Form.Shape.Inputs.Length);
        }

        bool isPicker = IsComputed && Wiring.Form.Picks && input.Input == 0;
        return isPicker || input.From?.View.LaneBits < Format?.Bits ? null : Format;
    }

    private static ulong Bits(BigInteger value, FloatFormat format) => LaneBits.Low(value) & LaneBits.Mask(format.Bits);

    /// <summary>Of a kept lane that a conversion would have filled, the part where its result would lie.</summary>
    private BigInteger Shown(BigInteger value) =>
        IsComputed || Wiring.LanesFilled == 1
            ? value
            : LaneBits.Number(LaneBits.Low(value), 8 * Wiring.Form.Destination.LaneBytes, Function.ResultSigned);

    private static string TextOf(BigInteger value, FloatFormat? format) =>
        format?.Text(Bits(value, format)) ?? Invariant($"{value}");
}
