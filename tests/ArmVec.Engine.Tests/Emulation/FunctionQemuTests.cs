namespace ArmVec.Tests;

/// <summary>Whole functions against qemu-aarch64.</summary>
public class FunctionQemuTests(ITestOutputHelper output)
{
    private static readonly string[] KernelNames = ["fir", "kernels", "helper"];

    public static string KernelFile(string name) => Path.Combine(AppContext.BaseDirectory, "data", "kernels", name);

    [Theory]
    [Trait("Depends", "HostVectors")]
    [InlineData(128)]
    [InlineData(512)]
    public void Random_programs_of_every_row_leave_QEMUs_registers_flags_and_memory(int vectorLength) =>
        CompareRandom(vectorLength, rounds: 1);

    [Theory]
    [Trait("Depends", "HostVectors")]
    [InlineData(128)]
    public void They_do_so_as_joined_blocks_too(int vectorLength) => CompareRandom(vectorLength, rounds: 1, turns: 6);

    [Theory(Explicit = true)]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(2048)]
    public void Many_random_programs_do_too(int vectorLength) => CompareRandom(vectorLength, rounds: 4, turns: 6);

    [Theory]
    [InlineData(QemuCalls.Compiler, "-O0 -g -fstack-protector-all")]
    [InlineData(QemuCalls.Compiler, "-O2 -fPIC -fcommon")]
    [InlineData("clang-22", "-O0 -gdwarf-4 --target=aarch64-linux-gnu")]
    [InlineData("clang-22", "-O2 -g -fPIC -ffunction-sections -mbranch-protection=standard --target=aarch64-linux-gnu")]
    public void Compiled_kernels_give_QEMUs_results_from_source_objects_and_a_library(string compiler, string options)
    {
        Tools.Require(compiler, QemuCalls.Compiler, "qemu-aarch64", "aarch64-linux-gnu-ar");
        using var scratch = new Scratch();
        string[] flags = [.. options.Split(' '), "-march=armv8-a+sve2"];
        string[] sources = Array.ConvertAll(KernelNames, name => scratch[$"{name}.s"]);
        string[] objects = Array.ConvertAll(KernelNames, name => scratch[$"{name}.o"]);
        foreach (var (index, name) in KernelNames.Index())
        {
            Tools.Succeed(compiler, [.. flags, "-S", KernelFile($"{name}.c"), "-o", sources[index]]);
            Tools.Succeed(
                compiler,
                [.. flags.Where(flag => flag[1] != 'g'), "-w", "-c", sources[index], "-o", objects[index]]
            );
        }

        Tools.Succeed("aarch64-linux-gnu-ar", ["rcs", scratch["all.a"], .. objects]);
        var calls = KernelCalls(64);
        byte[][] expected = QemuCalls.Run(scratch, calls, 256, objects);
        foreach (string[] files in new[] { sources, objects, [scratch["all.a"]] })
        {
            var library = ArmLibrary.Load(files);
            Assert.All(calls, (call, index) => Assert.Equal(expected[index], call.RunIn(library, 256)));
        }
    }

    [Fact]
    public void Loops_that_run_long_enough_to_be_joined_give_QEMUs_results()
    {
        const int Count = 40 * Emulation.HotBlocks.StageCost;
        Tools.Require(QemuCalls.Compiler, "qemu-aarch64");
        using var scratch = new Scratch();
        string[] objects = Array.ConvertAll(KernelNames, name => scratch[$"{name}.o"]);
        foreach (var (name, path) in KernelNames.Zip(objects))
        {
            Tools.Succeed(QemuCalls.Compiler, "-O2", "-c", KernelFile($"{name}.c"), "-o", path);
        }

        var calls = KernelCalls(Count);
        byte[][] expected = QemuCalls.Run(scratch, calls, 128, objects);
        var library = ArmLibrary.Load(objects);
        Assert.All(calls, (call, index) => Assert.True(expected[index].SequenceEqual(call.RunIn(library, 128))));
    }

    // Arm's V[] setter zero-extends to the whole Z register. QEMU 7.2 does not always, so it is no reference here.
    [Theory]
    [InlineData("ldr z0, [x0]", "ldr q0, [x0]")]
    [InlineData("mov z0.b, #7", "ld1 { v0.16b }, [x0]")]
    [InlineData("mov z0.b, #7", "add v0.4s, v0.4s, v0.4s")]
    public void A_joined_AdvSIMD_write_clears_what_SVE_code_wrote_since_it_was_joined(string wide, string narrow)
    {
        string source = $"""
            f:  mov x2, #2
            1:  mov x1, #9
            2:  {narrow}
                subs x1, x1, #1
                b.ne 2b
                subs x2, x2, #1
                b.eq 3f
                {wide}
                mov x1, #1
                b 2b
            3:  str z0, [x0]
                ret
            """;
        byte[] bytes = [.. Enumerable.Repeat((byte)7, 256)];
        var options = new CallOptions
        {
            Run = new() { VectorLength = 2048 },
            JoinsAtOnce = true,
        };
        ArmLibrary.Parse(source).Call("f", [bytes], options);
        Assert.DoesNotContain((byte)0, bytes[..16]);
        Assert.Equal(new byte[240], bytes[16..]);
    }

    [Fact]
    public void A_library_lists_the_functions_that_it_exports() =>
        Assert.Equal(["one", "two"], ArmLibrary.Parse(".globl two, one; one: ret; hidden: ret; two: ret").Functions);

    internal static SampleCall[] KernelCalls(int count)
    {
        var random = new Random(5);
        T[] Values<T>(int length, int bits)
            where T : IBinaryInteger<T> =>
            [.. Enumerable.Range(0, length).Select(_ => T.CreateTruncating(random.Next(-1 << bits, 1 << bits)))];

        return
        [
            new(
                "fir",
                new byte[count],
                Values<short>(count + 7, 9),
                new short[] { -1, 4, -11, 40, 40, -11, 4, -1 },
                count
            ),
            new("idct", Values<short>(count, 14), count / 16),
            new("requantise", new sbyte[count], Values<int>(count, 18), count, 1518500250, 10, -3),
            new("barrett", Values<short>(count - 3, 15), count - 3) { ReturnsValue = true },
            new("mix", new byte[count - 5], Values<short>(count - 5, 15), Values<sbyte>(count - 5, 6), count - 5),
            new("plumbing", Values<byte>(150, 8), 150, 1, -2, 3, -4, 5, -6, 77, 1L << 40)
            {
                ReturnsValue = true,
                Prototype = "int64_t (uint8_t *, int64_t, int, int, int, int, int, int, int, int64_t)",
            },
        ];
    }

    private void CompareRandom(int vectorLength, int rounds, int turns = 1)
    {
        const int RowsPerFunction = 12;
        Tools.Require("llvm-mc-22", QemuCalls.Compiler, "qemu-aarch64");
        using var scratch = new Scratch();
        var writer = new RandomProgram(vectorLength + rounds, vectorLength);
        var rows = Enumerable.Repeat(RandomProgram.Rows, rounds).SelectMany(all => all).ToArray();
        new Random(vectorLength).Shuffle(rows);
        string[] functions =
        [
            .. rows.Chunk(RowsPerFunction).Select((chunk, index) => writer.Function($"f{index}", chunk, turns)),
        ];
        SampleCall[] calls =
        [
            .. functions.Select((_, index) => new SampleCall($"f{index}", writer.Buffer()) { JoinsAtOnce = true }),
        ];

        string source = scratch.Write("random.s", string.Concat(functions));
        Tools.Succeed(
            "llvm-mc-22",
            "-triple=aarch64",
            "-mattr=+all",
            "-filetype=obj",
            source,
            "-o",
            scratch["random.o"]
        );
        byte[][] expected = QemuCalls.Run(scratch, calls, vectorLength, scratch["random.o"]);

        var library = ArmLibrary.Load([source]);
        foreach (var (index, call) in calls.Index())
        {
            int same = expected[index].AsSpan().CommonPrefixLength(call.RunIn(library, vectorLength));
            string body = functions[index].Split("#0x7000")[1];
            Assert.True(same == expected[index].Length, $"Byte {same} of the buffer differs after:{body}");
        }

        output.WriteLine(
            $"{calls.Length} programs with {rows.Length} instructions of {RandomProgram.Rows.Length} rows agree."
        );
    }
}
