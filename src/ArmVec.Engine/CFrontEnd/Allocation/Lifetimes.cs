namespace ArmVec.CFrontEnd;

/// <summary>When each temp of a plan is last read, and which registers its readers would like it in.</summary>
internal sealed class Lifetimes
{
    private readonly Dictionary<Temp, int> lastRead = [];
    private readonly Dictionary<Temp, uint> preferred = [];

    public Lifetimes(List<PlannedCall> calls)
    {
        // Backwards, so that a value which is overwritten in place learns what the result's readers want.
        foreach (var (position, call) in calls.Index().Reverse())
        {
            foreach (var operand in call.Operands)
            {
                uint starts = operand.Defines
                    ? Narrowed(operand.Allowed, PreferredBy(operand.Temps[0]))
                    : operand.Allowed;
                foreach (var (member, temp) in operand.Read.Index())
                {
                    lastRead.TryAdd(temp, position);
                    Prefer(temp, starts << member);
                }
            }
        }
    }

    public bool EndsAt(Temp temp, int position) => lastRead.GetValueOrDefault(temp, -1) <= position;

    public uint PreferredBy(Temp temp) => preferred.GetValueOrDefault(temp, uint.MaxValue);

    /// <summary>It must last, and should end up in one of these registers.</summary>
    public void KeepToEnd(Temp temp, uint registers)
    {
        lastRead[temp] = int.MaxValue;
        Prefer(temp, registers);
    }

    /// <summary>Where two wishes cannot both be met, the first is.</summary>
    private static uint Narrowed(uint first, uint second) => (first & second) == 0 ? first : first & second;

    private void Prefer(Temp temp, uint registers) => preferred[temp] = Narrowed(registers, PreferredBy(temp));
}
