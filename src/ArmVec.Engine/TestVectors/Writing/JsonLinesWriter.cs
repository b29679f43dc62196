using System.Text.Json;

namespace ArmVec.TestVectors;

/// <summary>Format 1's own cells are in their standard spelling, which has nothing that JSON must escape.</summary>
internal sealed class JsonLinesWriter : TableWriter
{
    protected override void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        Text.Write(
            $$"""{"Instruction":"{{row.Instruction}}","Encoding":"{{row.Encoding}}","VectorLength":{{row.VectorLength}},"Streaming":{{row.Streaming}},"Before":"{{row.Before}}","After":"{{row.After}}","QC":{{(object?)row.QC ?? "null"}}"""
        );
        foreach (var (name, value) in extras)
        {
            bool native =
                value is null or bool or int or long or ulong or decimal or JsonElement
                || (value is double number && double.IsFinite(number));
            Text.Write(
                $",{JsonSerializer.Serialize(name)}:{JsonSerializer.Serialize(native ? value : Convert.ToString(value, CultureInfo.InvariantCulture))}"
            );
        }

        Text.Write("}\n");
    }
}
