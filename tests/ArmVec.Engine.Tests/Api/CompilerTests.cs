using static ArmVec.Tests.Toolchain;

namespace ArmVec.Tests;

/// <summary>C and C++ through a compiler, and what compilers for other systems write.</summary>
public sealed class CompilerTests : IDisposable
{
    private const string Gxx = "aarch64-linux-gnu-g++";

    private static readonly string[] Sources = Array.ConvertAll(
        ["fir.c", "kernels.c", "helper.c", "classes.cpp"],
        FunctionQemuTests.KernelFile
    );
    private static readonly SampleCall[] Calls =
    [
        .. FunctionQemuTests.KernelCalls(64),
        new("classes", new short[] { 1, 2, 3, 32767, -9, 0, 7, 8 }, 6) { ReturnsValue = true },
    ];
    private static readonly Lazy<byte[][]> Expected = new(UnderQemu);

    private readonly Toolchain tools = new();

    public void Dispose() => tools.Dispose();

    [Theory]
    [InlineData(Gcc)]
    [InlineData(Clang)]
    public void Files_of_C_give_QEMUs_results(string compiler)
    {
        Tools.Require(compiler, Gxx, "qemu-aarch64");
        AssertResults(ArmLibrary.Load(Sources, new() { Compiler = new() { Program = compiler } }));
    }

    [Theory]
    [InlineData(Gcc, "")]
    [InlineData(Clang, "")]
    [InlineData(Clang, "--target=aarch64-linux-android -fstack-protector-all -ffreestanding")]
    [InlineData(Clang, "--target=arm64-apple-macos -ffreestanding -g")]
    [InlineData(Clang, "--target=arm64-apple-macos -ffreestanding -O0 -fcommon")]
    [InlineData(Clang, "--target=aarch64-windows-msvc -ffreestanding -g -fstack-protector-all")]
    [InlineData(Clang, "--target=aarch64-w64-mingw32 -ffreestanding")]
    public void So_does_their_assembly_for_each_system(string compiler, string options)
    {
        Tools.Require(compiler, Gxx, "qemu-aarch64");
        AssertResults(
            ArmLibrary.Load(
                Sources.Select(
                    (source, index) => tools.Build(compiler, source, $"{index}.s", $"-march=armv8.3-a+sve2 {options}")
                )
            )
        );
    }

    [Fact]
    public void Clang_needs_no_headers_but_its_own()
    {
        Tools.Require(Clang);
        const string Text = """
            #include <arm_neon.h>
            #include <arm_sve.h>
            #include <stddef.h>
            #include <stdint.h>
            #include <string.h>
            size_t f(const char *text) { return strlen(text) + svcntb() + vaddvq_u8(vdupq_n_u8(SIZE)); }
            """;
        var options = new AssemblyOptions
        {
            Definitions = new Dictionary<string, string> { ["SIZE"] = "1 + 1" },
            Compiler = new() { Program = Clang, Arguments = ["-nostdlibinc"] },
        };
        var function = ArmLibrary.Load([tools.Scratch.Write("-a b;$c.c", Text)], options).Function("f");
        Assert.Equal(3L + 16 + 32, function.Call(["abc\0"u8.ToArray()]).Return);
        Assert.Equal("-a b;$c.c:6", function.Location);
    }

    [Fact]
    public void A_compilers_words_are_shown_as_they_are()
    {
        Tools.Require(Clang);
        var warnings = new List<string>();
        var options = new AssemblyOptions
        {
            Warn = warnings.Add,
            Compiler = new() { Program = Clang },
        };
        var error = Assert.Throws<ArmVecException>(() =>
            ArmLibrary.Load([tools.Scratch.Write("a.c", "int f(void) { return x; }")], options)
        );
        Assert.Contains("a.c:1:22: error: use of undeclared identifier 'x'", error.Message);
        ArmLibrary.Load(
            [tools.Scratch.Write("b.c", Scratch.Encode("#warning careful\n", "utf-16", withMark: true))],
            options
        );
        Assert.Contains("b.c:1:2: warning: careful", Assert.Single(warnings));
    }

    [Fact]
    public void A_compiler_that_is_missing_is_named()
    {
        var options = new AssemblyOptions { Compiler = new() { Program = "clang -O3" } };
        var error = Assert.Throws<ArmVecException>(() => ArmLibrary.Load([Sources[0]], options));
        Assert.Contains("no compiler 'clang -O3' on the PATH", error.Message);
    }

