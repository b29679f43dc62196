using ArmVec.Assembly;
using ArmVec.CFrontEnd;
using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>Takes a source's statements as they arrive, and finds whether they are straight vector code.</summary>
internal sealed class ProgramBuilder(bool skipUnsupported)
{
    private readonly StepList steps = new(skipUnsupported);
    private readonly List<Statement> statements = [];

    // The first statement that straight code would refuse.
    private Objection? obstacle;
    private bool usesWholeMachine;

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

        if (statement is { Objection: { } objection, Item: null })
        {
            throw (usesWholeMachine ? objection : obstacle ?? objection).Error;
        }

        obstacle ??= statement.Objection;
        usesWholeMachine |= statement.IsGeneral;
        statements.Add(statement);
        if (statements.Count > Limits.Statements)
        {
            throw Limits.Exceeded(
                Invariant($"The source has more than the limit of {Limits.Statements:N0} statements. ")
                    + $"{Vocabulary.Current.Function} takes longer ones."
            );
        }
    }

    public ArmProgram Build(VariableRegisters variables)
    {
        if (usesWholeMachine)
        {
            return new(new PastedCode(statements, variables.Signature), obstacle!.Error)
            {
                Operands = OperandsOf(variables, []),
            };
        }

        if (obstacle is not null)
        {
            throw obstacle.Error;
        }

        var sequence = new Sequence(steps, variables.Signature);
        var loaded = sequence.Usage.Inputs.Where(input => input.LoadedBy is not null).Select(input => input.Variable);
        return new(sequence) { Operands = OperandsOf(variables, loaded.OfType<Variable>()) };
    }

    private static IOperands OperandsOf(VariableRegisters variables, IEnumerable<Variable> loaded) =>
        variables.Block is { } block
            ? new BlockOperands(block, variables.Known, loaded)
            : new ProgramOperands(variables);
}
