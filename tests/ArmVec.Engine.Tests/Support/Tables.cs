namespace ArmVec.Tests;

/// <summary>Generating, writing and checking tables through the public API.</summary>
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
        var generator = new TestVectorGenerator(new() { Strategy = strategy, VectorLengths = lengths ?? [] });
        generator.Add(ArmProgram.Parse(source));
        return [.. generator.Rows(skip, count)];
    }

    public static string Write(string path, IEnumerable<TestVector> rows)
    {
        using var writer = new TestVectorWriter(path);
        foreach (var row in rows)
        {
            writer.Write(row);
        }

        writer.Commit();
        return path;
    }

    /// <summary>Throws where the file, and not just a row of it, cannot be read.</summary>
    public static TableCheck Check(string path)
    {
        static void ThrowForFile(ArmVecException error, long? row)
        {
            if (row is null)
            {
                throw error;
            }
        }

        var checker = new TestVectorChecker { Refuse = ThrowForFile };
        checker.CheckFile(path);
        return checker.Finish();
    }

    public static TableCheck Check(IEnumerable<TestVector> rows)
    {
        var checker = new TestVectorChecker { Refuse = (error, _) => throw error };
        foreach (var row in rows)
        {
            checker.Check(row);
        }

        return checker.Finish();
    }

    public static void FlipLastDigit(TestVector row) =>
        row.After = row.After[..^1] + (row.After[^1] == '1' ? '0' : '1');
}
