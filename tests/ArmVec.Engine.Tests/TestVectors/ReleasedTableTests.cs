namespace ArmVec.Tests;

/// <summary>Tables that released versions saved. They must open, whole, for ever.</summary>
public sealed class ReleasedTableTests : IDisposable
{
    private const string Folder = "released/format-1";

    private readonly Scratch scratch = new();

    public static TheoryData<string> PlainFiles => ["plain.csv", "plain.csv.gz", "plain.jsonl", "plain.jsonl.gz"];

    public static TheoryData<string> TextFiles => ["plain.csv", "plain.jsonl", "extras.csv", "extras.jsonl"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(PlainFiles))]
    public void Every_cell_is_read_and_every_row_passes(string file)
    {
        static string Cells(TestVector row) =>
            $"{row.Instruction}|{row.Encoding}|{row.VectorLength}|{row.Streaming}|{row.Before}|{row.After}|{row.QC}";

        var saved = Reference.RowsAt(PathOf("plain.csv")).Select(row => string.Join('|', row.Values));
        Assert.Equal(saved, Read(file).Select(row => Cells(row.Vector)));
        var check = Tables.Check(PathOf(file));
        Assert.Equal((18, 0), (check.Total, check.Failed));
    }

    [Theory]
    [InlineData("extras.csv")]
    [InlineData("extras.jsonl")]
    public void Other_columns_come_back_as_they_were_given(string file)
    {
        var cells = Read(file)
            .SelectMany(row => row.Extras)
            .ToLookup(cell => cell.Key, cell => Invariant($"{cell.Value}"));
        Assert.Equal(["=1+1", "two\nlines, \"quoted\"", " Größe ", ""], cells["Note"]);
        Assert.Equal(["-1", "0", "1", "2"], cells["Ticket"]);
    }

    [Theory]
    [MemberData(nameof(TextFiles))]
    public void Saving_again_gives_the_same_bytes(string file)
    {
        using (var writer = new TestVectorWriter(scratch[file]))
        {
            Read(file).ForEach(row => writer.Write(row.Vector, row.Extras));
            writer.Commit();
        }

        Assert.Equal(File.ReadAllBytes(PathOf(file)), File.ReadAllBytes(scratch[file]));
    }

    private static string PathOf(string file) => Path.Combine(AppContext.BaseDirectory, "data", Folder, file);

    private static List<ImportedRow> Read(string file) => [.. new TestVectorReader().Read(PathOf(file))];
}
