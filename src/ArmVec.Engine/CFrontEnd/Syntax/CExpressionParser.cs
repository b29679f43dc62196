using ArmVec.Assembly;
using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>Reads an expression of C, with the casts and braces of C++.</summary>
internal sealed class CExpressionParser(CWords words)
{
    private static readonly string[][] Levels =
    [
        ["||"],
        ["&&"],
        ["|"],
        ["^"],
        ["&"],
        ["==", "!="],
        ["<", ">", "<=", ">="],
        ["<<", ">>"],
        ["+", "-"],
        ["*", "/", "%"],
    ];

    // Every level of a tree costs stack here and when it is lowered, whether it comes from nesting or from a chain.
    private const int MostLevels = 4 * Limits.Nesting;

    private int depth;

    public CNode Read()
    {
        int outer = Deepen();
        var value = ReadBinary(0);
        var mark = words.Next;
        if (words.Take("?"))
        {
            var ifTrue = Read();
            words.Expect(":");
            value = new ChoiceNode(mark, value, ifTrue, Read());
        }

        depth = outer;
        return value;
    }

    public BracesNode ReadBraces()
    {
        var open = words.Take();
        return new(open, ReadList("}"));
    }

    /// <summary>A literal is an int if it fits. In hex it may be unsigned before it is long.</summary>
    private static NumberNode ReadNumber(CWord word)
    {
        bool isHex = word.Text is ['0', 'x' or 'X', ..];
        bool isWholeSingle = !isHex && word.Text[^1] is 'f' or 'F';
        if (isWholeSingle || word.Text.AsSpan().ContainsAny(isHex ? ".pP" : ".eE"))
        {
            return ReadFraction(word);
        }

        try
        {
            ulong value = (ulong)NumberLiteral.Read(word.Text, 0);
            bool isUnsigned = word.Text.AsSpan().ContainsAny('u', 'U');
            bool mayBeUnsigned = isUnsigned || word.Text[0] == '0';
            bool isLong =
                word.Text.AsSpan().ContainsAny('l', 'L') || value > (mayBeUnsigned ? uint.MaxValue : int.MaxValue);
            bool fitsSigned = value <= (ulong)(isLong ? long.MaxValue : int.MaxValue);
            return new(word, CType.Integer(isLong ? 8 : 4, signed: fitsSigned && !isUnsigned), value);
        }
        catch (SyntaxFault fault)
        {
            throw word.Fault(fault.Message);
        }
    }

    private static NumberNode ReadFraction(CWord word)
    {
        bool isSingle = word.Text[^1] is 'f' or 'F';
        var type = CType.Float(isSingle ? 4 : 8);
        if (FloatValue.TryRead(isSingle ? word.Text[..^1] : word.Text, type.Format!) is not { } bits)
        {
            throw word.Fault($"{Prose.Quote(word.Text)} is no number. Write a float as 1.5f, and a double as 1.5");
        }

        return new(word, type, bits);
    }

    private static string? DottedName(CNode node) =>
        node switch
        {
            NameNode => node.At.Text,
            MemberNode member when DottedName(member.Target) is { } start => $"{start}.{member.Name}",
            _ => null,
        };

    private int Deepen()
    {
        if (depth == MostLevels)
        {
            throw words.Next.Fault(
                $"the expression is deeper than the limit of {MostLevels} levels. Split it with variables",
                ErrorId.LimitExceeded
            );
        }

        depth++;
        return depth - 1;
    }

    private CNode ReadBinary(int lowest)
    {
        int outer = depth;
        var left = ReadUnary();
        while (LevelOfNext() >= lowest)
        {
            Deepen();
            int level = LevelOfNext();
            var sign = words.Take();
            left = sign.Text is "||" or "&&"
                ? ReadLogic(sign, left, level)
                : new BinaryNode(sign, sign.Text, left, ReadBinary(level + 1));
        }

        depth = outer;
        return left;
    }

    /// <summary>
    /// Tests in #if may chain hundreds of these. Their grouping changes nothing, so the tree is kept flat.
    /// </summary>
    private CNode ReadLogic(CWord sign, CNode first, int level)
    {
        List<CNode> operands = [first, ReadBinary(level + 1)];
        while (words.Take(sign.Text))
        {
            operands.Add(ReadBinary(level + 1));
        }

        CNode Grouped(int start, int count) =>
            count == 1
                ? operands[start]
                : new BinaryNode(
                    sign,
                    sign.Text,
                    Grouped(start, count / 2),
                    Grouped(start + (count / 2), count - (count / 2))
                );
        return Grouped(0, operands.Count);
    }

    private int LevelOfNext() => Array.FindIndex(Levels, operators => operators.Contains(words.Next.Text));

