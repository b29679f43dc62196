using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>Sums the wraps that have mattered, by instruction, over any number of runs, calls and batches.</summary>
/// <param name="detail">If given, gets a row for each of them.</param>
internal sealed class WrapTotals(Action<TraceRow>? detail)
{
    private readonly OrderedDictionary<(string Owner, int Number, string? Location, uint Word), WrapLine> lines = [];

    public bool HasDetail => detail is not null;

    public IEnumerable<WrapRow> Rows =>
        lines
            .Where(entry => entry.Value.Wrapped > 0)
            .GroupBy(entry => entry.Key.Owner, entry => entry.Value)
            .SelectMany(own => own.OrderBy(line => line.Step.Number))
            .Select(line => new WrapRow(line));

    /// <param name="step">The instruction.</param>
    /// <param name="location">Null in code whose steps are simply its lines.</param>
    /// <param name="owner">Tells its sequence from others; empty for code that may loop.</param>
    public WrapLine LineOf(Step step, string? location, string owner)
    {
        var key = (owner, step.Number, location, step.Instruction.Encoding);
        lines.TryAdd(key, new(step, location) { MayLoop = owner.Length == 0 });
        return lines[key];
    }

    public void Count(Wrap wrap, bool signed, Func<string> consequence)
    {
        var line = wrap.Line;
        line.Wrapped++;
        if (line.Example is not null && detail is null)
        {
            return;
        }

        var exact = wrap.Exact[signed];
        var held = Shadow.Reading(exact, wrap.Lane.View.LaneBytes, signed);
        string kind = signed ? "signed" : "unsigned";
        string sentence =
            Invariant($"{exact} does not fit {wrap.Lane.View.LaneBits} {kind} bits and wraps to {held}. ")
            + $"Then {consequence()}.";
        string run = line.MayLoop || wrap.Execution > 1 ? Invariant($" of run {wrap.Execution}") : "";
        line.Example ??= $"In lane {wrap.Lane.Lane}{run}, {sentence}";
        if (detail is null)
        {
            return;
        }

        var working = new GeneralLane(new(exact, 0, exact, held, Outcome.Wrapped), sentence);
        long lanesBefore = line.MayLoop ? 0 : (wrap.Execution - 1) * wrap.Lane.View.LaneCount(wrap.VectorLength);
        var row = new TraceRow(line.Step, wrap.Lane, held, working, input: "", lanesBefore);
        detail(line.MayLoop ? new SourcedTraceRow(row, line.Location!, wrap.Execution, wrap.Sources) : row);
    }
}
