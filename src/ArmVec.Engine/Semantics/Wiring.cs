namespace ArmVec.Semantics;

/// <summary>An input of an operation in a given instruction: lanes of registers, a constant, or the element's own number.</summary>
internal sealed record WiredInput(LaneGroup? Lanes, Route Route, int Index, Int128? Constant, bool? Signed)
{
    public Int128 ConstantAt(int element) => Constant ?? element;
}

/// <summary>
/// An instruction's meaning at one vector length: which lanes feed each computed element, and where the element goes.
/// Both evaluators, the diagrams and the generators read it.
/// </summary>
internal sealed class Wiring
{
    private const int SegmentBytes = 16;

    private readonly int immediate;
    private readonly int quarterTurns;

    public Wiring(Instruction instruction, int vectorLength)
    {
        var (form, word) = (instruction.Form, instruction.Encoding);
        (Instruction, VectorLength) = (instruction, vectorLength);
        Destination = new(form.Destination.Registers(word), vectorLength);
        Elements =
            form.Shape.Placement == Placement.Element ? 1
            : Dataflow.KeepsLanes(form) || form.Shape.Placement == Placement.Bottom ? Destination.Lanes / 2
            : Destination.Lanes;
        immediate = form.Find('i') is LinearImmediate linear ? (int)linear.Value(word) : 0;
        quarterTurns = form.Find('r') is ImmediateOperand rotation ? (int)rotation.Value(word) / 90 : 0;

        int count = form.Shape.Inputs.Length;
        Inputs = new WiredInput[count + (Arithmetic.Accumulation == Accumulation.None ? 0 : 1)];
        for (int i = 0; i < Inputs.Length; i++)
        {
            Inputs[i] =
                i < count
                    ? Wire(form.Shape.Inputs[i], Arithmetic.InputSigned(i))
                    : Wire(form.Shape.Addend, Arithmetic.ResultSigned());
        }

        Terms = form.Shape.Terms switch
        {
            InstructionSet.Terms.One => 1,
            InstructionSet.Terms.Pair => 2,
            InstructionSet.Terms.SizeRatio => Destination.LaneBytes / Inputs[0].Lanes!.LaneBytes,
            InstructionSet.Terms.MatrixRow => 8,
            _ => Inputs[0].Lanes!.Lanes,
        };
        if (form.Governing is { } governing)
        {
            Governing = governing.Registers(word, Dataflow.GovernedLaneBytes(form))[0];
            Inactive =
                governing.Signature.Predication == Predication.Zeroing || GovernsTerms
                    ? null
                    : Wire(form.Shape.Inactive.ToString(), null).Lanes;
        }

        foreach (var operand in form.Operands.AsSpan(1))
        {
            SignSource ??= operand is RegisterOperand { Kind: not OperandKind.Predicate } source
                ? source.Registers(word)[0].Slot
                : null;
        }

        SignSource ??= Dataflow.ComputesFromDestination(form) ? Destination.Registers[0].Slot : null;
    }

    public Instruction Instruction { get; }

    public int VectorLength { get; }

    public Form Form => Instruction.Form;

    public Arithmetic Arithmetic => Form.Arithmetic;

    public LaneGroup Destination { get; }

    /// <summary>How many destination lanes are computed.</summary>
    public int Elements { get; }

    /// <summary>The operation's inputs, then the addend of an accumulating instruction.</summary>
    public WiredInput[] Inputs { get; }

    public int Terms { get; }

    public RegisterName? Governing { get; }

    /// <summary>The predicate picks the lanes that a reduction takes in, and not those that are written.</summary>
    public bool GovernsTerms => Form.Shape.Terms == InstructionSet.Terms.AllLanes;

    /// <summary>What inactive lanes take; null for zero.</summary>
    public LaneGroup? Inactive { get; }

    /// <summary>Lanes that are not computed stay as they were, rather than being cleared.</summary>
    public bool KeepsLanes => Dataflow.KeepsLanes(Form);

    /// <summary>The slot of the first source, whose sign a sign-neutral instruction takes.</summary>
    public int? SignSource { get; }

    /// <summary>Without a source, lanes are signed unless the immediate exceeds the signed maximum.</summary>
    public bool ImmediateIsSigned =>
        Arithmetic.Operation != Operation.Move
        || Inputs[0].ConstantAt(0) <= LaneBits.Maximum(Destination.LaneBits, signed: true);

    public int TermsOf(int input) => input < Form.Shape.Inputs.Length ? Terms : 1;

