namespace ArmVec.Tests;

/// <summary>Prototypes, symbols as arguments, and what lasts from call to call.</summary>
public class FunctionObjectTests
{
    private const string Counter = """
        bump: adr x1, count; ldr x0, [x1]; add x0, x0, #1; str x0, [x1]; ret
        keep: adr x1, kept; str x0, [x1]; ret
        use:  ldr x1, kept; ldr w0, [x1]; str wzr, [x1]; ret
        load: ldr x0, [x0]; ret
        .data
        count: .quad 10
        kept: .quad 0
        """;

    public static TheoryData<string, object?[], string> Unsuited =>
        new()
        {
            { "void f(int a)", [], "takes 1 argument, but was given 0" },
            {
                "void f(uint8_t level)",
                [256],
                "Argument 1 (level, x0) is 256, but uint8_t takes a whole number from -128 to 255"
            },
            {
                "void f(const int16_t *poly)",
                [new int[2]],
                "array of Int32, but int16_t * takes an array of 16-bit integers"
            },
            { "void f(float *p)", [new int[2]], "32-bit floating-point numbers" },
            { "void f(int16_t p[8])", [5], "is 5, but int16_t * takes" },
            { "void f(int n)", [new int[2]], "int takes a whole number" },
            { "void f(int16x4x2_t pair)", [1], "a list of 2 vectors" },
            { "void f(pixel p)", [1], "parameter 1 has the type 'pixel'" },
            { "long double f(void)", [], "the result has the type 'long double'" },
            { "f", [], "parameters in brackets" },
            { "void f(int a,)", [1], "parameter 2 should be a type" },
        };

    [Theory]
    [InlineData("int8_t f(void)", (sbyte)-2)]
    [InlineData("unsigned short f()", (ushort)65534)]
    [InlineData("char f();", (byte)254)]
    [InlineData("extern \"C\" API size_t ns::f(/* none */ void) __attribute__((const));", ulong.MaxValue - 1)]
    [InlineData("bool f(void)", true)]
    [InlineData("float f(void)", 1.5f)]
    [InlineData("void f(void)", null)]
    public void A_prototype_types_the_result(string prototype, object? expected) =>
        Assert.Equal(expected, Function("mov x0, #-2; fmov s0, #1.5; ret", prototype).Call().Return);

