using System.Runtime.CompilerServices;

namespace ArmVec.Execution;

/// <summary>Sees a block's values after it has run. <paramref name="tail"/> is set for a last, partly filled pass.</summary>
internal delegate void BlockObserver(Workspace workspace, long firstPass, int passes, TailMask? tail);

/// <summary>One thread's share of a batch: it runs chunks of passes, block by block, and counts what saturates.</summary>
internal sealed unsafe class BatchWorker(BatchPlan plan)
{
    private readonly Workspace workspace = new(plan.Plan, plan.BlockPasses);

    // Room for a chunk of each input and, last, of the output, where those are files.
    private readonly byte[]?[] staging = new byte[]?[plan.Inputs.Length + 1];

    public LaneCounts[] Counts { get; } = new LaneCounts[plan.Sequence.Steps.Length];

    public BlockObserver? Observer { get; set; }

    /// <summary>Runs full passes, a multiple of the granule, so that no loop runs past the caller's memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RunChunk(ReadOnlySpan<LaneStream> inputs, LaneStream output, long firstPass, int passes)
    {
        byte** places = stackalloc byte*[inputs.Length];
        for (int i = 0; i < inputs.Length; i++)
        {
            int stride = plan.Inputs[i].Stride;
            places[i] = inputs[i].File is null ? inputs[i].Memory + (firstPass * stride) : Stage(i, passes * stride);
            if (inputs[i].File is not null)
            {
                inputs[i].Read(firstPass * stride, new(places[i], passes * stride));
            }
        }

        int outputStride = plan.OutputBuffer.Stride;
        byte* target = output.Memory is null
            ? Stage(inputs.Length, passes * outputStride)
            : output.Memory + (firstPass * outputStride);
        for (int done = 0, block; done < passes; done += block)
        {
            block = Math.Min(plan.BlockPasses, passes - done);
            for (int i = 0; i < inputs.Length; i++)
            {
                workspace.Bind(plan.Inputs[i], places[i] + (done * plan.Inputs[i].Stride));
            }

            workspace.Bind(plan.OutputBuffer, target + (done * outputStride));
            RunBlock(firstPass + done, block);
        }

        if (output.File is not null)
        {
            output.Write(firstPass * outputStride, new(target, passes * outputStride));
        }
    }

    /// <summary>Runs the passes short of a granule, and a last partly filled one, in the workspace's own memory.</summary>
    public void RunRemainder(ReadOnlySpan<LaneStream> inputs, LaneStream output, long firstPass)
    {
        int passes = (int)(plan.FullPasses(inputs[0].Length) - firstPass);
        int stride = plan.OutputBuffer.Stride,
            laneBytes = plan.OutputType.Bytes();
        workspace.Bind(plan.OutputBuffer, null);
        if (passes > 0)
        {
            Load(inputs, firstPass, passes);
            RunBlock(firstPass, passes);
            output.Write(firstPass * stride, workspace.Passes(plan.OutputBuffer, passes));
        }

        if (plan.TailFor(inputs[0].Length) is not { } tail)
        {
            return;
        }

        Load(inputs, firstPass + passes, 1);
        workspace.Run(1);
        Observer?.Invoke(workspace, firstPass + passes, 1, tail);
        foreach (var tally in plan.Tallies)
        {
            for (int lane = 0; lane < tally.Elements.Length; lane++)
            {
                if (tail.Counts(tally, lane) && tally.IsActive(workspace, lane))
                {
                    Counts[tally.Step.Index] += new LaneCounts(
                        1,
                        tally.IsHigh(workspace, lane) ? 1 : 0,
                        tally.IsLow(workspace, lane) ? 1 : 0
                    );
                }
            }
        }

        var lanes = workspace.Pass(plan.OutputBuffer);
        for (int i = 0; i < tail.OutputLanes.Length; i++)
        {
            lanes.Slice(tail.OutputLanes[i] * laneBytes, laneBytes).CopyTo(lanes[(i * laneBytes)..]);
        }

        output.Write((firstPass + passes) * stride, lanes[..(tail.OutputLanes.Length * laneBytes)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RunBlock(long firstPass, int passes)
    {
        workspace.Run(passes);
        foreach (var tally in plan.Tallies)
        {
            Counts[tally.Step.Index] += tally.Count(workspace, passes);
        }

        Observer?.Invoke(workspace, firstPass, passes, null);
    }

    private void Load(ReadOnlySpan<LaneStream> inputs, long firstPass, int passes)
    {
        for (int i = 0; i < inputs.Length; i++)
        {
            workspace.Bind(plan.Inputs[i], null);
            var target = workspace.Passes(plan.Inputs[i], passes);
            long offset = firstPass * plan.Inputs[i].Stride;
            target.Clear();
            inputs[i]
                .Read(
                    offset,
                    target[
                        ..(int)
                            Math.Min(
                                target.Length,
                                (inputs[i].Length * BatchPlan.StoredBytes(plan.Streams[i])) - offset
                            )
                    ]
                );
        }
    }

    private byte* Stage(int index, int bytes)
    {
        if (!(staging[index]?.Length >= bytes))
        {
            staging[index] = GC.AllocateUninitializedArray<byte>(bytes, pinned: true);
        }

        return (byte*)Unsafe.AsPointer(ref staging[index]![0]);
    }
}
