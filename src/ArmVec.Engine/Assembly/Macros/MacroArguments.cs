namespace ArmVec.Assembly;

/// <summary>
/// Reads the arguments of a macro. Commas separate them, and so do spaces, unless an operator stands beside them.
/// </summary>
/// <param name="text">What follows the macro's name.</param>
/// <param name="alternate">The symbols, if <c>.altmacro</c> is in force.</param>
internal ref struct MacroArguments(ReadOnlySpan<char> text, SymbolTable? alternate = null)
{
    private ReadOnlySpan<char> rest = text.Trim();

    public readonly bool AtEnd => rest.IsEmpty;

    /// <summary>The name in <c>name=value</c>, if that is what follows.</summary>
    public string? TakeKeyword()
    {
        var scanner = new Scanner(rest);
        var name = scanner.Word();
        if (name.IsEmpty || scanner.Peek() != '=' || scanner.Rest is [_, '=', ..])
        {
            return null;
        }

        rest = scanner.Rest[1..].TrimStart();
        return name.ToString();
    }

    public string TakeAll()
    {
        string all = rest.ToString();
        rest = [];
        return all;
    }

    public string Take()
    {
        int length = FirstLength();
        string value = rest[..length].TrimEnd().ToString();
        rest = rest[length..].TrimStart();
        rest = rest is [',', ..] ? rest[1..].TrimStart() : rest;
        return value switch
        {
            ['%', _, ..] when alternate is not null => Invariant(
                $"{new Expression(alternate).Evaluate(value.AsSpan(1))}"
            ),
            ['<', .., '>'] when alternate is not null => value[1..^1],
            _ => Quotes.Inside(value) ?? value,
        };
    }

    private static bool IsOperator(char character) =>
        character is '+' or '-' or '*' or '/' or '%' or '&' or '|' or '^' or '~' or '!' or '<' or '>' or '=';

    private readonly int FirstLength()
    {
        if (alternate is not null && rest is ['<', ..] && rest.Contains('>'))
        {
            return rest.IndexOf('>') + 1;
        }

        int parentheses = 0;
        int brackets = 0;
        int at = 0;
        while (at < rest.Length)
        {
            switch (rest[at])
            {
                case ',' when parentheses <= 0:
                case ' ' or '\t' when parentheses <= 0 && brackets <= 0 && IsSeparatingSpace(at):
                    return at;
                case '(' or ')':
                    parentheses += rest[at] == '(' ? 1 : -1;
                    break;
                case '[' or ']' or '{' or '}':
                    brackets += rest[at] is '[' or '{' ? 1 : -1;
                    break;
            }

            at += Quotes.TokenLength(rest[at..]);
        }

        return at;
    }

    private readonly bool IsSeparatingSpace(int at)
    {
        var before = rest[..at].TrimEnd();
        var after = rest[at..].TrimStart();
        bool startsValue = alternate is not null && after is ['%' or '<', not ' ', ..];
        return startsValue || !(IsOperator(before[^1]) || IsOperator(after[0]));
    }
}
