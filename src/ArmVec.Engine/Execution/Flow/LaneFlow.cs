using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>What a lane depends on, and what each of its bytes does. A predicate's lane has its bit first.</summary>
internal sealed record FlowLane(Influence Whole, Influence[] Bytes);

/// <summary>
/// Reads a sequence's meaning with symbols, to learn which input lanes each computed lane depends on.
/// </summary>
internal sealed class LaneFlow : ILaneReader<FlowLane>
{
    private readonly Influence[]?[] written = new Influence[]?[Slot.Count];
    private readonly HashSet<(int Step, LaneAddress Lane)> freeReads = [];
    private readonly RegisterFile constants;
    private readonly Func<int, int, bool> isFree;
    private readonly Func<int, int>? homeOf;
    private readonly int currentStep;
    private Influence[] derivedFrom = [];

    /// <param name="sequence">The sequence.</param>
    /// <param name="constants">The values of the registers that are not free.</param>
    /// <param name="isFree">Whether a slot's byte is a free input.</param>
    /// <param name="table">The table of another flow, whose functions are to be compared with this one's.</param>
    /// <param name="homeOf">The slot that has a register's first value, if that is not its own.</param>
    public LaneFlow(
        Sequence sequence,
        RegisterFile constants,
        Func<int, int, bool> isFree,
        InfluenceTable? table = null,
        Func<int, int>? homeOf = null
    )
    {
        this.homeOf = homeOf;
        this.constants = constants;
        this.isFree = isFree;
        Table = table ?? new();
        Elements = new Influence[sequence.Steps.Length][];
        foreach (var step in sequence.Steps)
        {
            currentStep = step.Number;
            Array.ForEach(step.Reloads, Reload);

            Elements[step.Index] = step.Form.IsModeSwitch ? [] : Follow(step.WiringAt(constants.VectorLength));
        }
    }

    public InfluenceTable Table { get; }

    /// <summary>For each step, what each of its elements depends on.</summary>
    public Influence[][] Elements { get; }

    /// <summary>Whether a lane depended on a free input when a step read it.</summary>
    public bool ReadsFree(Step step, LaneAddress lane) => freeReads.Contains((step.Number, lane));

    /// <summary>What some bytes of a register depend on as it now stands.</summary>
    public Influence Of(int slot, int offset, int length) => Table.Combine("lane", [.. Bytes(slot, offset, length)]);

    public Influence Of(LaneAddress lane) => Of(lane.View.Slot, lane.Offset, LengthOf(lane));

    public FlowLane[] Compute(Wiring wiring)
    {
        // Every element of a derived input depends on all that it is derived from.
        var sources = wiring.Inputs.SelectMany(input => input.Derived?.SourceLanes ?? []);
        List<Influence> parts = [.. sources.SelectMany(lane => Read(lane, 0, LengthOf(lane)))];
        derivedFrom = parts.Count == 0 ? [] : [Table.Combine("derived", parts, parts.Exists(part => part.IsFree))];
        return [.. Enumerable.Range(0, wiring.Elements).Select(element => Compute(wiring, element))];
    }

    public FlowLane Copy(Wiring wiring, CopiedLane lane)
    {
        int size = wiring.Destination.LaneBytes;
        if (lane.From is { } from)
        {
            return new(Of(from), Bytes(from.View.Slot, from.Offset, size));
        }

        var zero = InfluenceTable.Literal(0);
        return new(zero, [.. Enumerable.Repeat(zero, size)]);
    }

    public FlowLane[] Select(Wiring wiring, FlowLane[] elements, Func<int, FlowLane> inactive)
    {
        var selected = new FlowLane[elements.Length];
        for (int element = 0; element < selected.Length; element++)
        {
            var bit = Bit(wiring.GoverningLane(element));
            List<Influence> parts = [elements[element].Whole, bit];
            if (!InfluenceTable.IsTrue(bit))
            {
                parts.Add(inactive(element).Whole);
            }

            selected[element] = Split(wiring, Table.Combine("select", parts));
        }

        return selected;
    }

