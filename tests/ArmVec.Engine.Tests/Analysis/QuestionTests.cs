using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>The question that is put to the prover is the one that the user's text asks.</summary>
public class QuestionTests
{
    private const string Sum = "add v0.2d, v1.2d, v2.2d";

    [Theory]
    [InlineData("vaddvq_u8(v1)", "uaddlv h0, v1.16b", false)]
    [InlineData("vaddvq_u8(v1)", "uaddlv h0, v1.16b; umov w0, v0.h[0]", false)]
    [InlineData("vaddvq_s8(v1)", "addv b0, v1.16b; umov w0, v0.b[0]", true)]
    [InlineData("vgetq_lane_s8(v1, 0)", "sxtl v0.8h, v1.8b; mov h0, v0.h[0]", true)]
    [InlineData("vgetq_lane_s8(v1, 0)", "uxtl v0.8h, v1.8b; mov h0, v0.h[0]", false)]
    [InlineData("svadd_s32_x(pg, a, b)", "svadd_s32_m(pg, a, b)", false)]
    [InlineData("svadd_s32_x(pg, a, b)", "svadd_s32_x(pg, b, a)", true)]
    [InlineData("svadd_s32_x(svptrue_b32(), z1, z2)", "add z0.s, z1.s, z2.s", true)]
    [InlineData("svadd_s32_x(svptrue_b64(), z1, z2)", "ptrue p0.d; add z1.s, p0/m, z1.s, z2.s", false)]
    [InlineData("svadd_s8_x(pg, svmul_s8_x(pg, a, b), c)", "svmla_s8_x(pg, c, a, b)", true)]
    [InlineData("svsub_s8_z(svptrue_b8(), svabs_s8_x(pg, a), svabs_s8_x(pg, a))", "svdup_n_s8(0)", false)]
    [InlineData("svdup_n_s32_x(pg, 1)", "svdup_n_s32(1)", false)]
    [InlineData("svundef_s8()", "svdup_n_s8(0)", false)]
    [InlineData("veorq_u8(a, vdupq_n_u8(UCHAR_MAX))", "vmvnq_u8(a)", true)]
    [InlineData("int32_t x; vdupq_n_s32(-x)", "int32_t x; vnegq_s32(vdupq_n_s32(x))", true)]
    [InlineData("bool c; vdup_n_u8(c)", "bool c; vdup_n_u8(c & 1)", true)]
    public void A_pair_is_settled(string first, string second, bool isEquivalent)
    {
        var result = Compare(first, second, new());
        Assert.Equal((isEquivalent, true), (result.Equivalent, result.Proved));
    }

    [Theory]
    [InlineData($"{Sum}; fmov x0, d0", $"{Sum}; fmov x0, v0.d[1]", "lines differ")]
    [InlineData($"{Sum}; str q0, [x0]", $"{Sum}; str d0, [x0]", "lines differ")]
    [InlineData($"ld2 {{v1.2d, v2.2d}}, [x0]; {Sum}", $"ld1 {{v1.2d, v2.2d}}, [x0]; {Sum}", "lines differ")]
    [InlineData($".equ N, 0; ldr q1, [x0, #N]; {Sum}", $".equ N, 16; ldr q1, [x0, #N]; {Sum}", "lines differ")]
    [InlineData("x = vld1_s8(p); vneg_s8(x)", "x = vld1_s8(q); vneg_s8(x)", "lines differ")]
    [InlineData($"ldr q1, [x0]; {Sum}", $"{Sum}; ldr q1, [x0]", "same skipped load")]
    [InlineData(
        $"neg d3, d4; str d3, [x0]; ldr d1, [x0]; {Sum}",
        $"abs d3, d4; str d3, [x0]; ldr d1, [x0]; {Sum}",
        "kept line"
    )]
    [InlineData($"{Sum}; str q0, [x0]", "add v3.2d, v1.2d, v2.2d; str q0, [x0]", "different registers")]
    [InlineData("neg d0, d1; b 1f; neg d0, d0; 1:", "mov v0.8b, v1.8b", "pass over")]
    [InlineData("neg d0, d1; ret; neg d0, d0", "mov v0.8b, v1.8b", "pass over")]
    public void No_proof_rests_on_a_skipped_line(string first, string second, string cause)
    {
        var result = Compare(first, second, new() { SkipUnsupported = true });
        Assert.False(result.Proved);
        Assert.Contains(cause, result.Verdict, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData($"1: ldr q1, [x0], #16; {Sum}; str q0, [x1]; cbnz x2, 1b; ret", Sum)]
    [InlineData($"ldr q1, [x0]; {Sum}; str q0, [x1]", "ldr q1,[x0, #0]; add v0.2d, v2.2d, v1.2d; str q0, [x1]")]
    [InlineData($"cbz x0, 1f; nop; 1: {Sum}", Sum)]
    public void The_same_skipped_lines_or_those_of_one_side_leave_a_proof(string first, string second) =>
        Assert.True(Compare(first, second, new() { SkipUnsupported = true }) is { Equivalent: true, Proved: true });

    [Fact]
    public void A_scalar_in_a_wider_register_does_not_seem_to_wrap()
    {
        var program = ArmProgram.Parse("vdupq_n_s16(k)");
        var rows = program.FindRanges(
            [new(program.RegisterOf("k"), 0, 10)],
            cancellationToken: TestContext.Current.CancellationToken
        );
        Assert.False(rows[0].CanWrap);
    }

    [Fact]
    public void An_example_keeps_its_sign()
    {
        var program = ArmProgram.Parse("sub v0.16b, v1.16b, v2.16b");
        InputRange[] ranges = [new(program.RegisterOf("v1"), 0, 200), new(program.RegisterOf("v2"), 0, 100)];
        var example = program.FindRanges(ranges, cancellationToken: TestContext.Current.CancellationToken)[0].Example!;
        Assert.Contains(TraceRow.Of(RunOn(program, example).Registers[0].Origin!), row =>
            row.Outcome == Outcome.Wrapped
        );
    }

    private static ComparisonResult Compare(string first, string second, AssemblyOptions options) =>
        ArmProgram
            .Parse(first, options)
            .CompareWith(
                ArmProgram.Parse(second, options),
                options: new() { Solver = "None", Cases = 256 },
                cancellationToken: TestContext.Current.CancellationToken
            );
}
