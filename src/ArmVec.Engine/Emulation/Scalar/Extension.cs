using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Takes a value's low bits as a signed or an unsigned number, without a branch.</summary>
internal readonly struct Extension(int bits, bool signed)
{
    private readonly int dropped = signed ? 64 - bits : 0;
    private readonly ulong kept = signed ? ulong.MaxValue : LaneBits.Mask(bits);

    /// <summary>The one that a word's option, in bits 15:13, gives its register m.</summary>
    public static Extension OptionOf(GeneralWord word)
    {
        int option = (int)(word.Word >> 13) & 7;
        return new(8 << (option % 4), signed: option >= 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Of(ulong value) => (ulong)((long)(value << dropped) >> dropped) & kept;
}
