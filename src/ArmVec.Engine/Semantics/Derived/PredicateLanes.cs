namespace ArmVec.Semantics;

/// <summary>Counts and searches along a predicate. A method that fills a span returns it.</summary>
internal static class PredicateLanes<T>
    where T : struct, IInteger<T>
{
    public static T CountBoth(ReadOnlySpan<T> active, ReadOnlySpan<T> lanes)
    {
        T count = 0;
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            count += active[lane] & lanes[lane];
        }

        return count;
    }

    public static T Last(ReadOnlySpan<T> active, int none)
    {
        T last = none;
        for (int lane = 0; lane < active.Length; lane++)
        {
            last = T.Select(active[lane], lane, last);
        }

        return last;
    }

    /// <summary>Lane 0 comes after the highest. With none active, it is the count of lanes.</summary>
    public static T AfterLast(ReadOnlySpan<T> active)
    {
        T after = active.Length;
        for (int lane = 0; lane < active.Length; lane++)
        {
            after = T.Select(active[lane], (lane + 1) % active.Length, after);
        }

        return after;
    }

    /// <summary>False if no lane is active.</summary>
    public static T AtLast(ReadOnlySpan<T> active, ReadOnlySpan<T> lanes)
    {
        T value = 0;
        for (int lane = 0; lane < active.Length; lane++)
        {
            value = T.Select(active[lane], lanes[lane], value);
        }

        return value;
    }

    /// <summary>Makes only the first active lane after the given one true.</summary>
    public static Span<T> FirstAfter(ReadOnlySpan<T> active, T lane, Span<T> values)
    {
        T isFound = 0;
        for (int next = 0; next < values.Length; next++)
        {
            T isCandidate = active[next] & T.Less(lane, next);
            values[next] = isCandidate & Integers<T>.Not(isFound);
            isFound |= isCandidate;
        }

        return values;
    }

    /// <summary>Makes lanes true until the first active one that is true in <paramref name="breaks"/>.</summary>
    public static Span<T> Break(
        ReadOnlySpan<T> active,
        ReadOnlySpan<T> breaks,
        T unbroken,
        bool includesBreak,
        Span<T> values
    )
    {
        for (int lane = 0; lane < values.Length; lane++)
        {
            T stillUnbroken = unbroken & Integers<T>.Not(active[lane] & breaks[lane]);
            values[lane] = includesBreak ? unbroken : stillUnbroken;
            unbroken = stillUnbroken;
        }

        return values;
    }

    /// <summary>The numbers of the active lanes in order, and after them the count of lanes.</summary>
    public static Span<T> Compact(ReadOnlySpan<T> active, Span<T> values)
    {
        values.Fill(active.Length);
        T place = 0;
        for (int lane = 0; lane < active.Length; lane++)
        {
            for (int target = 0; target <= lane; target++)
            {
                values[target] = T.Select(active[lane] & T.Equal(place, target), lane, values[target]);
            }

            place += active[lane];
        }

        return values;
    }

    /// <summary>The lanes from the first active one to the last, and then those of a second vector.</summary>
    public static Span<T> Splice(ReadOnlySpan<T> active, Span<T> values)
    {
        T first = 0;
        for (int lane = active.Length - 1; lane >= 0; lane--)
        {
            first = T.Select(active[lane], lane, first);
        }

        T length = Last(active, none: -1) + 1 - first;
        for (int lane = 0; lane < values.Length; lane++)
        {
            values[lane] = T.Select(T.Less(lane, length), first + lane, active.Length + lane - length);
        }

        return values;
    }
}
