namespace ArmVec.Assembly;

/// <summary>
/// The assembler's own macros, repeats, conditions and includes. It splits lines into statements, and hands on those
/// that are left when all of that is done.
/// </summary>
internal sealed class MacroProcessor(
    SymbolTable symbols,
    StatementReader reader,
    Includes includes,
    SourceOutput output
)
{
    private const int UsualLineLength = 160;

    private readonly Dictionary<string, Macro> macros = new(StringComparer.OrdinalIgnoreCase);
    private readonly AssemblerConditions conditions = new(symbols);
    private OpenBlock? block;
    private long calls;
    private int depth;
    private bool isExiting;
    private bool isAlternate;

    private SymbolTable? Alternate => isAlternate ? symbols : null;

    private bool IsInterrupted => isExiting || output.HasEnded;

    public void ReadLine(ReadOnlySpan<char> text, TextOrigin origin)
    {
        int start = 0;
        while (start < text.Length && !IsInterrupted)
        {
            var scanner = new Scanner(text, start);
            if (scanner.Peek() is '#')
            {
                return;
            }

            int length = Quotes.IndexOutside(scanner.Rest, Scanner.Separator);
            if (length > 0)
            {
                Read(scanner.Rest[..length], origin.Skip(scanner.Position));
            }

            start = scanner.Position + length + 1;
        }
    }

    public (SourcePlace? Place, string What)[] TakeUnclosed()
    {
        (SourcePlace?, string)[] unclosed =
        [
            (block?.Origin.Place, "macro block"),
            (conditions.Open.Innermost, "condition"),
        ];
        block = null;
        conditions.Open.CloseTo(0);
        return unclosed;
    }

    /// <summary>The length of the label that a statement starts with, and of the spaces after it; or 0.</summary>
    private static int LabelLength(ReadOnlySpan<char> statement, out ReadOnlySpan<char> name)
    {
        int colon = statement.IndexOf(':');
        name = [];
        if (colon < 0)
        {
            return 0;
        }

        if (ToolSyntax.IsDemangledLabel(statement.TrimEnd()))
        {
            name = statement.TrimEnd()[..^1];
            return statement.Length;
        }

        name = statement[..colon].TrimEnd();
        if (name is ['"', _, .., '"'] && Quotes.Inside(name.ToString()) is not null)
        {
            name = ToolSyntax.AsWord(name[1..^1].ToString());
            return statement.Length - statement[(colon + 1)..].TrimStart().Length;
        }

        foreach (char character in name)
        {
            if (!Scanner.IsWordCharacter(character) && character is not ('%' or '=' or '@'))
            {
                return 0;
            }
        }

        // In 'b :lo12:x' the colon belongs to the operand.
        bool isModifier =
            colon > name.Length && statement[colon..] is [_, not (' ' or '\t'), ..] && statement.Count(':') > 1;
        return name.IsEmpty || isModifier ? 0 : statement.Length - statement[(colon + 1)..].TrimStart().Length;
    }

    private void Read(ReadOnlySpan<char> statement, TextOrigin origin)
    {
        try
        {
            while (LabelLength(statement, out var label) is > 0 and int length)
            {
                ReadLabel(label.ToString(), origin);
                statement = statement[length..];
                origin = origin.Skip(length);
            }

            // Only the name of a symbol that is being set can stand in quotes here.
            if (statement is ['"' or '@', ..] && statement.Contains('='))
            {
                statement = ToolSyntax.WithoutQuotes(statement).TrimStart();
            }

            if (statement is not ([] or ['#', ..]))
            {
                ReadUnlabelled(statement, origin);
            }
        }
        catch (SyntaxFault fault)
        {
            output.Refuse(fault, statement, origin);
        }
    }

    private void ReadLabel(string name, TextOrigin origin)
    {
        if (block is not null)
        {
            Gather($"{name}:", origin);
        }
        else if (conditions.Open.IsActive)
        {
            reader.DefineLabel(name, origin.Place);
        }
    }

    private void ReadUnlabelled(ReadOnlySpan<char> statement, TextOrigin origin)
    {
        var scanner = new Scanner(statement);
        var first = scanner.Word();
        bool definesName = scanner.Peek() is '=' or '.' && StatementReader.DefinesName(scanner.Rest);
        string keyword = first is ['.', ..] && !definesName ? first[1..].ToString().ToLowerInvariant() : "";
        if (block is not null)
        {
            ReadInBlock(block, keyword, statement, origin);
        }
        else if (keyword.Length > 0 && AssemblerConditions.IsKeyword(keyword))
        {
            conditions.Obey(keyword, scanner.Rest.TrimEnd(), origin.Place);
        }
        else if (!conditions.Open.IsActive)
        {
            return;
        }
        else if (definesName)
        {
            reader.ReadDefinition(first.ToString(), scanner.Rest.TrimEnd(), origin.Place);
        }
        else if (macros.Count > 0 && macros.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(first, out var macro))
        {
            Call(macro, scanner.Rest, origin.Place);
        }
        else if (keyword.Length == 0)
        {
            reader.ReadInstruction(statement, first.Length, origin);
        }
        else if (!TryObey(keyword, scanner.Rest.TrimEnd(), origin))
        {
            reader.ReadDirective(keyword, statement, scanner.Position, origin);
        }
    }

    private bool TryObey(string keyword, ReadOnlySpan<char> rest, TextOrigin origin)
    {
        switch (keyword)
        {
            case "macro":
            case not null when OpenBlock.IsRepeat(keyword):
                block = new(keyword, rest.ToString(), origin);
                return true;
            case "purgem":
                macros.Remove(rest.ToString());
                return true;
            case "exitm" when depth > 0:
                isExiting = true;
                return true;
            case "exitm" or "endm" or "endmacro" or "endr":
                throw new SyntaxFault(0, $"this .{keyword} is in no macro or repeat");
            case "altmacro" or "noaltmacro":
                isAlternate = keyword == "altmacro";
                return true;
            case "include" when Quotes.Inside(rest.ToString()) is { } name:
                includes.ReadAssembly(name, origin.Place);
                return true;
            case "include":
                throw new SyntaxFault(0, ".include takes a file's name in double quotes");
            case "end":
                output.HasEnded = true;
                return true;
            default:
                return false;
        }
    }

    private void Gather(string statement, TextOrigin origin) =>
        block!.Lines.Add(new(statement, origin.Place, origin.Line.Frame));

    private void ReadInBlock(OpenBlock open, string keyword, ReadOnlySpan<char> statement, TextOrigin origin)
    {
        if (!open.EndsAt(keyword))
        {
            Gather(statement.TrimEnd().ToString(), origin);
            return;
        }

        block = null;
        try
        {
            if (open.IsMacro)
            {
                Define(new(open.Header, open.Lines));
            }
            else
            {
                Repeat(open);
            }
        }
        catch (SyntaxFault fault)
        {
            output.Refuse(fault.At(0), $".{open.Keyword} {open.Header}", open.Origin);
        }
    }

    private void Define(Macro macro)
    {
        if (!macros.TryAdd(macro.Name, macro))
        {
            throw new SyntaxFault(
                0,
                $"the macro {macro.Name} is defined already. Put .purgem {macro.Name} before this"
            );
        }
    }

    private void Call(Macro macro, ReadOnlySpan<char> arguments, SourcePlace place)
    {
        var values = new MacroValues(macro.Bind(new(arguments, Alternate)), calls, macro.Calls);
        calls++;
        macro.Calls++;
        var body = macro.Body(isAlternate);
        var frame = new SourceFrame(body.Lines.FirstOrDefault().Frame?.File, macro.Name, place);
        Expand(body, values, frame);
    }

    private void Repeat(OpenBlock repeat)
    {
        bool hasParameter = repeat.Keyword is "irp" or "irpc";
        var (parameter, values) = hasParameter ? repeat.Iterations(Alternate) : ("", []);
        long count = hasParameter ? values.Count : new Expression(symbols).Evaluate(repeat.Header);
        if (count < 0)
        {
            throw new SyntaxFault(0, Invariant($"nothing can be repeated {count} times"));
        }

        output.EnsureRoom((Int128)count * repeat.Lines.Count);

        // A plain repeat leaves \() and \@ to the blocks within it.
        var body = new MacroBody(repeat.Lines, hasParameter ? [parameter] : null, isAlternate);
        bool goesOn = repeat.Lines.Count > 0;
        for (int turn = 0; turn < count && goesOn; turn++)
        {
            goesOn = Expand(body, new(hasParameter ? [values[turn]] : [], calls, turn), frame: null);
        }
    }

    /// <summary>Returns false if <c>.exitm</c> or the source's end cut it short.</summary>
    private bool Expand(MacroBody body, in MacroValues values, SourceFrame? frame)
    {
        if (depth == Limits.CallDepth)
        {
            throw SyntaxFault.Runaway(
                $"macros are nested more than {Limits.CallDepth} deep, which is the limit. "
                    + "Check what ends the recursion"
            );
        }

        Span<char> room = stackalloc char[UsualLineLength];
        int conditionsOutside = conditions.Open.Depth;
        depth++;
        try
        {
            for (int index = 0; index < body.Lines.Count && !IsInterrupted; index++)
            {
                var text = body.Expand(index, values, room);
                var (_, place, gatheredIn) = body.Lines[index];
                output.CountExpansion(1, text.Length);
                ReadLine(text, new(frame is null ? place : place.Moved(gatheredIn, frame), TextOrigin.NoColumn));
            }

            if (isExiting)
            {
                conditions.Open.CloseTo(conditionsOutside);
            }

            return !IsInterrupted;
        }
        finally
        {
            depth--;
            isExiting = false;
        }
    }
}
