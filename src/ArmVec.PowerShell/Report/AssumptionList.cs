namespace ArmVec.PowerShell;

/// <summary>The question behind a comparison or a range, in full.</summary>
internal static class AssumptionList
{
    public static Markup Of(IEnumerable<string> sentences) =>
        Markup.Of($"<p>Assumptions: {string.Join(' ', sentences)}</p>");
}
