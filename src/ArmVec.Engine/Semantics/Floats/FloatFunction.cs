using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>A floating-point instruction's arithmetic on one lane, with its sizes and FPCR settled.</summary>
/// <param name="Arithmetic">What is computed.</param>
/// <param name="SourceBytes">The size of its operands, apart from an addend.</param>
/// <param name="ResultBytes">The size of its result, and of an addend.</param>
internal sealed record FloatFunction(FloatArithmetic Arithmetic, int SourceBytes, int ResultBytes) : IFloatFunction
{
    public FloatControl Control { get; init; }

    /// <summary>Its inputs are the terms of a reduction, which it combines in pairs.</summary>
    public bool Reduces { get; init; }

    /// <summary>It gives 1 where its result is too large for its lane, and else 0, in place of that result.</summary>
    public bool GivesExcess { get; init; }

    public FloatFormat Source => Arithmetic.FormatOf(SourceBytes);

    /// <summary>Null unless it gives a floating-point number.</summary>
    public FloatFormat? Result =>
        Arithmetic.Facts.Result == FloatResult.Float ? Arithmetic.FormatOf(ResultBytes) : null;

    /// <summary>The least and the most that it gives. A truth is -1 or 0.</summary>
    public (BigInteger Minimum, BigInteger Maximum) Limits
    {
        get
        {
            if (GivesExcess)
            {
                return (0, 1);
            }

            var lane = LaneLimits.Of(
                8 * ResultBytes,
                Arithmetic is { IsSigned: true, Facts.Result: FloatResult.Integer }
            );
            return Arithmetic.Facts.Result switch
            {
                FloatResult.Float or FloatResult.Integer => (lane.Minimum, lane.Maximum),
                FloatResult.Truth => (-1, 0),
                FloatResult.Flags => (0, 15),
            };
        }
    }

    /// <summary>
    /// The term that an inactive lane stands for. No number leaves a sum in order as it is, so there it is -1, which no
    /// bits are.
    /// </summary>
    public BigInteger Identity
    {
        get
        {
            var operation = Arithmetic.Operation;
            if (operation is FloatOperation.Maximum or FloatOperation.Minimum)
            {
                return Source.WithSign(Source.Infinity, isNegative: operation == FloatOperation.Maximum);
            }

            if (operation is FloatOperation.MaximumNumber or FloatOperation.MinimumNumber)
            {
                return Source.DefaultNaN;
            }

            return operation == FloatOperation.SumInOrder ? -1 : 0;
        }
    }

    /// <summary>Null for an input that is an integer.</summary>
    public FloatFormat? FormatOf(int input, bool isAddend)
    {
        var operand = Arithmetic.ReadsFloat(input) ? Source : null;
        return isAddend ? Result : operand;
    }

    public BigInteger Evaluate(ReadOnlySpan<Number> inputs) => Evaluate(inputs, new(Control));

    /// <summary>The result as a number within its limits. The unit gets all else that came of it.</summary>
    public BigInteger Evaluate(ReadOnlySpan<Number> inputs, FloatUnit unit)
    {
        ulong bits = new FloatMeaning(this, unit).Evaluate(inputs);
        if (GivesExcess)
        {
            return Math.Abs(unit.Excess);
        }

        return Limits.Minimum.Sign < 0 ? (BigInteger)(long)bits : bits;
    }
}
