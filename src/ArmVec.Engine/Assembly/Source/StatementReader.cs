using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>
/// Reads one cleaned statement at a time: a declaration is obeyed, and code becomes an instruction or an error.
/// </summary>
internal sealed partial class StatementReader(SymbolTable symbols, List<Statement> statements)
{
    private readonly Preprocessor preprocessor = new(symbols);
    private MacroBlock? block;

    /// <summary>No condition has switched the lines off.</summary>
    public bool IsActive => preprocessor.IsActive;

    public long? OpenCondition => preprocessor.OpenCondition;

    public long? OpenBlock => block?.Line;

    public void ReadHashLine(ReadOnlySpan<char> text, long line)
    {
        try
        {
            preprocessor.ReadHashLine(text.ToString(), line);
        }
        catch (SyntaxFault fault)
        {
            Refuse(fault, text, text, line, fault.Offset);
        }
    }

    public void Read(ReadOnlySpan<char> statement, long line, int column)
    {
        int labels = statement.Contains(':') ? Labels().Match(statement.ToString()).Length : 0;
        var written = statement[labels..];
        var code = written;
        List<int>? origins = null;
        try
        {
            if (written.TrimStart() is [] or ['#', ..] || ReadDeclaration(written, line))
            {
                return;
            }

            if (symbols.HasText)
            {
                List<int> offsets = [];
                code = symbols.Expand(written, offsets);
                origins = offsets;
            }

            ReadCode(code, line);
        }
        catch (SyntaxFault fault)
        {
            Refuse(fault, written, code, line, column + labels + OffsetBeforeExpansion(fault, origins, written.Length));
        }
    }

    private static int OffsetBeforeExpansion(SyntaxFault fault, List<int>? origins, int writtenLength)
    {
        if (origins is null)
        {
            return fault.Offset;
        }

        return fault.Offset < origins.Count ? origins[fault.Offset] : writtenLength;
    }

    private void Refuse(SyntaxFault fault, ReadOnlySpan<char> written, ReadOnlySpan<char> code, long line, int column)
    {
        // Passing over a condition would run both of its branches.
        bool isCondition = code.TrimStart().StartsWith(".if", StringComparison.OrdinalIgnoreCase);
        ForeignCode? foreign = null;
        if (fault.Id == ErrorId.UnsupportedInstruction && !isCondition)
        {
            string text = Spaces().Replace(written.Trim().ToString(), " ");
            foreign = new(text, line, [.. ForeignWrites(code)]);
        }

        string end = fault.Message.EndsWith('?') ? "" : ".";
        string message = $"Line {line}, column {column + 1}, in {Prose.Quote(written)}: {fault.Message}{end}";
        statements.Add(Statement.Refused(line, fault.Id, message, foreign));
    }

    private IEnumerable<int> ForeignWrites(ReadOnlySpan<char> code)
    {
        string first = new Scanner(code).Word().ToString();
        if (symbols.MacroBody(first) is { } body)
        {
            return MacroBlock.Writes($"{code} {body}", symbols);
        }

        return code.TrimStart() is ['.', ..] ? Directives.Writes(code.ToString()) : OtherWrites.Of(code);
    }

    private void ReadCode(ReadOnlySpan<char> code, long line)
    {
        var scanner = new Scanner(code);
        if (scanner.Peek() is not ('.' or '\0'))
        {
            ReadInstructions(code, line);
        }
        else if (!scanner.AtEnd && Directives.HoldsWords(scanner.Word()))
        {
            ReadWords(ref scanner, line);
        }
    }

    /// <summary>A #define may stand for several.</summary>
    private void ReadInstructions(ReadOnlySpan<char> code, long line)
    {
        foreach (var part in code.Split(Scanner.Separator))
        {
            if (!code[part].IsWhiteSpace())
            {
                statements.Add(new(line, InstructionParser.Parse(code[part], symbols)));
            }
        }
    }

    private void ReadWords(ref Scanner scanner, long line)
    {
        do
        {
            int offset = scanner.Position;
            long word = new Expression(symbols).Read(ref scanner);
            if (word is < int.MinValue or > uint.MaxValue)
            {
                throw new SyntaxFault(offset, "an instruction word has 32 bits");
            }

            statements.Add(Statement.FromWord((uint)word, line));
        } while (scanner.Take(','));
        scanner.ExpectEnd();
    }

    /// <summary>Deals with all that must be seen before symbols are expanded. Returns false for code.</summary>
    private bool ReadDeclaration(ReadOnlySpan<char> statement, long line)
    {
        var scanner = new Scanner(statement);
        var first = scanner.Word();
        bool isDirective = first is ['.', ..] && scanner.Peek() != '=';
        bool mayDefineName = scanner.Peek() is '=' or '.';
        if (!isDirective && !mayDefineName && block is null && IsActive)
        {
            return false;
        }

        string keyword = isDirective ? first[1..].ToString().ToLowerInvariant() : "";
        if (block is not null)
        {
            AddToBlock(block, keyword, statement);
            return true;
        }

        string rest = scanner.Rest.Trim().ToString();
        if (preprocessor.TryBranch(keyword, rest, line, preprocessor: false) || !IsActive)
        {
            return true;
        }

        if (MacroBlock.Opens(keyword))
        {
            block = new(keyword, rest, line);
            return true;
        }

        return Directives.Obey(isDirective ? keyword : null, first.ToString(), rest, symbols);
    }

    private void AddToBlock(MacroBlock open, string keyword, ReadOnlySpan<char> statement)
    {
        if (open.Take(keyword, statement))
        {
            statements.Add(open.Close(symbols));
            block = null;
        }
    }

    [GeneratedRegex(@"^(\s*[\w.$%=@]+:)*")]
    private static partial Regex Labels();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
