namespace ArmVec.InstructionSet;

/// <summary>Says why a word has no form.</summary>
internal static class WordRefusal
{
    private const uint WidthBit = 1u << 30;

    public static ArmVecException For(uint word)
    {
        var row = Array.Find(InstructionTable.Rows, row => (word & row.Mask) == row.Value);
        return row is null || Uncovered.HasReserved(word) ? Unsupported(word) : Undefined(word, row);
    }

    /// <summary>The same, with the instruction's text in place of its word where that is known.</summary>
    public static ArmVecException ByText(uint word)
    {
        var error = For(word);
        if (error.Id != ErrorId.UnsupportedInstruction || UncoveredText.Of(word) is not { } text)
        {
            return error;
        }

        return new(
            error.Id,
            $"'{text}' {Uncovered.FamilyOf(word).Refusal()}. {Vocabulary.Current.GeneralFormList} "
                + "lists the covered ones."
        );
    }

    /// <summary>Why a covered instruction is refused where only vector arithmetic will do.</summary>
    public static string NotStraight() =>
        "is a scalar, memory or branch instruction, but straight vector code is needed here. "
        + $"{Vocabulary.Current.Function} runs such code";

    public static ArmVecException NotStraight(Instruction instruction) =>
        new(ErrorId.UnsupportedInstruction, $"{instruction.Hex}, '{instruction}', {NotStraight()}.");

    private static ArmVecException Unsupported(uint word)
    {
        string place = EncodingGroups.Of(word) switch
        {
            EncodingGroup.BranchOrSystem => ": it lies among the branches and system instructions",
            EncodingGroup.LoadOrStore => ": it lies among the loads and stores",
            EncodingGroup.Scalar => ": it lies among the scalar instructions",
            EncodingGroup.AdvSimdOrFloatingPoint or EncodingGroup.Scalable => "",
        };
        var family = Uncovered.FamilyOf(word);
        return new(
            ErrorId.UnsupportedInstruction,
            $"0x{word:x8} {family.Refusal()}{(family == OtherFamily.None ? place : "")}. "
                + $"{Vocabulary.Current.FormList} lists the covered ones."
        );
    }

    private static ArmVecException Undefined(uint word, Row row)
    {
        uint blamed = ReservedBits(word, row);
        var fields = FieldLayout.Of(row).Where(field => (field.Mask & blamed) != 0 && !field.IsIndex);
        string values = Prose.List(fields.Select(field => Describe(field, word)), "with");
        return new(
            ErrorId.UndefinedEncoding,
            $"0x{word:x8} has the pattern of {row.Mnemonic}, but {values} is reserved, "
                + $"so the word is undefined. {Vocabulary.Current.FormsOf(row.Mnemonic)} shows the valid patterns."
        );
    }

    /// <summary>
    /// An operand's bits if the lane size exists; else the size's, with Q if the size exists at 128 bits.
    /// </summary>
    private static uint ReservedBits(uint word, Row row)
    {
        var sized = Array.Find(row.Forms, form => form.Matches(word));
        if (sized?.ReservedOperand(word) is { } operand)
        {
            return operand.Mask;
        }

        bool existsWider = Array.Exists(row.Forms, form => form.Matches(word | WidthBit));
        uint width = existsWider ? BitField.MaskOf(row.Pattern, 'q') : 0;
        return BitField.MaskOf(row.Pattern, 's') | width;
    }

    private static string Describe(NamedBits field, uint word)
    {
        string bits = field.Width == 1 ? "bit" : "bits";
        return $"{field.Name} = {field.Binary(word)} ({bits} {field.Range})";
    }
}
