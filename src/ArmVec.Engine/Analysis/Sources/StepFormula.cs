using ArmVec.Emulation;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>
/// What one instruction leaves, as terms over the bytes that it reads. An operand that depends on no element is a
/// constant here, so that masks, indices and predicates pick what they really pick.
/// </summary>
internal sealed class StepFormula : ITermMemory
{
    /// <summary>The place of the address that runs next. Those of registers lie below it.</summary>
    public const ulong NextPlace = Slot.Count * RegisterPlaces;

    /// <summary>The place of the first byte that is loaded or stored.</summary>
    public const ulong FirstMemoryPlace = NextPlace + 1;

    private const int RegisterPlaces = VectorLengths.LargestBytes;

    private readonly TermGraph graph = new();
    private readonly Dictionary<Term, ulong> places = [];
    private readonly TermRegisters registers;
    private readonly Term next = 0;

    // For each byte of memory that it touches, its address and what it leaves there.
    private readonly List<(Term Address, TermByte Stored)> touched = [];

    // The answers that hold for any values of the operands.
    private readonly Dictionary<(ulong Place, int Bits), (ulong Place, int Bits)[]> answers = [];

    /// <param name="step">The instruction.</param>
    /// <param name="vectorLength">In bits.</param>
    /// <param name="constant">A slot's bytes, or null where they are unknown.</param>
    public StepFormula(CompiledStep step, int vectorLength, Func<int, byte[]?> constant)
    {
        var given = new TermByte[]?[Slot.Count];
        registers = new(vectorLength, slot => given[slot] ??= Operand(slot, constant(slot), vectorLength));
        if (step.Instruction!.General is not { } word)
        {
            new TermMachine(registers).Run(step.Vector!.Step, neutralSign: false);
            return;
        }

        var machine = new GeneralTerms(registers, this) { Here = Symbol.Of(step.Address) };
        new GeneralMeaning<Symbol>(word, machine, neutralSign: false).Apply();
        next = machine.Next.Term;
    }

    public static ulong PlaceOf(int slot, int offset) => (ulong)((slot * RegisterPlaces) + offset);

    public static (int Slot, int Offset) RegisterAt(ulong place) => Math.DivRem((int)place, RegisterPlaces);

    /// <summary>The bits of the bytes that it has read on which some bits that it leaves depend.</summary>
    /// <param name="place">The byte that it leaves.</param>
    /// <param name="bits">Which bits of that.</param>
    /// <param name="valueAt">What an operand's byte held in the run in question.</param>
    public (ulong Place, int Bits)[] SourcesOf(ulong place, int bits, Func<ulong, int> valueAt)
    {
        lock (answers)
        {
            if (answers.TryGetValue((place, bits), out var known))
            {
                return known;
            }

            bool hasChosen = false;
            var values = new ExactValues(input => valueAt(places[input]));
            var search = new BitSources
            {
                ValueOf = term =>
                {
                    hasChosen = true;
                    return values.Of(term);
                },
            };
            var found = Search(search, place, bits);
            if (!hasChosen)
            {
                answers[(place, bits)] = found;
            }

            return found;
        }
    }

    TermByte[] ITermMemory.Load(Access<Symbol> access) =>
        [.. Enumerable.Range(0, access.Bytes).Select(_ => Touch(access, null))];

    void ITermMemory.Store(Access<Symbol> access, TermByte[] bytes) =>
        Array.ForEach(bytes, stored => Touch(access, stored));

    void ITermMemory.CheckStack(Term stackPointer) { }

    private (ulong Place, int Bits)[] Search(BitSources search, ulong place, int bits)
    {
        var (term, index) = ByteAt(place);
        var wanted = place == NextPlace ? BitSources.AllBits : (BigInteger)bits << (8 * index);
        var found = search.Of(term, wanted).ToList();

        // A byte of memory depends on its address too.
        var inMemory = found.Select(source => places[source.Input]).Append(place).Where(own => own >= FirstMemoryPlace);
        var addresses = inMemory.Select(own => touched[(int)(own - FirstMemoryPlace)].Address).Distinct().ToList();
        found.AddRange(addresses.SelectMany(address => search.Of(address, ulong.MaxValue)));
        return [.. found.Select(source => (places[source.Input], (int)source.Bits))];
    }

    private TermByte ByteAt(ulong place)
    {
        if (place >= NextPlace)
        {
            return place == NextPlace ? new(next, 0) : touched[(int)(place - FirstMemoryPlace)].Stored;
        }

        var (slot, offset) = RegisterAt(place);
        return TermRegisters.Slice(registers.Stored(slot), offset, 1)[0];
    }

    /// <summary>Returns what the byte held before.</summary>
    private TermByte Touch(Access<Symbol> access, TermByte? stored)
    {
        var earlier = Unknown(FirstMemoryPlace + (ulong)touched.Count, byte.MaxValue);
        touched.Add((access.Address.Term, ChosenBytes.Select(access.IsActive.Term, [stored ?? earlier], [earlier])[0]));
        return earlier;
    }

    private TermByte[] Operand(int slot, byte[]? constant, int vectorLength)
    {
        byte highest = Slot.HighestByte(slot);
        if (constant is not null || slot == Slot.Zero)
        {
            return Array.ConvertAll(constant ?? [], value => new TermByte(value & highest, 0));
        }

        int count = slot < Slot.FirstGeneral ? vectorLength / 8 : sizeof(ulong);
        return [.. Enumerable.Range(0, count).Select(offset => Unknown(PlaceOf(slot, offset), highest))];
    }

    private TermByte Unknown(ulong place, byte highest)
    {
        var input = graph.Input(default, new(0, highest));
        places[input] = place;
        return new(input, 0);
    }
}
