using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>
/// An instruction's meaning at one vector length: which lanes feed each computed element, and where the element goes.
/// Both evaluators, the diagrams and the generators read it.
/// </summary>
internal sealed class Wiring
{
    private readonly Router router;
    private readonly int quarterTurns;
    private readonly bool? declaredSign;

    /// <param name="instruction">The instruction.</param>
    /// <param name="vectorLength">In bits.</param>
    /// <param name="declaredSign">
    /// How its lanes are read if it is sign-neutral; null to follow its first source.
    /// </param>
    public Wiring(Instruction instruction, int vectorLength, bool? declaredSign = null)
    {
        this.declaredSign = declaredSign;
        var form = instruction.Form;
        uint word = instruction.Encoding;
        Instruction = instruction;
        VectorLength = vectorLength;
        int immediate = form.Find('i') is LinearImmediate linear ? (int)linear.Value(word) : 0;
        quarterTurns = form.Find('r') is ImmediateOperand rotation ? (int)rotation.Value(word) / 90 : 0;
        router = new(this, immediate, quarterTurns & 1);

        var inputs = new InputWiring(instruction, vectorLength);
        Destination = new(form.Destination.Views(word), vectorLength);
        KeepsLanes = Dataflow.KeepsLanes(form);
        Elements = CountElements();
        Inputs = inputs.All();
        Terms = CountTerms();
        SignSource = declaredSign is null ? FindSignSource() : null;
        if (form.Governing is { } governing && !form.Shape.IsSteered)
        {
            Governing = governing.Views(word, Dataflow.DefaultLaneBytes(form, governing))[0];
            bool keepsNothing = governing.Signature.Predication == Predication.Zeroing || GovernsTerms;
            Inactive = keepsNothing ? null : inputs.Wire(form.Shape.Inactive.ToString(), null).Lanes;
        }
    }

    public Instruction Instruction { get; }

    /// <summary>What gives the flags that it sets beside its result, if those are no test of a predicate.</summary>
    public Wiring? FlagsTwin =>
        Form.Row.FlagsRow is { } row
            ? field ??= new(new(row.Forms[0], Instruction.Encoding), VectorLength) { IsTwin = true }
            : null;

    public bool IsTwin { get; private init; }

    public int VectorLength { get; }

    /// <inheritdoc cref="FloatDataflow.Reads"/>
    public (int Slot, FloatFormat Format)[] FloatReads => field ??= [.. FloatDataflow.Reads(Instruction)];

    public Form Form => Instruction.Form;

    public Arithmetic Arithmetic => Form.Arithmetic;

    public LaneGroup Destination { get; }

    /// <summary>The size that results are computed at, which the destination's lanes may extend.</summary>
    public int ResultBytes => Form.Shape.ExtendsResult ? Form.LastRegister.LaneBytes : Destination.LaneBytes;

    /// <summary>How many lanes of the size that its text says are filled by one conversion's result.</summary>
    public int LanesFilled =>
        Arithmetic.Float is null ? 1 : Math.Max(1, Destination.LaneBytes / Math.Max(1, Form.Destination.LaneBytes));

    /// <summary>How many destination lanes are computed.</summary>
    public int Elements { get; }

    /// <summary>The operation's inputs, then the addend of an accumulating instruction.</summary>
    public WiredInput[] Inputs { get; }

    /// <summary>The positions of the inputs that are lanes of registers.</summary>
    public IEnumerable<int> RegisterInputs =>
        Enumerable.Range(0, Inputs.Length).Where(input => Inputs[input].Lanes is not null);

    /// <summary>How many lanes of each input one element combines.</summary>
    public int Terms { get; }

    /// <summary>The terms of all the inputs together.</summary>
    public int TermCount => (Form.Shape.Inputs.Length * (Terms - 1)) + Inputs.Length;

    /// <summary>Each element takes one value from each input, and always from the same place.</summary>
    public bool IsLaneByLane => Form.Shape.Terms == InstructionSet.Terms.One && !Form.Picks;

    /// <summary>The predicate that makes lanes active. One that only steers is not.</summary>
    public RegisterName? Governing { get; }

    /// <summary>The predicate picks the lanes that a reduction takes in, and not those that are written.</summary>
    public bool GovernsTerms => Form.Shape.GovernsTerms;

    /// <summary>What inactive lanes take; null for zero.</summary>
    public LaneGroup? Inactive { get; }

    /// <summary>Lanes that are not computed stay as they were, rather than being cleared.</summary>
    public bool KeepsLanes { get; }

    /// <summary>The slot of the first source, whose sign a sign-neutral instruction takes.</summary>
    public int? SignSource { get; }

    /// <summary>
    /// Without such a source, lanes have their declared sign, or are signed unless the immediate is too large.
    /// </summary>
    public bool OwnSign =>
        declaredSign
        ?? (
            Arithmetic.Operation != Operation.Move
            || Inputs[0].ConstantAt(0) <= LaneBits.Maximum(Destination.LaneBits, signed: true)
        );

    /// <summary>How many lanes a lookup's index can pick from.</summary>
    public int TableLanes =>
        Form.Shape.InSegments ? Elements * Router.SegmentBytes * 8 / VectorLength : Inputs[1].Lanes!.Lanes;

    /// <summary>The lane of the table that an index of 0 picks.</summary>
    public int FirstTableLane(int element) => Form.Shape.InSegments ? element - (element % TableLanes) : 0;

