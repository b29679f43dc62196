using System.Text.RegularExpressions;
using ArmVec.Execution;
using ArmVec.Files;

namespace ArmVec;

/// <summary>A compiler on this machine, and how it is told to compile for AArch64 Linux.</summary>
internal sealed partial class Compiler
{
    private const string CrossGcc = "aarch64-linux-gnu-gcc";

    // Intrinsics need their features switched on. With those of SVE a compiler would use it for plain loops too.
    private static readonly string[] Features =
    [
        "+crypto+dotprod+i8mm",
        "+sve2+sve2-bitperm+sve2-aes+f64mm",
        "+sve2p1+sme2",
    ];

    private readonly CompilerOptions options;
    private readonly Progress? progress;
    private readonly string program;
    private readonly bool isZig;
    private readonly bool isClang;

    /// <exception cref="ArmVecException">There is none.</exception>
    public Compiler(CompilerOptions options, Progress? progress)
    {
        this.options = options;
        this.progress = progress;
        program = options.Program is { } named ? Named(named, options.WorkingDirectory) : Installed();
        Name = Path.GetFileName(program);
        isZig = Path.GetFileNameWithoutExtension(program) == "zig";
        isClang =
            !isZig && Name != CrossGcc && (Name.Contains("clang", StringComparison.Ordinal) || IsClangByAnotherName());
    }

    /// <summary>How many sets of features there are, each with those before it.</summary>
    public static int Levels => Features.Length;

    public string Name { get; }

    /// <summary>The caller has chosen the features.</summary>
    public bool HasOwnTarget => options.Arguments.Any(argument => Target().IsMatch(argument));

    /// <summary>The arguments with which it looks for no headers but its own.</summary>
    public string[] WithoutSystemHeaders => isClang ? ["-nostdlibinc"] : ["-ffreestanding", "-fbuiltin"];

    /// <param name="level">How many of the sets of features it may use.</param>
    /// <param name="arguments">The files, and what they need.</param>
    public ProcessResult Compile(int level, IEnumerable<string> arguments)
    {
        string features = string.Concat(Features[..level]);
        string[] system = (isZig, isClang) switch
        {
            (true, _) => ["cc", "-target", "aarch64-linux-gnu", "-fno-sanitize=undefined"],
            (_, true) => ["--target=aarch64-linux-gnu"],
            _ => [],
        };
        string machine = isZig ? $"-mcpu=generic+v8_2a{features.Replace('-', '_')}" : $"-march=armv8.2-a{features}";
        string[] target = HasOwnTarget ? [] : [machine];
        return Run([.. system, .. target, "-O2", "-g", "-c", .. arguments, .. options.Arguments]);
    }

    [GeneratedRegex("^-(march|mcpu)=")]
    private static partial Regex Target();

    [GeneratedRegex(@"^clang-(?<version>[0-9]{1,3})(\.exe)?$")]
    private static partial Regex Versioned();

    private static string Named(string nameOrPath, string? folder)
    {
        bool isPath = Path.GetFileName(nameOrPath) != nameOrPath;
        string? found = isPath
            ? Path.GetFullPath(Path.Combine(folder ?? "", nameOrPath))
            : ChildProcess.OnPath(nameOrPath);
        if (!File.Exists(found))
        {
            throw ArmVecException.InvalidValue(
                $"There is no compiler '{nameOrPath}'{(isPath ? "" : " on the PATH")}. "
                    + $"{Vocabulary.Current.Compiler} takes the name or the path of one program, without options."
            );
        }

        return found;
    }

    private static string Installed()
    {
        string? found = ChildProcess.OnPath("clang")
            ?? NewestClang()
            ?? ChildProcess.OnPath(CrossGcc)
            ?? ChildProcess.OnPath("zig");
        if (found is null)
        {
            throw ArmVecException.InvalidValue(
                $"C and C++ need a compiler, and there is none on the PATH. Install clang, {CrossGcc} or zig, "
                    + $"or name one with {Vocabulary.Current.Compiler}."
            );
        }

        return found;
    }

    private static string? NewestClang()
    {
        static int VersionOf(string path) =>
            int.TryParse(
                Versioned().Match(Path.GetFileName(path)).Groups["version"].ValueSpan,
                CultureInfo.InvariantCulture,
                out int version
            )
                ? version
                : 0;
        var paths = ChildProcess
            .Folders.Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "clang-*", new EnumerationOptions()));
        return paths.Where(path => VersionOf(path) > 0).MaxBy(VersionOf);
    }

    /// <summary>On a Mac, cc and gcc are.</summary>
    private bool IsClangByAnotherName() => Run(["--version"]).Output.Contains("clang", StringComparison.Ordinal);

    private ProcessResult Run(string[] arguments) =>
        ChildProcess.Run(
            new(program, arguments) { WorkingDirectory = options.WorkingDirectory ?? "" },
            () => progress?.Invoke(-1),
            cause => ArmVecException.InvalidValue($"The compiler '{program}' could not be started ({cause}).")
        );
}
