using ArmVec.Analysis;

namespace ArmVec.PowerShell;

/// <summary>A comparison's verdict, and its counterexample as a hashtable that can be pasted.</summary>
internal static class ComparisonView
{
    public static IEnumerable<string> Lines(ComparisonResult comparison, Palette palette)
    {
        Func<string, string> paint = comparison is { Equivalent: true, Proved: true } ? palette.Accent : palette.Alert;
        var verdict = TextLayout.Wrap("", comparison.Verdict).Select(paint);
        return verdict
            .Concat(QuestionView.Lines(comparison.Question, palette))
            .Concat(Facts(comparison).SelectMany(fact => TextLayout.Field(fact.Label, fact.Text)));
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

    public static string AsCode(Hashtable example)
    {
        var entries = ((RegisterTable)example)
            .Entries()
            .Select(entry => $"'{entry.Name}' = {AsCode(example[entry.Name], entry.Lanes)}");
        return $"@{{ {string.Join("; ", entries)} }}";
    }

    private static string AsCode(object? value, string lanes) =>
        value switch
        {
            object?[] => lanes,
            Array array => Typed(array),
            ArmPointer { Target: Array array } pointer => Invariant(
                $"New-ArmPointer ({Typed(array)}) {pointer.Offset}"
            ),
            _ => lanes,
        };

    private static string Typed(Array array)
    {
        string elements = string.Join(", ", array.Cast<object>().Select(element => Invariant($"{element}")));
        return $"[{array.GetType().GetElementType()!.Name.ToLowerInvariant()}[]] ({elements})";
    }
}
