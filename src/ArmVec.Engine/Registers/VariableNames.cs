using System.Text.RegularExpressions;

namespace ArmVec.Registers;

/// <summary>Puts the names of C variables in place of their registers, in text that ArmVec has written.</summary>
internal static partial class VariableNames
{
    /// <param name="text">The text, in which <c>v1.h[3]</c> becomes <c>acc[3]</c>.</param>
    /// <param name="bySlot">The variables; null leaves the text alone.</param>
    public static string Put(string text, IReadOnlyDictionary<int, string>? bySlot) =>
        bySlot is null ? text : RegisterWord().Replace(text, word => NameOf(word, bySlot));

    private static string NameOf(Match word, IReadOnlyDictionary<int, string> bySlot) =>
        RegisterName.TryParse(word.Groups["stem"].ValueSpan, out var name)
            ? bySlot.GetValueOrDefault(name.Slot, word.Value)
            : word.Value;

    [GeneratedRegex(@"\b(?<stem>[vzpxwbhsd][0-9]{1,2})(\.[0-9]*[bhsd])?\b")]
    private static partial Regex RegisterWord();
}