    public void WriteFlags(Wiring wiring, FlowLane[] lanes) =>
        written[Slot.Nzcv] = [Table.Combine("flags", [.. lanes.Select(lane => lane.Whole)], crosses: true)];

    public void Write(Wiring wiring, RegisterName register, ReadOnlySpan<FlowLane> lanes)
    {
        var bytes = new List<Influence>();
        foreach (var lane in lanes)
        {
            bytes.AddRange(lane.Bytes);
        }

        written[register.Slot] = [.. bytes];
    }

    private static int LengthOf(LaneAddress lane) => lane.View.Kind == RegisterKind.P ? 1 : lane.View.LaneBytes;

    /// <summary>The lanes of an input that an element may read; null for one past the end of the vector.</summary>
    private static IEnumerable<LaneAddress?> Sources(Wiring wiring, int input, int element)
    {
        if (wiring.Inputs[input].Lanes is not { } group)
        {
            return [];
        }

        if (wiring.IsTable(input))
        {
            return Enumerable.Range(0, group.Lanes).Select(lane => (LaneAddress?)group[lane]);
        }

        return Enumerable.Range(0, wiring.TermsOf(input)).Select(term => wiring.Source(input, element, term));
    }

    private static bool MovesLanes(Wiring wiring, int input)
    {
        var wired = wiring.Inputs[input];

        // Lane-wise routes also serve ZIP and UZP, which are told by their lanes keeping their size.
        bool joinsRegisters = wired.Route != Route.Same && wired.Lanes?.Registers.Length > 1;
        bool permutes = joinsRegisters && wired.Lanes!.LaneBytes == wiring.Destination.LaneBytes;
        bool sharesLanes = wiring.Form.Destination.Parts > wired.Parts;
        return permutes || sharesLanes || wiring.IsTable(input) || !wired.Route.IsLaneWise();
    }

    /// <summary>All that tells an element's arithmetic from another's, apart from the lanes that it reads.</summary>
    private static string Describe(Wiring wiring, int element)
    {
        var text = new StringBuilder(
            $"{wiring.ArithmeticAt(element)} {wiring.Destination.LaneBits} {wiring.ResultBytes}"
        );
        foreach (var input in wiring.Inputs)
        {
            text.Append(Describe(input, element));
        }

        if (wiring.Form.IsLookup)
        {
            text.Append(Invariant($" {wiring.FirstTableLane(element)}+{wiring.TableLanes}"));
        }

        return text.ToString();
    }

    private static string Describe(WiredInput input, int element)
    {
        if (input.Derived is { } derived)
        {
            return Invariant($" {derived.Kind}({element} {derived.LaneBytes} {derived.Index} {derived.Vectors})");
        }

        return input.Lanes is null ? Invariant($" #{input.ConstantAt(element)}") : $" {input.Lanes.LaneBytes}";
    }

    private void Reload(LoadedRegister load)
    {
        int length = load.SizeAt(constants.VectorLength);
        var bytes = load.Bytes(
            length,
            offset => Given(load.Slot, offset),
            offset => Byte(load.Slot, offset),
            InfluenceTable.Literal(0)
        );
        for (int offset = 0; offset < length && load.Predicate is { } predicate; offset++)
        {
            var bit = Byte(predicate, load.GoverningBit(offset));
            bytes[offset] = InfluenceTable.IsTrue(bit) ? bytes[offset] : Table.Combine("load", [bytes[offset], bit]);
        }

        written[load.Slot] = bytes;
    }

    private Influence[] Follow(Wiring wiring)
    {
        var lanes = InstructionMeaning.Apply(wiring, this);
        return
        [
            .. Enumerable.Range(0, wiring.Elements).Select(element => lanes[wiring.DestinationLane(element)].Whole),
        ];
    }

