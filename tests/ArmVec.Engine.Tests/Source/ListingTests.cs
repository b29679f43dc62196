namespace ArmVec.Tests;

public class ListingTests
{
    private const string Add = "add v0.4s, v1.4s, v2.4s";

    public static TheoryData<string, string> Sources =>
        new()
        {
            {
                """
                    (lldb) disassemble
                    a.out`main:
                        0x100003f50 <+0>:  add.4s v0, v1, v2
                    ->  0x100003f54 <+4>:  mov    w8, #0x1                  ; =1
                        0x100003f58 <+8>:  b.ne   0x100003f50               ; <+0>
                    """,
                $"{Add}; mov w8, #1; b.ne #-8"
            },
            { "->  0x100003f50 <+0>: 0x4ea28420   add    v0.4s, v1.4s, v2.4s", Add },
            {
                "Dump of assembler code for function f<int>:\n=> 0x0000000000400600 <+0>:\tadd\tv0.4s, v1.4s, v2.4s\n"
                    + "   0x0000000000400604 <+4>:\tcbnz\tx1, 0x400600 <f<int>>\nEnd of assembler dump.",
                $"{Add}; cbnz x1, #-4"
            },
            {
                """
                    ; Assembly listing for method Program:Add(int):int (FullOpts)
                    ; Emitting BLENDED_CODE for generic ARM64 - Unix

                    G_M000_IG01:                ;; offset=0x0000
                            A9BF7BFD          stp     fp, lr, [sp, #-0x10]!
                                              align   [0 bytes for IG02]
                    G_M000_IG02:                ;; offset=0x0004
                            4EA28420          add     v0.4s, v1.4s, v2.4s
                            F2A00020          movk    x0, #1 LSL #16
                            54FFFFC1          bne     G_M000_IG02
                                              ;; size=12 bbWeight=1 PerfScore 2.00
                            D65F03C0          ret     lr
                    RWD00  dq  0000000100000001h
                    ; Total bytes of code 20
                    """,
                $"stp x29, x30, [sp, #-16]!; {Add}; movk x0, #1, lsl #16; b.ne #-8; ret"
            },
            { "        4EA28420          add     v0.4s, v1.4s, v2.4s", Add },
            { "f():\n/src/a.c:12 (discriminator 1)\n   0:\t4ea28420 \tadd\tv0.4s, v1.4s, v2.4s", Add },
            {
                "   0:\t4ea28420 \tadd\tv0.4s, v1.4s, v2.4s\nabs d0, d0\n"
                    + "   4:\t4ea28420 \tsub\tv0.4s, v1.4s, v2.4s\n.rept 2\nneg d0, d0\n.endr",
                $"{Add}; abs d0, d0; sub v0.4s, v1.4s, v2.4s; neg d0, d0; neg d0, d0"
            },
        };

    [Theory]
    [MemberData(nameof(Sources))]
    public void A_listing_gives_its_instructions(string source, string expected) =>
        Assert.Equal(expected, Assembled.Of(source).Text);

    [Fact]
    public void A_mistake_added_to_a_listing_is_not_taken_for_its_noise() =>
        Assert.Single(
            Assembled
                .Of("0000000000000000 <f>:\n   0:\t4ea28420 \tadd\tv0.4s, v1.4s, v2.4s\nsqdda v0.4s, v1.4s, v2.4s")
                .Errors
        );

    [Theory]
    [InlineData("aarch64-linux-gnu-objdump", "-d -l")]
    [InlineData("aarch64-linux-gnu-objdump", "-S")]
    [InlineData("aarch64-linux-gnu-objdump", "-S -l -r --no-show-raw-insn")]
    [InlineData("llvm-objdump-22", "-d -l")]
    [InlineData("llvm-objdump-22", "-S")]
    [InlineData("llvm-objdump-22", "-d --symbolize-operands")]
    [InlineData("llvm-objdump-22", "-d --symbolize-operands --no-show-raw-insn")]
    [InlineData("llvm-objdump-22", "-d --symbolize-operands --no-show-raw-insn --no-leading-addr")]
    public void A_disassemblers_own_output_gives_the_objects_words(string disassembler, string options)
    {
        const string Assembly = """
            f:  movi v2.4s, #1 // start
            1:  .rept 2
                sxtl v0.8h, v1.8b
                .endr
                subs x0, x0, #1
                b.ne 1b
                ret
            """;
        Tools.Require(disassembler, QemuCalls.Compiler);
        using var scratch = new Scratch();
        foreach (
            string source in new[] { FunctionQemuTests.KernelFile("fir.c"), scratch.Write("loop.s", $"{Assembly}\n") }
        )
        {
            Tools.Succeed(QemuCalls.Compiler, "-O2", "-g", "-c", source, "-o", scratch["a.o"]);
            var listed = Assembled.Of(Tools.Succeed(disassembler, [.. options.Split(' '), scratch["a.o"]]));
            Assert.Empty(listed.Errors.Select(error => error.Message));
            Assert.Equal(
                ToolchainTests.CodeOf(scratch["a.o"]),
                listed.Instructions.SelectMany(instruction => instruction.Bytes)
            );
        }
    }

    [Theory]
    [InlineData("v1.16b", "{0x1, 0x2, 0x0 <repeats 14 times>}", "1 2 0 0 0 0 0 0 0 0 0 0 0 0 0 0")]
    [InlineData("v1.8b", "{0x01 0x02}", "1 2 0 0 0 0 0 0")]
    [InlineData("v1.4s", "$1 = {5, -6, 7 <repeats 2 times>}", "5 -6 7 7")]
    [InlineData(
        "v1.4s",
        "v1 = {0x01 0x01 0x00 0x00 0x02 0x00 0x00 0x00 0x03 0x00 0x00 0x00 0xff 0xff 0xff 0xff}",
        "257 2 3 -1"
    )]
    public void Lanes_are_read_as_a_debugger_prints_them(string register, string printed, string lanes)
    {
        var program = ArmProgram.Parse($"smax {register}, {register}, {register}");
        Assert.Equal(
            lanes,
            string.Join(' ', program.Run([new(RegisterName.Parse("v1"), [printed])]).Registers[0].Signed)
        );
    }

    [Theory]
    [InlineData("{1, 2, 3...}")]
    [InlineData("{u = {1, 2}, s = {1, 2}}")]
    public void A_list_that_is_cut_short_or_has_several_views_is_refused(string printed) =>
        Machines.Refused(ErrorId.InvalidValue, () => _ = new RegisterValue(RegisterName.Parse("v1"), [printed]));
}
