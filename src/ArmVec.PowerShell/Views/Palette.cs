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
        bool isPlain =
            Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 }
            || $"{Unwrap.Property(style, "OutputRendering")}" == "PlainText";
        var inForce = isPlain ? null : style;
        accent = Code(inForce, "Formatting", "FormatAccent");
        alert = Code(inForce, "Formatting", "Warning");
        faint = Code(inForce, "Foreground", "BrightBlack");
        reset = $"{Unwrap.Property(inForce, "Reset")}";
    }

    public string Accent(string text) => Paint(accent, text);

    public string Alert(string text) => Paint(alert, text);

    public string Faint(string text) => Paint(faint, text);

    private static string Code(PSObject? style, string group, string name) =>
        Unwrap.Property(style, group) is { } colours ? $"{Unwrap.Property(PSObject.AsPSObject(colours), name)}" : "";

    private string Paint(string colour, string text) => colour.Length == 0 ? text : colour + text + reset;
}
