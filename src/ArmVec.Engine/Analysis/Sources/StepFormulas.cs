using ArmVec.Emulation;
using ArmVec.InstructionSet;

namespace ArmVec.Analysis;

/// <summary>
/// The formulas of one instruction, one for each set of constant operands that it has been asked about.
/// </summary>
internal sealed class StepFormulas
{
    private const int MostKept = 256;

    private readonly CompiledStep step;
    private readonly int vectorLength;
    private readonly int[] starts;
    private readonly Dictionary<string, StepFormula> known = [];

    public StepFormulas(CompiledStep step, Cpu cpu)
    {
        this.step = step;
        vectorLength = cpu.VectorLength;
        starts = new int[step.Reads.Length + 1];
        foreach (var (operand, slot) in step.Reads.Index())
        {
            starts[operand + 1] = starts[operand] + cpu.BytesOf(slot).Length;
        }
    }

    /// <summary>The registers that the instruction is about to read, end to end.</summary>
    public byte[] Capture(Cpu cpu)
    {
        byte[] values = new byte[starts[^1]];
        for (int operand = 0; operand < step.Reads.Length; operand++)
        {
            cpu.BytesOf(step.Reads[operand]).CopyTo(values.AsSpan(starts[operand]));
        }

        return values;
    }

    public int OperandOf(int slot) => Array.IndexOf(step.Reads, slot);

    public Span<byte> ValueOf(int slot, byte[] values) =>
        values.AsSpan(starts[OperandOf(slot)]..starts[OperandOf(slot) + 1]);

    public StepFormula For(IMaker?[] operands, byte[] values)
    {
        // An address differs from run to run, and picks no bits.
        bool transfers = step.Instruction!.General?.Row.Effect is MemoryEffect;
        byte[]? Constant(int slot)
        {
            if (OperandOf(slot) < 0)
            {
                return [];
            }

            return transfers || operands[OperandOf(slot)] is not null ? null : ValueOf(slot, values).ToArray();
        }

        string key = string.Join(' ', step.Reads.Select(slot => Convert.ToBase64String(Constant(slot) ?? [])));
        lock (known)
        {
            if (known.Count == MostKept)
            {
                known.Clear();
            }

            if (!known.TryGetValue(key, out var formula))
            {
                formula = new(step, vectorLength, Constant);
                known[key] = formula;
            }

            return formula;
        }
    }
}
