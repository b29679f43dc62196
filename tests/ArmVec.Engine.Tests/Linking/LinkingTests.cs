using ArmVec.Linking;
using static ArmVec.Tests.Toolchain;

namespace ArmVec.Tests;

/// <summary>What a linker does with symbols, libraries and constructors, held to GNU ld under QEMU.</summary>
public sealed class LinkingTests : IDisposable
{
    private readonly Toolchain tools = new();

    public static TheoryData<string, string[]> Programs =>
        new()
        {
            {
                "common",
                ["int n; void set(void); long f(void) { set(); return n; }", "int n; void set(void) { n = 42; }"]
            },
            {
                "larger common",
                [
                    "int n[1]; long g(void); long f(void) { return g() + n[0]; }",
                    "int n[9]; long g(void) { return n[0] = ++n[8]; }",
                ]
            },
            { "defined common", ["int n; long f(void) { return n; }", "int n = 5;"] },
            {
                "static",
                [
                    "static volatile int n; long g(void); long f(void) { g(); return n; }",
                    "static volatile int n; long g(void) { return ++n; }",
                ]
            },
            { "absent", ["extern int opt __attribute__((weak)); long f(void) { return &opt != 0; }"] },
            { "absent call", ["void hook(void) __attribute__((weak)); long f(void) { hook(); return 3; }"] },
            {
                "weak reference",
                ["static int r(void) __attribute__((weakref(\"none\"))); long f(void) { return r ? r() : 4; }"]
            },
            { "alias", ["long g(void) { return 8; } long f(void) __attribute__((alias(\"g\")));"] },
            {
                "weak alias",
                [
                    "long d(void) { return 1; } long g(void) __attribute__((weak, alias(\"d\")));",
                    "long g(void) { return 2; } long f(void) { return g(); }",
                ]
            },
            {
                "like registers",
                [
                    "long h1 = 3, w2 = 4; __attribute__((noinline)) long lr(void) { return h1++; } "
                        + "long f(void) { return lr() + w2; }",
                ]
            },
            {
                "constructors",
                [
                    "long n; __attribute__((constructor)) static void a(void) { n = 10 * n + 1; } "
                        + "long f(void) { return n; }",
                    "extern long n; __attribute__((constructor(200))) static void b(void) { n = 10 * n + 2; }",
                ]
            },
            {
                "text",
                [
                    "#include <string.h>\nconst char *volatile s = \"abcd\"; long f(void) { return strlen(s) + 8 "
                        + "* (memcmp(s, s + 1, strlen(s)) < 0) + 16 * (strchr(s, 99) - s) + 64 * (strcmp(s, "
                        + "\"abc\") > 0); }",
                ]
            },
            {
                "section bounds",
                [
                    "__attribute__((used, section(\"set\"))) static char a = 4; char other = 1;",
                    "__attribute__((used, section(\"set\"))) static char b = 5; extern char __start_set[], "
                        + "__stop_set[]; long f(void) { return 100 * (__stop_set "
                        + "- __start_set) + __start_set[0] + __start_set[1]; }",
                ]
            },
            {
                "section names",
                [
                    "__attribute__((section(\".tlsf\"))) long a = 4; __attribute__((section(\".xdata\"))) "
                        + "long b = 5; long f(void) { return a + b; }",
                ]
            },
            {
                "wide division",
                [
                    "volatile __int128 a = -((__int128)77 << 70), b = (__int128)5 << 68; "
                        + "long f(void) { return a / b * 9 + (a % b >> 68); }",
                ]
            },
        };

    public void Dispose() => tools.Dispose();

