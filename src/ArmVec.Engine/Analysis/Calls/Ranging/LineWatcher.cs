using ArmVec.InstructionSet;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>All that one instruction has computed.</summary>
internal sealed class LineValues(ComputedStep first)
{
    public ulong Address { get; } = first.Address;

    public Instruction Instruction { get; } = first.Instruction;

    public bool Saturates { get; } = first.Saturates;

    public RegisterName Register { get; } = first.Lanes[0].Place.View;

    public long Executions { get; set; }

    public bool HasInput { get; set; }

    /// <summary>All that its lanes can hold, with each sign that they have had.</summary>
    public Interval Lane { get; set; } = first.Lanes[0].Limits;

    public ValuesSeen Results { get; } = new();

    /// <summary>Terms that are above 0 where it saturates or wraps. Those that never are have been left out.</summary>
    public ValuesSeen Excesses { get; } = new();
}

/// <summary>
/// Collects each line's values as a call runs on terms, and narrows their bounds for the lines after it.
/// </summary>
internal sealed class LineWatcher(CallUnknowns unknowns, Deadline deadline)
{
    private readonly StepBounds bounds = new(deadline);

    private readonly SortedDictionary<ulong, LineValues> lines = [];

    public SignWatcher Signs { get; } = new();

    /// <summary>Some lines give floating-point numbers, and have been left out.</summary>
    public bool HasFloatLines { get; private set; }

    /// <summary>Those that read an input, and those that saturate without one.</summary>
    public List<LineValues> Lines =>
        [.. lines.Values.Where(line => line.HasInput || (line.Saturates && line.Excesses.Bounds is not null))];

    public void Note(ComputedStep step)
    {
        Signs.NoteReads(step);
        if (step.Instruction.General is null && FloatDataflow.ResultFormat(step.Instruction.Form) is not null)
        {
            HasFloatLines = true;
            return;
        }

        // A lane that comes from open bytes alone is one that the code does not use.
        bool IsUsed(ComputedLane lane) =>
            lane.IsActive != 0 && (lane.Whole.IsConstant || unknowns.DependsOnInput(lane.Whole));
        var lanes = step.Lanes.Where(IsUsed).ToList();
        if (lanes is [])
        {
            return;
        }

        if (!lines.TryGetValue(step.Address, out var line))
        {
            line = new(step);
            lines[step.Address] = line;
        }

        line.HasInput =
            line.HasInput
            || step.Sources.Operands.Concat(lanes.Select(lane => lane.Whole)).Any(unknowns.DependsOnInput);
        line.Executions++;
        lanes.ForEach(lane => Note(line, step, lane));
    }

    private void Note(LineValues line, ComputedStep step, ComputedLane lane)
    {
        var registers = step.State.Registers;
        var result = registers.Read(lane.Place, signed: !lane.Limits.IsNatural);
        var carried = bounds.Carried(result);
        if (carried != result)
        {
            registers.Replace(lane.Place, carried);
        }

        line.Lane = line.Lane.Union(lane.Limits).Union(carried.Bounds);
        line.Results.Add(carried, step.State.Path);
        if (
            (step.Saturates || !lane.Limits.Contains(lane.Whole.Bounds))
            && lane.ActiveExcess() is { Bounds.Maximum.Sign: > 0 } excess
        )
        {
            line.Excesses.Add(excess, step.State.Path);
        }

        Signs.NoteResult(step, lane, carried, line.Excesses);
    }
}
