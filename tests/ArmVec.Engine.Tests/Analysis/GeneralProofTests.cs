using System.Collections;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>
/// Comparisons and ranges of scalar code, loads and stores. The processor, which QEMU checks, is the judge.
/// </summary>
public class GeneralProofTests
{
    private static readonly CompareOptions NoSolver = new() { Solver = "None", Cases = 64 };

    [Theory]
    [InlineData(
        "mov w8, #3; dup v1.4s, w8; mul v0.4s, v0.4s, v1.4s; ret",
        "add v1.4s, v0.4s, v0.4s; add v0.4s, v1.4s, v0.4s",
        true
    )]
    [InlineData("add w0, w1, w1, lsl #1", "mov w2, #3; mul w0, w1, w2", true)]
    [InlineData("cmp w1, w2; csel w0, w1, w2, lt", "cmp w2, w1; csel w0, w2, w1, le", true)]
    [InlineData("cmp w1, w2; csel w0, w1, w2, lt", "cmp w1, w2; csel w0, w1, w2, lo", false)]
    [InlineData("fmov x0, d1", "mov x0, v1.d[0]", true)]
    [InlineData("fmov x0, d1", "fmov x0, v1.d[1]", false)]
    [InlineData("ldr q0, [x0]", "ld1 {v0.16b}, [x0]", true)]
    [InlineData("ldr q0, [x0]", "ldr q0, [x0, #16]", false)]
    [InlineData("ldr q0, [x0]", "ldr q0, [x1]", false)]
    [InlineData("ld2 {v0.8h, v1.8h}, [x0]; mov v0.16b, v0.16b", "ldp q0, q1, [x0]; uzp1 v0.8h, v0.8h, v1.8h", true)]
    [InlineData("stp w1, w2, [x0]", "str w2, [x0, #4]; str w1, [x0]", true)]
    [InlineData("str w1, [x0]", "strh w1, [x0]", false)]
    [InlineData("str w1, [x0]; str w2, [x0, x3]", "str w2, [x0, x3]; str w1, [x0]", false)]
    [InlineData("str x1, [sp, #-16]!; ldr x0, [sp], #16", "mov x0, x1", true)]
    [InlineData("vst1q_u8(p, vaddq_u8(vld1q_u8(p), a))", "vst1q_u8(p, vaddq_u8(a, vld1q_u8(p)))", true)]
    [InlineData(
        "sub x2, x1, x0; str w3, [x0, x2]; ldr w4, [x1]",
        "ldr w4, [x1]; sub x2, x1, x0; str w3, [x0, x2]",
        false
    )]
    [InlineData("sub x2, x1, x0; ldr w3, [x0, x2]", "ldr w3, [x1]", true)]
    [InlineData("ldr w0, [x0, w1, sxtw #2]", "ldr w0, [x0, w1, uxtw #2]", false)]
    [InlineData("add w0, w0, #1; str w0, [sp, #-16]!; add sp, sp, #16; ret", "add w0, w0, #2; ret", false)]
    [InlineData("add w0, w1, #1; str w0, [x2]; ret", "add w3, w1, #1; add w0, w1, #2; str w3, [x2]; ret", false)]
    [InlineData("r = vnegq_s8(a); vst1q_s8(p, r); return r;", "vst1q_s8(p, vnegq_s8(a)); return a;", false)]
    [InlineData("str q0, [x0], #16", "str q0, [x0], #32", false)]
    [InlineData("str q0, [x0], #16", "str q0, [x0]; add x0, x0, #16", true)]
    [InlineData("ldp q0, q1, [x2]", "ldp q1, q0, [x2]", false)]
    [InlineData("mov w0, w1; ret", "mov w0, w2; mov w8, w1; ret", false)]
    [InlineData("add w0, w0, w1; ret", "add w0, w0, w1; mov w8, wzr; ret", true)]
    [InlineData("str q8, [sp, #-16]!; neg v0.4s, v0.4s; ldr q8, [sp], #16", "neg v0.4s, v0.4s", true)]
    [InlineData("and x0, x0, #1; adr x1, t; ldrb w0, [x0, x1]; ret; t: .byte 0, 1", "and w0, w0, #1", true)]
    [InlineData("vabdq_u32(p0, p1)", "vabdq_u32(q0, q1)", false)]
    [InlineData("vsubq_s32(a, b)", "vsubq_s32(a, b1)", false)]
    [InlineData("vsubq_s32(a, A)", "vsubq_s32(A, a)", false)]
    [InlineData("vsubq_s32(a, b)", "vaddq_s32(vnegq_s32(b), a)", true)]
    public void A_pair_is_settled(string first, string second, bool isEquivalent)
    {
        var result = Compare(first, second, NoSolver);
        Assert.Equal((isEquivalent, true), (result.Equivalent, result.Proved));
    }

