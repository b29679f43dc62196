namespace ArmVec.PowerShell;

/// <summary>Resolves paths as PowerShell sees them: from its own current location, and through its drives.</summary>
internal static class PathArgument
{
    /// <summary>
    /// The files that the paths name. Wildcards apply to -Path, unless a file has that very name, brackets and all.
    /// </summary>
    public static IEnumerable<string> Existing(SessionState session, string[]? paths, string[]? literalPaths)
    {
        var matched = (paths ?? []).SelectMany(path => Find(session, path, wildcards: true));
        var literal = (literalPaths ?? []).SelectMany(path => Find(session, path, wildcards: false));
        return matched.Concat(literal);
    }

    /// <summary>The same, where a path may go on with a member of its library, as in <c>lib.a(member.o)</c>.</summary>
    public static IEnumerable<string> ExistingWithMembers(SessionState session, string[]? paths, string[]? literalPaths)
    {
        IEnumerable<string> WithMember(string path, bool wildcards)
        {
            int member = path.EndsWith(')') && !File.Exists(Resolve(session, path)) ? path.LastIndexOf('(') : -1;
            return member > 0
                ? Find(session, path[..member], wildcards).Select(file => file + path[member..])
                : Find(session, path, wildcards);
        }

        return (paths ?? [])
            .SelectMany(path => WithMember(path, wildcards: true))
            .Concat((literalPaths ?? []).SelectMany(path => WithMember(path, wildcards: false)));
    }

    /// <summary>A bare name is left for the PATH.</summary>
    public static string? Program(SessionState session, string? nameOrPath) =>
        Path.GetFileName(nameOrPath) == nameOrPath ? nameOrPath : Resolve(session, nameOrPath!);

    public static string Resolve(SessionState session, string path)
    {
        if (path.Contains('\0'))
        {
            throw new IOException($"{Phrases.Quote(path)} is not a valid path: it has a NUL character.");
        }

        try
        {
            string resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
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

    private static string[] Find(SessionState session, string path, bool wildcards)
    {
        string literal = Resolve(session, path);
        if (File.Exists(literal))
        {
            return [literal];
        }

        string[] matches = wildcards ? Matches(session, path) : [];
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

    private static string[] Matches(SessionState session, string path)
    {
        try
        {
            return [.. session.Path.GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists)];
        }
        catch (RuntimeException error) when (error is ItemNotFoundException or WildcardPatternException)
        {
            return [];
        }
    }
}
