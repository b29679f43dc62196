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
    private static readonly ILookup<string, GeneralSpelling> ByMnemonic = Rows.SelectMany(row => row.Spellings)
        .OrderBy(spelling => spelling != spelling.Row.Spellings[0])
        .ToLookup(spelling => spelling.Mnemonic, StringComparer.OrdinalIgnoreCase);

    public static GeneralWord? Find(uint word)
    {
        const uint TopMask = 0xff000000;
        var candidates = ByTopByte[word >> 24] ??= Array.FindAll(Rows, row =>
            ((word ^ row.Value) & row.Mask & TopMask) == 0
        );
        return Array.Find(candidates, row => row.Accepts(word)) is { } found ? new(found, word) : null;
    }

    public static bool HasMnemonic(ReadOnlySpan<char> mnemonic) => ByMnemonic.Contains(mnemonic.ToString());

    public static IEnumerable<GeneralSpelling> SpellingsOf(string mnemonic) => ByMnemonic[mnemonic];
}
