using ArmVec.Csv;

namespace ArmVec.Tests;

/// <summary>Generating, writing and checking tables as the cmdlets do.</summary>
internal static class Tables
{
    public static List<TestVector> Generate(
        string source,
        TestStrategy strategy = TestStrategy.Edge,
        int[]? lengths = null,
        long skip = 0,
        long? count = null
    )
    {
        var table = new GeneratedTable(strategy, 0, lengths ?? [], []);
        table.Add(Sequence.Parse(source), null);
        return Rows(table, skip, count);
    }

    public static List<TestVector> Rows(GeneratedTable table, long skip = 0, long? count = null)
    {
        var cell = new RegisterCell("");
        return [.. table.Slice(skip, count).Select(row => row.Section.Row(row.Number, cell))];
    }

    public static string Write(string path, IEnumerable<TestVector> rows)
    {
        using var writer = TableWriter.Create(path, null, overwrite: true);
        rows.ToList().ForEach(row => writer.Write(row, []));
        writer.Commit();
        return path;
    }

    public static TableCheck Check(string path)
    {
        var checker = new TableChecker();
        using var reader = TableReader.Open(path, SylvanRecords.Open);
        while (reader.Read())
        {
            try
            {
                checker.Check(reader.Cells(), reader.Row);
            }
            catch (CellFault fault)
            {
                checker.AddUnchecked(reader.Row, fault.In(reader.Place));
            }
        }

        return checker.Result;
    }

    public static TableCheck Check(IEnumerable<TestVector> rows)
    {
        var checker = new TableChecker();
        foreach (var (index, row) in rows.Index())
        {
            checker.Check(row.Cells(), index + 1);
        }

        return checker.Result;
    }

    public static void FlipLastDigit(TestVector row) =>
        row.After = row.After[..^1] + (row.After[^1] == '1' ? '0' : '1');
}
