using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Finds inputs that drive each line as far out of its lane as it can go, each way.</summary>
internal sealed class AimedCalls
{
    private readonly Dictionary<(int Side, ulong Address, bool IsUpward), (Term Whole, BigInteger Excess)> furthest =
    [];

    public void Note(int side, ComputedStep step)
    {
        foreach (var lane in step.Lanes)
        {
            Note((side, step.Address, IsUpward: true), lane.Whole, lane.Whole.Bounds.Maximum - lane.Limits.Maximum);
            Note((side, step.Address, IsUpward: false), lane.Whole, lane.Limits.Minimum - lane.Whole.Bounds.Minimum);
        }
    }

    public IEnumerable<Dictionary<Term, BigInteger>> Inputs()
    {
        foreach (var (line, (whole, _)) in furthest)
        {
            var cone = new Cone([ArithmeticRules.Scale(whole, line.IsUpward ? 1 : -1)]);
            yield return cone.Leaves.Zip(Slopes.Uphill(cone)).ToDictionary();
        }
    }

    private void Note((int Side, ulong Address, bool IsUpward) line, Term whole, BigInteger excess)
    {
        if (!whole.IsConstant && excess > furthest.GetValueOrDefault(line).Excess)
        {
            furthest[line] = (whole, excess);
        }
    }
}
