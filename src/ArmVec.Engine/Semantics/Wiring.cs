using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>
/// An input of an operation in a given instruction: lanes of registers, a constant, or the element's own number.
/// </summary>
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
        var form = instruction.Form;
        uint word = instruction.Encoding;
        Instruction = instruction;
        VectorLength = vectorLength;
        immediate = form.Find('i') is LinearImmediate linear ? (int)linear.Value(word) : 0;
        quarterTurns = form.Find('r') is ImmediateOperand rotation ? (int)rotation.Value(word) / 90 : 0;

        Destination = new(form.Destination.Registers(word), vectorLength);
        KeepsLanes = Dataflow.KeepsLanes(form);
        Elements = CountElements();
        Inputs = WireInputs();
        Terms = CountTerms();
        SignSource = FindSignSource();
        if (form.Governing is { } governing)
        {
            Governing = governing.Registers(word, Dataflow.GovernedLaneBytes(form))[0];
            bool keepsNothing = governing.Signature.Predication == Predication.Zeroing || GovernsTerms;
            Inactive = keepsNothing ? null : Wire(form.Shape.Inactive.ToString(), null).Lanes;
        }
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

    /// <summary>The positions of the inputs that are not constants.</summary>
    public IEnumerable<int> RegisterInputs =>
        Enumerable.Range(0, Inputs.Length).Where(input => Inputs[input].Lanes is not null);

    /// <summary>How many lanes of each input one element combines.</summary>
    public int Terms { get; }

    /// <summary>The terms of all the inputs together.</summary>
    public int TermCount => (Form.Shape.Inputs.Length * (Terms - 1)) + Inputs.Length;

    public RegisterName? Governing { get; }

    /// <summary>The predicate picks the lanes that a reduction takes in, and not those that are written.</summary>
    public bool GovernsTerms => Form.Shape.Terms == InstructionSet.Terms.AllLanes;

    /// <summary>What inactive lanes take; null for zero.</summary>
    public LaneGroup? Inactive { get; }

    /// <summary>Lanes that are not computed stay as they were, rather than being cleared.</summary>
    public bool KeepsLanes { get; }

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
            Placement.All => element,
            Placement.Half => Form.IsUpperHalf ? element + Elements : element,
            Placement.Bottom => 2 * element,
            Placement.Top => (2 * element) + 1,
            Placement.Element => Form.Destination.Index.Read(Instruction.Encoding),
        };

    /// <summary>The lane that is read, or null for an index past the end of the vector, which reads as zero.</summary>
    public LaneAddress? Source(int input, int element, int term = 0)
    {
        var wired = Inputs[input];
        int lane = SourceLane(wired, element, term);
        return lane < wired.Lanes!.Lanes ? wired.Lanes[lane] : null;
    }

    /// <summary>Whether the input is a table, any lane of which an element may read.</summary>
    public bool IsTable(int input) => input == 1 && Form.IsLookup;

    /// <summary>A rotation makes the real or the imaginary half of a complex operation subtract.</summary>
    public Arithmetic ArithmeticAt(int element)
    {
        bool isReal = element % 2 == 0;
        bool subtracts = quarterTurns switch
        {
            1 => isReal,
            2 => true,
            3 => !isReal,
            _ => false,
        };
        if (!subtracts)
        {
            return Arithmetic;
        }

        return Arithmetic.Accumulates ? Arithmetic.Subtracted() : Arithmetic with { Operation = Operation.Subtract };
    }

    public bool ResultSigned(bool neutralSign) =>
        Destination.LaneBits > 1 && (Arithmetic.ResultSigned() ?? neutralSign);

    public LaneFunction Function(int element, bool neutralSign)
    {
        var first = Inputs[0];
        int sourceBits = first.Lanes?.LaneBits ?? Destination.LaneBits;
        bool sourceSigned = first.Signed ?? neutralSign;
        return new(ArithmeticAt(element), sourceBits, Destination.LaneBits, sourceSigned, ResultSigned(neutralSign));
    }

    private int CountElements() =>
        Form.Shape.Placement switch
        {
            Placement.All => Destination.Lanes,
            Placement.Half => Form.IsUpperHalf ? Destination.Lanes / 2 : Destination.Lanes,
            Placement.Bottom or Placement.Top => Destination.Lanes / 2,
            Placement.Element => 1,
        };

    private int CountTerms() =>
        Form.Shape.Terms switch
        {
            InstructionSet.Terms.One => 1,
            InstructionSet.Terms.Pair => 2,
            InstructionSet.Terms.SizeRatio => Destination.LaneBytes / Inputs[0].Lanes!.LaneBytes,
            InstructionSet.Terms.MatrixRow => 8,
            InstructionSet.Terms.AllLanes => Inputs[0].Lanes!.Lanes,
        };

    private int? FindSignSource()
    {
        foreach (var operand in Form.Operands.AsSpan(1))
        {
            if (operand is RegisterOperand { Kind: not OperandKind.Predicate } source)
            {
                return source.Registers(Instruction.Encoding)[0].Slot;
            }
        }

        return Dataflow.ComputesFromDestination(Form) ? Destination.Registers[0].Slot : null;
    }

    private int SourceLane(WiredInput input, int i, int term)
    {
        var source = input.Lanes!;
        int n = source.LanesEach;
        int registers = source.Registers.Length;
        int segmentNumber = i * Destination.LaneBytes / SegmentBytes;
        int segment = segmentNumber * SegmentBytes / source.LaneBytes;
        int pair = i & ~1;
        int turn = quarterTurns & 1;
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
            Route.ComplexIndexed => segment + (2 * input.Index) + ((i & 1) ^ turn),
        };
    }

    private WiredInput[] WireInputs()
    {
        var shape = Form.Shape;
        var inputs = new WiredInput[shape.Inputs.Length];
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = Wire(shape.Inputs[i], Arithmetic.InputSigned(i));
        }

        return Arithmetic.Accumulates ? [.. inputs, Wire(shape.Addend, Arithmetic.ResultSigned())] : inputs;
    }

    private WiredInput Wire(Input input, bool? signed)
    {
        uint word = Instruction.Encoding;
        var operand = Form.Find(input.Operands[0]);
        if (operand is not RegisterOperand first)
        {
            return new(null, default, 0, ConstantOf(input, operand), signed);
        }

        var registers = first.Registers(word);
        if (input.Operands.Length > 1)
        {
            var second = (RegisterOperand)Form.Find(input.Operands[1])!;
            registers = [.. registers, .. second.Registers(word)];
        }

        return new(new(registers, VectorLength), input.Route, first.Index.Read(word), null, signed);
    }

    /// <summary>Null for the element's own number.</summary>
    private Int128? ConstantOf(Input input, Operand? operand) =>
        operand switch
        {
            PatternImmediate pattern => pattern.TrueLanes(Instruction.Encoding, Destination.Lanes),
            ImmediateOperand number => number.Value(Instruction.Encoding),
            _ when input.Operands == Input.LaneNumber => null,
            _ => int.Parse(input.Operands, CultureInfo.InvariantCulture),
        };
}
