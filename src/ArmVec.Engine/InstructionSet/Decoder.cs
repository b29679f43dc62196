namespace ArmVec.InstructionSet;

/// <summary>Finds the form of a word.</summary>
internal static class Decoder
{
    private static readonly BitField BucketBits = new(0, 0b0111_1111_0010_0000_1111_1100_0000_0000);

    // The forms that agree with each value of the bucket bits, found when a word first has that value.
    private static readonly Candidate[]?[] Buckets = new Candidate[]?[1 << BucketBits.Width];

    public static Form? Find(uint word)
    {
        ref var bucket = ref Buckets[BucketBits.Read(word)];
        bucket ??= FillBucket(word);
        foreach (var candidate in bucket)
        {
            if ((word & candidate.Mask) == candidate.Value && candidate.Form.ReservedOperand(word) is null)
            {
                return candidate.Form;
            }
        }

        return null;
    }

    private static Candidate[] FillBucket(uint word)
    {
        var forms = new List<Form>();
        foreach (var row in InstructionTable.Rows)
        {
            if (AgreesInBucket(word, row.Value, row.Mask))
            {
                forms.AddRange(Array.FindAll(row.Forms, form => AgreesInBucket(word, form.Value, form.Mask)));
            }
        }

        return [.. forms.ConvertAll(form => new Candidate(form.Mask, form.Value, form))];
    }

    private static bool AgreesInBucket(uint word, uint value, uint mask) =>
        ((word ^ value) & mask & BucketBits.Mask) == 0;

    /// <summary>A form with a copy of its fixed bits, so that a search reads only the bucket's own memory.</summary>
    private readonly record struct Candidate(uint Mask, uint Value, Form Form);
}
