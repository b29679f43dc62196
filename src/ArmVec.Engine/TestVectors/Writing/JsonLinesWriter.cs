using System.Text.Json;

namespace ArmVec.TestVectors;

/// <summary>Format 1's own cells are in their standard spelling, which has nothing that JSON must escape.</summary>
internal sealed class JsonLinesWriter(TextWriter text) : TableWriter(text)
{
    protected override void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        string qc = row.QC?.ToString(CultureInfo.InvariantCulture) ?? "null";
        Text.Write($"{{\"Instruction\":\"{row.Instruction}\",\"Encoding\":\"{row.Encoding}\",");
        Text.Write($"\"VectorLength\":{row.VectorLength},\"Streaming\":{row.Streaming},");
        Text.Write($"\"Before\":\"{row.Before}\",\"After\":\"{row.After}\",\"QC\":{qc}");
        long extraLength = 0;
        foreach (var (name, value) in extras)
        {
            string member = $",{JsonSerializer.Serialize(name)}:{ToJson(value)}";
            extraLength += member.Length;
            Text.Write(member);
        }

        EnsureReadable(row, extraLength);
        Text.Write("}\n");
    }

    private static string ToJson(object? value)
    {
        bool isFinite = value is double number && double.IsFinite(number);
        bool hasJsonType = isFinite || value is null or bool or int or long or ulong or decimal or JsonElement;
        return JsonSerializer.Serialize(hasJsonType ? value : Convert.ToString(value, CultureInfo.InvariantCulture));
    }
}