    public int TermsOf(int input) => input < Form.Shape.Inputs.Length ? Terms : 1;

    public int DestinationLane(int element) =>
        Form.Shape.Placement switch
        {
            Placement.All => element,
            Placement.Half => Form.IsUpperHalf ? element + Elements : element,
            Placement.Bottom or Placement.Even => 2 * element,
            Placement.Top => (2 * element) + 1,
            Placement.Element => Form.Destination.IndexIn(Instruction.Encoding),
        };

    /// <summary>The predicate's lane for an element, or for one of a reduction's terms.</summary>
    public LaneAddress GoverningLane(int element, int term = 0) =>
        new(Governing!.Value, (term * Elements) + element - (element % Form.Destination.Parts));

    /// <summary>The lane that is read, or null for one outside the vector, which reads as zero.</summary>
    public LaneAddress? Source(int input, int element, int term = 0)
    {
        var wired = Inputs[input];
        int lane = router.SourceLane(wired, element, term);
        return lane >= 0 && lane < wired.Lanes!.Lanes ? wired.Lanes[lane] : null;
    }

    /// <summary>Whether the input is a table, any lane of which an element may read.</summary>
    public bool IsTable(int input) => input == 1 && Form.IsLookup;

    /// <summary>Some operations give pairs of lanes, and a rotation decides which products are subtracted.</summary>
    public Arithmetic ArithmeticAt(int element)
    {
        var facts = Arithmetic.Operation.Facts();
        bool isEven = element % 2 == 0;
        if (facts.InOddLanes is { } odd)
        {
            return isEven ? Arithmetic : Arithmetic with { Operation = odd };
        }

        if (facts.WhenTurned is { } turned)
        {
            return quarterTurns is 1 or 2 ? Arithmetic with { Operation = turned } : Arithmetic;
        }

        return Rotated(isReal: isEven);
    }

    public bool ResultSigned(bool neutralSign) =>
        Destination.LaneBits > 1 && (Arithmetic.ResultSigned() ?? neutralSign);

    /// <summary>How its results are shown, given the type of its first source.</summary>
    public ElementType ResultType(ElementType neutral)
    {
        if (FloatDataflow.ResultFormat(Form) is { } format)
        {
            return format.Type;
        }

        bool staysFloat = neutral.IsFloat() && FloatDataflow.KeepsNumbers(Form);
        return staysFloat ? neutral : ElementTypes.Of(1, ResultSigned(neutral.ReadsSigned()));
    }

    /// <summary>The type of a sign-neutral instruction's lanes, given those of the registers.</summary>
    public ElementType NeutralType(Func<int, ElementType> typeOf)
    {
        var first = SignSource is { } source ? typeOf(source) : ElementTypes.Of(1, OwnSign);
        bool isPickedFrom = Arithmetic.Operation == Operation.BitSelect && Inputs[1].Lanes is not null;
        var picked = isPickedFrom ? typeOf(Inputs[1].Lanes!.Registers[0].Slot) : first;
        return picked.IsFloat() ? picked : first;
    }

    public LaneFunction Function(int element, bool neutralSign, FloatControl control = default)
    {
        var first = Inputs[0];
        int resultBits = Form.Shape.ExtendsResult ? 8 * ResultBytes : Destination.LaneBits;
        int sourceBits = first.Lanes?.LaneBits ?? resultBits;
        bool sourceSigned = first.Signed ?? neutralSign;
        var arithmetic = ArithmeticAt(element);
        return new(arithmetic, sourceBits, resultBits, sourceSigned, ResultSigned(neutralSign))
        {
            Float = arithmetic.Float is { } own ? FloatFunctionOf(own, control) : null,
        };
    }

    private FloatFunction FloatFunctionOf(FloatArithmetic own, FloatControl control) =>
        new(own, Inputs[RegisterInputs.First()].Lanes!.LaneBytes, Form.Destination.LaneBytes)
        {
            Control = control,
            Reduces = Form.Shape.Terms != InstructionSet.Terms.One && !Arithmetic.Accumulates,
        };

    private Arithmetic Rotated(bool isReal)
    {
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

        if (Arithmetic.Float is { } own)
        {
            return own with { NegatesSecond = true };
        }

        return Arithmetic.Accumulates ? Arithmetic.Subtracted() : Arithmetic with { Operation = Operation.Subtract };
    }

    private int CountElements() =>
        Form.Shape.Placement switch
        {
            Placement.All => Destination.Lanes,
            Placement.Half => Form.IsUpperHalf ? Destination.Lanes / 2 : Destination.Lanes,
            Placement.Bottom or Placement.Even or Placement.Top => Destination.Lanes / 2,
            Placement.Element => 1,
        };

    private int CountTerms() =>
        Form.Shape.Terms switch
        {
            InstructionSet.Terms.One => 1,
            InstructionSet.Terms.Pair => 2,
            InstructionSet.Terms.SizeRatio => Destination.LaneBytes / Inputs[0].Lanes!.LaneBytes,
            InstructionSet.Terms.MatrixRow => 8 / Inputs[0].Lanes!.LaneBytes,
            InstructionSet.Terms.Segment => Router.SegmentBytes / Form.LaneBytes,
            InstructionSet.Terms.AllLanes or InstructionSet.Terms.AllSegments => Inputs[0].Lanes!.Lanes / Elements,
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
}
