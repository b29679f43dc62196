using ArmVec.Linking;

namespace ArmVec.Tests;

/// <summary>Sources against GCC with GNU as, and against clang, wherever those two agree.</summary>
public class ToolchainTests(ITestOutputHelper output)
{
    public static byte[] CodeOf(string objectFile) =>
        [
            .. ObjectFiles
                .TryRead(objectFile)!
                .Single()
                .Sections.Where(section => section.IsCode)
                .SelectMany(section => section.Bytes),
        ];

    [Fact]
    public void Generated_programs_give_their_words() => Compare(Generated(0, 60), leastAgreed: 30);

    [Fact(Explicit = true)]
    public void Many_generated_programs_do_too() => Compare(Generated(1000, 2000), leastAgreed: 1000);

    [Fact]
    public void The_sources_of_the_macro_tests_do_too() =>
        Compare(
            [.. MacroTests.Sources.Select(row => $"{row.Data.Item1}\n")],
            leastAgreed: MacroTests.Sources.Count - 4
        );

    private static string[] Generated(int firstSeed, int count) =>
        [.. Enumerable.Range(firstSeed, count).Select(seed => new MacroProgram(seed).Write())];

    private static byte[]? Compiled(Scratch scratch, params string[] command)
    {
        string[] arguments = [.. command[1..], "-march=armv9-a", "-c", scratch["a.S"], "-o", scratch["a.o"]];
        return Tools.Run(command[0], arguments).ExitCode == 0 ? CodeOf(scratch["a.o"]) : null;
    }

    private static byte[] Ours(string path)
    {
        var source = new SourceModule(file: null);
        var assembler = new Assembler(source.Add, source, null);
        assembler.AddFile(path);
        assembler.Close();
        return new Linker([source.Finish()]).Link().Segments[0].FixedBytes[..source.Current!.Bytes.Count];
    }

    private void Compare(string[] sources, int leastAgreed)
    {
        Tools.Require(QemuCalls.Compiler, "clang-22");
        using var scratch = new Scratch();
        int agreed = 0;
        foreach (string source in sources)
        {
            string path = scratch.Write("a.S", source);
            byte[]? gnu = Compiled(scratch, QemuCalls.Compiler);
            if (gnu is null || !gnu.AsSpan().SequenceEqual(Compiled(scratch, "clang-22", "--target=aarch64-linux-gnu")))
            {
                continue;
            }

            agreed++;
            var error = Record.Exception(() => Assert.Equal(gnu, Ours(path)));
            Assert.True(error is null, $"{error?.Message}\n{source}");
        }

        output.WriteLine($"The toolchains agree on {agreed} of {sources.Length} sources.");
        Assert.InRange(agreed, leastAgreed, sources.Length);
    }
}