    [Theory]
    [MemberData(nameof(Unsuited))]
    public void A_prototype_refuses_what_does_not_suit_it(string prototype, object?[] arguments, string words)
    {
        var error = Assert.Throws<ArmVecException>(() => Function("ret", prototype).Call(arguments));
        Assert.Equal(ErrorId.InvalidValue, error.Id);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void A_pointer_that_an_array_holds_still_leads_to_its_array()
    {
        var library = ArmLibrary.Parse("init: str x1, [x0]; ret; use: ldr x0, [x0]; ldr w0, [x0]; ret");
        long[] context = [0];
        var first = library.Call("init", [context, new[] { 11 }]);
        Assert.Equal(11L, library.Call("use", [context, new[] { 99 }], new() { After = first }).Return);
    }

    [Fact]
    public void Windows_passes_the_named_floats_of_a_variadic_function_as_bits()
    {
        var function = ArmLibrary.Parse(".scl 2; f: add x0, x0, x1; ret").Function("f");
        Assert.Equal(
            0x3ff8_0000_0000_0007L,
            function.WithPrototype("int64_t f(double x, int n, ...)").Call([1.5, 7]).Return
        );
    }

    [Fact]
    public void A_fault_names_the_parameter()
    {
        var function = Function("ldr x0, [x1]; ret", "void f(void (*done)(int, int), struct ctx *restrict state)");
        Assert.Contains(
            "argument 2 (state, x1)",
            Assert.Throws<ArmVecException>(() => function.Call([0, new byte[4]])).Message
        );
    }

    [Theory]
    [InlineData("", "long")]
    [InlineData("--target=arm64-apple-macos", "long")]
    [InlineData("--target=aarch64-windows-msvc", "long long")]
    public void Each_argument_is_where_the_compiler_looks_for_it(string target, string wide)
    {
        string vectors = string.Concat(Enumerable.Range(0, 5).Select(number => $"int16x4_t v{number}, "));
        string numbers = string.Concat(Enumerable.Range(0, 8).Select(number => $"int n{number}, "));
        string prototype =
            $"int32x4_t f(float x, {vectors}int32x2x2_t pair, {numbers}signed char a, short b, int32x4_t q, int c, "
            + $"{wide} d)";
        string body =
            "{ int32x4_t r = { a * 1000 + b, c + (d >> 32), n7 + v4[3] + pair.val[1][1], *(int *)&x }; return r + q; }";
        using var tools = new Toolchain();
        string file = tools.Build(
            Toolchain.Clang,
            tools.Scratch.Write("a.c", $"#include <arm_neon.h>\n{prototype} {body}"),
            "a.s",
            $"-ffreestanding {target}"
        );
        object[] pair = [new[] { 1, 2 }, new[] { 3, 40 }];
        object[] arguments =
        [
            2,
            0,
            0,
            0,
            0,
            new short[] { 0, 0, 0, 500 },
            pair,
            0,
            0,
            0,
            0,
            0,
            0,
            0,
            7,
            -3,
            9,
            new[] { 1, 2, 3, 4 },
            20,
            5L << 32,
        ];
        var result = (Register)ArmLibrary.Load([file]).Function("f").WithPrototype(prototype).Call(arguments).Return;
        Assert.Equal([-2990, 27, 550, 0x4000_0004], result.Signed);
    }

    [Fact]
    public void Without_a_prototype_a_float_goes_in_a_vector_register()
    {
        var result = Function("mov x0, x1; ret").Call([7, 1f, 9, 0.5, 3.0]);
        Assert.Equal(9L, result.Return);
        Assert.Equal(
            [0x3f80_0000, 0x3fe0_0000_0000_0000, 3],
            new[] { "s0", "d1", "x2" }.Select(name => result.State.Read(name).Signed[0])
        );
    }

    [Fact]
    public void Apples_packed_arguments_have_a_warning_without_a_prototype()
    {
        var warnings = new List<string>();
        var library = ArmLibrary.Parse(
            ".build_version macos, 11, 0\n_f: ldr w0, [sp, #4]; ret\n_g: ldr x0, [sp, #8]; ret"
        );
        object[] arguments = [.. Enumerable.Range(1, 10).Cast<object>()];
        Assert.Equal(10L, library.Call("f", arguments, new() { Run = new() { Warn = warnings.Add } }).Return);
        Assert.Contains("WithPrototype", Assert.Single(warnings));
        Assert.Contains("their types", Assert.Throws<ArmVecException>(() => library.Call("g", arguments)).Message);
    }

    [Fact]
    public void A_call_starts_from_the_files_data_or_from_that_of_an_earlier_call()
    {
        var library = ArmLibrary.Parse(Counter);
        var first = library.Call("bump");
        var second = library.Call("bump", null, new() { After = first });
        Assert.Equal([11L, 12L, 11L], [first.Return, second.Return, library.Call("bump").Return]);
        Assert.Equal(11L, library.Call("load", ["count"], new() { After = first }).Return);
        Assert.Equal(13L, ArmLibrary.Parse(Counter).Call("bump", null, new() { After = second }).Return);
        var other = ArmLibrary.Parse(Counter.Replace("10", "20"));
        Assert.Contains(
            "other code",
            Assert.Throws<ArmVecException>(() => other.Call("bump", null, new() { After = first })).Message
        );
    }

    [Fact]
    public void A_pointer_that_the_program_has_kept_still_means_its_own_array()
    {
        var library = ArmLibrary.Parse(Counter);
        int[] numbers = [5, 6];
        var options = new CallOptions { After = library.Call("keep", [new ArmPointer(numbers, 1)]) };
        numbers[1] = 7;
        Assert.Equal(7L, library.Call("use", [new int[4]], options).Return);
        Assert.Equal([5, 0], numbers);
        options = new() { After = library.Call("keep", [new ArmStruct(1)]) };
        Assert.Contains(
            "struct of an earlier call",
            Assert.Throws<ArmVecException>(() => library.Call("use", [new int[4]], options)).Message
        );
    }

    [Fact]
    public void Data_and_its_pointers_last_into_members_that_only_a_later_call_needs()
    {
        using var tools = new Toolchain();
        string start = tools.Object(
            "start.c",
            "static long seven(void) { return 7; } long (*chosen)(void); void start(void) { chosen = seven; }"
        );
        string user = tools.Object(
            "user.c",
            "extern long (*chosen)(void); static long n; __attribute__((constructor)) static "
                + "void set(void) { n = chosen() * 10; } long use(long *p) { return chosen() + n + *p; }"
        );
        var library = ArmLibrary.Load([
            tools.Library("lib.a", "gnu", start, user, tools.Object("table.c", "const long table = 100;")),
        ]);
        Assert.Equal(177L, library.Call("use", ["table"], new() { After = library.Call("start") }).Return);
    }

    [Fact]
    public void An_array_within_a_struct_is_one_memory_with_pointers_to_it()
    {
        byte[] bytes = new byte[8];
        var function = Function("ldr x2, [x1, #8]; mov w3, #9; strb w3, [x2]; ldrb w3, [x1, #2]; strb w3, [x0]; ret");
        function.Call([bytes, new ArmStruct(bytes, new ArmPointer(bytes, 2))]);
        Assert.Equal([9, 0, 9, 0, 0, 0, 0, 0], bytes);
        var error = Assert.Throws<ArmVecException>(() =>
            Function("str xzr, [x0]; ret").Call([new ArmStruct(bytes, bytes)])
        );
        Assert.Contains("two fields", error.Message);
    }

    [Theory]
    [InlineData("3", 1)]
    [InlineData("7", 2)]
    [InlineData("line 8", 4)]
    [InlineData("f+0x8", 2)]
    [InlineData("line 3, in macro step called from line 7", 3)]
    public void A_call_stops_at_a_line_of_a_macro_and_at_a_location(string place, long steps)
    {
        var library = ArmLibrary.Parse(".macro step\nnop\nnop\n.endm\nf:\nstep\nstep\nret");
        Assert.Equal(steps, library.Call("f", null, new() { StopAt = place }).Steps);
        Assert.Equal(5, library.Call("f").Steps);
    }

    [Fact]
    public void Nothing_of_one_call_is_left_for_the_next()
    {
        var function = Function(
            """
            ldr x9, [sp, #-4096 / 16]; str x1, [sp, #-256]; add x9, x9, x10; mov x10, #1; addv b2, v3.16b
            1: ld1 {v0.8h}, [x0], #16; sqxtn v3.8b, v0.8h; subs x1, x1, #8; b.gt 1b
            umov w0, v2.b[0]; add x0, x0, x9; ret
            """
        );
        (long, bool, long, long) Run(short value, int count)
        {
            var result = function.Call([Enumerable.Repeat(value, count).ToArray(), count]);
            var report = new SaturationReport();
            report.AddCall(result, null, TestContext.Current.CancellationToken);
            return ((long)result.Return, result.QC, report.Rows[0].Lanes, report.Rows[0].Saturated);
        }

        Assert.Equal((0, false, 800_000, 0), Run(1, 800_000));
        Assert.Equal((0, true, 80, 80), Run(300, 80));
        Assert.Throws<ArmVecException>(() => function.Call([new short[8], 80]));
        Assert.Equal((0, false, 40, 0), Run(1, 40));
    }

    [Fact]
    public void Threads_share_a_function()
    {
        var function = Function("mov x1, #0; 1: add x1, x1, x0; subs x0, x0, #1; b.ne 1b; mov x0, x1; ret");
        Parallel.For(1L, 400, count => Assert.Equal(count * (count + 1) / 2, function.Call([count]).Return));
    }

    // The SME support routines, as AAPCS64 specifies them.
    [Theory]
    [InlineData("bl __arm_get_current_vg", 4)]
    [InlineData("smstart; bl __arm_get_current_vg", 16)]
    [InlineData("smstart sm; bl __arm_sme_state; and x0, x0, #3", 1)]
    [InlineData("smstart sm; mrs x0, SVCR", 1)]
    [InlineData("smstart; mrs x0, SVCR", 3)]
    [InlineData("smstart; smstop sm; mrs x0, SVCR", 2)]
    public void Code_can_ask_for_its_mode(string code, long expected)
    {
        var state = new ArmState(new() { VectorLength = 256, StreamingVectorLength = 1024 });
        Assert.Equal(
            expected,
            Function($"mov x9, x30; {code}; ret x9").Call(null, new() { Run = new() { State = state } }).Return
        );
    }

    private static ArmFunction Function(string code, string? prototype = null)
    {
        var function = ArmLibrary.Parse($"f: {code}").Function("f");
        return prototype is null ? function : function.WithPrototype(prototype);
    }
}
