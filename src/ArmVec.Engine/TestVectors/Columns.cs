namespace ArmVec.TestVectors;

/// <summary>The columns of format 1, by position.</summary>
internal static class Columns
{
    public const int Instruction = 0;
    public const int Encoding = 1;
    public const int VectorLength = 2;
    public const int Streaming = 3;
    public const int Before = 4;
    public const int After = 5;
    public const int QC = 6;
    public const int Count = 7;
    public const int None = -1;

    public static readonly string[] Names =
    [
        nameof(Instruction),
        nameof(Encoding),
        nameof(VectorLength),
        nameof(Streaming),
        nameof(Before),
        nameof(After),
        nameof(QC),
    ];

    public static string Listed => string.Join(", ", Names);

    /// <summary>
    /// The position of a header, or <see cref="None"/>. Letter case, spaces and underscores do not matter.
    /// </summary>
    public static int Of(string header)
    {
        int exact = Array.IndexOf(Names, header);
        if (exact != None)
        {
            return exact;
        }

        string name = string.Concat(header.Where(IsSignificant));
        return Array.FindIndex(Names, column => column.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>What a row with these columns lacks, or null.</summary>
    public static string? Missing(Predicate<int> has)
    {
        if (!has(Instruction) && !has(Encoding))
        {
            return "Instruction or Encoding";
        }

        if (!has(Before))
        {
            return nameof(Before);
        }

        return has(After) ? null : nameof(After);
    }

    private static bool IsSignificant(char character) =>
        !char.IsWhiteSpace(character) && character is not ('_' or '"' or '\ufeff' or '\u200b');
}
