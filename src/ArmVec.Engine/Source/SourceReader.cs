using ArmVec.Assembly;
using ArmVec.CFrontEnd;
using ArmVec.Files;

namespace ArmVec.Source;

/// <summary>What a source is read with.</summary>
internal sealed record SourceSettings
{
    public IEnumerable<KeyValuePair<string, string>>? Definitions { get; init; }

    /// <summary>Names that stay undefined, whatever predefines or defines them.</summary>
    public IEnumerable<string>? Undefined { get; init; }

    /// <summary>Null where no file may be read.</summary>
    public IEnumerable<string>? IncludeFolders { get; init; }

    public IReadOnlyDictionary<string, RegisterName>? Variables { get; init; }

    /// <summary>Null where labels have no addresses.</summary>
    public ILayout? Layout { get; init; }

    public Action<string>? Warn { get; init; }
}

/// <summary>
/// Reads text and files into statements, through the stages of a toolchain. A bad statement becomes an error in the
/// output, and reading goes on.
/// </summary>
internal sealed class SourceReader
{
    private readonly SourceOutput output;
    private readonly Includes includes;
    private readonly MacroProcessor assembler;
    private readonly IntrinsicSource intrinsics;
    private readonly PreprocessedLines lines;
    private readonly CMacroTable macros;
    private readonly SymbolTable symbols;
    private readonly string[] given;
    private readonly LookAhead ahead = new();
    private long textLines;
    private long fileCharacters;

    public SourceReader(Action<Statement> take, SourceSettings settings)
    {
        macros = new() { LooksLikeC = () => IntrinsicSource.LooksLikeC(ahead.Outermost) };
        symbols = new() { MacroValue = macros.ValueText, Layout = settings.Layout };
        var aliases = new RegisterAliases();
        given = [.. (settings.Definitions ?? []).Select(entry => $"{entry.Key} as {entry.Value}")];
        foreach (var (name, text) in settings.Definitions ?? [])
        {
            macros.Give(name, text);
            symbols.Give(name, text);
            aliases.Give(name, text);
        }

        foreach (string name in settings.Undefined ?? [])
        {
            macros.Give(name, null);
        }

        output = new(take, settings.Warn);
        includes = new(settings.IncludeFolders, ReadLines, output);
        assembler = new(symbols, new(symbols, aliases, output), includes, output);
        Variables = new(settings.Variables);
        intrinsics = new(new(assembler, Variables, output), Variables, output);
        lines = new(macros, includes, intrinsics, ahead, output);
    }

    /// <summary>The C variables of inline assembly or of intrinsics.</summary>
    public VariableRegisters Variables { get; }

    /// <inheritdoc cref="CMacroTable.TakenFromOutside"/>
    public string[] Conditions =>
        [
            .. macros.TakenFromOutside,
            .. symbols.Missed.Where(name => !symbols.IsDefined(name)).Select(name => $"{name} as undefined"),
            .. given,
        ];

    public bool IsSelfContained => output.IsSelfContained;

    /// <summary>Reads text that may name no file. Labels and directives are left out.</summary>
    public static void Read(string text, Action<Statement> take)
    {
        void TakeCode(Statement statement)
        {
            if (!statement.IsLayout)
            {
                take(statement);
            }
        }

        var reader = new SourceReader(TakeCode, new());
        reader.ReadText(text);
        reader.Finish();
    }

    public static List<Statement> ReadAll(string text)
    {
        var statements = new List<Statement>();
        Read(text, statements.Add);
        return statements;
    }

    public void ReadText(string text)
    {
        ahead.EnterText(text, textLines);
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            textLines++;
            output.CountSourceLine();
            lines.Read(line, new(textLines));
        }

        ahead.Leave();
    }

    /// <summary>An <c>.end</c> ends only its own file.</summary>
    public void ReadFile(string path)
    {
        fileCharacters = 0;
        includes.ReadGiven(path);
        lines.Flush();
        if (output.HasEnded)
        {
            Finish();
        }
    }

    public void AddWord(uint word)
    {
        lines.Flush();
        output.Take(Statement.FromWord(word));
    }

    /// <summary>Reports whatever was opened and never closed, since it hid the rest of the source.</summary>
    public void Finish()
    {
        lines.Flush();
        foreach (var (place, what) in lines.TakeUnclosed().Concat(assembler.TakeUnclosed()))
        {
            if (place is { } start && !output.HasEnded)
            {
                output.Refuse(start, ErrorId.InvalidAssembly, $"the {what} that starts here is never closed.");
            }
        }

        if (macros.SaidAssembler == intrinsics.IsC)
        {
            string value = intrinsics.IsC ? "no value" : "1";
            output.Refuse(
                new SourcePlace(1),
                ErrorId.InvalidAssembly,
                "the source tests __ASSEMBLER__ before it shows whether it is C. "
                    + $"Give that name {value} with {Vocabulary.Current.Definitions}."
            );
        }

        intrinsics.Finish();
        output.HasEnded = false;
    }

    private static ArmVecException InFile(ArmVecException error, SourceFrame frame) =>
        frame.Caller is { } caller ? error.At($"In {frame.File}, included from {caller.Location}") : error;

    private static bool TryRead(LineReader file, SourceFrame frame, out ReadOnlySpan<char> line)
    {
        try
        {
            if (!file.TryRead(out line))
            {
                return false;
            }
        }
        catch (ArmVecException error)
        {
            throw InFile(error, frame);
        }

        if (line.Contains('\0'))
        {
            string problem =
                $"Line {file.Number} holds binary data, so this is no assembly source. "
                + $"{Vocabulary.Current.RawCodeReader} reads raw machine code.";
            throw InFile(new(ErrorId.InvalidAssembly, problem), frame);
        }

        return true;
    }

    private void EnsureWithinLimit(long further)
    {
        if (fileCharacters + further >= Limits.SourceFileBytes)
        {
            throw Limits.Exceeded(
                $"The source, with what it includes, is larger than the limit of {Limits.SourceFileBytes >> 20} MiB. "
                    + "Split it into smaller files."
            );
        }
    }

    private void ReadLines(string path, SourceFrame frame, bool isPreprocessed)
    {
        using var file = new LineReader(TextFile.Open(path), Limits.LineLength);
        EnsureWithinLimit(new FileInfo(path).Length);
        var comments = new Comments();
        ahead.EnterFile(path);
        while (!output.HasEnded && TryRead(file, frame, out var line))
        {
            // A compressed file shows its size only as it is read.
            fileCharacters += line.Length + 1;
            EnsureWithinLimit(0);
            output.CountSourceLine();
            var place = new SourcePlace(file.Number, frame);
            if (isPreprocessed)
            {
                lines.Read(line, place);
            }
            else
            {
                ReadAssemblyLine(line, place, comments);
            }
        }

        ahead.Leave();
        if (isPreprocessed)
        {
            lines.EndContinuation();
        }
        else if (comments.OpenSince is { } start)
        {
            output.Refuse(start, ErrorId.InvalidAssembly, "the comment that starts here is never closed.");
        }
    }

    private void ReadAssemblyLine(ReadOnlySpan<char> line, SourcePlace place, Comments comments)
    {
        if (comments.OpenSince is not null || line.TrimStart() is not ['#', ..])
        {
            char[] text = LineCleaner.AsTyped(line);
            comments.Blank(text, place);
            assembler.ReadLine(text, new(place));
        }
    }
}
