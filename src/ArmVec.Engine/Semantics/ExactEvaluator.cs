using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>Reads an instruction's meaning with numbers, lane by lane, and keeps the working.</summary>
internal sealed class ExactEvaluator : ILaneReader<LaneResult>, IInputReader<Number>
{
    private readonly RegisterFile file;
    private readonly bool neutralSign;
    private readonly ElementType neutralType;

    // What the element in hand has read.
    private readonly List<LaneInput> inputs = [];

    private ExactEvaluator(RegisterFile file, ElementType neutralType)
    {
        this.file = file;
        this.neutralType = neutralType;
        neutralSign = neutralType.ReadsSigned();
    }

    /// <summary>Updates the registers, and returns every destination lane in order.</summary>
    public static LaneResult[] Execute(Wiring wiring, RegisterFile file)
    {
        var evaluator = new ExactEvaluator(file, wiring.NeutralType(file.TypeOf));
        foreach (var (slot, format) in wiring.FloatReads)
        {
            file[slot] = file[slot] is { } read ? new(read.View, read.Bits, format.Type) : null;
        }

        var lanes = InstructionMeaning.Apply(wiring, evaluator);
        file.QC |= wiring.Form.SetsQC && Array.Exists(lanes, lane => lane.Output.IsSaturated);
        Array.ForEach(lanes, lane => file.Exceptions |= lane.Output.Exceptions);
        return lanes;
    }

    /// <summary>NZCV from the lanes of a predicate.</summary>
    public static byte Flags(LaneResult[] lanes)
    {
        var values = Array.ConvertAll(lanes, lane => Number.Of(lane.Output.Result));
        var active = Array.ConvertAll(lanes, lane => Number.Of(lane.IsComputed ? 1 : 0));
        return (byte)PredicateFlags.Of<Number>(lanes[0].Wiring.Form.Shape.Flags, values, active).Value;
    }

    public LaneResult[] Compute(Wiring wiring)
    {
        var elements = new LaneResult[wiring.Elements];
        var gatherer = new ElementInputs<Number>(wiring, neutralSign, this);
        var derivedFrom = DerivedFrom(wiring);
        for (int element = 0; element < elements.Length; element++)
        {
            elements[element] = Compute(wiring, gatherer, element, derivedFrom);
        }

        return elements;
    }

    public LaneResult Copy(Wiring wiring, CopiedLane lane)
    {
        var function = wiring.Function(0, neutralSign);
        inputs.Clear();
        var value = lane.From is { } from ? Lane(0, from, function.ResultSigned).Value : 0;
        var output = new LaneOutput(value, 0, value, value, lane.Why);
        return new(wiring, wiring.Destination[lane.Lane], lane.Element, function, [.. inputs], output)
        {
            Format = FormatOf(wiring),
        };
    }

    public LaneResult[] Select(Wiring wiring, LaneResult[] elements, Func<int, LaneResult> inactive) =>
        [
            .. elements.Select(
                (computed, element) =>
                    Peek(wiring.GoverningLane(element), signed: false) == 1 ? computed : inactive(element)
            ),
        ];

    public void WriteFlags(Wiring wiring, LaneResult[] lanes) =>
        file.Write(new(RegisterName.Nzcv, [Flags(lanes)], signed: false));

    public void Write(Wiring wiring, RegisterName register, ReadOnlySpan<LaneResult> lanes)
    {
        var bits = new byte[register.Bytes(file.VectorLength)];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            LaneBits.Write(bits, register, lane, LaneBits.Low(lanes[lane].Output.Result));
        }

        var shown = wiring.Form.Destination.Registers(wiring.Instruction.Encoding)[0] with { Number = register.Number };
        file.Write(new(shown, bits, wiring.ResultType(neutralType)));
    }

    public Number Lane(int input, LaneAddress lane, bool signed) =>
        Note(new(input, lane, file.Read(lane.View, lane.Lane, signed)));

    public Number Value(int input, Number value) => Note(new(input, null, value.Value));

    public Number Peek(LaneAddress lane, bool signed) => new(file.Read(lane.View, lane.Lane, signed));

    private FloatFormat? FormatOf(Wiring wiring) =>
        wiring.ResultType(neutralType).Format() is { } format && format.Bits == 8 * wiring.Form.Destination.LaneBytes
            ? format
            : null;

    private Number Note(LaneInput input)
    {
        inputs.Add(input);
        return new(input.Value);
    }

    private LaneResult Compute(Wiring wiring, ElementInputs<Number> gatherer, int element, LaneInput[] derivedFrom)
    {
        inputs.Clear();
        var values = gatherer.Gather(element);
        var function = wiring.Function(element, neutralSign, wiring.Arithmetic.Float is null ? default : file.Control);
        var output = function.Evaluate(values);

        bool missedTable = wiring.Form.IsLookup && inputs[1].Input != 1;
        bool takesAnother = missedTable && wiring.Form.Shape.Inputs[2].Operands is not ("d" or "0");
        if (missedTable && !takesAnother)
        {
            output = output with { Outcome = inputs[1].From is null ? Outcome.Zeroed : Outcome.Kept };
        }

        var lane = wiring.Destination[wiring.DestinationLane(element)];
        return new(wiring, lane, element, function, [.. inputs], output)
        {
            DerivedFrom = derivedFrom,
            Format = FormatOf(wiring),
        };
    }

    private LaneInput[] DerivedFrom(Wiring wiring)
    {
        int input = Array.FindIndex(wiring.Inputs, wired => wired.Derived is not null);
        if (input < 0)
        {
            return [];
        }

        var derived = wiring.Inputs[input].Derived!;
        return
        [
            .. derived.SourceLanes.Select(lane => new LaneInput(
                input,
                lane,
                Peek(lane, derived.IsSigned(lane.View)).Value
            )),
        ];
    }
}
