namespace ArmVec.Execution;

/// <summary>What a byte or a lane depends on.</summary>
/// <param name="Inputs">
/// The free input bytes (bits, for a predicate), sorted, each as <see cref="LaneFlow.InputId"/> numbers it.
/// </param>
/// <param name="Function">Equal for two values only if each is the same function of its own inputs.</param>
/// <param name="Crosses">Some free value reached it from another lane.</param>
internal readonly record struct Influence(int[] Inputs, int Function, bool Crosses);

/// <summary>
/// Runs a sequence on symbols instead of numbers, to learn which input lanes each computed lane depends on.
/// </summary>
internal sealed class LaneFlow
{
    // Literal bytes are their own functions; the rest are numbered after them.
    private const int FreeByte = 256;
    private const int AllTrue = 0xff;

    private readonly Influence[]?[] written = new Influence[]?[Slot.Count];
    private readonly HashSet<(int Step, LaneAddress Lane)> freeReads = [];
    private readonly Dictionary<string, int> functions;
    private readonly RegisterFile constants;
    private readonly Func<int, int, bool> isFree;
    private readonly int currentStep;

    /// <param name="sequence">The sequence.</param>
    /// <param name="constants">The values of the registers that are not free.</param>
    /// <param name="isFree">Whether a slot's byte is a free input.</param>
    /// <param name="comparedWith">A flow whose function numbers this one shares.</param>
    public LaneFlow(
        Sequence sequence,
        RegisterFile constants,
        Func<int, int, bool> isFree,
        LaneFlow? comparedWith = null
    )
    {
        this.constants = constants;
        this.isFree = isFree;
        functions = comparedWith?.functions ?? [];
        Elements = new Influence[sequence.Steps.Length][];
        foreach (var step in sequence.Steps)
        {
            currentStep = step.Number;
            Array.ForEach(step.Reloads, slot => written[slot] = null);
            Elements[step.Number - 1] = step.Form.IsModeSwitch
                ? []
                : Follow(sequence.WiringOf(step, constants.VectorLength));
        }
    }

    /// <summary>For each step, what each of its elements depends on.</summary>
    public Influence[][] Elements { get; }

    public static int InputId(int slot, int offset) => (slot * VectorLengths.LargestBytes) + offset;

    public static (int Slot, int Offset) InputOf(int id) => Math.DivRem(id, VectorLengths.LargestBytes);

    /// <summary>Whether a lane depended on a free input when a step read it.</summary>
    public bool ReadsFree(Step step, LaneAddress lane) => freeReads.Contains((step.Number, lane));

    /// <summary>What some bytes of a register depend on once the sequence has run.</summary>
    public Influence Of(int slot, int offset, int length) =>
        Combine("lane", [.. Enumerable.Range(offset, length).Select(at => Byte(slot, at))]);

    public Influence Of(LaneAddress lane) =>
        Of(lane.View.Slot, lane.Offset, lane.View.Kind == RegisterKind.P ? 1 : lane.View.LaneBytes);

    /// <summary>
    /// A value computed from others. Where its parts' inputs lie among its own is part of its function.
    /// </summary>
    public Influence Combine(string operation, List<Influence> parts, bool crosses = false)
    {
        int[] inputs = [.. parts.SelectMany(part => part.Inputs).Distinct().Order()];
        if (crosses || parts.Exists(part => part.Crosses))
        {
            return new(inputs, -1, Crosses: true);
        }

        var key = new StringBuilder(operation);
        foreach (var part in parts)
        {
            key.Append('|').Append(part.Function);
            Array.ForEach(part.Inputs, input => key.Append(',').Append(Array.BinarySearch(inputs, input)));
        }

        return new(inputs, Intern(key.ToString()), Crosses: false);
    }

    private static Influence Literal(int value) => new([], value, Crosses: false);

    private int Intern(string key) =>
        functions.TryGetValue(key, out int function) ? function : functions[key] = FreeByte + 2 + functions.Count;

    private Influence Byte(int slot, int offset)
    {
        bool predicate = Slot.Name(slot).Kind == RegisterKind.P;
        return slot == Slot.Zero ? Literal(0)
            : written[slot] is { } bytes ? (offset < bytes.Length ? bytes[offset] : Literal(0))
            : isFree(slot, offset) ? new([InputId(slot, offset)], predicate ? FreeByte + 1 : FreeByte, Crosses: false)
            : Literal(
                predicate ? (LaneBits.Bit(constants.Read(slot), offset) ? AllTrue : 0) : constants.Read(slot)[offset]
            );
    }

