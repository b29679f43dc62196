using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>
/// A branch or an address depends on an open register, or on the stack, so the call cannot be followed on.
/// </summary>
internal sealed class UnsetSteeringException(int? slot) : Exception
{
    /// <summary>Null for the stack.</summary>
    public int? Slot => slot;
}

/// <summary>Finds whether something depends on a byte that nothing has set. Junk that cancels out is none.</summary>
internal sealed class UnsetValues
{
    private readonly CallSide side;
    private readonly CallUnknowns unknowns;
    private readonly TermDoubts doubts;
    private readonly FindingList findings;
    private readonly TermReach reach;

    // The instruction that first computed with each such byte.
    private readonly Dictionary<Term, ulong> firstUses = [];
    private readonly HashSet<(Term Value, Term Where)> harmless = [];

    public UnsetValues(CallSide side, CallUnknowns unknowns, TermDoubts doubts, FindingList findings)
    {
        this.side = side;
        this.unknowns = unknowns;
        this.doubts = doubts;
        this.findings = findings;
        reach = new(unknowns.Graph, IsUnset);
    }

    public void Note(ComputedStep step)
    {
        if (
            step.Instruction.General is { } word
            && (word.Row.Effect is MemoryEffect || GeneralDataflow.OnlyMoves(word))
        )
        {
            return;
        }

        foreach (var part in step.Sources.Bytes.Where(part => part.Term.Kind == TermKind.Input && IsUnset(part.Term)))
        {
            firstUses.TryAdd(part.Term, step.Address);
        }
    }

    /// <summary>For an address or a branch.</summary>
    /// <exception cref="UnsetSteeringException">It does depend on one.</exception>
    public void CheckSteering(CallState state, Term value, string what)
    {
        if (
            reach.Holds(value)
            && Check(WrapRules.Wrap(value, 64, signed: false), 64, state.Path.Truth, state.Position, () =>
                $"{what} of {findings.NameOf(state.Position)}"
            )
                is { } culprit
        )
        {
            throw new UnsetSteeringException(SlotOf(culprit));
        }
    }

    /// <summary>Returns the unknown that is to blame, if there is one.</summary>
    /// <param name="value">A number without a sign.</param>
    /// <param name="bits">Its width.</param>
    /// <param name="where">The inputs for which it counts.</param>
    /// <param name="address">The instruction that has stored or used it.</param>
    /// <param name="name">What it is.</param>
    public Term? Check(Term value, int bits, Term where, ulong address, Func<string> name)
    {
        if (!reach.Holds(value) || harmless.Contains((value, where)))
        {
            return null;
        }

        var search = new BitSources { MayMatter = reach.Holds };
        var suspects = search.Of(value, BitSources.AllBits).Select(source => source.Input).ToHashSet();
        bool IsKnown(Term suspect) =>
            findings.Has(FunctionRule.UnsetValue, firstUses.GetValueOrDefault(suspect, address), HolderOf(suspect));
        if (suspects.Count > 0 && suspects.All(IsKnown))
        {
            return suspects.First();
        }

        var counted = suspects.Count == 0 ? 0 : ChoiceRules.Select(where, value, 0);
        var (depends, inputs) = doubts.CanDiffer(counted, WithZeros(counted, suspects), bits);
        if (depends == true)
        {
            var culprit = Blame(counted, suspects, inputs!);
            string deed = $"uses {Describe(culprit)}. {Prose.Capitalise(name())} depends on it.";
            findings.Add(
                FunctionRule.UnsetValue,
                firstUses.GetValueOrDefault(culprit, address),
                deed,
                HolderOf(culprit)
            );
            return culprit;
        }

        if (depends is null)
        {
            var suspect = suspects.First();
            string deed = $"uses {Describe(suspect)}. It is not settled whether {name()} depends on it.";
            findings.Add(
                FunctionRule.NotChecked,
                firstUses.GetValueOrDefault(suspect, address),
                deed,
                HolderOf(suspect)
            );
        }

        harmless.Add((value, where));
        return null;
    }

    private Term WithZeros(Term root, HashSet<Term> zeroed)
    {
        var rebuilt = new Dictionary<Term, Term>();
        foreach (var term in new Cone([root], part => !reach.Holds(part)).Terms.Where(reach.Holds))
        {
            var operands = Array.ConvertAll(term.Operands, operand => rebuilt.GetValueOrDefault(operand, operand));
            bool isSame = operands.AsSpan().SequenceEqual(term.Operands);
            var own = isSame ? term : Rebuilding.With(term, operands);
            rebuilt[term] = zeroed.Contains(term) ? 0 : own;
        }

        return rebuilt.GetValueOrDefault(root, root);
    }

    /// <summary>Ever more of the suspects are cleared, until the value changes.</summary>
    private static Term Blame(Term value, HashSet<Term> suspects, Dictionary<Term, BigInteger> inputs)
    {
        BigInteger ValueWithout(IEnumerable<Term> cleared)
        {
            var zeros = cleared.ToHashSet();
            return new ExactValues(unknown =>
                zeros.Contains(unknown) ? 0 : inputs.GetValueOrDefault(unknown, unknown.Bounds.Nearest(0))
            ).Of(value);
        }

        Term[] ordered = [.. suspects.OrderBy(suspect => suspect.Id)];
        var whole = ValueWithout([]);
        int same = 0;
        int changed = ordered.Length;
        while (changed - same > 1)
        {
            int middle = (same + changed) / 2;
            bool isSame = ValueWithout(ordered.Take(middle)) == whole;
            same = isSame ? middle : same;
            changed = isSame ? changed : middle;
        }

        return ordered[changed - 1];
    }

    private bool IsUnset(Term unknown) => unknowns.ElementOf(unknown) is null;

    private int? SlotOf(Term unknown) => unknowns.ForeignSlotOf(unknown) ?? unknowns.OpenByteOf(unknown)!.Value.Slot;

    private string HolderOf(Term unknown) => SlotOf(unknown) is { } slot ? CallSide.NameOf(slot) : "memory";

    private string Describe(Term unknown)
    {
        if (unknowns.OpenByteOf(unknown) is not { } open)
        {
            return $"{HolderOf(unknown)}, which a library function that it has called need not keep";
        }

        if (side.ArgumentAt(open) is { } argument)
        {
            return $"the upper bits of {argument}, which its caller need not have set";
        }

        if (open.Slot is { } slot)
        {
            string part = open.Offset > 0 && slot < Slot.FirstGeneral ? $"byte {open.Offset} of " : "";
            return $"{part}{HolderOf(unknown)}, which nothing has set";
        }

        if (!side.IsOpenStack(open.Offset))
        {
            return "padding beside the program's data, which may hold anything";
        }

        long distance = (long)(open.Offset - side.StackPointer);
        string bytes = Prose.Count(Math.Abs(distance), "byte");
        return distance < 0
            ? $"the stack, {bytes} below where SP began, which nothing has set since SP went down past it"
            : $"the stack, {bytes} above where SP began, which nothing has set";
    }
}
