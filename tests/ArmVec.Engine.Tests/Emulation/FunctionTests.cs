namespace ArmVec.Tests;

/// <summary>The rules of a call that QEMU cannot show: faults, limits, features, and SME2's transfers.</summary>
public class FunctionTests
{
    [Theory]
    [InlineData("ldrb w0, [x0, #16]", ErrorId.MemoryFault, "1 byte past its end")]
    [InlineData("ldr x0, [x0, #9]", ErrorId.MemoryFault, "1 byte past its end")]
    [InlineData("ldur x0, [x0, #-3]", ErrorId.MemoryFault, "3 bytes before its start")]
    [InlineData("mov w0, w0; ldr x0, [x0]", ErrorId.MemoryFault, "near no array")]
    [InlineData("adr x1, f; str w0, [x1]", ErrorId.MemoryFault, "cannot be written")]
    [InlineData("sub sp, sp, #8; str x0, [sp]", ErrorId.MemoryFault, "multiple of 16")]
    [InlineData("str x30, [sp, #-16]!; bl f", ErrorId.MemoryFault, "the stack")]
    [InlineData("br x0", ErrorId.MemoryFault, "no instruction")]
    [InlineData("ptrue p0.h; ld1b {z0.h}, p0/z, [x0, #2, mul vl]", ErrorId.MemoryFault, "argument 1")]
    [InlineData("mov x2, #17; bl memset", ErrorId.MemoryFault, "'memset', which writes 17 bytes")]
    [InlineData("mov x2, #-1; bl memset", ErrorId.MemoryFault, "'memset'")]
    [InlineData("bl __stack_chk_fail", ErrorId.MemoryFault, "overflowed")]
    [InlineData("bl elsewhere", ErrorId.UnknownSymbol, "'bl elsewhere', the code goes to 'elsewhere'")]
    [InlineData("mov x1, x0; mov x2, #17; b memcmp", ErrorId.MemoryFault, "'b memcmp'")]
    [InlineData("mov x1, #1; mov x2, #16; bl memset; bl strlen", ErrorId.MemoryFault, "'strlen', which reads 17 bytes")]
    [InlineData(
        "mov x1, x0; mov x2, #9; mov x3, #8; bl __memcpy_chk",
        ErrorId.MemoryFault,
        "9 bytes into an object of 8"
    )]
    [InlineData("blr x1", ErrorId.MemoryFault, "null pointer: x1 is 0")]
    [InlineData("mrs x1, TPIDR_EL0; ldr x1, [x1, #16]", ErrorId.MemoryFault, "thread")]
    [InlineData("adrp x1, table; ldr x1, [x1, :lo12:table]", ErrorId.UnknownSymbol, "'table'")]
    [InlineData("fmmla z0.s, z1.s, z2.s", ErrorId.UnsupportedInstruction, "fmmla")]
    [InlineData("ldadd w1, w2, [x0]", ErrorId.UnsupportedInstruction, "ldadd")]
    [InlineData(".inst 0xd4000001", ErrorId.UnsupportedInstruction, "'svc #0'")]
    [InlineData("ldr x0, [x0], #8", ErrorId.UnpredictableSequence, "base register")]
    [InlineData("ldp x1, x1, [x0]", ErrorId.UnpredictableSequence, "twice")]
    [InlineData("movprfx z0, z1; add z1.b, p0/m, z1.b, z2.b", ErrorId.UnpredictableSequence, "same destination")]
    [InlineData("1: b 1b", ErrorId.LimitExceeded, "MaxSteps")]
    public void A_failure_is_an_error_only_when_reached_and_changes_no_array(string code, ErrorId id, string words)
    {
        var library = ArmLibrary.Parse($"f: cbz x7, 9f\nstrb w7, [x0]\n{code}\n9: ret");
        byte[] bytes = new byte[16];
        var options = new CallOptions { Run = new() { MaxSteps = 1_000_000 } };
        Assert.Equal(2, library.Call("f", [bytes], options).Steps);

        var error = Assert.Throws<ArmVecException>(() => library.Call("f", [bytes, 0, 0, 0, 0, 0, 0, 1], options));
        Assert.Equal(id, error.Id);
        Assert.Contains(words, error.Message);
        Assert.Matches("[Ll]ine [23]", error.Message);
        Assert.Equal(new byte[16], bytes);
    }

    [Theory]
    [InlineData("add x0, x0, #4097", "4095")]
    [InlineData("mov x0, #SIZE", "'SIZE'")]
    [InlineData("b lr", "'lr' is a register")]
    [InlineData("b twice; twice: nop; twice: nop", "more than once")]
    [InlineData(".byte 256", "does not fit")]
    [InlineData(".word missing", "'missing'")]
    [InlineData("sqxtn v0.8b, v1.4s", "sqxtn")]
    public void A_mistake_in_the_source_is_an_error_even_if_it_is_not_reached(string code, string words)
    {
        var error = Assert.Throws<ArmVecException>(() => Call($"ret\n{code}"));
        Assert.Equal(ErrorId.InvalidAssembly, error.Id);
        Assert.Contains("Line 2", error.Message);
        Assert.Contains(words, error.Message);
    }

