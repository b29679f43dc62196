using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>An instruction in its place.</summary>
/// <param name="number">Its position, from 1.</param>
/// <param name="instruction">The instruction.</param>
/// <param name="place">Where it stands in the source.</param>
/// <param name="skipped">The code that was passed over just before it.</param>
internal sealed class Step(int number, Instruction instruction, SourcePlace place, ForeignCode[] skipped)
{
    private readonly Wiring?[] wirings = new Wiring?[VectorLengths.Count];

    public int Number => number;

    /// <summary>Its position, from 0.</summary>
    public int Index => number - 1;

    public Instruction Instruction => instruction;

    public ForeignCode[] Skipped => skipped;

    public Form Form => instruction.Form;

    public SourcePlace Place => place;

    /// <summary>The skipped loads just before it, for which given values stand in.</summary>
    public LoadedRegister[] Reloads { get; set; } = [];

    public Wiring WiringAt(int vectorLength) =>
        wirings[VectorLengths.IndexOf(vectorLength)] ??= new(instruction, vectorLength);

    public override string ToString()
    {
        bool isObvious = !place.IsNested && (place.Line <= 1 || place.Line == number);
        string where = isObvious ? "" : $" ({place})";
        return $"step {number}{where}, '{instruction}'";
    }
}
