using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>The least and the greatest values of types, as the standard headers and .NET name them.</summary>
internal static class IntegerLimits
{
    private static readonly (string Stem, string Type)[] Stems =
    [
        ("SCHAR", "int8_t"),
        ("UCHAR", "uint8_t"),
        ("CHAR", "uint8_t"),
        ("SHRT", "int16_t"),
        ("USHRT", "uint16_t"),
        ("INT", "int32_t"),
        ("UINT", "uint32_t"),
        ("LONG", "int64_t"),
        ("ULONG", "uint64_t"),
        ("LLONG", "int64_t"),
        ("ULLONG", "uint64_t"),
    ];

    private static readonly (string Stem, string Type)[] SizedStems =
    [
        .. new[] { 8, 16, 32, 64 }.SelectMany(bits =>
            new[] { ($"INT{bits}", $"int{bits}_t"), ($"UINT{bits}", $"uint{bits}_t") }
        ),
        ("INTPTR", "int64_t"),
        ("UINTPTR", "uint64_t"),
        ("INTMAX", "int64_t"),
        ("UINTMAX", "uint64_t"),
        ("PTRDIFF", "int64_t"),
        ("SIZE", "uint64_t"),
    ];

    public static Dictionary<string, ConstantValue> OfLimitsHeader { get; } =
        new(Ends(Stems)) { ["CHAR_BIT"] = new(CType.Int, 8) };

    public static Dictionary<string, ConstantValue> OfStdintHeader { get; } = Ends(SizedStems);

    /// <summary>Null for any other name.</summary>
    public static ConstantValue? Find(string name) =>
        OfLimitsHeader.GetValueOrDefault(name) ?? OfStdintHeader.GetValueOrDefault(name) ?? OfDotNet(name);

    /// <summary>It as a macro's text, which has its type.</summary>
    public static string TextOf(ConstantValue limit)
    {
        string suffix = (limit.Type.IsSigned ? "" : "U") + (limit.Type.LaneBytes == 8 ? "L" : "");
        return limit.Value < 0 ? Invariant($"({limit.Value + 1}{suffix} - 1)") : Invariant($"{limit.Value}{suffix}");
    }

    private static Int128 End(CType type, bool isLeast) =>
        isLeast ? LaneBits.Minimum(type.Bits, type.IsSigned) : LaneBits.Maximum(type.Bits, type.IsSigned);

    private static Dictionary<string, ConstantValue> Ends((string Stem, string Type)[] stems)
    {
        var ends = new Dictionary<string, ConstantValue>();
        foreach (var (stem, name) in stems)
        {
            var type = CTypeNames.Find(name)!;
            ends[$"{stem}_MAX"] = new(Scalars.Promoted(type), End(type, isLeast: false));
            ends[$"{stem}_MIN"] = new(Scalars.Promoted(type), End(type, isLeast: true));
        }

        return ends;
    }

    private static ConstantValue? OfDotNet(string name)
    {
        if (name.Split('.') is not [var word, "MinValue" or "MaxValue"])
        {
            return null;
        }

        var type = word is "short" or "int" or "long"
            ? CTypeNames.OfWords([word])
            : CTypeNames.Find(word.ToLowerInvariant()) ?? CTypeNames.Find($"{word.ToLowerInvariant()}_t");
        return type is { IsScalar: true }
            ? new(type, End(type, name.EndsWith("MinValue", StringComparison.Ordinal)))
            : null;
    }
}
