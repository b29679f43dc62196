using System.Text.RegularExpressions;
using ArmVec.InstructionSet;

namespace ArmVec.CFrontEnd;

/// <summary>The constants that the standard headers, ACLE and .NET give names to.</summary>
internal static partial class NamedConstants
{
    /// <summary>Null for any other name.</summary>
    public static ConstantValue? Find(string name)
    {
        if (name is "true" or "false")
        {
            return new(CType.Bool, name == "true" ? 1 : 0);
        }

        if (IntegerLimits.Find(name) is { } limit)
        {
            return limit;
        }

        bool mayBeEnumerator =
            name.StartsWith("Sve", StringComparison.Ordinal)
            || (name.StartsWith("SV_", StringComparison.Ordinal) && !name.Any(char.IsAsciiLetterLower));
        int value = mayBeEnumerator ? Enumerator(name) : -1;
        return value < 0 ? null : new(CType.Int, value);
    }

    /// <summary>The type that a macro such as <c>INT16_C</c> gives; null for any other name.</summary>
    public static CType? LiteralMacro(string name) =>
        Literal().Match(name) is { Success: true } macro ? Scalars.Promoted(IntegerOf(macro)) : null;

    private static CType IntegerOf(Match name) =>
        CType.Integer(
            int.Parse(name.Groups["bits"].ValueSpan, CultureInfo.InvariantCulture) / 8,
            signed: name.Value[0] != 'U'
        );

    private static int Enumerator(string name)
    {
        if (Prefetch().Match(name) is { Success: true } hint)
        {
            int level = hint.Groups["level"].Value[0] - '1';
            return (hint.Groups["store"].Success ? 8 : 0) + (2 * level) + (hint.Groups["stream"].Success ? 1 : 0);
        }

        string asInAcle = name.Replace("SveMaskPattern.", "SV_", StringComparison.Ordinal)
            .Replace("VectorCount", "VL", StringComparison.Ordinal)
            .Replace("LargestPowerOf", "POW", StringComparison.Ordinal)
            .Replace("LargestMultipleOf", "MUL", StringComparison.Ordinal);
        return asInAcle is ['S', 'V', '_', .. var pattern] ? PatternImmediate.Find(pattern) : -1;
    }

    [GeneratedRegex("^U?INT(?<bits>8|16|32|64)_C$")]
    private static partial Regex Literal();

    [GeneratedRegex("^SV_P(LD|(?<store>ST))L(?<level>[123])(KEEP|(?<stream>STRM))$")]
    private static partial Regex Prefetch();
}
