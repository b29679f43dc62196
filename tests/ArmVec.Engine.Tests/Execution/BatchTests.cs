using System.Runtime.InteropServices;
using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Source;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

[Trait("Depends", "HostVectors")]
public class BatchTests
{
    [Fact]
    public void Every_form_gives_in_bulk_what_the_exact_evaluator_gives_pass_by_pass()
    {
        var random = new SeededRandom(21);
        foreach (var form in Forms.Where(form => !form.IsPrefix))
        {
            AssertAgreement(
                Sequence.Of([RandomInstruction(form, ref random, registers: 31)]),
                passes: 1 + random.Below(20),
                ref random
            );
        }
    }

    [Fact]
    public void Random_sequences_do_too()
    {
        var random = new SeededRandom(22);
        Form[] fusable =
        [
            .. Forms.Where(form =>
                form.LaneBytes is 2 or 4 && (form.Arithmetic.Operation.IsShift() || form.Arithmetic.Saturates)
            ),
        ];
        for (int i = 0; i < 600; i++)
        {
            AssertAgreement(
                RandomSequence(i % 2 == 0 ? Forms : fusable, 2 + random.Below(4), ref random),
                passes: 1 + random.Below(70),
                ref random
            );
        }
    }

    [Fact]
    public void Every_kernel_gives_the_same_when_it_is_fused_with_the_next()
    {
        var random = new SeededRandom(25);
        var unclamped = Forms.Where(form =>
            !form.IsPrefix && !form.Arithmetic.Saturates && form.Destination.LaneBytes <= 8
        );
        foreach (
            var form in unclamped.Where(form =>
                form.Destination is { Count: 1, Kind: OperandKind.Vector or OperandKind.Scalable }
            )
        )
        {
            var first = RandomInstruction(form, ref random, registers: 31);
            int bytes = form.Destination.LaneBytes;
            string result = $"z{form.Destination.Number(first.Encoding)}.{LaneSize.Letter(bytes)}";
            string sign = form.Arithmetic.Sign == Sign.Unsigned ? "u" : "s";
            bool narrows = bytes > 1 && random.Below(4) > 0;
            string next = narrows
                ? $"{sign}qxtnb z31.{LaneSize.Letter(bytes / 2)}, {result}"
                : $"{sign}qshl {result}, p7/m, {result}, #2";
            var sequence = Sequence.Of([first, Instruction.Parse(next)]);
            AssertAgreement(sequence, passes: 5, ref random, streamed: slot => !Slot.IsPredicate(slot), fusing: true);
        }
    }

    [Theory]
    [InlineData("sqrdmulh v0.4s, v1.4s, v2.4s; srshl v0.4s, v0.4s, v3.4s; sqxtn v0.4h, v0.4s")]
    [InlineData("mul v0.4s, v1.4s, v2.4s; shl v4.4s, v0.4s, #3; sqxtun v0.4h, v4.4s; uaddw v0.4s, v4.4s, v0.4h")]
    [InlineData(
        "sqrshl v0.8h, v1.8h, v3.8h; uqshl v0.16b, v0.16b, v2.16b; ushl v0.2d, v0.2d, v3.2d; "
            + "sqdmulh v0.8h, v0.8h, v2.8h"
    )]
    [InlineData(
        "asr z1.h, p0/m, z1.h, z2.h; lsl z1.s, p0/m, z1.s, z3.s; lsr z1.b, z1.b, z2.d; urshl z1.b, p0/m, z1.b, z3.b"
    )]
    public void Constants_that_pick_cheaper_or_fused_kernels_change_nothing(string source)
    {
        var random = new SeededRandom(23);
        for (int i = 0; i < 300; i++)
        {
            AssertAgreement(SequenceText.Parse(source), passes: 9, ref random, streamed: slot => slot == 1);
        }
    }

