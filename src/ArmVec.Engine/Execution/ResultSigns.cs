namespace ArmVec.Execution;

/// <summary>Follows whether each register is read as signed, which a sign-neutral instruction passes on from its first source.</summary>
internal struct ResultSigns(RegisterFile initial)
{
    private UInt128 written;
    private UInt128 signed;

    public readonly bool this[int slot] =>
        (written >> slot & 1) == 0 ? initial.IsSigned(slot) : (signed >> slot & 1) != 0;

    /// <summary>Moves past a step, and returns how it reads sign-neutral lanes.</summary>
    public bool Advance(Step step, Wiring wiring)
    {
        foreach (int slot in step.Reloads)
        {
            written &= ~(UInt128.One << slot);
        }

        bool neutralSign = wiring.SignSource is { } source ? this[source] : wiring.ImmediateIsSigned;
        foreach (var view in wiring.Destination.Registers)
        {
            var bit = UInt128.One << view.Slot;
            written |= bit;
            signed = wiring.ResultSigned(neutralSign) ? signed | bit : signed & ~bit;
        }

        return neutralSign;
    }
}
