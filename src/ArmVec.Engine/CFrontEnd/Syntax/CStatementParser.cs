namespace ArmVec.CFrontEnd;

/// <summary>Reads the statements of a block. One that is complete may end with its line, without a semicolon.</summary>
internal sealed class CStatementParser(CWords words)
{
    private static readonly string[] Loops = ["for", "while", "do"];
    private static readonly string[] Branches = ["if", "else", "switch", "goto", "break", "continue"];
    private static readonly string[] Definitions =
    [
        "inline",
        "template",
        "typedef",
        "struct",
        "extern",
        "namespace",
        "using",
    ];

    private readonly CExpressionParser expressions = new(words);

    public List<CStatement> ReadAll()
    {
        var statements = new List<CStatement>();
        while (!words.AtEnd)
        {
            if (!words.Take(";"))
            {
                statements.AddRange(ReadStatement());
                ExpectEnd();
            }
        }

        return statements;
    }

    private static string? Beyond(string word)
    {
        if (Loops.Contains(word))
        {
            return "this is a loop";
        }

        if (Branches.Contains(word))
        {
            return "this is a branch";
        }

        return word is "{" or "}" || Definitions.Contains(word) ? "this is a scope or a definition" : null;
    }

    private void ExpectEnd()
    {
        if (!words.Take(";") && !words.AtEnd && !words.Next.StartsLine)
        {
            throw words.Unexpected("';'");
        }
    }

    private List<CStatement> ReadStatement()
    {
        var first = words.Next;
        bool isStatic = first.Text == "static" && Definitions.Contains(words.Ahead(1).Text);
        if (Beyond(isStatic ? words.Ahead(1).Text : first.Text) is { } what)
        {
            throw first.NeedsCompiler(what);
        }

        if (words.Take("return"))
        {
            return [ReadReturn(first)];
        }

        // Two names in a row can only be a declaration, even if the first is no type that is known.
        bool isCast = words.Ahead(1).Text is "(" or "{";
        bool declares =
            (words.HasTypeAt(0) && !isCast) || (first.IsName && words.Ahead(1) is { IsName: true, StartsLine: false });
        return declares ? ReadDeclarations() : [ReadAssignment()];
    }

    private Evaluation ReadReturn(CWord keyword)
    {
        var value = expressions.Read();
        words.Take(";");
        if (!words.AtEnd)
        {
            throw keyword.NeedsCompiler("more code follows this return");
        }

        return new(value);
    }

    private List<CStatement> ReadDeclarations()
    {
        var shared = words.ReadBaseType();
        var declarations = new List<CStatement>();
        do
        {
            var type = words.ReadPointer(shared);
            var name = words.ExpectName();
            if (words.Next.Text == "(")
            {
                throw name.NeedsCompiler("this is a function");
            }

            bool isArray = SkipLength();
            bool hasValue = words.Take("=") || words.Next.Text == "{";
            declarations.Add(new Declaration(name, type, isArray, hasValue ? expressions.Read() : null));
        } while (words.Take(","));
        return declarations;
    }

    /// <summary>An array's members are variables of their own, so its length decides nothing.</summary>
    private bool SkipLength()
    {
        if (!words.Take("["))
        {
            return false;
        }

        if (!words.Take("]"))
        {
            expressions.Read();
            words.Expect("]");
        }

        return true;
    }

    private CStatement ReadAssignment()
    {
        var target = expressions.Read();
        var sign = words.Next;
        if (words.Take("="))
        {
            return new Assignment(target, expressions.Read());
        }

        if (words.Take("++") || words.Take("--"))
        {
            return new Assignment(
                target,
                new BinaryNode(sign, sign.Text[..1], target, new NumberNode(sign, CType.Int, 1))
            );
        }

        if (sign.Text is not [_, .., '='])
        {
            return new Evaluation(target);
        }

        words.Take();
        return new Assignment(target, new BinaryNode(sign, sign.Text[..^1], target, expressions.Read()));
    }
}
