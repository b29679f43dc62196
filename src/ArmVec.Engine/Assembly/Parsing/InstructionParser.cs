using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>Turns one statement, free of comments, labels and text symbols, into an instruction.</summary>
internal static class InstructionParser
{
    /// <summary>Null, with the fault, if the mnemonic is none of a vector instruction.</summary>
    /// <param name="statement">The statement, from its first word.</param>
    /// <param name="operands">Where that word ends.</param>
    /// <param name="symbols">The symbols that its immediates may name.</param>
    /// <param name="fault">Why the mnemonic is refused.</param>
    /// <exception cref="SyntaxFault">The statement is no covered instruction for any other reason.</exception>
    public static Instruction? TryParse(
        ReadOnlySpan<char> statement,
        int operands,
        SymbolTable symbols,
        out SyntaxFault? fault
    )
    {
        var scanner = new Scanner(statement, operands);
        var word = statement[..operands];
        if (word.IsEmpty)
        {
            throw scanner.Unexpected("an instruction");
        }

        int dot = word.IndexOf('.');
        var mnemonic = dot < 0 ? word : word[..dot];
        if (MnemonicIndex.Find(mnemonic) is not { } spellings)
        {
            fault = OtherInstructions.Refusal(statement) ?? Suggestions.ForMnemonic(word);
            return null;
        }

        try
        {
            fault = null;
            return ReadOperands(ref scanner, spellings, word[mnemonic.Length..], symbols);
        }
        catch (SyntaxFault wrong) when (wrong.Id == ErrorId.InvalidAssembly)
        {
            throw OtherInstructions.Refusal(statement) ?? wrong;
        }
    }

    private static Instruction ReadOperands(
        ref Scanner scanner,
        SpellingList indexed,
        ReadOnlySpan<char> suffix,
        SymbolTable symbols
    )
    {
        var spellings = indexed.All;
        int start = scanner.Position;
        Span<ParsedOperand> room = stackalloc ParsedOperand[OperandSignature.MostOperands];
        int count = new OperandParser(symbols).Read(ref scanner, room);
        var operands = room[..count];
        AppleSyntax.Complete(suffix, spellings, operands, start - suffix.Length);
        if (IsWholeCopy(spellings, operands))
        {
            var whole = operands[0].Signature;
            var inBytes = whole with { LaneBytes = 1, Lanes = (byte)(whole.Lanes * whole.LaneBytes) };
            operands[0].Signature = inBytes;
            operands[1].Signature = inBytes;
        }

        var instruction = Match(indexed, operands) ?? MatchWithImplied(spellings, room, count, scanner.Position);
        if (instruction is null)
        {
            throw Suggestions.ForOperands(spellings, operands, start);
        }

        return instruction;
    }

    /// <summary>Tries the spellings whose last operand may be left out.</summary>
    private static Instruction? MatchWithImplied(Spelling[] spellings, Span<ParsedOperand> room, int count, int column)
    {
        var longer = Array.FindAll(spellings, spelling =>
            spelling.Operands.Length == count + 1 && spelling.Operands[^1].Implied is not null
        );
        if (longer.Length == 0)
        {
            return null;
        }

        room[count] = new()
        {
            Signature = new(OperandKind.Immediate),
            Value = longer[0].Operands[^1].Implied!.Value,
            Column = column,
        };
        return Match(new(longer), room[..(count + 1)]);
    }

    /// <summary>A copy of a whole register may name any arrangement, but the table has it in bytes.</summary>
    private static bool IsWholeCopy(Spelling[] spellings, ReadOnlySpan<ParsedOperand> operands) =>
        operands is [{ Signature: { Kind: OperandKind.Vector, Lanes: > 0, Indexed: false } }, _]
        && operands[0].Signature == operands[1].Signature
        && Array.Exists(spellings, spelling => spelling.CopiesRegister);

    /// <summary>Null if no spelling has such operands.</summary>
    /// <exception cref="SyntaxFault">Some have, but none takes their values.</exception>
    private static Instruction? Match(SpellingList spellings, Span<ParsedOperand> operands)
    {
        ulong signature = 0;
        foreach (ref readonly var operand in operands)
        {
            signature = OperandSignature.Append(signature, operand.Signature);
        }

        SyntaxFault? fault = null;
        for (int i = spellings.IndexOf(signature, 0); i >= 0; i = spellings.IndexOf(signature, i + 1))
        {
            var spelling = spellings.All[i];
            string? problem = spelling.Encode(operands, out uint word, out int at);
            if (problem is null)
            {
                // A bitmask that repeats within its lane belongs to the form of a smaller lane.
                return spelling.Form.Matches(word) ? new(spelling.Form, word) : Instruction.Decode(word);
            }

            fault ??= new(operands[at].Column, problem);
        }

        if (fault is not null)
        {
            throw fault;
        }

        return null;
    }
}
