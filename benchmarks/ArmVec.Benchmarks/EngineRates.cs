using System.Diagnostics;
using System.Runtime.InteropServices;
using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Benchmarks;

/// <summary>
/// The engine on one thread, timed as the C peer times itself: the same data and alignment, and the best of several
/// passes.
/// </summary>
public static unsafe class EngineRates
{
    private const int SourceBytes = 65536;
    private const int Passes = 21;
    private const int Repeats = 129;

    private static readonly byte* Values = Allocate(bytes => new Random(1).NextBytes(bytes));
    private static readonly byte* Counts = Allocate(bytes =>
        new Random(2).GetItems(
            [.. Enumerable.Range(-18, 37).Select(count => (short)count)],
            MemoryMarshal.Cast<byte, short>(bytes)
        )
    );
    private static readonly byte* Results = Allocate(bytes => bytes.Clear());

    private delegate void Filler(Span<byte> bytes);

    /// <summary>
    /// Gigabytes of source lanes per second for a kernel with one stream, or with a second of shift counts or addends.
    /// </summary>
    public static double Kernel(string source, string[] inputs, Dictionary<string, long> constants, int vectorLength)
    {
        var kernel = new BatchKernel(source, inputs, constants, vectorLength);
        var wiring = new Wiring(Sequence.Parse(source).LastWriter.Instruction, vectorLength);
        Action run = (
            Sequence.Parse(source).Usage.InputOf(RegisterName.Parse(inputs[0]).Slot)!.View.LaneBytes,
            wiring.Destination.LaneBytes
        ) switch
        {
            (1, 1) => Bind<sbyte, sbyte>(kernel, inputs.Length),
            (2, 1) => Bind<short, sbyte>(kernel, inputs.Length),
            (2, 2) => Bind<short, short>(kernel, inputs.Length),
            (4, 1) => Bind<int, sbyte>(kernel, inputs.Length),
            (4, 2) => Bind<int, short>(kernel, inputs.Length),
            _ => Bind<int, int>(kernel, inputs.Length),
        };

        // The first call has a row of its own in the table; this one is for the steady rate.
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 0.5; )
        {
            run();
        }

        return SourceBytes / Best(run, Repeats) / 1e9;
    }

    /// <summary>The same for the exact evaluator, on one instruction.</summary>
    public static double Exact(string source, int vectorLength)
    {
        var wiring = new Wiring(Instruction.Parse(source), vectorLength);
        var file = new RegisterFile(vectorLength);
        var registers = wiring.Inputs[0].Lanes!.Registers;
        foreach (var (i, view) in registers.Index())
        {
            file.Write(
                new(view, new Span<byte>(Values + (i * vectorLength / 8), vectorLength / 8).ToArray(), signed: true)
            );
        }

        return registers.Length * vectorLength / 8.0 / Best(() => ExactEvaluator.Execute(wiring, file), 1000) / 1e9;
    }

    /// <summary>Seeded words of all the forms, mixed.</summary>
    public static uint[] Words(int count)
    {
        var random = new Random(3);
        Form[] forms =
        [
            .. InstructionTable.Forms.Where(form =>
                !form.IsPrefix
                && !form.IsModeSwitch
                && form.Row.Requirement.AnyOf
                    is not (Feature.SME2 or (Feature.SVE2p1 | Feature.SME2) or (Feature.SVE2p1 | Feature.SME))
            ),
        ];
        return
        [
            .. Enumerable
                .Repeat(0, int.MaxValue)
                .Select(_ => forms[random.Next(forms.Length)])
                .Select(form => form.Value | ((uint)random.NextInt64() & ~form.Mask))
                .Where(word => Instruction.TryDecode(word, out _))
                .Take(count),
        ];
    }

    public static void WriteInputs(uint[] words, string bytesPath, string textPath)
    {
        File.WriteAllLines(
            bytesPath,
            words.Select(word => string.Join(' ', Instruction.Decode(word).Bytes.Select(value => $"0x{value:x2}")))
        );
        File.WriteAllLines(textPath, words.Select(word => Instruction.Decode(word).Text));
    }

    public static double SecondsToDecode(uint[] words) =>
        Best(() => Array.ForEach(words, word => _ = Instruction.Decode(word).Text), 1, 5);

    public static double SecondsToAssemble(string path) =>
        Best(
            () =>
            {
                var reader = new SourceReader();
                reader.ReadFile(path, () =>
                {
                    _ = reader.Statements is [{ Error: { } error }] ? throw error : 0;
                    reader.Statements.Clear();
                });
            },
            1,
            5
        );

    public static int[] Samples(int count)
    {
        var samples = new int[count];
        new Random(4).NextBytes(MemoryMarshal.AsBytes(samples.AsSpan()));
        return samples;
    }

    private static Action Bind<TIn, TOut>(BatchKernel kernel, int inputs)
        where TIn : unmanaged, IBinaryInteger<TIn>
        where TOut : unmanaged, IBinaryInteger<TOut>
    {
        int lanes = SourceBytes / sizeof(TIn) / (inputs == 4 ? 4 : 1);
        ReadOnlySpan<TIn> Part(int i) => new((TIn*)Values + (i * lanes), lanes);
        Span<TOut> Output() => new(Results, SourceBytes / sizeof(TOut));
        return inputs switch
        {
            1 => () => kernel.Run(Part(0), Output()),
            2 => () => kernel.Run(Part(0), new ReadOnlySpan<TIn>(Counts, lanes), Output()),
            _ => () => kernel.Run(Part(0), Part(1), Part(2), Part(3), Output()),
        };
    }

    private static double Best(Action work, int repeats, int passes = Passes) =>
        Enumerable
            .Range(0, passes)
            .Min(_ =>
            {
                long start = Stopwatch.GetTimestamp();
                for (int i = 0; i < repeats; i++)
                {
                    work();
                }

                return Stopwatch.GetElapsedTime(start).TotalSeconds / repeats;
            });

    private static byte* Allocate(Filler fill)
    {
        byte* memory = (byte*)NativeMemory.AlignedAlloc(SourceBytes, 64);
        fill(new(memory, SourceBytes));
        return memory;
    }
}
