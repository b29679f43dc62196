using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>An instruction in its place.</summary>
/// <param name="number">Its position, from 1.</param>
/// <param name="instruction">The instruction.</param>
/// <param name="line">Its line in the source, or 0.</param>
/// <param name="skipped">The code that was passed over just before it.</param>
internal sealed class Step(int number, Instruction instruction, long line, ForeignCode[] skipped)
{
    private readonly Wiring?[] wirings = new Wiring?[VectorLengths.Count];

    public int Number => number;

    /// <summary>Its position, from 0.</summary>
    public int Index => number - 1;

    public Instruction Instruction => instruction;

    public ForeignCode[] Skipped => skipped;

    public Form Form => instruction.Form;

    /// <summary>The slots that skipped code loads just before it, which take their given values again.</summary>
    public int[] Reloads { get; set; } = [];

    public Wiring WiringAt(int vectorLength) =>
        wirings[VectorLengths.IndexOf(vectorLength)] ??= new(instruction, vectorLength);

    public override string ToString()
    {
        string place = line <= 1 || line == number ? "" : $" (line {line})";
        return $"step {number}{place}, '{instruction}'";
    }
}
