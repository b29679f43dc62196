namespace ArmVec.PowerShell;

/// <summary>Reads -Define and -IncludePath.</summary>
internal static class AssemblyArguments
{
    public static AssemblyOptions ToOptions(
        SessionState session,
        IDictionary? define,
        string[]? includePath,
        Action<string> warn,
        bool skipUnsupported = false
    )
    {
        string[] folders = includePath is null
            ? []
            : Array.ConvertAll(includePath, path => ExistingFolder(session, path));
        var options = new AssemblyOptions
        {
            IncludePaths = WithCurrentFolder(session, folders),
            Warn = warn,
            SkipUnsupported = skipUnsupported,
        };
        if (define is null)
        {
            return options;
        }

        var entries = define
            .Keys.Cast<object>()
            .Select(key => (Name: key.ToString() ?? "", Value: Unwrap.Base(define[key])))
            .ToList();
        var defined = entries.Where(entry => entry.Value is not null).DistinctBy(entry => entry.Name);
        return options with
        {
            Definitions = defined.ToDictionary(entry => entry.Name, entry => TextOf(entry.Name, entry.Value)),
            Undefined = [.. entries.Where(entry => entry.Value is null).Select(entry => entry.Name)],
        };
    }

    /// <summary>
    /// Asking PowerShell for its location takes longer than a whole warm call, so it waits for an include.
    /// </summary>
    private static IEnumerable<string> WithCurrentFolder(SessionState session, string[] folders)
    {
        foreach (string folder in folders)
        {
            yield return folder;
        }

        yield return session.Path.CurrentFileSystemLocation.ProviderPath;
    }

    private static string ExistingFolder(SessionState session, string path)
    {
        string folder = PathArgument.Resolve(session, path);
        if (!Directory.Exists(folder))
        {
            throw new FileNotFoundException($"-IncludePath takes folders, and there is no folder '{folder}'.");
        }

        return folder;
    }

    private static string TextOf(string name, object? value) =>
        value switch
        {
            string text => text,
            true => "1",
            false => "0",
            _ when LaneValue.TryRead(value, out var number) => number.ToString(CultureInfo.InvariantCulture),
            _ => throw Refusal.InvalidValue(
                $"-Define gives {name} the value {Phrases.Describe(value)}. A symbol takes a whole number or text."
            ),
        };
}
