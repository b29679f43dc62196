namespace ArmVec.InstructionSet;

/// <summary>One way to write a scalar, memory or branch row.</summary>
/// <param name="row">The row.</param>
/// <param name="text">The mnemonic, then the operands as <see cref="PartTemplate"/> reads them.</param>
/// <param name="fixedFields">The fields that it leaves out and that are not zero, as in <c>n=31</c>.</param>
/// <param name="isPreferred">Where it is printed; null if it never is.</param>
internal sealed class GeneralSpelling(
    GeneralRow row,
    string text,
    string fixedFields,
    Predicate<GeneralWord>? isPreferred
)
{
    public GeneralRow Row => row;

    public string Mnemonic { get; } = text.Split(' ', '<')[0];

    public PartGroup Operands => field ??= PartTemplate.Read(text[Mnemonic.Length..], row.Pattern, row.Width);

    /// <summary>The word before any operand has been read.</summary>
    public uint Start
    {
        get
        {
            // No row's word is zero, and a plain number is safe to share between threads.
            if (field == 0)
            {
                field = WithFixedFields(row.Value | Operands.Default);
            }

            return field;
        }
    }

    public bool IsPrinted => isPreferred is not null;

    public uint WithFixedFields(uint word) =>
        Fixed().Aggregate(word, (bits, entry) => entry.Field.Replace(bits, entry.Value));

    public bool IsPreferredFor(uint word) =>
        isPreferred is not null
        && Fixed().All(entry => entry.Field.Read(word) == entry.Value)
        && isPreferred(new(row, word));

    private IEnumerable<(BitField Field, int Value)> Fixed() =>
        fixedFields
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => (row.Field(entry[0]), int.Parse(entry.AsSpan(2), CultureInfo.InvariantCulture)));
}

/// <summary>
/// A scalar, memory or branch instruction at one size. Its pattern runs from bit 31 to bit 0: digits are fixed, and
/// letters are fields.
/// </summary>
internal sealed class GeneralRow
{
    private readonly string text;

    /// <param name="pattern">The bits.</param>
    /// <param name="text">The mnemonic, then the operands as <see cref="PartTemplate"/> reads them.</param>
    /// <param name="effect">What it does.</param>
    /// <param name="width">The width of the registers that its text calls R.</param>
    public GeneralRow(string pattern, string text, Effect effect, int width = 64)
    {
        Pattern = pattern.Replace(" ", "", StringComparison.Ordinal);
        ArgumentOutOfRangeException.ThrowIfNotEqual(Pattern.Length, 32, text);
        this.text = text;
        Effect = effect;
        Width = width;
        Value = BitField.MaskOf(Pattern, '1');
        Mask = Value | BitField.MaskOf(Pattern, '0');
        Spellings = [new(this, text, "", _ => true)];
    }

    public string Pattern { get; }

    public uint Mask { get; }

    public uint Value { get; }

    public int Width { get; }

    public Effect Effect { get; }

    /// <summary>Null for one that every machine has.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>Streaming mode allows it only with SME_FA64.</summary>
    public bool NeedsFullSetToStream { get; init; }

    /// <summary>Words of the pattern that are something else, beyond what the operands reserve.</summary>
    public Predicate<GeneralWord>? Excludes { get; init; }

    /// <summary>The row's own spelling, then its aliases in the order in which they are preferred.</summary>
    public List<GeneralSpelling> Spellings { get; }

    public bool IsRelative => text.Contains("{label", StringComparison.Ordinal);

    public BitField Field(char letter) => BitField.Of(Pattern, letter);

    /// <summary>Whether 31 in a field is the stack pointer.</summary>
    public bool TakesStackPointer(char letter) => text.Contains($"{letter}|sp", StringComparison.Ordinal);

    public bool Accepts(uint word) =>
        (word & Mask) == Value && Excludes?.Invoke(new(this, word)) != true && Spellings[0].Operands.IsValid(word);

    public GeneralRow PrintedAs(string alias, string fixedFields = "", Predicate<GeneralWord>? when = null)
    {
        Spellings.Add(new(this, alias, fixedFields, when ?? (_ => true)));
        return this;
    }

    public GeneralRow AlsoWritten(string alias, string fixedFields = "")
    {
        Spellings.Add(new(this, alias, fixedFields, isPreferred: null));
        return this;
    }
}
