namespace ArmVec.Analysis;

/// <summary>What is kept of one step over any number of runs: counts, and the extremes of its inputs, and the width of its widest unclamped value.</summary>
internal sealed class StepStatistics(Step step, Wiring wiring, LaneFunction function)
{
    private const long NoWidthWillDo = int.MaxValue + 1L;

    private long widest;

    public Step Step => step;

    public Wiring Wiring => wiring;

    public LaneCounts Counts { get; set; }

    /// <summary>Empty for an input of which no value has been seen.</summary>
    public Extent[] Inputs { get; } = new Extent[wiring.Inputs.Length];

    /// <summary>Some of the data could not be gone over, so its extremes are not known.</summary>
    public bool IsIncomplete { get; set; }

    private bool IsLaneByLane => wiring.Terms == 1 && wiring.Arithmetic.Operation != Operation.Lookup;

    public void Add(LaneResult lane)
    {
        Counts += new LaneCounts(
            1,
            lane.Output.Outcome == Outcome.SaturatedHigh ? 1 : 0,
            lane.Output.Outcome == Outcome.SaturatedLow ? 1 : 0
        );
        AddOutput(lane.Output);
        AddInputs(lane, _ => true);
    }

    public void AddInputs(LaneResult lane, Predicate<LaneAddress> isKnown)
    {
        foreach (var input in IsLaneByLane ? lane.Inputs : [])
        {
            if (input.From is not { } from || isKnown(from))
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

    /// <summary>A step that cannot saturate needs only the width that it has.</summary>
    public int? BitsNeeded() =>
        !wiring.Arithmetic.Saturates ? function.ResultBits
        : widest is 0 or NoWidthWillDo || IsIncomplete ? null
        : (int)widest;

    /// <summary>
    /// The step as a function of its one input: the one without data, else the one that varied, else the first. If another
    /// input is known but differs between lanes, there is a curve for each of its extremes.
    /// </summary>
    public LaneCurve[] Curves()
    {
        var lanes = Enumerable
            .Range(0, Inputs.Length)
            .Where(input => wiring.Inputs[input].Lanes is not null)
            .GroupBy(input => (wiring.Source(input, 0), wiring.Source(input, wiring.Elements - 1)))
            .ToList();
        var unknown = lanes.FindAll(inputs => IsIncomplete || Inputs[inputs.First()].IsEmpty);
        var varying = lanes.Except(unknown).Where(inputs => Inputs[inputs.First()].Varies).ToList();
        var variable = unknown.Concat(varying).Concat(lanes).FirstOrDefault()?.ToArray();

        // A complex rotation and a lane's own number both make the function differ from lane to lane.
        bool lanesAreAlike =
            IsLaneByLane
            && wiring.Form.Find('r') is null
            && !Array.Exists(wiring.Inputs, input => input is { Lanes: null, Constant: null });
        if (
            variable is null
            || !lanesAreAlike
            || unknown.Count > 1
            || varying.Count > 1
            || (variable.Length > 1 && variable.Any(IsCount))
        )
        {
            return [];
        }

        LaneCurve Curve(bool atMaximum) =>
            new(
                function,
                [
                    .. wiring.Inputs.Select(
                        (input, i) =>
                            variable.Contains(i)
                                ? (BigInteger?)null
                                : input.Constant ?? (atMaximum ? Inputs[i].Maximum : Inputs[i].Minimum)
                    ),
                ],
                wiring.Inputs[variable[0]].Lanes!.Registers[0],
                wiring.Inputs[variable[0]].Signed ?? function.SourceSigned,
                IsCount(variable[0]) && wiring.Arithmetic.Operation == Operation.ShiftByLowByte
                    ? 8
                    : wiring.Inputs[variable[0]].Lanes!.LaneBits
            );
        return unknown.Count == 1 && varying.Count == 1
            ? [Curve(atMaximum: false), Curve(atMaximum: true)]
            : [Curve(atMaximum: false)];
    }

    private long Width(LaneOutput output) =>
        (long)
            BigInteger.Min(
                NoWidthWillDo,
                Math.Max(Width(output.Unclamped), Width(output.ClampedProduct ?? 0)) + output.UnshiftedBits
            );

    private long Width(BigInteger value) =>
        function.ResultSigned ? 1 + value.GetBitLength()
        : value.Sign < 0 ? NoWidthWillDo
        : Math.Max(1, value.GetBitLength());
}
