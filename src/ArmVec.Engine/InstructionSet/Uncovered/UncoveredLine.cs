using System.Text.RegularExpressions;

namespace ArmVec.InstructionSet;

/// <summary>A line of uncovered.txt, whose heading explains the kinds.</summary>
/// <param name="section">The name of its section.</param>
/// <param name="text">What follows its kind.</param>
internal sealed class UncoveredLine(string section, string text)
{
    private const int PatternLength = 35;

    public OtherFamily Family => Enum.Parse<OtherFamily>(section);

    public string[] Words => field ??= text.Split(' ');

    /// <summary>What follows a pattern of bits.</summary>
    public string[] AfterPattern => Words[4..];

    private Regex Expression => field ??= new(text, RegexOptions.CultureInvariant);

    private FixedBits Bits => field ??= FixedIn(text[..PatternLength]);

    public bool Matches(string name) => Expression.IsMatch(name);

    public bool Matches(uint word) => (word & Bits.Mask) == Bits.Value;

    private static FixedBits FixedIn(string pattern) =>
        new(~BitField.MaskOf(pattern, '.'), BitField.MaskOf(pattern, '1'));

    private sealed record FixedBits(uint Mask, uint Value);
}
