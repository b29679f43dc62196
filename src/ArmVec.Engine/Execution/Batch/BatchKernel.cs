namespace ArmVec;

/// <summary>A sequence compiled to run over spans of lanes. It is safe to use from several threads at once.</summary>
public sealed unsafe class BatchKernel
{
    private readonly BatchPlan plan;

    /// <summary>Compiles a sequence.</summary>
    /// <param name="source">Assembly text.</param>
    /// <param name="inputs">The registers that spans are loaded into, in the order that the spans will be given.</param>
    /// <param name="constants">Registers that have one value in every lane.</param>
    /// <param name="vectorLength">The SVE vector length in bits, if not the smallest that the sequence allows.</param>
    /// <param name="output">The register to store, if not the last destination.</param>
    /// <exception cref="ArmVecException">The text does not assemble, or a source has no value.</exception>
    public BatchKernel(
        string source,
        IReadOnlyList<string> inputs,
        IReadOnlyDictionary<string, long>? constants = null,
        int? vectorLength = null,
        string? output = null
    )
    {
        var sequence = Sequence.Parse(source);
        List<RegisterValue> values =
        [
            .. constants?.Select(constant => new RegisterValue(RegisterName.Parse(constant.Key), [constant.Value]))
                ?? [],
        ];
        var file = InputBinder.Load(
            sequence,
            values,
            vectorLength is { } bits ? VectorLengths.Checked(bits) : null,
            warn: null
        );
        var streams = inputs
            .Select(RegisterName.Parse)
            .Select(name =>
                (
                    View: BatchPlan.StreamView(sequence, name)
                        ?? throw ArmVecException.InvalidValue(InputBinder.UnreadWarning(sequence, name)),
                    Signed: true
                )
            )
            .ToArray();
        plan =
            streams.DistinctBy(stream => stream.View.Slot).Count() == streams.Length
                ? BatchJob.Compile(sequence, streams, file, output is null ? null : RegisterName.Parse(output))
                : throw ArmVecException.InvalidValue("A register is named twice among the inputs.");
    }

    /// <summary>The most threads that one run uses. Inputs under a few megabytes use one.</summary>
    public int MaxThreads
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    } = 1;

    /// <summary>How many lanes a run stores when its first input has this many.</summary>
    public long GetOutputLength(long inputLength) => plan.OutputLength(inputLength);

    /// <summary>Runs over one input. Each span's integers must be as wide as its register's lanes; their sign does not matter.</summary>
    /// <exception cref="ArmVecException">A span has the wrong width or length, or the output overlaps an input.</exception>
    public BatchResult Run<T1, TOutput>(ReadOnlySpan<T1> input, Span<TOutput> output)
        where T1 : unmanaged, IBinaryInteger<T1>
        where TOutput : unmanaged, IBinaryInteger<TOutput> =>
        Run<T1, T1, T1, T1, TOutput>(1, input, [], [], [], output);

    /// <summary>Runs over two inputs.</summary>
    public BatchResult Run<T1, T2, TOutput>(ReadOnlySpan<T1> first, ReadOnlySpan<T2> second, Span<TOutput> output)
        where T1 : unmanaged, IBinaryInteger<T1>
        where T2 : unmanaged, IBinaryInteger<T2>
        where TOutput : unmanaged, IBinaryInteger<TOutput> =>
        Run<T1, T2, T1, T1, TOutput>(2, first, second, [], [], output);

    /// <summary>Runs over three inputs.</summary>
    public BatchResult Run<T1, T2, T3, TOutput>(
        ReadOnlySpan<T1> first,
        ReadOnlySpan<T2> second,
        ReadOnlySpan<T3> third,
        Span<TOutput> output
    )
        where T1 : unmanaged, IBinaryInteger<T1>
        where T2 : unmanaged, IBinaryInteger<T2>
        where T3 : unmanaged, IBinaryInteger<T3>
        where TOutput : unmanaged, IBinaryInteger<TOutput> =>
        Run<T1, T2, T3, T1, TOutput>(3, first, second, third, [], output);

    /// <summary>Runs over four inputs of one type, as the four-vector instructions have.</summary>
    public BatchResult Run<T1, TOutput>(
        ReadOnlySpan<T1> first,
        ReadOnlySpan<T1> second,
        ReadOnlySpan<T1> third,
        ReadOnlySpan<T1> fourth,
        Span<TOutput> output
    )
        where T1 : unmanaged, IBinaryInteger<T1>
        where TOutput : unmanaged, IBinaryInteger<TOutput> =>
        Run<T1, T1, T1, T1, TOutput>(4, first, second, third, fourth, output);

    private BatchResult Run<T1, T2, T3, T4, TOutput>(
        int count,
        ReadOnlySpan<T1> a,
        ReadOnlySpan<T2> b,
        ReadOnlySpan<T3> c,
        ReadOnlySpan<T4> d,
        Span<TOutput> output
    )
        where T1 : unmanaged
        where T2 : unmanaged
        where T3 : unmanaged
        where T4 : unmanaged
        where TOutput : unmanaged
    {
        if (count != plan.Streams.Length)
        {
            throw ArmVecException.InvalidValue(
                $"The kernel was compiled for {Prose.Count(plan.Streams.Length, "input")}, but was given {count}."
            );
        }

        plan.EnsureLengthsAgree(((ReadOnlySpan<long>)[a.Length, b.Length, c.Length, d.Length])[..count]);
        long length = plan.OutputLength(a.Length);
        if (sizeof(TOutput) != plan.OutputType.Bytes() || output.Length < length)
        {
            throw ArmVecException.InvalidValue(
                $"The output needs room for {Prose.Count(length, "lane")} of {plan.OutputType.Bytes() * 8} bits, but has {output.Length} of {sizeof(TOutput) * 8}."
            );
        }

        fixed (
            void* first = a,
                second = b,
                third = c,
                fourth = d,
                target = output
        )
        {
            ReadOnlySpan<LaneStream> all =
            [
                new(first, a.Length),
                new(second, b.Length),
                new(third, c.Length),
                new(fourth, d.Length),
            ];
            ReadOnlySpan<int> sizes = [sizeof(T1), sizeof(T2), sizeof(T3), sizeof(T4)];
            for (int i = 0; i < count; i++)
            {
                var view = plan.Streams[i];
                string? fault =
                    sizes[i] != BatchPlan.StoredBytes(view)
                        ? $"needs lanes of {BatchPlan.StoredBytes(view) * 8} bits, not {sizes[i] * 8}"
                    : all[i].Memory < (byte*)target + (length * sizeof(TOutput))
                    && (byte*)target < all[i].Memory + (all[i].Length * sizes[i])
                        ? "overlaps the output"
                    : view.Kind == RegisterKind.P
                    && new Span<byte>(all[i].Memory, (int)all[i].Length).ContainsAnyExceptInRange((byte)0, (byte)1)
                        ? "takes only 0 and 1"
                    : null;
                if (fault is not null)
                {
                    throw ArmVecException.InvalidValue($"The input for {view} {fault}.");
                }
            }

            return new(plan, length, BatchRunner.Run(plan, all[..count], new(target, length), MaxThreads));
        }
    }
}
