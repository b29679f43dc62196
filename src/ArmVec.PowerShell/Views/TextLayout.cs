namespace ArmVec.PowerShell;

internal static class TextLayout
{
    /// <summary>One short of 80 columns, since PowerShell wraps a line that fills the window.</summary>
    public const int Width = 79;

    /// <summary>Text after a label, broken between words and indented to line up.</summary>
    public static IEnumerable<string> Wrap(string label, string text, int width = Width)
    {
        string lead = label;
        int room = width - label.Length;
        do
        {
            int end =
                text.Length <= room ? text.Length
                : text.LastIndexOf(' ', room) is > 0 and var space ? space
                : room;
            yield return lead + text[..end];
            (text, lead) = (text[end..].TrimStart(), new(' ', label.Length));
        } while (text.Length > 0);
    }

    public static string Centre(string text, int width) => text.PadLeft((width + text.Length) / 2).PadRight(width);
}
