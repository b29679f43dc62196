using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>An instruction in its place.</summary>
/// <param name="number">Its position, from 1.</param>
/// <param name="instruction">The instruction.</param>
internal sealed class Step(int number, Instruction instruction)
{
    private readonly Wiring?[] wirings = new Wiring?[VectorLengths.Count];

    public int Number => number;

    /// <summary>Its position, from 0.</summary>
    public int Index => number - 1;

    public Instruction Instruction => instruction;

    /// <summary>Where it stands in the source.</summary>
    public SourcePlace Place { get; init; }

    /// <summary>Where it lies in memory; 0 in straight vector code, which has no addresses.</summary>
    public ulong Address { get; init; }

    /// <summary>Null unless it stands for code with variables.</summary>
    public StepNames? Names { get; init; }

    /// <summary>The code that was passed over just before it.</summary>
    public ForeignCode[] Skipped { get; init; } = [];

    /// <summary>The skipped loads just before it, for which given values stand in.</summary>
    public LoadedRegister[] Reloads { get; set; } = [];

    /// <summary>Null for a vector instruction.</summary>
    public GeneralWord? General => instruction.General;

    /// <inheritdoc cref="Instruction.Form"/>
    public Form Form => instruction.Form;

    /// <summary>It is a vector instruction that computes lanes, and so has a wiring.</summary>
    public bool HasLanes => General is null && !Form.IsModeSwitch;

    public bool Stores => General?.Row.Effect is MemoryEffect { IsLoad: false };

    public bool LoadsFromStack =>
        General is { Row.Effect: MemoryEffect { IsLoad: true } } word && word.General('n') == RegisterName.StackPointer;

    public bool Saturates => HasLanes && Form.CanClamp;

    public bool SetsQC => HasLanes && Form.SetsQC;

    public bool ComputesFloats => HasLanes && Form.Arithmetic.Float is not null;

    /// <inheritdoc cref="Dataflow.IsSizeless"/>
    public bool IsSizeless => General is { } word ? GeneralDataflow.IsSizeless(word) : Dataflow.IsSizeless(Form);

    /// <summary>What it is there to write; nothing for a store, a branch or a change of mode.</summary>
    public RegisterName[] Destination
    {
        get
        {
            if (General is { } word)
            {
                return GeneralDataflow.Destination(word);
            }

            return Dataflow.Writes(instruction).Length == 0 ? [] : Form.Destination.Registers(instruction.Encoding);
        }
    }

    public Wiring WiringAt(int vectorLength) =>
        wirings[VectorLengths.IndexOf(vectorLength)] ??= new(instruction, vectorLength, Names?.Signed);

    /// <summary>
    /// How a scalar, memory or branch step reads and leaves numbers, given each slot's sign before it.
    /// </summary>
    public bool GeneralSign(Predicate<int> isSigned)
    {
        var word = General!.Value;
        bool? ofSource = GeneralDataflow.SignSource(word) is { } source ? isSigned(source) : null;
        return GeneralDataflow.SignOf(word) ?? Names?.Signed ?? ofSource ?? true;
    }

    /// <summary>An error whose message goes on from the name of the instruction, with this step before it.</summary>
    public ArmVecException Placed(ArmVecException error) =>
        new(error.Id, $"{Prose.Capitalise(ToString())}, {error.Message}");

    public override string ToString()
    {
        bool isObvious = !Place.IsNested && (Place.Line <= 1 || Place.Line == number);
        string where = isObvious ? "" : $" ({Place})";
        return $"step {number}{where}, '{instruction}'";
    }
}