    [Theory]
    [InlineData("sqxtn v0.4h, v1.4s", "1 32767 3 4 5 32767", 2, 6)]
    [InlineData("sqxtnb z0.h, z1.s", "1 0 32767 0 3 0 4 0 5 0 32767 0", 2, 6)]
    [InlineData("sqxtn v0.4h, v1.4s; sqxtn2 v0.8h, v1.4s", "1 32767 3 4 1 32767 3 4 5 32767 5 32767", 2, 6)]
    [InlineData("mvni v2.4s, #0; uqsub v0.4s, v1.4s, v2.4s", "0 0 0 0 0 0", 6, 6)]
    [InlineData("addv s0, v1.4s", "70008 80005", 0, 2)]
    public void Padding_in_the_last_pass_is_neither_stored_nor_counted(
        string source,
        string output,
        long saturated,
        long lanes
    )
    {
        var result = Job(SequenceText.Parse(source), new[] { 1, 70000, 3, 4, 5, 80000 }).Run(new(null), 1, null);
        Assert.Equal(
            (output, saturated, lanes),
            (string.Join(' ', result.Output!.Cast<object>()), result.Counts[^1].Saturated, result.Counts[^1].Lanes)
        );
    }

    [Fact]
    public void Threads_and_files_give_what_one_thread_gives_in_memory()
    {
        using var scratch = new Scratch();
        var samples = new int[1_300_003];
        var random = new SeededRandom(24);
        random.FillWithEdges(MemoryMarshal.AsBytes(samples.AsSpan()), 4);
        short[] expected = Array.ConvertAll(samples, sample =>
            (short)Math.Clamp((sample + 128L) >> 8, short.MinValue, short.MaxValue)
        );
        var sequence = SequenceText.Parse("sqrshrn v0.4h, v1.4s, #8");
        var inMemory = Job(sequence, samples).Run(new(null), 4, null);
        Assert.Equal(expected, (short[])inMemory.Output!);
        Assert.Equal(samples.Zip(expected).Count(pair => (pair.First + 128L) >> 8 != pair.Second), inMemory.Saturated);

        var input = new FileInfo(scratch.Write("in.bin", MemoryMarshal.AsBytes(samples.AsSpan()).ToArray()));
        var streamed = new BatchJob(sequence, [new(RegisterName.Parse("v1.4s"), input)], new(128), null).Run(
            new(scratch["out.bin"]),
            4,
            null
        );
        Assert.Equal(MemoryMarshal.AsBytes(expected.AsSpan()).ToArray(), File.ReadAllBytes(scratch["out.bin"]));
        Assert.Equal(inMemory.Counts, streamed.Counts);

        Assert.Throws<OperationCanceledException>(() =>
            Job(sequence, samples).Run(new(scratch["out.bin"]), 1, _ => throw new OperationCanceledException())
        );
        Assert.Equal(
            [("in.bin", 4L * samples.Length), ("out.bin", 2L * samples.Length)],
            new DirectoryInfo(scratch.Folder).GetFiles().Select(file => (file.Name, file.Length)).Order()
        );
    }

    [Fact]
    public void The_span_API_runs_a_requantisation_and_refuses_spans_that_do_not_fit()
    {
        var kernel = new BatchKernel(
            "sqrdmulh v0.4s, v1.4s, v2.4s; sqrshrn v0.4h, v0.4s, #4",
            inputs: ["v1"],
            constants: new Dictionary<string, long> { ["v2"] = 1 << 30 }
        );
        int[] accumulators = [64, -64, 48, 5_000_000, 0];
        var output = new short[kernel.GetOutputLength(accumulators.Length)];
        BatchResult result = kernel.Run<int, short>(accumulators, output);
        Assert.Equal([2, -2, 2, 32767, 0], output);
        Assert.Equal((5, true, "0 1"), (result.Count, result.QC, result.SaturatedPerStep.ToString()));

        Refused(ErrorId.InvalidValue, () => kernel.Run<int, short>(accumulators, new short[4]));
        Refused(ErrorId.InvalidValue, () => kernel.Run<short, short>(new short[5], output));
        Refused(ErrorId.InvalidValue, () => kernel.Run<int, int, short>(accumulators, accumulators, output));
        Refused(ErrorId.InvalidValue, () =>
            kernel.Run<int, short>(accumulators, MemoryMarshal.Cast<int, short>(accumulators.AsSpan()))
        );
        Refused(ErrorId.InvalidValue, () =>
            new BatchKernel("add v0.4s, v1.4s, v2.4s", ["v1", "v2"]).Run<int, int, int>(
                accumulators,
                new int[4],
                new int[5]
            )
        );
        Refused(ErrorId.MissingRegister, () => _ = new BatchKernel("add v0.4s, v1.4s, v2.4s", ["v1"]));
    }