    [Theory]
    [MemberData(nameof(Programs))]
    public void Source_and_objects_link_as_ld_links_them(string kind, string[] texts)
    {
        Tools.Require(Gcc, "qemu-aarch64");
        string[] files = [.. texts.Select((text, index) => tools.Scratch.Write($"{index}.c", text + "\n"))];
        string[] Built(string extension, string options) =>
            [.. files.Select((file, index) => tools.Build(Gcc, file, $"{index}.{extension}", $"-fcommon {options}"))];
        byte[] expected = QemuCalls.Run(tools.Scratch, [new("f") { ReturnsValue = true }], 128, Built("o", ""))[0];
        Assert.Equal((kind, BitConverter.ToInt64(expected)), (kind, Call("f", Built("o", ""))));
        Assert.All(["-fpic", "-fno-pic -mcmodel=tiny"], model =>
            Assert.Equal(BitConverter.ToInt64(expected), Call("f", Built("s", model)))
        );
    }

    [Theory]
    [InlineData("movz x0, #:abs_g3:v; movk x0, #:abs_g2_nc:v; movk x0, :abs_g1_nc:v; movk x0, #:abs_g0_nc:v")]
    [InlineData("adrp x0, _GLOBAL_OFFSET_TABLE_; ldr x0, [x0, #:gotpage_lo15:v]")]
    [InlineData("adrp x0, v@PAGE; add x0, x0, v@PAGEOFF")]
    [InlineData("adrp x0, u@PAGE+8; add x0, x0, u@PAGEOFF+8")]
    [InlineData("adrp x0, v@GOTPAGE; ldr x0, [x0, v@GOTPAGEOFF]")]
    [InlineData("adrp x0, \"?v@@3HA\"; add x0, x0, :lo12:\"?v@@3HA\"")]
    public void Each_way_to_name_an_address_finds_it(string code)
    {
        var library = ArmLibrary.Parse($"f: {code}; ldr x0, [x0]; ret\n.data\nu: .quad 1\n\"?v@@3HA\":\nv: .quad 77");
        Assert.Equal(77L, library.Call("f").Return);
    }

    // The numbers are the examples of the DWARF standard.
    [Theory]
    [InlineData(".uleb128 2, 127, 128, 12857", "027F8001B964")]
    [InlineData(".sleb128 -2, 127, -128, -129", "7EFF00807FFF7E")]
    [InlineData(".uleb128 2f - 1f; 1: .byte 9, 9; 2: .uleb128 2b - 1b", "02090902")]
    [InlineData(".base64 \"QUJD\", \"RA==\"", "41424344")]
    [InlineData(".octa 0x0102030405060708090a0b0c0d0e0f10", "100F0E0D0C0B0A090807060504030201")]
    public void Data_has_its_bytes(string data, string expected)
    {
        byte[] bytes = new byte[expected.Length / 2];
        ArmLibrary.Parse($"f: b memcpy; .data; v: {data}").Call("f", [bytes, "v", bytes.Length]);
        Assert.Equal(expected, Convert.ToHexString(bytes));
    }

    [Theory]
    [InlineData("f: ldr x0, =N; ret", ".globl N; .set N, 77")]
    [InlineData("f: b __udivti3", ".globl __udivti3; __udivti3: mov x0, #77; ret")]
    [InlineData(".weakref w, t; f: adr x0, w; b t", ".globl t; t: mov x0, #77; ret")]
    public void A_member_is_linked_for_what_it_defines(string user, string member)
    {
        string library = tools.Library("m.a", "gnu", tools.Object("m.s", member));
        Assert.Equal(77, Call("f", tools.Scratch.Write("user.s", user), library));
    }

    [Fact]
    public void A_symbol_as_an_argument_is_the_one_that_is_linked()
    {
        string first = tools.Scratch.Write("a.s", ".comm n, 8; f: adr x1, n; sub x0, x0, x1; ret");
        var library = ArmLibrary.Load([first, tools.Scratch.Write("b.s", ".comm n, 64")]);
        Assert.Equal(0L, library.Call("f", ["n"]).Return);
    }

    [Theory]
    [InlineData("adrp x0, none; add x0, x0, :lo12:none", 1)]
    [InlineData("ldr x0, =none", 1)]
    [InlineData("adr x0, memcpy", 0)]
    [InlineData(".weak none; ldr x0, =none", 0)]
    public void The_address_of_a_missing_symbol_has_a_warning(string code, int count)
    {
        var warnings = new List<string>();
        ArmLibrary.Parse($"f: {code}; ret").Call("f", options: new() { Run = new() { Warn = warnings.Add } });
        Assert.Equal(count, warnings.Count(warning => warning.Contains("takes the address")));
    }

