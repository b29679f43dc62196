namespace ArmVec.TestVectors;

/// <summary>
/// The rows that could not be imported beside those that were. A table that lacks them must not pass for a whole one.
/// </summary>
internal sealed class LostRows
{
    // A reader's list may still grow after its first rows have come.
    private readonly HashSet<List<UnreadableRow>> lists = [];

    public IEnumerable<UnreadableRow> All => lists.SelectMany(list => list);

    public void Note(TestVector? row)
    {
        if (row?.UnreadableSiblings is { } siblings)
        {
            lists.Add(siblings);
        }
    }

    public void Clear() => lists.Clear();
}
