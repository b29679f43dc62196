using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>A lane's result as a function of one input, with the others held constant.</summary>
/// <param name="Function">The arithmetic.</param>
/// <param name="Constants">Each input's value, or null where the variable goes.</param>
/// <param name="Input">The register that varies.</param>
/// <param name="Signed">How it is read.</param>
/// <param name="Bits">How much of its lane counts; of an AdvSIMD shift count, only the low byte.</param>
internal sealed record LaneCurve(
    LaneFunction Function,
    BigInteger?[] Constants,
    RegisterName Input,
    bool Signed,
    int Bits
)
{
    public Int128 Lowest => LaneBits.Minimum(Bits, Signed);

    public Int128 Highest => LaneBits.Maximum(Bits, Signed);

    /// <summary>The inputs that are safe on all the curves; null if there are none.</summary>
    public static (Int128 Minimum, Int128 Maximum)? SafeRange(IEnumerable<LaneCurve> curves)
    {
        var ranges = curves.Select(curve => curve.SafeRange()).ToList();
        if (ranges.Count == 0 || ranges.Contains(null))
        {
            return null;
        }

        var minimum = ranges.Max(range => range!.Value.Minimum);
        var maximum = ranges.Min(range => range!.Value.Maximum);
        return minimum <= maximum ? (minimum, maximum) : null;
    }

    public LaneOutput At(Int128 input) => Function.Evaluate(Array.ConvertAll(Constants, constant => constant ?? input));

    /// <summary>
    /// Each saturating operation is monotonic in one input, or saturates only far from zero, so its safe inputs are one
    /// interval.
    /// </summary>
    private (Int128 Minimum, Int128 Maximum)? SafeRange()
    {
        if (FindSafeInput() is not { } inside)
        {
            return null;
        }

        return (Bisection.Edge(inside, Lowest, IsSafe), Bisection.Edge(inside, Highest, IsSafe));
    }

    private bool IsSafe(Int128 input) => !At(input).IsSaturated;

    /// <summary>
    /// If zero saturates, the safe inputs begin where that saturation ends, on one side or the other.
    /// </summary>
    private Int128? FindSafeInput()
    {
        if (IsSafe(0))
        {
            return 0;
        }

        var atZero = At(0).Outcome;
        foreach (var limit in new[] { Highest, Lowest })
        {
            var last = Bisection.Edge(0, limit, input => At(input).Outcome == atZero);
            var beyond = Int128.Clamp(last + Int128.Sign(limit), Lowest, Highest);
            if (IsSafe(beyond))
            {
                return beyond;
            }
        }

        return null;
    }
}