    [Theory]
    [InlineData("ldr x0, =0x123456789abcdef0; ret", 0x123456789abcdef0)]
    [InlineData("ldr w0, 1f; ret; 1: .byte 1, 2; .hword 0x403", 0x04030201)]
    [InlineData("mov x0, #(end - start); ret; .data; start: .fill 3, 2, 7; .balign 16; .asciz \"a\\n\"\nend:", 19)]
    [InlineData("N = 3; mov x0, #N; N = N + 1; add x0, x0, N; ret", 7)]
    [InlineData("mov x0, #LATER; ret; .equ LATER, 9", 9)]
    [InlineData("mov x0, #0; b 1f; 1: add x0, x0, #1; cmp x0, #5; b.ne 1b; b 1f; mov x0, #0; 1: ret", 5)]
    [InlineData("adrp x0, :got:v; ldr x0, [x0, :got_lo12:v]; ldr x0, [x0]; ret; .section .rodata; v: .quad -7", -7)]
    [InlineData("adr x1, 1f; blr x1; 1: sub x0, x30, x1; mov x30, x9; ret", 0)]
    public void Labels_sections_and_data_work_as_in_the_GNU_assembler(string code, long expected) =>
        Assert.Equal(expected, Call($"mov x9, x30; {code}").Return);

    [Fact]
    public void Inactive_lanes_touch_nothing()
    {
        short[] lanes = [1, 2, 3];
        Call("whilelo p0.h, xzr, x1; ld1h z0.h, p0/z, [x0]; add z0.h, z0.h, z0.h; st1h z0.h, p0, [x0]; ret", lanes, 3);
        Assert.Equal([2, 4, 6], lanes);
    }

    // The pseudocode writes the whole V register back, which clears the rest of Z. QEMU 7.2 does not.
    [Fact]
    public void Loading_one_lane_keeps_the_others_and_clears_the_top_of_the_Z_register()
    {
        long[] lanes = [1, 2, 3, 4];
        var library = ArmLibrary.Parse("f: ldr z0, [x0]; ld1 {v0.d}[1], [x0]; str z0, [x0]; ret");
        library.Call(
            "f",
            [lanes],
            new() { Run = new() { VectorLength = 256 } },
            null,
            TestContext.Current.CancellationToken
        );
        Assert.Equal([1, 1, 0, 0], lanes);
    }

    [Fact]
    public void One_array_given_twice_is_one_piece_of_memory_at_a_multiple_of_256()
    {
        int[] numbers = [1, 2];
        var result = Call(
            "str wzr, [x1]; ldr x2, [x0]; and x0, x0, #255; add x0, x0, x2; ret",
            numbers,
            new ArmPointer(numbers, 1)
        );
        Assert.Equal(1L, result.Return);
    }

    // CounterToPredicate: the lowest set bit of four gives the lane size, the bits above it count, and bit 15 inverts.
    [Theory]
    [InlineData("z0.h, z1.h", "z1", (11 << 2) | 2, new short[] { 9, 10, 11, 0, 0, 0, 0, 0 })]
    [InlineData("z0.h, z8.h", "z8", (11 << 2) | 2 | 0x8000, new short[] { 0, 0, 0, 12, 13, 14, 15, 16 })]
    [InlineData("z4.h - z7.h", "z7", (14 << 3) | 4, new short[] { 25, 0, 27, 0, 0, 0, 0, 0 })]
    [InlineData("z3.h, z7.h, z11.h, z15.h", "z11", (35 << 1) | 1, new short[] { 17, 18, 0, 0, 0, 0, 0, 0 })]
    [InlineData("z0.h, z1.h", "z0", 0x8000, new short[] { 0, 0, 0, 0, 0, 0, 0, 0 })]
    public void A_counter_governs_the_lanes_of_a_list(string list, string shown, int counter, short[] expected)
    {
        short[] source = [.. Enumerable.Range(1, 32).Select(value => (short)value)];
        short[] loaded = new short[8];
        short[] stored = new short[32];
        string code = $"ldr p8, [x1]; ld1h {{{list}}}, pn8/z, [x0]; str {shown}, [x2]; st1h {{{list}}}, pn8, [x3]; ret";
        Call(code, source, new[] { (ushort)counter }, loaded, stored);
        Assert.Equal(expected, loaded);
        Assert.Equal(expected, stored.Chunk(8).ElementAt(Math.Max(0, expected.Max() - 1) / 8));
    }

