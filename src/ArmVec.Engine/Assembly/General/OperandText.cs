using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>
/// The operands of a scalar, memory or branch instruction, in which every name that is left is a register, a keyword or
/// a label.
/// </summary>
internal sealed class OperandText(string text, ILabels labels) : IOperandText, ISymbols
{
    private const long PageMask = 0xfff;
    private const int KeptWords = 8;

    // Spelling after spelling asks for the same word, so the last few are kept, by where they start.
    private readonly (int Start, int End, string? Word)[] words = new (int, int, string?)[KeptWords];
    private bool namedLabel;
    private string? undefined;
    private int complaintAt = -1;

    public int Position { get; set; }

    /// <summary>What was wrong with the operand that came latest in the text.</summary>
    public string? Complaint { get; private set; }

    public bool AtEnd => text.AsSpan(Position).IsWhiteSpace();

    public bool Take(char punctuation)
    {
        var scanner = new Scanner(text, Position);
        bool found = scanner.Take(punctuation);
        Position = scanner.Position;
        return found;
    }

    public string TakeWord()
    {
        ref var kept = ref words[Position / 2 % KeptWords];
        if (kept.Word is null || kept.Start != Position)
        {
            var scanner = new Scanner(text, Position);
            string word = scanner.Word().ToString().ToLowerInvariant();
            kept = (Position, scanner.Position, word);
        }

        Position = kept.End;
        return kept.Word;
    }

    public long? TakeNumber()
    {
        bool hasHash = Take('#');
        string modifier = TakeModifier();

        // Without a sign that it is a number, a name is more likely a keyword or a mistake than a label.
        char first = new Scanner(text, Position).Peek();
        bool isName = Scanner.IsWordCharacter(first) && !char.IsAsciiDigit(first);
        if (isName && !hasHash && modifier.Length == 0)
        {
            return null;
        }

        undefined = null;
        long? number = TakeExpression(isLabel: modifier.Length > 0);

        // A missing symbol has an address that faults when it is used, which must not pass for a number.
        if (modifier.Length == 0 && undefined is not null)
        {
            Complain(SymbolTable.Undefined(undefined));
            return null;
        }

        return (modifier, number) switch
        {
            (_, null) => null,
            ("", long value) => value,
            ("lo12", long address) => address & PageMask,
            ("got_lo12", long address) => labels.TableEntryOf(address) & PageMask,
            ("gotpage_lo15", long address) => labels.TableEntryOf(address) - (labels.TableStart & ~PageMask),
            ("abs_g0" or "abs_g1" or "abs_g2" or "abs_g3", long address) => address >>> HalfwordShift(modifier),
            ("abs_g0_nc" or "abs_g1_nc" or "abs_g2_nc", long address) => (ushort)(address >> HalfwordShift(modifier)),
            _ => null,
        };
    }

    public long? TakeDistance(bool inPages)
    {
        Take('#');
        string modifier = TakeModifier();
        namedLabel = false;
        // A load takes a label only in place of an address in brackets, where a register is more likely a slip.
        bool mayLookLikeRegister = text.AsSpan().TrimStart() is not ['l' or 'L' or 'p' or 'P', ..];
        if (
            modifier is not ("" or "got" or "pg_hi21" or "pg_hi21_nc")
            || TakeExpression(mayLookLikeRegister) is not { } value
        )
        {
            return null;
        }

        if (!namedLabel)
        {
            return value;
        }

        // A linker makes a branch to a weak symbol that nothing defines go on to the next instruction.
        if (value == 0 && labels.Here != 0 && text.AsSpan().TrimStart() is ['b' or 'B', ..])
        {
            return 4;
        }

        long target = modifier == "got" ? labels.TableEntryOf(value) : value;
        return inPages ? (target & ~PageMask) - (labels.Here & ~PageMask) : target - labels.Here;
    }

    public bool Complain(string problem)
    {
        if (Position > complaintAt)
        {
            complaintAt = Position;
            Complaint = problem;
        }

        return false;
    }

    public long ValueOf(ReadOnlySpan<char> label, int offset, int depth)
    {
        string name = label.ToString();
        namedLabel = true;
        undefined = labels.IsDefined(name) ? undefined : name;
        return labels.AddressOf(name);
    }

    private static int HalfwordShift(string modifier) => 16 * (modifier["abs_g".Length] - '0');

    private string TakeModifier()
    {
        var scanner = new Scanner(text, Position);
        if (!scanner.Take(':') || scanner.Word() is not [_, ..] modifier || !scanner.Take(':'))
        {
            return "";
        }

        Position = scanner.Position;
        return modifier.ToString().ToLowerInvariant();
    }

    /// <param name="isLabel">A label stands here, which may have the name of a register.</param>
    private long? TakeExpression(bool isLabel)
    {
        var scanner = new Scanner(text, Position);
        bool isOtherOperand = scanner.Peek() is '\0' or '[' or ']' or '{' or ',' or '%' or '=';
        string name = char.IsAsciiLetter(scanner.Peek()) ? new Scanner(text, Position).Word().ToString() : "";
        bool isRegister = name.Length > 0 && RegisterPart.IsRegister(name.ToLowerInvariant());
        if (isOtherOperand || (isRegister && !isLabel))
        {
            return null;
        }

        if (
            isRegister
            && !labels.IsDefined(name)
            && RegisterPart.PlainName(name.ToLowerInvariant()) is ['w' or 'x', ..] or "sp"
        )
        {
            Complain($"{Prose.Quote(name)} is a register, but a label is needed here");
            return null;
        }

        try
        {
            long value = new Expression(this).Read(ref scanner);
            Position = scanner.Position;
            return value;
        }
        catch (SyntaxFault fault)
        {
            Position = scanner.Position;
            Complain(fault.Message);
            return null;
        }
    }
}
