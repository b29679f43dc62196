namespace ArmVec.Assembly;

/// <summary>Reads a statement's operands, whatever the mnemonic.</summary>
internal readonly struct OperandParser(SymbolTable symbols)
{
    /// <summary>Returns how many operands there are.</summary>
    public int Read(ref Scanner scanner, scoped Span<ParsedOperand> operands)
    {
        int count = 0;
        for (bool more = !scanner.AtEnd; more; more = scanner.Take(','))
        {
            if (
                count > 0
                && operands[count - 1] is { Signature.Kind: OperandKind.Immediate, Modifier: Modifier.None }
                && TryReadModifier(ref scanner, ref operands[count - 1])
            )
            {
                continue;
            }

            if (count == operands.Length)
            {
                throw new SyntaxFault(
                    scanner.Position,
                    $"no covered instruction has more than {operands.Length} operands"
                );
            }

            ReadOperand(ref scanner, ref operands[count++]);
        }

        scanner.ExpectEnd();
        return count;
    }

    private static bool TryReadRegister(ref Scanner scanner, ref ParsedOperand operand)
    {
        int start = scanner.Position;
        var word = scanner.Word();
        int digits = word switch
        {
            [_, >= '0' and <= '9'] or [_, >= '0' and <= '9', '.', ..] => 1,
            [_, >= '1' and <= '9', >= '0' and <= '9'] or [_, >= '1' and <= '9', >= '0' and <= '9', '.', ..] => 2,
            _ => 0,
        };
        char letter = (char)(word.IsEmpty ? 0 : word[0] | 0x20);
        (OperandKind kind, int size, int count) = letter switch
        {
            'v' => (OperandKind.Vector, 0, 32),
            'z' => (OperandKind.Scalable, 0, 32),
            'p' => (OperandKind.Predicate, 0, 16),
            'w' => (OperandKind.General, 4, 31),
            'x' => (OperandKind.General, 8, 31),
            _ => (OperandKind.Scalar, RegisterName.SizeOf(letter), 32),
        };
        if (digits == 0 || (kind == OperandKind.Scalar && size == 0))
        {
            bool named = TryReadNamed(word, ref operand);
            scanner.Position = named ? scanner.Position : start;
            return named;
        }

        operand.Value = digits == 1 ? word[1] - '0' : ((word[1] - '0') * 10) + word[2] - '0';
        operand.Signature = new(kind, (byte)size);
        if (operand.Value >= count)
        {
            throw new SyntaxFault(
                start,
                $"there is no register {word[..(1 + digits)]}; they run from {letter}0 to {letter}{count - 1}"
            );
        }

        if (word.Length > 1 + digits && (size != 0 || !TryArrange(word[(2 + digits)..], ref operand.Signature)))
        {
            string valid =
                kind == OperandKind.Vector ? "takes .8b, .16b, .4h, .8h, .2s, .4s, .1d or .2d"
                : size == 0 ? "takes .b, .h, .s or .d"
                : "takes no arrangement";
            throw new SyntaxFault(
                start + 1 + digits,
                $"{Prose.Quote(word)} is no operand: {word[..(1 + digits)]} {valid}"
            );
        }

        return true;
    }

    /// <summary>Reads a suffix such as <c>4s</c> or <c>h</c>.</summary>
    public static bool TryArrange(ReadOnlySpan<char> suffix, ref OperandSignature signature)
    {
        int size = suffix.IsEmpty ? 0 : RegisterName.SizeOf(suffix[^1]);
        int lanes = suffix switch
        {
            [_] => 0,
            ['1' or '2' or '4' or '8', _] => suffix[0] - '0',
            ['1', '6', _] => 16,
            _ => -1,
        };
        (signature.LaneBytes, signature.Lanes) = ((byte)size, (byte)lanes);
        return size != 0 && (lanes == 0 || (signature.Kind == OperandKind.Vector && lanes * size is 4 or 8 or 16));
    }

    private static bool TryReadNamed(ReadOnlySpan<char> word, ref ParsedOperand operand)
    {
        Span<char> lower = stackalloc char[8];
        var name = lower[..Math.Max(0, word.ToLowerInvariant(lower))];
        if (name is "wzr" or "xzr" or "wsp" or "sp")
        {
            (operand.Signature, operand.Value, operand.IsStackPointer) = (
                new(OperandKind.General, (byte)(name[0] == 'w' ? 4 : 8)),
                31,
                name[^1] == 'p'
            );
        }
        else if (name is "sm")
        {
            operand.Signature = new(OperandKind.Keyword);
        }

        return operand.Signature.Kind != 0;
    }

    private bool TryReadModifier(ref Scanner scanner, ref ParsedOperand immediate)
    {
        int start = scanner.Position;
        immediate.Modifier = scanner.Word() switch
        {
            ['l' or 'L', 's' or 'S', 'l' or 'L'] => Modifier.Lsl,
            ['m' or 'M', 's' or 'S', 'l' or 'L'] => Modifier.Msl,
            _ => Modifier.None,
        };
        if (immediate.Modifier == Modifier.None)
        {
            scanner.Position = start;
            return false;
        }

        immediate.Extra = ReadImmediate(ref scanner);
        return true;
    }

    private long ReadImmediate(ref Scanner scanner)
    {
        scanner.Take('#');
        return new Expression(symbols).Read(ref scanner);
    }

    private void ReadOperand(ref Scanner scanner, ref ParsedOperand operand)
    {
        char first = scanner.Peek();
        operand = new() { Column = scanner.Position };
        if (first == '{')
        {
            ReadList(ref scanner, ref operand);
        }
        else if (char.IsAsciiLetter(first) && TryReadRegister(ref scanner, ref operand))
        {
            ReadQualifiers(ref scanner, ref operand);
        }
        else if (first is '\0' or ',' or '[' or '%')
        {
            throw first == '%'
                ? new SyntaxFault(scanner.Position, "a compiler fills in this operand; write a register in its place")
                : scanner.Unexpected("a register or a number");
        }
        else
        {
            var probe = scanner;
            int pattern =
                char.IsAsciiLetter(first) && probe.Word() is var word && !symbols.IsDefined(word.ToString())
                    ? PatternImmediate.Find(word)
                    : -1;
            operand.Signature = new(OperandKind.Immediate);
            scanner = pattern < 0 ? scanner : probe;
            (operand.Value, operand.Modifier) =
                pattern < 0 ? (ReadImmediate(ref scanner), Modifier.None) : (pattern, Modifier.Pattern);
        }
    }

    private void ReadQualifiers(ref Scanner scanner, ref ParsedOperand operand)
    {
        ref var signature = ref operand.Signature;
        if (scanner.Take('['))
        {
            operand.Extra = ReadImmediate(ref scanner);
            scanner.Expect(']');
            signature.Indexed = true;

            // Older sources write v1.4s[2] for v1.s[2].
            signature.Lanes = signature.Lanes * signature.LaneBytes >= 8 ? (byte)0 : signature.Lanes;
        }
        else if (signature.Kind == OperandKind.Predicate && scanner.Take('/'))
        {
            int start = scanner.Position;
            signature.Predication = scanner.Word() switch
            {
                ['m' or 'M'] => Predication.Merging,
                ['z' or 'Z'] => Predication.Zeroing,
                _ => throw new SyntaxFault(start, "a predicate is followed by /m (merging) or /z (zeroing)"),
            };
        }
    }

    private static void ReadList(ref Scanner scanner, ref ParsedOperand list)
    {
        scanner.Position++;
        int length = 0;
        for (bool range = false, more = true; more; range = scanner.Take('-'), more = range || scanner.Take(','))
        {
            scanner.Peek();
            var item = new ParsedOperand { Column = scanner.Position };
            if (
                !TryReadRegister(ref scanner, ref item)
                || item.Signature.Kind is not (OperandKind.Vector or OperandKind.Scalable)
            )
            {
                throw new SyntaxFault(
                    item.Column,
                    "a list holds V or Z registers, as in { z0.s - z3.s } or { v0.16b, v1.16b }"
                );
            }

            list.Value = length == 0 ? item.Value : list.Value;
            bool sized = list.Signature.LaneBytes != 0 && item.Signature.LaneBytes != 0;
            if (
                length > 0
                && (item.Signature.Kind != list.Signature.Kind || (sized && item.Signature != list.Signature))
            )
            {
                throw new SyntaxFault(item.Column, "the registers of a list must have one kind and one arrangement");
            }

            list.Signature = list.Signature.LaneBytes == 0 ? item.Signature : list.Signature;
            int position = (int)(item.Value - list.Value) & 31;
            if (position > 3 || (range ? position < length : position != length))
            {
                throw new SyntaxFault(item.Column, "a list is one to four consecutive registers");
            }

            length = position + 1;
        }

        scanner.Expect('}');
        int suffix = scanner.Position;
        if (
            scanner.Rest is ['.', ..]
            && (list.Signature.LaneBytes != 0 || !TryArrange(scanner.Word()[1..], ref list.Signature))
        )
        {
            throw new SyntaxFault(suffix, "this is no arrangement for the list");
        }

        list.Signature.ListLength = (byte)length;
    }
}
