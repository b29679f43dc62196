using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Runs straight code on one set of registers at a time: each stretch of vector steps as a plan, and every other step
/// by its meaning. It is for one thread.
/// </summary>
internal sealed class StraightRunner
{
    private readonly List<(Step First, VectorRunner? Stretch)> parts = [];

    public StraightRunner(Step[] steps, int vectorLength)
    {
        var rest = steps.AsSpan();
        while (!rest.IsEmpty)
        {
            int length = 0;
            while (length < rest.Length && rest[length].General is null)
            {
                length++;
            }

            parts.Add((rest[0], length == 0 ? null : new(rest[..length].ToArray(), vectorLength)));
            rest = rest[Math.Max(1, length)..];
        }
    }

    /// <summary>Changes the registers into those that the code leaves.</summary>
    public void Run(RegisterFile file, IMemory<Number> memory)
    {
        var machine = new ExactMachine(file, memory);
        foreach (var (first, stretch) in parts)
        {
            if (stretch is null)
            {
                GeneralResult.Of(first, machine);
                continue;
            }

            stretch.Execute(file);
            file.Status |= stretch.Status;
            Array.ForEach(stretch.Results(stretch.Written, file), file.Write);
        }
    }
}
