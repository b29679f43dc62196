using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>Spellings, with their signatures side by side so that they can be searched at once.</summary>
internal sealed class SpellingList(Spelling[] all)
{
    private readonly ulong[] signatures = Array.ConvertAll(all, spelling => spelling.Signature);

    public Spelling[] All => all;

    /// <summary>The position of the next one with that signature, or -1.</summary>
    public int IndexOf(ulong signature, int start)
    {
        int distance = signatures.AsSpan(start).IndexOf(signature);
        return distance < 0 ? -1 : start + distance;
    }
}
