using ArmVec.InstructionSet;

namespace ArmVec.Emulation;

/// <summary>The scalar part of a <see cref="TransferAddress"/>, as a word and orders.</summary>
/// <param name="cells">The registers.</param>
/// <param name="rule">How the address is made.</param>
/// <param name="here">The instruction's own address.</param>
internal sealed class AddressRule(Cells cells, TransferAddress rule, ulong here)
{
    private readonly Word start = cells.Read(rule.Base);
    private readonly Word index = cells.Read(rule.Index.Register);

    public Word Address
    {
        get
        {
            ulong offset = (ulong)rule.Offset + (rule.IsRelative ? here : 0);
            var steps = index.Low(rule.Index.Bits, rule.Index.IsSigned);
            return start + offset + (steps * (ulong)rule.Index.Scale);
        }
    }

    public Order[] Checks() =>
        rule.Base == RegisterName.StackPointer ? [new Check(start & 15, TransferAddress.Misaligned, start)] : [];

    public Order[] WriteBack()
    {
        var moved = start + (ulong)rule.Growth + (rule.GrowsByIndex ? index : 0);
        return moved == start ? [] : cells.Write(rule.Base, moved);
    }
}
