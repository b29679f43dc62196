using System.Text.RegularExpressions;

namespace ArmVec.InstructionSet;

/// <summary>
/// The text of some words that are not covered. Each hole in it is a sum, as in <c>&lt;x|1+5:4*2&gt;</c>: after a
/// register's letters come a constant, and then fields, each as its lowest bit, its width and a factor.
/// </summary>
/// <param name="Mask">The bits that the words share.</param>
/// <param name="Value">Their values.</param>
/// <param name="Text">The text with its holes.</param>
internal sealed partial record WordTemplate(uint Mask, uint Value, string Text)
{
    /// <summary>Stands before the x of a register whose number 31 is the stack pointer.</summary>
    public const string StackMark = "!";

    public static WordTemplate Parse(string line)
    {
        string[] parts = line.Split(' ', 3);
        return new(Convert.ToUInt32(parts[0], 16), Convert.ToUInt32(parts[1], 16), parts[2]);
    }

    public bool Matches(uint word) => (word & Mask) == Value;

    public string Fill(uint word) =>
        Hole().Replace(Text, hole => NameOf(hole.Groups["letters"].Value, SumOf(hole.Groups, word)));

    public override string ToString() => $"{Mask:x8} {Value:x8} {Text}";

    [GeneratedRegex(@"<(?<letters>[!a-z]*)\|(?<constant>-?\d+)(\+(?<lowest>\d+):(?<width>\d+)\*(?<factor>-?\d+))*>")]
    private static partial Regex Hole();

    private static long SumOf(GroupCollection hole, uint word)
    {
        long Number(string group, int index) =>
            long.Parse(hole[group].Captures[index].ValueSpan, CultureInfo.InvariantCulture);
        long Field(int index) => (word >> (int)Number("lowest", index)) & ((1L << (int)Number("width", index)) - 1);
        return Number("constant", 0)
            + Enumerable.Range(0, hole["lowest"].Captures.Count).Sum(index => Field(index) * Number("factor", index));
    }

    private static string NameOf(string letters, long sum) =>
        (letters, sum & 31) switch
        {
            ("", _) => Invariant($"{sum}"),
            ("w" or "x", 31) => $"{letters}zr",
            (StackMark + "x", 31) => "sp",
            (_, long number) => Invariant($"{letters.TrimStart('!')}{number}"),
        };
}
