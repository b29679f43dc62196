using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class SkippingTests
{
    private static readonly AssemblyOptions Skipping = new() { SkipUnsupported = true };

    [Theory]
    [InlineData("neg w1, w1; dup v1.4s, w1; sshl v0.4s, v2.4s, v1.4s", "'neg w1, w1' writes it")]
    [InlineData("scvtf v1.4s, v1.4s; fcvtns v1.4s, v1.4s; sqxtn v0.4h, v1.4s", "'fcvtns v1.4s, v1.4s' writes it")]
    [InlineData("umov x30, v1.d[0]; mov lr, x3; dup v0.2d, x30", "'mov lr, x3' writes it")]
    [InlineData(".inst 0x88007c41; dup v0.4s, w0", "reads x0, which is unknown")]
    [InlineData("mov w0, #3; dup v1.4h, w0; mov w0, #5; dup v2.4h, w0", "^(?!.*given value).*'mov w0, #3' writes it")]
    [InlineData("ldr q1, [x0], #16; dup v0.2d, x0", "reads x0, which is unknown")]
    [InlineData("bl helper; abs v0.4s, v1.4s", "'bl helper' writes it")]
    [InlineData("fneg v1.4s, v1.4s; ld1 {v1.s}[0], [x0]; abs v0.2s, v1.2s", "loads one lane")]
    [InlineData(
        "fcmeq p0.s, p1/z, z2.s, z2.s; ld1w z1.s, p0/z, [x0]; add z0.s, z1.s, z1.s",
        "under a predicate that is unknown"
    )]
    [InlineData("abs v0.4s, v2.4s; .byte 0x41, 0xb8, 0xa0, 0x4e; abs v0.4s, v1.4s", "reads v1, which is unknown")]
    [InlineData("sqabs v0.4s, v1.4s; msr fpsr, xzr", "QC is unknown")]
    public void What_skipped_code_computes_is_unknown_whatever_was_given(string source, string pattern)
    {
        var values = Values(("v1.4s", [1]), ("v2.4s", [64]), ("x0", [2]), ("x1", [2]), ("x3", [2]));
        Assert.Matches(
            pattern,
            Refused(ErrorId.MissingRegister, () => ArmProgram.Parse(source, Skipping).Run(values)).Message
        );
    }

    [Fact]
    public void Without_skipping_the_scalar_code_runs()
    {
        var program = ArmProgram.Parse("neg w1, w1; dup v1.4s, w1; sshl v0.4s, v2.4s, v1.4s");
        Assert.Equal([16, 16, 16, 16], program.Run(Values(("w1", [2]), ("v2", [64]))).Registers[^1].Signed);
    }

    [Theory]
    [InlineData("ldr d0, [x0]", "2 4 0 0")]
    [InlineData("ld1 {v0.4h, v1.4h}, [x0]", "2 4 0 0")]
    [InlineData("ldr s0, table", "2 0 0 0")]
    [InlineData("movi v0.4s, #5; ld1 {v0.s}[2], [x0]", "10 10 6 10")]
    [InlineData("ldr s0, [x0]; ld1 {v0.s}[3], [x1]", "2 0 0 8")]
    [InlineData("ld1r {v0.4s}, [x0]", "2 2 2 2")]
    [InlineData("ptrue p0.s, vl3; ld1w z0.s, p0/z, [x0]", "2 4 6 0")]
    [InlineData("ptrue p0.s, vl1; ldff1w {z0.s}, p0/z, [x0]", "2 0 0 0")]
    [InlineData("ld1w z0.s, p0/z, [x0]", "2 4 6 8")]
    [InlineData("fneg v0.4s, v0.4s; ldr q0, [x0]", "2 4 6 8")]
    [InlineData(".section .rodata; .word 0x4ea0b840; .text", "2 4 6 8")]
    public void A_load_takes_the_given_value_only_in_the_lanes_that_it_writes(string load, string lanes)
    {
        var program = ArmProgram.Parse($"{load}; add v2.4s, v0.4s, v0.4s", Skipping);
        var run = program.Run(Values(("v0.4s", [1, 2, 3, 4])));
        var batch = program.RunBatch([BatchData.FromArray("v0.4s", new[] { 1, 2, 3, 4 })]);
        Assert.Equal(lanes, string.Join(' ', run.Registers[^1].Signed));
        Assert.Equal(lanes, string.Join(' ', run.Trace().TakeLast(4).Select(row => row.Result)));
        Assert.Equal(lanes, string.Join(' ', batch.Output!.Cast<int>()));
    }

    [Theory]
    [InlineData("add v1.8h, v1.8h, v2.8h; fmul v0.4s, v1.4s, v2.4s")]
    [InlineData("addv s1, v1.4s; fmov w0, s1; add w0, w0, #1")]
    [InlineData("add z1.b, z1.b, z2.b; smopa za0.s, p0/m, p0/m, z1.b, z1.b")]
    [InlineData("add z1.b, z1.b, z2.b; .inst 0xc132e204")]
    public void A_comparison_is_refused_when_skipped_code_computes_the_last_result(string source)
    {
        var program = ArmProgram.Parse(source, Skipping);
        Assert.Contains(
            "last result is unknown",
            Refused(ErrorId.MissingRegister, () => program.CompareWith(program)).Message
        );
    }

    [Theory]
    [InlineData(
        "ldr q1, [x1]; abs v0.16b, v1.16b; str q0, [x0], #16; subs x2, x2, #1; b.ne .",
        "abs v0.16b, v1.16b",
        true
    )]
    [InlineData("ld1b z1.b, p0/z, [x1]; add z0.b, z1.b, z1.b; fmov x0, d0; ret", "lsl z0.b, z1.b, #1", true)]
    [InlineData("ldr d1, [x1]; abs v0.16b, v1.16b", "abs v0.16b, v1.16b", false)]
    public void A_comparison_follows_loads_and_passes_over_the_loop(string source, string other, bool isEquivalent) =>
        Assert.Equal(isEquivalent, ArmProgram.Parse(source, Skipping).CompareWith(ArmProgram.Parse(other)).Equivalent);

    [Fact]
    public void A_state_remembers_what_is_unknown_until_it_is_written()
    {
        var options = new RunOptions { State = new() };
        ArmProgram.Parse("abs d0, d0; fneg d1, d0", Skipping).Run(Values(("d1", [3])), options);
        Refused(ErrorId.MissingRegister, () => ArmProgram.Parse("abs d2, d1").Run(null, options));
        Refused(ErrorId.MissingRegister, () => options.State.Read("d1"));
        Assert.Equal([4], ArmProgram.Parse("abs d2, d1").Run(Values(("d1", [-4])), options).Registers[0].Signed);
    }

    [Theory]
    [InlineData(
        "#define I(x) .inst x\nmovi v0.4s, #1\nI(0x4ea08400)\nadd v3.4s, v0.4s, v0.4s",
        "movi v0.4s, #1; add v0.4s, v0.4s, v0.4s; add v3.4s, v0.4s, v0.4s"
    )]
    [InlineData(".set n, 1\n.rept 3\n.set n, n + 1\n.endr\nshl v0.4s, v1.4s, #n", "shl v0.4s, v1.4s, #4")]
    [InlineData("\"add %0.4s, %1.4s, %2.4s\\n\"", "add v0.4s, v1.4s, v2.4s")]
    [InlineData(".inst 0xc132e204", "")]
    [InlineData("#include \"asm.S\"\nfunction f, export=1\nabs d0, d0\nret\nendfunc", "abs d0, d0")]
    public void Only_what_is_no_vector_arithmetic_is_skipped(string source, string kept) =>
        Assert.Equal(kept, Assembled.Of(source, Skipping).Text);

    [Fact]
    public void An_operand_outside_a_string_is_not_taken_for_scalar_code() =>
        Assert.Single(Assembled.Of("add %0.4s, %1.4s, %2.4s", Skipping).Errors);
}
