using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;

namespace ArmVec.Emulation;

/// <summary>
/// The scalar part of a <see cref="TransferAddress"/>, as numbers that joined code takes for constants.
/// </summary>
/// <param name="rule">How the address is made.</param>
/// <param name="address">The instruction's own address.</param>
internal readonly struct AddressRule(TransferAddress rule, ulong address)
{
    private readonly Extension extension = new(rule.Index.Bits, rule.Index.IsSigned);
    private readonly ulong step = (ulong)rule.Index.Scale;
    private readonly ulong offset = (ulong)rule.Offset + (rule.IsRelative ? address : 0);
    private readonly ulong growth = (ulong)rule.Growth;
    private readonly ulong growthMask = rule.GrowsByIndex ? ulong.MaxValue : 0;
    private readonly ulong misalignment = rule.Base == RegisterName.StackPointer ? 15UL : 0;

    /// <summary>The address. The base moves on at once, since a fault ends the call anyway.</summary>
    /// <param name="start">The base register.</param>
    /// <param name="m">The register that is an index, or that the base grows by.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Take(ref ulong start, ulong m)
    {
        ulong from = start;
        if ((from & misalignment) != 0)
        {
            throw TransferAddress.Misaligned(from);
        }

        start = from + growth + (m & growthMask);
        return from + offset + (extension.Of(m) * step);
    }
}
