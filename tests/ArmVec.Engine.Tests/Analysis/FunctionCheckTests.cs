using ArmVec.InstructionSet;

namespace ArmVec.Tests;

/// <summary>A small function for each rule, and its mended twin.</summary>
public class FunctionCheckTests
{
    private const string Prototype = "int f(uint8_t *out, const uint8_t *key, int count, uint8_t index)";

    [Theory]
    [InlineData("MemoryFault", "ldr q0, [x1, #17]", "ldr q0, [x1, #16]")]
    [InlineData(
        "MemoryFault",
        "ldrb w4, [x1, w3, uxtw]",
        "and w3, w3, #31; ldrb w4, [x1, w3, uxtw]",
        "and w3, w3, #255;"
    )]
    [InlineData(
        "MemoryFault",
        "ldr w4, [x0]; cmp w4, #0x123; b.ne 1f; strb w4, [x0, #16]; 1:",
        "ldr w4, [x0]; cmp w4, #0x123; b.ne 1f; strb w4, [x0, #15]; 1:"
    )]
    [InlineData("CalleeSaved", "mov x19, #1", "str x19, [sp, #-16]!; mov x19, #1; ldr x19, [sp], #16")]
    [InlineData("CalleeSaved", "movi v8.16b, #1", "mov v8.d[1], x0")]
    [InlineData(
        "CalleeSaved",
        "ldr w4, [x0]; cmp w4, #0x123; b.ne 1f; mov w20, w20; 1:",
        "add x20, x20, #1; sub x20, x20, #1"
    )]
    [InlineData("CalleeSaved", "sub sp, sp, #16", "sub sp, sp, #16; add sp, sp, #16")]
    [InlineData(
        "CalleeSaved",
        "smstart sm; smstop sm",
        "stp d8, d9, [sp, #-64]!; stp d10, d11, [sp, #16]; stp d12, d13, [sp, #32]; stp d14, d15, [sp, #48]; "
            + "smstart sm; smstop sm; ldp d14, d15, [sp, #48]; ldp d12, d13, [sp, #32]; ldp d10, d11, [sp, #16]; "
            + "ldp d8, d9, [sp], #64"
    )]
    [InlineData(
        "BelowStack",
        "stp x0, x30, [sp, #-16]!; sub x0, sp, #8; mov x1, #8; bl bzero; ldp x0, x30, [sp], #16",
        "stp x0, x30, [sp, #-32]!; add x0, sp, #16; mov x1, #8; bl bzero; ldp x0, x30, [sp], #32"
    )]
    [InlineData(
        "UnsetValue",
        "str xzr, [sp, #-16]!; add sp, sp, #16; sub sp, sp, #16; ldr x4, [sp], #16; str x4, [x0]",
        "str xzr, [sp, #-16]!; sub sp, sp, #16; add sp, sp, #16; ldr x4, [sp], #16; str x4, [x0]"
    )]
    [InlineData("SecretAddress", "ldrb w4, [x1]; prfm pldl1keep, [x0, x4]", "ldrb w4, [x0]; prfm pldl1keep, [x1, x4]")]
    [InlineData(
        "CalleeSaved",
        "ldrb w4, [x0]; cbz w4, 1f; smstart sm; 1:",
        "ldrb w4, [x0]; cmp w4, #256; b.lo 1f; smstart sm; 1:"
    )]
    [InlineData("BelowStack", "str x0, [sp, #-16]", "str x0, [sp, #-16]!; ldr x0, [sp], #16")]
    [InlineData(
        "UnsetValue",
        "ldr q0, [x1]; add v0.16b, v0.16b, v5.16b; str q0, [x0]",
        "ldr q0, [x1]; add v0.16b, v0.16b, v5.16b; sub v0.16b, v0.16b, v5.16b; str q0, [x0]"
    )]
    [InlineData(
        "UnsetValue",
        "ld1 {v0.s}[0], [x1]; uxtl v0.8h, v0.8b; str q0, [x0]",
        "ld1 {v0.s}[0], [x1]; uxtl v0.8h, v0.8b; str d0, [x0]"
    )]
    [InlineData(
        "UnsetValue",
        "ldrb w4, [x1]; bfi w9, w4, #0, #7; strb w9, [x0]",
        "ldrb w4, [x1]; bfi w9, w4, #3, #7; ubfx w9, w9, #3, #7; strb w9, [x0]"
    )]
    [InlineData("UnsetValue", "1: subs x2, x2, #1; b.gt 1b", "1: subs w2, w2, #1; b.gt 1b")]
    [InlineData("UnsetValue", "strb wzr, [x0, x2]", "strb wzr, [x0, w2, sxtw]")]
    [InlineData("UnsetValue", "b.eq 1f; nop; 1:", "cmp w2, #1; b.eq 1f; nop; 1:")]
    [InlineData(
        "UnsetValue",
        "sub sp, sp, #16; ldr x4, [sp]; str x4, [x0]; add sp, sp, #16",
        "str xzr, [sp, #-16]!; ldr x4, [sp], #16; str x4, [x0]"
    )]
    [InlineData(
        "UnsetValue",
        "ldr w4, [x0]; cmp w4, #0x123; csel w4, w4, w9, ne; str w4, [x0]",
        "ldr w4, [x0]; cmp w4, w4; csel w4, w4, w9, eq; str w4, [x0]"
    )]
    [InlineData("UnsetValue", "add w0, w2, w3; ret", "add w0, w2, w3, uxtb; ret")]
    [InlineData("SecretBranch", "ldrb w4, [x1, #3]; cbz w4, 1f; nop; 1:", "ldrb w4, [x1, #3]; cmp w4, #0; cset w4, eq")]
    [InlineData(
        "SecretBranch",
        "ldrb w4, [x1]; ldrb w5, [x0]; orr w4, w5, w4, lsl #8; tbz w4, #8, 1f; nop; 1:",
        "ldrb w4, [x1]; ldrb w5, [x0]; orr w4, w5, w4, lsl #8; tbz w4, #7, 1f; nop; 1:"
    )]
    [InlineData(
        "SecretAddress",
        "ldrb w4, [x1]; and w4, w4, #15; ldrb w4, [x0, x4]",
        "ldr q0, [x1]; ldr q1, [x0]; tbl v0.16b, {v1.16b}, v0.16b"
    )]
    [InlineData("SecretTiming", "ldrb w4, [x1]; udiv w4, w4, w2", "ldrb w4, [x1]; mul w4, w4, w2; udiv w5, w2, w2")]
    [InlineData(
        "SecretTiming",
        "ldr q0, [x1]; sqadd v0.16b, v0.16b, v0.16b",
        "ldr q0, [x1]; sqrdmulh v0.8h, v0.8h, v0.8h"
    )]
    [InlineData(
        "SecretTiming",
        "ptrue p0.b; ld1b z0.b, p0/z, [x1]; cmpgt p1.b, p0/z, z0.b, #0; neg z0.b, p1/m, z0.b",
        "ptrue p0.b; ld1b z0.b, p0/z, [x1]; neg z0.b, p0/m, z0.b"
    )]
    [InlineData(
        "NotChecked",
        "ldrb w4, [x0]; cmp w4, #7; b.ne 1f; svc #0; 1:",
        "ldrb w4, [x0]; cmp w4, #256; b.ne 1f; svc #0; 1:"
    )]
    public void A_function_breaks_one_rule_and_its_twin_keeps_them_all(
        string rule,
        string broken,
        string mended,
        string start = ""
    )
    {
        Assert.Equal([rule], Check($"{start} {broken}").Select(finding => $"{finding.Rule}").Distinct());
        Assert.Empty(Check($"{start} {mended}"));
    }

