using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>1 if NZCV meets a condition, and else 0.</summary>
/// <param name="flags">NZCV.</param>
/// <param name="code">The condition's number in an instruction.</param>
internal sealed class Condition(Cell flags, int code) : Word
{
    private static readonly ulong[] Tables = [.. Enumerable.Range(0, 16).Select(TableOf)];

    /// <summary>Bit n says whether it holds when NZCV is n.</summary>
    public ulong Table { get; } = Tables[code];

    /// <summary>It reads only N or Z.</summary>
    public bool ReadsOnlyResult => code / 2 is 0 or 2;

    public override ulong Value => (Table >> (int)flags.Value) & 1;

    /// <summary>The flags of a sum, from its inputs and its result, of which one bit is the sign.</summary>
    public static Word FlagsOfSum(Word a, Word b, Word sum, int top)
    {
        var carries = (a & b) | ((a | b) & ~sum);
        var overflows = (a ^ sum) & (b ^ sum);
        return FlagsOfResult(sum, top) | (((carries >> top) & 1) << 1) | ((overflows >> top) & 1);
    }

    public static Word FlagsOfResult(Word result, int top) => (((result >> top) & 1) << 3) | (result.IsZero << 2);

    /// <summary>Narrower numbers must stand at the top of the 64 bits.</summary>
    public static ulong FlagsOfDifference(ulong a, ulong b)
    {
        ulong difference = a - b;
        ulong zero = a == b ? 1UL : 0;
        ulong carry = a >= b ? 1UL : 0;
        ulong overflow = ((a ^ b) & (a ^ difference)) >> 63;
        return ((difference >> 63) << 3) | (zero << 2) | (carry << 1) | overflow;
    }

    /// <summary>The same where the flags are those of a difference, without working them out.</summary>
    public Word After(Word left, Word right)
    {
        const int Always = 14;
        Word ifEven = (code / 2) switch
        {
            0 => Combined.Of(Operator.Equal, left, right),
            1 => left.IsLess(right, signed: false).IsZero,
            2 => (left - right) >> 63,
            3 => ((left ^ right) & (left ^ (left - right))) >> 63,
            4 => right.IsLess(left, signed: false),
            5 => left.IsLess(right, signed: true).IsZero,
            6 => right.IsLess(left, signed: true),
            _ => 1,
        };
        return code % 2 == 0 || code >= Always ? ifEven : ifEven.IsZero;
    }

    private static ulong TableOf(int condition) =>
        Enumerable
            .Range(0, 16)
            .Where(flags => ConditionFlags<ShortNumber>.Holds(condition, flags) == 1)
            .Aggregate(0UL, (table, flags) => table | (1UL << flags));
}
