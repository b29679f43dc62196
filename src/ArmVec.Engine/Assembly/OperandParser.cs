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

            ReadOperand(ref scanner, ref operands[count]);
            count++;
        } while (scanner.Take(','));
        scanner.ExpectEnd();
        return count;
    }

    private bool TryReadModifier(ref Scanner scanner, ref ParsedOperand previous)
    {
        if (previous.Signature.Kind != OperandKind.Immediate || previous.Modifier != Modifier.None)
        {
            return false;
        }

        int start = scanner.Position;
        var word = scanner.Word();
        bool isLsl = Ascii.EqualsIgnoreCase(word, "lsl");
        if (!isLsl && !Ascii.EqualsIgnoreCase(word, "msl"))
        {
            scanner.Position = start;
            return false;
        }

        previous.Modifier = isLsl ? Modifier.Lsl : Modifier.Msl;
        previous.Extra = ReadImmediate(ref scanner);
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
        else if (!TryReadPattern(ref scanner, ref operand))
        {
            operand.Signature = new(OperandKind.Immediate);
            operand.Value = ReadImmediate(ref scanner);
        }
    }

    /// <summary>Reads the name of a pattern, such as <c>vl4</c>, unless a symbol has that name.</summary>
    private bool TryReadPattern(ref Scanner scanner, ref ParsedOperand operand)
    {
        if (!char.IsAsciiLetter(scanner.Peek()))
        {
            return false;
        }

        var ahead = scanner;
        var word = ahead.Word();
        int pattern = PatternImmediate.Find(word);
        if (pattern < 0 || symbols.IsDefined(word.ToString()))
        {
            return false;
        }

        scanner = ahead;
        operand.Signature = new(OperandKind.Immediate);
        operand.Value = pattern;
        operand.Modifier = Modifier.Pattern;
        return true;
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
            if (signature.Lanes * signature.LaneBytes >= 8)
            {
                signature.Lanes = 0;
            }
        }
        else if (signature.Kind == OperandKind.Predicate && scanner.Take('/'))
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
