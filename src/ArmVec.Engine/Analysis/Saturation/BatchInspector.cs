using System.Runtime.CompilerServices;

namespace ArmVec.Analysis;

/// <summary>
/// Looks at a batch's operands block by block. The exact arithmetic is far too slow for every lane, so it is asked only
/// about the corners of a block's inputs, and about its lanes where a corner would need more bits than any value so far.
/// </summary>
internal sealed class BatchInspector(BatchPlan plan, StepStatistics?[] steps, Action<TraceRow>? detail)
{
    public void Inspect(Workspace workspace, long firstPass, int passes, TailMask? tail)
    {
        foreach (var tally in plan.Tallies.Where(tally => tally.Kernel is not null))
        {
            var statistics = steps[tally.Step.Index]!;
            var block = new Block(workspace, tally, passes, tail, plan.NeutralSigns[tally.Step.Index]);
            Extent[] inputs =
            [
                .. Enumerable
                    .Range(0, tally.Wiring.Inputs.Length)
                    .Select(input => block.ExtentOf(input, statistics.IsCount(input))),
            ];
            if (inputs[0].IsEmpty)
            {
                continue;
            }

            for (int i = 0; i < inputs.Length; i++)
            {
                statistics.AddInput(i, inputs[i].Minimum);
                statistics.AddInput(i, inputs[i].Maximum);
            }

            if (tally.Wiring.Arithmetic.Saturates)
            {
                AddOutputs(block, inputs, statistics);
            }

            for (int lane = 0; detail is not null && lane < block.Lanes; lane++)
            {
                if ((tally.IsHigh(workspace, lane) || tally.IsLow(workspace, lane)) && block.Counts(lane))
                {
                    detail(new(tally.Step, block.Result(lane), pass: firstPass + (lane / tally.Elements.Length)));
                }
            }
        }
    }

    private static void AddOutputs(Block block, Extent[] inputs, StepStatistics statistics)
    {
        var corners = Enumerable
            .Range(0, 1 << inputs.Length)
            .Select(corner =>
                block.Function.Evaluate([
                    .. inputs.Select((input, i) => ((corner >> i) & 1) == 0 ? input.Minimum : input.Maximum),
                ])
            )
            .ToList();
        if (inputs.Count(input => input.Varies) <= 1)
        {
            corners.ForEach(statistics.AddOutput);
            return;
        }

        var values = new BigInteger[inputs.Length];
        for (int lane = 0; lane < block.Lanes && (lane % 64 != 0 || corners.Exists(statistics.WouldWiden)); lane++)
        {
            if (block.Counts(lane))
            {
                block.Read(lane, values);
                statistics.AddOutput(block.Function.Evaluate(values));
            }
        }
    }

    private sealed class Block(Workspace workspace, Tally tally, int passes, TailMask? tail, bool neutralSign)
    {
        public int Lanes { get; } = passes * tally.Elements.Length;

        public LaneFunction Function { get; } = tally.Wiring.Function(tally.Elements[0], neutralSign);

        public bool Counts(int lane) => tally.IsActive(workspace, lane) && tail?.Counts(tally, lane) != false;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Extent ExtentOf(int input, bool isCount)
        {
            var buffer = tally.Kernel!.Inputs[input];
            var bytes = Bytes(buffer);
            var (bits, signed) = Reading(input);
            bits = isCount && Function.Arithmetic.Operation == Operation.ShiftByLowByte ? 8 : bits;

            // Flipping the top bit of a signed lane lets unsigned comparisons order it.
            ulong flip = signed ? 1UL << (bits - 1) : 0,
                mask = LaneBits.Mask(bits),
                least = ulong.MaxValue,
                most = 0;
            bool all = tally.Active is null && tail is null;
            int stored = bytes.Length / tally.LaneBytes;
            for (int lane = 0; lane < (all ? Math.Min(stored, Lanes) : Lanes); lane++)
            {
                if (all || Counts(lane))
                {
                    ulong value =
                        (LaneBits.Read(bytes, tally.LaneBytes, lane < stored ? lane : lane % stored) & mask) ^ flip;
                    (least, most) = (Math.Min(least, value), Math.Max(most, value));
                }
            }

            BigInteger Number(ulong value) => LaneBits.Number(value ^ flip, bits, signed);
            return least > most ? default : new(Number(least), Number(most), HasValues: true);
        }

        public void Read(int lane, BigInteger[] values)
        {
            for (int input = 0; input < values.Length; input++)
            {
                var bytes = Bytes(tally.Kernel!.Inputs[input]);
                var (bits, signed) = Reading(input);
                values[input] = LaneBits.Number(
                    LaneBits.Read(bytes, tally.LaneBytes, lane % (bytes.Length / tally.LaneBytes)),
                    bits,
                    signed
                );
            }
        }

        public LaneResult Result(int lane)
        {
            var wiring = tally.Wiring;
            int element = tally.Elements[lane % tally.Elements.Length];
            var values = new BigInteger[wiring.Inputs.Length];
            Read(lane, values);
            LaneInput[] inputs =
            [
                .. values.Select(
                    (value, i) =>
                        new LaneInput(i, wiring.Inputs[i].Lanes is null ? null : wiring.Source(i, element), value)
                ),
            ];
            return new(
                wiring,
                wiring.Destination[wiring.DestinationLane(element)],
                element,
                Function,
                inputs,
                Function.Evaluate(values)
            );
        }

        private Span<byte> Bytes(PlanBuffer buffer) => workspace.Passes(buffer, buffer.Constant is null ? passes : 1);

        private (int Bits, bool Signed) Reading(int input) =>
            tally.Wiring.Inputs[input] is var wired && wired.Lanes is null
                ? (tally.LaneBytes * 8, wired.ConstantAt(0) < 0)
                : (wired.Lanes.LaneBits, wired.Signed ?? neutralSign);
    }
}
