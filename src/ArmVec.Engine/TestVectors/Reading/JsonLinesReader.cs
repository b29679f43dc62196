using System.Text.Json;
using ArmVec.Files;

namespace ArmVec.TestVectors;

/// <summary>One JSON object on each line, with format 1's columns as its properties.</summary>
internal sealed class JsonLinesReader(string name, FileStream file, LineReader lines) : TableReader(name, file)
{
    private readonly List<KeyValuePair<string, object?>> extras = [];
    private string text = "";

    public override IEnumerable<KeyValuePair<string, object?>> Extras => extras;

    public override RowCells Cells()
    {
        extras.Clear();
        var cells = new string?[Columns.Count];
        try
        {
            using var document = JsonDocument.Parse(text, new() { AllowTrailingCommas = true });
            foreach (var property in document.RootElement.EnumerateObject())
            {
                Take(property, cells);
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            string at = error is JsonException { BytePositionInLine: { } position }
                ? $" near character {position + 1}"
                : "";
            throw new CellFault(
                null,
                $"the line is damaged or cut short{at}. Each line must hold one whole JSON object."
            );
        }

        if (Columns.Missing(column => cells[column] is not null) is { } missing)
        {
            throw new CellFault(missing, "the row has no such property.");
        }

        return RowCells.Of(cells);
    }

    protected override bool ReadRow()
    {
        while (lines.TryRead(out var line))
        {
            if (!line.IsWhiteSpace())
            {
                text = line.ToString();
                Line = lines.Number;
                Row++;
                return true;
            }
        }

        return false;
    }

    private static string Text(JsonElement value) =>
        value.ValueKind is JsonValueKind.String or JsonValueKind.Null ? value.GetString() ?? "" : value.GetRawText();

    private static object? Value(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null or JsonValueKind.Undefined => null,
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Number when value.TryGetInt64(out long whole) => whole,
            JsonValueKind.String => value.GetString(),
            JsonValueKind.Number or JsonValueKind.Array or JsonValueKind.Object => value.Clone(),
        };

    private void Take(JsonProperty property, string?[] cells)
    {
        int column = Columns.Of(property.Name);
        if (column == Columns.None)
        {
            extras.Add(new(property.Name, Value(property.Value)));
            return;
        }

        if (cells[column] is not null)
        {
            throw new CellFault(Columns.Names[column], "the row has this property twice.");
        }

        cells[column] = Text(property.Value);
    }
}
