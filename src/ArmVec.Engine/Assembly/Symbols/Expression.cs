namespace ArmVec.Assembly;

/// <summary>
/// Constant expressions as the GNU and LLVM assemblers compute them: signed, in 64 bits, and wrapping.
/// </summary>
internal readonly struct Expression(ISymbols symbols)
{
    private static int ShiftCount(long count, int offset)
    {
        if (count is < 0 or > 63)
        {
            throw new SyntaxFault(offset, Invariant($"an expression can shift by 0 to 63, not by {count}"));
        }

        return (int)count;
    }

    private static void EnsureDepth(int depth, int offset)
    {
        if (depth > Limits.Nesting)
        {
            throw new SyntaxFault(
                offset,
                $"the expression is nested more than {Limits.Nesting} deep, which is the limit",
                ErrorId.LimitExceeded
            );
        }
    }

    private static long ReadCharacter(ref Scanner scanner)
    {
        int length = Quotes.TokenLength(scanner.Rest);
        if (length == 1)
        {
            throw scanner.Unexpected("one character between single quotes");
        }

        long code = Quotes.CodeOf(scanner.Rest[..length]);
        scanner.Position += length;
        return code;
    }

    /// <summary>The value of text that is nothing but an expression.</summary>
    public long Evaluate(ReadOnlySpan<char> text, int depth = 0)
    {
        var scanner = new Scanner(text);
        scanner.Take('#');
        long value = Read(ref scanner, depth);
        scanner.ExpectEnd();
        return value;
    }

    /// <summary>Labels may take part only as distances, which are the same wherever their section ends up.</summary>
    public long Read(ref Scanner scanner, int depth = 0)
    {
        int start = scanner.Position;
        var table = symbols as SymbolTable;
        long? labelUses = table?.LabelUses;
        long value = ReadBinary(ref scanner, 1, depth);
        if (depth > 0 || table is null || table.LabelUses == labelUses)
        {
            return value;
        }

        scanner.Position = start;
        table.MoveSections();
        if (ReadBinary(ref scanner, 1, depth) != value)
        {
            throw table.NeedsLinking(
                start,
                "this depends on an address, which only linking gives. Subtract two labels of one section"
            );
        }

        return value;
    }

    /// <summary>The precedence is 0 where the text starts with no operator.</summary>
    private static (string Name, int Precedence) OperatorAt(ReadOnlySpan<char> text) =>
        text switch
        {
            ['<', '<', ..] => ("<<", 6),
            ['>', '>', ..] => (">>", 6),
            ['=', '=', ..] => ("==", 3),
            ['!', '=', ..] or ['<', '>', ..] => ("!=", 3),
            ['<', '=', ..] => ("<=", 3),
            ['>', '=', ..] => (">=", 3),
            ['&', '&', ..] => ("&&", 2),
            ['|', '|', ..] => ("||", 1),
            ['*', ..] => ("*", 6),
            ['/', ..] => ("/", 6),
            ['%', ..] => ("%", 6),
            ['|', ..] => ("|", 5),
            ['^', ..] => ("^", 5),
            ['&', ..] => ("&", 5),
            ['!', _, ..] => ("!", 5),
            ['+', ..] => ("+", 4),
            ['-', ..] => ("-", 4),
            ['<', ..] => ("<", 3),
            ['>', ..] => (">", 3),
            _ => ("", 0),
        };

    /// <summary>A comparison that holds gives -1, and a shift to the right brings zeros in.</summary>
    private static long Apply(string name, long left, long right, int offset) =>
        name switch
        {
            "/" or "%" when right == 0 => throw new SyntaxFault(offset, "this divides by zero"),
            "+" => left + right,
            "-" => left - right,
            "*" => left * right,
            "/" => (long)((Int128)left / right),
            "%" => (long)((Int128)left % right),
            "<<" => left << ShiftCount(right, offset),
            ">>" => left >>> ShiftCount(right, offset),
            "&" => left & right,
            "|" => left | right,
            "^" => left ^ right,
            "!" => left | ~right,
            "==" => left == right ? -1 : 0,
            "!=" => left != right ? -1 : 0,
            "<" => left < right ? -1 : 0,
            ">" => left > right ? -1 : 0,
            "<=" => left <= right ? -1 : 0,
            ">=" => left >= right ? -1 : 0,
            "&&" => left != 0 && right != 0 ? 1 : 0,
            _ => left != 0 || right != 0 ? 1 : 0,
        };

    private long ReadBinary(ref Scanner scanner, int lowest, int depth)
    {
        long left = ReadUnary(ref scanner, depth);
        while (scanner.Peek() is not ('\0' or ',' or ']' or ')'))
        {
            var (name, precedence) = OperatorAt(scanner.Rest);
            if (precedence < lowest)
            {
                break;
            }

            int offset = scanner.Position;
            scanner.Position += name.Length;
            left = Apply(name, left, ReadBinary(ref scanner, precedence + 1, depth), offset);
        }

        return left;
    }

    private long ReadUnary(ref Scanner scanner, int depth)
    {
        char first = scanner.Peek();
        int offset = scanner.Position;
        EnsureDepth(depth, offset);
        switch (first)
        {
            case '-' or '+' or '~' or '!':
                scanner.Position++;
                return ApplyUnary(first, ReadUnary(ref scanner, depth + 1));
            case '(':
                scanner.Position++;
                long inner = ReadBinary(ref scanner, 1, depth + 1);
                scanner.Expect(')');
                return inner;
            case '\'':
                return ReadCharacter(ref scanner);
            case '"':
                throw new SyntaxFault(
                    offset,
                    "a string is no number. In a C macro, # before a parameter makes one: write #(n)"
                );
        }

        var word = scanner.Word();
        if (word.IsEmpty)
        {
            throw scanner.Unexpected("a number");
        }

        bool isNumber = char.IsAsciiDigit(first) && !NumberedLabels.IsReference(word);
        return isNumber ? NumberLiteral.Read(word, offset) : symbols.ValueOf(word, offset, depth);
    }

    private static long ApplyUnary(char name, long operand) =>
        name switch
        {
            '-' => -operand,
            '~' => ~operand,
            '!' when operand == 0 => 1,
            '!' => 0,
            _ => operand,
        };
}