    public int DestinationLane(int element) =>
        Form.Shape.Placement switch
        {
            Placement.Bottom => 2 * element,
            Placement.Top => (2 * element) + 1,
            Placement.Element => Form.Destination.Index.Read(Instruction.Encoding),
            _ => element + Destination.Lanes - Elements,
        };

    /// <summary>The lane that is read, or null for an index past the end of the vector, which reads as zero.</summary>
    public LaneAddress? Source(int input, int element, int term = 0)
    {
        var wired = Inputs[input];
        int lane = SourceLane(wired, element, term);
        return lane < wired.Lanes!.Lanes ? wired.Lanes[lane] : null;
    }

    /// <summary>A rotation makes the real or the imaginary half of a complex operation subtract.</summary>
    public Arithmetic ArithmeticAt(int element)
    {
        bool real = element % 2 == 0;
        if (quarterTurns == 0 || (real ? quarterTurns == 3 : quarterTurns == 1))
        {
            return Arithmetic;
        }

        return Arithmetic.Operation == Operation.Add
            ? Arithmetic with
            {
                Operation = Operation.Subtract,
            }
            : Arithmetic.Subtracted();
    }

    public bool ResultSigned(bool neutralSign) =>
        Destination.LaneBits > 1 && (Arithmetic.ResultSigned() ?? neutralSign);

    public LaneFunction Function(int element, bool neutralSign) =>
        new(
            ArithmeticAt(element),
            Inputs[0].Lanes?.LaneBits ?? Destination.LaneBits,
            Destination.LaneBits,
            Inputs[0].Signed ?? neutralSign,
            ResultSigned(neutralSign)
        );

    private int SourceLane(WiredInput input, int i, int term)
    {
        var source = input.Lanes!;
        int n = source.LanesEach,
            registers = source.Registers.Length;
        int segment = i * Destination.LaneBytes / SegmentBytes * SegmentBytes / source.LaneBytes;
        int pair = i & ~1,
            turn = quarterTurns & 1;
        return input.Route switch
        {
            Route.Same => i % source.Lanes,
            Route.Half => Form.IsUpperHalf ? i + Elements : i,
            Route.High => i + Elements,
            Route.Bottom => 2 * i,
            Route.Top => (2 * i) + 1,
            Route.Indexed => segment + (input.Index * Terms) + term,
            Route.Element => input.Index,
            Route.Wide => i * Destination.LaneBytes / 8,
            Route.Interleaved => (i % registers * n) + (i / registers),
            Route.InterleavedHigh => (i % 2 * n) + ((n + i) / 2),
            Route.Deinterleaved => (i % n * registers) + (i / n),
            Route.TransposedEven => (i % 2 * n) + pair + term,
            Route.TransposedOdd => (i % 2 * n) + pair + 1,
            Route.Extracted => immediate < n ? i + immediate : i,
            Route.Reversed => n - 1 - i,
            Route.ReversedIn16 => i ^ ((2 / source.LaneBytes) - 1),
            Route.ReversedIn32 => i ^ ((4 / source.LaneBytes) - 1),
            Route.ReversedIn64 => i ^ ((8 / source.LaneBytes) - 1),
            Route.Adjacent => (i * Terms) + term,
            Route.MatrixRow => segment + (i % 4 / 2 * 8) + term,
            Route.MatrixColumn => segment + (i % 2 * 8) + term,
            Route.ComplexPartner => i ^ 1,
            Route.ComplexPart => pair + turn,
            Route.ComplexFactor => i ^ turn,
            _ => segment + (2 * input.Index) + ((i & 1) ^ turn),
        };
    }

    private WiredInput Wire(Input input, bool? signed)
    {
        uint word = Instruction.Encoding;
        switch (Form.Find(input.Operands[0]))
        {
            case RegisterOperand first:
                RegisterName[] registers =
                    input.Operands.Length == 1
                        ? first.Registers(word)
                        :
                        [
                            .. first.Registers(word),
                            .. ((RegisterOperand)Form.Find(input.Operands[1])!).Registers(word),
                        ];
                return new(new(registers, VectorLength), input.Route, first.Index.Read(word), null, signed);
            case PatternImmediate pattern:
                return new(null, default, 0, pattern.TrueLanes(word, Destination.Lanes), signed);
            case ImmediateOperand number:
                return new(null, default, 0, number.Value(word), signed);
            default:
                return new(
                    null,
                    default,
                    0,
                    input.Operands == Input.LaneNumber ? null : int.Parse(input.Operands, CultureInfo.InvariantCulture),
                    signed
                );
        }
    }
}
