using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Constant expressions of C, as <c>#if</c> computes them: in 64 bits, signed unless an operand is not.
/// </summary>
/// <param name="namesAreZero">A name counts as 0, as in <c>#if</c>, and is no error.</param>
/// <param name="isUnused">Another operand has decided already, so dividing by zero does no harm.</param>
internal readonly struct CExpression(bool namesAreZero, bool isUnused = false)
{
    // Longer operators come first, so that << is not read as <.
    private static readonly (string Text, int Precedence)[] Operators =
    [
        ("<<", 8),
        (">>", 8),
        ("==", 6),
        ("!=", 6),
        ("<=", 7),
        (">=", 7),
        ("&&", 2),
        ("||", 1),
        ("*", 10),
        ("/", 10),
        ("%", 10),
        ("|", 3),
        ("^", 4),
        ("&", 5),
        ("+", 9),
        ("-", 9),
        ("<", 7),
        (">", 7),
    ];

    public long Evaluate(string text)
    {
        var scanner = new Scanner(text);
        long value = ReadChoice(ref scanner, 0).Bits;
        if (!scanner.AtEnd)
        {
            throw scanner.Unexpected("an operator");
        }

        return value;
    }

    private static (string Text, int Precedence) OperatorAt(ReadOnlySpan<char> text)
    {
        foreach (var candidate in Operators)
        {
            if (text.StartsWith(candidate.Text))
            {
                return candidate;
            }
        }

        return ("", 0);
    }

    private static Value Truth(bool holds) => new(holds ? 1 : 0, IsUnsigned: false);

    private static Value Shift(string name, Value left, Value right)
    {
        int count = Expression.ShiftCount(right.Bits, 0);
        return left with { Bits = (long)(name == "<<" ? left.Number << count : left.Number >> count) };
    }

    private static Value Apply(string name, Value left, Value right)
    {
        bool isUnsigned = left.IsUnsigned || right.IsUnsigned;
        var a = (left with { IsUnsigned = isUnsigned }).Number;
        var b = (right with { IsUnsigned = isUnsigned }).Number;
        Value Wrapped(Int128 number) => new((long)number, isUnsigned);

        return name switch
        {
            "/" or "%" when b == 0 => throw new SyntaxFault(0, "this divides by zero"),
            "<<" or ">>" => Shift(name, left, right),
            "+" => Wrapped(a + b),
            "-" => Wrapped(a - b),
            "*" => Wrapped(a * b),
            "/" => Wrapped(a / b),
            "%" => Wrapped(a % b),
            "&" => Wrapped(a & b),
            "|" => Wrapped(a | b),
            "^" => Wrapped(a ^ b),
            "==" => Truth(a == b),
            "!=" => Truth(a != b),
            "<" => Truth(a < b),
            ">" => Truth(a > b),
            "<=" => Truth(a <= b),
            ">=" => Truth(a >= b),
            "&&" => Truth(a != 0 && b != 0),
            _ => Truth(a != 0 || b != 0),
        };
    }

    private CExpression Unless(bool isDecided) => new(namesAreZero, isUnused || isDecided);

    private Value ReadChoice(ref Scanner scanner, int depth)
    {
        var test = ReadBinary(ref scanner, 1, depth);
        if (!scanner.Take('?'))
        {
            return test;
        }

        var ifTrue = Unless(test.Bits == 0).ReadChoice(ref scanner, depth + 1);
        scanner.Expect(':');
        var ifFalse = Unless(test.Bits != 0).ReadChoice(ref scanner, depth + 1);
        return new(test.Bits != 0 ? ifTrue.Bits : ifFalse.Bits, ifTrue.IsUnsigned || ifFalse.IsUnsigned);
    }

    private Value ReadBinary(ref Scanner scanner, int lowest, int depth)
    {
        var left = ReadUnary(ref scanner, depth);
        while (!scanner.AtEnd && OperatorAt(scanner.Rest) is { } found && found.Precedence >= lowest)
        {
            var (name, precedence) = found;
            scanner.Position += name.Length;
            bool isDecided = name == (left.Bits == 0 ? "&&" : "||");
            var right = Unless(isDecided).ReadBinary(ref scanner, precedence + 1, depth);
            left = Apply(name, left, isUnused ? right with { Bits = 1 } : right);
        }

        return left;
    }

    private Value ReadUnary(ref Scanner scanner, int depth)
    {
        char first = scanner.Peek();
        Expression.EnsureDepth(depth, 0);
        if (first is '-' or '+' or '~' or '!')
        {
            scanner.Position++;
            var operand = ReadUnary(ref scanner, depth + 1);
            return first switch
            {
                '-' => operand with { Bits = -operand.Bits },
                '~' => operand with { Bits = ~operand.Bits },
                '!' => Truth(operand.Bits == 0),
                _ => operand,
            };
        }

        if (scanner.Take('('))
        {
            var inner = ReadChoice(ref scanner, depth + 1);
            scanner.Expect(')');
            return inner;
        }

        // A char has no sign on AArch64, and the preprocessors of both compilers carry that over.
        return first == '\''
            ? new(Expression.ReadCharacter(ref scanner), IsUnsigned: namesAreZero)
            : ReadWord(ref scanner);
    }

    private Value ReadWord(ref Scanner scanner)
    {
        var word = scanner.Word();
        if (word.IsEmpty)
        {
            throw scanner.Unexpected("a number");
        }

        if (char.IsAsciiDigit(word[0]))
        {
            long bits = NumberLiteral.Read(word, 0);
            return new(bits, bits < 0 || word.ContainsAny('u', 'U'));
        }

        if (!namesAreZero || scanner.Peek() == '(')
        {
            throw new SyntaxFault(
                0,
                $"{Prose.Quote(word)} has no value. Define it with #define or {SymbolTable.Definition(word.ToString())}"
            );
        }

        return default;
    }

    private readonly record struct Value(long Bits, bool IsUnsigned)
    {
        public Int128 Number => IsUnsigned ? (ulong)Bits : Bits;
    }
}
