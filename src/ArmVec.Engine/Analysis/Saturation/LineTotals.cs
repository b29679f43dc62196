using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>An instruction that ran. Only one that can saturate has statistics.</summary>
internal sealed record ListedLine(
    int Number,
    string Location,
    string Text,
    string[] Labels,
    StepStatistics? Statistics,
    long Executions = 0
)
{
    /// <summary>The first call in which it saturated.</summary>
    public FinishedCall? FirstClipped { get; init; }
}

/// <summary>Sums saturation by line over any number of calls.</summary>
internal sealed class LineTotals
{
    /// <summary>
    /// Exact arithmetic is slow, so past this many lanes of one instruction only its runs that saturate are gone over.
    /// </summary>
    private const int MostLanesInFull = 1 << 17;

    private readonly Dictionary<(int Number, string Location, string Text), ListedLine> lines = [];

    public IEnumerable<SaturationRow> Rows
    {
        get
        {
            var listing = lines.Values.OrderBy(line => line.Number).ToList();
            return listing
                .Where(line => line.Statistics is not null)
                .Select(line => new LineSaturationRow(line, listing));
        }
    }

    public void Add(FinishedCall call, Progress? progress)
    {
        var image = call.Call.Image;
        var labels = image.Labels();
        var inspected = new Dictionary<ulong, (StepStatistics Statistics, bool InFull)>();
        var cleared = ClearedInCall.Count(call);
        foreach (var reached in call.Reached)
        {
            var key = (
                Number: StepCompiler.NumberOf(reached.Address),
                Location: image.LocationOf(reached.Address),
                reached.Instruction.Text
            );
            var line = lines.GetValueOrDefault(key)
                ?? new(
                    key.Number,
                    key.Location,
                    key.Text,
                    [.. labels[(long)reached.Address]],
                    Start(reached, call.Call)
                );
            lines[key] = line with
            {
                Executions = line.Executions + reached.Executions,
                FirstClipped = line.FirstClipped ?? (reached.Counts.Saturated > 0 ? call : null),
            };
            if (line.Statistics is not { } statistics)
            {
                continue;
            }

            bool inFull = reached.Counts.Lanes <= MostLanesInFull;
            long withoutData = reached.Executions * cleared[reached.Address];
            statistics.Counts += reached.Counts with { Lanes = reached.Counts.Lanes - withoutData };
            statistics.IsIncomplete |= !inFull;
            if (inFull || reached.Counts.Saturated > 0)
            {
                inspected.Add(reached.Address, (statistics, inFull));
            }
        }

        Inspect(call.Call, inspected, progress);
    }

    private static StepStatistics? Start(ReachedInstruction reached, GuestCall call)
    {
        if (!reached.CanSaturate)
        {
            return null;
        }

        var step = new Step(StepCompiler.NumberOf(reached.Address), reached.Instruction)
        {
            Names = call.NamesAt(reached.Address),
        };
        var wiring = step.WiringAt(Math.Max(call.Settings.VectorLength, call.Settings.StreamingVectorLength));
        return new(step, wiring, wiring.Function(0, true)) { HasEveryClampedLane = true };
    }

    private static void Inspect(
        GuestCall call,
        Dictionary<ulong, (StepStatistics Statistics, bool InFull)> inspected,
        Progress? progress
    )
    {
        using var run = new WatchedRun(call);
        while (inspected.Count > 0 && run.Processor.Upcoming(progress) is { } step)
        {
            var inputs = inspected.TryGetValue(step.Address, out var wanted) ? run.InputsOf(step) : null;
            long saturatedBefore = step.Vector?.Counts.Saturated ?? 0;
            run.Processor.Execute(step);
            if (inputs is not null && (wanted.InFull || step.Vector!.Counts.Saturated > saturatedBefore))
            {
                Add(wanted.Statistics, run.Explain(step, inputs).Lanes);
            }
        }
    }

    private static void Add(StepStatistics statistics, LaneResult[] lanes)
    {
        foreach (var lane in lanes.Where(lane => lane.IsComputed))
        {
            statistics.AddOutput(lane.Output);
            statistics.AddInputs(lane, _ => true);
        }
    }
}
