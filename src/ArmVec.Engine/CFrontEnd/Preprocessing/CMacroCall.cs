using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>Puts the arguments of one use of a C macro into its body, with <c>#</c> and <c>##</c>.</summary>
internal sealed class CMacroCall(CMacro macro, CToken name, List<List<CToken>> arguments, CMacroExpander expander)
{
    private readonly SourceFrame frame = new(macro.Body.FirstOrDefault().Place.Frame?.File, macro.Name, name.Place);
    private readonly List<CToken>?[] expandedArguments = new List<CToken>?[arguments.Count];
    private readonly List<CToken> result = [];
    private bool pastesNext;

    public List<CToken> Replacement()
    {
        Substitute(macro.Body);
        result.RemoveAll(token => token.Text.Length == 0);
        if (result.Count > 0)
        {
            result[0] = result[0] with { HasSpace = name.HasSpace };
        }

        return result;
    }

    private static string Stringified(List<CToken> argument)
    {
        static CToken Escaped(CToken token) =>
            token.Text is ['"' or '\'', _, ..]
                ? token with
                {
                    Text = token.Text.Replace("\\", "\\\\").Replace("\"", "\\\""),
                }
                : token;

        return $"\"{CToken.Join(argument.Select(Escaped))}\"";
    }

    /// <summary>The number of tokens up to the bracket that closes the first.</summary>
    private static int BracketedLength(ReadOnlySpan<CToken> tokens)
    {
        int open = 0;
        for (int i = 0; i < tokens.Length; i++)
        {
            open += tokens[i].Text == "(" ? 1 : 0;
            open -= tokens[i].Text == ")" ? 1 : 0;
            if (open == 0)
            {
                return i + 1;
            }
        }

        throw new SyntaxFault(0, "__VA_OPT__ has no closing bracket");
    }

    private void Substitute(ReadOnlySpan<CToken> body)
    {
        while (!body.IsEmpty)
        {
            body = body[SubstituteFirst(body)..];
        }
    }

    /// <summary>Returns how many tokens it took.</summary>
    private int SubstituteFirst(ReadOnlySpan<CToken> body)
    {
        var token = body[0];
        switch (body)
        {
            case [{ Text: "##" }, ..]:
                pastesNext = true;
                return 1;

            // In assembly, a # before anything but a parameter marks an immediate.
            case [{ Text: "#" }, var next, ..] when macro.ParameterOf(next) is >= 0 and int parameter:
                Add(Own(token) with { Text = Stringified(arguments[parameter]) });
                return 2;

            // GNU C drops this comma when there are no further arguments.
            case [{ Text: "," }, { Text: "##" }, var next, ..]
                when macro.IsVariadic && macro.ParameterOf(next) == arguments.Count - 1:
                AddAll(arguments[^1].Count == 0 ? [] : [Own(token), .. arguments[^1]], token);
                return 3;

            case [{ Text: "__VA_OPT__" }, { Text: "(" }, ..] when macro.IsVariadic:
                int length = BracketedLength(body[1..]);
                AddAll([], token);
                Substitute(Expanded(arguments.Count - 1).Count == 0 ? [] : body[2..length]);
                return 1 + length;

            case [_, .. var rest] when macro.ParameterOf(token) is >= 0 and int parameter:
                bool isPasted = pastesNext || rest is [{ Text: "##" }, ..];
                AddAll(isPasted ? arguments[parameter] : Expanded(parameter), token);
                return 1;

            default:
                Add(Own(token));
                return 1;
        }
    }

    private List<CToken> Expanded(int parameter) =>
        expandedArguments[parameter] ??= expander.Expand(arguments[parameter]);

    /// <summary>A token of the body. A definition that the caller gave has no line, so its use stands for it.</summary>
    private CToken Own(CToken token) =>
        token with
        {
            Place = token.Place.Line == 0 ? name.Place : new(token.Place.Line, frame),
            Column = name.Column,
        };

    private void AddAll(List<CToken> tokens, CToken parameter)
    {
        Add(tokens.FirstOrDefault(Own(parameter) with { Text = "" }) with { HasSpace = parameter.HasSpace });
        foreach (var token in tokens.Skip(1))
        {
            Add(token);
        }
    }

    /// <summary>In assembly, pasting need not give one token: <c>v0 ## .4s</c> only takes the space away.</summary>
    private void Add(CToken token)
    {
        if (!pastesNext || result.Count == 0)
        {
            expander.Count(token.Text.Length);
            bool followsSpace = result is [.., { Text: "", HasSpace: true }];
            result.Add(token with { HasSpace = token.HasSpace || followsSpace });
            pastesNext = false;
            return;
        }

        var left = result[^1];
        expander.Count(left.Text.Length + token.Text.Length);
        var pasted = CToken.Split(left.Text + token.Text, left.Place).DefaultIfEmpty(left);
        result.RemoveAt(result.Count - 1);
        result.AddRange(
            pasted.Select((part, index) => part with { Column = left.Column, HasSpace = index == 0 && left.HasSpace })
        );
        pastesNext = false;
    }
}
