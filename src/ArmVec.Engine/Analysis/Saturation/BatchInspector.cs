using ArmVec.Execution;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// Looks at a batch's operands block by block. The exact arithmetic is far too slow for every lane, so it is asked only
/// about the corners of a block's inputs, and about its lanes where a corner would need more bits than any value so
/// far.
/// </summary>
internal sealed class BatchInspector(BatchPlan plan, StepStatistics?[] steps, Action<TraceRow>? detail)
{
    private const int LanesPerCornerCheck = 64;

    public void Inspect(Workspace workspace, long firstPass, int passes, TailMask? tail)
    {
        foreach (var tally in plan.Tallies.Where(tally => tally.Kernel is not null))
        {
            var block = new OperandBlock(
                workspace,
                tally,
                passes,
                tail,
                plan.NeutralSigns[tally.Step.Index],
                plan.Constants.Control
            );
            if (tally.Kernel is not FloatNode)
            {
                AddExtremes(block, steps[tally.Step.Index]!);
            }

            for (int lane = 0; detail is not null && lane < block.Lanes; lane++)
            {
                if (tally.IsSaturated(workspace, lane) && block.Counts(lane))
                {
                    long pass = firstPass + (lane / tally.Elements.Length);
                    detail(new(tally.Step, block.Result(lane), pass));
                }
            }
        }
    }

    private static void AddExtremes(OperandBlock block, StepStatistics statistics)
    {
        Extent[] inputs =
        [
            .. statistics.Inputs.Select((_, input) => block.ExtentOf(input, statistics.IsLowByteCount(input))),
        ];
        if (inputs[0].IsEmpty)
        {
            return;
        }

        foreach (var (input, extent) in inputs.Index())
        {
            statistics.AddInput(input, extent.Minimum);
            statistics.AddInput(input, extent.Maximum);
        }

        if (statistics.Wiring.Arithmetic.Saturates)
        {
            AddOutputs(block, inputs, statistics);
        }
    }

    private static void AddOutputs(OperandBlock block, Extent[] inputs, StepStatistics statistics)
    {
        BigInteger[] Corner(int number) =>
            [.. inputs.Select((input, i) => ((number >> i) & 1) == 0 ? input.Minimum : input.Maximum)];

        var corners = Enumerable
            .Range(0, 1 << inputs.Length)
            .Select(number => block.Function.Evaluate(Corner(number)))
            .ToList();
        if (inputs.Count(input => input.Varies) <= 1)
        {
            corners.ForEach(statistics.AddOutput);
            return;
        }

        var values = new BigInteger[inputs.Length];
        for (int lane = 0; lane < block.Lanes; lane++)
        {
            if (lane % LanesPerCornerCheck == 0 && !corners.Exists(statistics.WouldWiden))
            {
                return;
            }

            if (block.Counts(lane))
            {
                block.Read(lane, values);
                statistics.AddOutput(block.Function.Evaluate(values));
            }
        }
    }
}
