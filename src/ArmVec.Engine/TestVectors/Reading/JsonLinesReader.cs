using System.Text.Json;

namespace ArmVec.TestVectors;

/// <summary>One JSON object on each line, with format 1's columns as its properties.</summary>
internal sealed class JsonLinesReader(string name, LineReader lines) : TableReader(name)
{
    private readonly List<KeyValuePair<string, object?>> extras = [];
    private string text = "";

    public override IEnumerable<KeyValuePair<string, object?>> Extras => extras;

    public override RowCells Cells()
    {
        extras.Clear();
        var cells = new string?[TestVector.Columns.Length];
        try
        {
            using var document = JsonDocument.Parse(text, new() { AllowTrailingCommas = true });
            foreach (var property in document.RootElement.EnumerateObject())
            {
                int column = Array.IndexOf(TestVector.Columns, property.Name) is >= 0 and var exact
                    ? exact
                    : RowCells.ColumnOf(property.Name);
                if (column < 0)
                {
                    extras.Add(new(property.Name, Value(property.Value)));
                    continue;
                }

                cells[column] = cells[column] is null
                    ? Text(property.Value)
                    : throw new CellFault(TestVector.Columns[column], "the row has this property twice.");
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

        return RowCells.Missing(column => cells[column] is not null) is { } missing
            ? throw new CellFault(missing, "the row has no such property.")
            : RowCells.Of(cells);
    }

    protected override bool ReadRow()
    {
        while (lines.TryRead(out var line))
        {
            if (!line.IsWhiteSpace())
            {
                (text, Line) = (line.ToString(), lines.Number);
                Row++;
                return true;
            }
        }

        return false;
    }

    private static string Text(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!,
            JsonValueKind.Null => "",
            _ => value.GetRawText(),
        };

    private static object? Value(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => null,
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Number when value.TryGetInt64(out long whole) => whole,
            JsonValueKind.String => value.GetString(),
            _ => value.Clone(),
        };
}
