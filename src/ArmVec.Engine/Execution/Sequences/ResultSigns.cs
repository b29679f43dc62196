using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Follows whether each register is read as signed, which a sign-neutral instruction passes on from its first source.
/// </summary>
internal struct ResultSigns(RegisterFile initial)
{
    private UInt128 written;
    private UInt128 signed;

    public readonly bool this[int slot] =>
        (written & Bit(slot)) == 0 ? initial.IsSigned(slot) : (signed & Bit(slot)) != 0;

    /// <summary>Moves past some steps, and returns how each reads sign-neutral lanes.</summary>
    public bool[] Advance(Step[] steps)
    {
        var neutralSigns = new bool[steps.Length];
        for (int i = 0; i < steps.Length; i++)
        {
            if (steps[i].HasLanes)
            {
                neutralSigns[i] = Advance(steps[i]);
            }
            else if (steps[i].General is not null)
            {
                neutralSigns[i] = AdvanceGeneral(steps[i]);
            }
        }

        return neutralSigns;
    }

    private static UInt128 Bit(int slot) => UInt128.One << slot;

    private bool Advance(Step step)
    {
        foreach (var load in step.Reloads)
        {
            written &= ~Bit(load.Slot);
        }

        var wiring = step.WiringAt(initial.VectorLength);
        bool neutralSign = wiring.SignSource is { } source ? this[source] : wiring.OwnSign;
        foreach (var view in wiring.Destination.Registers)
        {
            Set(view.Slot, wiring.ResultSigned(neutralSign));
        }

        return neutralSign;
    }

    private bool AdvanceGeneral(Step step)
    {
        var before = this;
        bool sign = step.GeneralSign(slot => before[slot]);
        foreach (var view in step.Destination)
        {
            Set(view.Slot, sign);
        }

        return sign;
    }

    private void Set(int slot, bool isSigned)
    {
        written |= Bit(slot);
        signed = isSigned ? signed | Bit(slot) : signed & ~Bit(slot);
    }
}
