using ArmVec.Files;

namespace ArmVec.Assembly;

/// <summary>
/// Reads assembly source line by line. A bad statement becomes an error in the output, and reading goes on.
/// </summary>
internal sealed class SourceReader
{
    private readonly LineCleaner cleaner = new();
    private readonly StatementReader reader;
    private string? continued;
    private long line;

    /// <param name="definitions">The caller's symbols.</param>
    /// <param name="keepsLayout">Labels and directives are statements too.</param>
    public SourceReader(IEnumerable<KeyValuePair<string, string>>? definitions = null, bool keepsLayout = false)
    {
        var symbols = new SymbolTable();
        foreach (var (name, text) in definitions ?? [])
        {
            symbols.Give(name, text);
        }

        reader = new(symbols, Statements, keepsLayout);
    }

    /// <summary>What has been read. The caller may clear it as it goes.</summary>
    public List<Statement> Statements { get; } = [];

    public static List<Statement> ReadAll(string text)
    {
        var reader = new SourceReader();
        reader.ReadText(text);
        reader.Finish();
        return reader.Statements;
    }

    /// <summary>Reads a source file, calling <paramref name="afterLine"/> as it goes.</summary>
    public void ReadFile(string path, Action afterLine)
    {
        using var lines = new LineReader(TextFile.Open(path), Limits.LineLength);
        EnsureWithinLimit(new FileInfo(path).Length);

        // A compressed file shows its size only as it is read.
        long characters = 0;
        while (lines.TryRead(out var text))
        {
            if (text.Contains('\0'))
            {
                throw new ArmVecException(
                    ErrorId.InvalidAssembly,
                    $"Line {lines.Number} holds binary data, so this is no assembly source. "
                        + $"{Vocabulary.Current.RawCodeReader} reads raw machine code."
                );
            }

            ReadLine(text);
            afterLine();
            characters += text.Length + 1;
            EnsureWithinLimit(characters);
        }
    }

    public void ReadText(ReadOnlySpan<char> text)
    {
        foreach (var one in text.EnumerateLines())
        {
            ReadLine(one);
        }
    }

    /// <summary>Reports whatever was opened and never closed, since it hid the rest of the source.</summary>
    public void Finish()
    {
        if (continued is not null)
        {
            ReadLine([]);
        }

        ReportOpen(cleaner.OpenComment, "comment");
        ReportOpen(reader.OpenCondition, "condition");
        ReportOpen(reader.OpenBlock, "macro block");
    }

    private static void EnsureWithinLimit(long size)
    {
        if (size >= Limits.SourceFileBytes)
        {
            throw Limits.Exceeded(
                $"The source is larger than the limit of {Limits.SourceFileBytes >> 20} MiB. "
                    + "Split it into smaller files."
            );
        }
    }

    /// <summary>A separator inside a string separates nothing.</summary>
    private static int StatementLength(ReadOnlySpan<char> text)
    {
        int at = text.IndexOfAny(Scanner.Separator, '"');
        return at < 0 || text[at] == '"' ? text.Length : at;
    }

    private void ReportOpen(long? since, string what)
    {
        if (since is { } opened)
        {
            Statements.Add(
                Statement.Refused(
                    opened,
                    ErrorId.InvalidAssembly,
                    $"Line {opened}: the {what} that starts here is never closed."
                )
            );
        }
    }

    public void ReadLine(ReadOnlySpan<char> text)
    {
        line++;
        text = continued is null ? text : string.Concat(continued, text);
        continued = null;
        if (text.Length > Limits.LineLength)
        {
            string problem = Invariant($"Line {line} is longer than the limit of {Limits.LineLength:N0} characters.");
            Statements.Add(
                Statement.Refused(line, ErrorId.LimitExceeded, $"{problem} Put each instruction on a line of its own.")
            );
        }
        else if (cleaner.OpenComment is null && text.TrimStart() is ['#', ..])
        {
            ReadHashLine(text);
        }
        else
        {
            ReadCodeLine(cleaner.Clean(text, line));
        }
    }

    private void ReadHashLine(ReadOnlySpan<char> text)
    {
        if (text is [.., '\\'])
        {
            continued = $"{text[..^1]} ";
        }
        else if (Preprocessor.IsDirective(text))
        {
            // A directive may open a block comment, but the text of a # comment must not.
            reader.ReadHashLine(cleaner.Clean(text, line), line);
        }
    }

    private void ReadCodeLine(ReadOnlySpan<char> text)
    {
        if (cleaner.ListedWord is { } word && reader.IsActive)
        {
            ReadListed(text, word);
            return;
        }

        int start = 0;
        while (start < text.Length)
        {
            int length = StatementLength(text[start..]);
            reader.Read(text.Slice(start, length), line, start);
            start += length + 1;
        }
    }

    /// <summary>
    /// The text decides, since it may have been edited; the word keeps its ignored bits, and stands in for missing
    /// text.
    /// </summary>
    private void ReadListed(ReadOnlySpan<char> text, uint word)
    {
        int before = Statements.Count;
        reader.Read(text[..StatementLength(text)], line, 0);
        var listed = Statement.FromWord(word, line);
        if (Statements.Count == before)
        {
            Statements.Add(listed);
        }
        else if (listed.Instruction is not null && listed.Instruction.Text == Statements[^1].Instruction?.Text)
        {
            Statements[^1] = listed;
        }
        else if (listed.Covered?.General is { Row.IsRelative: true })
        {
            // A listing gives the target as an address in hex, which only the word turns into a distance.
            Statements[^1] = listed with { Foreign = Statements[^1].Foreign ?? listed.Foreign };
        }
    }
}
