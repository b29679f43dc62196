using System.Text.RegularExpressions;
using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>
/// Reads the statements that macros leave: a declaration is obeyed, and code becomes an instruction or an error.
/// </summary>
internal sealed partial class StatementReader(SymbolTable symbols, RegisterAliases aliases, SourceOutput output)
{
    private readonly CodeReader code = new(symbols, aliases);

    // Control may run on from an instruction into whatever comes next.
    private bool followsCode;

    /// <summary>Whether what follows a statement's first word makes that the name of a symbol or a register.</summary>
    public static bool DefinesName(ReadOnlySpan<char> rest) =>
        rest is ['='] or ['=', not '=', ..]
        || new Scanner(rest).Word().Equals(".req", StringComparison.OrdinalIgnoreCase);

    public void DefineLabel(string name, SourcePlace place)
    {
        followsCode = false;
        output.Take(new(place, null, Item: symbols.DefineLabel(name)));
        if (name.Contains('(') && ToolSyntax.BareName(name) is [_, ..] bare)
        {
            DefineLabel(bare, place);
        }
    }

    public void ReadDefinition(string name, ReadOnlySpan<char> rest, SourcePlace place)
    {
        if (rest[0] == '=')
        {
            DefineNumber("set", name, rest[1..].ToString(), place);
        }
        else
        {
            aliases.Define(name, rest[".req".Length..].Trim().ToString());
        }
    }

    public void ReadInstruction(ReadOnlySpan<char> text, int operands, TextOrigin origin)
    {
        // Go's assembler writes .inst in this way.
        if (text[..operands] is "WORD" && text[operands..].TrimStart() is ['$', ..])
        {
            ReadWords(new(text, text.IndexOf('$') + 1), origin.Place);
            return;
        }

        TakeCode(code.Read(text.Contains('"') ? ToolSyntax.WithoutQuotes(text) : text, operands, origin));
    }

    /// <param name="keyword">Its first word, in lower case and without the dot.</param>
    /// <param name="text">The whole directive.</param>
    /// <param name="operands">Where its operands start.</param>
    /// <param name="origin">Where it was written.</param>
    public void ReadDirective(string keyword, ReadOnlySpan<char> text, int operands, TextOrigin origin)
    {
        bool namesSymbols =
            keyword is "comm" or "lcomm" or "zerofill" or "set" or "equ"
            || Directives.Declares(keyword)
            || Directives.IntegerBytes(keyword) > 0;
        var rest =
            namesSymbols && text.ContainsAny('"', '@')
                ? ToolSyntax.WithoutQuotes(text[operands..]).AsSpan().Trim()
                : text[operands..].Trim();
        switch (keyword)
        {
            case "inst":
                ReadWords(new(text, operands), origin.Place);
                break;
            case "unreq":
                aliases.Define(rest.ToString(), null);
                break;
            case "equ" or "set" or "equiv" or "eqv":
                int comma = rest.IndexOf(',');
                DefineNumber(
                    keyword,
                    rest[..Math.Max(0, comma)].TrimEnd().ToString(),
                    rest[(comma + 1)..].ToString(),
                    origin.Place
                );
                break;
            case "error" or "err" or "abort":
                throw new SyntaxFault(0, $"the source stops itself here: {Said(rest)}");
            case "warning" or "print":
                output.Warn(origin.Place, $"the source says: {Said(rest)}");
                break;
            default:
                ReadLayout(
                    new(keyword, Directives.Declares(keyword) ? rest.ToString() : symbols.Freeze(rest)),
                    text.ToString(),
                    origin
                );
                break;
        }
    }

    private static string Said(ReadOnlySpan<char> text) =>
        text.IsEmpty ? "it gives no reason" : Quotes.Inside(text.ToString()) ?? text.ToString();

    [GeneratedRegex(@"(?<![\w.$'])\.(?![\w.$])")]
    private static partial Regex Here();

    private void TakeCode(Statement statement)
    {
        var general = (statement.Item as WordItem)?.Covered?.General ?? (statement.Item as UnplacedItem)?.Provisional;
        followsCode = general?.Row.Effect is not BranchEffect { Test: BranchTest.Always, Links: false };
        output.Take(statement);
    }

    private void DefineNumber(string keyword, string name, string expression, SourcePlace place)
    {
        if (name is "" or "." || char.IsAsciiDigit(name[0]) || new Scanner(name).Word().Length < name.Length)
        {
            throw new SyntaxFault(0, $".{keyword} takes a name, a comma and a value");
        }

        if (keyword is "equiv" or "eqv" && symbols.IsDefinedBySource(name))
        {
            throw new SyntaxFault(0, $"{Prose.Quote(name)} is defined already, which .{keyword} forbids");
        }

        // The value may be computed later, when a dot means another place.
        if (expression.Contains('.') && Here().IsMatch(expression))
        {
            var here = symbols.DefineHiddenLabel();
            output.Take(new(place, null, Item: here));
            expression = Here().Replace(expression, _ => here.Name);
        }

        if (symbols.Define(name, expression, isFormula: keyword == "eqv") is { } assignment)
        {
            output.Take(new(place, null, Item: assignment));
        }
    }

    private void ReadWords(Scanner scanner, SourcePlace place)
    {
        do
        {
            int offset = scanner.Position;
            long word = new Expression(symbols).Read(ref scanner);
            if (word is < int.MinValue or > uint.MaxValue)
            {
                throw new SyntaxFault(offset, "an instruction word has 32 bits");
            }

            TakeCode(Statement.FromWord((uint)word, place));
        } while (scanner.Take(','));
        scanner.ExpectEnd();
    }

    private void ReadLayout(DirectiveItem directive, string text, TextOrigin origin)
    {
        if (Directives.IsHarmless(directive.Keyword))
        {
            output.Take(new(origin.Place, null, Item: directive));
            return;
        }

        if (!Directives.HoldsData(directive.Keyword))
        {
            throw new SyntaxFault(0, $"{Prose.Quote(new Scanner(text).Word())} is not a directive that ArmVec knows");
        }

        string message =
            "this is data, which only code that loads it may have. Write an instruction word as .inst; "
            + $"{Vocabulary.Current.SkipUnsupported} passes over such lines";
        bool mayRun =
            symbols.Layout?.IsInCode != false && (followsCode || Directives.IntegerBytes(directive.Keyword) == 4);
        var objection = new Objection(
            () => SourceOutput.ErrorOf(new(0, message, ErrorId.UnsupportedInstruction), text, origin),
            () =>
                new(text, origin.Place, mayRun ? SkippedEffects.OfData(directive) : SkippedEffect.None)
                {
                    Resolved = $"{directive.Keyword} {directive.Operands}",
                }
        );
        output.Take(new(origin.Place, null, objection, directive));
    }
}
