namespace ArmVec.Tests;

/// <summary>Which wraps are reported. Each expected line has been worked out from the numbers.</summary>
public class WrapTests
{
    [Theory]
    [InlineData("add v0.16b, v1.16b, v2.16b", "add")]
    [InlineData("add v0.16b, v1.16b, v2.16b; ushr v0.16b, v0.16b, #1", "add")]
    [InlineData("add v0.16b, v1.16b, v2.16b; sub v0.16b, v0.16b, v2.16b", "")]
    [InlineData("add v0.16b, v1.16b, v2.16b; ushr v3.16b, v0.16b, #1; sub v0.16b, v0.16b, v2.16b", "add")]
    [InlineData(
        "add v0.16b, v1.16b, v2.16b; ext v3.16b, v0.16b, v0.16b, #3; uxtl v0.8h, v3.8b; mov v3.16b, v0.16b",
        "add"
    )]
    [InlineData("add v0.16b, v1.16b, v2.16b; cmhi v0.16b, v0.16b, v1.16b", "add")]
    [InlineData("add v0.16b, v1.16b, v2.16b; umin v0.16b, v0.16b, v1.16b", "add")]
    [InlineData("add v0.16b, v1.16b, v2.16b; uqadd v0.16b, v0.16b, v1.16b", "add")]
    [InlineData("add v0.16b, v1.16b, v2.16b; movi v3.16b, #15; and v0.16b, v0.16b, v3.16b", "")]
    [InlineData("add v0.16b, v1.16b, v2.16b; cmhi v3.16b, v1.16b, v2.16b; bit v0.16b, v1.16b, v3.16b", "")]
    [InlineData("add v0.16b, v1.16b, v2.16b; cmhi v3.16b, v1.16b, v2.16b; bif v0.16b, v1.16b, v3.16b", "add")]
    [InlineData("mul v0.16b, v1.16b, v2.16b; mls v0.16b, v1.16b, v2.16b; ushr v0.16b, v0.16b, #1", "")]
    [InlineData("usubl v0.8h, v2.8b, v1.8b; sshr v0.8h, v0.8h, #1", "")]
    [InlineData("usubl v0.8h, v2.8b, v1.8b; ushr v0.8h, v0.8h, #1", "usubl")]
    [InlineData("usubl v0.8h, v2.8b, v1.8b; ushr v0.8h, v0.8h, #15", "")]
    [InlineData("umull v0.8h, v1.8b, v1.8b; sshr v0.8h, v0.8h, #1", "umull")]
    [InlineData("umull v0.8h, v1.8b, v2.8b; rshrn v0.8b, v0.8h, #6", "rshrn")]
    [InlineData("umull v0.8h, v1.8b, v2.8b; rshrn v0.8b, v0.8h, #7", "")]
    [InlineData("uxtl v0.8h, v1.8b; mvni v3.8h, #127; add v0.8h, v0.8h, v3.8h; uqxtn v0.8b, v0.8h", "")]
    [InlineData("uaddl v0.8h, v1.8b, v2.8b; uzp1 v0.16b, v0.16b, v0.16b; ushr v0.16b, v0.16b, #1", "uzp1")]
    [InlineData("movi v3.16b, #128; sub v0.16b, v1.16b, v3.16b; sxtl v0.8h, v0.8b", "")]
    [InlineData("usubl v0.8h, v2.8b, v1.8b; ushr v0.8h, v0.8h, #1; xtn v0.8b, v0.8h; sxtl v0.8h, v0.8b", "")]
    [InlineData("movi v3.16b, #200; add v0.16b, v1.16b, v3.16b", "add")]
    [InlineData("pfalse p0.b; add z1.b, p0/m, z1.b, z2.b; lsr z0.b, z1.b, #1", "")]
    public void Runs_and_batches_report_the_wraps_that_matter(string code, string expected)
    {
        var program = ArmProgram.Parse(code);
        RegisterValue[] values = [RegisterValue.Of("v1.b", 200), RegisterValue.Of("v2.b", 150)];
        var run = new WrapReport();
        run.AddProgram(program, values.Where(value => program.Reads(value.Name)));
        Assert.Equal(expected, Mnemonics(run));

        var batch = new WrapReport();
        BatchData[] data = [BatchData.FromArray("v1", Enumerable.Repeat((byte)200, 64).ToArray())];
        batch.AddBatch(program.RunBatch(data, values[1..].Where(value => program.Reads(value.Name))));
        Assert.Equal(expected, Mnemonics(batch));
    }

