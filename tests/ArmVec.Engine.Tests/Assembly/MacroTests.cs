namespace ArmVec.Tests;

/// <summary>
/// The C preprocessor and the assembler's macros. <see cref="ToolchainTests"/> holds these against both toolchains.
/// </summary>
public class MacroTests
{
    public static TheoryData<string, string> Sources =>
        new()
        {
            { "#define I(x) .inst x\nI(0x4ea08400)", "add v0.4s, v0.4s, v0.4s" },
            { "#define Z(r) r\n#ifdef Z\nabs d0, d0\n#else\nneg d0, d0\n#endif", "abs d0, d0" },
            {
                "#define B\n#ifdef A\nabs d0, d0\n#elifdef B\nneg d0, d0\n#elifndef C\nabs d1, d1\n#endif",
                "neg d0, d0"
            },
            { "#if (-8 >> 1) == -4 && -1 > 0u && (1 ? 2 : 1 / 0) == 2 && 'a' == 97\nabs d0, d0\n#endif", "abs d0, d0" },
            {
                "#ifdef __aarch64__\n#if __ARM_ARCH >= 8 && defined __ELF__ && !defined(__APPLE__)\n"
                    + "abs d0, d0\n#endif\n#endif",
                "abs d0, d0"
            },
            {
                "#define V(n, a) v ## n.a\n#define OP(op, ...) op __VA_ARGS__\nOP(abs, V(1, 4s),\n V(2, 4s))",
                "abs v1.4s, v2.4s"
            },
            { "#define OP(a, rest...) a, ## rest\nabs OP(d0, d1)\nabs d2, OP(d3)", "abs d0, d1; abs d2, d3" },
            { "#define S(x) #x\n#define T(x) S(x)\n#define N 3\n.ifeqs T(N), \"3\"\nabs d0, d0\n.endif", "abs d0, d0" },
            { "#define abs abs\n#define F(x) G(x)\n#define G(x) abs x, x\nF(d4)", "abs d4, d4" },
            {
                "# define src d1\n#  if defined(src)\nab\\\ns d0, src // on \\\nneg d0, d0\n#  else\n"
                    + "#    error no\n#  endif",
                "abs d0, d1"
            },
            { "#define N 1 /* a\n b */ + 2\nshl d0, d0, #N;; shl d0, d0, #__LINE__", "shl d0, d0, #3; shl d0, d0, #3" },
            { ".set n, 1\n.rept 3\n.set n, n + 1\n.endr\nshl v0.4s, v1.4s, #n", "shl v0.4s, v1.4s, #4" },
            {
                ".macro mla a, b, c\nadd \\a, \\b, \\c\n.endm\nmla v0.4s, v1.4s, v2.4s\n.purgem mla\n"
                    + "mla v0.4s, v1.4s, v2.4s",
                "add v0.4s, v1.4s, v2.4s; mla v0.4s, v1.4s, v2.4s"
            },
            {
                "b .req v1\nb 1f\n1: abs b.4s, b.4s\nb b\nb: mov b.b[0], w0",
                "b #4; abs v1.4s, v1.4s; b #4; mov v1.b[0], w0"
            },
            { "abs d0, d0\n.end\nneg d0, d0", "abs d0, d0" },
            {
                "mov z0.d, #(0xfffffffffffffff0 / 2)\nmov z0.d, #(0xfffffffffffffff0 % 10)\n"
                    + "mov z0.d, #(0xfffffffffffffff0 < 0)",
                "mov z0.d, #-8; mov z0.d, #-6; mov z0.d, #-1"
            },
            {
                "and z0.d, z0.d, #(0xffffffffffffffff << 8)\nmov z0.d, #'a'\nmov z0.d, #(1 <> 2)\nmov w0, #';'",
                "and z0.d, z0.d, #0xffffffffffffff00; mov z0.d, #97; mov z0.d, #-1; mov w0, #59"
            },
            {
                ".macro m r, n=2, a=4s\nshl v\\r\\().\\a, v0.\\a, #\\n\n.endm\nm 1\nm 2 1 + 2\nm 3, , 8h\nm a=2d, r=4",
                "shl v1.4s, v0.4s, #2; shl v2.4s, v0.4s, #3; shl v3.8h, v0.8h, #2; shl v4.2d, v0.2d, #2"
            },
            {
                ".macro each op, first, rest:vararg\n\\op \\first, \\first\n.ifnb \\rest\neach \\op, \\rest\n"
                    + ".endif\n.endm\neach abs, d1, d2, d3",
                "abs d1, d1; abs d2, d2; abs d3, d3"
            },
            { ".macro skip\nb .L\\@\n.L\\@:\n.endm\nskip\nskip", "b #4; b #4" },
            {
                ".macro outer n\n.macro inner\nabs d\\n, d\\n\n.purgem inner\n.endm\n.endm\nouter 5\n"
                    + "inner\nouter 6\ninner",
                "abs d5, d5; abs d6, d6"
            },
            {
                ".macro m n\n.if \\n > 1\n.exitm\n.endif\nabs d\\n, d0\n.endm\n.irp i, 0, 1, 2\nm \\i\n"
                    + ".endr\n.irpc c, 78\nneg d\\c, d0\n.endr",
                "abs d0, d0; abs d1, d0; neg d7, d0; neg d8, d0"
            },
            { ".macro m a, b\nld1 \\a, \\b\n.endm\nm \"{v0.8b, v1.8b}\", [x0]", "ld1 { v0.8b, v1.8b }, [x0]" },
            {
                ".altmacro\n.macro m n\nabs d\\n, d0\nshl d0, d0, #n\n.endm\n.set k, 3\nm %k+1\n.noaltmacro",
                "abs d4, d0; shl d0, d0, #4"
            },
            {
                "1: abs d0, d0\nabs d0, d0\n2: .set size, 2b - 1b\n.if size == 8\nmovi v0.4s, #(2b - 1b)\n.endif",
                "abs d0, d0; abs d0, d0; movi v0.4s, #8"
            },
            { ".set at, .\nb at\n.set at, .\nb at\nmov x0, #(2f - at)\n2:", "b #0; b #0; mov x0, #8" },
            {
                "f: .ifdef f\n.ifc a b,a b\n.ifge -1\n.elseif 1\ndup v0.2d, lr\n.endif\n.endif\n.endif",
                "dup v0.2d, x30"
            },
        };

