namespace ArmVec.PowerShell;

/// <summary>An instruction's bits and lanes, drawn in text.</summary>
public sealed class InstructionDrawing
{
    private readonly LaneMap? map;

    internal InstructionDrawing(Instruction instruction, LaneMap? map) => (Instruction, this.map) = (instruction, map);

    public Instruction Instruction { get; }

    /// <summary>The drawing without colour.</summary>
    public string Text => string.Join(Environment.NewLine, Lines(Palette.Plain).Select(line => line.TrimEnd()));

    public override string ToString() => Text;

    internal IEnumerable<string> Lines(Palette palette) =>
        [
            palette.Accent(Instruction.Text),
            .. TextLayout.Wrap("", $"{FormSummary.Of(Instruction.Form)} ({Instruction.Feature})"),
            .. TextLayout.Wrap("", FormFormula.Of(Instruction.Form)),
            "",
            .. EncodingLines(palette),
            .. map is null ? [] : new LaneDrawing(map, palette).Lines().Prepend(""),
        ];

    private IEnumerable<string> EncodingLines(Palette palette)
    {
        var fields = FieldLayout.Of(Instruction.Form.Row);
        List<string> ranges = [],
            bits = [],
            names = [];
        for (int high = 31; high >= 0; )
        {
            // Between the named fields lie the fixed bits that make it this instruction.
            var field = fields.Find(named => named.High == high) is { Name: not null } named
                ? named
                : new(
                    "",
                    ' ',
                    high,
                    fields.Where(lower => lower.High < high).Select(lower => lower.High + 1).FirstOrDefault()
                );
            int width = Math.Max(field.Width, Math.Max(field.Name.Length, field.Range.Length));
            ranges.Add(TextLayout.Centre(field.Range, width));
            string digits = TextLayout.Centre(field.Binary(Instruction.Encoding), width);
            bits.Add(field.Name.Length == 0 ? digits : palette.Accent(digits));
            names.Add(TextLayout.Centre(field.Name, width));
            high = field.Low - 1;
        }

        yield return palette.Faint($"{"bits", 10}  {string.Join(' ', ranges)}");
        yield return $"{Instruction.Hex} │{string.Join('│', bits)}│";
        yield return $"{"", 10}  {string.Join(' ', names)}";
        foreach (var field in fields)
        {
            yield return $"  {field.Name, -7} = {field.Binary(Instruction.Encoding), -8}  {FieldMeaning.Of(Instruction.Form, Instruction.Encoding, field)}";
        }
    }
}
