using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Finds the numbers at which a function of one lane changes its behaviour, by bisection.</summary>
internal static class CriticalValues
{
    /// <summary>
    /// The ends of a lane's range, zero, and where the other signedness would have its ends, in order.
    /// </summary>
    public static SortedSet<Int128> Basic(int bits, bool signed)
    {
        ulong top = 1UL << (bits - 1);
        ulong[] patterns =
        [
            0,
            1,
            2,
            top >> 1,
            top - 1,
            top,
            top + 1,
            ulong.MaxValue - 1,
            ulong.MaxValue,
            0x5555555555555555,
        ];
        return [.. patterns.Select(pattern => LaneBits.Number(pattern, bits, signed))];
    }

    /// <summary>
    /// Adds the numbers around each place where <paramref name="classify"/> changes between neighbouring values.
    /// </summary>
    public static void AddBoundaries<T>(this SortedSet<Int128> values, Func<Int128, T> classify)
    {
        Int128[] known = [.. values];
        foreach (var (low, high) in known.Zip(known.Skip(1)))
        {
            // Between two values there may be two boundaries, with a narrow safe range in the middle.
            var from = low;
            for (int found = 0; found < 2; found++)
            {
                var kind = classify(from);
                if (Equals(kind, classify(high)))
                {
                    break;
                }

                from = Bisection.Edge(from, high, value => Equals(kind, classify(value))) + 1;
                values.AddAround(from);
            }
        }
    }

    /// <summary>
    /// Adds the two places nearest to zero on each side, and the last of all, at which a rounded value steps.
    /// </summary>
    public static void AddTies<T>(this SortedSet<Int128> values, Func<Int128, T> rounded)
    {
        void AddSteps(Int128 from, Int128 limit, int count)
        {
            for (int found = 0; found < count && from != limit; found++)
            {
                var level = rounded(from);
                var edge = Bisection.Edge(from, limit, value => Equals(level, rounded(value)));
                from = edge + Int128.Sign(limit - edge);
                values.AddAround(Int128.Max(edge, from));
            }
        }

        AddSteps(0, values.Max, count: 2);
        AddSteps(0, values.Min, count: 2);
        AddSteps(values.Max, 0, count: 1);
    }

    public static void AddAround(this SortedSet<Int128> values, Int128 value)
    {
        for (var near = value - 1; near <= value + 1; near++)
        {
            if (near >= values.Min && near <= values.Max)
            {
                values.Add(near);
            }
        }
    }
}
