using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>Reads a vector instruction's meaning with shadows.</summary>
internal sealed class VectorWraps(WrapJudge judge) : ILaneReader<ShadowByte[]>, IInputReader<ShortNumber>
{
    private const int WidestProduct = 32;

    // What the element in hand has read. A constant comes from no lane.
    private readonly List<(int Input, LaneAddress? Lane, Int128 Value)> read = [];

    private Predicate<int>? counts;

    /// <param name="wiring">The instruction.</param>
    /// <param name="holdsData">If given, only the elements for which this holds are looked at.</param>
    public void Run(Wiring wiring, Predicate<int>? holdsData = null)
    {
        counts = holdsData;
        InstructionMeaning.Apply(wiring, this);
    }

    public ShadowByte[][] Compute(Wiring wiring)
    {
        var gatherer = new ElementInputs<ShortNumber>(wiring, neutralSign: true, this);
        var elements = new ShadowByte[wiring.Elements][];
        for (int element = 0; element < elements.Length; element++)
        {
            elements[element] = new ShadowByte[wiring.Destination.LaneBytes];
            if (IsActive(wiring, element) && counts?.Invoke(element) != false)
            {
                judge.Line.Lanes++;
                read.Clear();
                Fill(elements[element], wiring, element, gatherer.Gather(element));
            }
        }

        return elements;
    }

    public ShadowByte[] Copy(Wiring wiring, CopiedLane lane) =>
        lane.From is { View.Kind: not RegisterKind.P } from
            ? judge.BytesOf(from).ToArray()
            : new ShadowByte[wiring.Destination.LaneBytes];

    public ShadowByte[][] Select(Wiring wiring, ShadowByte[][] elements, Func<int, ShadowByte[]> inactive) =>
        [.. elements.Select((computed, element) => IsActive(wiring, element) ? computed : inactive(element))];

    public void WriteFlags(Wiring wiring, ShadowByte[][] lanes) { }

