using System.Runtime.CompilerServices;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Takes a value's low bits as a signed or an unsigned number, without a branch.</summary>
internal readonly struct Extension(int bits, bool signed)
{
    private readonly int dropped = signed ? 64 - bits : 0;
    private readonly ulong kept = signed ? ulong.MaxValue : LaneBits.Mask(bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Of(ulong value) => (ulong)((long)(value << dropped) >> dropped) & kept;
}
