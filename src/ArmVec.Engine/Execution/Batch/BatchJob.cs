using ArmVec.Files;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>A sequence with the arrays, files and constants that it is to run over.</summary>
internal sealed class BatchJob
{
    private readonly BatchColumn[] columns;

    public BatchJob(Sequence sequence, BatchColumn[] columns, RegisterFile constants, RegisterName? output)
    {
        this.columns = columns;
        Plan = Compile(sequence, [.. columns.Select(column => (column.View, column.Signed))], constants, output);
    }

    public BatchPlan Plan { get; }

    public static BatchPlan Compile(
        Sequence sequence,
        (RegisterName View, bool Signed)[] streams,
        RegisterFile constants,
        RegisterName? output
    )
    {
        var views = Array.ConvertAll(streams, stream => stream.View);
        InputBinder.RequireSources(sequence, constants, slot => Array.Exists(views, view => view.Slot == slot));
        if (streams.Length == 0)
        {
            throw ArmVecException.InvalidValue(
                "A batch needs an array or a file for at least one register that the sequence reads, "
                    + $"as in {Vocabulary.Current.BatchExample}."
            );
        }

        InputBinder.FillDefaults(sequence, constants);
        foreach (var (view, signed) in streams)
        {
            constants.Write(new(view, [], signed));
        }

        return new(sequence, views, constants, output);
    }

    public BatchResult Run(string? outFile, int threads, Progress? progress, Action<string>? warn = null)
    {
        using var file = outFile is null ? null : new PendingFile(outFile);
        BatchResult result;
        using (var streams = new OpenStreams())
        {
            var inputs = Open(Plan, columns, streams);
            long length = Plan.OutputLength(inputs[0].Length);
            WarnOfPadding(inputs[0].Length, warn);
            var array = file is null ? Allocate(length) : null;
            var output = file is null ? streams.Pin(array!) : new(file.Stream.SafeFileHandle, length);
            var counts = new BatchRunner(Plan).Run(inputs, output, threads, progress);
            result = new(Plan, length, counts)
            {
                Output = array,
                OutFile = outFile,
                Columns = columns,
            };
        }

        // The inputs are closed by now, since the output may replace one of them.
        file?.Commit();
        return result;
    }

    private static LaneStream[] Open(BatchPlan plan, BatchColumn[] columns, OpenStreams streams)
    {
        var inputs = Array.ConvertAll(columns, column => column.Open(streams));
        plan.EnsureLengthsAgree(Array.ConvertAll(inputs, input => input.Length));
        return inputs;
    }

    private void WarnOfPadding(long length, Action<string>? warn)
    {
        int lanes = Plan.TailFor(length)?.LanesReadingPadding ?? 0;
        if (lanes > 0)
        {
            warn?.Invoke(
                "The last pass is padded with zeros, "
                    + $"which go into {Prose.Count(lanes, "stored lane")} beside your data. To choose the padding, "
                    + $"give {Plan.Streams[0].Bare} a multiple of {Plan.LanesPerPass(0)} lanes."
            );
        }
    }

    /// <summary>
    /// Runs a batch again on one thread and stores nothing, showing each block's operands to an observer. Returns each
    /// step's counts, or null if the data is not to be had.
    /// </summary>
    public static LaneCounts[]? Observe(
        BatchResult batch,
        Func<BatchPlan, BlockObserver> createObserver,
        Progress? progress
    )
    {
        if (batch.Columns is null)
        {
            return null;
        }

        var first = batch.Plan;
        var plan = new BatchPlan(
            first.Sequence,
            first.Streams,
            first.Constants,
            first.OutputRegister,
            keepsOperands: true
        );
        using var streams = new OpenStreams();
        var inputs = Open(plan, batch.Columns, streams);
        return new BatchRunner(plan, createObserver(plan)).Run(inputs, output: default, threads: 1, progress);
    }

    /// <summary>
    /// Every lane is about to be written, and clearing a large array first would cost as much as filling it.
    /// </summary>
    private Array Allocate(long length)
    {
        if (length > Array.MaxLength)
        {
            throw Limits.Exceeded(
                $"The output has {Prose.Count(length, "lane")}, which is more than an array can hold. "
                    + $"Use {Vocabulary.Current.OutFile}."
            );
        }

        int count = (int)length;
        return Plan.OutputType switch
        {
            ElementType.Int8 => GC.AllocateUninitializedArray<sbyte>(count),
            ElementType.UInt8 => GC.AllocateUninitializedArray<byte>(count),
            ElementType.Int16 => GC.AllocateUninitializedArray<short>(count),
            ElementType.UInt16 => GC.AllocateUninitializedArray<ushort>(count),
            ElementType.Int32 => GC.AllocateUninitializedArray<int>(count),
            ElementType.UInt32 => GC.AllocateUninitializedArray<uint>(count),
            ElementType.Int64 => GC.AllocateUninitializedArray<long>(count),
            ElementType.UInt64 => GC.AllocateUninitializedArray<ulong>(count),
        };
    }
}
