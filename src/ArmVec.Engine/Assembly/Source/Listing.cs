using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>The parts that a disassembler or a debugger prints around the code.</summary>
internal static partial class Listing
{
    /// <summary>A line that has no instruction: a heading, a function's name or a relocation.</summary>
    public static bool IsNoise(ReadOnlySpan<char> line) => Noise().IsMatch(line);

    /// <summary>Blanks the address and the word before an instruction, and returns the word if there is one.</summary>
    public static uint? BlankPrefix(Span<char> text)
    {
        var match = Prefix().Match(text.ToString());
        var bytes = match.Groups["byte"].Captures.Select(capture => capture.Value);
        string digits = match.Groups["word"].Value + string.Concat(bytes.Reverse());
        bool isLabel = digits.Length == 0 && !match.ValueSpan.Contains('>') && !match.ValueSpan.Contains('x');
        if (!isLabel)
        {
            text[..match.Length].Fill(' ');
        }

        if (digits.Length == 0)
        {
            return null;
        }

        // The disassembler did not know the word, and printed <unknown> or .inst.
        if (text.TrimStart() is ['<', ..] or ['.', 'i', ..])
        {
            text.Fill(' ');
        }

        return Convert.ToUInt32(digits, 16);
    }

    [GeneratedRegex(
        @"^ *(.+: +file format [\w -]+"
            + @"|""[^"" ]+""(:| = [0-9]+)"
            + @"|Disassembly of section .+:"
            + @"|(0x)?[0-9a-f]{8,16} <.+>:"
            + @"|\.\.\."
            + @"|[0-9a-f]+: +R_AARCH64_.*) *$"
    )]
    private static partial Regex Noise();

    [GeneratedRegex(
        @"^ *(=> *)?(0x[0-9a-f]+ <[^>]*>:|(0x)?[0-9a-f]+:(?= +[0-9a-f]{2}))"
            + @"( +(?<word>[0-9a-f]{8})(?= |$)|( +(?<byte>[0-9a-f]{2})){4}(?= |$))?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Prefix();
}
