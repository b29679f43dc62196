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

    /// <summary>The first branch that could pass over one of so many steps, or null.</summary>
    public ForeignCode? FirstJump(int steps) =>
        Lines.Where((line, position) => Jumps(line, position, steps)).FirstOrDefault()?.Code;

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
