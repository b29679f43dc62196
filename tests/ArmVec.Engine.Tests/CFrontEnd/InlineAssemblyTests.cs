using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class InlineAssemblyTests
{
    private const string Narrowing = """
        asm volatile(
            "sqadd %[acc].4s, %[acc].4s, %2.4s\n\t"
            "dup v1.4s, %w[bias]\n"
            "add %[acc].4s, %[acc].4s, v1.4s\n"
            "sqrshrn %[out].4h, %[acc].4s, #%[shift]\n"
            : [out] "=w"(result),
              [acc] "+w"(sum)
            : "w"(step), [bias] "r"((int32_t) p->bias), [shift] "i"(2 * 2)
            : "v1", "cc");
        """;

    public static TheoryData<string, string> Sources =>
        new()
        {
            {
                "#define TWICE \"add v0.4s, v0.4s, v0.4s\\n\"\n\"movi v0.4s, #1\\n\" TWICE",
                "movi v0.4s, #1; add v0.4s, v0.4s, v0.4s"
            },
            { "\"add %0.4s, %1.4s, %2.4s\\n\"", "add v0.4s, v1.4s, v2.4s" },
            { """asm("mov x0, %0" :: "i"(~0u >> 28));""", "mov x0, #15" },
            { """asm("mov x0, %0" :: "i"(1 << 31));""", "mov x0, #-2147483648" },
            { """asm("mov x0, %0" :: "i"((int)0xffffff00));""", "mov x0, #-256" },
            {
                "\"add %0.s, %3/m, %0.s, %1.s\\n\" \"ldr %q2, [%4, %x5]\\n\"",
                "add z0.s, p3/m, z0.s, z1.s; ldr q2, [x4, x5]"
            },
            {
                "asm(\"abs %d0, %d1\" : \"=w\"(a)\n  : \"w\"(b),\n    \"r\"(f(1, 2))\n  : \"v0\",\n"
                    + "    \"v2\");\nneg d5, d5",
                "abs d1, d3; neg d5, d5"
            },
            {
                "#define STR(x) #x\n#define ZERO(r) \"movi \" #r \".4s, #\" STR(7) \"\\n\"\n"
                    + "__asm__ __volatile__ (\n#if 1\n ZERO(v3)\n#endif\n);",
                "movi v3.4s, #7"
            },
            {
                "\"shl v0.4s, \"\n\"v1.4s, #1\"\n\"2\\n\"\n\"abs d0, d1\"\n\"neg d0, d0\"",
                "shl v0.4s, v1.4s, #12; abs d0, d1; neg d0, d0"
            },
            {
                "asm(\"1%=: ldr %w0, %1; cbz %w0, 1%=b; str %w2, %1; mov x9, #(7 %% 4)\" : \"=&r\"(v), "
                    + "\"+Q\"(*p) : \"i\"(0));",
                "ldr w0, [x1]; cbz w0, #-4; str wzr, [x1]; mov x9, #3"
            },
            {
                "asm(\"mla %0.8h, %2.8h, %3.h[1]\" : \"=w\"(r) : \"0\"(a), \"w\"(b), \"x\"(v9)); "
                    + "asm(\"neg %0.8h, %1.8h\" : \"=w\"(s) : \"w\"(r));",
                "mla v0.8h, v2.8h, v9.h[1]; neg v1.8h, v0.8h"
            },
            { "\".macro m r\\n abs \\\\r, \\\\r\\n .endm\\n\"\n\"m d7 // one\\n\"", "abs d7, d7" },
        };

    [Theory]
    [MemberData(nameof(Sources))]
    public void A_statement_gives_its_instructions(string source, string expected) =>
        Assert.Equal(expected, Assembled.Of(source).Text);

    [Theory]
    [InlineData("asm(\"abs d0, d0\\n\"\n STEP\n \"neg d0, d0\");", "Line 2.*'STEP'.*no macro")]
    [InlineData("asm(\"abs %d0, %d1\" : \"=w\"(a));", "no operand %d1")]
    [InlineData("asm(\"abs %d0, d1\" : \"=r\"(a));", "%d0 does not suit")]
    [InlineData("asm(\"shl d0, d0, %0\" : : \"i\"(SHIFT));", "'SHIFT' has no value")]
    [InlineData("asm(\"abs %d0, %d1\" : \"+&w\"(a) : \"w\"(a));", "one value in two registers")]
    [InlineData(
        "asm(\"abs %d0, %d0\" : \"+w\"(a));\nasm(\"abs d0, %d0\" : : \"w\"(a) : \"v0\");",
        "Line 2.*'a' would have to be moved"
    )]
    [InlineData("\"abs d0, d0\\n\"\n  \"abs d0, q1\\n\"", "Line 2, column 12")]
    public void A_mistake_gets_one_error(string source, string pattern) =>
        Assert.Matches(pattern, Assert.Single(Assembled.Of(source).Errors).Message);

    [Theory]
    [InlineData("acc", "%2", "bias")]
    [InlineData("SUM", "step.4s", "p->bias")]
    public void Operands_take_values_by_name_and_results_say_their_variable(string sum, string step, string bias)
    {
        var program = ArmProgram.Parse(Narrowing);
        RegisterValue Value(string name, params object[] lanes) => new(program.RegisterOf(name), lanes);

        var results = program.Run([Value(sum, 0, 16, 1 << 20, -40), Value(step, 4), Value(bias, 4)]).Registers;
        Assert.Equal([1, 2, 32767, -2], results.Single(register => register.Variable == "result").Signed);
        Assert.Equal([8, 24, (1 << 20) + 8, -32], results.Single(register => register.Variable == "sum").Signed);
    }

    [Fact]
    public void An_operand_without_a_value_is_named() =>
        Assert.Contains("acc is v", Refused(ErrorId.MissingRegister, () => ArmProgram.Parse(Narrowing).Run()).Message);

    [Fact]
    public void An_operand_that_is_a_number_brings_its_own_value()
    {
        var program = ArmProgram.Parse("asm(\"dup %0.4s, %w1\" : \"=w\"(a) : \"r\"(-3));");
        Assert.Equal([-3, -3, -3, -3], program.Run().Registers[0].Signed);
    }

    [Fact]
    public void A_comparison_pairs_variables_and_not_operand_numbers()
    {
        const string Swapped = "asm(\"sub %0.16b, %1.16b, %2.16b\" : \"=w\"(r) : \"w\"(b), \"w\"(a));";
        var reference = ArmProgram.Parse("asm(\"sub %0.16b, %1.16b, %2.16b\" : \"=w\"(r) : \"w\"(a), \"w\"(b));");
        Assert.False(reference.CompareWith(ArmProgram.Parse(Swapped)).Equivalent);
        Assert.False(
            reference.CompareWith(ArmProgram.Parse(Swapped, new() { Variables = reference.Variables })).Equivalent
        );
    }
}
