namespace ArmVec.InstructionSet;

/// <summary>Finds the form of a word, or says why it has none.</summary>
internal static class Decoder
{
    private static readonly BitField BucketBits = new(0, 0b0111_1111_0010_0000_1111_1100_0000_0000);

    // The forms that agree with each value of the bucket bits, found when a word first has that value.
    private static readonly Form[]?[] Buckets = new Form[]?[1 << BucketBits.Width];

    public static Form? Find(uint word)
    {
        foreach (var form in Buckets[BucketBits.Read(word)] ??= FillBucket(word))
        {
            if ((word & form.Mask) == form.Value && form.ReservedOperand(word) is null)
            {
                return form;
            }
        }

        return null;
    }

    /// <summary>The error for a word that has no form.</summary>
    public static ArmVecException Refusal(uint word)
    {
        var row = OtherEncodings.Contains(word)
            ? null
            : Array.Find(InstructionTable.Rows, row => (word & row.Mask) == row.Value);
        if (row is null)
        {
            return new(
                ErrorId.UnsupportedInstruction,
                $"0x{word:x8} is outside the integer vector instructions that ArmVec covers{Group(word)}. Get-ArmInstruction lists the covered ones."
            );
        }

        var sized = Array.Find(row.Forms, form => (word & form.Mask) == form.Value);
        bool onlyWidth = Array.Exists(row.Forms, form => ((word | (1u << 30)) & form.Mask) == form.Value);
        uint blamed = sized?.ReservedOperand(word)?.Mask
            ?? (BitField.MaskOf(row.Pattern, 's') | (onlyWidth ? BitField.MaskOf(row.Pattern, 'q') : 0));
        var fields = FieldLayout
            .Of(row)
            .Where(field => (field.Mask & blamed) != 0 && field.Name is not ("L" or "M" or "index"));
        string values = Prose.List(
            fields.Select(field =>
                $"{field.Name} = {field.Binary(word)} ({(field.Width == 1 ? "bit" : "bits")} {field.Range})"
            ),
            "with"
        );
        return new(
            ErrorId.UndefinedEncoding,
            $"0x{word:x8} has the pattern of {row.Mnemonic}, but {values} is reserved, so the word is undefined. Get-ArmInstruction {row.Mnemonic} shows the valid patterns."
        );
    }

    private static string Group(uint word) =>
        ((word >> 25) & 15) switch
        {
            0b1010 or 0b1011 => ": it lies among the branches and system instructions",
            0b0100 or 0b0110 or 0b1100 or 0b1110 => ": it lies among the loads and stores",
            0b1000 or 0b1001 or 0b0101 or 0b1101 => ": it lies among the scalar instructions",
            _ => "",
        };

    private static Form[] FillBucket(uint word)
    {
        var forms = new List<Form>();
        foreach (var row in InstructionTable.Rows)
        {
            if (((word ^ row.Value) & row.Mask & BucketBits.Mask) == 0)
            {
                forms.AddRange(row.Forms);
            }
        }

        return [.. forms];
    }
}