    private static BatchJob Job(Sequence sequence, int[] samples) =>
        new(sequence, [new(BatchPlan.StreamView(sequence, RegisterName.Parse("v1"))!.Value, samples)], new(128), null);

    /// <summary>
    /// Some registers are streamed and the rest are constants of one value. Lanes, counts and reports must all match.
    /// </summary>
    private static void AssertAgreement(
        Sequence sequence,
        int passes,
        ref SeededRandom random,
        Predicate<int>? streamed = null,
        bool fusing = false
    )
    {
        // Loops fuse only where no lane is inactive or zeroed between them.
        var constants = RandomFile(sequence, fusing ? 128 : 128 << random.Below(2), ref random);
        int vectorLength = constants.VectorLength;
        var streams = new List<(RegisterName View, ulong[] Lanes)>();
        foreach (var view in sequence.Usage.Inputs.Select(input => input.View))
        {
            if (streamed?.Invoke(view.Slot) ?? (streams.Count == 0 || random.Below(3) > 0))
            {
                var lanes = new ulong[passes * view.LaneCount(vectorLength)];
                for (int i = 0; i < lanes.Length; i++)
                {
                    lanes[i] = random.NextEdge(view.LaneBits);
                }

                streams.Add((view, lanes));
            }
            else if (view.Kind != RegisterKind.P)
            {
                CaseSpace.Broadcast(constants[view.Slot]!.Bits, view, random.NextEdge(view.LaneBits));
            }
            else if (fusing || random.Below(2) == 0)
            {
                constants[view.Slot]!.Bits.AsSpan().Fill(0xff);
            }
        }

        if (streams.Count == 0 || sequence.Usage.Outputs.Count == 0)
        {
            return;
        }

        var job = new BatchJob(
            sequence,
            [.. streams.Select(stream => new BatchColumn(stream.View, stream.Lanes))],
            constants,
            null
        );
        var result = job.Run(new(null), 1, null);
        var expected = new List<string>();
        var passByPass = new SaturationTotals();
        var inBulk = new SaturationTotals();
        for (int pass = 0; pass < passes; pass++)
        {
            var file = constants.Clone();
            foreach (var (view, lanes) in streams)
            {
                int count = view.LaneCount(vectorLength);
                object[] own = [.. lanes.Skip(pass * count).Take(count).Cast<object>()];
                var value = new RegisterValue(view, own) { Type = ElementTypes.Of(1, constants.IsSigned(view.Slot)) };
                file.Write(value.Build(view, vectorLength));
            }

            var after = Exactly(sequence, file).After;
            var outputs = job.Plan.Output.Registers.Select(view => new Register(after[view.Slot]!));
            expected.AddRange(outputs.SelectMany(output => output.Lanes.Cast<object>(), (_, lane) => $"{lane}"));
            passByPass.Add(new Recording(sequence, file));
        }

        Assert.True(expected.SequenceEqual(result.Output!.Cast<object>().Select(lane => $"{lane}")), sequence.Text);
        Assert.True(inBulk.Add(result, null));
        static object Facts(SaturationRow row) =>
            (
                row.Instruction,
                row.Lanes,
                row.High,
                row.Low,
                row.BitsNeeded,
                row.Wiring.Arithmetic.Saturates ? $"{row.SafeMinimum}..{row.SafeMaximum}" : ""
            );
        Assert.Equal(passByPass.Rows.Select(Facts), inBulk.Rows.Select(Facts));
    }
}
