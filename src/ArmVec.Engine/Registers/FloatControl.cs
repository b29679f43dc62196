namespace ArmVec.Registers;

/// <summary>FPCR.</summary>
internal readonly record struct FloatControl(ulong Bits)
{
    public const ulong FlushHalf = 1 << 19;
    public const ulong Flush = 1 << 24;
    public const ulong DefaultNaN = 1 << 25;
    public const ulong AlternativeHalf = 1 << 26;

    /// <summary>All that ArmVec follows.</summary>
    public const ulong Known = FlushHalf | RoundingBits | Flush | DefaultNaN | AlternativeHalf;

    /// <summary>The bits that mean something on some machine, but are not followed.</summary>
    public const ulong Unsupported = 0xbf07;

    private const int RoundingPlace = 22;
    private const ulong RoundingBits = 3 << RoundingPlace;

    private static readonly (string Name, FloatRounding Rounding)[] Roundings =
    [
        ("RN", FloatRounding.TiesToEven),
        ("RP", FloatRounding.Up),
        ("RM", FloatRounding.Down),
        ("RZ", FloatRounding.TowardZero),
    ];

    private static readonly (string Name, ulong Bit)[] Switches =
    [
        ("FZ", Flush),
        ("FZ16", FlushHalf),
        ("DN", DefaultNaN),
        ("AHP", AlternativeHalf),
    ];

    public FloatRounding Rounding => Roundings[(Bits & RoundingBits) >> RoundingPlace].Rounding;

    public bool Has(ulong bit) => (Bits & bit) != 0;

    /// <summary>Takes a number, or names. Several may share one text.</summary>
    /// <exception cref="ArmVecException">One is unknown or not followed, or two are rounding modes.</exception>
    public static FloatControl Read(IEnumerable<object?> items)
    {
        var parts = items
            .SelectMany<object?, object?>(item =>
                item is string text ? text.Split([',', ' ', '|', '+'], StringSplitOptions.RemoveEmptyEntries) : [item]
            )
            .ToList();
        string[] modes =
        [
            .. parts
                .OfType<string>()
                .Select(part => part.ToUpperInvariant())
                .Intersect(Roundings.Select(entry => entry.Name)),
        ];
        if (modes.Length > 1)
        {
            throw ArmVecException.InvalidValue(
                $"fpcr has one rounding mode, but was given {Prose.List(modes, "and")}."
            );
        }

        return new(parts.Aggregate(0UL, (bits, part) => bits | BitsOf(part)));
    }

    /// <summary>
    /// For code that writes a value with unsupported bits. The message goes on from the name of the instruction.
    /// </summary>
    public static ArmVecException Refusal(ulong value) =>
        new(ErrorId.UnsupportedInstruction, $"sets FPCR's {NameOfLowest(value & Unsupported)}. That is not supported.");

    /// <summary>As in "IOE (bit 8), which traps an exception".</summary>
    private static string NameOfLowest(ulong bits)
    {
        int bit = BitOperations.TrailingZeroCount(bits);
        return bit switch
        {
            <= 2 => $"{((string[])["FIZ", "AH", "NEP"])[bit]} (bit {bit}), which belongs to FEAT_AFP",
            13 => "EBF (bit 13), which belongs to FEAT_EBF16",
            15 => "IDE (bit 15), which traps an exception",
            >= 8 and <= 12 =>
                $"{((string[])["IOE", "DZE", "OFE", "UFE", "IXE"])[bit - 8]} (bit {bit}), which traps an exception",
            _ => $"bit {bit}, which is reserved",
        };
    }

    /// <summary>As in "RZ, FZ".</summary>
    public override string ToString()
    {
        var rounding = Rounding;
        ulong bits = Bits;
        var set = Switches.Where(entry => (bits & entry.Bit) != 0).Select(entry => entry.Name);
        return string.Join(", ", set.Prepend(Roundings.First(entry => entry.Rounding == rounding).Name));
    }

    private static ulong BitsOf(object? part)
    {
        const string Choices = "It takes a number, or any of RN, RP, RM, RZ, FZ, FZ16, DN and AHP.";
        string? name = (part as string)?.ToUpperInvariant();
        if (Array.FindIndex(Roundings, entry => entry.Name == name) is >= 0 and int mode)
        {
            return (ulong)mode << RoundingPlace;
        }

        if (Array.Find(Switches, entry => entry.Name == name) is { Bit: > 0 } known)
        {
            return known.Bit;
        }

        if (!LaneValue.TryRead(part, out var number) || number < int.MinValue || number > ulong.MaxValue)
        {
            throw ArmVecException.InvalidValue($"fpcr cannot be {LaneValue.Describe(part)}. {Choices}");
        }

        ulong others = (ulong)number & ~Known;
        if (others != 0)
        {
            throw ArmVecException.InvalidValue(
                $"fpcr was given {NameOfLowest(others)}. That is not supported. {Choices}"
            );
        }

        return (ulong)number;
    }
}
