using System.Diagnostics;
using System.Runtime.InteropServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Source;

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
    private static readonly byte* Counts = Allocate(FillWithCounts);
    private static readonly byte* Floats = Allocate(bytes => FillWithFloats(bytes, 0x3c00));
    private static readonly byte* OtherFloats = Allocate(bytes => FillWithFloats(bytes, 0x4000));
    private static readonly byte* Results = Allocate(bytes => bytes.Clear(), 2 * SourceBytes);

    private delegate void Filler(Span<byte> bytes);

    /// <summary>
    /// Gigabytes of source lanes per second for a kernel with one stream, or with a second of shift counts or addends.
    /// </summary>
    public static double Kernel(string source, string[] inputs, Dictionary<string, long> constants, int vectorLength)
    {
        var kernel = new BatchKernel(source, inputs, constants, vectorLength);
        var sequence = SequenceText.Parse(source);
        var view = sequence.Usage.InputOf(RegisterName.Parse(inputs[0]).Slot)!.View;
        bool readsFloats = sequence.FormatOf(view) is not null;
        int outputBytes = sequence.LastDestination()[0].LaneBytes;
        Action run = (view.LaneBytes, outputBytes) switch
        {
            (1, 1) => Bind<sbyte, sbyte>(kernel, inputs.Length, readsFloats),
            (1, 2) => Bind<sbyte, short>(kernel, inputs.Length, readsFloats),
            (1, 4) => Bind<sbyte, int>(kernel, inputs.Length, readsFloats),
            (2, 4) => Bind<short, int>(kernel, inputs.Length, readsFloats),
            (2, 1) => Bind<short, sbyte>(kernel, inputs.Length, readsFloats),
            (2, 2) => Bind<short, short>(kernel, inputs.Length, readsFloats),
            (4, 1) => Bind<int, sbyte>(kernel, inputs.Length, readsFloats),
            (4, 2) => Bind<int, short>(kernel, inputs.Length, readsFloats),
            _ => Bind<int, int>(kernel, inputs.Length, readsFloats),
        };

        // The first call has a row of its own in the table; this one is for the steady rate.
        var warmUp = Stopwatch.StartNew();
        while (warmUp.Elapsed.TotalSeconds < 0.15)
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
        int registerBytes = vectorLength / 8;
        foreach (var (i, view) in registers.Index())
        {
            var bits = new Span<byte>(Values + (i * registerBytes), registerBytes);
            file.Write(new(view, bits.ToArray(), signed: true));
        }

        double seconds = Best(() => ExactEvaluator.Execute(wiring, file), 100);
        return registers.Length * registerBytes / seconds / 1e9;
    }

    /// <summary>Seeded words of all the forms, mixed.</summary>
    public static uint[] Words(int count)
    {
        var random = new Random(3);
        Form[] forms = [.. InstructionTable.Forms.Where(IsKnownToGnuAs)];
        var words = new List<uint>(count);
        while (words.Count < count)
        {
            var form = forms[random.Next(forms.Length)];
            uint word = form.Value | ((uint)random.NextInt64() & ~form.Mask);
            if (Instruction.TryDecode(word, out _))
            {
                words.Add(word);
            }
        }

        return [.. words];
    }

    public static void WriteInputs(uint[] words, string bytesPath, string textPath)
    {
        static string AsBytes(Instruction instruction) =>
            string.Join(' ', instruction.Bytes.Select(value => $"0x{value:x2}"));

        var instructions = words.Select(Instruction.Decode);
        File.WriteAllLines(bytesPath, instructions.Select(AsBytes));
        File.WriteAllLines(textPath, instructions.Select(instruction => instruction.Text));
    }

    public static double SecondsToDecode(uint[] words) =>
        Best(() => Array.ForEach(words, word => _ = Instruction.Decode(word).Text), 1, 5);

    public static double SecondsToAssemble(string path)
    {
        void Assemble()
        {
            var assembler = new Assembler(_ => { }, (error, _) => throw error);
            assembler.AddFile(path);
            assembler.Finish();
        }

        return Best(Assemble, repeats: 1, passes: 5);
    }

    public static int[] Samples(int count)
    {
        var samples = new int[count];
        new Random(4).NextBytes(MemoryMarshal.AsBytes(samples.AsSpan()));
        return samples;
    }

    /// <summary>GNU as 2.40 has nothing from SME2 and SVE2.1 on.</summary>
    private static bool IsKnownToGnuAs(Form form)
    {
        const Feature Newer = Feature.SVE2p1 | Feature.SVE2p2 | Feature.SVE2p3 | Feature.SME2 | Feature.SME2p1;
        return (form.Row.Requirement.AnyOf & Newer) == 0 && !form.IsPrefix && !form.IsModeSwitch;
    }

    private static void FillWithCounts(Span<byte> bytes)
    {
        short[] counts = [.. Enumerable.Range(-18, 37).Select(count => (short)count)];
        new Random(2).GetItems(counts, MemoryMarshal.Cast<byte, short>(bytes));
    }

    /// <summary>Ordinary numbers, whether they are read as halves or as singles.</summary>
    private static void FillWithFloats(Span<byte> bytes, ushort exponent)
    {
        new Random(exponent).NextBytes(bytes);
        foreach (ref ushort half in MemoryMarshal.Cast<byte, ushort>(bytes))
        {
            half = (ushort)((half & 0x83ff) | exponent);
        }
    }

    private static Action Bind<TIn, TOut>(BatchKernel kernel, int inputs, bool readsFloats)
        where TIn : unmanaged, IBinaryInteger<TIn>
        where TOut : unmanaged, IBinaryInteger<TOut>
    {
        int lanes = SourceBytes / sizeof(TIn) / (inputs == 4 ? 4 : 1);
        byte* first = readsFloats ? Floats : Values;
        byte* second = readsFloats ? OtherFloats : Counts;
        ReadOnlySpan<TIn> Part(int i) => new((TIn*)first + (i * lanes), lanes);
        Span<TOut> Output() => new(Results, 2 * SourceBytes / sizeof(TOut));
        return inputs switch
        {
            1 => () => kernel.Run(Part(0), Output()),
            2 => () => kernel.Run(Part(0), new ReadOnlySpan<TIn>(second, lanes), Output()),
            _ => () => kernel.Run(Part(0), Part(1), Part(2), Part(3), Output()),
        };
    }

    private static double Best(Action work, int repeats, int passes = Passes)
    {
        double best = double.MaxValue;
        for (int pass = 0; pass < passes; pass++)
        {
            long start = Stopwatch.GetTimestamp();
            for (int i = 0; i < repeats; i++)
            {
                work();
            }

            best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalSeconds / repeats);
        }

        return best;
    }

    private static byte* Allocate(Filler fill, int bytes = SourceBytes)
    {
        byte* memory = (byte*)NativeMemory.AlignedAlloc((nuint)bytes, 64);
        fill(new(memory, bytes));
        return memory;
    }
}
