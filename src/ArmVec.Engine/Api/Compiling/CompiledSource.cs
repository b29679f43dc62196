using System.Text.RegularExpressions;
using ArmVec.Files;
using ArmVec.Linking;

namespace ArmVec;

/// <summary>Turns one file of C or C++ into an object, in a folder that is then removed.</summary>
internal sealed partial class CompiledSource(string path, Compiler compiler, AssemblyOptions options)
{
    private const int MostCharactersShown = 8000;

    private readonly string name = Path.GetFileName(path);

    public static bool IsSource(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".c" or ".cc" or ".cpp" or ".cxx" or ".c++";

    /// <exception cref="ArmVecException">The compiler fails. The message has its own words.</exception>
    public ObjectModule Compile()
    {
        var folder = Directory.CreateTempSubdirectory("armvec");
        try
        {
            return CompileIn(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Shortened(string text) =>
        text.Length <= MostCharactersShown ? text.TrimEnd() : $"{text[..MostCharactersShown]}...";

    [GeneratedRegex(@"arm_sve\.h|arm_sme\.h|arm_neon_sve_bridge\.h")]
    private static partial Regex ScalableHeader();

    // How compilers say that code needs SVE or SME, and that they do not know one of the newest features.
    [GeneratedRegex(@"(?i)error:.*\b(sve|sme)")]
    private static partial Regex ScalableError();

    [GeneratedRegex(@"(?i)error:.*(sve2p1|sme2).*|unknown CPU feature")]
    private static partial Regex NewestError();

    [GeneratedRegex("file not found|No such file or directory")]
    private static partial Regex MissingHeader();

    private ObjectModule CompileIn(string folder)
    {
        string text = ReadText();
        string output = Path.Combine(folder, "object.o");
        List<string> arguments = [.. SymbolsAndFolders(), .. Input(text, folder), "-o", output];
        int level = ScalableHeader().IsMatch(text) ? Compiler.Levels : 1;
        var result = Attempt(ref level, arguments);
        if (result.ExitCode != 0 && MissingHeader().IsMatch(result.Errors))
        {
            // This machine may have no headers of a C library for AArch64.
            arguments.AddRange([.. compiler.WithoutSystemHeaders, "-isystem", StandardHeaders.WriteTo(folder)]);
            result = Attempt(ref level, arguments);
        }

        string said = Shortened(result.Errors + result.Output);
        if (result.ExitCode != 0 || !File.Exists(output) || ObjectFiles.IsText(File.ReadAllBytes(output)))
        {
            string outcome = result.ExitCode == 0 ? "made no object of" : "could not compile";
            throw new ArmVecException(
                ErrorId.InvalidAssembly,
                $"{compiler.Name} {outcome} {name}:\n{said}".TrimEnd('\n', ':')
            );
        }

        if (said.Length > 0)
        {
            options.Warn?.Invoke(said);
        }

        return ObjectFiles.Read(name, File.ReadAllBytes(output))[0];
    }

    /// <summary>Compiles again where the errors show that other features are needed.</summary>
    private ProcessResult Attempt(ref int level, List<string> arguments)
    {
        var result = compiler.Compile(level, arguments);
        bool MayMend(Regex error) => result.ExitCode != 0 && !compiler.HasOwnTarget && error.IsMatch(result.Errors);
        if (level == 1 && MayMend(ScalableError()))
        {
            level = Compiler.Levels;
            result = compiler.Compile(level, arguments);
        }

        if (level == Compiler.Levels && MayMend(NewestError()))
        {
            level--;
            result = compiler.Compile(level, arguments);
        }

        return result;
    }

    private string ReadText()
    {
        if (new FileInfo(path).Length > Limits.SourceFileBytes)
        {
            throw Limits.Exceeded(
                $"{name} is larger than the limit of {Limits.SourceFileBytes >> 20} MiB. Split it into smaller files."
            );
        }

        using var reader = TextFile.Open(path);
        char[] block = new char[Math.Min(Limits.SourceFileBytes, (4 * new FileInfo(path).Length) + 1)];
        return new(block, 0, reader.ReadBlock(block));
    }

    private IEnumerable<string> SymbolsAndFolders() =>
        [
            .. (options.Definitions ?? new Dictionary<string, string>()).Select(symbol =>
                $"-D{symbol.Key}={symbol.Value}"
            ),
            .. (options.Undefined ?? []).Select(symbol => $"-U{symbol}"),
            .. (options.IncludePaths ?? []).Select(included => $"-I{Path.GetFullPath(included)}"),
        ];

    /// <summary>
    /// Compilers do not read UTF-16, so they get a copy of such a file. A whole path cannot pass for an option.
    /// </summary>
    private string[] Input(string text, string folder)
    {
        string whole = Path.GetFullPath(path);
        string[] language = ["-x", Path.GetExtension(path) == ".c" ? "c" : "c++"];
        if (!File.ReadAllBytes(path).AsSpan().Contains((byte)0))
        {
            return [.. language, whole];
        }

        string copy = Path.Combine(folder, name);
        File.WriteAllText(copy, text);
        return ["-iquote", Path.GetDirectoryName(whole)!, .. language, copy];
    }
}
