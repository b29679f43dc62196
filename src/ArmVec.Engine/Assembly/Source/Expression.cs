namespace ArmVec.Assembly;

/// <summary>Constant expressions on 64-bit integers.</summary>
/// <param name="symbols">The names that have values.</param>
/// <param name="preprocessor">
/// Use C's precedence, as <c>#if</c> does, and not that of the GNU and LLVM assemblers.
/// </param>
/// <param name="unused">
/// The left side of an <c>&amp;&amp;</c> or <c>||</c> has decided already, so nothing is computed.
/// </param>
internal readonly struct Expression(SymbolTable symbols, bool preprocessor = false, bool unused = false)
{
    // Longer operators come first, so that << is not read as <.
    private static readonly (string Text, int Assembler, int C)[] Operators =
    [
        ("<<", 6, 8),
        (">>", 6, 8),
        ("==", 3, 6),
        ("!=", 3, 6),
        ("<=", 3, 7),
        (">=", 3, 7),
        ("&&", 2, 2),
        ("||", 1, 1),
        ("*", 6, 10),
        ("/", 6, 10),
        ("%", 6, 10),
        ("|", 5, 3),
        ("^", 5, 4),
        ("&", 5, 5),
        ("+", 4, 9),
        ("-", 4, 9),
        ("<", 3, 7),
        (">", 3, 7),
    ];

    public long Read(ref Scanner scanner, int depth = 0) => (long)ReadBinary(ref scanner, 1, depth);

    private Int128 ReadBinary(ref Scanner scanner, int lowest, int depth)
    {
        var left = ReadUnary(ref scanner, depth);
        while (scanner.Peek() is not ('\0' or ',' or ']' or ')'))
        {
            var (name, precedence) = OperatorAt(scanner.Rest);
            if (precedence < lowest)
            {
                break;
            }

            int offset = scanner.Position;
            scanner.Position += name.Length;
            bool isDecided = name == (left == 0 ? "&&" : "||");
            var rightSide = new Expression(symbols, preprocessor, unused || isDecided);
            var right = rightSide.ReadBinary(ref scanner, precedence + 1, depth);
            left = unused ? 0 : NumberLiteral.Fitted(Apply(name, left, right, offset), offset);
        }

        return left;
    }

    /// <summary>The precedence is 0 where the text starts with no operator.</summary>
    private (string Name, int Precedence) OperatorAt(ReadOnlySpan<char> text)
    {
        foreach (var (name, inAssembler, inC) in Operators)
        {
            if (text.StartsWith(name))
            {
                return (name, preprocessor ? inC : inAssembler);
            }
        }

        return ("", 0);
    }

    private Int128 Apply(string name, Int128 left, Int128 right, int offset)
    {
        // The assemblers' comparisons give -1 for true.
        Int128 truth = preprocessor ? 1 : -1;
        return name switch
        {
            "/" or "%" when right == 0 => throw new SyntaxFault(offset, "this divides by zero"),
            "<<" or ">>" when right < 0 || right > 63 => throw new SyntaxFault(
                offset,
                Invariant($"an expression can shift by 0 to 63, not by {right}")
            ),
            "+" => left + right,
            "-" => left - right,
            "*" => Int128.CreateSaturating((BigInteger)left * (BigInteger)right),
            "/" => left / right,
            "%" => left % right,
            "<<" => left << (int)right,
            ">>" => (ulong)left >> (int)right,
            "&" => left & right,
            "|" => left | right,
            "^" => left ^ right,
            "==" => (long)left == (long)right ? truth : 0,
            "!=" => (long)left != (long)right ? truth : 0,
            "<" => left < right ? truth : 0,
            ">" => left > right ? truth : 0,
            "<=" => left <= right ? truth : 0,
            ">=" => left >= right ? truth : 0,
            "&&" => left != 0 && right != 0 ? 1 : 0,
            _ => left != 0 || right != 0 ? 1 : 0,
        };
    }

    private Int128 ReadUnary(ref Scanner scanner, int depth)
    {
        char first = scanner.Peek();
        int offset = scanner.Position;
        if (depth > Limits.Nesting)
        {
            throw new SyntaxFault(
                offset,
                $"the expression is nested more than {Limits.Nesting} deep, which is the limit",
                ErrorId.LimitExceeded
            );
        }

        if (first is '-' or '+' or '~' or '!')
        {
            scanner.Position++;
            var operand = ReadUnary(ref scanner, depth + 1);
            return first switch
            {
                '-' => NumberLiteral.Fitted(-operand, offset),
                '+' => operand,
                '~' => ~(long)operand,
                _ => operand == 0 ? 1 : 0,
            };
        }

        if (scanner.Take('('))
        {
            var inner = ReadBinary(ref scanner, 1, depth + 1);
            scanner.Expect(')');
            return inner;
        }

        var word = scanner.Word();
        if (word.IsEmpty)
        {
            throw scanner.Unexpected("a number");
        }

        if (char.IsAsciiDigit(first))
        {
            return NumberLiteral.Read(word, offset);
        }

        // In C, a name that is left after expansion counts as 0.
        return preprocessor ? 0 : symbols.ValueOf(word.ToString(), offset, depth);
    }
}
