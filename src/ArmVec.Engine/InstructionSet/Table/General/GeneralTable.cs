using System.Collections.Concurrent;

namespace ArmVec.InstructionSet;

/// <summary>
/// The scalar, memory and branch rows. They are made when one is first needed, which vector code never does.
/// </summary>
internal static class GeneralTable
{
    public static readonly GeneralRow[] Rows =
    [
        .. ScalarRows.Create(),
        .. ControlRows.Create(),
        .. TransferRows.Create(),
        .. StructureRows.Create(),
        .. ScalableTransferRows.Create(),
    ];

    private static readonly GeneralRow[]?[] ByTopByte = new GeneralRow[]?[256];

    // MOV means MOVZ or MOVN before it means ORR, and a row's own spelling comes before another's alias.
    private static readonly Dictionary<string, GeneralSpelling[]> ByMnemonic = Rows.SelectMany(row => row.Spellings)
        .OrderBy(spelling => spelling != spelling.Row.Spellings[0])
        .GroupBy(spelling => spelling.Mnemonic)
        .ToDictionary(group => group.Key, group => group.ToArray(), StringComparer.OrdinalIgnoreCase);

    // LD1 has over a hundred spellings, of which its first register leaves a few.
    private static readonly ConcurrentDictionary<
        (string Mnemonic, string Register),
        GeneralSpelling[]
    > ByFirstRegister = [];

    public static GeneralWord? Find(uint word)
    {
        const uint TopMask = 0xff000000;
        static GeneralRow[] Candidates(uint word) =>
            Array.FindAll(Rows, row => ((word ^ row.Value) & row.Mask & TopMask) == 0);

        foreach (var row in ByTopByte[word >> 24] ??= Candidates(word))
        {
            if ((word & row.Mask) == row.Value && row.Accepts(word))
            {
                return new(row, word);
            }
        }

        return null;
    }

    public static bool HasMnemonic(ReadOnlySpan<char> mnemonic) =>
        ByMnemonic.GetAlternateLookup<ReadOnlySpan<char>>().ContainsKey(mnemonic);

    /// <summary>Whether some form of a mnemonic, in lower case, names a vector or a predicate.</summary>
    public static bool TakesVectors(string mnemonic) =>
        ByMnemonic.GetValueOrDefault(mnemonic, []).Any(spelling => spelling.Row.Effect is MemoryEffect or NoEffect);

    /// <summary>The spellings that may have these first two words, in lower case.</summary>
    public static GeneralSpelling[] SpellingsOf(string mnemonic, string firstOperand)
    {
        if (ByFirstRegister.TryGetValue((mnemonic, firstOperand), out var known))
        {
            return known;
        }

        var all = ByMnemonic.GetValueOrDefault(mnemonic, []);
        if (all.Length == 0 || !RegisterName.TryParse(firstOperand, out _))
        {
            return all;
        }

        return ByFirstRegister[(mnemonic, firstOperand)] = Array.FindAll(all, spelling =>
            spelling.Operands.MayStartWith(firstOperand)
        );
    }
}