    [Theory]
    [MemberData(nameof(Sources))]
    public void A_source_gives_its_instructions(string source, string expected) =>
        Assert.Equal(expected, Assembled.Of(source).Text);

    [Theory]
    [InlineData("#if 1\n#error needs SVE\n#endif", "Line 2.*needs SVE")]
    [InlineData(".if 1\n.error \"too wide\"\n.endif", "Line 2.*too wide")]
    [InlineData("#define F(a, b) a\nF(1)", "Line 2.*takes 2 arguments, but has 1")]
    [InlineData("#define F(a) a\nF(abs d0, d0", "Line 2.*macro call.*never closed")]
    [InlineData("#define S(n) shl d0, d0, #n\nS(3)", @"write #\(n\)")]
    [InlineData("#if X(1)\n#endif", "'X' has no value")]
    [InlineData("#if 1\n#else\n#else\n#endif", "Line 3.*after the #else")]
    [InlineData(".if UNKNOWN\nbad\n.else\nworse\n.endif", "Line 1.*'UNKNOWN' is neither")]
    [InlineData(".macro m a:req\n.endm\nm", "Line 3.*needs a value for 'a'")]
    [InlineData(".macro m a\n.endm\nm 1, 2", "too many arguments")]
    [InlineData(".macro m a\n.endm\nm b=2", "no parameter 'b'")]
    [InlineData(".macro m\n.endm\n.macro m\n.endm", "Line 3.*defined already")]
    [InlineData(".macro m r\nabs \\r.4s, v0.4s\n.endm\nm v1", @"\\\(\)")]
    [InlineData(".rept 2\nabs d0, d0", "Line 1.*never closed")]
    [InlineData(".rept -1\n.endr", "-1 times")]
    [InlineData(".endm", "in no macro")]
    [InlineData("f: movi v0.4s, #f", "depends on an address")]
    [InlineData(".equiv a, 1\n.equiv a, 2", "Line 2.*defined already")]
    public void A_mistake_gets_one_error(string source, string pattern)
    {
        var error = Assert.Single(Assembled.Of(source).Errors);
        Assert.Equal(ErrorId.InvalidAssembly, error.Id);
        Assert.Matches(pattern, error.Message);
    }

