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
        InputBinder.RequireSources(sequence, constants, slot =>
            Array.Exists(streams, stream => stream.View.Slot == slot)
        );
        if (streams.Length == 0)
        {
            throw ArmVecException.InvalidValue(
                "A batch needs an array or a file for at least one register that the sequence reads, as in @{ v1 = $samples }."
            );
        }

        InputBinder.FillDefaults(sequence, constants);
        foreach (var (view, signed) in streams)
        {
            constants.Write(new(view, [], signed));
        }

        return new(sequence, Array.ConvertAll(streams, stream => stream.View), constants, output);
    }

    public BatchResult Run(string? outFile, int threads, Progress? progress, Action<string>? warn = null)
    {
        using var file = outFile is null ? null : new PendingFile(outFile);
        var result = WithInputs(
            (inputs, releases) =>
            {
                long length = Plan.OutputLength(inputs[0].Length);
                if (Plan.TailFor(inputs[0].Length) is { LanesReadingPadding: > 0 and var lanes })
                {
                    warn?.Invoke(
                        $"The last pass is padded with zeros, which go into {Prose.Count(lanes, "stored lane")} beside your data. To choose the padding, give {Plan.Streams[0].Bare} a multiple of {Plan.LanesPerPass(0)} lanes."
                    );
                }

                var array = file is null ? Allocate(length) : null;
                var output = file is null ? BatchColumn.Pin(array!, releases) : new(file.Stream.SafeFileHandle, length);
                return new BatchResult(Plan, length, BatchRunner.Run(Plan, inputs, output, threads, progress))
                {
                    Output = array,
                    OutFile = outFile,
                    Job = this,
                };
            }
        );
        file?.Commit();
        return result;
    }

    /// <summary>Runs again on one thread and stores nothing, showing each block's operands to an observer.</summary>
    public LaneCounts[] Observe(Func<BatchPlan, BlockObserver> createObserver, Progress? progress)
    {
        var plan = new BatchPlan(Plan.Sequence, Plan.Streams, Plan.Constants, Plan.OutputRegister, keepsOperands: true);
        return WithInputs(
            (inputs, _) => BatchRunner.Run(plan, inputs, default, threads: 1, progress, createObserver(plan))
        );
    }

    private T WithInputs<T>(Func<LaneStream[], List<Action>, T> work)
    {
        var releases = new List<Action>();
        try
        {
            var inputs = Array.ConvertAll(columns, column => column.Open(releases));
            Plan.EnsureLengthsAgree(Array.ConvertAll(inputs, input => input.Length));
            return work(inputs, releases);
        }
        finally
        {
            releases.ForEach(release => release());
        }
    }

    // Every lane is about to be written, and clearing a large array first would cost as much as filling it.
    private Array Allocate(long length) =>
        length > Array.MaxLength
            ? throw Limits.Exceeded(
                $"The output has {Prose.Count(length, "lane")}, which is more than an array can hold. Use -OutFile."
            )
            : Plan.OutputType switch
            {
                ElementType.Int8 => GC.AllocateUninitializedArray<sbyte>((int)length),
                ElementType.UInt8 => GC.AllocateUninitializedArray<byte>((int)length),
                ElementType.Int16 => GC.AllocateUninitializedArray<short>((int)length),
                ElementType.UInt16 => GC.AllocateUninitializedArray<ushort>((int)length),
                ElementType.Int32 => GC.AllocateUninitializedArray<int>((int)length),
                ElementType.UInt32 => GC.AllocateUninitializedArray<uint>((int)length),
                ElementType.Int64 => GC.AllocateUninitializedArray<long>((int)length),
                _ => (Array)GC.AllocateUninitializedArray<ulong>((int)length),
            };
}
