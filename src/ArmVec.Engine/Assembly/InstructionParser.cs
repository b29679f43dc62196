namespace ArmVec.Assembly;

/// <summary>Turns one statement, free of comments, labels and text symbols, into an instruction.</summary>
internal static class InstructionParser
{
    /// <exception cref="SyntaxFault">The statement is no covered instruction.</exception>
    public static Instruction Parse(ReadOnlySpan<char> statement, SymbolTable symbols)
    {
        var scanner = new Scanner(statement);
        var word = scanner.Word();
        int dot = word.IndexOf('.');
        var mnemonic = dot < 0 ? word : word[..dot];
        var spellings = MnemonicIndex.Find(mnemonic);
        if (spellings is null)
        {
            throw word.IsEmpty
                ? scanner.Unexpected("an instruction")
                : OtherInstructions.Refusal(statement, symbols)
                    ?? Suggestions.ForMnemonic(word, scanner.Position - word.Length);
        }

        try
        {
            int start = scanner.Position;
            Span<ParsedOperand> operands = stackalloc ParsedOperand[OperandSignature.MostOperands];
            operands = operands[..ReadOperands(mnemonic, ref scanner, operands, symbols)];
            if (dot >= 0)
            {
                ApplyAppleSuffix(word[(dot + 1)..], spellings, operands, start - word.Length + dot);
            }
            else if (
                operands
                is [
                    { Signature.Kind: OperandKind.Scalar } scalar,
                    { Signature: { Kind: OperandKind.Vector, Indexed: true, LaneBytes: 0 } },
                ]
            )
            {
                // Apple's 'mov h0, v1[1]' has no suffix at all.
                operands[1].Signature.LaneBytes = scalar.Signature.LaneBytes;
            }

            return Match(spellings, operands) ?? throw Suggestions.ForOperands(spellings, operands, start);
        }
        catch (SyntaxFault fault) when (fault.Id == ErrorId.InvalidAssembly)
        {
            throw OtherInstructions.Refusal(statement, symbols) ?? fault;
        }
    }

    private static int ReadOperands(
        ReadOnlySpan<char> mnemonic,
        ref Scanner scanner,
        scoped Span<ParsedOperand> operands,
        SymbolTable symbols
    )
    {
        int count = new OperandParser(symbols).Read(ref scanner, operands);
        if (count == 1 && mnemonic.Equals("ptrue", StringComparison.OrdinalIgnoreCase))
        {
            operands[count++] = new()
            {
                Signature = new(OperandKind.Immediate),
                Value = PatternImmediate.All,
                Column = scanner.Position,
            };
        }

        return count;
    }

    private static Instruction? Match(Spelling[] spellings, Span<ParsedOperand> operands)
    {
        // A whole-register MOV may name any arrangement.
        if (
            operands is [{ Signature: { Kind: OperandKind.Vector, Lanes: > 0, Indexed: false } whole }, var source]
            && source.Signature == whole
            && spellings[0].Mnemonic == "mov"
        )
        {
            operands[0].Signature = operands[1].Signature = whole with
            {
                LaneBytes = 1,
                Lanes = (byte)(whole.Lanes * whole.LaneBytes),
            };
        }

        ulong signature = 0;
        foreach (ref readonly var operand in operands)
        {
            signature = OperandSignature.Append(signature, operand.Signature);
        }

        SyntaxFault? fault = null;
        foreach (var spelling in spellings)
        {
            if (spelling.Signature != signature)
            {
                continue;
            }

            string? problem = spelling.Encode(operands, out uint word, out int at);
            if (problem is null)
            {
                // A bitmask that repeats within its lane belongs to the form of a smaller lane.
                return (word & spelling.Form.Mask) == spelling.Form.Value
                    ? new(spelling.Form, word)
                    : Instruction.Decode(word);
            }

            fault ??= new(operands[at].Column, problem);
        }

        return fault is null ? null : throw fault;
    }

    /// <summary>Apple's tools put the first vector operand's arrangement on the mnemonic, and leave the others to follow from it.</summary>
    private static void ApplyAppleSuffix(
        ReadOnlySpan<char> suffix,
        Spelling[] spellings,
        Span<ParsedOperand> operands,
        int offset
    )
    {
        var arrangement = new OperandSignature(OperandKind.Vector);
        if (!RegisterParser.TryArrange(suffix, ref arrangement))
        {
            throw new SyntaxFault(
                offset,
                $"{Prose.Quote(suffix)} is no arrangement; use 8b, 16b, 4h, 8h, 2s, 4s, 1d or 2d"
            );
        }

        foreach (var spelling in spellings)
        {
            var first = Array
                .Find(spelling.Operands, operand => operand.Signature.Kind == OperandKind.Vector)
                ?.Signature;
            bool fits =
                spelling.Operands.Length == operands.Length
                && first?.LaneBytes == arrangement.LaneBytes
                && (first.Value.Indexed || first.Value.Lanes == arrangement.Lanes);
            for (int i = 0; fits && i < operands.Length; i++)
            {
                var wanted = spelling.Operands[i].Signature;
                fits =
                    operands[i].Signature == wanted
                    || (
                        wanted.Kind == OperandKind.Vector
                        && operands[i].Signature == wanted with { LaneBytes = 0, Lanes = 0 }
                    );
            }

            if (fits)
            {
                for (int i = 0; i < operands.Length; i++)
                {
                    operands[i].Signature = spelling.Operands[i].Signature;
                }

                return;
            }
        }

        if (
            operands is not [{ Signature: { Kind: OperandKind.Vector, LaneBytes: 0, Indexed: false } }, var source]
            || source.Signature != operands[0].Signature
            || spellings[0].Mnemonic != "mov"
        )
        {
            throw Suggestions.ForOperands(spellings, operands, offset);
        }

        operands[0].Signature = operands[1].Signature = arrangement;
    }
}