    private Influence[] Follow(Wiring wiring)
    {
        var destination = wiring.Destination;
        int size = destination.LaneBytes;
        var elements = new Influence[wiring.Elements];
        var bytes = new Influence[destination.Lanes * size];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = wiring.KeepsLanes ? Byte(destination.Registers[0].Slot, i) : Literal(0);
        }

        for (int element = 0; element < elements.Length; element++)
        {
            var value = elements[element] = Element(wiring, element, 0, size);
            for (int i = 0; i < (destination.LaneBits == 1 ? 1 : size); i++)
            {
                bool isTrue = wiring.Arithmetic.Operation == Operation.InPattern && element < wiring.Inputs[1].Constant;
                bytes[(wiring.DestinationLane(element) * size) + i] =
                    isTrue ? Literal(AllTrue)
                    : Dataflow.IsSizeless(wiring.Form) ? Element(wiring, element, i, 1)
                    : value with { Function = value.Crosses ? -1 : Intern($"{value.Function}.{i}") };
            }
        }

        if (wiring.Form.SetsFlags)
        {
            written[Slot.Nzcv] = [Combine("flags", [.. elements], crosses: true)];
        }

        int each = destination.LanesEach * size;
        for (int i = 0; i < destination.Registers.Length; i++)
        {
            written[destination.Registers[i].Slot] = bytes[(i * each)..((i + 1) * each)];
        }

        return elements;
    }

    /// <summary>An element or, for an instruction without lane sizes, <paramref name="length"/> of its bytes.</summary>
    private Influence Element(Wiring wiring, int element, int offset, int length)
    {
        var parts = new List<Influence>();
        bool crosses = false;
        bool whole = length == wiring.Destination.LaneBytes;
        var operation = new StringBuilder($"{wiring.ArithmeticAt(element)} {wiring.Destination.LaneBits}");
        for (int input = 0; input < wiring.Inputs.Length; input++)
        {
            var wired = wiring.Inputs[input];
            operation.Append(
                Invariant($" {(wired.Lanes is null ? wired.ConstantAt(element) : null)}/{wired.Lanes?.LaneBytes}")
            );
            bool isTable = wiring.Arithmetic.Operation == Operation.Lookup && input == 1;
            int before = parts.Count;
            for (
                int term = 0;
                wired.Lanes is not null && term < (isTable ? wired.Lanes.Lanes : wiring.TermsOf(input));
                term++
            )
            {
                var lane = isTable ? wired.Lanes[term] : wiring.Source(input, element, term);
                parts.AddRange(
                    Enumerable
                        .Range(offset, whole ? wired.Lanes.LaneBytes : length)
                        .Select(i => lane is { } at ? Byte(at.View.Slot, at.Offset + i) : Literal(0))
                );
                if (lane is { } read && Of(read).Inputs.Length > 0)
                {
                    freeReads.Add((currentStep, read));
                }
            }

            // Lane-wise routes also serve ZIP and UZP, which are told by their lanes keeping their size.
            bool permutes =
                wired.Route != Route.Same
                && wired.Lanes?.Registers.Length > 1
                && wired.Lanes.LaneBytes == wiring.Destination.LaneBytes;
            crosses |=
                (isTable || permutes || !wired.Route.IsLaneWise())
                && parts.Skip(before).Any(part => part.Inputs.Length > 0);
        }

        if (wiring.Governing is { } predicate)
        {
            var bits = Enumerable
                .Range(element, wiring.GovernsTerms ? wiring.Terms : 1)
                .Select(lane => Byte(predicate.Slot, lane * predicate.LaneBytes))
                .ToList();
            parts.AddRange(bits);
            crosses |= wiring.GovernsTerms && bits.Exists(bit => bit.Inputs.Length > 0);
            if (wiring.Inactive is { } inactive && bits[0].Function != AllTrue)
            {
                parts.Add(Of(inactive[element]));
            }
        }

        return Combine(operation.ToString(), parts, crosses);
    }
}
