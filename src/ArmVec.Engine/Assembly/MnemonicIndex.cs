namespace ArmVec.Assembly;

/// <summary>The table's spellings by mnemonic, aliases included.</summary>
internal static class MnemonicIndex
{
    private const int LongestMnemonic = 16;

    private static readonly Dictionary<string, Entry> Entries = Build();
    private static readonly Dictionary<string, Entry>.AlternateLookup<ReadOnlySpan<char>> Lookup =
        Entries.GetAlternateLookup<ReadOnlySpan<char>>();

    public static IEnumerable<string> Mnemonics => Entries.Keys;

    /// <summary>Null for a mnemonic that is not covered.</summary>
    public static Spelling[]? Find(ReadOnlySpan<char> mnemonic)
    {
        Span<char> lower = stackalloc char[LongestMnemonic];
        return
            Ascii.ToLower(mnemonic, lower, out int length) == System.Buffers.OperationStatus.Done
            && Lookup.TryGetValue(lower[..length], out var entry)
            ? entry.Spellings
            : null;
    }

    private static Dictionary<string, Entry> Build()
    {
        var entries = new Dictionary<string, Entry>(512);
        foreach (var row in InstructionTable.Rows)
        {
            for (int i = -1; i < row.Aliases.Length; i++)
            {
                string mnemonic = i < 0 ? row.Mnemonic : row.Aliases[i].Mnemonic;
                Add(mnemonic, row);
                if (row.Shape.HasHalves)
                {
                    Add(mnemonic + "2", row);
                }
            }
        }

        return entries;

        void Add(string mnemonic, Row row)
        {
            if (!entries.TryGetValue(mnemonic, out var entry))
            {
                entries[mnemonic] = entry = new(mnemonic);
            }

            if (!entry.Rows.Contains(row))
            {
                entry.Rows.Add(row);
            }
        }
    }

    private sealed class Entry(string mnemonic)
    {
        public List<Row> Rows { get; } = [];

        public Spelling[] Spellings => field ??= Collect();

        // MOV means DUP before it means DUPM, so the bitmask spellings go last.
        private Spelling[] Collect()
        {
            List<Spelling> first = [],
                last = [];
            foreach (var row in Rows)
            {
                foreach (var form in row.Forms)
                {
                    (row.Shape.SizeCode == SizeCode.Bitmask ? last : first).AddRange(
                        Array.FindAll(form.Spellings, spelling => spelling.Mnemonic == mnemonic)
                    );
                }
            }

            return [.. first, .. last];
        }
    }
}
