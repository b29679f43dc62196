namespace ArmVec.PowerShell;

/// <summary>Resolves paths as PowerShell sees them: from its own current location, and through its drives.</summary>
internal static class PathArgument
{
    /// <summary>The files that the paths name. Wildcards apply to -Path, unless a file has that very name, brackets and all.</summary>
    public static IEnumerable<string> Existing(PSCmdlet cmdlet, string[]? paths, string[]? literalPaths) =>
        (paths ?? [])
            .SelectMany(path => Find(cmdlet, path, wildcards: true))
            .Concat((literalPaths ?? []).SelectMany(path => Find(cmdlet, path, wildcards: false)));

    public static string Resolve(PSCmdlet cmdlet, string path)
    {
        try
        {
            path = path.Contains('\0')
                ? throw new IOException($"{Prose.Quote(path)} is not a valid path: it has a NUL character.")
                : path;
            string resolved = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(
                path,
                out var provider,
                out _
            );
            return provider.Name == "FileSystem"
                ? resolved
                : throw new IOException($"'{path}' is on the {provider.Name} drive, and is not a file.");
        }
        catch (SessionStateException error)
        {
            throw new IOException($"'{path}' is not a valid path. {error.Message}", error);
        }
    }

    private static string[] Find(PSCmdlet cmdlet, string path, bool wildcards)
    {
        string literal = Resolve(cmdlet, path);
        string[] found =
            File.Exists(literal) ? [literal]
            : wildcards ? Matches(cmdlet, path)
            : [];
        return found.Length > 0
            ? found
            : throw new FileNotFoundException(
                Directory.Exists(literal)
                    ? $"'{literal}' is a folder. Give the path of a file."
                    : $"There is no file '{literal}'."
            );
    }

    private static string[] Matches(PSCmdlet cmdlet, string path)
    {
        try
        {
            return [.. cmdlet.GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists)];
        }
        catch (RuntimeException error) when (error is ItemNotFoundException or WildcardPatternException)
        {
            return [];
        }
    }
}
