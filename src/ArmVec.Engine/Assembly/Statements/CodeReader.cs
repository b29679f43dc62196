using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>Finds which kind of instruction a statement is: vector, general, not covered, or none at all.</summary>
internal sealed class CodeReader(SymbolTable symbols, RegisterAliases aliases)
{
    public Statement Read(ReadOnlySpan<char> written, TextOrigin origin) =>
        Read(written, new Scanner(written).Word().Length, origin);

    /// <param name="written">The statement, from its first word.</param>
    /// <param name="operands">Where that word ends.</param>
    /// <param name="origin">Where it was written.</param>
    public Statement Read(ReadOnlySpan<char> written, int operands, TextOrigin origin)
    {
        var code = aliases.IsEmpty ? written : aliases.Replace(written, operands, written.Length);
        SyntaxFault? fault = null;
        if (!IsLikelyGeneral(code, operands) && TryReadVector(code, operands, out fault) is { } instruction)
        {
            return new(origin.Place, instruction);
        }

        string? complaint = null;
        SourceItem? item = ReadWithLabel(written, operands);
        item ??= fault?.Id == ErrorId.LimitExceeded ? null : ReadGeneral(code, operands, out complaint);
        if (item is not null)
        {
            return General(item, written.ToString(), origin);
        }

        if (fault is null && TryReadVector(code, operands, out fault) is { } vector)
        {
            return new(origin.Place, vector);
        }

        if (
            OtherSpellings.Usual(Resolved(code, operands)) is { } usual
            && new CodeReader(new(), new()).Read(usual, origin) is { Covered: not null } respelt
        )
        {
            return respelt;
        }

        var cause = CauseOf(fault!, complaint, code, operands);
        if (code.Contains('\\'))
        {
            cause = new(
                code.IndexOf('\\'),
                @"no macro has this parameter. A dot would be part of its name, so write \name\().4s"
            );
        }

        return Refused(
            cause.At(WrittenOffset(written, operands, cause.Offset)),
            written.ToString(),
            Resolved(code, operands),
            origin
        );
    }

    /// <summary>Being wrong costs only time, since the other kind is tried next.</summary>
    private static bool IsLikelyGeneral(ReadOnlySpan<char> code, int operands)
    {
        var scanner = new Scanner(code, operands);
        return scanner.Peek() is 'x' or 'w' or 'X' or 'W' || scanner.Rest is ['s', 'p', ..]
            ? !scanner.Rest.Contains('.')
            : code
                is ['l' or 'L', 'd' or 'D', ..]
                    or ['s' or 'S', 't' or 'T', ..]
                    or ['b', '.' or ' ' or '\t' or 'l', ..]
                    or ['p', 'r', 'f', ..]
                    or ['r', 'e', 't', ..];
    }

    /// <summary>
    /// A mistake in a scalar, memory or branch instruction is an error wherever it stands, unless it is skipped.
    /// </summary>
    private static SyntaxFault CauseOf(SyntaxFault fault, string? complaint, ReadOnlySpan<char> code, int operands)
    {
        string mnemonic = code[..operands].ToString().ToLowerInvariant();
        string stem = mnemonic.Split('.')[0];
        var text = OtherText.Of(code);
        bool mayBeVector =
            text.NamesVectors || (MnemonicIndex.Find(stem) is not null && text.Operands is not ['w' or 'x' or 's', ..]);
        bool isGeneral = GeneralTable.TakesVectors(stem) || (GeneralTable.HasMnemonic(stem) && !mayBeVector);
        if (complaint is not null)
        {
            return new(0, complaint) { IsSkippable = fault.IsSkippable || isGeneral };
        }

        if (!isGeneral || fault.Id != ErrorId.InvalidAssembly)
        {
            return fault;
        }

        return new(0, Suggestions.ForGeneral(GeneralTable.HasMnemonic(mnemonic) ? mnemonic : stem, code[operands..]))
        {
            IsSkippable = true,
        };
    }

    private static Statement General(SourceItem item, string text, TextOrigin origin)
    {
        ArmVecException Error()
        {
            string message =
                $"this {WordRefusal.NotStraight()}, "
                + $"and {Vocabulary.Current.SkipUnsupported} keeps only its vector lines";
            return SourceOutput.ErrorOf(new(0, message, ErrorId.UnsupportedInstruction), text, origin);
        }

        ForeignCode Foreign() =>
            new(text, origin.Place, SkippedEffects.OfItem(item))
            {
                IsCovered = true,
                Resolved = (item as WordItem)?.Covered?.Text ?? (item as UnplacedItem)?.Text ?? text,
            };
        return new(origin.Place, null, new(Error, Foreign), item);
    }

    private static Statement Refused(SyntaxFault fault, string written, string code, TextOrigin origin)
    {
        ForeignCode? Foreign() =>
            fault.IsSkippable ? new(written, origin.Place, SkippedEffects.OfText(code)) { Resolved = code } : null;

        var item = fault.Id == ErrorId.UnsupportedInstruction ? new UncoveredItem(ForeignCode.Tidied(code)) : null;
        return new(origin.Place, null, new(() => SourceOutput.ErrorOf(fault, written, origin), Foreign), item);
    }

    private string Resolved(ReadOnlySpan<char> code, int operands) =>
        string.Concat(code[..operands], symbols.Freeze(code[operands..]));

    private Instruction? TryReadVector(ReadOnlySpan<char> code, int operands, out SyntaxFault? fault)
    {
        try
        {
            return InstructionParser.TryParse(code, operands, symbols, out fault);
        }
        catch (SyntaxFault thrown)
        {
            fault = thrown;
            return null;
        }
    }

    private SourceItem? ReadGeneral(ReadOnlySpan<char> code, int operands, out string? complaint)
    {
        complaint = null;
        if (!GeneralTable.HasMnemonic(code[..operands]))
        {
            return null;
        }

        return GeneralParser.ReadUnplaced(Resolved(code, operands), out complaint);
    }

    /// <summary>A label may have the name of a register's alias. It is then the last operand.</summary>
    private UnplacedItem? ReadWithLabel(ReadOnlySpan<char> written, int operands)
    {
        if (aliases.IsEmpty)
        {
            return null;
        }

        string code = aliases.Replace(written, operands, written.LastIndexOf(','));
        return ReadGeneral(code, operands, out _) is UnplacedItem { Provisional.Row.IsRelative: true } item
            ? item
            : null;
    }

    private int WrittenOffset(ReadOnlySpan<char> written, int operands, int offset)
    {
        if (aliases.IsEmpty)
        {
            return offset;
        }

        var origins = new List<int>();
        aliases.Replace(written, operands, written.Length, origins);
        return offset < origins.Count ? origins[offset] : written.Length;
    }
}
