using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>
/// Rewrites the rarer spellings that LLVM takes into the usual ones. It is asked only once a line has failed.
/// </summary>
internal static partial class OtherSpellings
{
    /// <summary>Null if it is no such spelling.</summary>
    public static string? Usual(ReadOnlySpan<char> code)
    {
        string written = code.Trim().ToString().ToLowerInvariant().Replace('\t', ' ');
        string text = Apple().Replace(written, WithArrangements);
        text = IdleShift().Replace(text, "${kept}]");
        text = Bitwise().Replace(text, operands => LaneSuffix().Replace(operands.Value, ".d"));
        text = WideExtension().Replace(text, "${start}w");
        text = Register31().Replace(text, "${kind}zr");
        text = FloatingZero()
            .Replace(text, zero => zero.Groups["start"].Value + (zero.Groups["kind"].Value == "d" ? "xzr" : "wzr"));
        text = ModeSwitch()
            .Replace(text, change => $"{(change.Groups["on"].Success ? "smstart" : "smstop")} {change.Groups["part"]}");
        return text == written ? null : text.TrimEnd();
    }

    private static string WithArrangements(Match apple) =>
        apple.Groups["mnemonic"].Value
        + BareVector().Replace(apple.Groups["operands"].Value, $"$0{apple.Groups["suffix"]}");

    [GeneratedRegex(@"^(?<mnemonic>(ld|st)[1-4]r?)(?<suffix>\.\w+)(?<operands> .*)")]
    private static partial Regex Apple();

    [GeneratedRegex(@"\bv[0-9]+\b(?!\.)")]
    private static partial Regex BareVector();

    // An index of an SVE access that is not scaled may be said to be shifted by nothing.
    [GeneratedRegex(@"(?<=^(prf[bhwd] |\w+ +\{? *z[0-9]).*)(, *lsl|(?<kept>, *[su]xtw)) *#?0 *\]")]
    private static partial Regex IdleShift();

    // Lanes mean nothing to these, so they may have any one size.
    [GeneratedRegex(@"^(and|bic|eor|orr|eor3|bcax) +z[0-9]+(?<size>\.[bhs])( *, *z[0-9]+\k<size>){2,3}$")]
    private static partial Regex Bitwise();

    [GeneratedRegex(@"\.[bhs]")]
    private static partial Regex LaneSuffix();

    [GeneratedRegex(@"^(?<start>(sxt[bhw]|uxtw) +x\w+ *, *)x")]
    private static partial Regex WideExtension();

    [GeneratedRegex(@"\b(?<kind>[wx])31\b")]
    private static partial Regex Register31();

    [GeneratedRegex(@"^(?<start>fmov +(?<kind>[hsd])[0-9]+ *, *)#?0(\.0*)?$")]
    private static partial Regex FloatingZero();

    [GeneratedRegex(@"^msr +svcr(smza|(?<part>sm)) *, *#?(0|(?<on>1))$")]
    private static partial Regex ModeSwitch();
}
