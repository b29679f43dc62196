namespace ArmVec.PowerShell;

/// <summary>A comparison's verdict, and its counterexample as a hashtable that can be pasted.</summary>
internal static class ComparisonView
{
    public static IEnumerable<string> Lines(ComparisonResult comparison, Palette palette)
    {
        Func<string, string> paint = comparison.Equivalent ? palette.Accent : palette.Alert;
        var verdict = TextLayout.Wrap("", comparison.Verdict).Select(paint);
        return verdict.Concat(Facts(comparison).SelectMany(fact => TextLayout.Field(fact.Label, fact.Text)));
    }

    public static IEnumerable<(string Label, string Text)> Facts(ComparisonResult comparison)
    {
        yield return ("Reference", comparison.Reference);
        yield return ("Difference", comparison.Difference);
        yield return (
            "Free inputs",
            comparison.FreeInputs.Count == 0 ? "none" : string.Join(", ", comparison.FreeInputs)
        );
        yield return ("QC", comparison.QCDiffers ? "differs" : "no difference found");
        if (comparison.Counterexample is { } example)
        {
            yield return ("Example", AsCode(example));
            yield return ("  gives", $"{comparison.ReferenceResult}");
            yield return ("  against", $"{comparison.DifferenceResult}");
        }
    }

    private static string AsCode(Hashtable example)
    {
        var keys = example.Keys.Cast<string>().Order(StringComparer.Ordinal);
        var entries = keys.Select(key => $"'{key}' = {Shortest(Unwrap.Items(example[key]))}");
        return $"@{{ {string.Join("; ", entries)} }}";
    }

    /// <summary>Trailing zeros are implied, but one value alone would fill every lane.</summary>
    private static string Shortest(object?[] lanes)
    {
        string[] values = [.. lanes.Select(lane => Invariant($"{lane}"))];
        if (values.Distinct().Count() == 1)
        {
            return values[0];
        }

        int needed = Array.FindLastIndex(values, value => value != "0") + 1;
        return string.Join(", ", values[..Math.Max(2, needed)]);
    }
}
