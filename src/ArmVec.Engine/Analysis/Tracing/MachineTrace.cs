using ArmVec.Emulation;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>The trace of code with loads, stores and branches. Steps are numbered as they ran.</summary>
internal static class MachineTrace
{
    public static IEnumerable<TraceRow> Of(GuestCall call)
    {
        using var run = new WatchedRun(call);
        while (run.Processor.Upcoming() is { } step)
        {
            var inputs = run.InputsOf(step);
            string scalars = inputs is null ? ScalarInputs(run, step) : "";
            run.Execute(step);
            var rows = inputs is null ? Written(run, step, scalars) : TraceRow.Of(run.Explain(step, inputs));
            foreach (var row in rows)
            {
                yield return row;
            }
        }
    }

    private static string ScalarInputs(WatchedRun run, CompiledStep step)
    {
        var views = step.Instruction?.ReadViews.Where(view => view.Slot >= Slot.FirstGeneral).Distinct() ?? [];
        return string.Join(", ", views.Select(view => Invariant($"{view} = {run.Read(view).Number(0)}")));
    }

    private static IEnumerable<TraceRow> Written(WatchedRun run, CompiledStep step, string inputs)
    {
        int number = (int)Math.Min(run.Processor.Steps, int.MaxValue);
        foreach (var content in run.WritesOf(step).Select(run.Read))
        {
            for (int lane = 0; lane < content.LaneCount; lane++)
            {
                yield return new(number, step.Instruction!, content, lane, inputs);
            }
        }
    }
}
