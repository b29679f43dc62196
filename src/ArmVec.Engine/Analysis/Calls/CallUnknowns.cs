using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>The terms for a question's inputs and open bytes. Each is made when it is first read.</summary>
internal sealed class CallUnknowns(CallQuestion question)
{
    private readonly Dictionary<(ArmInput Input, int Index), Term> elements = [];
    private readonly Dictionary<OpenByte, Term> open = [];
    private readonly Dictionary<Term, (ArmInput Input, int Index)> elementOf = [];
    private readonly Dictionary<Term, OpenByte> openOf = [];
    private readonly Dictionary<Term, int> foreignSlots = [];

    public TermGraph Graph { get; } = new();

    private TermReach FromElements => field ??= new(Graph, elementOf.ContainsKey);

    /// <summary>The element that an unknown stands for, if it stands for one.</summary>
    public (ArmInput Input, int Index)? ElementOf(Term unknown) =>
        elementOf.TryGetValue(unknown, out var element) ? element : null;

    /// <summary>The open byte that an unknown stands for, if it stands for one.</summary>
    public OpenByte? OpenByteOf(Term unknown) => openOf.TryGetValue(unknown, out var place) ? place : null;

    public Term Element(ArmInput input, int index)
    {
        if (!elements.TryGetValue((input, index), out var term))
        {
            term = New(
                $"input{Array.IndexOf(question.Inputs, input) + 1}",
                input.ElementType.Bytes(),
                index,
                new(input.Minimum, input.Maximum)
            );
            elements[(input, index)] = term;
            elementOf[term] = (input, index);
        }

        return term;
    }

    public Term Open(OpenByte place)
    {
        if (!open.TryGetValue(place, out var term))
        {
            term = New("open", 1, open.Count, new(0, place.Highest));
            open[place] = term;
            openOf[term] = place;
        }

        return term;
    }

    /// <summary>What other code may leave in a register. No case can choose it.</summary>
    public Term Foreign(int slot, ulong highest)
    {
        var term = New("foreign", sizeof(ulong), Graph.Terms.Count, new(0, highest));
        foreignSlots[term] = slot;
        return term;
    }

    /// <summary>The register that an unknown was left in by other code, if it was.</summary>
    public int? ForeignSlotOf(Term unknown) => foreignSlots.TryGetValue(unknown, out int slot) ? slot : null;

    public bool DependsOnInput(Term term) => FromElements.Holds(term);

    /// <summary>What is not given is as simple as it can be.</summary>
    public CallCase ToCase(Dictionary<Term, BigInteger> values)
    {
        var made = CallCase.Of(question.Inputs, CallCase.Simplest);
        foreach (var (term, value) in values)
        {
            if (elementOf.TryGetValue(term, out var element))
            {
                made.Elements[element.Input][element.Index] = LaneBits.Low(value);
            }
            else if (openOf.TryGetValue(term, out var place))
            {
                made.Open[place] = (byte)value;
            }
        }

        return made;
    }

    /// <summary>What some unknowns are in each of some cases. Those that no case gives are random.</summary>
    public Dictionary<Term, long[]> Sample(IEnumerable<Term> wanted, IEnumerable<CallCase> cases)
    {
        var samples = wanted.ToDictionary(unknown => unknown, RandomValues);
        foreach (var (number, values) in cases.Index())
        {
            foreach (var (unknown, own) in samples)
            {
                if (elementOf.TryGetValue(unknown, out var element))
                {
                    own[number] = (long)values.Elements[element.Input][element.Index];
                }
            }
        }

        return samples;
    }

    private static long[] RandomValues(Term unknown)
    {
        var random = new SeededRandom((ulong)unknown.Id);
        return
        [
            .. Enumerable
                .Range(0, Signatures.Samples)
                .Select(_ => long.CreateTruncating(unknown.Bounds.Fold(random.Next()))),
        ];
    }

    private Term New(string holder, int bytes, int lane, Interval bounds) =>
        Graph.Input(new(new(RegisterKind.Z, RegisterName.Unnamed, bytes), lane) { Holder = holder }, bounds);
}
