using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>What a floating-point instruction computes for one lane, apart from its sizes and its lanes.</summary>
internal sealed record FloatArithmetic(FloatOperation Operation)
{
    /// <summary>Null for the mode that FPCR has.</summary>
    public FloatRounding? Rounding { get; init; }

    public bool NegatesFirst { get; init; }

    public bool NegatesSecond { get; init; }

    public bool NegatesAddend { get; init; }

    public bool NegatesResult { get; init; }

    /// <summary>It compares the sizes of its inputs.</summary>
    public bool TakesAbsolutes { get; init; }

    /// <summary>Its floating-point lanes of 16 bits are BFloat16.</summary>
    public bool IsBFloat { get; init; }

    /// <summary>The integer that it takes or gives has a sign.</summary>
    public bool IsSigned { get; init; }

    /// <summary>
    /// It raises the exception that its quiet twin does not: Invalid for any NaN, or Inexact for a fraction.
    /// </summary>
    public bool Signals { get; init; }

    /// <summary>A whole result must fit a signed integer of so many bits; 0 for any size.</summary>
    public int WholeBits { get; init; }

    /// <summary>FPCR.AHP does not count, as in SVE.</summary>
    public bool IgnoresAlternativeHalf { get; init; }

    public FloatFacts Facts => Operation.Facts();

    public static implicit operator Arithmetic(FloatArithmetic own) =>
        new(InstructionSet.Operation.Float, own.IsSigned ? Sign.Signed : Sign.Unsigned)
        {
            Float = own,
            Accumulation = own.Operation
                is FloatOperation.MultiplyAdd
                    or FloatOperation.SumInOrder
                    or FloatOperation.DotProduct
                    or FloatOperation.BFloatDotProduct
                ? Accumulation.Add
                : Accumulation.None,
        };

    public static FloatArithmetic Float(FloatOperation operation) => new(operation);

    public FloatArithmetic Rounded(FloatRounding rounding) => this with { Rounding = rounding };

    public FloatArithmetic Signed(bool signed = true) => this with { IsSigned = signed };

    public FloatArithmetic Signalling() => this with { Signals = true };

    /// <summary>For a multiply-add, the product is taken from the addend.</summary>
    public FloatArithmetic Subtracted() => this with { NegatesFirst = true };

    public FloatArithmetic FromNegated() => this with { NegatesAddend = true };

    public FloatArithmetic OfBFloats() => this with { IsBFloat = true };

    public FloatArithmetic OfAbsolutes() => this with { TakesAbsolutes = true };

    public bool ReadsFloat(int input) => input < Facts.FirstInteger;

    public FloatFormat FormatOf(int bytes) => IsBFloat && bytes == 2 ? FloatFormat.BFloat16 : FloatFormat.OfSize(bytes);
}
