using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>Another way to write a row's instruction.</summary>
/// <param name="Mnemonic">Its mnemonic.</param>
/// <param name="Syntax">Its operands, if they differ. A field that it leaves out is zero, unless tied.</param>
/// <param name="Preferred">Disassembly uses it wherever it can.</param>
/// <param name="Tie">Pairs of letters: a field left out, and the field that it copies.</param>
internal sealed record Alias(string Mnemonic, string? Syntax, bool Preferred, string? Tie)
{
    /// <summary>It copies a whole register, so its text may name any arrangement.</summary>
    public bool CopiesRegister { get; init; }

    public (BitField Tied, BitField To)[] TiesIn(string pattern) =>
        Tie is null
            ? []
            : Array.ConvertAll(Tie.Split(' '), tie => (BitField.Of(pattern, tie[0]), BitField.Of(pattern, tie[1])));
}

/// <summary>
/// One instruction. Its pattern runs from bit 31 to bit 0: digits are fixed, <c>s</c> gives the lane size, <c>q</c> the
/// AdvSIMD width, and other letters are the fields of the operands that the shape names.
/// </summary>
internal sealed class Row
{
    private Form[]? forms;

    public Row(string pattern, string mnemonic, Shape shape, Requirement requirement, Arithmetic arithmetic)
    {
        Pattern = pattern;
        Mnemonic = mnemonic;
        Shape = shape;
        Requirement = requirement;
        Arithmetic = arithmetic;
        Value = BitField.MaskOf(pattern, '1');
        Mask = Value | BitField.MaskOf(pattern, '0');
    }

    public string Pattern { get; }

    public string Mnemonic { get; }

    public Shape Shape { get; }

    public Requirement Requirement { get; }

    public Arithmetic Arithmetic { get; }

    public uint Mask { get; }

    public uint Value { get; }

    public Alias[] Aliases { get; private set; } = [];

    /// <summary>The same word, as the instruction that gives the flags which it sets beside its result.</summary>
    public Row? FlagsRow { get; init; }

    /// <summary>Arm promises data-independent timing for it, although it saturates.</summary>
    public bool HasTimingPromise { get; private set; }

    /// <summary>Expanded on first use, since a session touches few rows and start-up time counts.</summary>
    public Form[] Forms => forms ?? Interlocked.CompareExchange(ref forms, Expand(), null) ?? forms;

    public Row PrintedAs(string mnemonic, string? syntax = null, string? tie = null) =>
        With(new(mnemonic, syntax, Preferred: true, tie));

    /// <summary>For an OR, which copies its source when both are the same register.</summary>
    public Row PrintedAsCopy(string mnemonic, string syntax) =>
        With(new(mnemonic, syntax, Preferred: true, Tie: "mn") { CopiesRegister = true });

    public Row AlsoWritten(string mnemonic, string? syntax = null, string? tie = null) =>
        With(new(mnemonic, syntax, Preferred: false, tie));

    public Row WithTimingPromise()
    {
        HasTimingPromise = true;
        return this;
    }

    private Row With(Alias alias)
    {
        Aliases = [.. Aliases, alias];
        return this;
    }

    private Form[] Expand()
    {
        var expanded = new List<Form>();
        string pattern = Pattern.Replace(" ", "", StringComparison.Ordinal);
        bool hasQ = pattern[1] == 'q';
        foreach (char size in Shape.Sizes)
        {
            int laneBytes = LaneSize.Of(size);
            string sized = Substitute(pattern, Shape.SizeCode.BitsFor(laneBytes)!);
            if (!hasQ)
            {
                expanded.Add(new(this, sized, laneBytes, q: null));
                continue;
            }

            if (8 / laneBytes >= Shape.FewestLanes)
            {
                expanded.Add(new(this, sized.Replace('q', '0'), laneBytes, q: false));
            }

            expanded.Add(new(this, sized.Replace('q', '1'), laneBytes, q: true));
        }

        return [.. expanded];
    }

    private static string Substitute(string pattern, string sizeBits)
    {
        char[] bits = pattern.ToCharArray();
        int next = 0;
        for (int i = 0; i < bits.Length; i++)
        {
            if (bits[i] == 's')
            {
                bits[i] = sizeBits[next];
                next++;
            }
        }

        return new(bits);
    }
}