    public void Write(Wiring wiring, RegisterName register, ReadOnlySpan<ShadowByte[]> lanes)
    {
        if (register.Kind == RegisterKind.P)
        {
            return;
        }

        int size = wiring.Destination.LaneBytes;
        Span<ShadowByte> bytes = new ShadowByte[lanes.Length * size];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane].CopyTo(bytes[(lane * size)..]);
        }

        if (wiring.Arithmetic.Operation.Kind() is OperationKind.Move or OperationKind.Lookup)
        {
            judge.NarrowPieces(bytes, register);
        }

        judge.Write(register.Slot, bytes);
    }

    public ShortNumber Lane(int input, LaneAddress lane, bool signed)
    {
        read.Add((input, lane, judge.Cpu.Read(lane, signed)));
        return new(read[^1].Value);
    }

    public ShortNumber Value(int input, ShortNumber value)
    {
        read.Add((input, null, value.Value));
        return value;
    }

    public ShortNumber Peek(LaneAddress lane, bool signed) => new(judge.Cpu.Read(lane, signed));

    private bool IsActive(Wiring wiring, int element) =>
        wiring.Governing is null
        || wiring.GovernsTerms
        || judge.Cpu.Read(wiring.GoverningLane(element), signed: false) == 1;

    private void Fill(Span<ShadowByte> bytes, Wiring wiring, int element, ShortNumber[] values)
    {
        var function = wiring.Function(element, neutralSign: true);
        var kind = function.Arithmetic.Operation.Kind();
        if (function.KeepsValue || wiring.Form.Picks)
        {
            if (
                read is [.., { Lane: { View.Kind: not RegisterKind.P } source }]
                && source.View.LaneBytes == bytes.Length
            )
            {
                judge.BytesOf(source).CopyTo(bytes);
            }
        }
        else if (kind == OperationKind.Bitwise)
        {
            PassThroughMasks(bytes, function, values);
        }
        else if (kind == OperationKind.Float)
        {
            ObserveIntegers(wiring, function.Float!);
        }
        else if (kind is not (OperationKind.BitPattern or OperationKind.BitCount or OperationKind.Insert))
        {
            ShadowByte.Fill(bytes, Evaluate(wiring, element, function));
        }
    }

    private void ObserveIntegers(Wiring wiring, FloatFunction function)
    {
        if (function.Arithmetic.Operation == FloatOperation.FromInteger && read[0].Lane is { } lane)
        {
            judge.Observe(judge.Read(lane), wiring.Inputs[0].Signed, Use.Compute);
        }
    }

    /// <summary>A byte that the other operands let through whole has only been moved.</summary>
    private void PassThroughMasks(Span<ShadowByte> bytes, LaneFunction function, ShortNumber[] values)
    {
        foreach (var lane in read.Select(operand => operand.Lane).OfType<LaneAddress>())
        {
            if (lane.View.Kind == RegisterKind.P || !judge.BytesOf(lane).ContainsAnyExcept(default(ShadowByte)))
            {
                continue;
            }

            Int128 ResultWith(int bits)
            {
                ShortNumber[] changed = [.. values.Select((value, input) => read[input].Lane == lane ? bits : value)];
                return new LaneMeaning<ShortNumber>(function).Evaluate(changed).Result.Value;
            }

            var passing = ResultWith(-1) & ~ResultWith(0);
            for (int offset = 0; offset < bytes.Length; offset++)
            {
                bytes[offset] =
                    (byte)(passing >> (8 * offset)) == byte.MaxValue ? judge.BytesOf(lane)[offset] : bytes[offset];
            }
        }
    }

    private Shadow? Evaluate(Wiring wiring, int element, LaneFunction function)
    {
        var operands = new Shadow[read.Count];
        for (int index = 0; index < operands.Length; index++)
        {
            var (input, lane, value) = read[index];
            operands[index] = lane is { } source
                ? Operand(wiring, function, input, source)
                : Constant(wiring, function, input, value);
        }

        var arithmetic = function.Arithmetic;
        bool hasWideProduct =
            arithmetic.Operation
                is Operation.MultiplyHigh
                    or Operation.DoublingMultiplyHigh
                    or Operation.DoublingMultiply
            && function.SourceBits > WidestProduct;
        if (hasWideProduct || function.ResultBits < 8 || wiring.ResultBytes != wiring.Destination.LaneBytes)
        {
            return null;
        }

        var meaning = new LaneMeaning<ShortNumber>(function);
        if (arithmetic.Saturates || arithmetic.Operation.Kind() == OperationKind.Comparison)
        {
            var result = meaning
                .Evaluate(Array.ConvertAll(operands, operand => new ShortNumber(operand.Exact.IfSigned)))
                .Result.Value;
            result = arithmetic.Saturates ? result : Shadow.Reading(result, wiring.ResultBytes, signed: true);
            return new(wiring.ResultBytes, new(result, result)) { IsComputed = true };
        }

        return judge.Compute(wiring.Destination[wiring.DestinationLane(element)], operands, values =>
            meaning.Evaluate(values).Whole.Value
        );
    }

    /// <summary>An immediate that is added or multiplied may stand for a negative number.</summary>
    private static Shadow Constant(Wiring wiring, LaneFunction function, int input, Int128 value)
    {
        bool isOpen = wiring.Inputs[input].Signed is null && function.ResultBits >= 8 && value >= 0;
        return isOpen ? Shadow.Untyped(value, wiring.ResultBytes) : Shadow.Typed(value, sizeof(long));
    }

    private Shadow Operand(Wiring wiring, LaneFunction function, int input, LaneAddress lane)
    {
        var shadow = judge.Read(lane);
        bool? signed = wiring.Inputs[input].Signed;
        if (function.Arithmetic.Operation.TakesCountAs(input))
        {
            return shadow.ReadAs(signed);
        }

        if (UseOf(wiring, function, input, lane) is not { } use)
        {
            return shadow;
        }

        bool shiftsByConstant = function.Arithmetic.Operation == Operation.ShiftRight;
        if (shiftsByConstant && use == Use.ShiftRight && signed is { } known)
        {
            return judge.ReadToShift(shadow, known, (int)read[1].Value);
        }

        // A shift by all but one bit only asks for the sign.
        bool takesSign = shiftsByConstant && read[1].Value == lane.View.LaneBits - 1;
        judge.Observe(shadow, takesSign ? null : signed, use);
        return shadow.ReadAs(signed);
    }

    /// <summary>Null where the result's bits need no more of the operand than its lane has.</summary>
    private Use? UseOf(Wiring wiring, LaneFunction function, int input, LaneAddress lane)
    {
        var arithmetic = function.Arithmetic;
        var facts = arithmetic.Operation.Facts();
        if (lane.View.LaneBits < function.ResultBits)
        {
            return Use.Widen;
        }

        if (arithmetic.Saturates)
        {
            return Use.Clamp;
        }

        bool isAddend = arithmetic.Accumulates && input == wiring.Inputs.Length - 1;
        bool shiftsLeft =
            arithmetic.Operation.HasSignedCount()
            && new LaneMeaning<ShortNumber>(function).UsedCount(new(read[1].Value)).Value >= 0;
        if (facts.IsModular || isAddend || shiftsLeft)
        {
            return null;
        }

        if (facts.Divides)
        {
            return Use.ShiftRight;
        }

        bool compares =
            facts.Kind == OperationKind.Comparison
            || arithmetic.Operation
                is Operation.Minimum
                    or Operation.Maximum
                    or Operation.Smallest
                    or Operation.Largest
                    or Operation.Clamp;
        return compares ? Use.Compare : Use.Compute;
    }
}
