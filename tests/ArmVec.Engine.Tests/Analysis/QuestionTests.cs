using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>The question that is put to the prover is the one that the user's text asks.</summary>
public class QuestionTests
{
    private const string CopyOfA = """asm("mov %0.16b, %1.16b" : "=w"(r) : "w"(a));""";
    private const string Sum = "add v0.2d, v1.2d, v2.2d";

    [Theory]
    [InlineData("vaddvq_u8(v1)", "uaddlv h0, v1.16b", false)]
    [InlineData("vaddvq_u8(v1)", "uaddlv h0, v1.16b; umov w0, v0.h[0]", false)]
    [InlineData("vaddvq_s8(v1)", "addv b0, v1.16b; umov w0, v0.b[0]", false)]
    [InlineData("vaddvq_s8(v1)", "addv b0, v1.16b; smov w0, v0.b[0]", true)]
    [InlineData(
        """asm("mov %0, %1" : "=r"(r) : "r"((int32_t *)p + 1));""",
        """asm("mov %0, %1" : "=r"(r) : "r"((int8_t *)p + 1));""",
        false
    )]
    [InlineData(
        """asm("mov %0, %1" : "=r"(r) : "r"((int64_t)(int)x));""",
        """asm("sxtw %0, %w1" : "=r"(r) : "r"((x)));""",
        true
    )]
    [InlineData("vgetq_lane_s8(v1, 0)", "sxtl v0.8h, v1.8b; mov h0, v0.h[0]", true)]
    [InlineData("vgetq_lane_s8(v1, 0)", "uxtl v0.8h, v1.8b; mov h0, v0.h[0]", false)]
    [InlineData("svadd_s32_x(pg, a, b)", "svadd_s32_m(pg, a, b)", false)]
    [InlineData("svadd_s32_x(pg, a, b)", "svadd_s32_x(pg, b, a)", true)]
    [InlineData("svadd_s32_x(svptrue_b32(), z1, z2)", "add z0.s, z1.s, z2.s", true)]
    [InlineData("svadd_s32_x(svptrue_b64(), z1, z2)", "ptrue p0.d; add z1.s, p0/m, z1.s, z2.s", false)]
    [InlineData("svadd_s8_x(pg, svmul_s8_x(pg, a, b), c)", "svmla_s8_x(pg, c, a, b)", true)]
    [InlineData("svsub_s8_z(svptrue_b8(), svabs_s8_x(pg, a), svabs_s8_x(pg, a))", "svdup_n_s8(0)", false)]
    [InlineData("svdup_n_s32_x(pg, 1)", "svdup_n_s32(1)", false)]
    [InlineData(
        """asm("cmp %1, %2" : "=@cclt"(r) : "r"(a), "r"(b));""",
        """asm("cmp %1, %2" : "=@ccgt"(r) : "r"(a), "r"(b));""",
        false
    )]
    [InlineData(
        """asm("cmp %1, %2" : "=@cclt"(r) : "r"(a), "r"(b));""",
        """asm("cmp %2, %1" : "=@ccgt"(r) : "r"(a), "r"(b));""",
        true
    )]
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
    [InlineData($"{Sum}; str q0, [x0]", "add v3.2d, v1.2d, v2.2d; str q0, [x0]", "not the same one")]
    [InlineData($"{Sum}; str q0, [x0]", $"str q0, [x0]; {Sum}", "not the same one")]
    [InlineData($"neg d0, d1; str d0, [x0]; {Sum}", $"abs d0, d1; str d0, [x0]; {Sum}", "not compared")]
    [InlineData("1: add d0, d0, d1; cbnz x0, 1b", "add d0, d0, d1; 1: cbnz x0, 1b", "one turn")]
    [InlineData("1: add d0, d0, d1; cbnz x0, 1b", "1: add d1, d0, d1; mov v0.8b, v1.8b; cbnz x0, 1b", "one turn")]
    [InlineData("neg d0, d1; b 1f; neg d0, d0; 1:", "mov v0.8b, v1.8b", "pass over")]
    [InlineData(
        """asm("ldr d1, [%0]; neg d0, d1" :: "r"(a));""",
        """asm("ldr d1, [%0]; neg d0, d1" :: "r"(b));""",
        "lines differ"
    )]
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
    [InlineData("1: ldr d1, [x0], #8; add d0, d0, d1; cbnz x2, 1b", "1: ldr d1, [x0], #8; add d0, d1, d0; cbnz x2, 1b")]
    public void The_same_skipped_lines_or_those_of_one_side_leave_a_proof(string first, string second) =>
        Assert.True(Compare(first, second, new() { SkipUnsupported = true }) is { Equivalent: true, Proved: true });

