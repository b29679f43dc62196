using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>
/// Bounds on a floating-point term. While each operand is finite and keeps its sign, most operations move one way with
/// each, and so does their rounding. The results at the corners then bound the rest, if they have one sign too.
/// </summary>
internal static class FloatBounds
{
    private static readonly FloatOperation[] Monotonic =
    [
        FloatOperation.Add,
        FloatOperation.Subtract,
        FloatOperation.Multiply,
        FloatOperation.MultiplyAdd,
        FloatOperation.Divide,
        FloatOperation.SquareRoot,
        FloatOperation.Maximum,
        FloatOperation.Minimum,
        FloatOperation.MaximumNumber,
        FloatOperation.MinimumNumber,
        FloatOperation.Convert,
        FloatOperation.RoundToWhole,
        FloatOperation.ToInteger,
        FloatOperation.FromInteger,
    ];

    public static Interval Of(FloatFunction function, ReadOnlySpan<Interval> operands)
    {
        Interval[] box = [.. operands];
        if (Array.TrueForAll(box, operand => operand.IsSingle))
        {
            return Interval.Of(FloatRules.ValueOf(function, Array.ConvertAll(box, operand => operand.Minimum)));
        }

        var all = new Interval(function.Limits.Minimum, function.Limits.Maximum);
        if (!MovesOneWay(function, box))
        {
            return all;
        }

        Interval AtCorners(FloatFunction own) =>
            Interval.Around([.. Corners(box).Select(corner => FloatRules.ValueOf(own, corner))]);
        var results = AtCorners(function with { GivesExcess = false });
        if (function.Result is { } format && !IsFiniteWithOneSign(results, format))
        {
            return all;
        }

        return function.GivesExcess ? new(0, AtCorners(function).Maximum) : results;
    }

    private static bool MovesOneWay(FloatFunction function, Interval[] box)
    {
        var arithmetic = function.Arithmetic;
        var integers = Interval.OfBits(8 * function.SourceBytes, arithmetic.IsSigned);
        bool IsPlain(Interval operand, int input) =>
            function.FormatOf(input, isAddend: input > 1) is { } format
                ? IsFiniteWithOneSign(operand, format)
                : integers.Contains(operand);

        bool isUsual =
            arithmetic is { WholeBits: 0, Rounding: not FloatRounding.ToOdd }
            && !function.Control.Has(FloatControl.AlternativeHalf);
        return isUsual && Monotonic.Contains(arithmetic.Operation) && box.Select(IsPlain).All(isPlain => isPlain);
    }

    private static bool IsFiniteWithOneSign(Interval bits, FloatFormat format) =>
        new Interval(0, format.Largest).Contains(bits)
        || new Interval(format.SignBit, format.SignBit | format.Largest).Contains(bits);

    private static IEnumerable<BigInteger[]> Corners(Interval[] box) =>
        Enumerable
            .Range(0, 1 << box.Length)
            .Select(corner =>
                box.Select((operand, input) => ((corner >> input) & 1) == 0 ? operand.Minimum : operand.Maximum)
                    .ToArray()
            );
}
