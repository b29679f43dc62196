using System.Runtime.CompilerServices;
using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>NZCV: how arithmetic sets it, and how conditions read it.</summary>
internal static class Conditions
{
    /// <summary>Bit n of the result says whether the condition holds when NZCV is n.</summary>
    public static ulong TableOf(int condition) =>
        Enumerable
            .Range(0, 16)
            .Where(flags => ConditionFlags<ShortNumber>.Holds(condition, flags) == 1)
            .Aggregate(0UL, (table, flags) => table | (1UL << flags));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(ulong table, ulong flags) => ((table >> (int)flags) & 1) != 0;

    /// <summary>
    /// The flags of a sum, from its inputs and its result, of which <paramref name="top"/> is the sign bit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfSum(ulong a, ulong b, ulong sum, int top)
    {
        ulong carries = (a & b) | ((a | b) & ~sum);
        ulong overflows = (a ^ sum) & (b ^ sum);
        return OfResult(sum, top) | (((carries >> top) & 1) << 1) | ((overflows >> top) & 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfDifference(ulong a, ulong b)
    {
        ulong difference = a - b;
        ulong carry = a >= b ? 1UL : 0;
        ulong overflow = ((a ^ b) & (a ^ difference)) >> 63;
        return OfResult(difference, 63) + (2 * carry) + overflow;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OfResult(ulong result, int top) =>
        (((result >> top) & 1) << 3) | ((result == 0 ? 1UL : 0) << 2);
}