    [Fact]
    public void A_batch_counts_each_lane_once_and_no_padding()
    {
        byte[] samples = [.. Enumerable.Range(0, 1003).Select(number => (byte)(7 * number))];
        var program = ArmProgram.Parse("sub v0.16b, v1.16b, v2.16b; ushr v3.16b, v0.16b, #1; ushr v0.16b, v0.16b, #2");
        var lanes = new List<long>();
        var report = new WrapReport(row => lanes.Add(row.Lane));
        report.AddBatch(program.RunBatch([BatchData.FromArray("v1", samples)], [RegisterValue.Of("v2", 9)]));
        Assert.Equal(samples.Index().Where(sample => sample.Item < 9).Select(sample => (long)sample.Index), lanes);
        Assert.Equal((1003, lanes.Count), (report.Rows[0].Lanes, report.Rows[0].Wrapped));
    }

    [Theory]
    [InlineData("ldr q0, [x1]; add v0.8h, v0.8h, v0.8h; str q0, [x0]", "add")]
    [InlineData(
        "ldr q0, [x1]; add v1.8h, v0.8h, v0.8h; str q1, [sp, #-16]!; ldr q2, [sp], #16; sub v0.8h, v2.8h, v0.8h; "
            + "str q0, [x0]",
        ""
    )]
    [InlineData("ldr q0, [x1]; add v1.8h, v0.8h, v0.8h; str q1, [sp, #-16]!; ldrsh w2, [sp], #16", "add")]
    [InlineData("ldr q0, [x1]; neg v0.8h, v0.8h; st1 {v0.16b}, [x0]", "")]
    [InlineData("ldrsh w2, [x1]; add w2, w2, w2; strh w2, [x0]", "strh")]
    [InlineData("ldrsh w2, [x1]; neg w2, w2; lsr w2, w2, #1; strh w2, [x0]", "")]
    [InlineData("ldrsh w2, [x1]; neg w2, w2; lsr w2, w2, #1; add w2, w2, #3; strh w2, [x0]", "")]
    [InlineData("ldrsh w2, [x1]; neg w2, w2; lsr w2, w2, #1; add w0, w2, #3", "neg")]
    [InlineData("ldrsh w2, [x1]; add w2, w2, w2; sbfx w2, w2, #1, #15; strh w2, [x0]", "sbfx")]
    [InlineData("ldrsh w2, [x1]; lsl w2, w2, #16; adds w2, w2, w2; cset w0, mi", "adds")]
    [InlineData("mov w2, #0x80000000; cmp w2, #5; cset w0, eq", "")]
    [InlineData("ldrsh w2, [x1]; add w2, w2, w2; sxth w2, w2; strh w2, [x0]", "sxth")]
    [InlineData("ldrsh w2, [x1]; add w2, w2, w2; asr w2, w2, #1; strh w2, [x0]", "")]
    [InlineData("ldrsh w2, [x1]; lsl w2, w2, #17; asr w2, w2, #17; strh w2, [x0]", "lsl")]
    [InlineData("ldrsh w2, [x1]; mul w3, w2, w2; mul w3, w3, w2; cmp w3, #0; cset w0, gt", "mul")]
    [InlineData("ldrsh w2, [x1]; mul w3, w2, w2; mul w0, w3, w2", "mul")]
    [InlineData("ldrsh w2, [x1]; mul w3, w2, w2; mul w3, w3, w2; and w0, w3, #0xff", "")]
    [InlineData("ldrsh w2, [x1]; neg w2, w2; add w2, w2, w2, lsr #31; asr w2, w2, #1; strh w2, [x0]", "")]
    [InlineData("mov x2, #0x7000000000000000; adds x3, x2, x2; adc x4, xzr, xzr; asr x0, x3, #1", "")]
    [InlineData("mov x2, #3; 1: subs x2, x2, #2; b.gt 1b; cmn x2, #1; b.eq 2f; nop; 2:", "")]
    [InlineData("ptrue p0.s; ld1sh z0.s, p0/z, [x1]; add z0.s, z0.s, z0.s; st1h z0.s, p0, [x0]", "st1h")]
    public void A_call_reports_the_wraps_that_matter(string body, string expected)
    {
        var report = new WrapReport();
        report.AddCall(
            ArmLibrary
                .Parse($"f: {body}; ret")
                .Function("f")
                .Call([new short[8], (short[])[20000, 1, -2, 3, 4, 5, 6, 7]])
        );
        Assert.Equal(expected, Mnemonics(report));
    }

    private static string Mnemonics(WrapReport report) =>
        string.Join(' ', report.Rows.Select(row => row.Instruction.Split(' ')[0]));
}
