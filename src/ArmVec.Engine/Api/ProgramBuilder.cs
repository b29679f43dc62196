using ArmVec.Assembly;
using ArmVec.Emulation;
using ArmVec.Execution;

namespace ArmVec;

/// <summary>Takes a source's statements as they arrive, and finds whether they are straight vector code.</summary>
internal sealed class ProgramBuilder(bool skipUnsupported)
{
    private readonly StepList steps = new(skipUnsupported);
    private readonly List<Statement> statements = [];

    // The first statement that straight code would refuse, and the first that only the whole machine runs.
    private ArmVecException? obstacle;
    private ArmVecException? generalUse;

    public void Add(Statement statement)
    {
        if (skipUnsupported)
        {
            steps.Add(statement);
            return;
        }

        if (statement.Instruction is not null)
        {
            steps.Add(statement);
        }

        if (statement.Error is { } error && (statement.Item is null || error.Id != ErrorId.UnsupportedInstruction))
        {
            throw generalUse is null && obstacle is not null ? obstacle : error;
        }

        obstacle ??= statement.Error;
        generalUse ??= statement.IsGeneral ? statement.Error : null;
        statements.Add(statement);
    }

    public ArmProgram Build()
    {
        if (generalUse is not null)
        {
            return new(new PastedCode(statements), obstacle!);
        }

        if (obstacle is not null)
        {
            throw obstacle;
        }

        return new(new Sequence(steps));
    }
}