    [Theory]
    [InlineData("ld1b z0.b, p0/z, [x0]", Feature.AdvSIMD, false, ErrorId.FeatureNotImplemented)]
    [InlineData("ld1b z0.b, p0/z, [x0]", Feature.SME, false, ErrorId.InstructionTrapped)]
    [InlineData("ld1b z0.b, p0/z, [x0]", Feature.SME, true, null)]
    [InlineData("ld1b z0.d, p0/z, [x0, z1.d]", Feature.SME | Feature.SVE, true, ErrorId.InstructionTrapped)]
    [InlineData("ld1 {v0.8b}, [x0]", Feature.SME, true, ErrorId.InstructionTrapped)]
    [InlineData("ldr d0, [x0]", Feature.SME, true, null)]
    [InlineData("ld1b {z0.b, z1.b}, pn8/z, [x0]", Feature.SME2 | Feature.SVE2, false, ErrorId.InstructionTrapped)]
    [InlineData("ld1b {z0.b, z1.b}, pn8/z, [x0]", Feature.SVE2p1, false, null)]
    [InlineData("smstart; ld1b {z0.b, z8.b}, pn8/z, [x0]; smstop", Feature.SME2, false, null)]
    public void A_states_features_and_mode_apply(string code, Feature features, bool streaming, ErrorId? expected)
    {
        var state = new ArmState(new() { Features = features }, streaming);
        var library = ArmLibrary.Parse($"f: {code}; ret");
        var error = Record.Exception(() => library.Call("f", [new byte[8]], new() { Run = new() { State = state } }));
        Assert.Equal(expected, ((ArmVecException?)error)?.Id);
    }

    [Fact]
    public void A_change_of_mode_changes_the_vector_length()
    {
        var state = new ArmState(new() { VectorLength = 256, StreamingVectorLength = 1024 });
        var library = ArmLibrary.Parse(
            "g: incb x0; ret; f: mov x9, x30; bl g; smstart; bl g; smstop; addsvl x0, x0, #1; ret x9"
        );
        Assert.Equal(32L + 128 + 128, library.Call("f", [0], new() { Run = new() { State = state } }).Return);
    }

    [Theory]
    [InlineData(128, "50,000,000")]
    [InlineData(2048, "6,250,000")]
    public void An_endless_loop_ends_by_default(int vectorLength, string limit)
    {
        var options = new CallOptions { Run = new() { VectorLength = vectorLength } };
        var error = Assert.Throws<ArmVecException>(() => ArmLibrary.Parse("f: b f").Call("f", null, options));
        Assert.Contains($"limit of {limit} steps", error.Message);
    }

    [Fact]
    public void A_cancelled_call_changes_neither_its_arrays_nor_its_state()
    {
        byte[] bytes = [0];
        var state = new ArmState();
        using var source = new CancellationTokenSource();
        var options = new CallOptions
        {
            Run = new() { State = state, MaxSteps = long.MaxValue },
        };
        var library = ArmLibrary.Parse("f: mov x1, #1; strb w1, [x0]; b f");
        Assert.Throws<OperationCanceledException>(() =>
            library.Call("f", [bytes], options, new Canceller(source), source.Token)
        );
        Assert.Equal([0], bytes);
        Assert.Empty(state.Registers);
    }

    [Fact]
    public void A_long_call_has_exact_counts_and_the_width_that_its_clamped_lanes_need()
    {
        short[] lanes = new short[400_000];
        lanes[123_456] = 5000;
        lanes[7] = -129;
        var report = new SaturationReport();
        report.AddCall(
            Call("ldr q0, [x0], #16; sqxtn v0.8b, v0.8h; subs x1, x1, #8; b.gt f; ret", lanes, lanes.Length),
            null,
            TestContext.Current.CancellationToken
        );
        var row = Assert.Single(report.Rows);
        Assert.Equal((400_000, 1, 1, 14), (row.Lanes, row.High, row.Low, row.BitsNeeded));
    }

    [Fact]
    public void A_long_loop_names_the_line_of_its_fault_and_stops_at_exactly_its_limit()
    {
        const string Code = "add x2, x2, #1\nldrb w3, [x0], #1\nsubs x1, x1, #1\nb.ne f\nret";
        var library = ArmLibrary.Parse($"f: {Code}");
        byte[] bytes = new byte[100_000];
        CallResult Run(int count, long limit) =>
            library.Call("f", [bytes, count], new() { Run = new() { MaxSteps = limit } });

        Assert.Equal(400_001, Run(100_000, 400_001).Steps);
        Assert.Equal(ErrorId.LimitExceeded, Assert.Throws<ArmVecException>(() => Run(100_000, 400_000)).Id);
        Assert.StartsWith("At line 2,", Assert.Throws<ArmVecException>(() => Run(100_001, 500_000)).Message);
    }

    [Fact]
    public void Every_general_form_has_an_example_that_assembles_to_it() =>
        Assert.All(FormCatalogue.GeneralForms, form =>
            Assert.Equal(form.Example, Instruction.Parse(form.Example).Text)
        );

    private static CallResult Call(string code, params object[] arguments) =>
        ArmLibrary.Parse($"f: {code}").Call("f", arguments);

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
