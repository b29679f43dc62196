using ArmVec.Emulation;
using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>Finds the lanes of a call that were clamped. Only the runs that have any are gone over exactly.</summary>
internal static class ClippedLanes
{
    /// <param name="call">The call.</param>
    /// <param name="mostEach">How many are wanted of each instruction.</param>
    /// <param name="progress">Lets the caller stop.</param>
    public static IEnumerable<SourcedTraceRow> Of(FinishedCall call, long mostEach, Progress? progress)
    {
        var wanted = call
            .Reached.Where(line => line.Counts.Saturated > 0)
            .ToDictionary(line => line.Address, line => Math.Min(mostEach, line.Counts.Saturated));
        using var run = new SourcedRun(call, followsSources: true);
        while (wanted.Count > 0 && run.Processor.Upcoming(progress) is { } step)
        {
            var inputs = step.Vector is not null && wanted.ContainsKey(step.Address) ? run.Run.InputsOf(step) : null;
            long before = inputs is null ? 0 : step.Vector!.Counts.Saturated;
            run.Execute(step);
            if (inputs is null || step.Vector!.Counts.Saturated == before)
            {
                continue;
            }

            string location = call.Call.Image.LocationOf(step.Address);
            foreach (var lane in run.Run.Explain(step, inputs).Lanes.Where(lane => lane.Output.IsSaturated))
            {
                yield return new(
                    new(step.Vector.Step, lane),
                    location,
                    run.Processor.ExecutionsOf(step),
                    run.SourcesOf(lane.Lane)
                );
                if (--wanted[step.Address] == 0)
                {
                    wanted.Remove(step.Address);
                    break;
                }
            }
        }
    }
}
