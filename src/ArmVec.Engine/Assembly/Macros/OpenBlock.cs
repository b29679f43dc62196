namespace ArmVec.Assembly;

/// <summary>A <c>.macro</c>, <c>.rept</c>, <c>.irp</c> or <c>.irpc</c> whose statements are being gathered.</summary>
/// <param name="keyword">Which it is.</param>
/// <param name="header">What follows the keyword.</param>
/// <param name="origin">Where it starts.</param>
internal sealed class OpenBlock(string keyword, string header, TextOrigin origin)
{
    private int depth = 1;

    public string Keyword => keyword;

    public string Header => header;

    public TextOrigin Origin => origin;

    public bool IsMacro => keyword == "macro";

    public List<BodyLine> Lines { get; } = [];

    public static bool IsRepeat(string keyword) => keyword is "rept" or "rep" or "irp" or "irpc";

    /// <summary>Follows blocks of its own kind within it, and returns whether a directive is its end.</summary>
    public bool EndsAt(string directive)
    {
        bool opens = IsMacro ? directive == "macro" : IsRepeat(directive);
        bool closes = IsMacro ? directive is "endm" or "endmacro" : directive == "endr";
        depth += opens ? 1 : 0;
        depth -= closes ? 1 : 0;
        return depth == 0;
    }

    /// <summary>The parameter of an <c>.irp</c> or <c>.irpc</c>, and its values. With none, it runs once.</summary>
    public (string Parameter, List<string> Values) Iterations(SymbolTable? alternate)
    {
        var scanner = new Scanner(header);
        string parameter = scanner.Word().ToString();
        if (parameter.Length == 0)
        {
            throw new SyntaxFault(0, $".{keyword} needs a name for its parameter");
        }

        scanner.Take(',');
        var list = new MacroArguments(scanner.Rest, alternate);
        var values = new List<string>();
        while (!list.AtEnd)
        {
            string value = list.Take();
            values.AddRange(keyword == "irpc" ? value.Select(character => $"{character}") : [value]);
        }

        return (parameter, values.Count == 0 ? [""] : values);
    }
}