    [Theory]
    [InlineData("cbz x0, 1f; neg x0, x0; 1:", "branch")]
    [InlineData("ldr x1, [x0]; ldr x0, [x1]", "memory")]
    [InlineData("mrs x0, fpsr", "FPSR")]
    [InlineData("neg x0, x0; ret x5", "may not return")]
    [InlineData("stp x29, x30, [sp, #-32]!; neg x0, x0; ldp x29, x30, [sp, #16]; ret", "may not return")]
    [InlineData("and x2, x1, #-16; str w3, [x0, x2]; ldr w4, [x1]", "made from the pointer x1")]
    [InlineData("adrp x1, g; ldr w0, [x1, :lo12:g]; ret; .bss; g: .zero 4", "writable data")]
    public void What_a_question_cannot_follow_is_refused(string code, string cause)
    {
        var error = Refused(ErrorId.UnsupportedInstruction, () => Compare(code, code, NoSolver));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ldr q0, [x0], #16", "ldr q0, [x0]", "x0")]
    [InlineData("subs x0, x1, x2", "neg x3, x2; adds x0, x1, x3", "nzcv")]
    [InlineData("neg w0, w1; str w0, [x2]; ret", "mvn w0, w1; add w3, w0, #1; str w3, [x2]; ret", "x0")]
    public void A_result_that_is_left_out_is_named(string first, string second, string name)
    {
        var warnings = new List<string>();
        Assert.True(Compare(first, second, NoSolver with { Warn = warnings.Add }).Equivalent);
        Assert.Contains(name, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_scalar_has_one_width_on_both_sides() =>
        Refused(ErrorId.InvalidValue, () => Compare("int8_t a; vdupq_n_s32(a)", "int32_t a; vdupq_n_s32(a)", NoSolver));

    [Fact]
    public void Proofs_hold_on_the_processor_and_counterexamples_replay()
    {
        var options = NoSolver with { OutputRegisters = ["x2"] };
        var verdicts = new List<bool>();
        for (int seed = 0; seed < 150; seed++)
        {
            var kernels = new RandomKernel(seed);
            var (first, second) = kernels.Pair();
            var result = Compare(first, second, options);
            Assert.True(result.Proved, $"{first} | {second}");
            verdicts.Add(result.Equivalent);
            for (int trial = 0; trial < (result.Equivalent ? 8 : 1); trial++)
            {
                var inputs = result.Counterexample ?? kernels.Inputs();
                bool agree = Outcome(first, inputs) == Outcome(second, inputs);
                Assert.True(agree == result.Equivalent, $"{first} | {second}");
            }
        }

        Assert.InRange(verdicts.Count(verdict => verdict), 30, 120);
    }

    [Fact]
    public void A_range_follows_loads_and_scalar_steps()
    {
        var program = ArmProgram.Parse("ldrb w1, [x0]; add w1, w1, w1, lsl #2; dup v0.8h, w1; sqxtun v0.8b, v0.8h");
        var rows = program.FindRanges(cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal(["0..255", "0..1275", "0..1275", "0..255"], rows.Select(row => $"{row.Minimum}..{row.Maximum}"));
        Assert.True(rows[^1].CanSaturate);
    }

    private static ComparisonResult Compare(string first, string second, CompareOptions options) =>
        ArmProgram
            .Parse(first)
            .CompareWith(
                ArmProgram.Parse(second),
                options: options,
                cancellationToken: TestContext.Current.CancellationToken
            );

    /// <summary>The result and the memory, from a copy of the inputs.</summary>
    private static string Outcome(string code, Hashtable inputs)
    {
        var copy = new Hashtable();
        foreach (string key in inputs.Keys)
        {
            copy[key] = (inputs[key] as Array)?.Clone() ?? inputs[key];
        }

        string result = RunOn(ArmProgram.Parse(code), copy).Registers.Single(register => register.Name == "x2").Hex;
        var memory = (copy["x1"] as Array)?.Cast<object>() ?? [];
        return $"{result} {string.Join(' ', memory)}";
    }
}
