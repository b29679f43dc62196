namespace ArmVec.PowerShell;

/// <summary>The colours of $PSStyle, or none. No view needs colour to be understood.</summary>
internal sealed class Palette
{
    public static readonly Palette Plain = new(null);

    private readonly string accent;
    private readonly string alert;
    private readonly string faint;
    private readonly string reset;

    public Palette(PSObject? style)
    {
        bool plain =
            Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 }
            || $"{Unwrap.Property(style, "OutputRendering")}" == "PlainText";
        string Code(string group, string name) =>
            plain || Unwrap.Property(style, group) is not { } colours
                ? ""
                : $"{Unwrap.Property(PSObject.AsPSObject(colours), name)}";
        (accent, alert, faint) = (
            Code("Formatting", "FormatAccent"),
            Code("Formatting", "Warning"),
            Code("Foreground", "BrightBlack")
        );
        reset = plain ? "" : $"{Unwrap.Property(style, "Reset")}";
    }

    public string Accent(string text) => Paint(accent, text);

    public string Alert(string text) => Paint(alert, text);

    public string Faint(string text) => Paint(faint, text);

    private string Paint(string colour, string text) => colour.Length == 0 ? text : colour + text + reset;
}
