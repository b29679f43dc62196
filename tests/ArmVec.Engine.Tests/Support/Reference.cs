using System.IO.Compression;
using ArmVec.Execution;
using ArmVec.Registers;
using Sylvan.Data.Csv;

namespace ArmVec.Tests;

/// <summary>The tables in tests/data that were recorded from other implementations.</summary>
internal static class Reference
{
    public static TheoryData<string> ResultTables =>
        [
            "core-results",
            "shift-results",
            "arith-results",
            "rest-results",
            "float-results",
            "movprfx-results",
            "pitfalls",
        ];

    public static string PathOf(string table)
    {
        string folder = Path.Combine(AppContext.BaseDirectory, "data");
        return Directory.GetFiles(folder, table + ".csv*").Single();
    }

    /// <summary>Reads a table without any of ArmVec's own table code.</summary>
    public static List<Dictionary<string, string>> Rows(string table) => RowsAt(PathOf(table));

    public static List<Dictionary<string, string>> RowsAt(string path)
    {
        Stream file = File.OpenRead(path);
        using var text = new StreamReader(
            path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file
        );
        using var csv = CsvDataReader.Create(text, new() { BufferSize = 1 << 16 });
        var rows = new List<Dictionary<string, string>>();
        while (csv.Read())
        {
            rows.Add(Enumerable.Range(0, csv.FieldCount).ToDictionary(csv.GetName, csv.GetString));
        }

        Assert.NotEmpty(rows);
        return rows;
    }

    public static uint Word(string hex) => Convert.ToUInt32(hex, 16);

    public static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    public static TestVector ToVector(Dictionary<string, string> row) =>
        new(
            row["Instruction"],
            row["Encoding"],
            Number(row["VectorLength"]),
            Number(row["Streaming"]),
            row["Before"],
            row["After"],
            Number(row["QC"])
        );

    public static IEnumerable<RegisterContent> Registers(string cell)
    {
        foreach (string assignment in cell.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] parts = assignment.Split("=0x");
            if (parts[0] == "fpsr")
            {
                continue;
            }

            byte[] bytes = Convert.FromHexString(parts[1].PadLeft(parts[0] == "fpcr" ? 16 : 2, '0'));
            Array.Reverse(bytes);
            yield return new(RegisterName.Parse(parts[0]) with { LaneBytes = 1 }, bytes, signed: true);
        }
    }

    public static FloatExceptions? Exceptions(string cell) =>
        cell.Split("fpsr=") is [_, var bits] ? (FloatExceptions)Word(bits) : null;

    public static (Sequence Sequence, RegisterFile Before) Start(Dictionary<string, string> row)
    {
        var file = new RegisterFile(int.Parse(row["VectorLength"], CultureInfo.InvariantCulture));
        Registers(row["Before"]).ToList().ForEach(file.Write);
        return (Sequence.Of(row["Encoding"].Split(' ').Select(word => Instruction.Decode(Word(word)))), file);
    }
}
