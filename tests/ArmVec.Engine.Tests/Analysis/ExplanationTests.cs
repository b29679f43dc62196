using System.Runtime.CompilerServices;
using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Source;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class ExplanationTests
{
    [Theory]
    [MemberData(nameof(Reference.ResultTables), MemberType = typeof(Reference))]
    public void A_trace_has_the_executed_lanes_and_the_reports_count(string table) =>
        Assert.All(Reference.Rows(table), row =>
        {
            var (sequence, before) = Reference.Start(row);
            var run = Run.Execute(sequence, before);
            var trace = TraceRow.Of(run.Recording).ToList();
            foreach (var result in run.Results)
            {
                var lanes = trace.Where(lane => lane.Register == result.Name).GroupBy(lane => lane.Step).Last();
                int filled = lanes.First().Source?.Wiring.LanesFilled ?? 1;
                Assert.Equal(
                    result.Lanes.Cast<object>().Where((_, lane) => lane % filled == 0).Select(lane => $"{lane}"),
                    lanes.Select(lane => $"{lane.Result}")
                );
            }

            var report = new SaturationTotals();
            report.Add(run.Recording);
            Assert.Equal(
                trace.Count(lane =>
                    lane.Outcome is Outcome.SaturatedHigh or Outcome.SaturatedLow or Outcome.Overflowed
                ),
                report.Rows.Sum(step => step.Saturated)
            );
            Assert.DoesNotContain(trace, lane => lane.Explanation is not [not ('-' or '+' or '='), .., '.']);
        });

    [Theory]
    [InlineData("sqrshrn b0, h1, #3", 1020, 0, "1020 / 8 is 127.5, rounds to 128, is above 127, saturates to 127.")]
    [InlineData("sqxtun b0, h1", -3, 0, "h1 holds -3, is below 0, saturates to 0.")]
    [InlineData("sshl d0, d1, d2", -5, 0x1ff, "Count 511 has low byte -1, so (-5) / 2 is -2.5, truncates down to -3.")]
    [InlineData("sqrdmulh h0, h1, h2", 3, 16384, "2 * 3 * 16384 is 98304, divided by 65536 is 1.5, rounds to 2.")]
    [InlineData(
        "mla v1.8b, v2.8b, v2.8b",
        10,
        12,
        "12 * 12 is 144, added to 10 is 154, does not fit a signed 8-bit lane, wraps to -102."
    )]
    [InlineData(
        "sqdmlsl s2, h1, h1",
        -32768,
        5,
        "2 * (-32768) * (-32768) is 2147483648, saturates to 2147483647, subtracted from 5 is -2147483642."
    )]
    [InlineData("asrd z1.b, p0/m, z1.b, #1", -5, 0, "(-5) / 2 is -2.5, truncates toward zero to -2.")]
    [InlineData("zip2 v0.4h, v1.4h, v2.4h", 7, 8, "Copies 7 from v1.h[2].")]
    [InlineData("tbx v2.8b, {v2.16b}, v1.8b", 16, 9, "Index 16 is past the table's 16 lanes, so the lane keeps 9.")]
    [InlineData("udot v0.2s, v1.8b, v2.8b", 2, 3, "2*3 + 2*3 + 2*3 + 2*3 is 24, added to 0 is 24.")]
    [InlineData("sxtb z0.h, p0/m, z1.h", 0x1280, 0, "The extension of the low 8 bits of 0x1280 is 0xff80, or -128.")]
    [InlineData("urshr d0, d1, #20", 1, 0, "1 / 2^20 is 0.0000009536743164..., rounds to 0.")]
    [InlineData("bic v0.8b, v1.8b, v2.8b", 0x7e, 0x0f, "0x7e AND NOT 0x0f is 0x70, or 112.")]
    public void A_lane_is_explained_in_one_sentence(string source, long first, long second, string sentence) =>
        Assert.Equal(
            sentence,
            TraceRow.Of(Execute(source, ("v1", [first]), ("v2", [second])).Recording).First().Explanation
        );

    [Fact]
    public void The_safe_range_of_every_small_one_input_form_is_what_brute_force_finds()
    {
        int forms = 0;
        foreach (var (instruction, row, view) in OneInputForms().Where(form => form.View.LaneBytes <= 2))
        {
            // Each value fills a whole pass, and the vector evaluator says which passes saturate.
            var sequence = Sequence.Of([instruction]);
            var runner = RunnerPool.Of(sequence).Rent(128);
            var file = new RegisterFile(128);
            InputBinder.FillDefaults(sequence, file);
            runner.Execute(file);
            var bits = new byte[16];
            var first = int.MaxValue;
            var last = int.MinValue;
            var safe = 0;
            for (int value = (int)row.Curve!.Lowest; value <= row.Curve.Highest; value++)
            {
                CaseSpace.Broadcast(bits, view, value);
                runner.Load(view.Slot, bits);
                runner.Execute();
                if (!runner.Saturated(onlyForQC: false))
                {
                    first = Math.Min(first, value);
                    last = value;
                    safe++;
                }
            }

            Assert.Equal(
                (instruction.Text, (long)first, (long)last, last - first + 1),
                (instruction.Text, (long)row.SafeMinimum!, (long)row.SafeMaximum!, safe)
            );
            forms++;
        }

        Assert.InRange(forms, 500, int.MaxValue);
    }

    [Fact]
    public void On_wider_forms_the_ends_of_the_range_are_safe_and_their_outer_neighbours_saturate() =>
        Assert.All(OneInputForms().Where(form => form.View.LaneBytes > 2), form =>
        {
            var sequence = Sequence.Of([form.Instruction]);
            bool Saturates(Int128 value)
            {
                var sources = sequence.Usage.Inputs.FindAll(input => input.IsRequired);
                var values = sources.ConvertAll(input => new RegisterValue(input.View, [value]));
                var run = Run.Execute(sequence, InputBinder.Bind(sequence, values, null, null));
                return run.Results[0].SaturatedLanes.Count > 0;
            }

            Assert.True(
                LaneValue.TryRead(form.Row.SafeMinimum, out var minimum)
                    & LaneValue.TryRead(form.Row.SafeMaximum, out var maximum)
            );
            Assert.False(Saturates(minimum) || Saturates(maximum));
            Assert.True(minimum == form.Row.Curve!.Lowest || Saturates(minimum - 1));
            Assert.True(maximum == form.Row.Curve.Highest || Saturates(maximum + 1));
        });

    [Theory]
    [InlineData("sqadd v0.8b, v1.8b, v2.8b", new long[] { 100 }, "-128..27")]
    [InlineData("sqadd v0.8b, v1.8b, v2.8b", new long[] { 100, -8 }, "-120..27")]
    [InlineData("uqsub v0.8b, v1.8b, v2.8b", new long[] { 100 }, "100..255")]
    [InlineData("uqsub v0.8b, v2.8b, v1.8b", new long[] { 100 }, "0..100")]
    [InlineData("sqshl v0.8b, v1.8b, v2.8b", new long[] { 3 }, "-16..15")]
    [InlineData("sqshl v0.8b, v2.8b, v1.8b", new long[] { 3 }, "-128..5")]
    [InlineData("sqadd v0.8b, v1.8b, v1.8b", new long[] { 0 }, "-64..63")]
    [InlineData("sqadd v0.8b, v1.8b, v3.8b", new long[] { 0 }, "..")]
    [InlineData("abs v1.8b, v1.8b; neg v2.8b, v2.8b; sqadd v0.8b, v1.8b, v2.8b", new long[] { 28 }, "-100..127")]
    [InlineData("sqshl v0.16b, v2.16b, v1.16b", new long[] { 4 }, "-128..4")]
    [InlineData("uqrshl v0.4s, v2.4s, v1.4s", new long[] { 1 }, "-128..31")]
    [InlineData("sqshl z2.h, p0/m, z2.h, z1.h", new long[] { -1 }, "-32768..15")]
    public void Constants_narrow_the_safe_range_of_the_input_without_data(string source, long[] constant, string range)
    {
        var row = Report(SequenceText.Parse(source), ("v2", constant));
        Assert.Equal(range, $"{row.SafeMinimum}..{row.SafeMaximum}");
    }

    [Theory]
    [InlineData("sqxtn v0.8b, v1.8h", new long[] { 127, -128 }, 8)]
    [InlineData("sqxtn v0.8b, v1.8h", new long[] { 128, -513 }, 11)]
    [InlineData("uqxtn v0.8b, v1.8h", new long[] { 256 }, 9)]
    [InlineData("sqxtun v0.8b, v1.8h", new long[] { 5, -1 }, null)]
    [InlineData("sqdmlsl v0.4s, v1.4h, v1.4h", new long[] { -32768 }, 33)]
    [InlineData("sqshl v0.8b, v1.8b, v1.8b", new long[] { 20 }, 26)]
    [InlineData("uqshl z1.d, p0/m, z1.d, z1.d", new long[] { 1L << 40 }, null)]
    public void BitsNeeded_is_the_width_that_would_clamp_nothing(string source, long[] lanes, int? bits) =>
        Assert.Equal(bits, Report(SequenceText.Parse(source), ("v1", lanes)).BitsNeeded);

    [Fact]
    public void A_report_does_not_keep_its_runs()
    {
        var report = new SaturationTotals();
        var run = AddOneRun(report);
        GC.Collect();
        Assert.False(run.IsAlive);
        Assert.Equal(4, report.Rows.Single().Saturated);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference AddOneRun(SaturationTotals report)
    {
        var run = Execute("sqxtn v0.4h, v1.4s", ("v1", [1 << 20])).Recording;
        report.Add(run);
        report.Add(run);
        return new(run);
    }

    private static SaturationRow Report(Sequence sequence, params (string, long[])[] values)
    {
        var report = new SaturationTotals();
        report.AddPartial(sequence, InputBinder.Load(sequence, Values(values), null, null));
        return report.Rows.Last();
    }

    private static IEnumerable<(Instruction Instruction, SaturationRow Row, RegisterName View)> OneInputForms()
    {
        var entries = Catalogue.Forms.Where(entry =>
            entry.Saturates
            && entry.Form.Arithmetic.Float is null
            && new Wiring(entry.Sample, 128).RegisterInputs.Count() == 1
        );

        // These add the count of a predicate, which is a second input.
        entries = entries.Where(entry => entry.Mnemonic is not ("sqincp" or "sqdecp" or "uqincp" or "uqdecp"));
        foreach (var instruction in entries.SelectMany(WithEveryShift))
        {
            var row = Report(Sequence.Of([instruction]));
            yield return (instruction, row, row.Curve!.Input);
        }
    }
}
