using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>
/// Apple's tools put the first vector operand's arrangement on the mnemonic, as in <c>sqadd.8h v2, v2, v5</c>, and
/// leave the others to follow from it.
/// </summary>
internal static class AppleSyntax
{
    /// <summary>Gives the operands the arrangements that the text left out.</summary>
    /// <param name="suffix">What follows the mnemonic, from its dot; empty in the usual syntax.</param>
    /// <param name="spellings">The mnemonic's spellings.</param>
    /// <param name="operands">The operands as they were read.</param>
    /// <param name="offset">Where the suffix starts.</param>
    public static void Complete(
        ReadOnlySpan<char> suffix,
        Spelling[] spellings,
        Span<ParsedOperand> operands,
        int offset
    )
    {
        if (suffix.IsEmpty)
        {
            CompleteElement(operands);
            return;
        }

        var arrangement = new OperandSignature(OperandKind.Vector);
        if (!RegisterParser.TryArrange(suffix[1..], ref arrangement))
        {
            throw new SyntaxFault(
                offset,
                $"{Prose.Quote(suffix[1..])} is no arrangement; use 8b, 16b, 4h, 8h, 2s, 4s, 1d or 2d"
            );
        }

        foreach (var spelling in spellings)
        {
            if (HasArrangement(spelling, arrangement) && Takes(spelling, operands))
            {
                for (int i = 0; i < operands.Length; i++)
                {
                    operands[i].Signature = spelling.Operands[i].Signature;
                }

                return;
            }
        }

        if (!IsWholeCopy(spellings, operands))
        {
            throw Suggestions.ForOperands(spellings, operands, offset);
        }

        operands[0].Signature = arrangement;
        operands[1].Signature = arrangement;
    }

    /// <summary><c>mov h0, v1[1]</c> has no suffix at all.</summary>
    private static void CompleteElement(Span<ParsedOperand> operands)
    {
        if (operands is not [{ Signature.Kind: OperandKind.Scalar }, _])
        {
            return;
        }

        ref var element = ref operands[1].Signature;
        if (element is { Kind: OperandKind.Vector, Indexed: true, LaneBytes: 0 })
        {
            element.LaneBytes = operands[0].Signature.LaneBytes;
        }
    }

    private static bool HasArrangement(Spelling spelling, OperandSignature arrangement)
    {
        if (Array.Find(spelling.Operands, operand => operand.Signature.Kind == OperandKind.Vector) is not { } vector)
        {
            return false;
        }

        var first = vector.Signature;
        return first.LaneBytes == arrangement.LaneBytes && (first.Indexed || first.Lanes == arrangement.Lanes);
    }

    private static bool Takes(Spelling spelling, ReadOnlySpan<ParsedOperand> operands)
    {
        if (spelling.Operands.Length != operands.Length)
        {
            return false;
        }

        for (int i = 0; i < operands.Length; i++)
        {
            var wanted = spelling.Operands[i].Signature;
            var bare = wanted.Kind == OperandKind.Vector ? wanted with { LaneBytes = 0, Lanes = 0 } : wanted;
            if (operands[i].Signature != wanted && operands[i].Signature != bare)
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsWholeCopy(Spelling[] spellings, ReadOnlySpan<ParsedOperand> operands) =>
        operands is [{ Signature: { Kind: OperandKind.Vector, LaneBytes: 0, Indexed: false } }, _]
        && operands[0].Signature == operands[1].Signature
        && Array.Exists(spellings, spelling => spelling.CopiesRegister);
}
