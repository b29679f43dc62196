using System.Runtime.CompilerServices;

namespace ArmVec.Emulation;

/// <summary>NZCV: how arithmetic sets it, and how conditions read it.</summary>
internal static class Conditions
{
    /// <summary>Bit n of the result says whether the condition holds when NZCV is n.</summary>
    public static ulong TableOf(int condition) =>
        Enumerable
            .Range(0, 16)
            .Where(flags => Holds(condition, flags))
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

    private static bool Holds(int condition, int flags)
    {
        bool n = (flags & 8) != 0;
        bool z = (flags & 4) != 0;
        bool c = (flags & 2) != 0;
        bool v = (flags & 1) != 0;
        bool[] tests = [z, c, n, v, c && !z, n == v, n == v && !z, true];
        bool inverts = condition % 2 == 1 && condition != 15;
        return tests[condition / 2] != inverts;
    }
}
