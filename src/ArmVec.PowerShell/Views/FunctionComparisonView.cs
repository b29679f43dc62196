using ArmVec.Analysis;

namespace ArmVec.PowerShell;

/// <summary>The verdict on two functions, and the elements around their first difference.</summary>
internal static class FunctionComparisonView
{
    public static IEnumerable<string> Lines(FunctionComparison comparison, Palette palette)
    {
        Func<string, string> paint = comparison is { Equivalent: true, Proved: true } ? palette.Accent : palette.Alert;
        return
        [
            .. TextLayout.Wrap("", comparison.Verdict).Select(paint),
            .. QuestionView.Lines(comparison.Question, palette),
            .. Details(comparison, palette),
        ];
    }

    public static IEnumerable<string> Details(FunctionComparison comparison, Palette palette)
    {
        var facts = Facts(comparison).SelectMany(fact => TextLayout.Field(fact.Label, fact.Text));
        return comparison.Shown is { Part.Count: > 1 } shown ? facts.Concat(Neighbours(shown, palette)) : facts;
    }

    public static IEnumerable<(string Label, string Text)> Facts(FunctionComparison comparison)
    {
        string Described(string name, int side)
        {
            if (comparison.Shown is not { } shown)
            {
                return name;
            }

            string value = shown.TextOf(shown.ValueOf(side));
            return (shown.Part.Slot, shown.Locations[side]) switch
            {
                (not null, _) => Invariant($"{name} returns {value}"),
                (_, null) => Invariant($"{name} leaves {value} as it was"),
                (_, string location) => Invariant($"{name} stores {value} at {location}"),
            };
        }

        yield return ("Reference", Described(comparison.Reference, 0));
        yield return ("Difference", Described(comparison.Difference, 1));
    }

    /// <summary>A heading, then a row for each element, with its index and both values.</summary>
    public static IEnumerable<string[]> NeighbourRows(ShownDifference shown) =>
        shown
            .Neighbours[0]
            .Zip(shown.Neighbours[1])
            .Select(
                (pair, offset) =>
                    (string[])
                        [Invariant($"{shown.First + offset}"), shown.TextOf(pair.First), shown.TextOf(pair.Second)]
            )
            .Prepend(["Index", "Reference", "Difference"]);

    private static IEnumerable<string> Neighbours(ShownDifference shown, Palette palette)
    {
        string[][] rows = [.. NeighbourRows(shown)];
        int width = rows.SelectMany(row => row).Max(cell => cell.Length) + 2;
        foreach (var (index, row) in rows.Index())
        {
            string text = string.Concat(row.Select(cell => cell.PadLeft(width)));
            yield return index > 0 && row[1] != row[2] ? palette.Alert($"{text}  <") : text;
        }
    }
}
