using ArmVec.Registers;

namespace ArmVec.TestVectors;

/// <summary>
/// One hex word per row, every row with the same fields, after comments that state where they lie. The widest row sets
/// the layout, so rows wait in a temporary file until all have been seen.
/// </summary>
internal sealed class ReadMemHWriter(TextWriter text) : TableWriter(text)
{
    private const int NotChecked = 2;
    private const int StatusId = 0x82;
    private const int UnusedId = 0xff;

    private readonly BinaryWriter spool = new(File.Create(Path.GetTempFileName(), 1 << 16, FileOptions.DeleteOnClose));
    private readonly ParsedRow parsed = new();
    private int mostWords;
    private int mostBefore;
    private int mostAfter;
    private int longestLength;

    public override void Finish()
    {
        WriteLayout();
        spool.Seek(0, SeekOrigin.Begin);
        var rows = new BinaryReader(spool.BaseStream);
        for (long row = 1; row <= Rows; row++)
        {
            Text.Write(rows.ReadString());
            WriteWords(rows.ReadString());
            WriteRegisters(rows.ReadString(), mostBefore);
            WriteRegisters(rows.ReadString(), mostAfter);
            Text.WriteLine($" // row {row}: {rows.ReadString()}");
        }
    }

    public override void Dispose()
    {
        spool.Dispose();
        base.Dispose();
    }

    protected override void WriteRow(TestVector row, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        parsed.Parse(row.Cells());
        int words = parsed.Sequence.Steps.Length;
        mostWords = Math.Max(mostWords, words);
        mostBefore = Math.Max(mostBefore, parsed.Before.Names.Length);
        mostAfter = Math.Max(mostAfter, parsed.After.Names.Length + (parsed.After.Exceptions is null ? 0 : 1));
        longestLength = Math.Max(longestLength, row.VectorLength);
        spool.Write($"{row.VectorLength:x4}_{row.Streaming}_{row.QC ?? NotChecked}_{words:x4}");
        spool.Write(row.Encoding);
        spool.Write(row.Before);
        spool.Write(row.After);
        spool.Write(row.Instruction);
    }

    private static int IdOf(RegisterName name) =>
        name.Kind switch
        {
            RegisterKind.Z => name.Number,
            RegisterKind.V => 0x20 + name.Number,
            RegisterKind.P => 0x40 + name.Number,
            RegisterKind.X when name.Slot == Slot.Fpcr => 0x81,
            RegisterKind.X => 0x60 + name.Number,
            RegisterKind.Nzcv => 0x80,
        };

    private void WriteWords(string cell)
    {
        string[] words = cell.Split(' ');
        for (int i = 0; i < mostWords; i++)
        {
            string digits = i < words.Length ? words[i][2..] : "00000000";
            Text.Write($"_{digits}");
        }
    }

    private void WriteRegisters(string cell, int places)
    {
        string[] registers = cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (string register in registers)
        {
            string[] parts = register.Split("=0x");
            WriteRegister(
                parts[0] == RegisterCell.StatusName ? StatusId : IdOf(RegisterName.Parse(parts[0])),
                parts[1]
            );
        }

        for (int unused = registers.Length; unused < places; unused++)
        {
            WriteRegister(UnusedId, "");
        }
    }

    private void WriteRegister(int id, string digits) =>
        Text.Write($"_{id:x2}_{digits.PadLeft(longestLength / 4, '0')}");

    private IEnumerable<Field> RegisterFields(string side, int count)
    {
        for (int i = 0; i < count; i++)
        {
            yield return new($"{side}{i}_id", 8);
            yield return new($"{side}{i}_value", longestLength);
        }
    }

    private void WriteLayout()
    {
        Field[] fields =
        [
            new("vector_length", 16, "in bits"),
            new("streaming", 4, "0 or 1"),
            new("qc", 4, "FPSR.QC afterwards: 0, 1, or 2 for not checked"),
            new("word_count", 16, "how many of the words are used"),
            .. Enumerable.Range(0, mostWords).Select(i => new Field($"word{i}", 32)),
            .. RegisterFields("before", mostBefore),
            .. RegisterFields("after", mostAfter),
        ];
        int top = fields.Sum(field => field.Bits);
        Text.WriteLine("// ArmVec test vectors for $readmemh, one row per line. Field layout:");
        Text.WriteLine($"//   reg [{top - 1}:0] vectors [0:{Rows - 1}];");
        foreach (var (name, bits, meaning) in fields)
        {
            string range = $"[{top - 1}:{top - bits}]";
            Text.WriteLine($"//   {range, -14}{name, -16}{meaning}".TrimEnd());
            top -= bits;
        }

        Text.WriteLine(
            "// An id is 00-1f for z0-z31, 20-3f for v0-v31, 40-4f for p0-p15, 60-7e for x0-x30, "
                + "80 for nzcv, 81 for fpcr, 82 for fpsr's exception bits, or ff for an unused place."
        );
        Text.WriteLine("// A value has lane 0 in its lowest bits. Registers that are not listed start as zero.");
    }

    private sealed record Field(string Name, int Bits, string Meaning = "");
}
