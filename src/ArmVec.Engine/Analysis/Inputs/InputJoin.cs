using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Joins the inputs of one or two sequences by their names. A variable is the other side's variable of that name, or
/// the register that it is named like. The register that happens to hold it decides nothing.
/// </summary>
internal sealed class InputJoin
{
    private readonly Sequence[] sequences;
    private readonly List<JoinedInput> inputs = [];
    private readonly JoinedInput?[][] bySlot;

    /// <exception cref="ArmVecException">Nothing says which input of one side is which of the other.</exception>
    public InputJoin(Sequence[] sequences)
    {
        this.sequences = sequences;
        bySlot = Array.ConvertAll(sequences, _ => new JoinedInput?[Slot.Count]);

        // The first side's inputs are at home where they are, so that a caller can name them through that side alone.
        sequences[0].Usage.Inputs.ForEach(input => Put(0, input, Add(input.Slot)));
        if (sequences is [var reference, var difference])
        {
            EnsureNamedLikeRegisters(reference, difference);
            EnsureNamedLikeRegisters(difference, reference);
            JoinSecond(difference.Usage.Inputs);
        }
    }

    /// <summary>In the order that the first side reads them, and then the second.</summary>
    public IReadOnlyList<JoinedInput> Inputs => inputs;

    public JoinedInput? AtHome(int home) => inputs.Find(input => input.Home == home);

    /// <summary>The input that one side has in a slot, or null.</summary>
    public JoinedInput? At(int side, int slot) => bySlot[side][slot];

    /// <summary>Where the value is that a slot of one side starts with. Both sides have the one stack.</summary>
    public int HomeOf(int side, int slot) =>
        slot is Slot.StackPointer or Slot.Fpcr ? slot : At(side, slot)?.Home ?? Slot.Zero;

    /// <summary>Pairing a variable with whatever register it happens to have would be a guess.</summary>
    private static void EnsureNamedLikeRegisters(Sequence named, Sequence other)
    {
        if (other.Signature is not null || other.Usage.Inputs.Count == 0)
        {
            return;
        }

        var taken = new Dictionary<int, Variable>();
        foreach (
            var variable in named
                .Usage.Inputs.Select(input => input.Variable)
                .OfType<Variable>()
                .Where(variable => !variable.IsFiller)
        )
        {
            if (variable.Namesake is not { } register)
            {
                throw ArmVecException.InvalidValue(
                    $"Nothing says which register of the other code {Prose.Quote(variable.Name)} is. "
                        + "Name each variable like its register, as in vqmovn_s32(v1)."
                );
            }

            if (!taken.TryAdd(register.Slot, variable))
            {
                throw ArmVecException.InvalidValue(
                    $"{Prose.Quote(taken[register.Slot].Name)} and {Prose.Quote(variable.Name)} are two variables, but "
                        + $"both are named like the register {register.Bare} of the other code. Rename one of them."
                );
            }
        }
    }

    private static bool AreOneInput(SequenceInput first, SequenceInput second) =>
        (first.Variable, second.Variable) switch
        {
            ({ } one, { } other) => one.Name == other.Name,
            ({ } one, null) => one.Namesake?.Slot == second.Slot,
            (null, { } other) => other.Namesake?.Slot == first.Slot,
            (null, null) => first.Slot == second.Slot,
        };

    private static void EnsureAlike(SequenceInput first, SequenceInput second)
    {
        static bool? IsScalar(SequenceInput input) =>
            input.Variable is { Kind: not VariableKind.Untyped } typed ? typed.IsScalar : null;
        bool isNumber = IsScalar(first) == true || IsScalar(second) == true;
        bool hasOneShape = IsScalar(first) is null || IsScalar(second) is null || IsScalar(first) == IsScalar(second);
        bool hasPredicate = first.View.Kind == RegisterKind.P || second.View.Kind == RegisterKind.P;
        bool hasTwoWidths =
            IsScalar(first) == true
            && IsScalar(second) == true
            && (
                first.View.LaneBytes != second.View.LaneBytes
                || (first.Variable!.Kind == VariableKind.Pointer) != (second.Variable!.Kind == VariableKind.Pointer)
            );
        if (!hasOneShape || hasTwoWidths || !(first.View.IsSameKind(second.View) || (isNumber && !hasPredicate)))
        {
            static string TypeOf(SequenceInput input) =>
                input.Variable is { Type: [_, ..] type } ? type : $"in {input.View}";
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote((first.Variable ?? second.Variable)!.Name)} is {TypeOf(first)} in one program and "
                    + $"{TypeOf(second)} in the other. Give it one type in both."
            );
        }
    }

    private void JoinSecond(List<SequenceInput> second)
    {
        // A name that both sides have comes before a likeness to a register.
        bool HasTwin(SequenceInput input) =>
            sequences[0]
                .Usage.Inputs.Exists(first =>
                    first.Variable?.Name == input.Variable?.Name && AreOneInput(first, input)
                );
        foreach (var input in second.OrderBy(input => !HasTwin(input)))
        {
            var partners = inputs.Where(joined => joined.BySide[1] is null && AreOneInput(joined.BySide[0]!, input));
            if (
                partners.OrderBy(joined => joined.Variable?.Name != input.Variable?.Name).FirstOrDefault() is
                { } partner
            )
            {
                EnsureAlike(partner.BySide[0]!, input);
                Put(1, input, partner);
            }
        }

        var alone = second.FindAll(input => At(1, input.Slot) is null);
        foreach (var input in alone.OrderBy(input => AtHome(input.Slot) is not null).ToList())
        {
            Put(1, input, Add(FreeHome(input)));
        }
    }

    private int FreeHome(SequenceInput input)
    {
        var kind = input.View.Kind;
        var others = Enumerable.Range(0, kind.Count()).Select(number => Slot.Of(kind, number));
        int home = others.Prepend(input.Slot).FirstOrDefault(slot => AtHome(slot) is null, -1);
        if (home < 0)
        {
            throw Limits.Exceeded(
                $"The two sides have more than the limit of {kind.Count()} inputs of one kind between them. "
                    + "Check that they use the same names."
            );
        }

        return home;
    }

    private JoinedInput Add(int home)
    {
        inputs.Add(new(home, sequences.Length));
        return inputs[^1];
    }

    private void Put(int side, SequenceInput use, JoinedInput joined)
    {
        joined.BySide[side] = use;
        bySlot[side][use.Slot] = joined;
    }
}
