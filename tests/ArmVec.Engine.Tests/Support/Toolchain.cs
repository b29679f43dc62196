namespace ArmVec.Tests;

/// <summary>Builds small files with the compilers and the binary tools, in a scratch folder.</summary>
internal sealed class Toolchain : IDisposable
{
    public const string Gcc = "aarch64-linux-gnu-gcc";
    public const string Clang = "clang-22";

    public Scratch Scratch { get; } = new();

    public static long Call(string function, params string[] files) =>
        (long)ArmLibrary.Load(files).Call(function).Return;

    public static ArmVecException Failure(string function, params string[] files) =>
        Assert.Throws<ArmVecException>(() => Call(function, files));

    /// <summary>Returns the path of what the compiler writes, whose name ends in .s or .o.</summary>
    public string Build(string compiler, string source, string output, string options = "")
    {
        Tools.Require(compiler);
        string[] target = compiler == Clang && !options.Contains("--target") ? ["--target=aarch64-linux-gnu"] : [];
        string[] flags = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Tools.Succeed(
            compiler,
            [
                .. target,
                "-O2",
                .. flags,
                "-w",
                output.EndsWith(".s", StringComparison.Ordinal) ? "-S" : "-c",
                source,
                "-o",
                Scratch[output],
            ]
        );
        return Scratch[output];
    }

    /// <summary>An object from the text of a file of this name.</summary>
    public string Object(string name, string text, string options = "") =>
        Build(Gcc, Scratch.Write(name, text + "\n"), Path.ChangeExtension(name, "o"), options);

    public string Library(string name, string format, params string[] members)
    {
        Tools.Require("llvm-ar-22");
        Tools.Succeed("llvm-ar-22", [$"--format={format}", "rcs", Scratch[name], .. members]);
        return Scratch[name];
    }

    public void Dispose() => Scratch.Dispose();
}
