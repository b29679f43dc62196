using ArmVec.Analysis;

namespace ArmVec.PowerShell;

/// <summary>The assumptions of a comparison or a range, in a line or two.</summary>
internal static class QuestionView
{
    private const int MostLines = 2;
    private const string Label = "  Assuming ";

    public static IEnumerable<string> Lines(Assumption[] question, Palette palette)
    {
        string[] parts = [.. question.Select(part => part.Brief).OfType<string>()];
        for (int shown = parts.Length; shown > 0; shown--)
        {
            // What was compared comes last and matters most, so the first inputs go.
            string dropped = shown < parts.Length ? $"{parts.Length - shown} more in Assumptions; " : "";
            string[] lines = [.. TextLayout.Wrap(Label, dropped + string.Join("; ", parts[^shown..]))];
            if (lines.Length <= MostLines)
            {
                return lines.Select(palette.Faint);
            }
        }

        return parts.Length == 0 ? [] : [palette.Faint($"{Label}what Assumptions lists")];
    }
}