    [Fact]
    public void A_fault_comes_with_arguments_that_show_it()
    {
        var function = ArmLibrary.Parse("f: ldrb w2, [x0]; ldrb w0, [x1, x2]; ret").Function("f");
        var finding = Assert.Single(function.Check([new ArmInput(ElementType.UInt8, 1), new byte[255]]));
        Assert.Equal(finding.Message, Assert.Throws<ArmVecException>(() => function.Call(finding.Example)).Message);
    }

    [Theory]
    [InlineData("dup z16.b, #1", "z16")]
    [InlineData("mov v8.d[1], xzr", "z8")]
    [InlineData("ptrue p4.b", "p4")]
    public void A_function_of_scalable_vectors_keeps_more_registers(string body, string register)
    {
        var function = ArmLibrary.Parse($"f: {body}; dup z0.b, #0; ret").Function("f");
        Assert.Empty(function.Check());
        var finding = Assert.Single(
            function.WithPrototype("svint8_t f(void)").Check(options: new() { VectorLength = 256 })
        );
        Assert.Contains($"leaves {register} changed", finding.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unset_value_is_placed_where_it_is_first_used()
    {
        const string Code =
            "f: stp x19, x20, [sp, #-16]!\nadd x1, x19, #1\nlsl x1, x1, #1\nstr x1, [x0]\nadd sp, sp, #16\nret";
        var finding = Assert.Single(ArmLibrary.Parse(Code).Function("f").Check([new long[1]]));
        Assert.Equal("line 2", finding.Location);
        Assert.Contains("x19", finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("udiv w0, w1, w2", null)]
    [InlineData("umulh x0, x1, x2", true)]
    [InlineData("csel w0, w1, w2, eq", true)]
    [InlineData("ld1b z0.b, p0/z, [x0]", true)]
    [InlineData("fmov x0, d0", null)]
    [InlineData("mrs x0, nzcv", null)]
    [InlineData("ret", null)]
    public void General_instructions_have_the_timing_that_Arm_describes(string text, bool? promise) =>
        Assert.Equal(promise, FormTraits.DataIndependentTiming(Instruction.Parse(text)));

    private static ValueList<FunctionFinding> Check(string body)
    {
        var function = ArmLibrary.Parse($"f: {body}\nmov w0, #0; ret").Function("f").WithPrototype(Prototype);
        ArmInput key = new(ElementType.UInt8, 32) { IsSecret = true };
        return function.Check([new ArmInput(ElementType.UInt8, 16), key, 4, new ArmInput(ElementType.UInt8)]);
    }
}
