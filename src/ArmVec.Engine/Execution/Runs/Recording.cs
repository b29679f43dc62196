using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>Steps that run in one mode, and the registers that they start from.</summary>
internal readonly record struct Stretch(Step[] Steps, RegisterFile Initial);

/// <summary>The inputs of one run of straight code.</summary>
internal sealed class Recording(Sequence sequence, IReadOnlyList<Stretch> stretches) : IRecording
{
    /// <summary>For a run in one mode.</summary>
    public Recording(Sequence sequence, RegisterFile initial)
        : this(sequence, [new(sequence.Steps, initial)]) { }

    public Sequence Sequence => sequence;

    public IEnumerable<(Step Step, LaneResult[] Lanes)> Replay()
    {
        foreach (var (steps, initial) in stretches)
        {
            var file = initial.Clone();
            foreach (var step in steps)
            {
                foreach (int slot in step.Reloads)
                {
                    file[slot] = initial[slot];
                }

                if (!step.Form.IsModeSwitch)
                {
                    yield return (step, ExactEvaluator.Execute(step.WiringAt(file.VectorLength), file));
                }
            }
        }
    }
}
