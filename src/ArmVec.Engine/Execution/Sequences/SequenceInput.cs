using ArmVec.Assembly;
using ArmVec.InstructionSet;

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

    public void SetLaneBytes(int laneBytes)
    {
        view = view with { LaneBytes = laneBytes };
        IsSized = true;
    }
}
