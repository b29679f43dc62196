using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>What <c>#define</c> makes.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Parameters">Null for one that takes no arguments.</param>
/// <param name="Body">What it stands for.</param>
internal sealed record CMacro(string Name, string[]? Parameters, CToken[] Body)
{
    public const string OtherArguments = "__VA_ARGS__";

    /// <summary>Its last parameter takes all further arguments.</summary>
    public bool IsVariadic { get; init; }

    /// <summary>The caller gave it, so the source cannot change it.</summary>
    public bool IsGiven { get; init; }

    public static CMacro Of(string name, string text) => new(name, null, [.. CToken.Split(text, default)]);

    /// <param name="tokens">What follows <c>#define</c>.</param>
    public static CMacro Read(List<CToken> tokens)
    {
        if (tokens is not [{ IsName: true } name, ..])
        {
            throw new SyntaxFault(0, "#define needs a name");
        }

        if (tokens is not [_, { Text: "(", HasSpace: false }, ..])
        {
            return new(name.Text, null, Checked(tokens[1..]));
        }

        int close = tokens.FindIndex(token => token.Text == ")");
        string list = close < 0 ? "," : CToken.Join(tokens[2..close]);
        string[] parameters = list.Length == 0 ? [] : list.Split(',', StringSplitOptions.TrimEntries);
        bool isVariadic = list.EndsWith("...", StringComparison.Ordinal);
        if (isVariadic)
        {
            parameters[^1] = parameters[^1] == "..." ? OtherArguments : parameters[^1][..^3].TrimEnd();
        }

        bool areNames = Array.TrueForAll(parameters, parameter =>
            CToken.Split(parameter, default) is [{ IsName: true }]
        );
        if (!areNames || parameters.Distinct().Count() < parameters.Length)
        {
            throw new SyntaxFault(
                0,
                $"the parameters of {name.Text} must be different names, with commas between and ')' after"
            );
        }

        return new(name.Text, parameters, Checked(tokens[(close + 1)..])) { IsVariadic = isVariadic };
    }

    /// <summary>The number of the parameter that a token names, or -1.</summary>
    public int ParameterOf(CToken token) => Parameters is null ? -1 : Array.IndexOf(Parameters, token.Text);

    private static CToken[] Checked(List<CToken> body)
    {
        if (body is [{ Text: "##" }, ..] or [.., { Text: "##" }])
        {
            throw new SyntaxFault(0, "## joins two tokens, so a macro cannot start or end with it");
        }

        return [.. body];
    }
}
