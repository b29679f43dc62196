namespace ArmVec.PowerShell;

/// <summary>Resolves paths as PowerShell sees them: from its own current location, and through its drives.</summary>
internal static class PathArgument
{
    /// <summary>
    /// The files that the paths name. Wildcards apply to -Path, unless a file has that very name, brackets and all.
    /// </summary>
    public static IEnumerable<string> Existing(PSCmdlet cmdlet, string[]? paths, string[]? literalPaths)
    {
        var matched = (paths ?? []).SelectMany(path => Find(cmdlet, path, wildcards: true));
        var literal = (literalPaths ?? []).SelectMany(path => Find(cmdlet, path, wildcards: false));
        return matched.Concat(literal);
    }

    public static string Resolve(PSCmdlet cmdlet, string path)
    {
        if (path.Contains('\0'))
        {
            throw new IOException($"{Phrases.Quote(path)} is not a valid path: it has a NUL character.");
        }

        try
        {
            string resolved = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(
                path,
                out var provider,
                out _
            );
            if (provider.Name != "FileSystem")
            {
                throw new IOException($"'{path}' is on the {provider.Name} drive, and is not a file.");
            }

            return resolved;
        }
        catch (SessionStateException error)
        {
            throw new IOException($"'{path}' is not a valid path. {error.Message}", error);
        }
    }

    private static string[] Find(PSCmdlet cmdlet, string path, bool wildcards)
    {
        string literal = Resolve(cmdlet, path);
        if (File.Exists(literal))
        {
            return [literal];
        }

        string[] matches = wildcards ? Matches(cmdlet, path) : [];
        if (matches.Length > 0)
        {
            return matches;
        }

        throw new FileNotFoundException(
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