    private CNode ReadUnary()
    {
        var first = words.Next;
        bool isOperator = first.Text is "-" or "+" or "~" or "!" or "&" or "*";
        if (
            !isOperator
            && !(first.Text == "(" && words.HasTypeAt(1) && words.Ahead(2).Text != "(" && !words.HasGenericMemberAt(1))
        )
        {
            return ReadPostfix(ReadPrimary());
        }

        Deepen();
        words.Take();
        if (isOperator)
        {
            return new UnaryNode(first, ReadUnary());
        }

        var type = words.ReadType();
        words.Expect(")");
        return new CastNode(first, type, ReadUnary());
    }

    private CNode ReadPostfix(CNode value)
    {
        while (words.Next is { Text: "." or "->" or "[" or "(" } mark)
        {
            Deepen();
            words.Take();
            value = mark.Text switch
            {
                "(" => ReadCall(value),
                "[" => new IndexNode(mark, value, ReadClosedBy("]")),
                _ => new MemberNode(mark, value, words.ExpectName().Text),
            };
        }

        return value;
    }

    private CNode ReadCall(CNode callee)
    {
        if (callee is MemberNode { Name: ['A', 's', ..] } view && words.Take(")"))
        {
            return new ViewNode(view.At, view.Target, view.Name);
        }

        if (DottedName(callee) is not { } name)
        {
            throw callee.At.NeedsCompiler("this calls something that is no intrinsic");
        }

        var start = callee;
        while (start is MemberNode member)
        {
            start = member.Target;
        }

        return new CallNode(start.At, name, ReadList(")"));
    }

    private CNode ReadPrimary()
    {
        var word = words.Next;
        if (word.Text == "{")
        {
            return ReadBraces();
        }

        if (words.Take("("))
        {
            return ReadClosedBy(")");
        }

        if (word.Text is [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..])
        {
            return ReadNumber(words.Take());
        }

        if (word.Text is ['\'', _, _, ..])
        {
            // A plain char has no sign on Arm.
            return new NumberNode(words.Take(), CType.Int, Quotes.CodeOf(word.Text));
        }

        if (
            CTypeNames.Generic(word.Text, CType.Int) is not null
            && (words.Ahead(1).Text == "." || words.HasGenericMemberAt(0))
        )
        {
            return ReadDotNetVector();
        }

        if (word.Text is "static_cast" or "reinterpret_cast" or "sizeof" || words.HasTypeAt(0))
        {
            return ReadTyped();
        }

        if (!word.IsName)
        {
            throw words.Unexpected("a value");
        }

        return new NameNode(words.Take());
    }

    private CreateNode ReadDotNetVector()
    {
        var container = words.Next;
        var lane = words.HasGenericMemberAt(0) ? words.ReadType().Element : null;
        words.Take(container.Text);
        words.Expect(".");
        var member = words.ExpectName();
        int? constant = member.Text switch
        {
            "Zero" => 0,
            "One" => 1,
            "AllBitsSet" => -1,
            _ => null,
        };
        if (lane is not null && constant is not null)
        {
            bool isPattern = lane.HasFloats && constant == -1;
            return new(
                container,
                lane,
                [
                    isPattern
                        ? new NumberNode(member, lane, LaneBits.Mask(lane.Bits))
                        : new(member, CType.Int, constant.Value),
                ]
            );
        }

        if (member.Text != "Create")
        {
            throw member.Fault(
                $"of {container.Text}, ArmVec runs only Create, Zero, One, AllBitsSet and the As methods",
                ErrorId.UnsupportedInstruction
            );
        }

        if (words.Take("<"))
        {
            lane = words.ReadType();
            words.Expect(">");
        }

        words.Expect("(");
        return new(container, lane, ReadList(")"));
    }

    private CNode ReadTyped()
    {
        var word = words.Next;
        if (words.Take("sizeof"))
        {
            return ReadSize(word);
        }

        bool isNamedCast = words.Take("static_cast") || words.Take("reinterpret_cast");
        bool hasAngles = isNamedCast && words.Take("<");
        var type = words.ReadType();
        if (hasAngles)
        {
            words.Expect(">");
        }

        if (words.Next.Text == "{")
        {
            return new CastNode(word, type, ReadBraces());
        }

        words.Expect("(");
        return new CastNode(word, type, ReadClosedBy(")"));
    }

    private NumberNode ReadSize(CWord word)
    {
        words.Expect("(");
        var type = words.HasTypeAt(0) ? words.ReadType() : CType.Void;
        if (type.Kind is not (CKind.Scalar or CKind.Vector))
        {
            throw word.Fault("sizeof takes the name of a scalar or AdvSIMD type here");
        }

        words.Expect(")");
        return new(word, CType.Integer(8, signed: false), type.Bytes * type.Count);
    }

    private CNode ReadClosedBy(string closing)
    {
        var value = Read();
        words.Expect(closing);
        return value;
    }

    private CNode[] ReadList(string closing)
    {
        var items = new List<CNode>();
        while (!words.Take(closing))
        {
            items.Add(Read());
            if (!words.Take(",") && words.Next.Text != closing)
            {
                throw words.Unexpected($"',' or '{closing}'");
            }
        }

        return [.. items];
    }
}
