using System.Text.RegularExpressions;

namespace ArmVec.CFrontEnd;

/// <summary>What the name of one of .NET's methods says of the intrinsic that it is.</summary>
internal sealed partial class DotNetName(string method, bool isScalable)
{
    private static readonly Dictionary<string, string> AdvSimdStems = Read(DotNetStemRows.AdvSimd);
    private static readonly Dictionary<string, string> SveStems = Read(DotNetStemRows.Sve);

    /// <summary>A vector of 64 bits may then stand for its first lane.</summary>
    public bool HasScalars => Has("Scalar") || Has("Across");

    public bool ComputesOneLane => OneLane().IsMatch(method);

    /// <summary>It names the size of the parts that it reverses, which are the intrinsic's lanes.</summary>
    public int? PartBytes =>
        !isScalable && Parts().Match(method) is { Success: true } bits
            ? int.Parse(bits.ValueSpan, CultureInfo.InvariantCulture) / 8
            : null;

    /// <summary>ACLE complements no lanes of 64 bits, but those of 32 give the same bits.</summary>
    public int? WidestLane => !isScalable && method == "Not" ? 4 : null;

    /// <summary>Null where its parameters' own signs decide.</summary>
    public CSign? Sign
    {
        get
        {
            if (Has("Load"))
            {
                return null;
            }

            if (Has("Polynomial") && !isScalable)
            {
                return CSign.Polynomial;
            }

            if (Has("Arithmetic") || Has("SignExtend"))
            {
                return CSign.Signed;
            }

            return (Has("Logical") && !Has("Left")) || Has("ZeroExtend") ? CSign.Unsigned : null;
        }
    }

    /// <summary>The intrinsics that it may be.</summary>
    public IEnumerable<IntrinsicDefinition> Candidates() =>
        Stems().SelectMany(stem => IntrinsicTable.WithStem(stem, isScalable)).Where(HasSameMarks);

    private static Dictionary<string, string> Read(string own)
    {
        string[] entries = $"{DotNetStemRows.Shared} {own}".Split(
            [' ', '\r', '\n'],
            StringSplitOptions.RemoveEmptyEntries
        );
        return entries.Select(entry => entry.Split('=')).ToDictionary(entry => entry[0], entry => entry[1]);
    }

    [GeneratedRegex(
        "Saturate|Rounded|Arithmetic|Logical|Lower|Upper|Even|Odd|(By)?Selected(Scalar|Quadruplet|Index)|(By)?Scalar"
            + "|(?<=Mask|Vector|Extend)(To)?(S?Byte|U?Int[0-9]+|[0-9]+Bit|Single|Double)"
    )]
    private static partial Regex Modifiers();

    [GeneratedRegex("(?<!By|Selected|Insert)Scalar(?!ToVector)")]
    private static partial Regex OneLane();

    [GeneratedRegex("Scalar$|Lower$|Upper$|(?<=ConvertTo)(U?Int[0-9]+|Single|Double)")]
    private static partial Regex TypeWords();

    [GeneratedRegex("Even|Odd")]
    private static partial Regex Halves();

    [GeneratedRegex("(?<=^ReverseElement)[0-9]+")]
    private static partial Regex Parts();

    private bool Has(string word) => method.Contains(word, StringComparison.Ordinal);

    private IEnumerable<string> Stems()
    {
        var table = isScalable ? SveStems : AdvSimdStems;
        bool rounds =
            method.StartsWith("Round", StringComparison.Ordinal)
            || method.StartsWith("Convert", StringComparison.Ordinal);
        if (table.TryGetValue(rounds ? TypeWords().Replace(method, "") : method, out string? whole))
        {
            return whole.Split(',');
        }

        if (!table.TryGetValue(Modifiers().Replace(method, ""), out string? stems))
        {
            return [];
        }

        string before = (Has("Saturate") ? "q" : "") + (Has("Rounded") ? "r" : "");
        string after = string.Concat(Halves().Matches(method).Select(half => half.Value == "Even" ? 'b' : 't'));

        // The sums of mixed signs have their q already.
        return stems.Split(',').Select(stem => stem.Contains('q') && Has("Saturate") ? stem : before + stem + after);
    }

    private bool HasSameMarks(IntrinsicDefinition intrinsic)
    {
        bool Marked(string mark) => intrinsic.Name.Contains(mark, StringComparison.Ordinal);

        bool mixesSigns = intrinsic.Stem is "sqadd" or "uqadd";
        bool isAcross = !isScalable && intrinsic.Name.StartsWith($"v{intrinsic.Stem}v", StringComparison.Ordinal);
        bool isOtherMode =
            intrinsic.Name.EndsWith("_m", StringComparison.Ordinal)
            || (intrinsic.Name.EndsWith("_z", StringComparison.Ordinal) && !Has("Break"));
        bool hasSameSign = Sign is null ? intrinsic.Lane.Sign != CSign.Polynomial : intrinsic.Lane.Sign == Sign;
        if (isOtherMode || !hasSameSign || (mixesSigns && !Has("Saturate")))
        {
            return false;
        }

        if (isScalable)
        {
            return !Marked("_laneq");
        }

        bool storesWhole = Has("Store") && !Has("Selected");
        bool zipsAlike = !storesWhole || Has("Zip") != (intrinsic.Stem == "st1");
        return zipsAlike
            && Has("Upper") == Marked("_high")
            && Has("Across") == isAcross
            && Has("Replicate") == Marked("_dup");
    }
}
