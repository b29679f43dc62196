namespace ArmVec.Assembly;

/// <summary>Reads a file's lines, with or without the C preprocessor.</summary>
internal delegate void FileReading(string path, SourceFrame frame, bool isPreprocessed);

/// <summary>Finds and reads the files that a source includes.</summary>
/// <param name="folders">Where to look after the including file's own folder. Null where no file may be read.</param>
/// <param name="read">Reads a file's lines.</param>
/// <param name="output">Gets the warning for a missing one.</param>
internal sealed class Includes(IEnumerable<string>? folders, FileReading read, SourceOutput output)
{
    private readonly Stack<string> open = [];
    private readonly HashSet<string> onlyOnce = [];
    private readonly HashSet<string> missing = [];
    private int count;

    /// <summary>Reads a file that the user gave.</summary>
    public void ReadGiven(string path) =>
        Read(Path.GetFullPath(path), new(Path.GetFileName(path)), isPreprocessed: true);

    /// <summary>For <c>#include</c>.</summary>
    public void ReadHeader(string name, SourcePlace place, bool skipsCurrent)
    {
        var found = Find(name).Where(path => !skipsCurrent || !open.Contains(path));
        Include(name, found.FirstOrDefault(), place, isPreprocessed: true);
    }

    /// <summary>For <c>.include</c>, which comes after the C preprocessor.</summary>
    public void ReadAssembly(string name, SourcePlace place)
    {
        if (folders is null)
        {
            throw new SyntaxFault(
                0,
                "this brings in a file, which a table's cell or a lone instruction may not",
                ErrorId.UnsupportedInstruction
            );
        }

        Include(name, Find(name).FirstOrDefault(), place, isPreprocessed: false);
    }

    public bool Exists(string name) => IsBuiltIn(name) || Find(name).Any();

    public void ReadCurrentOnlyOnce() => onlyOnce.UnionWith(open.Take(1));

    /// <summary>What these declare for intrinsics is known without them.</summary>
    private static bool IsBuiltIn(string name) =>
        name
            is "arm_neon.h"
                or "arm_sve.h"
                or "arm_sme.h"
                or "arm_neon_sve_bridge.h"
                or "stdint.h"
                or "cstdint"
                or "limits.h"
                or "climits"
                or "inttypes.h"
                or "stdbool.h"
                or "stddef.h";

    private IEnumerable<string> Find(string name)
    {
        output.IsSelfContained = false;
        if (folders is null || name.Contains('\0'))
        {
            return [];
        }

        // The empty folder finds a name that is a whole path.
        var own = open.Take(1).Select(path => Path.GetDirectoryName(path)!);
        var searched = Path.IsPathRooted(name) ? [""] : own.Concat(folders);
        string portable = name.Replace('\\', '/');
        return searched.Select(folder => Path.GetFullPath(Path.Combine(folder, portable))).Where(File.Exists);
    }

    private void Include(string name, string? path, SourcePlace place, bool isPreprocessed)
    {
        count++;
        if (open.Count >= Limits.CallDepth || count > Limits.Includes)
        {
            throw SyntaxFault.Runaway(
                Invariant($"includes pass the limit of {Limits.CallDepth} levels or {Limits.Includes:N0} in all. ")
                    + "Check that no file includes itself without a guard"
            );
        }

        if (path is null)
        {
            WarnOfMissing(name, place);
            return;
        }

        // A device or a pipe has no length either, and opening one could wait for ever.
        var file = new FileInfo(path);
        if (
            onlyOnce.Contains(path)
            || (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is not FileInfo { Exists: true, Length: > 0 }
        )
        {
            return;
        }

        try
        {
            Read(path, new(file.Name, null, place), isPreprocessed);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SyntaxFault(0, $"{Prose.Quote(name)} cannot be read: {error.Message}");
        }
    }

    private void WarnOfMissing(string name, SourcePlace place)
    {
        if (!IsBuiltIn(name) && missing.Add(name))
        {
            output.Warn(
                place,
                $"{Prose.Quote(name)} was not found, so whatever it defines is missing. "
                    + $"Name its folder with {Vocabulary.Current.IncludePaths}."
            );
        }
    }

    private void Read(string path, SourceFrame frame, bool isPreprocessed)
    {
        open.Push(path);
        try
        {
            read(path, frame, isPreprocessed);
        }
        finally
        {
            open.Pop();
        }
    }
}
