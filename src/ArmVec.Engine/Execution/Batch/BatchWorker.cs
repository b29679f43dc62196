using System.Runtime.CompilerServices;

namespace ArmVec.Execution;

/// <summary>
/// Sees a block's values after it has run. <paramref name="tail"/> is set for a last, partly filled pass.
/// </summary>
internal delegate void BlockObserver(Workspace workspace, long firstPass, int passes, TailMask? tail);

/// <summary>
/// One thread's share of a batch: it runs chunks of passes, block by block, and counts what saturates.
/// </summary>
internal sealed unsafe class BatchWorker(BatchPlan plan, BatchLoops loops, BlockObserver? observer)
{
    private readonly Workspace workspace = new(loops.Plan, loops.BlockPasses);

    // Room for a chunk of each input and, last, of the output, where those are files.
    private readonly byte[]?[] staging = new byte[]?[plan.Inputs.Length + 1];

    public BatchLoops Loops => loops;

    public LaneCounts[] Counts { get; } = new LaneCounts[plan.Sequence.Steps.Length];

    public FloatExceptions Exceptions => workspace.Exceptions;

    public void Clear()
    {
        Counts.AsSpan().Clear();
        workspace.Exceptions = FloatExceptions.None;
    }

    /// <summary>Runs full passes, a multiple of the granule, so that no loop runs past the caller's memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RunChunk(ReadOnlySpan<LaneStream> inputs, LaneStream output, long firstPass, int passes)
    {
        byte** places = stackalloc byte*[inputs.Length];
        for (int i = 0; i < inputs.Length; i++)
        {
            int stride = plan.Inputs[i].Stride;
            if (inputs[i].File is null)
            {
                places[i] = inputs[i].Memory + (firstPass * stride);
            }
            else
            {
                places[i] = Stage(i, passes * stride);
                inputs[i].Read(firstPass * stride, new(places[i], passes * stride));
            }
        }

        int outputStride = plan.OutputBuffer.Stride;
        byte* target = output.Memory is null
            ? Stage(inputs.Length, passes * outputStride)
            : output.Memory + (firstPass * outputStride);
        for (int done = 0; done < passes; done += loops.BlockPasses)
        {
            for (int i = 0; i < inputs.Length; i++)
            {
                workspace.Bind(plan.Inputs[i], places[i] + (done * plan.Inputs[i].Stride));
            }

            workspace.Bind(plan.OutputBuffer, target + (done * outputStride));
            RunBlock(firstPass + done, Math.Min(loops.BlockPasses, passes - done));
        }

        if (output.File is not null)
        {
            output.Write(firstPass * outputStride, new(target, passes * outputStride));
        }
    }

    /// <summary>
    /// Runs the passes short of a granule, and a last partly filled one, in the workspace's own memory.
    /// </summary>
    public void RunRemainder(ReadOnlySpan<LaneStream> inputs, LaneStream output, long firstPass)
    {
        int passes = (int)(plan.FullPasses(inputs[0].Length) - firstPass);
        workspace.Bind(plan.OutputBuffer, null);
        if (passes > 0)
        {
            Load(inputs, firstPass, passes);
            RunBlock(firstPass, passes);
            output.Write(firstPass * plan.OutputBuffer.Stride, workspace.Passes(plan.OutputBuffer, passes));
        }

        if (plan.TailFor(inputs[0].Length) is { } tail)
        {
            RunTail(inputs, output, firstPass + passes, tail);
        }
    }

    private void RunTail(ReadOnlySpan<LaneStream> inputs, LaneStream output, long pass, TailMask tail)
    {
        Load(inputs, pass, 1);
        RunWithoutPadding(tail);
        observer?.Invoke(workspace, pass, 1, tail);
        foreach (var tally in plan.Tallies)
        {
            CountTail(tally, tail);
        }

        // The lanes that are stored close ranks.
        int laneBytes = plan.OutputType.Bytes();
        var lanes = workspace.Pass(plan.OutputBuffer);
        for (int i = 0; i < tail.OutputLanes.Length; i++)
        {
            lanes.Slice(tail.OutputLanes[i] * laneBytes, laneBytes).CopyTo(lanes[(i * laneBytes)..]);
        }

        output.Write(pass * plan.OutputBuffer.Stride, lanes[..(tail.OutputLanes.Length * laneBytes)]);
    }

    /// <summary>Padding is zeros, and what those raise is no part of the data's exceptions.</summary>
    private void RunWithoutPadding(TailMask tail)
    {
        var exceptions = workspace.Exceptions;
        foreach (var node in loops.Plan.Nodes)
        {
            workspace.Run([node], 1);
            if (node is FloatNode floats)
            {
                exceptions |= ExceptionsOfData(floats, tail);
            }
        }

        workspace.Exceptions = exceptions;
    }

    private FloatExceptions ExceptionsOfData(FloatNode node, TailMask tail)
    {
        var tally = plan.Tallies.First(own => own.Kernel == node);
        var exceptions = FloatExceptions.None;
        for (int lane = 0; lane < node.Elements; lane++)
        {
            bool counts = tail.Counts(tally, lane) && node.IsActive(workspace.Buffers, lane);
            exceptions |= counts ? node.Evaluate(workspace.Buffers, lane, out _).Exceptions : 0;
        }

        return exceptions;
    }

    private void CountTail(Tally tally, TailMask tail)
    {
        for (int lane = 0; lane < tally.Elements.Length; lane++)
        {
            if (tail.Counts(tally, lane) && tally.IsActive(workspace, lane))
            {
                Counts[tally.Step.Index] += LaneCounts.One(tally.IsHigh(workspace, lane), tally.IsLow(workspace, lane));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RunBlock(long firstPass, int passes)
    {
        workspace.Run(passes);
        foreach (var tally in plan.Tallies)
        {
            Counts[tally.Step.Index] += tally.Count(workspace, passes);
        }

        observer?.Invoke(workspace, firstPass, passes, null);
    }

    private void Load(ReadOnlySpan<LaneStream> inputs, long firstPass, int passes)
    {
        for (int i = 0; i < inputs.Length; i++)
        {
            workspace.Bind(plan.Inputs[i], null);
            var target = workspace.Passes(plan.Inputs[i], passes);
            long offset = firstPass * plan.Inputs[i].Stride;
            long left = (inputs[i].Length * BatchPlan.StoredBytes(plan.Streams[i])) - offset;
            target.Clear();
            inputs[i].Read(offset, target[..(int)Math.Min(target.Length, left)]);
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