    private FlowLane Compute(Wiring wiring, int element)
    {
        var whole = Element(wiring, element, onlyByte: null);
        if (Dataflow.IsSizeless(wiring.Form))
        {
            var offsets = Enumerable.Range(0, wiring.Destination.LaneBytes);
            return new(whole, [.. offsets.Select(offset => Element(wiring, element, offset))]);
        }

        // A lane that is known to be true spares a merging instruction its dependence on the destination.
        var lane = Split(wiring, whole);
        if (wiring.Arithmetic.Operation.Kind() == OperationKind.LaneCount && !wiring.ConstantResult(element).IsZero)
        {
            lane.Bytes[0] = InfluenceTable.Literal(true);
        }

        return lane;
    }

    /// <summary>An element or, for an instruction without lane sizes, one of its bytes.</summary>
    private Influence Element(Wiring wiring, int element, int? onlyByte)
    {
        List<Influence> parts = [.. derivedFrom];
        bool crosses = false;
        for (int input = 0; input < wiring.Inputs.Length; input++)
        {
            int length = onlyByte is null ? wiring.Inputs[input].Lanes?.LaneBytes ?? 0 : 1;
            var read = Sources(wiring, input, element).SelectMany(lane => Read(lane, onlyByte ?? 0, length)).ToList();
            crosses |= MovesLanes(wiring, input) && read.Exists(part => part.IsFree);
            parts.AddRange(read);
        }

        if (wiring.GovernsTerms && wiring.Governing is not null)
        {
            var bits = Enumerable
                .Range(0, wiring.Terms)
                .Select(term => Bit(wiring.GoverningLane(element, term)))
                .ToList();
            crosses |= bits.Exists(bit => bit.IsFree);
            parts.AddRange(bits);
        }

        return Table.Combine(Describe(wiring, element), parts, crosses);
    }

    private Influence[] Read(LaneAddress? source, int offset, int length)
    {
        if (source is not { } lane)
        {
            return [.. Enumerable.Repeat(InfluenceTable.Literal(0), length)];
        }

        var bytes = Bytes(lane.View.Slot, lane.Offset + offset, length);
        if (Array.Exists(bytes, part => part.IsFree))
        {
            freeReads.Add((currentStep, lane));
        }

        return bytes;
    }

    private FlowLane Split(Wiring wiring, Influence whole)
    {
        var destination = wiring.Destination;
        var bytes = new Influence[destination.LaneBytes];
        for (int offset = 0; offset < bytes.Length; offset++)
        {
            bool liesBetweenLanes = destination.LaneBits == 1 && offset > 0;
            bytes[offset] = liesBetweenLanes ? InfluenceTable.Literal(false) : Table.ByteOf(whole, offset);
        }

        return new(whole, bytes);
    }

    private Influence Bit(LaneAddress lane) => Byte(lane.View.Slot, lane.Offset);

    private Influence[] Bytes(int slot, int offset, int length) =>
        [.. Enumerable.Range(offset, length).Select(at => Byte(slot, at))];

    private Influence Byte(int slot, int offset)
    {
        if (slot == Slot.Zero)
        {
            return InfluenceTable.Literal(0);
        }

        if (written[slot] is { } bytes)
        {
            return offset < bytes.Length ? bytes[offset] : InfluenceTable.Literal(0);
        }

        return Given(slot, offset);
    }

    private Influence Given(int own, int offset)
    {
        int slot = homeOf?.Invoke(own) ?? own;
        if (slot >= Slot.FirstGeneral && offset >= Slot.Bytes(slot, constants.VectorLength))
        {
            return InfluenceTable.Literal(0);
        }

        if (isFree(slot, offset))
        {
            return InfluenceTable.Free(slot, offset);
        }

        var value = constants.Read(slot);
        return Slot.IsPredicate(slot)
            ? InfluenceTable.Literal(LaneBits.Bit(value, offset))
            : InfluenceTable.Literal(value[offset]);
    }
}
