using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.TestVectors;

/// <summary>The mistakes that implementations are known to make in floating point.</summary>
internal sealed class FloatMistakes(LaneResult lane)
{
    private readonly FloatFunction function = lane.Function.Float!;
    private readonly BigInteger[] inputs = Array.ConvertAll(lane.Inputs, input => input.Value);

    private FloatArithmetic Arithmetic => function.Arithmetic;

    private RoundingStep? Step => lane.Output.Remarks!.Float!.LastRounding;

    /// <summary>None for a reduction, whose inactive terms are not among its inputs.</summary>
    public List<Mistake> All() =>
        lane.Wiring.GovernsTerms ? [] : [.. Roundings(), .. Fusing(), .. OfX86(), .. Controls()];

    private IEnumerable<Mistake> Roundings()
    {
        if (Step is not { Rounded.IsInexact: true } step || lane.Output.IsSaturated)
        {
            yield break;
        }

        BigInteger Rounded(FloatRounding rounding)
        {
            if (step.Format is { } format)
            {
                return format.WithSign(
                    (ulong)format.Round(step.Exact, rounding).Size,
                    step.Exact.IsNegative != Arithmetic.NegatesResult
                );
            }

            return With(function with { Arithmetic = Arithmetic.Rounded(rounding) });
        }

        if (step.Rounded.IsTie)
        {
            yield return new(
                "a tie rounded away from zero instead of to even",
                Rounded(step.Rounding == FloatRounding.TiesToEven ? FloatRounding.TiesAway : step.Rounding)
            );
        }

        yield return new(
            "rounded to nearest with ties to even, which is not this rounding",
            Rounded(FloatRounding.TiesToEven)
        );
        yield return new("truncated instead of rounded", Rounded(FloatRounding.TowardZero));
    }

    private IEnumerable<Mistake> Fusing()
    {
        if (
            Arithmetic.Operation != FloatOperation.MultiplyAdd
            || function.Result!.IsNaN((ulong)lane.Output.Result)
            || function.SourceBytes != function.ResultBytes
        )
        {
            yield break;
        }

        var multiply = function with { Arithmetic = Arithmetic with { Operation = FloatOperation.Multiply } };
        var add = function with { Arithmetic = new(FloatOperation.Add) { NegatesFirst = Arithmetic.NegatesAddend } };
        var product = With(multiply, inputs[..2]);
        yield return new("not fused: the product was rounded before it was added", With(add, [inputs[2], product]));
    }

    private IEnumerable<Mistake> OfX86()
    {
        bool isInvalid = lane.Output.Exceptions.HasFlag(FloatExceptions.InvalidOperation);
        if (Arithmetic.Operation == FloatOperation.ToInteger && isInvalid)
        {
            var indefinite = Arithmetic.IsSigned ? function.Limits.Minimum : function.Limits.Maximum;
            yield return new("x86's conversion result: Arm saturates, and gives 0 for a NaN", indefinite);
        }

        if (function.Result is not { } format)
        {
            yield break;
        }

        var nans = lane.Inputs.Where(input => lane.FormatOf(input)?.IsNaN((ulong)input.Value) == true).ToList();
        if (nans is [] && format.IsNaN((ulong)lane.Output.Result))
        {
            yield return new(
                "x86's NaN: Arm's default NaN has its sign clear",
                format.WithSign(format.DefaultNaN, isNegative: true)
            );
        }

        foreach (var nan in nans)
        {
            yield return new(
                "another NaN: Arm takes the first signalling one, else the first quiet one, and an addend first",
                format.QuietFrom(lane.FormatOf(nan)!, (ulong)nan.Value)
            );
        }

        if (Arithmetic.Operation is FloatOperation.Maximum or FloatOperation.Minimum && inputs.Length == 2)
        {
            bool isUnordered = nans.Count > 0 || inputs.All(bits => format.SizeOf((ulong)bits) == 0);
            yield return new(
                "x86's maximum or minimum, which gives the second operand for a NaN or two zeros",
                isUnordered ? inputs[1] : lane.Output.Result
            );
        }
    }

    private IEnumerable<Mistake> Controls()
    {
        const ulong Flushes = FloatControl.Flush | FloatControl.FlushHalf;
        ulong bits = function.Control.Bits;
        yield return new(
            "a missed flush: FPCR asks for denormals to be taken as zero",
            With(function with { Control = new(bits & ~Flushes) })
        );
        yield return new(
            "a denormal flushed to zero, though FPCR does not ask for that",
            With(function with { Control = new(bits | Flushes) })
        );
        yield return new(
            "a NaN passed on, though FPCR.DN asks for the default one",
            With(function with { Control = new(bits & ~FloatControl.DefaultNaN) })
        );
    }

    private BigInteger With(FloatFunction other, BigInteger[]? operands = null) =>
        other.Evaluate(Number.Over(operands ?? inputs));
}
