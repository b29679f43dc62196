using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Tells assembly from the prose and the C that may stand beside it, where syntax alone does not.</summary>
internal static partial class CodeLikeness
{
    /// <summary>A mnemonic with a register or a number after it, right or wrong; or one that takes none.</summary>
    public static bool IsInstruction(ReadOnlySpan<char> text) => InstructionStart().IsMatch(text);

    public static bool IsDirective(ReadOnlySpan<char> text) => DirectiveStart().IsMatch(text);

    public static bool IsStatement(ReadOnlySpan<char> text) => IsInstruction(text) || IsDirective(text);

    [GeneratedRegex(
        """
            ^\s*([\w.$]+:\s*)*(?!(return|int|char|short|long|float|double|unsigned|auto|\w+_t)\s)
            ( [a-z][a-z0-9.]*\s+\{?\s*(([vzpbhsdqwx]|pn)[0-9]{1,2}|[wx]zr|w?sp|lr|fp|%\w+|%\w?\[\w+\])
              (\.\w+|/[mz])?\s*([-,\[}]|$)
            | (ret|nop|smstart|smstop)\s*($|;|//)
            | b(l|\.?(eq|ne|cs|hs|cc|lo|mi|pl|hi|ls|ge|lt|gt|le))?\s+[\w.$]+\s*($|;|//)
            | \.inst\s )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex InstructionStart();

    [GeneratedRegex(@"^\s*([\w.$]+:\s*)*\.[a-z]\w+(\s+[^=\s]|\s*$)")]
    private static partial Regex DirectiveStart();
}
