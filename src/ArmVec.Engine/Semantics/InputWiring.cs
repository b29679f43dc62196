using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>Finds the registers and constants behind the inputs that a shape names.</summary>
internal readonly struct InputWiring(Instruction instruction, int vectorLength)
{
    private readonly Form form = instruction.Form;
    private readonly uint word = instruction.Encoding;

    private int LanesPerVector => vectorLength / 8 / form.LaneBytes;

    /// <summary>The operation's inputs, then the addend of an accumulating instruction.</summary>
    public WiredInput[] All()
    {
        var shape = form.Shape;
        var arithmetic = form.Arithmetic;
        var inputs = new WiredInput[shape.Inputs.Length];
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = Wire(shape.Inputs[i], arithmetic.InputSigned(i));
        }

        return arithmetic.Accumulates ? [.. inputs, Wire(shape.Addend, arithmetic.ResultSigned())] : inputs;
    }

    public WiredInput Wire(Input input, bool? signed)
    {
        if (input.Derivation != Derivation.None)
        {
            return new(null, default, 0, null, Signed: false) { Derived = Derive(input) };
        }

        var operand = form.FindSource(input.Operands[0]);
        if (operand is not RegisterOperand first)
        {
            return new(null, default, 0, ConstantOf(input, operand), signed);
        }

        var registers = first.Views(word);
        if (input.Operands.Length > 1)
        {
            registers = [.. registers, .. Source(input.Operands[1]).Views(word)];
        }

        bool? laneSign = first.Kind == OperandKind.Predicate ? false : signed;
        return new(new(registers, vectorLength), input.Route, first.IndexIn(word), null, laneSign)
        {
            Parts = first.Parts,
        };
    }

    private RegisterOperand Source(char letter) => (RegisterOperand)form.FindSource(letter)!;

    private DerivedInput Derive(Input input)
    {
        var sources = new LaneGroup[input.Operands.Length];
        for (int i = 0; i < sources.Length; i++)
        {
            var operand = Source(input.Operands[i]);
            sources[i] = new(operand.Views(word, Dataflow.DefaultLaneBytes(form, operand)), vectorLength);
        }

        var indexed = form.Operands.OfType<RegisterOperand>().FirstOrDefault(operand => operand.Signature.Indexed);
        return new(input.Derivation, sources, form.LaneBytes, vectorLength / 8)
        {
            Index = indexed?.Index.Read(word) ?? 0,
            Vectors = form.Find('l') is ImmediateOperand vectors ? (int)vectors.Value(word) : 1,
            Signed = form.Arithmetic.Sign == Sign.Signed,
        };
    }

    /// <summary>Null for the element's own number.</summary>
    private Int128? ConstantOf(Input input, Operand? operand) =>
        operand switch
        {
            PatternImmediate pattern => pattern.TrueLanes(word, LanesPerVector),
            LaneCountImmediate count => count.Count(word, LanesPerVector),
            ImmediateOperand number => number.Value(word),
            _ when input.Operands == Input.LaneNumber => null,
            _ => int.Parse(input.Operands, CultureInfo.InvariantCulture),
        };
}
