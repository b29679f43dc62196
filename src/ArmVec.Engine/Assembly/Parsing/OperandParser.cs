using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>Reads a statement's operands, whatever the mnemonic.</summary>
internal readonly struct OperandParser(SymbolTable symbols)
{
    /// <summary>Returns how many operands there are.</summary>
    public int Read(ref Scanner scanner, scoped Span<ParsedOperand> operands)
    {
        if (scanner.AtEnd)
        {
            return 0;
        }

        int count = 0;
        bool isInBrackets = false;
        do
        {
            if (count > 0 && TryReadModifier(ref scanner, ref operands[count - 1]))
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

            bool opens = !isInBrackets && TryOpenBracket(ref scanner);
            isInBrackets |= opens;
            if (!isInBrackets || !TryReadScale(ref scanner, ref operands[count]))
            {
                ReadOperand(ref scanner, ref operands[count]);
            }

            operands[count].Signature.Bracketed |= opens;
            count++;
        } while (scanner.Take(','));
        if (isInBrackets)
        {
            scanner.Expect(']');
        }

        scanner.ExpectEnd();
        return count;
    }

    /// <summary>Only a vector of addresses stands in brackets.</summary>
    private static bool TryOpenBracket(ref Scanner scanner)
    {
        if (scanner.Peek() != '[' || scanner.Rest[1..].TrimStart() is not ['z' or 'Z', ..])
        {
            return false;
        }

        return scanner.Take('[');
    }

    private static Modifier ModifierOf(ReadOnlySpan<char> word)
    {
        Span<char> lower = stackalloc char[4];
        bool fits = Ascii.ToLower(word, lower, out int length) == System.Buffers.OperationStatus.Done;
        return lower[..(fits ? length : 0)] switch
        {
            "lsl" => Modifier.Lsl,
            "msl" => Modifier.Msl,
            "mul" => Modifier.Mul,
            "sxtw" => Modifier.Sxtw,
            "uxtw" => Modifier.Uxtw,
            _ => Modifier.None,
        };
    }

    private bool TryReadModifier(ref Scanner scanner, ref ParsedOperand previous)
    {
        if (previous is not { Signature.Kind: OperandKind.Immediate, Modifier: Modifier.None or Modifier.Pattern })
        {
            return false;
        }

        var ahead = scanner;
        var modifier = ModifierOf(ahead.Word());
        bool suits = modifier == Modifier.Mul || (modifier != Modifier.None && previous.Modifier == Modifier.None);
        if (!suits)
        {
            return false;
        }

        scanner = ahead;
        previous.Modifier = modifier;
        previous.Extra = ReadImmediate(ref scanner);
        return true;
    }

    /// <summary>Reads how an offset is extended and shifted, as in <c>sxtw #2</c>.</summary>
    private bool TryReadScale(ref Scanner scanner, ref ParsedOperand operand)
    {
        scanner.SkipSpaces();
        var ahead = scanner;
        var modifier = ModifierOf(ahead.Word());
        if (modifier == Modifier.None)
        {
            return false;
        }

        operand = new()
        {
            Column = scanner.Position,
            Signature = new(OperandKind.Immediate),
            Modifier = modifier,
        };
        scanner = ahead;
        bool hasAmount = modifier == Modifier.Lsl || scanner.Peek() != ']';
        operand.Value = hasAmount ? ReadImmediate(ref scanner) : 0;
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
        if (first == '%')
        {
            throw new SyntaxFault(scanner.Position, "a compiler fills in this operand; write a register in its place");
        }

        if (first is '\0' or ',' or '[')
        {
            throw scanner.Unexpected("a register or a number");
        }

        if (first == '{')
        {
            RegisterParser.ReadList(ref scanner, ref operand);
        }
        else if (char.IsAsciiLetter(first) && RegisterParser.TryRead(ref scanner, ref operand))
        {
            ReadQualifiers(ref scanner, ref operand);
        }
        else if (!TryReadName(ref scanner, ref operand))
        {
            operand.Signature = new(OperandKind.Immediate);
            double? fraction = ReadFraction(ref scanner);
            operand.Modifier = fraction is null ? Modifier.None : Modifier.Fraction;
            operand.Value = fraction is { } number
                ? BitConverter.DoubleToInt64Bits(number)
                : ReadImmediate(ref scanner);
        }
    }

    /// <summary>
    /// A floating-point immediate is always the last operand. Null for anything else, a whole number too.
    /// </summary>
    private static double? ReadFraction(ref Scanner scanner)
    {
        var ahead = scanner;
        ahead.Take('#');
        var literal = ahead.Rest.Trim();
        bool isFraction = literal.ContainsAny(".eE");
        if (
            !isFraction || !double.TryParse(literal, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        )
        {
            return null;
        }

        scanner.Position += scanner.Rest.Length;
        return value;
    }

    /// <summary>Reads a name such as <c>vl4</c> or <c>vlx2</c>, unless a symbol has that name.</summary>
    private bool TryReadName(ref Scanner scanner, ref ParsedOperand operand)
    {
        if (!char.IsAsciiLetter(scanner.Peek()))
        {
            return false;
        }

        var ahead = scanner;
        var word = ahead.Word();
        int pattern = PatternImmediate.Find(word);
        int vectors = VectorCountImmediate.Find(word);
        int condition = pattern < 0 && vectors < 0 && ahead.AtEnd ? ConditionOperand.Find(word.ToString()) : -1;
        if ((pattern < 0 && vectors < 0 && condition < 0) || symbols.IsDefined(word.ToString()))
        {
            return false;
        }

        scanner = ahead;
        operand.Signature = new(OperandKind.Immediate);
        operand.Value = Math.Max(condition, Math.Max(pattern, vectors));
        var counted = pattern < 0 ? Modifier.Vectors : Modifier.Pattern;
        operand.Modifier = condition < 0 ? counted : Modifier.Condition;
        return true;
    }

    private static void ReadSelector(ref Scanner scanner, ref ParsedOperand operand)
    {
        var selector = default(ParsedOperand);
        int start = scanner.Position;
        if (
            !RegisterParser.TryRead(ref scanner, ref selector)
            || selector.Signature != new OperandSignature(OperandKind.General, 4)
        )
        {
            throw new SyntaxFault(
                start,
                "a predicate's lane is picked by a W register and a number, as in p0.b[w12, 0]"
            );
        }

        scanner.Expect(',');
        operand.Selector = (int)selector.Value;
        operand.Signature.Bracketed = true;
    }

    private void ReadQualifiers(ref Scanner scanner, ref ParsedOperand operand)
    {
        ref var signature = ref operand.Signature;
        if (scanner.Take('['))
        {
            if (signature is { Kind: OperandKind.Predicate, Predication: Predication.None })
            {
                ReadSelector(ref scanner, ref operand);
            }

            operand.Extra = ReadImmediate(ref scanner);
            scanner.Expect(']');
            signature.Indexed = true;

            // Older sources write v1.4s[2] for v1.s[2].
            if (signature.Lanes * signature.LaneBytes >= 8)
            {
                signature.Lanes = 0;
            }
        }
        else if (signature is { Kind: OperandKind.Predicate, Predication: Predication.None } && scanner.Take('/'))
        {
            int start = scanner.Position;
            signature.Predication = scanner.Word() switch
            {
                "m" or "M" => Predication.Merging,
                "z" or "Z" => Predication.Zeroing,
                _ => throw new SyntaxFault(start, "a predicate is followed by /m (merging) or /z (zeroing)"),
            };
        }
    }
}
