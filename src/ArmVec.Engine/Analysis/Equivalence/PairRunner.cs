using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Runs both sides on one case at a time. It is for one thread.</summary>
internal sealed class PairRunner(SequencePair pair) : ICaseSearch
{
    private const int CasesBetweenChecks = 16;

    private readonly StraightRunner[] runners = Array.ConvertAll(pair.Both, sequence => new StraightRunner(
        sequence.Steps,
        pair.Space.VectorLength
    ));

    public PairOutcome Run(byte[]?[] values)
    {
        var memory = pair.Inputs.MemoryOf(pair.AsCounted(values));
        var files = new RegisterFile[runners.Length];
        foreach (var (side, runner) in runners.Index())
        {
            files[side] = pair.Inputs.ToFile(side, values);
            runner.Run(files[side], memory.Of(side));
        }

        return new(pair, files, memory);
    }

    public Findings Run(SampledCases samples, long cases, SearchEffort effort)
    {
        var scratch = pair.Space.NewCase();
        var found = default(Findings);
        for (long number = 0; number < cases; number++)
        {
            var outcome = Run(samples.Case(number, scratch));
            ulong distance = outcome.Distance;
            bool qcDiffers = outcome.After[0].QC != outcome.After[1].QC;
            found += distance == 0 ? new Findings(1, 0, 0, null, qcDiffers) : new(1, 1, distance, number, qcDiffers);
            if (number % CasesBetweenChecks == 0)
            {
                effort.Progress?.Invoke((double)number / cases);
                if (effort.Deadline?.Remaining <= TimeSpan.Zero)
                {
                    break;
                }
            }
        }

        return found;
    }
}
