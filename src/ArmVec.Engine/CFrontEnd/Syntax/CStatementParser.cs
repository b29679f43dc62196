namespace ArmVec.CFrontEnd;

/// <summary>Reads the statements of a block. One that is complete may end with its line, without a semicolon.</summary>
internal sealed class CStatementParser(CWords words)
{
    private static readonly string[] Loops = ["for", "while"];
    private static readonly string[] Branches = ["if", "else", "switch", "goto", "break", "continue"];
    private static readonly string[] Definitions = ["template", "typedef", "struct", "extern", "namespace", "using"];

    private readonly CExpressionParser expressions = new(words);
    private CType? returned;
    private int depth;
    private bool isFirst = true;

    public List<CStatement> ReadAll() => ReadUntil("");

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

        return Definitions.Contains(word) ? "this is a definition" : null;
    }

    /// <param name="closing">A brace, or nothing for the end of the code.</param>
    private List<CStatement> ReadUntil(string closing)
    {
        var statements = new List<CStatement>();
        while (words.Next.Text != closing && !words.AtEnd)
        {
            if (!words.Take(";"))
            {
                statements.AddRange(ReadStatement());
                isFirst = false;
            }
        }

        words.Expect(closing);
        return statements;
    }

    private void ExpectEnd()
    {
        if (!words.Take(";") && words.Next is { Text: not ("" or "}"), StartsLine: false })
        {
            throw words.Unexpected("';'");
        }
    }

    private List<CStatement> ReadStatement()
    {
        var first = words.Next;
        if (Beyond(first.Text == "static" ? words.Ahead(1).Text : first.Text) is { } what)
        {
            throw first.NeedsCompiler(what);
        }

        if (first.Text is "{" or "do")
        {
            return [ReadScope()];
        }

        if (words.Take("return"))
        {
            return ReadReturn(first);
        }

        // Two names in a row can only be a declaration, even if the first is no type that is known.
        bool isCast = words.Ahead(1).Text is "(" or "{" || words.HasGenericMemberAt(0);
        bool declares =
            (words.HasTypeAt(0) && !isCast) || (first.IsName && words.Ahead(1) is { IsName: true, StartsLine: false });
        List<CStatement> statements = declares ? ReadDeclarations() : [ReadAssignment()];
        ExpectEnd();
        return statements;
    }

    /// <summary>Macros wrap their statements in a loop that runs once.</summary>
    private Scope ReadScope()
    {
        var first = words.Next;
        bool isLoop = words.Take("do");
        if (depth == Limits.Nesting)
        {
            throw first.Fault(
                $"braces are nested more than {Limits.Nesting} deep, which is the limit",
                ErrorId.LimitExceeded
            );
        }

        words.Expect("{");
        depth++;
        isFirst = false;
        var statements = ReadUntil("}");
        depth--;
        if (
            isLoop
            && !(words.Take("while") && words.Take("(") && (words.Take("0") || words.Take("false")) && words.Take(")"))
        )
        {
            throw first.NeedsCompiler("this is a loop");
        }

        return new(statements);
    }

    /// <summary>A function that is all of the code is a block, whose parameters are inputs.</summary>
    private List<CStatement> ReadFunction(CWord name, CType? type)
    {
        if (!isFirst)
        {
            throw name.NeedsCompiler("this is a function among other code");
        }

        isFirst = false;
        returned = type == CType.Void ? null : type;
        var statements = ReadParameters();
        while (words.Next.Text.StartsWith("__arm_", StringComparison.Ordinal) || words.Next.Text == "noexcept")
        {
            words.Take();
        }

        if (!words.Take("{"))
        {
            throw name.NeedsCompiler("this declares a function without its body");
        }

        statements.AddRange(ReadUntil("}"));
        words.Take(";");
        if (!words.AtEnd)
        {
            throw name.NeedsCompiler("this is a function among other code");
        }

        return statements;
    }

    private List<CStatement> ReadParameters()
    {
        var parameters = new List<CStatement>();
        words.Expect("(");
        if (words.Ahead(1).Text == ")")
        {
            words.Take("void");
        }

        while (!words.Take(")"))
        {
            var type = words.ReadType();
            var name = words.ExpectName();
            bool isArray = ReadLength(out var length);
            parameters.Add(new Declaration(name, type, isArray, null) { IsParameter = true, Length = length });
            if (!words.Take(",") && words.Next.Text != ")")
            {
                throw words.Unexpected("',' or ')'");
            }
        }

        return parameters;
    }

    private List<CStatement> ReadReturn(CWord keyword)
    {
        var value = words.Next.Text == ";" ? null : expressions.Read();
        words.Take(";");
        if (depth > 0 || words.Next.Text is not ("" or "}"))
        {
            throw keyword.NeedsCompiler("more code follows this return");
        }

        return value is null ? [] : [new Evaluation(value, returned)];
    }

    private List<CStatement> ReadDeclarations()
    {
        bool isStatic = words.Next.Text == "static" || words.Ahead(1).Text == "static";
        var shared = words.ReadBaseType();
        var declarations = new List<CStatement>();
        do
        {
            bool isReference = words.Next.Text == "&" || (words.Next.Text, words.Ahead(1).Text) == ("*", "&");
            var type = words.ReadPointer(shared);
            var name = words.ExpectName();
            if (words.Next.Text == "(")
            {
                return ReadFunction(name, type);
            }

            bool isArray = ReadLength(out var length);
            bool hasValue = words.Take("=") || words.Next.Text == "{";
            var value = hasValue ? expressions.Read() : null;
            if (isReference && value is not (null or CallNode))
            {
                throw name.NeedsCompiler("this is a reference, and so a second name for one value");
            }

            declarations.Add(new Declaration(name, type, isArray, value) { Length = length, IsStatic = isStatic });
        } while (words.Take(","));
        return declarations;
    }

    /// <summary>Returns whether it is an array.</summary>
    private bool ReadLength(out CNode? length)
    {
        length = null;
        if (!words.Take("["))
        {
            return false;
        }

        length = words.Next.Text == "]" ? null : expressions.Read();
        words.Expect("]");
        return true;
    }

    private CStatement ReadAssignment()
    {
        var prefix = words.Next.Text is "++" or "--" ? words.Take() : null;
        var target = expressions.Read();
        var sign = prefix ?? words.Next;
        if (prefix is null && words.Take("="))
        {
            return new Assignment(target, expressions.Read());
        }

        if (prefix is not null || (!sign.StartsLine && (words.Take("++") || words.Take("--"))))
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
