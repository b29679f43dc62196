namespace ArmVec.InstructionSet;

/// <summary>Finds the form of a word.</summary>
internal static class Decoder
{
    private static readonly BitField BucketBits = new(0, 0b0111_1111_0010_0000_1111_1100_0000_0000);

    // The forms that agree with each value of the bucket bits, found when a word first has that value.
    private static readonly Form[]?[] Buckets = new Form[]?[1 << BucketBits.Width];

    public static Form? Find(uint word)
    {
        ref var bucket = ref Buckets[BucketBits.Read(word)];
        bucket ??= FillBucket(word);
        foreach (var form in bucket)
        {
            if (form.Matches(word) && form.ReservedOperand(word) is null)
            {
                return form;
            }
        }

        return null;
    }

    private static Form[] FillBucket(uint word)
    {
        var forms = new List<Form>();
        foreach (var row in InstructionTable.Rows)
        {
            uint disagreeing = (word ^ row.Value) & row.Mask;
            if ((disagreeing & BucketBits.Mask) == 0)
            {
                forms.AddRange(row.Forms);
            }
        }

        return [.. forms];
    }
}
