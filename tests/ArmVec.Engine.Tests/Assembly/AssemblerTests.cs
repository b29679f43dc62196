using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Source;
using CsCheck;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class AssemblerTests
{
    public static TheoryData<string, string> Spellings =>
        new()
        {
            { "SQADD V0.8H,V1.8H ,  V2.8H", "sqadd v0.8h, v1.8h, v2.8h" },
            { "srshr\tv0.4s, v0.4s, 7", "srshr v0.4s, v0.4s, #7" },
            { "srshr v0.4s, v0.4s, #0x10", "srshr v0.4s, v0.4s, #16" },
            { "srshr v0.4s, v0.4s, #010", "srshr v0.4s, v0.4s, #8" },
            { "srshr v0.4s, v0.4s, #(2 * 7 - 0b11) % 8", "srshr v0.4s, v0.4s, #3" },
            { "srshr v0.4s, v0.4s, #1 << 2 + 1", "srshr v0.4s, v0.4s, #5" },
            { "and z0.s, z0.s, #~0xff", "and z0.s, z0.s, #0xffffff00" },
            { "and z0.s, z0.s, #0x01010101", "and z0.b, z0.b, #0x1" },
            { "bic z0.s, z0.s, #1", "and z0.s, z0.s, #0xfffffffe" },
            { "mov z0.b, #255", "mov z0.b, #-1" },
            { "mov z0.h, #0xff00", "mov z0.h, #-256" },
            { "mov z0.s, #-65536", "mov z0.s, #0xffff0000" },
            { "add z0.h, z0.h, #1, LSL #8", "add z0.h, z0.h, #256" },
            { "movi v0.2d, #0", "movi v0.2d, #0000000000000000" },
            { "movi v1.16b, 0xffffffffffffff80", "movi v1.16b, #128" },
            { "movi v0.4s, #1, lsl #0", "movi v0.4s, #1" },
            { "sqcvt z0.b, {z4.s-z7.s}", "sqcvt z0.b, { z4.s - z7.s }" },
            { "sqcvt z0.b, {z4.s, z5.s, z6.s, z7.s}", "sqcvt z0.b, { z4.s - z7.s }" },
            { "sqcvt z0.h, { z2.s - z3.s }", "sqcvt z0.h, { z2.s, z3.s }" },
            { "tbl v0.16b, {v31.16b-v1.16b}, v2.16b", "tbl v0.16b, { v31.16b, v0.16b, v1.16b }, v2.16b" },
            { "tbl z0.b, z1.b, z2.b", "tbl z0.b, { z1.b }, z2.b" },
            { "sxtl v0.8h, v1.8b", "sshll v0.8h, v1.8b, #0" },
            { "uxtl2 v0.4s, v1.8h", "ushll2 v0.4s, v1.8h, #0" },
            { "mov v0.4s, v1.4s", "mov v0.16b, v1.16b" },
            { "orr z0.d, z1.d, z1.d", "mov z0.d, z1.d" },
            { "dup z0.h, w1", "mov z0.h, w1" },
            { "dup s0, v1.s[3]", "mov s0, v1.s[3]" },
            { "cpy z0.h, p1/z, #3", "mov z0.h, p1/z, #3" },
            { "ins v0.s[1], wzr", "mov v0.s[1], wzr" },
            { "umov w0, v1.s[1]", "mov w0, v1.s[1]" },
            { "not v0.8b, v1.8b", "mvn v0.8b, v1.8b" },
            { "cmle v0.4s, v1.4s, v2.4s", "cmge v0.4s, v2.4s, v1.4s" },
            { "cmplo p0.b, p1/z, z2.b, z3.b", "cmphi p0.b, p1/z, z3.b, z2.b" },
            { "ptrue p0.s, ALL", "ptrue p0.s" },
            { "sqadd.8h v2, v2, v5", "sqadd v2.8h, v2.8h, v5.8h" },
        };

    public static TheoryData<string, string> Sources =>
        new()
        {
            { "mul v0.4s, v1.4s, v2.4s[1]", "mul v0.4s, v1.4s, v2.s[1]" },
            {
                "sqcvt\u00a0z0.b, { z4.s\u2013z7.s }; smax z0.b, z0.b, #\u22125",
                "sqcvt z0.b, { z4.s - z7.s }; smax z0.b, z0.b, #-5"
            },
            {
                ".equ A, B + 1\n.set B, 2\nshl d0, d0, A\n.set B, B + 4\nC = B\nshl d0, d0, #C",
                "shl d0, d0, #3; shl d0, d0, #6"
            },
            {
                "#define ACC v3.4s // the sum\n#define N 1 + 1\nb .req v7\nshl ACC, B.4s, #N * 3\nmov b.b[0], w0",
                "shl v3.4s, v7.4s, #4; mov v7.b[0], w0"
            },
            { "#define TWICE abs d0, d0; \\\n neg d0, d0\nTWICE", "abs d0, d0; neg d0, d0" },
            {
                "# define the loop; then go\n# if it fits\n#include <x.h>\nabs d0, d1 /* neg d0, d0\n"
                    + " neg d1, d1 */ ; neg d2, d2 // ; x",
                "abs d0, d1; neg d2, d2"
            },
            {
                "#define A 2\n#if defined(B) || A > 2\nabs d0, d0\n#elif A == 2\nneg d0, d0\n#else\n"
                    + "nonsense\n#endif\n.ifdef C\nx\n.endif",
                "neg d0, d0"
            },
            {
                ".section .text,\"ax\"\n.p2align 4\n.globl f\nf: .L1: 1: abs d0, d1\n.cfi_endproc\n.ident \"a; b\"",
                "abs d0, d1"
            },
            { ".inst 0x4e220c20, 0x4e220c20 + 1", "sqadd v0.16b, v1.16b, v2.16b; sqadd v1.16b, v1.16b, v2.16b" },
            {
                "asm volatile(\n  \"1:\\n\"\n  \"abs d0, d1\\n\\t\" // one\n  \"neg d0, d0 // two\\n abs d2, "
                    + "d2\\n\"\n  : \"+r\"(n),\n    \"=w\"(x)\n  : : \"v0\",\n \"memory\");\nneg d5, d5",
                "abs d0, d1; neg d0, d0; abs d2, d2; neg d5, d5"
            },
            {
                "a.o:\tfile format elf64-littleaarch64\n\nDisassembly of section .text:\n\n"
                    + "0000000000000000 <f>:\n       0: 4e618400     \tadd\tv0.8h, v0.8h, v1.8h\n"
                    + "       4: 00 8c 0b 2f  \tsqrshrun\tv0.8b, v0.8h, #0x5",
                "add v0.8h, v0.8h, v1.8h; sqrshrun v0.8b, v0.8h, #5"
            },
            {
                "; kill: def $d0 killed $d0\nabs d0, d1 ; 16-byte Folded Spill\n; %bb.1:\n"
                    + "neg d0, d0 ; in Loop: Header=BB0_2",
                "abs d0, d1; neg d0, d0"
            },
            { "a.o:\tfile format mach-o arm64\n\"@feat.00\" = 0\n\"__xmm@0100\":\nabs d0, d1", "abs d0, d1" },
            {
                "# see src/*.s\n#if defined(N) && 16 / N > 1 /* a\n b */\nneg d0, d0\n#endif /* old code:\n"
                    + "neg d1, d1 */\nabs d0, d1",
                "abs d0, d1"
            },
            {
                "  1c:\tc178dc80 \t.inst\t0xc178dc80 ; undefined\n  20:\tadd\tv0.8h, v0.8h, v1.8h\n\t...",
                "sqrshrn z0.b, { z4.s - z7.s }, #8; add v0.8h, v0.8h, v1.8h"
            },
        };

    [Theory]
    [MemberData(nameof(Spellings))]
    [MemberData(nameof(Sources))]
    public void Text_is_read_as_people_write_it(string source, string expected) =>
        Assert.Equal(expected, SequenceText.Parse(source).Text);

    [Theory]
    [InlineData("sqrshrnt z0.b, z1.h, #9", "column 22.*shift must be 1 to 8")]
    [InlineData("sqrshrnt z0.b, z1.s, #3", "Zd.b, Zn.h.*Zd.h, Zn.s.*Zd.s, Zn.d")]
    [InlineData("abs d0, d0\n  sqrshnr v0.8b, v1.8h, #1", "Line 2, column 3.*Did you mean sqrshrn,")]
    [InlineData("#define R z1.h\nabs d0, d0; sqrshrnt z0.b, R, #9", "Line 2, column 31")]
    [InlineData("uqshl z0.b, p0/m, z1.b, z2.b", "must repeat the destination, z0.b")]
    [InlineData("uqshl z0.b, p8/m, z0.b, z2.b", "p0 to p7")]
    [InlineData("sqcvt z0.b, {z1.s-z4.s}", "multiple of 4")]
    [InlineData("sqcvt z0.h, {z0.s, z2.s}", "consecutive")]
    [InlineData("mul v0.8h, v1.8h, v16.h[0]", "v0 to v15")]
    [InlineData("mul v0.8h, v1.8h, v2.h[8]", "index must be 0 to 7")]
    [InlineData("add v32.8h, v1.8h, v2.8h", "no register v32")]
    [InlineData("movi v0.4s, #256", "0 to 255")]
    [InlineData("movi v0.4s, #-1", "0 to 255")]
    [InlineData("and z0.s, z0.s, #5", "no bitmask immediate")]
    [InlineData("shl d0, d0, #1/0", "divides by zero")]
    [InlineData("shl d0, d0, #0x10000000000000001", "64 bits")]
    [InlineData("shl d0, d0, #SHIFT", "'SHIFT' is neither")]
    [InlineData(".equ A, A + 1\nshl d0, d0, #A", "'A' is defined in terms of itself")]
    [InlineData(".equ A, B\n.equ B, A\nshl d0, d0, #A", "defined in terms of itself")]
    [InlineData("#define A B\n#define B A\nshl d0, d0, #A", "defined in terms of itself")]
    [InlineData("abs d0, d0 /* open\nneg d0, d0", "Line 1: the comment .* never closed")]
    [InlineData("// nothing", "no instruction")]
    public void A_mistake_is_named_with_its_place(string source, string pattern) =>
        Assert.Matches(pattern, Refused(ErrorId.InvalidAssembly, () => SequenceText.Parse(source)).Message);

    [Theory]
    [InlineData("ldr q0, [x1], #16", "z0 x1")]
    [InlineData("ld1 {v30.16b-v1.16b}, [x0]", "z30 z31 z0 z1")]
    [InlineData("ld1w z3.s, p2/z, [x0, x1, lsl #2]", "z3")]
    [InlineData("ldp q1, q2, [sp, #32]", "z1 z2")]
    [InlineData("st1 {v0.8h}, [x2], x3", "x2")]
    [InlineData("fmlalb v4.8h, v1.16b, v2.b[0]", "z4")]
    [InlineData("subs w2, w2, #8", "x2 nzcv")]
    [InlineData("add x0, x0, :lo12:table", "x0")]
    [InlineData("b.ne d4 <loop+0x8>", "")]
    [InlineData("mova z5.s, p0/m, za0h.s[w12, 0]", "z5")]
    [InlineData("sdot za.s[w8, 0], {z0.b-z1.b}, z2.b", "")]
    [InlineData("fcvtn z0.b, {z0.h, z1.h}", "z0")]
    [InlineData("b.le 0x4e4 <b1+0x34>", "")]
    [InlineData("rdffr p8.b", "p8")]
    [InlineData("  4:\t4e220c20 \t.word\t0x4e220c20", "z0")]
    [InlineData(".inst 0x3dc00020", "z0")]
    [InlineData(".word 0x4f82e010", "z16")]
    [InlineData(".word 12", "")]
    [InlineData("mov lr, x3", "x30")]
    [InlineData("ldar lr, [fp]", "x30")]
    [InlineData(".inst 0x88007c41", "x0")]
    [InlineData("stxr w0, w1, [x2]", "x0")]
    public void A_real_instruction_outside_the_set_can_be_skipped_and_its_writes_are_known(
        string source,
        string written
    )
    {
        var statement = Assert.Single(SourceReader.ReadAll(source));
        Assert.Equal(ErrorId.UnsupportedInstruction, statement.Error?.Id);
        Assert.Equal(
            written,
            string.Join(' ', statement.Foreign!.Writes.Distinct().Select(slot => Slot.Name(slot).Bare))
        );
    }

    [Theory]
    [InlineData("sqrshnr v0.8b, v1.8h, #1")]
    [InlineData("adds v0.4s, v1.4s, v2.4s")]
    [InlineData("add x0, v1.4s, v2.4s")]
    [InlineData("add v0.4s, v1.4s, v2.8h")]
    [InlineData("mov w0, v1.b[0]")]
    [InlineData("sqrshrn z0.b, {z0.s, z1.s}, #1")]
    [InlineData("lddr q0, [x0]")]
    [InlineData(".inst 0x0f449c04")]
    public void A_typo_is_never_skipped(string source) =>
        Assert.Throws<ArmVecException>(() =>
            new Sequence(SourceReader.ReadAll(source + "\nabs d0, d0"), skipUnsupported: true)
        );

    [Fact]
    public void A_skipped_load_makes_its_register_unknown_unless_its_given_value_is_unused()
    {
        static Register[] Run(string source, params (string, long[])[] values)
        {
            var sequence = new Sequence(SourceReader.ReadAll(source), skipUnsupported: true);
            return Execution.Run.Execute(sequence, InputBinder.Bind(sequence, Values(values), null, null)).Results;
        }

        Assert.Equal([5], Run("ldr d0, [x0]\nabs d1, d0", ("d0", [-5]))[0].Signed);
        Assert.Equal([5], Run("movi d0, #0xff\nldr d0, [x0]\nabs d1, d0", ("d0", [-5]))[^1].Signed);
        Refused(ErrorId.MissingRegister, () => Run("ldr d0, [x0]\nssra d0, d1, #1", ("d1", [2])));
        Assert.Contains(
            "line 2",
            Refused(ErrorId.MissingRegister, () => Run("abs d1, d0\nldr d0, [x0]\nabs d2, d0", ("d0", [-5]))).Message
        );
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        static string Lines(int count, Func<int, string> line) =>
            string.Concat(Enumerable.Range(0, count).Select(i => $"{line(i)}\n"));

        string doublingText = Lines(40, i => $"#define A{i} A{i + 1} A{i + 1}") + "A0";
        string doublingNumber = Lines(500, i => $".equ A{i}, A{i + 1} + A{i + 1}") + "shl d0, d0, A0";
        string tooManySteps = Lines(Limits.Steps + 1, _ => "abs d0, d0");
        Refused(ErrorId.LimitExceeded, () => SequenceText.Parse($"shl d0, d0, #{new string('(', 10_000)}1"));
        Refused(ErrorId.LimitExceeded, () => SequenceText.Parse($"abs d0, d0{new string(' ', Limits.LineLength)}"));
        Refused(ErrorId.LimitExceeded, () => SequenceText.Parse(doublingText));
        Refused(ErrorId.LimitExceeded, () => SequenceText.Parse(doublingNumber));
        Refused(ErrorId.LimitExceeded, () => SequenceText.Parse(tooManySteps));
        using var scratch = new Scratch();
        using (var file = File.Create(scratch["large.s"]))
        {
            file.SetLength(Limits.SourceFileBytes + 1L);
        }

        Refused(ErrorId.LimitExceeded, () => new SourceReader(_ => { }, new()).ReadFile(scratch["large.s"]));
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void A_file_reads_the_same_however_it_is_saved(string encodingName, bool mark, string newline)
    {
        using var scratch = new Scratch();
        byte[] bytes = Scratch.Encode($"abs d0, d1 // Größe{newline}smax z0.b, z0.b, #\u20135", encodingName, mark);
        var statements = new List<Statement>();
        new SourceReader(statements.Add, new()).ReadFile(scratch.Write("a.s", bytes));
        Assert.Equal(
            [(1, "abs d0, d1"), (2, "smax z0.b, z0.b, #-5")],
            statements.Select(statement => (statement.Place.Line, statement.Instruction?.Text))
        );
    }

    [Fact]
    public void Mutated_text_gives_an_instruction_or_a_named_error()
    {
        static string Edited(string text, (int Position, int Removed, string Inserted) edit)
        {
            int at = edit.Position % (text.Length + 1);
            return text[..at] + edit.Inserted + text[Math.Min(text.Length, at + edit.Removed)..];
        }

        static bool IsSound(Statement statement) =>
            statement.Error is { Message.Length: > 20 }
            || Instruction.Decode(statement.Instruction!.Encoding).Text == statement.Instruction.Text;

        var sources = Sources.Select(row => row.Data.Item1);
        string[] seeds =
        [
            .. Catalogue.Forms.Select(form => form.Example),
            .. Enumerable.Repeat(sources, 100).SelectMany(copy => copy),
        ];
        var characters = "#,.[]{}()-/*:;\"\\\n =<%019xzvpqé\0".Select(c => $"{c}");
        string[] insertions =
        [
            "",
            .. characters,
            "/*",
            ".if ",
            "#if ",
            ".macro ",
            ".req ",
            "lsl ",
            "99999999999",
            ".inst ",
        ];
        var edit = Gen.Select(Gen.Int[0, 400], Gen.Int[0, 2], Gen.OneOf<string>(insertions));
        var mutants = Gen.Select(Gen.OneOf(seeds), edit.Array[1, 4], (seed, edits) => edits.Aggregate(seed, Edited));

        // CsCheck's own seed fixes only the first case, so all of them are drawn from one seeded stream.
        var stream = new PCG(1, 2);
        var texts = Enumerable.Range(0, 30_000).Select(i => mutants.Generate(stream, null, out _));
        Assert.All(texts, text => Assert.All(SourceReader.ReadAll(text), statement => Assert.True(IsSound(statement))));
    }

    [Fact]
    public void A_random_word_gives_an_instruction_or_a_named_error()
    {
        var random = new SeededRandom(11);
        for (int i = 0; i < 100_000; i++)
        {
            var row = InstructionTable.Rows[random.Below(InstructionTable.Rows.Length)];
            uint word = (uint)random.Next();
            var statement = Statement.FromWord(i % 2 == 0 ? word : row.Value | (word & ~row.Mask));
            Assert.True(
                statement.Instruction is { } instruction
                    ? Instruction.Parse(instruction.Text).Text == instruction.Text
                    : statement.Error!.Id == ErrorId.UnsupportedInstruction
                        || statement.Error.Message.Contains(" = ", StringComparison.Ordinal)
            );
        }
    }
}
