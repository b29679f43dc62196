using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Source;

namespace ArmVec;

/// <summary>A sequence compiled to run over spans of lanes. It is safe to use from several threads at once.</summary>
public sealed unsafe class BatchKernel
{
    private readonly BatchPlan plan;
    private readonly BatchRunner runner;

    /// <summary>Compiles a sequence.</summary>
    /// <param name="source">Assembly text.</param>
    /// <param name="inputs">
    /// The registers that spans are loaded into, in the order that the spans will be given.
    /// </param>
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
        var sequence = SequenceText.Parse(source);
        List<RegisterValue> values =
        [
            .. constants?.Select(constant => RegisterValue.Of(constant.Key, constant.Value)) ?? [],
        ];
        var file = InputBinder.Load(sequence, values, VectorLengths.Checked(vectorLength), warn: null);
        RegisterName[] views = [.. inputs.Select(input => StreamView(sequence, RegisterName.Parse(input)))];
        if (views.DistinctBy(view => view.Slot).Count() < views.Length)
        {
            throw ArmVecException.InvalidValue("A register is named twice among the inputs.");
        }

        RegisterName? stored = output is null ? null : RegisterName.Parse(output);
        plan = BatchJob.Compile(
            sequence,
            Array.ConvertAll(views, view => (view, sequence.FormatOf(view)?.Type ?? ElementType.Int8)),
            file,
            stored
        );
        runner = new(plan);
    }

    /// <summary>The most threads that one run uses. Inputs under a few megabytes use one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int MaxThreads
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1);
            field = value;
        }
    } = 1;

    /// <summary>How many lanes a run stores.</summary>
    /// <param name="inputLength">How many lanes the first input has.</param>
    /// <returns>The length that the output needs.</returns>
    public long GetOutputLength(long inputLength) => plan.OutputLength(inputLength);

    /// <summary>
    /// Runs over one input. Each span's numbers must be as wide as its register's lanes; their sign does not matter.
    /// </summary>
    /// <typeparam name="T1">The input's numbers.</typeparam>
    /// <typeparam name="TOutput">The output's numbers.</typeparam>
    /// <param name="input">The input's lanes.</param>
    /// <param name="output">Room for <see cref="GetOutputLength"/> lanes.</param>
    /// <returns>The counts of stored and saturated lanes.</returns>
    /// <exception cref="ArmVecException">
    /// A span has the wrong width or length, or the output overlaps an input.
    /// </exception>
    public BatchResult Run<T1, TOutput>(ReadOnlySpan<T1> input, Span<TOutput> output)
        where T1 : unmanaged, INumber<T1>
        where TOutput : unmanaged, INumber<TOutput> => Run<T1, T1, T1, T1, TOutput>(1, input, [], [], [], output);

    /// <summary>Runs over two inputs.</summary>
    /// <typeparam name="T1">The first input's numbers.</typeparam>
    /// <typeparam name="T2">The second input's numbers.</typeparam>
    /// <typeparam name="TOutput">The output's numbers.</typeparam>
    /// <param name="first">The first input's lanes.</param>
    /// <param name="second">The second input's lanes.</param>
    /// <param name="output">Room for <see cref="GetOutputLength"/> lanes.</param>
    /// <returns>The counts of stored and saturated lanes.</returns>
    /// <exception cref="ArmVecException">
    /// A span has the wrong width or length, or the output overlaps an input.
    /// </exception>
    public BatchResult Run<T1, T2, TOutput>(ReadOnlySpan<T1> first, ReadOnlySpan<T2> second, Span<TOutput> output)
        where T1 : unmanaged, INumber<T1>
        where T2 : unmanaged, INumber<T2>
        where TOutput : unmanaged, INumber<TOutput> => Run<T1, T2, T1, T1, TOutput>(2, first, second, [], [], output);

    /// <summary>Runs over three inputs.</summary>
    /// <typeparam name="T1">The first input's numbers.</typeparam>
    /// <typeparam name="T2">The second input's numbers.</typeparam>
    /// <typeparam name="T3">The third input's numbers.</typeparam>
    /// <typeparam name="TOutput">The output's numbers.</typeparam>
    /// <param name="first">The first input's lanes.</param>
    /// <param name="second">The second input's lanes.</param>
    /// <param name="third">The third input's lanes.</param>
    /// <param name="output">Room for <see cref="GetOutputLength"/> lanes.</param>
    /// <returns>The counts of stored and saturated lanes.</returns>
    /// <exception cref="ArmVecException">
    /// A span has the wrong width or length, or the output overlaps an input.
    /// </exception>
    public BatchResult Run<T1, T2, T3, TOutput>(
        ReadOnlySpan<T1> first,
        ReadOnlySpan<T2> second,
        ReadOnlySpan<T3> third,
        Span<TOutput> output
    )
        where T1 : unmanaged, INumber<T1>
        where T2 : unmanaged, INumber<T2>
        where T3 : unmanaged, INumber<T3>
        where TOutput : unmanaged, INumber<TOutput> =>
        Run<T1, T2, T3, T1, TOutput>(3, first, second, third, [], output);

    /// <summary>Runs over four inputs of one type, as the four-vector instructions have.</summary>
    /// <typeparam name="T1">The inputs' numbers.</typeparam>
    /// <typeparam name="TOutput">The output's numbers.</typeparam>
    /// <param name="first">The first input's lanes.</param>
    /// <param name="second">The second input's lanes.</param>
    /// <param name="third">The third input's lanes.</param>
    /// <param name="fourth">The fourth input's lanes.</param>
    /// <param name="output">Room for <see cref="GetOutputLength"/> lanes.</param>
    /// <returns>The counts of stored and saturated lanes.</returns>
    /// <exception cref="ArmVecException">
    /// A span has the wrong width or length, or the output overlaps an input.
    /// </exception>
    public BatchResult Run<T1, TOutput>(
        ReadOnlySpan<T1> first,
        ReadOnlySpan<T1> second,
        ReadOnlySpan<T1> third,
        ReadOnlySpan<T1> fourth,
        Span<TOutput> output
    )
        where T1 : unmanaged, INumber<T1>
        where TOutput : unmanaged, INumber<TOutput> =>
        Run<T1, T1, T1, T1, TOutput>(4, first, second, third, fourth, output);

    private static RegisterName StreamView(Sequence sequence, RegisterName name)
    {
        if (BatchPlan.StreamView(sequence, name) is not { } view)
        {
            throw ArmVecException.InvalidValue(InputBinder.UnreadWarning(sequence, name));
        }

        return view;
    }

    /// <summary>What is wrong with an input, or null.</summary>
    private static string? Fault(RegisterName view, LaneStream input, int laneBytes, byte* output, long outputBytes)
    {
        int storedBytes = BatchPlan.StoredBytes(view);
        if (laneBytes != storedBytes)
        {
            return $"needs lanes of {storedBytes * 8} bits, not {laneBytes * 8}";
        }

        byte* inputEnd = input.Memory + (input.Length * laneBytes);
        if (input.Memory < output + outputBytes && output < inputEnd)
        {
            return "overlaps the output";
        }

        if (view.Kind != RegisterKind.P)
        {
            return null;
        }

        var bits = new Span<byte>(input.Memory, (int)input.Length);
        return bits.ContainsAnyExceptInRange((byte)0, (byte)1) ? "takes only 0 and 1" : null;
    }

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

        ReadOnlySpan<long> lengths = [a.Length, b.Length, c.Length, d.Length];
        plan.EnsureLengthsAgree(lengths[..count]);
        long length = plan.OutputLength(a.Length);
        int outputBytes = plan.OutputType.Bytes();
        if (sizeof(TOutput) != outputBytes || output.Length < length)
        {
            throw ArmVecException.InvalidValue(
                $"The output needs room for {Prose.Count(length, "lane")} of {outputBytes * 8} bits, "
                    + $"but has {output.Length} of {sizeof(TOutput) * 8}."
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
            ReadOnlySpan<LaneStream> inputs =
            [
                new(first, a.Length),
                new(second, b.Length),
                new(third, c.Length),
                new(fourth, d.Length),
            ];
            ReadOnlySpan<int> sizes = [sizeof(T1), sizeof(T2), sizeof(T3), sizeof(T4)];
            for (int i = 0; i < count; i++)
            {
                if (Fault(plan.Streams[i], inputs[i], sizes[i], (byte*)target, length * outputBytes) is { } fault)
                {
                    throw ArmVecException.InvalidValue($"The input for {plan.Streams[i]} {fault}.");
                }
            }

            return new(plan, length, runner.Run(inputs[..count], new(target, length), MaxThreads));
        }
    }
}
