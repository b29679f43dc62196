using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// What is kept of one step over any number of runs: counts, and the extremes of its inputs, and the width of its
/// widest unclamped value.
/// </summary>
internal sealed class StepStatistics(Step step, Wiring wiring, LaneFunction function)
{
    private const long NoWidthWillDo = int.MaxValue + 1L;

    private long widest;

    public Step Step => step;

    public Wiring Wiring => wiring;

    public LaneFunction Function => function;

    public LaneCounts Counts { get; set; }

    /// <summary>Empty for an input of which no value has been seen.</summary>
    public Extent[] Inputs { get; } = new Extent[wiring.Inputs.Length];

    /// <summary>Some of the data could not be gone over, so its extremes are not known.</summary>
    public bool IsIncomplete { get; set; }

    /// <summary>
    /// Whatever else was not gone over, the lanes that saturated were, and the widest value is among them.
    /// </summary>
    public bool HasEveryClampedLane { get; init; }

    public bool IsLaneByLane => wiring.IsLaneByLane;

    public void Add(LaneResult lane)
    {
        Counts += LaneCounts.One(lane.Output.IsHigh, lane.Output.IsLow);
        AddOutput(lane.Output);
        foreach (var input in IsLaneByLane ? lane.Inputs : [])
        {
            AddInput(input.Input, input.Value);
        }
    }

    public void AddInputs(LaneResult lane, Predicate<LaneAddress> isKnown)
    {
        foreach (var input in IsLaneByLane ? lane.Inputs : [])
        {
            var sources = input.From is { } from ? [from] : wiring.Inputs[input.Input].Derived?.SourceLanes ?? [];
            if (sources.All(source => isKnown(source)))
            {
                AddInput(input.Input, input.Value);
            }
        }
    }

    public void AddInput(int input, BigInteger value) =>
        Inputs[input] = Inputs[input].With(IsCount(input) ? function.ShiftCount(value) : value);

    public void AddOutput(LaneOutput output) => widest = Math.Max(widest, Width(output));

    /// <summary>Whether an output would raise <see cref="BitsNeeded"/>.</summary>
    public bool WouldWiden(LaneOutput output) => Width(output) > widest;

    public bool IsCount(int input) => wiring.Arithmetic.Operation.TakesCountAs(input);

    public bool IsLowByteCount(int input) =>
        IsCount(input) && wiring.Arithmetic.Operation.Facts().Count == CountKind.SignedLowByte;

    /// <summary>A step that cannot saturate needs only the width that it has.</summary>
    public int? BitsNeeded()
    {
        if (wiring.Form.CanClamp && function.Float is not null)
        {
            return null;
        }

        if (!wiring.Arithmetic.Saturates)
        {
            return function.ResultBits;
        }

        bool knowsWidest = !IsIncomplete || (HasEveryClampedLane && Counts.Saturated > 0);
        return widest is 0 or NoWidthWillDo || !knowsWidest ? null : (int)widest;
    }

    private long Width(LaneOutput output)
    {
        long bits = Math.Max(Width(output.Unclamped), Width(output.ClampedProduct ?? 0));
        return (long)BigInteger.Min(NoWidthWillDo, bits + output.UnshiftedBits);
    }

    private long Width(BigInteger value)
    {
        if (function.ResultSigned)
        {
            return 1 + value.GetBitLength();
        }

        return value.Sign < 0 ? NoWidthWillDo : Math.Max(1, value.GetBitLength());
    }
}
