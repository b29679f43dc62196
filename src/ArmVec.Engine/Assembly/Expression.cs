namespace ArmVec.Assembly;

/// <summary>Constant expressions on 64-bit integers.</summary>
/// <param name="symbols">The names that have values.</param>
/// <param name="preprocessor">Use C's precedence, as <c>#if</c> does, and not that of the GNU and LLVM assemblers.</param>
/// <param name="unused">The left side of an <c>&amp;&amp;</c> or <c>||</c> has decided already, so nothing is computed.</param>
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

    private static Int128 ReadNumber(ReadOnlySpan<char> word, int offset)
    {
        if (word is [>= '0' and <= '9'] or [>= '1' and <= '9', >= '0' and <= '9'])
        {
            return word.Length == 1 ? word[0] - '0' : ((word[0] - '0') * 10) + word[1] - '0';
        }

        var digits = word.TrimEnd("uUlL");
        (int radix, int skip) = digits switch
        {
            ['0', 'x' or 'X', _, ..] => (16, 2),
            ['0', 'b' or 'B', _, ..] => (2, 2),
            ['0', ..] => (8, 0),
            _ => (10, 0),
        };
        Int128 value = 0;
        foreach (char c in digits[skip..])
        {
            int digit =
                char.IsAsciiDigit(c) ? c - '0'
                : char.IsAsciiLetter(c) ? (c | 0x20) - 'a' + 10
                : radix;
            if (digit >= radix)
            {
                throw new SyntaxFault(
                    offset,
                    $"{Prose.Quote(word)} is not a whole number{(radix == 8 && digit < 10 ? "; a leading 0 makes a number octal" : "")}"
                );
            }

            value = Fitted((value * radix) + digit, offset);
        }

        return value;
    }

    private static Int128 Fitted(Int128 value, int offset) =>
        value >= long.MinValue && value <= ulong.MaxValue
            ? value
            : throw new SyntaxFault(offset, "the value does not fit in 64 bits");

    private Int128 ReadBinary(ref Scanner scanner, int lowest, int depth)
    {
        var left = ReadUnary(ref scanner, depth);
        while (scanner.Peek() is not ('\0' or ',' or ']' or ')'))
        {
            int found = 0;
            while (found < Operators.Length && !scanner.Rest.StartsWith(Operators[found].Text))
            {
                found++;
            }

            int precedence =
                found == Operators.Length ? 0
                : preprocessor ? Operators[found].C
                : Operators[found].Assembler;
            if (precedence < lowest)
            {
                break;
            }

            int offset = scanner.Position;
            scanner.Position += Operators[found].Text.Length;
            bool decided = Operators[found].Text == (left == 0 ? "&&" : "||");
            var right = new Expression(symbols, preprocessor, unused || decided).ReadBinary(
                ref scanner,
                precedence + 1,
                depth
            );
            left = unused ? 0 : Fitted(Apply(Operators[found].Text, left, right, offset), offset);
        }

        return left;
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
                '-' => Fitted(-operand, offset),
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
        return word.IsEmpty ? throw scanner.Unexpected("a number")
            : char.IsAsciiDigit(first) ? ReadNumber(word, offset)
            : preprocessor ? 0
            : symbols.ValueOf(word.ToString(), offset, depth);
    }
}
