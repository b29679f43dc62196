using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>A register whose value from before the sequence is read.</summary>
internal sealed class SequenceInput(RegisterUse first, Step reader, ForeignCode? loadedBy)
{
    private RegisterName view = first.View;
    private int bytesRead;

    /// <summary>As much of the register as is read, in the lanes of its first sized use.</summary>
    public RegisterName View =>
        view.Kind == RegisterKind.V ? view with { Lanes = Math.Max(1, bytesRead / view.LaneBytes) } : view;

    /// <summary>A source, if any step needs it as one.</summary>
    public Role Role { get; private set; } = first.Role;

    public Step Reader => reader;

    /// <summary>The skipped code that would have loaded it.</summary>
    public ForeignCode? LoadedBy => loadedBy;

    /// <summary>The variable that it is, if it is one.</summary>
    public Variable? Variable { get; private set; }

    /// <summary>What a message calls it. An untyped variable is shown by its register, beside a legend.</summary>
    public string Name => Variable is { Kind: not VariableKind.Untyped } typed ? typed.Name : View.Bare;

    public int Slot => view.Slot;

    public bool IsRequired => Role == Role.Source || LoadedBy is not null;

    public bool IsSized { get; private set; }

    /// <summary>No step reads it: it is the predicate of a skipped load.</summary>
    public bool OnlyGovernsLoads { get; private set; } = true;

    public void Add(RegisterUse use)
    {
        OnlyGovernsLoads = false;
        if (use.Role == Role.Source || Role == Role.Predicate)
        {
            Role = use.Role;
        }

        bytesRead = Math.Max(bytesRead, use.View.Lanes * use.View.LaneBytes);
        if (use.View.Kind == RegisterKind.Z)
        {
            view = view with { Kind = RegisterKind.Z, Lanes = 0 };
        }
        else if (use.View.Kind == RegisterKind.X)
        {
            view = view with { LaneBytes = bytesRead };
        }
    }

    /// <summary>
    /// A typed variable has its type's lanes and must be given, but a predicate is as its instructions use it.
    /// </summary>
    public void Declare(Variable variable)
    {
        Variable = variable;
        if (variable.Kind is not (VariableKind.Predicate or VariableKind.Untyped))
        {
            view = variable.View;
            bytesRead = view.Lanes * view.LaneBytes;
            IsSized = true;
            Role = Role.Source;
        }
    }

    public void SetLaneBytes(int laneBytes)
    {
        view = view with { LaneBytes = laneBytes };
        IsSized = true;
    }
}