    [Fact]
    public void The_callers_symbols_win_over_predefined_ones_and_over_every_kind_of_definition()
    {
        const string Source =
            "#define A 1\n.equ B, 1\nC = 1\nR .req d9\n#if __ARM_ARCH == 9 && !defined(__ELF__)\n.ifdef B\n"
            + "shl R, d0, #A + B + C\n.endif\n#endif";
        var definitions = new Dictionary<string, string>
        {
            ["A"] = "2",
            ["B"] = "4",
            ["C"] = "8",
            ["R"] = "d3",
            ["__ARM_ARCH"] = "9",
        };
        Assert.Equal(
            "shl d3, d0, #14",
            Assembled.Of(Source, new() { Definitions = definitions, Undefined = ["__ELF__"] }).Text
        );
    }

    [Fact]
    public void Includes_are_found_beside_their_file_first_and_a_missing_one_is_a_warning()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["headers"]);
        scratch.Write("a.h", "#pragma once\nabs d0, d0\n");
        scratch.Write("headers/a.h", "neg d0, d0\n");
        scratch.Write("headers/b.h", "#define NAME \"c.inc\"\n#include \"a.h\"");
        scratch.Write("headers/c.inc", "# a comment\n#define abs neg\nabs d2, d2");
        string main = scratch.Write(
            "main.S",
            "#include \"a.h\"\n#include <a.h>\n#include <b.h>\n.include NAME\n#include \"gone.h\"\n"
        );
        var result = Assembled.OfFile(main, new() { IncludePaths = [scratch["headers"]] });
        Assert.Equal("abs d0, d0; neg d0, d0; abs d2, d2", result.Text);
        Assert.Matches("Line 5: 'gone.h' was not found", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Text_that_includes_a_file_is_read_anew_when_the_file_changes()
    {
        using var scratch = new Scratch();
        var options = new AssemblyOptions { IncludePaths = [scratch.Folder] };
        foreach (string code in new[] { "abs d0, d0", "neg d0, d0" })
        {
            scratch.Write("a.h", code);
            Assert.Equal(code, ArmProgram.Parse("#include \"a.h\"", options).ToString());
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("#ifdef __APPLE__\nabs d0, d0\n#endif")]
    public void A_source_without_code_says_so(string source)
    {
        using var scratch = new Scratch();
        Assert.Contains("no instruction", Assert.Single(Assembled.OfFile(scratch.Write("a.S", source)).Warnings));
    }

    [Fact]
    public void An_error_and_a_report_row_name_the_file_the_line_and_the_calls()
    {
        const string Chain =
            "util.h:1, in macro NARROW called from util.h:3, in macro inner called from main.S:3, "
            + "in macro outer called from main.S:5";
        using var scratch = new Scratch();
        string main = scratch.Write("main.S", "#include \"util.h\"\n.macro outer\ninner\n.endm\nf: outer\nret\n");
        scratch.Write("util.h", "#define NARROW(n) sqshrn v0.8b, v1.8h, n\n.macro inner\nNARROW(1)\n.endm\n");
        var report = new SaturationReport();
        report.AddCall(ArmLibrary.Load([main]).Call("f"));
        report.AddProgram(ArmProgram.Assemble(source => source.AddFile(main), new() { SkipUnsupported = true }));
        Assert.Equal([Chain, Chain], report.Rows.Cast<LocatedSaturationRow>().Select(row => row.Location));

        scratch.Write("util.h", "#define NARROW(n) sqshrn v0.8b, v1.8h, n\n.macro inner\nNARROW(9)\n.endm\nnonsense\n");
        Assert.Collection(
            Assembled.OfFile(main).Errors,
            error => Assert.StartsWith("At util.h:5, included from main.S:1, in 'nonsense'", error.Message),
            error => Assert.StartsWith($"At {Chain}, in 'sqshrn v0.8b, v1.8h, 9'", error.Message)
        );
    }

    [Theory]
    [InlineData(".macro m\nm\n.endm\nm")]
    [InlineData(".macro m n\n.if \\n\nm (\\n-1)\nm (\\n-1)\n.endif\n.endm\nm 50")]
    [InlineData(".macro m a\nm \\a\\a\n.endm\nm x")]
    [InlineData(".rept 1000000000000\nabs d0, d0\n.endr")]
    [InlineData(".rept 10000\n.rept 10000\n.set n, 1\n.endr\n.endr")]
    [InlineData(
        "#define D(x) x x\nD(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(1))))))))))))))))))))))))))))))"
    )]
    [InlineData(
        "#define P(x) x##x\n#define D(x) P(x)\n"
            + "D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(D(a))))))))))))))))))))))))))))))"
    )]
    [InlineData("#include \"self.S\"\n#include \"self.S\"")]
    [InlineData(".include \"self.S\"\n.include \"self.S\"")]
    public void A_runaway_expansion_gets_one_error(string source)
    {
        using var scratch = new Scratch();
        Assert.Equal(ErrorId.LimitExceeded, Assert.Single(Assembled.OfFile(scratch.Write("self.S", source)).Errors).Id);
    }

    [Theory]
    [InlineData("#include \"{0}\"")]
    [InlineData(".include \"{0}\"")]
    [InlineData(".macro m a; .inc\\a \"{0}\"; .endm; m lude")]
    public void A_tables_cell_reads_no_file(string format)
    {
        using var scratch = new Scratch();
        string cell = string.Format(CultureInfo.InvariantCulture, format, scratch.Write("a.s", "abs d0, d0"));
        Assert.Single(ArmProgram.Parse(cell).Instructions);
        string table = scratch.Write(
            "t.csv",
            $"Instruction,Before,After\n\"{cell.Replace("\"", "\"\"")}\",v0=0x1,v0=0x1\n"
        );
        var checker = new TestVectorChecker();
        checker.CheckFile(table);
        Assert.Equal(1, checker.Finish().Failed);
    }

    [Fact]
    public void Fuzzed_text_gives_a_result_or_a_named_error()
    {
        var random = new Random(13);
        string[] seeds =
        [
            .. Sources.Concat(InlineAssemblyTests.Sources).Concat(ListingTests.Sources).Select(row => row.Data.Item1),
        ];
        string[] insertions =
        [
            .. "#,.[]{}()-/*:;\"'\\\n =<>%&@0179xvé".Select(c => $"{c}"),
            "##",
            "\\()",
            "/*",
            ".endm\n",
            ".endr\n",
            "#endif\n",
            "...",
            "99999999999",
        ];
        string Mutated(string text)
        {
            int at = random.Next(text.Length + 1);
            string other = seeds[random.Next(seeds.Length)];
            string inserted =
                random.Next(4) == 0 ? other[random.Next(other.Length)..] : insertions[random.Next(insertions.Length)];
            return text[..at] + inserted + text[Math.Min(text.Length, at + random.Next(4))..];
        }

        for (int i = 0; i < 20_000; i++)
        {
            string text = Enumerable
                .Range(0, 1 + (i % 3))
                .Aggregate(seeds[i % seeds.Length], (edited, _) => Mutated(edited));
            var thrown = Record.Exception(() =>
            {
                Assert.All(Assembled.Of(text).Errors, error => Assert.Matches("(?i)line [0-9]", error.Message));
                _ = ArmProgram.TryParse(text, out _, out _, new() { SkipUnsupported = i % 2 == 0 });
            });
            Assert.True(thrown is null, $"{text}\n{thrown}");
        }
    }
}
