namespace ArmVec.Assembly;

/// <summary><c>.if</c> and its kin.</summary>
internal sealed class AssemblerConditions(SymbolTable symbols)
{
    public OpenConditions Open { get; } = new('.');

    public static bool IsKeyword(string keyword) =>
        keyword.StartsWith("if", StringComparison.Ordinal) || keyword is "else" or "elseif" or "elif" or "endif";

    public void Obey(string keyword, ReadOnlySpan<char> test, SourcePlace place)
    {
        if (keyword == "endif")
        {
            Open.Close();
        }
        else if (keyword[0] == 'i' ? Open.Open(place) : Open.OpenAlternative(keyword))
        {
            Open.Decide(Holds(keyword, test));
        }
    }

    private static (string First, string Second) Pair(ReadOnlySpan<char> test)
    {
        int comma = Quotes.IndexOutside(test, ',');
        if (comma == test.Length)
        {
            throw new SyntaxFault(0, "this compares two texts, with a comma between them");
        }

        return (test[..comma].Trim().ToString(), test[(comma + 1)..].Trim().ToString());
    }

    private static bool AreSameText(ReadOnlySpan<char> test)
    {
        var (first, second) = Pair(test);
        return first == second;
    }

    private static bool AreSameString(ReadOnlySpan<char> test)
    {
        var (first, second) = Pair(test);
        if (Quotes.Inside(first) is null || Quotes.Inside(second) is null)
        {
            throw new SyntaxFault(0, "this compares two strings in double quotes");
        }

        return first == second;
    }

    private bool Holds(string keyword, ReadOnlySpan<char> test) =>
        keyword switch
        {
            "else" => true,
            "if" or "ifne" or "elseif" or "elif" => ValueOf(test) != 0,
            "ifeq" => ValueOf(test) == 0,
            "ifgt" => ValueOf(test) > 0,
            "ifge" => ValueOf(test) >= 0,
            "iflt" => ValueOf(test) < 0,
            "ifle" => ValueOf(test) <= 0,
            "ifdef" => symbols.Test(test),
            "ifndef" or "ifnotdef" => !symbols.Test(test),
            "ifb" => test.IsEmpty,
            "ifnb" => !test.IsEmpty,
            "ifc" => AreSameText(test),
            "ifnc" => !AreSameText(test),
            "ifeqs" => AreSameString(test),
            "ifnes" => !AreSameString(test),
            _ => throw new SyntaxFault(0, $".{keyword} is no condition that the assemblers know"),
        };

    private long ValueOf(ReadOnlySpan<char> test) => new Expression(symbols).Evaluate(test);
}
