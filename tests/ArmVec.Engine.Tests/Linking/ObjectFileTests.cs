using ArmVec.Linking;

namespace ArmVec.Tests;

public class ObjectFileTests
{
    private static object[] FirArguments => [new byte[8], new short[15], new short[8], 8];

    [Theory]
    [InlineData(QemuCalls.Compiler, "-gdwarf-5", "fir.c:17")]
    [InlineData(QemuCalls.Compiler, "-gdwarf-3", "fir.c:17")]
    [InlineData("clang-22", "-gdwarf-5 --target=aarch64-linux-gnu", "fir.c:17")]
    [InlineData("clang-22", "-gdwarf-4 --target=aarch64-linux-gnu", "fir.c:17")]
    [InlineData(QemuCalls.Compiler, "-g -gz", "fir.c:17")]
    [InlineData(QemuCalls.Compiler, "-g -gdwarf64", "fir.c:17")]
    [InlineData("clang-22", "-g -gdwarf64 --target=aarch64-linux-gnu", "fir.c:17")]
    [InlineData(QemuCalls.Compiler, "-g0", "fir+0x")]
    public void Locations_come_from_debug_information_where_there_is_some(
        string compiler,
        string options,
        string expected
    )
    {
        using var scratch = new Scratch();
        var library = ArmLibrary.Load([Compile(scratch, compiler, "fir.c", options)]);
        var report = new SaturationReport();
        report.AddCall(
            library.Call("fir", FirArguments, cancellationToken: TestContext.Current.CancellationToken),
            null,
            TestContext.Current.CancellationToken
        );
        Assert.StartsWith(expected, ((LineSaturationRow)report.Rows[^1]).Location);
    }

    [Theory]
    [InlineData("arm64-apple-macos", "Mach-O")]
    [InlineData("aarch64-windows-msvc", "COFF")]
    [InlineData("x86_64-linux-gnu", "x86-64")]
    [InlineData("armv7-linux-gnueabihf", "32-bit Arm")]
    [InlineData("aarch64_be-linux-gnu", "big-endian")]
    [InlineData("aarch64-linux-gnu -flto", "bitcode")]
    public void Another_format_is_named(string target, string format)
    {
        using var scratch = new Scratch();
        string path = Compile(scratch, "clang-22", "helper.c", $"--target={target}");
        var error = Assert.Throws<ArmVecException>(() => ArmLibrary.Load([path]));
        Assert.Contains(format, error.Message);
        Assert.Contains("aarch64-linux-gnu", error.Message);
    }

    [Fact]
    public void Lines_that_lie_in_another_file_are_a_warning()
    {
        using var scratch = new Scratch();
        var warnings = new List<string>();
        ArmLibrary.Load(
            [Compile(scratch, QemuCalls.Compiler, "fir.c", "-g -gsplit-dwarf")],
            new() { Warn = warnings.Add }
        );
        Assert.Contains("-gsplit-dwarf", Assert.Single(warnings));
    }

    [Fact]
    public void An_indirect_function_is_refused_and_not_taken_for_its_chooser()
    {
        Tools.Require(QemuCalls.Compiler);
        using var scratch = new Scratch();
        string source = scratch.Write("pick.s", ".globl f\n.type f, %gnu_indirect_function\nf: adr x0, g\ng: ret\n");
        Tools.Succeed(QemuCalls.Compiler, "-c", source, "-o", scratch["pick.o"]);
        var error = Assert.Throws<ArmVecException>(() => ArmLibrary.Load([scratch["pick.o"]]).Call("f"));
        Assert.Contains("indirect function", error.Message);
    }

    [Theory]
    [InlineData("fir.o")]
    [InlineData("fir.a")]
    public void A_damaged_file_gives_a_result_or_a_named_error(string name) => Fuzz(name, 1500);

    [Theory(Explicit = true)]
    [InlineData("fir.o")]
    [InlineData("fir.a")]
    public void Many_damaged_files_do_too(string name) => Fuzz(name, 50_000);

    private static string Compile(Scratch scratch, string compiler, string source, string options)
    {
        Tools.Require(compiler);
        string path = scratch[Path.ChangeExtension(source, "o")];
        Tools.Succeed(compiler, [.. options.Split(' '), "-O2", "-c", FunctionQemuTests.KernelFile(source), "-o", path]);
        return path;
    }

    private static void Fuzz(string name, int cases)
    {
        Tools.Require("aarch64-linux-gnu-ar");
        using var scratch = new Scratch();
        string compiled = Compile(scratch, QemuCalls.Compiler, "fir.c", "-g1 -fPIC -fstack-protector-all");
        Tools.Succeed("aarch64-linux-gnu-ar", "rcs", scratch["fir.a"], compiled);
        byte[] whole = File.ReadAllBytes(scratch[name]);
        var random = new Random(12);
        int results = 0;
        for (int i = 0; i < cases; i++)
        {
            var error = Record.Exception(() =>
                new ArmLibrary(ObjectFiles.Read(name, Damaged(whole, random))).Call(
                    "fir",
                    FirArguments,
                    new() { Run = new() { MaxSteps = 1000 } }
                )
            );
            Assert.True(error is null or ArmVecException, $"Case {i}: {error}");
            results += error is null ? 1 : 0;
        }

        Assert.InRange(results, 1, cases - 1);
    }

    private static byte[] Damaged(byte[] whole, Random random)
    {
        byte[] edges = [0, 1, 0x7f, 0x80, 0xff];
        byte[] bytes = whole[..(random.Next(10) == 0 ? random.Next(1, whole.Length) : whole.Length)];
        for (int changes = random.Next(1, 5); changes > 0; changes--)
        {
            bytes[random.Next(bytes.Length)] =
                random.Next(2) == 0 ? edges[random.Next(edges.Length)] : (byte)random.Next();
        }

        return bytes;
    }
}