    [Theory]
    [InlineData("neg d0, d1; .section .text.cold; neg d0, d0", "mov v0.8b, v1.8b", "another section")]
    [InlineData(".subsection 1; neg d0, d1; .subsection 0; neg d0, d0", "mov v0.8b, v1.8b", "subsections")]
    [InlineData(
        "int8x8_t f(int8x8_t a, int8x8_t b) { return vsub_s8(a, b); }",
        "int8x8_t f(int8x8_t b, int8x8_t a) { return vsub_s8(a, b); }",
        "order"
    )]
    [InlineData("vld1_s32(p + 1)", "vld1_s32((int32_t *)(p + 4))", "int32_t * and as uint8_t *")]
    [InlineData(
        "svaddv_s8(svptrue_b8(), svabs_s8_x(p, a))",
        "svaddv_s8(svptrue_b8(), svabs_s8_x(p, a))",
        "same on both sides"
    )]
    [InlineData(
        """asm("neg %0, %1" : "=r"(r) : "r"(*p));""",
        """asm("neg %0, %1" : "=r"(r) : "r"(*p));""",
        "*p is taken"
    )]
    [InlineData(
        """asm("movi %d0, #0; add %d0, %d0, %d1" : "=w"(r) : "w"(a));""",
        """asm("mov %0.8b, %1.8b" : "=w"(r) : "w"(a));""",
        "'&'"
    )]
    [InlineData(
        """asm("neg %0, %1" : "=r"(r) : "r"((uint32_t)a));""",
        """asm("neg %0, %1" : "=r"(r) : "r"(a));""",
        "upper"
    )]
    [InlineData("int n; vdup_n_s32(1 << n)", "int n; vdup_n_s32(1 << (n & 255))", "no value")]
    [InlineData(
        """asm("neg %0, %1" : "=r"(r) : "r"(a));""",
        """asm("neg %0, %1" : "=r"(r) : "r"(a)); asm("" : "=r"(r) : "0"(c));""",
        "No instruction writes"
    )]
    [InlineData(
        """asm("add %0, %0, %1" : "+r"(a) : "r"(b));""",
        """asm("add %0, %0, %1" : "+r"(b) : "r"(a));""",
        "a against b"
    )]
    [InlineData("stp x19, x20, [sp, #-16]!; neg x0, x0; ldp x20, x19, [sp], #16; ret", "neg x0, x0; ret", "x19")]
    [InlineData("neg d0, d1; .balignl 8, 0x7ee0b800; neg d0, d0", "mov v0.8b, v1.8b", "fill")]
    [InlineData("s->x = vabs_s8(a); r = vneg_s8(s[0].x); vabs_s8(r)", "vabs_s8(vneg_s8(s[0].x))", "s[0].x is taken")]
    [InlineData("vst1_s8(p, a); return p + 8;", "vst1_s8(p, a); return p;", "pointer that the code returns")]
    [InlineData(
        """asm("add %d0, %d0, %d1" : "=w"(r) : "w"(a));""",
        """asm("add %d0, %d0, %d1" : "+w"(r) : "w"(a));""",
        "'+'"
    )]
    [InlineData("neg x0, x0; ret", "neg x1, x0; ret", "x0 against x1")]
    [InlineData("vst1_s8(p, a); p += 8; vst1_s8(p, a);", "vst1_s8(p, a); vst1_s8(p + 8, a);", "values in p")]
    [InlineData("vst1_s8(p, a); vst1_s8(q, a); p = q;", "vst1_s8(p, a); vst1_s8(q, a);", "values in p")]
    [InlineData("str d8, [sp, #-16]!; neg x0, x0; ldr s8, [sp], #16; ret", "neg x0, x0; ret", "v8")]
    [InlineData("""asm("movi v0.4s, #0; add %0.4s, %1.4s, v0.4s" : "=&w"(r) : "w"(a));""", CopyOfA, "in v0")]
    [InlineData("""asm("neg %1.4s, %1.4s; neg %0.4s, %1.4s" : "=&w"(r) : "w"(a));""", CopyOfA, "only an input")]
    [InlineData(
        """asm("mov v9.16b, %0.16b" :: "w"(a) : "v9"); asm("mov %0.16b, v9.16b" : "=w"(r) :: "v9");""",
        CopyOfA,
        "to last"
    )]
    [InlineData("a = vneg_s8(c); b = vabs_s8(c);", "b = vneg_s8(c); a = vabs_s8(c);", "a and b")]
    public void A_proof_of_another_question_than_it_seems_has_a_warning(string first, string second, string topic)
    {
        var warnings = new List<string>();
        Assert.True(Compare(first, second, new() { Warn = warnings.Add }).Equivalent);
        Assert.Contains(topic, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""asm("sub %0, %1, %2" : "=r"(r) : "r"(*p++), "r"(*p++));""")]
    [InlineData("""asm("add %0, %0, %1" : "+r"(i) : "r"(a[i])); asm("neg %0, %1" : "=r"(r) : "r"(a[i]));""")]
    public void An_operand_that_may_have_changed_is_not_taken_for_the_same(string code) =>
        Refused(ErrorId.InvalidAssembly, () => ArmProgram.Parse(code));

    [Theory]
    [InlineData("vst1_s16(p, a); p += 4;", "vst1_s16(p, a); p += 8;", false)]
    [InlineData("p += 4; vst1_s16(p, a);", "p += 2; vst1_s16(p + 2, a);", false)]
    [InlineData("vst1_s16(p, a); p += 4;", "p += 4; vst1_s16(p - 4, a);", true)]
    [InlineData("vst1_s16(x0, v1); x0 += 4;", "st1 {v1.4h}, [x0], #8", true)]
    [InlineData("vst1_s16(x0, v1); x0 += 8;", "st1 {v1.4h}, [x0], #8", false)]
    public void A_pointer_of_C_that_both_sides_move_is_compared(string first, string second, bool isSame)
    {
        var result = Compare(first, second, new());
        Assert.Equal((isSame, true), (result.Equivalent, result.Proved));
    }

    [Theory]
    [InlineData("int k; vdupq_n_s32(k + 1 > k)", true)]
    [InlineData("int32x4_t a; a * a", true)]
    [InlineData("vdupq_n_s32(INT_MAX + 1)", true)]
    [InlineData("unsigned k; vdupq_n_u32(k + 1 > k)", false)]
    [InlineData("vdupq_n_s32(-3 * 4)", false)]
    public void Signed_overflow_is_said_to_wrap(string code, bool isSaid) =>
        Assert.Equal(isSaid, Compare(code, code, new()).Assumptions.Any(sentence => sentence.Contains("-fwrapv")));

    [Fact]
    public void A_negative_int_in_a_whole_register_has_a_warning()
    {
        var warnings = new List<string>();
        var program = ArmProgram.Parse("""asm("add %0, %1, %2" : "=r"(r) : "r"(a), "r"(-16));""");
        program.FindRanges(
            options: new() { Warn = warnings.Add },
            cancellationToken: TestContext.Current.CancellationToken
        );
        Assert.Contains("upper", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ldr q0, [x1]")]
    [InlineData("ldur w0, [x1, #-4]")]
    [InlineData("and x0, x0, #15; ldrb w0, [x1, x0]")]
    public void What_lies_beside_a_table_is_not_known(string load)
    {
        string code = $"adr x1, t; {load}; ret; .section .rodata; .balign 64; t: .word 1, 2, 3";
        Refused(ErrorId.MemoryFault, () => Compare(code, code, new()));
    }

    [Fact]
    public void A_narrowed_input_has_the_range_of_its_new_type()
    {
        var program = ArmProgram.Parse("int a; int16_t r = a; vdupq_n_s16(r)");
        var warnings = new List<string>();
        var rows = program.FindRanges(
            [new(program.RegisterOf("a"), 0, 100_000)],
            options: new() { Warn = warnings.Add },
            cancellationToken: TestContext.Current.CancellationToken
        );
        Assert.Equal("-32768..32767", $"{rows[0].Minimum}..{rows[0].Maximum}");
        Assert.Contains("int32_t to int16_t", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("k: .byte 1; .balign 4; .word 2, 3, 4, 5", "k: .byte 1; .balign 8; .word 2, 3, 4, 5", false)]
    [InlineData("t: .fill 8, 4, 1; .set k, t", "t: .fill 8, 4, 1; .set k, t + 16", false)]
    [InlineData("k: .byte 1; .balign 16, 0", "k: .byte 1; .balign 16, 0", true)]
    public void Skipped_data_is_the_same_only_where_it_lies_alike(string first, string second, bool isProved)
    {
        static ArmProgram With(string data) =>
            ArmProgram.Parse(
                $"adr x0, k; ldr q1, [x0]; add v0.4s, v1.4s, v2.4s; ret; .data; {data}",
                new() { SkipUnsupported = true }
            );
        Assert.Equal(
            isProved,
            With(first).CompareWith(With(second), cancellationToken: TestContext.Current.CancellationToken).Proved
        );
    }

    [Fact]
    public void A_loop_is_not_proved_from_one_value_of_what_it_hands_on()
    {
        static ArmProgram Loop(string mnemonic) =>
            ArmProgram.Parse(
                $"1: ldr q1, [x0], #16; {mnemonic} v0.16b, v0.16b, v1.16b; subs x1, x1, #1; b.ne 1b",
                new() { SkipUnsupported = true }
            );
        var result = Loop("add")
            .CompareWith(
                Loop("orr"),
                [RegisterValue.Of("v0", 0)],
                cancellationToken: TestContext.Current.CancellationToken
            );
        Assert.False(result.Proved);
    }

    // What GCC 12 and clang 22 write for each.
    [Theory]
    [InlineData("0xffff0000u", -65536)]
    [InlineData("-1u", -1)]
    [InlineData("(uint8_t)200", -56)]
    [InlineData("0xffff0000ul", 0xffff0000)]
    public void A_constant_operand_is_signed_at_the_width_of_its_type(string constant, long written)
    {
        string code = $"""asm("mov %0, %1" : "=r"(r) : "i"({constant}));""";
        Assert.True(Compare(code, $"mov x0, #{written}", new()).Equivalent);
    }

    [Theory]
    [InlineData("ldr x0, =foo", "ldr x0, =bar", ErrorId.UnknownSymbol)]
    [InlineData("ldr q0, [x0, :lo12:foo]", "ldr q0, [x0, :lo12:bar]", ErrorId.UnknownSymbol)]
    [InlineData("adrp x8, #0; ldr s0, [x8]", "adrp x8, #0; ldr s0, [x8]", ErrorId.UnsupportedInstruction)]
    public void No_proof_rests_on_an_address_that_nothing_gives(string first, string second, ErrorId id) =>
        Refused(id, () => Compare(first, second, new()));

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

    [Theory]
    [InlineData("uint8x8_t a; int16x8_t b = vreinterpretq_s16_u16(vmovl_u8(a)); b * b")]
    [InlineData("uint16_t a, b; int32_t r = a * b; vdupq_n_s32(r)")]
    public void An_operator_wraps_by_the_sign_of_its_type(string code)
    {
        var rows = ArmProgram.Parse(code).FindRanges(cancellationToken: TestContext.Current.CancellationToken);
        Assert.True(rows.Single(row => row.Instruction.StartsWith("mul", StringComparison.Ordinal)).CanWrap);
    }

    [Fact]
    public void A_conversion_without_a_step_is_named()
    {
        var rows = ArmProgram
            .Parse("uint8_t a, b; vdupq_n_u8(a + b)")
            .FindRanges(cancellationToken: TestContext.Current.CancellationToken);
        Assert.Contains(
            "The conversion of int32_t to uint8_t is no step, so no row says if it wraps.",
            rows[0].Assumptions
        );
    }

    [Fact]
    public void The_macros_that_chose_the_lines_are_named()
    {
        var result = Compare(
            "#ifndef K\n#define K\n#endif\n#if FAST || __has_include(<a.h>) || __GNUC__ < 8\n#else\nneg d0, d1\n#endif",
            "neg d0, d1",
            new()
        );
        Assert.Contains("The source takes <a.h> as absent, FAST as undefined and __GNUC__ as 12.", result.Assumptions);
    }

    [Theory]
    [InlineData("paciasp; neg x0, x0; autiasp; ret", "pointer authentication")]
    [InlineData(".ifdef FAST; .else; neg d0, d1; .endif", "FAST as undefined")]
    [InlineData("str x1, [sp, #-16]; neg x0, x0", "multiple of 16")]
    public void The_machine_that_is_assumed_is_named(string code, string topic) =>
        Assert.Contains(topic, $"{Compare(code, code, new()).Assumptions}", StringComparison.Ordinal);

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
                options: new()
                {
                    Solver = "None",
                    Cases = 256,
                    Warn = options.Warn,
                },
                cancellationToken: TestContext.Current.CancellationToken
            );
}
