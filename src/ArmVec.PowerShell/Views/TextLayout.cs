namespace ArmVec.PowerShell;

internal static class TextLayout
{
    /// <summary>One short of 80 columns, since PowerShell wraps a line that fills the window.</summary>
    public const int Width = 79;

    /// <summary>Text after a label, broken between words and indented to line up.</summary>
    public static IEnumerable<string> Wrap(string label, string text, int width = Width)
    {
        string lead = label;
        do
        {
            int end = BreakWithin(text, width - label.Length);
            yield return lead + text[..end];
            text = text[end..].TrimStart();
            lead = new(' ', label.Length);
        } while (text.Length > 0);
    }

    public static IEnumerable<string> Field(string label, string text) => Wrap($"{label, -12} ", text);

    public static string Centre(string text, int width) => text.PadLeft((width + text.Length) / 2).PadRight(width);

    private static int BreakWithin(string text, int room)
    {
        if (text.Length <= room)
        {
            return text.Length;
        }

        int space = text.LastIndexOf(' ', room);
        return space > 0 ? space : room;
    }
}
