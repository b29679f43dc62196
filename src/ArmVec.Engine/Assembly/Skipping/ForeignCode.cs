namespace ArmVec.Assembly;

/// <summary>Code that is recognisably no vector arithmetic, and what passing over it leaves unknown.</summary>
internal sealed record ForeignCode(string Text, SourcePlace Place, SkippedEffect Effect)
{
    private const int MostListed = 40;

    public int[] Writes => Effect.Writes;

    /// <summary>It is an instruction that ArmVec runs.</summary>
    public bool IsCovered { get; init; }

    /// <summary>Its text with symbols and aliases resolved, so that two lines with the same one do the same.</summary>
    public string Resolved { get; init; } = Text;

    /// <param name="first">The first lines.</param>
    /// <param name="count">How many there are in all.</param>
    public static string Warning(IReadOnlyList<ForeignCode> first, long count)
    {
        string more = count > first.Count ? $"; and {count - first.Count} more" : "";
        return $"Skipped {Prose.Count(count, "line")} of other code: {string.Join("; ", first)}{more}.";
    }

    public static bool IsListed(long linesBefore) => linesBefore < MostListed;

    public static string Tidied(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    public override string ToString() => Place.Line == 0 ? Text : $"{Place}, {Prose.Quote(Tidied(Text))}";
}

/// <summary>What a line that is passed over would do to registers.</summary>
/// <param name="Writes">The slots that it may write, those that it loads included.</param>
internal sealed record SkippedEffect(int[] Writes)
{
    public static readonly SkippedEffect None = new([]);

    /// <summary>The registers that it fills from memory, for which a given value can stand in.</summary>
    public LoadedRegister[] Loads { get; init; } = [];

    /// <summary>The slots that what it writes is computed from, where that is known.</summary>
    public int[] Reads { get; init; } = [];

    /// <summary>Every slot that it may read.</summary>
    public int[] Uses { get; init; } = [];

    /// <summary>Null unless it is a branch.</summary>
    public SkippedBranch? Branch { get; init; }

    /// <summary>It may read memory.</summary>
    public bool ReadsMemory { get; init; }

    /// <summary>It computes a vector, floating-point or ZA result of its own.</summary>
    public bool MakesResult { get; init; }

    /// <summary>It hands a value on to a general register, unchanged.</summary>
    public bool OnlyCopies { get; init; }

    /// <summary>It may change QC: false if it clears it, and null if it leaves it alone.</summary>
    public bool? MaySetQC { get; init; }
}

/// <summary>Where a line that is passed over would go on.</summary>
/// <param name="MayFallThrough">The next line may run after it.</param>
/// <param name="Label">Its target, if that is a label.</param>
/// <param name="GoesBack">Its target is a distance, and lies before it.</param>
internal sealed record SkippedBranch(bool MayFallThrough, string? Label = null, bool GoesBack = false);
