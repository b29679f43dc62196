using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>The registers that no step has read since they were last written. They are what code was run for.</summary>
internal sealed class UnreadResults
{
    private readonly bool[] isUnread = new bool[Slot.Count];

    public IEnumerable<int> Slots => Slot.All.Where(slot => isUnread[slot]);

    public void Note(int[] reads, RegisterName[] writes)
    {
        foreach (int slot in reads)
        {
            isUnread[slot] = false;
        }

        foreach (var view in writes)
        {
            isUnread[view.Slot] = true;
        }
    }
}
