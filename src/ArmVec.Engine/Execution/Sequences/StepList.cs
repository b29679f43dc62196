using ArmVec.Assembly;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Turns a source's statements into steps as they arrive, and refuses at the first one that cannot run.
/// </summary>
internal sealed class StepList(bool skipUnsupported)
{
    private readonly List<Step> steps = [];
    private readonly List<ForeignCode> skipped = [];

    public SkipRecord Record { get; } = new();

    /// <summary>The code that was passed over after the last step.</summary>
    public ForeignCode[] Trailing => [.. skipped];

    public static string WhereCodeHides =>
        $"If it is within an #if, give the symbols that this tests with {Vocabulary.Current.Definitions}.";

    public static StepList Of(IEnumerable<Statement> statements, bool skipUnsupported)
    {
        var list = new StepList(skipUnsupported);
        foreach (var statement in statements)
        {
            list.Add(statement);
        }

        return list;
    }

    public void Add(Statement statement)
    {
        if (statement.Obstacle(skipUnsupported) is { } error)
        {
            throw error;
        }

        if (skipUnsupported && statement.Item is LabelItem label)
        {
            Record.Labels[label.Name] = (steps.Count, Record.Lines.Count);
        }

        if (
            skipUnsupported
            && statement is { IsLayout: true, Item: DirectiveItem directive }
            && Directives.Places(directive.Keyword)
        )
        {
            Record.Layout.Add((directive, Record.Lines.Count));
        }

        if (statement.Instruction is null)
        {
            Skip(statement.Foreign, statement.Names);
            return;
        }

        if (skipUnsupported && statement.Instruction.Form.Shape.CountsLanes)
        {
            Skip(
                new(statement.Instruction.Text, statement.Place, SkippedEffects.OfCount(statement.Instruction))
                {
                    IsCovered = true,
                },
                statement.Names
            );
            return;
        }

        if (steps.Count == Limits.Steps)
        {
            throw Limits.Exceeded(
                Invariant($"The sequence has more than the limit of {Limits.Steps:N0} instructions. ")
                    + Invariant($"Run it in parts, with {Vocabulary.Current.State} to carry the registers.")
            );
        }

        steps.Add(
            new(steps.Count + 1, statement.Instruction)
            {
                Place = statement.Place,
                Names = statement.Names,
                Skipped = [.. skipped],
            }
        );
        skipped.Clear();
    }

    private void Skip(ForeignCode? code, StepNames? names)
    {
        if (code is null)
        {
            return;
        }

        skipped.Add(code);
        Record.Lines.Add(new(code, steps.Count, names));
        if (Record.Lines.Count > Limits.Statements)
        {
            throw Limits.Exceeded(
                Invariant($"More than the limit of {Limits.Statements:N0} lines are skipped. ")
                    + "Give only the part that matters."
            );
        }
    }

    /// <exception cref="ArmVecException">There are none.</exception>
    public Step[] ToSteps()
    {
        if (steps.Count == 0)
        {
            string cause = skipped.Count > 0 ? ": every line was skipped as unsupported" : "";
            throw new ArmVecException(
                ErrorId.InvalidAssembly,
                $"There is no instruction to run{cause}. Give one, such as 'sqxtn v0.4h, v1.4s'. "
                    + (skipped.Count > 0 ? "" : WhereCodeHides)
            );
        }

        return [.. steps];
    }
}
