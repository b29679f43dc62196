using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Benchmarks;

/// <summary>One form's rate at one vector length, as a share of memcpy's.</summary>
public sealed record FormRate(string Instruction, int VectorLength, double Share);

/// <summary>
/// Runs each form that makes a vector or a predicate from vectors, as <see cref="BatchKernel"/> would. Every register
/// that it reads is a stream, and its governing predicate is all true. The bytes that count are its largest operand's.
/// </summary>
public static unsafe class FormSweep
{
    private const int SourceBytes = 65536;
    private const int MostStreams = 12;
    private const int LargestGrowth = 16;
    private const int Rounds = 5;
    private const int RoundsIfSlow = 50;
    private const double SlowShare = 0.1;
    private const int Repeats = 4;

    private static readonly byte* Sources = Allocate(MostStreams * SourceBytes);
    private static readonly byte* Results = Allocate(LargestGrowth * SourceBytes);

    /// <param name="vectorLengths">SVE forms run at each, and those of AdvSIMD at the first.</param>
    /// <param name="pattern">A regular expression that picks the forms by their examples.</param>
    public static IEnumerable<FormRate> Measure(int[] vectorLengths, string pattern)
    {
        var entries = FormCatalogue.Forms.Where(entry => IsSwept(entry.Form) && Regex.IsMatch(entry.Example, pattern));
        foreach (var entry in entries.DistinctBy(entry => entry.Form))
        {
            var sequence = Sequence.Of([entry.Sample]);
            var lengths = sequence.IsAdvSimd ? vectorLengths[..1] : vectorLengths;
            foreach (int bits in lengths.Select(bits => Math.Max(bits, sequence.SmallestVectorLength)).Distinct())
            {
                yield return new(sequence.Text, bits, Share(sequence, bits));
            }
        }
    }

    /// <summary>
    /// Reductions across a vector and the searches of MATCH and HISTCNT are of other kinds, and random bytes are no
    /// ordinary floats.
    /// </summary>
    private static bool IsSwept(Form form)
    {
        static bool IsVector(Operand? operand) =>
            operand is RegisterOperand { Kind: OperandKind.Vector or OperandKind.Scalable or OperandKind.Scalar };

        bool readsVectors = form.Shape.Inputs.Any(input =>
            input.Derivation == Derivation.None && IsVector(form.FindSource(input.Operands[0]))
        );
        bool combinesFew = form.Shape.Terms is Terms.One or Terms.Pair or Terms.SizeRatio or Terms.MatrixRow;
        bool searches = form.Shape.Inputs.Any(input => input.Derivation == Derivation.EqualCount);
        return form.Arithmetic.Float is null
            && !form.IsPrefix
            && !form.IsModeSwitch
            && readsVectors
            && combinesFew
            && !searches;
    }

    private static double Share(Sequence sequence, int vectorLength)
    {
        var read = sequence.Usage.Inputs.Where(input => input.View.Kind != RegisterKind.P).ToList();
        var constants = new RegisterFile(vectorLength);
        foreach (var predicate in sequence.Usage.Inputs.Except(read))
        {
            constants.Write(new(predicate.View, [.. Enumerable.Repeat((byte)0xff, vectorLength / 64)], signed: false));
        }

        var plan = BatchJob.Compile(
            sequence,
            [.. read.Select(input => (input.View, sequence.FormatOf(input.View)?.Type ?? ElementType.Int8))],
            constants,
            null
        );
        int passes = SourceBytes / LargestOperand(plan);
        LaneStream[] inputs =
        [
            .. plan.Streams.Select(
                (_, i) => new LaneStream(Sources + (i * SourceBytes), passes * plan.LanesPerPass(i))
            ),
        ];
        var output = new LaneStream(Results, plan.OutputLength(inputs[0].Length));
        var runner = new BatchRunner(plan);
        runner.JoinLoops();

        // The two take turns, so that a slow spell of the machine hits both alike.
        double ours = double.MaxValue;
        double copy = double.MaxValue;
        for (int round = 0; round < (copy / ours < SlowShare ? RoundsIfSlow : Rounds); round++)
        {
            ours = Math.Min(ours, Seconds(() => runner.Run(inputs, output, threads: 1)));
            copy = Math.Min(copy, Seconds(() => NativeMemory.Copy(Sources, Results, SourceBytes)));
        }

        return copy / ours;
    }

    /// <summary>Its bytes in one pass. A list of registers is one operand.</summary>
    private static int LargestOperand(BatchPlan plan)
    {
        var wiring = plan.Sequence.Steps[0].WiringAt(plan.Constants.VectorLength);
        var groups = wiring.Inputs.Select(input => input.Lanes).OfType<Semantics.LaneGroup>();
        int widestStream = plan.Inputs.Max(buffer => buffer.Stride);
        return groups.Select(group => group.Lanes * group.LaneBytes).Append(widestStream).Max();
    }

    private static double Seconds(Action work)
    {
        work();
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < Repeats; i++)
        {
            work();
        }

        return (Stopwatch.GetTimestamp() - start) / (double)Stopwatch.Frequency;
    }

    private static byte* Allocate(int bytes)
    {
        byte* memory = (byte*)NativeMemory.AlignedAlloc((nuint)bytes, 64);
        new Random(1).NextBytes(new Span<byte>(memory, bytes));
        return memory;
    }
}
