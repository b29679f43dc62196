namespace ArmVec.Tests;

/// <summary>Lines that could be read in two ways. Expected words and bytes are those of LLVM 22 and GNU as.</summary>
public class GuessTests
{
    private const string Choice = "\nneg d0, d0\n# else\nabs d0, d0\n# endif";

    [Theory]
    [InlineData($"# if !fast{Choice}", "neg d0, d0", 1)]
    [InlineData($"# if fast{Choice}", "abs d0, d0", 1)]
    [InlineData("# if negative\nneg d0, d0\n#if 1\nabs d0, d0\n#endif", "neg d0, d0; abs d0, d0", 0)]
    [InlineData("# define sqadd add\nsqadd d0, d1, d2", "add d0, d1, d2", 1)]
    [InlineData("# define the constants\nneg d0, d0", "neg d0, d0", 0)]
    [InlineData("mov x0, #1 // C:\\work\\\nadd x0, x0, #1", "mov x0, #1", 1)]
    [InlineData(
        "#define N 1\n#pragma push_macro(\"N\")\n#undef N\n#define N 2\n#pragma pop_macro(\"N\")\nmov x0, #N",
        "mov x0, #1",
        0
    )]
    [InlineData("; doubles each lane\nadd d0, d0, d0 ; in place", "add d0, d0, d0", 1)]
    [InlineData("; doubles each lane\nadd d0, d0, d0", "add d0, d0, d0", 0)]
    [InlineData("#if 1\nneg d0, d0\n# elif not fast\n#endif", "neg d0, d0", 1)]
    [InlineData("#ifdef __ASSEMBLER__\nneg d0, d0 /* like\nvneg_s64(a) */\n#endif", "neg d0, d0", 0)]
    [InlineData("; doubles each lane\n; add d0, d0, d0", "add d0, d0, d0", 1)]
    [InlineData("twice(int*):\nb twice\ndemo::twice:\n\"foo\":\nb \"foo\"", "b #0; b #0", 0)]
    [InlineData(
        "AARCH64 GAS  a.s \t\t\tpage 1\n\n   1              \tf:\n   2 0000 2084A24E \tadd v0.4s, v1.4s, v2.4s",
        "add v0.4s, v1.4s, v2.4s",
        0
    )]
    [InlineData(
        " 8  20 84 a2 4e  add\tv0.4s, v1.4s, v2.4s\n c  ff ff ff 17  b\t#8",
        "add v0.4s, v1.4s, v2.4s; b #-4",
        0
    )]
    [InlineData("WORD $0x4ea28420", "add v0.4s, v1.4s, v2.4s", 0)]
    public void A_guess_that_matters_has_a_warning(string source, string expected, int warnings)
    {
        var assembled = Assembled.Of(source);
        Assert.Equal((expected, warnings), (assembled.Text, assembled.Warnings.Count));
    }

    [Theory]
    [InlineData("k.s", "utf-8", "C:\\work\\", 2)]
    [InlineData("k.s", "shift_jis", "\u8868", 2)]
    [InlineData("k.S", "utf-8", "C:\\work\\", 1)]
    public void A_backslash_joins_a_comment_only_for_the_preprocessor(
        string name,
        string encoding,
        string comment,
        int count
    )
    {
        using var scratch = new Scratch();
        byte[] source = Scratch.Encode($"mov x0, #1 // {comment}\nadd x0, x0, #1\n", encoding, withMark: false);
        var assembled = Assembled.OfFile(scratch.Write(name, source));
        Assert.Equal((count, 2 - count), (assembled.Instructions.Count, assembled.Warnings.Count));
    }

    [Theory]
    [InlineData("add x0, x0, #0x1000, lsl #12")]
    [InlineData("ldr x0, [x1, #8")]
    [InlineData("add x0, x1")]
    [InlineData("cbz x0")]
    public void A_mistake_is_an_error_even_where_it_is_not_reached(string line) =>
        Machines.Refused(ErrorId.InvalidAssembly, () => ArmProgram.Parse($"ret; {line}"));

    [Theory]
    [InlineData("ldr pn8, [x0]", 0x85800008)]
    [InlineData("ld1b {z0.b}, p0/z, [x0, x1, lsl #0]", 0xa4014000)]
    [InlineData("dup z0.d, sp", 0x05e03be0)]
    [InlineData("adds x1, x2, w3, uxtx", 0xab236041)]
    [InlineData("dup z0.b, #-129", 0x2538cfe0)]
    [InlineData("ld1.8b {v0}, [x1]", 0x0c407020)]
    [InlineData("and z0.s, z0.s, z0.s", 0x04203000)]
    [InlineData("sxtw x3, x5", 0x93407ca3)]
    [InlineData("msr SVCRSM, #1", 0xd503437f)]
    public void A_rare_spelling_has_its_word(string text, uint word) =>
        Assert.Equal(word, Instruction.Parse(text).Encoding);

    [Fact]
    public void An_unpredictable_transfer_gets_a_word_only_as_a_number()
    {
        Assert.Equal(ErrorId.UnpredictableSequence, Assert.Single(Assembled.Of("ldp x1, x1, [x2]").Errors).Id);
        Assert.Equal("ldp x1, x1, [x2]", Assembled.Of(".inst 0xa9400441").Text);
    }

    [Fact]
    public void Data_lies_where_GNU_as_puts_it()
    {
        const string Data =
            ".data; t: .byte 1; .align; .byte 2; .fill 3, 0, 5; .p2align 2,,0; .asciz \"a\" \"b\"; .byte 9";
        var run = ArmProgram
            .Parse($"adrp x0, t; ldr x0, [x0, :lo12:t]; ret; {Data}")
            .Run([], cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal("0x0900626100000201", run.Registers[0].Hex);
    }
}
