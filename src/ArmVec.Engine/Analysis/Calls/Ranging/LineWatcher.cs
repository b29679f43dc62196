using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>All that one instruction has computed from the inputs.</summary>
internal sealed class LineValues(ComputedStep first)
{
    public ulong Address { get; } = first.Address;

    public Instruction Instruction { get; } = first.Instruction;

    public bool Saturates { get; } = first.Saturates;

    public RegisterName Register { get; } = first.Lanes[0].Place.View;

    public long Executions { get; set; }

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

    // Results that need their top bit. They have wrapped after all if anything takes that for a sign.
    private readonly Dictionary<Term, (LineValues Line, BigInteger LargestSigned)> withTopBit = [];

    public SortedDictionary<ulong, LineValues> Lines { get; } = [];

    public void Note(ComputedStep step)
    {
        foreach (var term in step.Reinterpreted)
        {
            NoteReadAsSigned(term, step.State.Path);
        }

        var lanes = step.Lanes.Where(lane => lane.IsActive != 0 && unknowns.DependsOnInput(lane.Whole)).ToList();
        if (lanes is [])
        {
            return;
        }

        Lines.TryAdd(step.Address, new(step));
        var line = Lines[step.Address];
        line.Executions++;
        lanes.ForEach(lane => Note(line, step, lane));
    }

    public void NoteReadAsSigned(Term term, CallPath path)
    {
        if (withTopBit.TryGetValue(term, out var source))
        {
            source.Line.Excesses.Add(ArithmeticRules.Subtract(term, Term.Of(source.LargestSigned)), path);
        }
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

        var largestSigned = lane.Limits.Maximum / 2;
        if (lane is { HasChangedSign: true, Limits.IsNatural: true } && carried.Bounds.Maximum > largestSigned)
        {
            withTopBit.TryAdd(carried, (line, largestSigned));
        }
    }
}
