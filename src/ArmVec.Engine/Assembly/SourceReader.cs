using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Reads assembly source line by line. A bad statement becomes an error in the output, and reading goes on.</summary>
internal sealed partial class SourceReader
{
    private readonly SymbolTable symbols;
    private readonly LineCleaner cleaner = new();
    private readonly Preprocessor preprocessor;
    private MacroBlock? block;
    private string? continued;
    private long line;

    public SourceReader(IEnumerable<KeyValuePair<string, string>>? definitions = null)
    {
        symbols = new();
        preprocessor = new(symbols);
        foreach (var (name, text) in definitions ?? [])
        {
            symbols.Give(name, text);
        }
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
        long characters = new FileInfo(path).Length > Limits.SourceFileBytes ? Limits.SourceFileBytes : 0;
        while (characters < Limits.SourceFileBytes && lines.TryRead(out var text))
        {
            if (text.Contains('\0'))
            {
                throw new ArmVecException(
                    ErrorId.InvalidAssembly,
                    $"Line {lines.Number} holds binary data, so this is no assembly source. ConvertFrom-ArmEncoding -Path reads raw machine code."
                );
            }

            ReadLine(text);
            afterLine();
            characters += text.Length + 1;
        }

        if (characters >= Limits.SourceFileBytes)
        {
            throw Limits.Exceeded(
                $"The source is larger than the limit of {Limits.SourceFileBytes >> 20} MiB. Split it into smaller files."
            );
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

        foreach (
            var (opened, what) in (ReadOnlySpan<(long?, string)>)
                [
                    (cleaner.OpenComment, "comment"),
                    (preprocessor.OpenCondition, "condition"),
                    (block?.Line, "macro block"),
                ]
        )
        {
            if (opened is not null)
            {
                Statements.Add(
                    new(
                        opened.Value,
                        null,
                        new(ErrorId.InvalidAssembly, $"Line {opened}: the {what} that starts here is never closed.")
                    )
                );
            }
        }
    }

    private void ReadLine(ReadOnlySpan<char> text)
    {
        line++;
        text = continued is null ? text : string.Concat(continued, text);
        continued = null;
        if (text.Length > Limits.LineLength)
        {
            Statements.Add(
                new(
                    line,
                    null,
                    Limits.Exceeded(
                        Invariant(
                            $"Line {line} is longer than the limit of {Limits.LineLength:N0} characters. Put each instruction on a line of its own."
                        )
                    )
                )
            );
            return;
        }

        bool isHashLine = cleaner.OpenComment is null && text.TrimStart() is ['#', ..];
        if (isHashLine && text is [.., '\\'])
        {
            continued = $"{text[..^1]} ";
            return;
        }

        // A directive may open a block comment, but the text of a # comment must not.
        var cleaned = isHashLine && !Preprocessor.IsDirective(text) ? [] : cleaner.Clean(text, line);
        if (!isHashLine && cleaner.ListedWord is { } word && preprocessor.IsActive)
        {
            ReadListed(cleaned, word);
            return;
        }

        for (int start = 0, end; start < cleaned.Length; start = end + 1)
        {
            end = isHashLine ? cleaned.Length : StatementEnd(cleaned, start);
            ReadGuarded(cleaned[start..end], start, isHashLine);
        }
    }

    private static int StatementEnd(ReadOnlySpan<char> text, int start)
    {
        int at = text[start..].IndexOfAny(LineCleaner.Separator, '"');
        return at < 0 || text[start + at] == '"' ? text.Length : start + at;
    }

    /// <summary>The text decides, since it may have been edited; the word keeps its ignored bits, and stands in for missing text.</summary>
    private void ReadListed(ReadOnlySpan<char> text, uint word)
    {
        int before = Statements.Count;
        ReadGuarded(text[..StatementEnd(text, 0)], 0, isHashLine: false);
        var listed = Statement.FromWord(word, line);
        if (Statements.Count == before)
        {
            Statements.Add(listed);
        }
        else if (listed.Instruction is not null && listed.Instruction.Text == Statements[^1].Instruction?.Text)
        {
            Statements[^1] = listed;
        }
    }

    private void ReadGuarded(ReadOnlySpan<char> statement, int column, bool isHashLine)
    {
        var code = statement;
        List<int>? origins = null;
        try
        {
            if (isHashLine)
            {
                preprocessor.ReadHashLine(statement.ToString(), line);
                return;
            }

            int start = statement.Contains(':') ? Labels().Match(statement.ToString()).Length : 0;
            column += start;
            code = statement = statement[start..];
            if (code.TrimStart() is [] or ['#', ..] || ReadDeclaration(code))
            {
                return;
            }

            code = symbols.HasText ? symbols.Expand(code, origins = []) : code;
            ReadCode(code);
        }
        catch (SyntaxFault fault)
        {
            int offset =
                origins is null || code.Overlaps(statement) ? fault.Offset
                : fault.Offset < origins.Count ? origins[fault.Offset]
                : statement.Length;
            string end = fault.Message.EndsWith('?') ? "" : ".";
            var error = new ArmVecException(
                fault.Id,
                $"Line {line}, column {column + offset + 1}, in {Prose.Quote(statement)}: {fault.Message}{end}"
            );
            bool foreign =
                fault.Id == ErrorId.UnsupportedInstruction
                && !code.TrimStart().StartsWith(".if", StringComparison.OrdinalIgnoreCase);
            Statements.Add(
                new(
                    line,
                    null,
                    error,
                    foreign
                        ? new(Spaces().Replace(statement.Trim().ToString(), " "), line, [.. ForeignWrites(code)])
                        : null
                )
            );
        }
    }

    private IEnumerable<int> ForeignWrites(ReadOnlySpan<char> code) =>
        symbols.MacroBody(new Scanner(code).Word().ToString()) is { } body
            ? MacroBlock.Writes($"{code} {body}", symbols)
        : code.TrimStart() is ['.', ..] ? Directives.Writes(code.ToString())
        : OtherInstructions.Writes(code);

    private void ReadCode(ReadOnlySpan<char> code)
    {
        var scanner = new Scanner(code);
        if (scanner.Peek() is not ('.' or '\0'))
        {
            // A #define may stand for several instructions.
            foreach (var part in code.Split(LineCleaner.Separator))
            {
                if (!code[part].IsWhiteSpace())
                {
                    Statements.Add(new(line, InstructionParser.Parse(code[part], symbols)));
                }
            }
        }
        else if (!scanner.AtEnd && Directives.HoldsWords(scanner.Word()))
        {
            do
            {
                int offset = scanner.Position;
                long word = new Expression(symbols).Read(ref scanner);
                Statements.Add(
                    word is >= int.MinValue and <= uint.MaxValue
                        ? Statement.FromWord((uint)word, line)
                        : throw new SyntaxFault(offset, "an instruction word has 32 bits")
                );
            } while (scanner.Take(','));
            scanner.ExpectEnd();
        }
    }

    /// <summary>Deals with all that must be seen before symbols are expanded. Returns false for code.</summary>
    private bool ReadDeclaration(ReadOnlySpan<char> statement)
    {
        var scanner = new Scanner(statement);
        var first = scanner.Word();
        bool isDirective = first is ['.', ..] && scanner.Peek() != '=';
        if (!isDirective && block is null && preprocessor.IsActive && scanner.Peek() is not ('=' or '.'))
        {
            return false;
        }

        string keyword = isDirective ? first[1..].ToString().ToLowerInvariant() : "";
        string rest = scanner.Rest.Trim().ToString();
        if (block is not null)
        {
            if (block.Take(keyword, statement))
            {
                Statements.Add(block.Close(symbols));
                block = null;
            }

            return true;
        }

        if (preprocessor.TryBranch(keyword, rest, line, preprocessor: false) || !preprocessor.IsActive)
        {
            return true;
        }

        block = MacroBlock.Opens(keyword) ? new(keyword, rest, line) : null;
        return block is not null || Directives.Obey(isDirective ? keyword : null, first.ToString(), rest, symbols);
    }

    [GeneratedRegex(@"^(\s*[\w.$%=@]+:)*")]
    private static partial Regex Labels();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