    [Fact]
    public void A_name_of_C_wins_over_the_label_of_another()
    {
        var library = ArmLibrary.Parse(".subsections_via_symbols; __u: mov x0, #1; ret; _u: mov x0, #2; ret");
        Assert.Equal([1L, 2L], [library.Call("_u").Return, library.Call("u").Return]);
    }

    [Fact]
    public void A_file_that_has_changed_is_read_again()
    {
        Assert.Equal(1, Call("f", tools.Scratch.Write("f.s", "f: mov x0, #1; ret")));
        Assert.Equal(2, Call("f", tools.Scratch.Write("f.s", "f: mov x0, #2; ret")));
    }

    [Fact]
    public void A_weak_reference_brings_in_no_member()
    {
        string user = tools.Object(
            "user.c",
            "extern int opt __attribute__((weak)); long f(void) { return &opt != 0; }"
        );
        Assert.Equal(0, Call("f", user, tools.Library("lib.a", "gnu", tools.Object("opt.c", "int opt = 1;"))));
    }

    [Fact]
    public void A_global_wins_over_a_static_of_its_name_in_one_object()
    {
        string first = tools.Object("a.s", "f: mov x0, #1; ret");
        string second = tools.Object("b.s", ".globl f; f: mov x0, #2; ret");
        Tools.Succeed(Gcc, "-r", "-nostdlib", first, second, "-o", tools.Scratch["both.o"]);
        Assert.Equal(2, Call("f", tools.Scratch["both.o"]));
    }

    [Fact]
    public void A_member_is_chosen_by_its_name_and_still_has_its_library()
    {
        string library = tools.Library(
            "lib.a",
            "gnu",
            tools.Object("a.s", "f: mov x0, #1; ret"),
            tools.Object("b.s", "f: b g"),
            tools.Object("c.s", ".globl g; g: mov x0, #2; ret")
        );
        Assert.Contains("'lib.a(a.o)'", Failure("f", library).Message);
        Assert.Equal([1, 2], [Call("f", $"{library}(a.o)"), Call("f", $"{library}(b.o)")]);
        Assert.Contains("no member 'd.o'", Failure("f", $"{library}(d.o)").Message);
    }

    [Theory]
    [InlineData("gnu", ".globl f; ")]
    [InlineData("gnu", "")]
    [InlineData("bsd", ".globl f; ")]
    [InlineData("darwin", ".globl f; ")]
    [InlineData("coff", ".globl f; ")]
    public void Libraries_of_each_format_are_read(string format, string export)
    {
        string member = tools.Object("a_member_with_a_long_name.s", $"{export}f: mov x0, #7; ret");
        string library = tools.Library("lib.a", format, tools.Scratch.Write("notes.txt", "odd"), member);
        Assert.Equal(7, Call("f", $"{library}(a_member_with_a_long_name.o)"));
    }

    [Fact]
    public void An_index_of_64_bits_is_passed_over()
    {
        byte[] bytes = File.ReadAllBytes(
            tools.Library("lib.a", "gnu", tools.Object("a.s", ".globl f; f: mov x0, #7; ret"))
        );
        "/SYM64/"u8.CopyTo(bytes.AsSpan(8));
        Assert.Equal(7, Call("f", tools.Scratch.Write("wide.a", bytes)));
    }

    [Theory]
    [InlineData("darwin", "arm64-apple-macos", "Mach-O")]
    [InlineData("coff", "aarch64-windows-msvc", "COFF")]
    public void A_library_for_another_system_is_refused_by_its_name(string format, string target, string name)
    {
        string member = tools.Build(Clang, FunctionQemuTests.KernelFile("helper.c"), "a.o", $"--target={target}");
        Assert.Matches($"{name}.*-S writes", Failure("scaled", tools.Library("lib.a", format, member)).Message);
    }

