using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>
/// Reads one cleaned statement at a time: a declaration is obeyed, and code becomes an instruction or an error.
/// </summary>
internal sealed partial class StatementReader(SymbolTable symbols, List<Statement> statements, bool keepsLayout)
{
    private readonly GeneralReader general = new(symbols);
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
        int labels = statement.Contains(':') ? ReadLabels(statement.ToString(), line) : 0;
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
                origins = [];
                code = symbols.Expand(written, origins);
            }
        }
        catch (SyntaxFault fault)
        {
            Refuse(fault, written, code, line, column + labels + fault.Offset);
            return;
        }

        // A #define may stand for several statements.
        foreach (var part in code.Split(Scanner.Separator))
        {
            if (ReadCode(code[part], line) is { } fault)
            {
                Refuse(
                    fault,
                    written,
                    code[part],
                    line,
                    column + labels + OffsetBeforeExpansion(fault, origins, written.Length)
                );
            }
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
        if (fault.IsSkippable && !isCondition)
        {
            string text = Spaces().Replace(written.Trim().ToString(), " ");
            foreign = new(text, line, [.. ForeignWrites(code)]);
        }

        string end = fault.Message.EndsWith('?') ? "" : ".";
        string message = $"Line {line}, column {column + 1}, in {Prose.Quote(written)}: {fault.Message}{end}";
        statements.Add(Statement.Refused(line, fault.Id, message, foreign) with { Item = fault.Item });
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

    /// <summary>Returns their length.</summary>
    private int ReadLabels(string statement, long line)
    {
        var labels = Labels().Match(statement);
        if (block is null && IsActive)
        {
            foreach (Capture name in labels.Groups["name"].Captures)
            {
                AddLayout(general.Define(symbols.TextOf(name.Value) ?? name.Value), line);
            }
        }

        return labels.Length;
    }

    private void AddLayout(SourceItem item, long line)
    {
        if (keepsLayout)
        {
            statements.Add(new(line, null) { Item = item });
        }
    }

    /// <summary>Returns what is wrong, if anything is.</summary>
    private SyntaxFault? ReadCode(ReadOnlySpan<char> code, long line)
    {
        var scanner = new Scanner(code);
        bool isInstruction = scanner.Peek() is not ('.' or '\0');
        try
        {
            if (isInstruction)
            {
                statements.Add(new(line, InstructionParser.Parse(code, symbols)));
            }
            else if (!scanner.AtEnd && Directives.HoldsWords(scanner.Word()))
            {
                ReadWords(ref scanner, line);
            }

            return null;
        }
        catch (SyntaxFault fault)
        {
            return isInstruction ? general.Reconsider(code, fault) : fault;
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

        return isDirective
            ? ReadDirective(keyword, first.ToString(), rest, line)
            : ReadDefinition(first.ToString(), rest, line);
    }

    private bool ReadDirective(string keyword, string written, string rest, long line)
    {
        if (Directives.HoldsWords(written))
        {
            return false;
        }

        var item = new DirectiveItem(keyword, Operands(keyword, rest));
        Directives.Obey(item, written, rest, symbols);
        AddLayout(item, line);
        return true;
    }

    private bool ReadDefinition(string name, string rest, long line)
    {
        if (rest.StartsWith('='))
        {
            return ReadDirective("set", ".set", $"{name},{rest[1..]}", line);
        }

        return Directives.TryNameRegister(name, rest, symbols);
    }

    /// <summary>Strings stay as they are, and so does the name that a directive defines.</summary>
    private string Operands(string keyword, string rest)
    {
        if (rest.Contains('"'))
        {
            return rest;
        }

        int start = Directives.DefinesNumber(keyword) ? rest.IndexOf(',') + 1 : 0;
        return rest[..start] + general.Freeze(symbols.Expand(rest.AsSpan(start)));
    }

    private void AddToBlock(MacroBlock open, string keyword, ReadOnlySpan<char> statement)
    {
        if (open.Take(keyword, statement))
        {
            statements.Add(open.Close(symbols));
            block = null;
        }
    }

    [GeneratedRegex(@"^(\s*(?<name>[\w.$%=@]+):)*")]
    private static partial Regex Labels();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
