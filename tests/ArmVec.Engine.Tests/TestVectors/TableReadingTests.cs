using System.IO.Compression;
using ArmVec.TestVectors;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public sealed class TableReadingTests : IDisposable
{
    private const string Header = "Instruction,Encoding,VectorLength,Streaming,Before,After,QC\n";
    private const string Good =
        "\"sqxtn v0.4h, "
        + "v0.4s\",0x0e614800,128,0,v0=0x00011170000000030000000200000001,v0=0x00000000000000007fff000300020001,1\n";
    private const string Wrong =
        "\"sqxtn v0.4h, "
        + "v0.4s\",0x0e614800,128,0,v0=0x00011170000000030000000200000001,v0=0x00000000000000001170000300020001,1\n";
    private const string Clean = Header + Good + Wrong + Good;

    private readonly Scratch scratch = new();

    public static TheoryData<string> AsPeopleSaveIt =>
        [
            Clean.Replace("\n", "\r\n"),
            Clean.Replace("\n", "\r"),
            Clean.TrimEnd(),
            Clean.Replace(", ", "~").Replace(',', ';').Replace("~", ", ").Replace("\"", ""),
            Clean.Replace(", ", "~").Replace(',', '\t').Replace("~", ", "),
            Clean.ToUpperInvariant(),
            Clean.Replace(", ", "~").Replace(",", " , ").Replace("~", ", ").Replace("=", " = "),
            Header + Good + Wrong + Good.Replace("\",", "\" ,"),
            "\n#TYPE ArmVec.TestVector\nResults of run 7, Tuesday\nsep=,\n"
                + Header
                + "\n"
                + Good
                + ",,,,,,\n"
                + Wrong
                + Good
                + "\n\n",
            Clean.Replace(",1\n", ",TRUE\n").Replace(",128,0,", ",128.0,false,"),
            Clean.Replace(",128,", ",1.28E+02,"),
            "Note," + Header + "#1," + Good + "#2 bug," + Wrong + "#3," + Good,
            Clean.Replace("=0x000", "=0x").Replace("0x0e61", "0xe61"),
            Clean.Replace("0x0e614800", ""),
            Clean.Replace("\"sqxtn v0.4h, v0.4s\"", ""),
            Clean.Replace("QC\n", "QC,Note,\n").Replace(",1\n", ",1,\"two\nlines, \"\"quoted\"\"\",\n"),
            string.Concat(Clean.Split('\n')[..^1].Select(WithLastCellFirst)),
            JsonRow("7fff") + JsonRow("1170") + JsonRow("7fff"),
        ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Reference.ResultTables), MemberType = typeof(Reference))]
    public void A_recorded_table_passes_as_it_is_and_a_tampered_copy_fails_in_exactly_the_changed_rows(string table)
    {
        var recorded = Reference.Rows(table);
        var check = Tables.Check(Reference.PathOf(table));
        Assert.Equal((recorded.Count, 0), (check.Total, check.Failed));

        var rows = recorded.ConvertAll(Reference.ToVector);
        var numbers = Enumerable
            .Range(1, rows.Count)
            .Where(number => number % 7 == 3 && rows[number - 1].After.Length > 0);
        long[] changed = [.. numbers.Select(number => (long)number)];
        Array.ForEach(changed, number => Tables.FlipLastDigit(rows[(int)number - 1]));
        var tampered = Tables.Check(Tables.Write(scratch["tampered.csv.gz"], rows));
        Assert.Equal(changed, tampered.Mismatches.Select(mismatch => mismatch.Row).Distinct());
        Assert.Equal(changed.Length, tampered.Failed);
    }

    [Theory]
    [MemberData(nameof(AsPeopleSaveIt))]
    public void A_table_reads_the_same_however_it_is_laid_out(string text) =>
        AssertOneWrongLane(scratch.Write("table.txt", text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void A_table_reads_the_same_in_any_encoding(string name, bool mark)
    {
        byte[] bytes = Scratch.Encode(Clean.Replace("QC\n", "QC,Größe\n").Replace(",1\n", ",1,é\n"), name, mark);
        AssertOneWrongLane(scratch.Write("table.csv", bytes));
        AssertOneWrongLane(scratch.Write("table.gz", [.. Gzip(bytes[..100]), .. Gzip(bytes[100..])]));
        using var reader = TableFile.Open(scratch["table.csv"]);
        reader.Read();
        Assert.Equal(new("Größe", "é"), reader.Extras.Single());
    }

    [Theory]
    [InlineData("\"sqxtn v0.4h, v0.4s\",0x0e614800", ",4.4E+07", "Encoding: '4.4E\\+07' reads as a number")]
    [InlineData("\"sqxtn v0.4h, v0.4s\",0x0e614800", ",44098020", "Encoding: .*reads as a number")]
    [InlineData("0x0e614800", "0x0e614801", "Encoding: .*but the Instruction cell has")]
    [InlineData("\"sqxtn v0.4h, v0.4s\"", "#NAME?", "Instruction: .*no instruction")]
    [InlineData("sqxtn", "sqxtm", "Instruction: .*Did you mean sqxtn")]
    [InlineData(",128,", ",16,", "VectorLength: '16' is no vector length")]
    [InlineData(",128,", ",1.02E+03,", "VectorLength: .* is no vector length")]
    [InlineData("0001,1\n", "00\n", "QC: the row is cut short")]
    [InlineData(",1\n", ",maybe\n", "QC: 'maybe'")]
    [InlineData("\"", "", "9?8: the row has 8 cells.*double quotes")]
    [InlineData("v0=0x00011170", "v0=0x100011170", "Before: v0 has 33 hex digits")]
    [InlineData("v0=0x00011170", "v0=0x0001117g", "Before: the value of v0")]
    [InlineData("v0=0x00011170", "v0=0x0001117\u0130", "Before: the value of v0")]
    [InlineData("v0=0x00011170", "z0=0x1 v0=0x00011170", "Before: v0 is given twice")]
    [InlineData("v0=0x00000000000000007", "v1=0x00000000000000007", "After: the instruction writes v0")]
    public void A_damaged_row_fails_with_its_row_and_column(string from, string to, string message)
    {
        var check = Tables.Check(scratch.Write("table.csv", Header + Good + Good.Replace(from, to) + Good));
        Assert.Equal((3, 1), (check.Total, check.Failed));
        Assert.Matches(@"^table\.csv, row 2 \(line 3\), column " + message, Assert.Single(check.Mismatches).Hint);
    }

    [Theory]
    [InlineData("")]
    [InlineData(Header)]
    [InlineData("[\n  {\n")]
    [InlineData(Good)]
    [InlineData("Instruction,Before,QC\n" + Good)]
    [InlineData("Instruction,After,Before,after\n" + Good)]
    public void A_file_without_a_header_or_rows_is_no_table(string text) =>
        Refused(ErrorId.InvalidTable, () => Tables.Check(scratch.Write("table.csv", text)));

    [Fact]
    public void A_gzip_file_that_is_cut_short_never_passes()
    {
        byte[] whole = Gzip(Encoding.UTF8.GetBytes(Header + Good + Good));
        Assert.All(Enumerable.Range(2, whole.Length - 2), length =>
            Assert.DoesNotContain(
                "archive",
                Refused(ErrorId.InvalidTable, () => Tables.Check(scratch.Write("cut.csv.gz", whole[..length]))).Message
            )
        );
    }

    [Fact]
    public void A_row_that_the_machine_would_refuse_fails()
    {
        string Row(string source, int streaming) => $"\"{source}\",,128,{streaming},,z0=0x0,0\n";
        var check = Tables.Check(
            scratch.Write(
                "table.csv",
                Header
                    + Row("sqcvt z0.b, {z4.s-z7.s}", 1)
                    + Row("sqcvt z0.b, {z4.s-z7.s}", 0)
                    + Row("movprfx z0, z1", 0)
                    + Row("fmmla z0.s, z1.s, z2.s", 0)
            )
        );
        Assert.Equal([2, 3, 4], check.Mismatches.Select(mismatch => mismatch.Row));
    }

    private static string WithLastCellFirst(string line)
    {
        int comma = line.LastIndexOf(',');
        return $"{line[(comma + 1)..]},{line[..comma]}\n";
    }

    private static string JsonRow(string lane) =>
        "{\"encoding\": \"0x0e614800\", \"Before\": \"v0=0x11170000000030000000200000001\", "
        + $"\"After\": \"v0=0x{lane}000300020001\", \"QC\": true}}\n";

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("'@x", "''@x")]
    [InlineData("-5", "-5")]
    [InlineData("'tis", "'tis")]
    public void Text_that_looks_like_a_formula_is_guarded_and_comes_back(string text, string cell) =>
        Assert.Equal((cell, text), (CsvText.Guard(text), CsvText.Unguard(cell)));

    private static byte[] Gzip(byte[] bytes)
    {
        var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return compressed.ToArray();
    }

    private static void AssertOneWrongLane(string path)
    {
        var check = Tables.Check(path);
        Assert.Equal(
            "row 2, v0 lane 3: expected 32767, got 4464 (wrapped instead of saturated)",
            Assert.Single(check.Mismatches).ToString()
        );
        Assert.Equal(3, check.Total);
    }
}