    [Fact]
    public void Compact_relocations_are_applied()
    {
        string compact = tools.Build(
            Clang,
            FunctionQemuTests.KernelFile("helper.c"),
            "a.o",
            "-Wa,--crel,--allow-experimental-crel"
        );
        var library = ArmLibrary.Load([compact]);
        Assert.Equal(
            [56, -35],
            new[] { 4, 5 }.Select(value =>
                library.Call("scaled", [value], new() { ReturnType = ElementType.Int32 }).Return
            )
        );
    }

    [Fact]
    public void Too_many_sections_are_refused_as_that()
    {
        string text = string.Concat(Enumerable.Range(0, 65_300).Select(number => $".section .text.{number}\n"));
        var error = Failure("f", tools.Build(Clang, tools.Scratch.Write("many.s", text), "many.o"));
        Assert.Equal(ErrorId.LimitExceeded, error.Id);
        Assert.Contains("sections", error.Message);
    }

    [Fact]
    public void What_is_provided_wins_over_the_C_library_but_not_over_a_users_own()
    {
        string user = tools.Object(
            "user.c",
            "#include <string.h>\nvolatile int n = 3; long f(void) { char b[9]; memcpy(b, \"abcd\", n); "
                + "return b[2] + ffs(n); }",
            "-fno-builtin -fstack-protector-all"
        );
        string system = Tools.Succeed(Gcc, "-print-file-name=libc.a").Trim();
        Assert.Equal('c' + 1, Call("f", user, system));
        string own = tools.Library("own.a", "gnu", tools.Object("own.s", ".globl strlen; strlen: mov x0, #9; ret"));
        Assert.Equal(9, Call("g", tools.Object("g.s", "g: b strlen"), own));
    }

    [Fact]
    public void A_word_at_the_end_of_the_constants_may_be_loaded() =>
        Assert.Equal(
            17L,
            ArmLibrary
                .Parse("f: adr x0, t; ldr w0, [x0, #16]; ret; .section .rodata; t: .fill 17, 1, 17")
                .Call("f")
                .Return
        );

    [Fact]
    public void A_constructor_that_stops_is_a_warning()
    {
        var warnings = new List<string>();
        var library = ArmLibrary.Parse("f: mov x0, #1; ret; start: b lost; .section .init_array, \"aw\"; .quad start");
        Assert.Equal(1L, library.Call("f", null, new() { Run = new() { Warn = warnings.Add } }).Return);
        Assert.Matches("constructor start.*'b lost'", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("#if defined(HAVE_X)\nf: ret\n#endif", "'#if defined(HAVE_X)' on line 1")]
    [InlineData(".ifndef SLOW\n.else\n.globl f\nf: ret\n.endif", "'.else' of '.ifndef SLOW' on line 2")]
    public void A_function_within_a_false_condition_names_it(string text, string condition)
    {
        var error = Assert.Throws<ArmVecException>(() => ArmLibrary.Parse(text).Call("f"));
        Assert.Contains(condition, error.Message);
        Assert.Contains("Definitions", error.Message);
    }

    [Theory]
    [InlineData("_Z5twicei", "twice")]
    [InlineData("_ZL5twicei", "twice")]
    [InlineData("_ZNK4demo5Shape4areaEv", "demo::Shape::area")]
    [InlineData("_ZN12_GLOBAL__N_14demo1fB5cxx11Ev", "demo::f")]
    [InlineData("_ZN4demo7shiftedIiLi3EEET_S1_", "demo::shifted<int, 3> demo::shifted")]
    [InlineData("_ZN4demo3BoxINS_4PairIDv4_iLin2EEEE3getEv", "demo::Box::get")]
    [InlineData("?f@demo@@YAHH@Z", "demo::f")]
    [InlineData("??$shifted@H$02@demo@@YAHH@Z", "demo::shifted")]
    [InlineData("_ZN4demo5ShapeC2Ev", "")]
    [InlineData("_ZN9", "")]
    public void A_symbol_gives_its_qualified_name(string symbol, string names) =>
        Assert.Equal(names, string.Join(' ', CppNames.Of(symbol)));
}
