using ArmVec.Execution;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>One instruction's wraps, summed over its runs.</summary>
/// <param name="step">The instruction.</param>
/// <param name="location">Null in code whose steps are simply its lines.</param>
internal sealed class WrapLine(Step step, string? location)
{
    public Step Step => step;

    public string? Location => location;

    /// <summary>It belongs to a call, or to pasted code that is run like one.</summary>
    public bool MayLoop { get; init; }

    public long Executions { get; set; }

    public long Lanes { get; set; }

    /// <summary>Those that have mattered.</summary>
    public long Wrapped { get; set; }

    /// <summary>What became of the first of those.</summary>
    public string? Example { get; set; }

    /// <summary>As in "'ushr v0.8h, v0.8h, #1' at filter.S:12".</summary>
    public string Name => $"'{step.Instruction}' at {location ?? $"step {step.Number}"}";
}

/// <summary>A lane whose value did not fit. Nothing has come of that yet.</summary>
/// <param name="Line">Its instruction.</param>
/// <param name="Execution">Which run of that, from 1.</param>
/// <param name="Lane">The lane.</param>
internal sealed record Wrap(WrapLine Line, long Execution, LaneAddress Lane)
{
    /// <summary>The value that did not fit, for each sign with which it did not.</summary>
    public BySign<Int128> Exact { get; set; }

    public required int VectorLength { get; init; }

    public Lazy<ValueList<SourceElement>>? Sources { get; init; }

    /// <summary>It has been counted, or the code has taken care of it.</summary>
    public bool IsSettled { get; set; }
}

/// <summary>The wraps that have kept a value from its lane's range.</summary>
internal sealed class Blame(Wrap? own, Blame[] earlier)
{
    private Blame[] earlier = earlier;

    public Wrap? Own => own;

    /// <summary>Each wrap that has not been taken before, the earliest first.</summary>
    public List<Wrap> Take()
    {
        var wraps = new List<Wrap>();
        var waiting = new Stack<Blame>([this]);
        while (waiting.TryPop(out var blame))
        {
            if (blame.Own is { IsSettled: false } wrap)
            {
                wrap.IsSettled = true;
                wraps.Add(wrap);
            }

            Array.ForEach(blame.earlier, waiting.Push);
            blame.earlier = [];
        }

        wraps.Reverse();
        return wraps;
    }
}
