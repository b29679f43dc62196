using ArmVec.Assembly;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>A line that was passed over.</summary>
/// <param name="Code">The line.</param>
/// <param name="StepsBefore">How many steps come before it.</param>
/// <param name="Names">Its variables, if it stands for C.</param>
internal sealed record SkippedLine(ForeignCode Code, int StepsBefore, StepNames? Names);

/// <summary>All the lines of a source that were passed over, and where its labels stand among them.</summary>
internal sealed class SkipRecord
{
    public List<SkippedLine> Lines { get; } = [];

    /// <summary>How many steps and how many skipped lines come before each label.</summary>
    public Dictionary<string, (int Steps, int Lines)> Labels { get; } = [];

    /// <summary>The directives that decide where data lies, each with how many skipped lines come before it.</summary>
    public List<(DirectiveItem Directive, int Lines)> Layout { get; } = [];

    /// <summary>The first branch that could pass over one of so many steps, or null.</summary>
    public ForeignCode? FirstJump(int steps) =>
        Lines.Where((line, position) => Jumps(line, position, steps)).FirstOrDefault()?.Code;

    /// <summary>Each branch that goes back, and how many steps it repeats; -1 where that is not known.</summary>
    public IEnumerable<(ForeignCode Branch, int Steps)> Loops()
    {
        foreach (var (position, line) in Lines.Index().Where(entry => entry.Item.Code.Effect.Branch is not null))
        {
            var branch = line.Code.Effect.Branch!;
            if (Labels.TryGetValue(branch.Label ?? "", out var target) && target.Lines <= position)
            {
                yield return (line.Code, line.StepsBefore - target.Steps);
            }
            else if (branch.GoesBack)
            {
                yield return (line.Code, -1);
            }
        }
    }

    private bool Jumps(SkippedLine line, int position, int steps)
    {
        if (line.Code.Effect.Branch is not { } branch || line.StepsBefore == steps)
        {
            return false;
        }

        if (!Labels.TryGetValue(branch.Label ?? "", out var target))
        {
            return !(branch.GoesBack && branch.MayFallThrough);
        }

        return target.Lines <= position ? !branch.MayFallThrough : target.Steps > line.StepsBefore;
    }
}
