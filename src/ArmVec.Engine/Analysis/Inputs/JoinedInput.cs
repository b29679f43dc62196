using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// One input of a question: a variable or a register, which each side may hold in a register of its own.
/// </summary>
/// <param name="home">The slot that has its value in a case.</param>
/// <param name="sides">How many sequences the question has.</param>
internal sealed class JoinedInput(int home, int sides)
{
    public int Home => home;

    /// <summary>By side, how it is read; null where it is not.</summary>
    public SequenceInput?[] BySide { get; } = new SequenceInput?[sides];

    public IEnumerable<SequenceInput> Uses => BySide.OfType<SequenceInput>();

    /// <summary>Null if every side knows it as a register.</summary>
    public Variable? Variable => Uses.Select(use => use.Variable).FirstOrDefault(variable => variable is not null);

    /// <summary>The variable of the first side that gives it a type, if any does.</summary>
    public Variable? Typed =>
        Uses.Select(use => use.Variable).FirstOrDefault(variable => variable is { Kind: not VariableKind.Untyped });

    public string Name => Variable?.Name ?? Uses.First().View.Bare;

    /// <summary>The predicate of a skipped load is no input of the code.</summary>
    public bool IsRead => Uses.Any(use => use.IsRequired || !use.OnlyGovernsLoads);

    /// <summary>As much of it as any side reads, in the lanes of the first sized use, at its home.</summary>
    public RegisterName View
    {
        get
        {
            var widest = AtHome(Uses.MaxBy(use => BytesRead(use.View))!.View);
            if (widest.Kind == RegisterKind.X)
            {
                return widest with { LaneBytes = Math.Min(8, BytesRead(widest)), Lanes = 1 };
            }

            var sized = Uses.FirstOrDefault(use => use.IsSized) ?? Uses.First();
            int laneBytes = sized.View.LaneBytes;
            return widest with { LaneBytes = laneBytes, Lanes = widest.Lanes * widest.LaneBytes / laneBytes };
        }
    }

    /// <summary>The same lanes of the register that is its home.</summary>
    public RegisterName AtHome(RegisterName view) => view.MovedTo(home);

    /// <summary>A key for some of its lanes that every side reads in the same way.</summary>
    public string KeyOf(RegisterName shown, bool isGeneral)
    {
        if (Uses.FirstOrDefault(use => use.Variable is null) is { } register)
        {
            // As a key of assembly, a name such as d1 would give lanes of its own.
            bool givesLanes =
                Variable?.Namesake is { LaneBytes: > 0 } namesake
                && (namesake.LaneBytes, 1) != (shown.LaneBytes, shown.Lanes);
            bool isPlain =
                Typed is { Kind: not VariableKind.Predicate }
                && !givesLanes
                && Uses.All(use => use.View.LaneBytes == shown.LaneBytes);
            return isPlain ? Name : shown.MovedTo(register.Slot).ToString();
        }

        // A predicate's type has no lane size, and code with memory gives it none.
        bool IsSized(SequenceInput use) =>
            use.Variable!.Kind != VariableKind.Untyped
            && use.View.LaneBytes == shown.LaneBytes
            && !(isGeneral && shown.Kind == RegisterKind.P);
        if (shown.Kind == RegisterKind.X || Uses.All(IsSized) || Typed is { IsScalar: true })
        {
            return Name;
        }

        string count = shown is { Kind: RegisterKind.V, Lanes: > 1 } && Typed is null ? $"{shown.Lanes}" : "";
        return $"{Name}.{count}{LaneSize.Letter(shown.LaneBytes)}";
    }

    private static int BytesRead(RegisterName view) => view.Lanes == 0 ? int.MaxValue : view.Lanes * view.LaneBytes;
}
