using System.Runtime.InteropServices;

namespace ArmVec.Execution;

/// <summary>Steps that run in one mode, and the registers that they start from.</summary>
internal readonly record struct Stretch(Step[] Steps, RegisterFile Initial);

/// <summary>One execution of a sequence. It keeps its inputs, so that traces and reports can go over it again exactly.</summary>
internal sealed class Run(Sequence sequence, IReadOnlyList<Stretch> stretches)
{
    public Sequence Sequence => sequence;

    public Register[] Results { get; set; } = [];

    /// <summary>Runs on a machine that has every feature and is in whichever mode each instruction needs.</summary>
    public static Run Execute(Sequence sequence, RegisterFile initial)
    {
        sequence.EnsureRunnable();
        var run = new Run(sequence, [new(sequence.Steps, initial)]);
        var runner = sequence.RentRunner(initial.VectorLength);
        runner.Execute(initial);
        run.Results = runner.Results(CollectionsMarshal.AsSpan(sequence.Usage.Outputs), initial, run);
        sequence.Return(runner);
        return run;
    }

    /// <summary>Goes over the run with the exact evaluator.</summary>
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
