namespace ArmVec.TestVectors;

/// <summary>
/// One hex word per row, every row with the same fields, after comments that state where they lie. The widest row
/// sets the layout, so rows wait in a temporary file until all have been seen.
/// </summary>
internal sealed class ReadMemHWriter : TableWriter
{
    private readonly FileStream spoolFile = new(
        Path.GetTempFileName(),
        FileMode.Create,
        FileAccess.ReadWrite,
        FileShare.None,
        1 << 16,
        FileOptions.DeleteOnClose
    );
    private readonly ParsedRow parsed = new();
    private readonly BinaryWriter spool;
    private int mostWords;
    private int mostBefore;
    private int mostAfter;
    private int longestLength;

    public ReadMemHWriter() => spool = new(spoolFile);

    public override void Dispose()
    {
        spool.Dispose();
        spoolFile.Dispose();
        base.Dispose();
    }

    protected override void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        parsed.Parse(row.Cells());
        mostWords = Math.Max(mostWords, parsed.Sequence.Steps.Length);
        (mostBefore, mostAfter) = (
            Math.Max(mostBefore, parsed.Before.Names.Length),
            Math.Max(mostAfter, parsed.After.Names.Length)
        );
        longestLength = Math.Max(longestLength, row.VectorLength);
        spool.Write($"{row.VectorLength:x4}_{row.Streaming}_{row.QC ?? 2}_{parsed.Sequence.Steps.Length:x4}");
        spool.Write(row.Encoding);
        spool.Write(row.Before);
        spool.Write(row.After);
        spool.Write(row.Instruction);
    }

    protected override void Finish()
    {
        WriteLayout();
        spool.Flush();
        spoolFile.Position = 0;
        var rows = new BinaryReader(spoolFile);
        for (long row = 0; row < Rows; row++)
        {
            Text.Write(rows.ReadString());
            string[] words = rows.ReadString().Split(' ');
            for (int i = 0; i < mostWords; i++)
            {
                Text.Write($"_{(i < words.Length ? words[i][2..] : "00000000")}");
            }

            WriteRegisters(rows.ReadString(), mostBefore);
            WriteRegisters(rows.ReadString(), mostAfter);
            Text.WriteLine($" // row {row + 1}: {rows.ReadString()}");
        }
    }

    private void WriteRegisters(string cell, int places)
    {
        string[] registers = cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        for (int i = 0; i < places; i++)
        {
            string[] parts = i < registers.Length ? registers[i].Split("=0x") : ["", ""];
            int id = RegisterName.TryParse(parts[0], out var name) ? (32 * (int)name.Kind) + name.Number : 0xff;
            Text.Write($"_{id:x2}_{parts[1].PadLeft(longestLength / 4, '0')}");
        }
    }

    private void WriteLayout()
    {
        IEnumerable<(string, int, string)> Registers(string side, int count) =>
            Enumerable
                .Range(0, count)
                .SelectMany(i => new[] { ($"{side}{i}_id", 8, ""), ($"{side}{i}_value", longestLength, "") });
        (string Name, int Bits, string Meaning)[] fields =
        [
            ("vector_length", 16, "in bits"),
            ("streaming", 4, "0 or 1"),
            ("qc", 4, "FPSR.QC afterwards: 0, 1, or 2 for not checked"),
            ("word_count", 16, "how many of the words are used"),
            .. Enumerable.Range(0, mostWords).Select(i => ($"word{i}", 32, "")),
            .. Registers("before", mostBefore),
            .. Registers("after", mostAfter),
        ];
        int top = fields.Sum(field => field.Bits);
        Text.WriteLine("// ArmVec test vectors for $readmemh, one row per line. Field layout:");
        Text.WriteLine($"//   reg [{top - 1}:0] vectors [0:{Rows - 1}];");
        foreach (var (name, bits, meaning) in fields)
        {
            Text.WriteLine($"//   {$"[{top - 1}:{top - bits}]", -14}{name, -16}{meaning}".TrimEnd());
            top -= bits;
        }

        Text.WriteLine(
            "// An id is 00-1f for z0-z31, 20-3f for v0-v31, 40-4f for p0-p15, 60-7e for x0-x30, 80 for nzcv, or ff for an unused place."
        );
        Text.WriteLine("// A value has lane 0 in its lowest bits. Registers that are not listed start as zero.");
    }
}