    [Fact]
    public void Cancelling_ends_the_compiler()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in is a shell script.");
        string slow = tools.Scratch.Write(
            "clang",
            $"#!/bin/sh\ncd '{tools.Scratch.Folder}'\necho $$ > new\nmv new id\nexec sleep 600\n"
        );
        Tools.Succeed("chmod", "+x", slow);
        using var source = new CancellationTokenSource();
        var progress = new CancelsOnce(source, () => File.Exists(tools.Scratch["id"]));
        Assert.Throws<OperationCanceledException>(() =>
            ArmLibrary.Read([Sources[0]], new() { Compiler = new() { Program = slow } }, progress, source.Token)
        );
        Assert.Throws<ArgumentException>(() =>
            System.Diagnostics.Process.GetProcessById(
                int.Parse(File.ReadAllText(tools.Scratch["id"]), CultureInfo.InvariantCulture)
            )
        );
    }

    [Theory]
    [InlineData("", "assert(n > 0)", "the assertion 'n > 0' has failed, at a.c:3")]
    [InlineData(
        "--target=arm64-apple-macos",
        "__assert_rtn(\"f\", \"a.c\", 3, \"n\")",
        "the assertion 'n' has failed, at a.c:3"
    )]
    [InlineData("", "abort()", "given up")]
    public void A_program_that_gives_up_says_why(string options, string code, string words)
    {
        string header = options.Length == 0 ? "#include <assert.h>" : "void __assert_rtn(char *, char *, int, char *);";
        string source = tools.Scratch.Write("a.c", $"{header}\nvoid abort(void);\nvoid f(int n) {{ {code}; }}");
        var error = Failure("f", tools.Build(Clang, source, "a.s", options));
        Assert.Equal(ErrorId.AssertionFailed, error.Id);
        Assert.Contains(words, error.Message);
    }

    [Theory(Explicit = true)]
    [InlineData(Gcc, "-O2")]
    [InlineData(Gcc, "-O0")]
    [InlineData(Clang, "-O2")]
    [InlineData(Clang, "-O1 -fno-inline")]
    public void Csmiths_programs_give_QEMUs_checksums(string compiler, string options)
    {
        const int Programs = 40;
        Tools.Require("csmith", Gcc, compiler, "qemu-aarch64");
        int compared = Enumerable
            .Range(1, Programs)
            .Count(seed => CompareCsmith(compiler, options, seed + (100 * options.Length) + compiler.Length * 1000));
        TestContext.Current.TestOutputHelper!.WriteLine($"{compared} of {Programs} programs agree.");
        Assert.InRange(compared, Programs / 2, Programs);
    }

    private static byte[][] UnderQemu()
    {
        using var own = new Toolchain();
        string[] objects = [.. Sources.Select((source, index) => own.Build(Gcc, source, $"{index}.o"))];
        return QemuCalls.Run(own.Scratch, Calls, 256, [.. objects, "-lstdc++"]);
    }

    private static void AssertResults(ArmLibrary library) =>
        Assert.All(Calls, (call, index) => Assert.Equal(Expected.Value[index], call.RunIn(library, 256)));

    /// <summary>False for a program that does not end soon, or in which the compiler has used floating point.</summary>
    private bool CompareCsmith(string compiler, string options, int seed)
    {
        string program = tools.Scratch["program.c"];
        Tools.Succeed("env", "-C", tools.Scratch.Folder, "csmith", "--seed", $"{seed}", "--no-argc", "-o", program);
        File.AppendAllText(program, "long checksum(void) { program(); return crc32_context; }\n");
        string flags = $"{options} -I/usr/include/csmith -Dmain=program -Dprintf=silent -U_FORTIFY_SOURCE";
        string silent = tools.Object("silent.c", "int silent(const char *format, ...) { return 0; }");
        string source = tools.Build(compiler, program, "program.s", flags);
        string[] objects = [tools.Build(compiler, source, "program.o"), silent];
        var outcome = Record.Exception(() => Call("checksum", objects));
        if (outcome is ArmVecException { Id: ErrorId.LimitExceeded or ErrorId.UnsupportedInstruction })
        {
            return false;
        }

        long expected = BitConverter.ToInt64(
            QemuCalls.Run(tools.Scratch, [new("checksum") { ReturnsValue = true }], 128, objects)[0]
        );
        Assert.Equal((seed, expected, expected), (seed, Call("checksum", objects), Call("checksum", source, silent)));
        return true;
    }

    private sealed class CancelsOnce(CancellationTokenSource source, Func<bool> isTime) : IProgress<double>
    {
        public void Report(double value)
        {
            if (isTime())
            {
                source.Cancel();
            }
        }
    }
}
