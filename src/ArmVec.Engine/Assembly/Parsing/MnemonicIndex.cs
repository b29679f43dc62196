using ArmVec.InstructionSet;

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
    public static SpellingList? Find(ReadOnlySpan<char> mnemonic) =>
        Lookup.TryGetValue(mnemonic, out var entry) ? entry.Spellings : FindInOtherCase(mnemonic);

    private static SpellingList? FindInOtherCase(ReadOnlySpan<char> mnemonic)
    {
        Span<char> lower = stackalloc char[LongestMnemonic];
        if (Ascii.ToLower(mnemonic, lower, out int length) != System.Buffers.OperationStatus.Done)
        {
            return null;
        }

        return Lookup.TryGetValue(lower[..length], out var entry) ? entry.Spellings : null;
    }

    private static Dictionary<string, Entry> Build()
    {
        var entries = new Dictionary<string, Entry>(512);
        foreach (var row in InstructionTable.Rows)
        {
            AddWithHalves(entries, row.Mnemonic, row);
            foreach (var alias in row.Aliases)
            {
                AddWithHalves(entries, alias.Mnemonic, row);
            }
        }

        return entries;
    }

    private static void AddWithHalves(Dictionary<string, Entry> entries, string mnemonic, Row row)
    {
        Add(entries, mnemonic, row);
        if (row.Shape.HasHalves)
        {
            Add(entries, mnemonic + "2", row);
        }
    }

    private static void Add(Dictionary<string, Entry> entries, string mnemonic, Row row)
    {
        if (!entries.TryGetValue(mnemonic, out var entry))
        {
            entry = new(mnemonic);
            entries.Add(mnemonic, entry);
        }

        if (!entry.Rows.Contains(row))
        {
            entry.Rows.Add(row);
        }
    }

    private sealed class Entry(string mnemonic)
    {
        public List<Row> Rows { get; } = [];

        public SpellingList Spellings => field ??= new(Collect());

        // MOV means DUP before it means DUPM, so the bitmask spellings go last.
        private Spelling[] Collect()
        {
            List<Spelling> first = [];
            List<Spelling> last = [];
            foreach (var row in Rows)
            {
                var list = row.Shape.SizeCode == SizeCode.Bitmask ? last : first;
                foreach (var form in row.Forms)
                {
                    list.AddRange(Array.FindAll(form.Spellings, spelling => spelling.Mnemonic == mnemonic));
                }
            }

            return [.. first, .. last];
        }
    }
}
