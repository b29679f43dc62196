using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

internal static class PredicateFlags
{
    /// <summary>NZCV from the predicate that an instruction has made.</summary>
    public static T Of<T>(FlagRule rule, ReadOnlySpan<T> lanes, ReadOnlySpan<T> active)
        where T : struct, IInteger<T> =>
        rule switch
        {
            FlagRule.None => throw new ArgumentException("No flags are set.", nameof(rule)),
            FlagRule.ActiveLanes => Of(lanes, active),
            FlagRule.TrueLanes => Of(lanes, lanes),
            FlagRule.CountedLanes => Counters<T>.Flags(lanes),
        };

    /// <summary>NZCV from a predicate's active lanes: the first is true, none is true, the last is not true.</summary>
    public static T Of<T>(ReadOnlySpan<T> lanes, ReadOnlySpan<T> active)
        where T : struct, IInteger<T>
    {
        T anyActive = 0;
        T first = 0;
        T last = 0;
        T any = 0;
        for (int i = 0; i < lanes.Length; i++)
        {
            T isTrue = lanes[i] & active[i];
            first = T.Select(anyActive, first, isTrue);
            last = T.Select(active[i], isTrue, last);
            any |= isTrue;
            anyActive |= active[i];
        }

        return (first << 3) | (Integers<T>.Not(any) << 2) | (Integers<T>.Not(last) << 1);
    }
}
