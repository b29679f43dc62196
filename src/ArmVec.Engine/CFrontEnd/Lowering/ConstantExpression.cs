using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Evaluates an expression that stands outside a block: an operand of an asm statement, or a test of #if.
/// </summary>
internal static class ConstantExpression
{
    /// <exception cref="SyntaxFault">It is wrong, or is no constant.</exception>
    public static ConstantValue ValueOf(string text) => Evaluate(CWord.Split(text, default), tree => tree);

    /// <summary>In a test of #if, every integer has 64 bits, and a name counts as 0.</summary>
    /// <exception cref="SyntaxFault">It is wrong.</exception>
    public static bool Holds(string test)
    {
        var words = CWord.Split(test, default);
        bool IsCalled(int index) => words.ElementAtOrDefault(index + 1)?.Text == "(";
        return Evaluate([.. words.Select((word, index) => IsCalled(index) ? word : AsNumber(word))], Widened).Value
            != 0;
    }

    private static ConstantValue Evaluate(List<CWord> words, Func<CNode, CNode> adapt)
    {
        if (words.Count == 0)
        {
            throw new SyntaxFault(0, "the text ends where a number should follow");
        }

        if (words.Find(HasNoValue) is { } name)
        {
            throw new SyntaxFault(
                0,
                $"{Prose.Quote(name.Text)} has no value. Define it with #define or {SymbolTable.Definition(name.Text)}"
            );
        }

        try
        {
            var rest = new CWords(words);
            var tree = new CExpressionParser(rest).Read();
            if (!rest.AtEnd)
            {
                throw rest.Unexpected("an operator");
            }

            return new ExpressionLowering(new() { At = tree.At }, new()).TypedConstantOf(adapt(tree));
        }
        catch (CFault fault)
        {
            throw new SyntaxFault(0, fault.Message, fault.Id);
        }
    }

    private static bool HasNoValue(CWord word) =>
        word is { IsName: true, Text: not ("sizeof" or "static_cast") }
        && !CWords.StartsType(word.Text)
        && NamedConstants.Find(word.Text) is null
        && NamedConstants.LiteralMacro(word.Text) is null;

    /// <summary>A char has no sign on Arm, and the preprocessors of both compilers carry that over.</summary>
    private static CWord AsNumber(CWord word) =>
        word.Text switch
        {
            ['\'', _, _, ..] => word with { Text = Invariant($"{Quotes.CodeOf(word.Text)}UL") },
            [>= '0' and <= '9', ..] when !word.Text.EndsWith('l') && !word.Text.EndsWith('L') => word with
            {
                Text = $"{word.Text}L",
            },
            _ when word.IsName => word with { Text = "0L" },
            _ => word,
        };

    /// <summary>Makes the result of each test a long too.</summary>
    private static CNode Widened(CNode node)
    {
        CNode widened = node switch
        {
            UnaryNode unary => unary with { Operand = Widened(unary.Operand) },
            BinaryNode binary => binary with { Left = Widened(binary.Left), Right = Widened(binary.Right) },
            ChoiceNode choice => new ChoiceNode(
                choice.At,
                Widened(choice.Condition),
                Widened(choice.IfTrue),
                Widened(choice.IfFalse)
            ),
            _ => node,
        };
        bool isTest = node is UnaryNode { At.Text: "!" } or BinaryNode { GivesTruth: true };
        return isTest ? new CastNode(node.At, CType.Long, widened) : widened;
    }
}
