namespace ArmVec;

/// <summary>Why one destination lane of one step came out as it did.</summary>
public sealed class TraceRow
{
    internal TraceRow(Step step, LaneResult lane, long pass = 0)
    {
        (Step, Instruction, Register, Source) = (step.Number, step.Instruction.Text, lane.Lane.View.Bare, lane);
        (Input, Result, Outcome) = (
            SourceLanes.WithValues(lane),
            LaneBits.BoxWide(lane.Output.Result),
            lane.Output.Outcome
        );
        Lane = (pass * lane.Wiring.Destination.LanesEach) + lane.Lane.Lane;
        Explanation =
            pass == 0
                ? Explainer.Explain(lane)
                : $"{Explainer.Explain(lane)[..^1]}, as lane {lane.Lane.Lane} of pass {pass + 1}.";
        if (lane.IsComputed)
        {
            (Exact, Unclamped) = (
                LaneFormat.Fraction(lane.Output.Numerator, lane.Output.Scale),
                LaneBits.BoxWide(lane.Output.Unclamped)
            );
        }
    }

    /// <summary>The row of the flags that a compare or a WHILE sets.</summary>
    internal TraceRow(Step step, LaneResult[] predicate)
    {
        long flags = ExactEvaluator.Flags(predicate);
        (Step, Instruction, Register, Input) = (
            step.Number,
            step.Instruction.Text,
            "nzcv",
            predicate[0].Lane.View.ToString()
        );
        (Exact, Unclamped, Result, Explanation) = ($"{flags}", flags, flags, Explainer.Flags(flags));
    }

    /// <summary>The instruction's position, from 1.</summary>
    public int Step { get; }

    /// <summary>The instruction's text.</summary>
    public string Instruction { get; }

    /// <summary>The destination register.</summary>
    public string Register { get; }

    /// <summary>The lane; in a batch, counted on from pass to pass.</summary>
    public long Lane { get; }

    /// <summary>The source lanes and their values.</summary>
    public string Input { get; }

    /// <summary>The value before rounding, in decimal; null for a lane that is not computed.</summary>
    public string? Exact { get; }

    /// <summary>The integer before saturating or wrapping; null for a lane that is not computed.</summary>
    public object? Unclamped { get; }

    /// <summary>The lane's value.</summary>
    public object Result { get; }

    /// <summary>What became of the lane.</summary>
    public Outcome Outcome { get; }

    /// <summary>The working, in one sentence.</summary>
    public string Explanation { get; }

    /// <summary>Null for the flags.</summary>
    internal LaneResult? Source { get; }

    /// <summary>The lane and its explanation.</summary>
    public override string ToString() => $"{Register}[{Lane}]: {Explanation}";

    internal static IEnumerable<TraceRow> Of(Run run) =>
        run.Replay()
            .SelectMany(done =>
                done.Lanes.Select(lane => new TraceRow(done.Step, lane))
                    .Concat(done.Step.Form.SetsFlags ? [new TraceRow(done.Step, done.Lanes)] : [])
            );
}
