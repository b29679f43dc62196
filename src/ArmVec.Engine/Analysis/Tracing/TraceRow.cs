using ArmVec.Analysis;
using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec;

/// <summary>Why one destination lane of one step came out as it did.</summary>
public class TraceRow
{
    /// <summary>The instruction's position, from 1.</summary>
    public int Step { get; }

    /// <summary>The instruction's text.</summary>
    public string Instruction { get; }

    /// <summary>The destination register, or for intrinsics the variable that it is.</summary>
    public string Register { get; }

    /// <summary>The lane; in a batch, counted on from pass to pass.</summary>
    public long Lane { get; }

    /// <summary>The source lanes and their values.</summary>
    public string Input { get; }

    /// <summary>The value before rounding, in decimal; null for a lane that is not computed.</summary>
    public string? Exact { get; }

    /// <summary>
    /// The integer before saturating or wrapping, or a floating-point result; null for a lane that is not computed.
    /// </summary>
    public object? Unclamped { get; }

    /// <summary>The lane's value.</summary>
    public object Result { get; }

    /// <summary>What became of the lane.</summary>
    public Outcome Outcome { get; }

    /// <summary>The working, in one sentence.</summary>
    public string Explanation { get; }

    /// <summary>Null for the flags, and for what a scalar or memory instruction writes.</summary>
    internal LaneResult? Source { get; }

    /// <summary>The lane that is written.</summary>
    internal LaneAddress Target { get; }

    internal TraceRow(Step step, LaneResult lane, long pass = 0)
    {
        Step = step.Number;
        Instruction = step.Instruction.Text;
        var variables = step.Names;
        Register = variables?.Written.GetValueOrDefault(lane.Lane.View.Slot) ?? lane.Lane.View.Bare;
        Lane =
            ((pass * lane.Wiring.Destination.LanesEach) + lane.Lane.Lane)
            * lane.Wiring.LanesFilled
            / BitsInLane(step, lane);
        Input = VariableNames.Put(SourceLanes.WithValues(lane), variables?.Read);
        Result = lane.Value;
        Outcome = lane.Output.Outcome;
        Source = lane;
        Target = lane.Lane;
        if (lane.IsComputed)
        {
            bool isUnrounded = lane.Format is not null && lane.Output.Remarks?.Float?.LastRounding is null;
            Exact = isUnrounded ? lane.Text : lane.Output.ExactText;
            Unclamped = lane.Format is null ? LaneBits.BoxWide(lane.Output.Unclamped) : lane.Value;
        }

        string sentence = VariableNames.Put(Explainer.Explain(lane), variables?.Read);
        Explanation = pass == 0 ? sentence : $"{sentence[..^1]}, as lane {lane.Lane.Lane} of pass {pass + 1}.";
    }

    /// <summary>A lane that a scalar or memory instruction has written.</summary>
    internal TraceRow(
        Step step,
        LaneAddress lane,
        Int128 result,
        GeneralLane working,
        string input,
        long lanesBefore = 0
    )
    {
        Step = step.Number;
        Instruction = step.Instruction.Text;
        Register = step.Names?.Written.GetValueOrDefault(lane.View.Slot) ?? lane.View.Bare;
        Lane = lanesBefore + lane.Lane;
        Target = lane;
        Input = VariableNames.Put(input, step.Names?.Read);
        Result = LaneBits.Box(result);
        Outcome = working.Output.Outcome;
        Explanation = VariableNames.Put(working.Sentence, step.Names?.Read);
        if (working.IsComputed)
        {
            Exact = working.Output.ExactText;
            Unclamped = LaneBits.BoxWide(working.Output.Unclamped);
        }
    }

    private protected TraceRow(TraceRow row)
    {
        Step = row.Step;
        Instruction = row.Instruction;
        Register = row.Register;
        Lane = row.Lane;
        Input = row.Input;
        Exact = row.Exact;
        Unclamped = row.Unclamped;
        Result = row.Result;
        Outcome = row.Outcome;
        Explanation = row.Explanation;
        Source = row.Source;
        Target = row.Target;
    }

    /// <summary>The row of the flags that a compare, a WHILE or FJCVTZS sets.</summary>
    private TraceRow(Step step, LaneResult[] lanes, long flags, string explanation)
    {
        Step = step.Number;
        Instruction = step.Instruction.Text;
        Register = RegisterName.Nzcv.Bare;
        Target = new(RegisterName.Nzcv, 0);
        Input = string.Join(", ", lanes.Select(lane => lane.Lane.View).Distinct());
        Exact = $"{flags}";
        Unclamped = flags;
        Result = flags;
        Explanation = explanation;
    }

    /// <summary>The lane and its explanation.</summary>
    public override string ToString() => $"{Register}[{Lane}]: {Explanation}";

    internal static IEnumerable<TraceRow> Of(IRecording run) =>
        run is FinishedCall call ? MachineTrace.Of(call.Call) : run.Replay().SelectMany(Of);

    internal static IEnumerable<TraceRow> Of((Step Step, LaneResult[] Lanes) executed)
    {
        foreach (var lane in executed.Lanes.Where(lane => lane.Lane.Lane % BitsInLane(executed.Step, lane) == 0))
        {
            yield return new(executed.Step, lane);
        }

        if (executed.Step.Form.SetsFlags)
        {
            long flags = ExactEvaluator.Flags(executed.Lanes);
            yield return new(executed.Step, executed.Lanes, flags, Explainer.Flags(flags));
        }

        if (executed.Lanes is [{ Wiring.FlagsTwin: { } twin } only])
        {
            var function = twin.Function(0, neutralSign: false, only.Function.Float!.Control);
            long flags = (long)function.Evaluate([only.Inputs[0].Value]).Result;
            string why = flags == 0 ? "is not the same number, so Z is clear" : "is the same number, so Z is set";
            yield return new(executed.Step, executed.Lanes, flags, $"The integer {why}.");
        }
    }

    /// <summary>A permute of predicates moves every bit, but only the lowest one of each lane is its value.</summary>
    private static int BitsInLane(Step step, LaneResult lane)
    {
        if (lane.Lane.View.Kind != RegisterKind.P)
        {
            return 1;
        }

        var shown = step.Form.Destination.Registers(step.Instruction.Encoding)[0];
        return Math.Max(1, shown.LaneBytes / lane.Lane.View.LaneBytes);
    }
}
