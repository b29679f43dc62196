using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>What each derivation means, for any kind of integer. A predicate's lane is 0 or 1.</summary>
internal readonly ref struct DerivedMeaning<T>(
    DerivedInput input,
    ReadOnlySpan<T> first,
    ReadOnlySpan<T> second,
    ReadOnlySpan<T> third
)
    where T : struct, IInteger<T>
{
    public const int MostSources = 3;

    private readonly ReadOnlySpan<T> a = first;
    private readonly ReadOnlySpan<T> b = second;
    private readonly ReadOnlySpan<T> c = third;

    private Counters<T> Counters => new(input.LaneBytes, input.VectorBytes);

    private int CountedLanes => input.Vectors * input.Lanes;

    /// <summary>Gives every element its value.</summary>
    public void Fill(Span<T> values)
    {
        // A switch that gives a value must name every derivation, which one that only acts need not.
        _ = input.Kind switch
        {
            Derivation.None => throw new InvalidOperationException("Nothing is derived."),
            Derivation.LanesAbove => LanesAbove(values),
            Derivation.TrueCount => Everywhere(values, PredicateLanes<T>.CountBoth(a, a)),
            Derivation.ActiveTrueCount => Everywhere(values, PredicateLanes<T>.CountBoth(a, b)),
            Derivation.Flags => Everywhere(values, PredicateFlags.Of(b, a)),
            Derivation.LastActive => Everywhere(values, PredicateLanes<T>.Last(a, none: a.Length)),
            Derivation.AfterLastActive => Everywhere(values, PredicateLanes<T>.AfterLast(a)),
            Derivation.NthActive => PredicateLanes<T>.Compact(a, values),
            Derivation.Spliced => PredicateLanes<T>.Splice(a, values),
            Derivation.IsFirstActive => PredicateLanes<T>.FirstAfter(a, lane: -1, values),
            Derivation.IsNextActive => PredicateLanes<T>.FirstAfter(a, PredicateLanes<T>.Last(b, none: -1), values),
            Derivation.LastActiveIsTrue => Everywhere(values, PredicateLanes<T>.AtLast(a, b)),
            Derivation.UpToBreak => PredicateLanes<T>.Break(a, b, Unbroken(), includesBreak: true, values),
            Derivation.BeforeBreak => PredicateLanes<T>.Break(a, b, Unbroken(), includesBreak: false, values),
            Derivation.SelectedLane => Everywhere(values, SelectedLane()),
            Derivation.UnpackedBit => UnpackedBits(values),
            Derivation.PackedBits => PackedBits(values),
            Derivation.EqualCount => EqualCounts(values),
            Derivation.BeforeOverlap => BeforeOverlap(values, Integers<T>.Absolute(b[0] - a[0])),
            Derivation.BeforeOverlapAhead => BeforeOverlap(values, b[0] - a[0]),
            Derivation.CounterLane => Counters.Expand(a, firstLane: input.Index * values.Length, values),
            Derivation.CounterCount => Everywhere(values, Counters.Count(a, CountedLanes)),
            Derivation.FullCounter => Counters.EncodeFirst(input.Lanes, input.Lanes, values),
            Derivation.CounterWhileLess => Counters.EncodeFirst(Limited(b[0] - a[0]), CountedLanes, values),
            Derivation.CounterWhileLessOrEqual => Counters.EncodeFirst(
                Through(b[0] - a[0], Largest()),
                CountedLanes,
                values
            ),
            Derivation.CounterWhileGreater => Counters.EncodeLast(Limited(a[0] - b[0]), CountedLanes, values),
            Derivation.CounterWhileGreaterOrEqual => Counters.EncodeLast(
                Through(a[0] - b[0], Smallest()),
                CountedLanes,
                values
            ),
        };
    }

    private static Span<T> Everywhere(Span<T> values, T value)
    {
        values.Fill(value);
        return values;
    }

    private static Span<T> LanesAbove(Span<T> values)
    {
        for (int lane = 0; lane < values.Length; lane++)
        {
            values[lane] = values.Length - 1 - lane;
        }

        return values;
    }

    private T Largest() => T.Of(Registers.LaneBits.Maximum(64, input.Signed));

    private T Smallest() => T.Of(Registers.LaneBits.Minimum(64, input.Signed));

    private T Limited(T count) => Integers<T>.Clamp(count, 0, CountedLanes);

    /// <summary>The count wraps at its register's width, so it never passes a limit at the end of the range.</summary>
    private T Through(T distance, T end) => T.Select(T.Equal(b[0], end), CountedLanes, Limited(distance + 1));

    /// <summary>
    /// A break that goes on from an earlier one has already happened unless that ended on a true lane.
    /// </summary>
    private T Unbroken() => c.IsEmpty ? 1 : PredicateLanes<T>.AtLast(a, c);

    private T SelectedLane()
    {
        T wanted = (b[0] + input.Index) & (a.Length - 1);
        T found = 0;
        for (int lane = 0; lane < a.Length; lane++)
        {
            found |= a[lane] & T.Equal(wanted, lane);
        }

        return found;
    }

    private Span<T> UnpackedBits(Span<T> values)
    {
        for (int lane = 0; lane < values.Length; lane++)
        {
            var (number, bit) = Math.DivRem((input.Index * values.Length) + lane, 8);
            values[lane] = (a[number] >> bit) & 1;
        }

        return values;
    }

    private Span<T> PackedBits(Span<T> values)
    {
        values.Fill(0);
        if (input.Index != 0)
        {
            b.CopyTo(values);
        }

        for (int lane = 0; lane < a.Length; lane++)
        {
            var (number, bit) = Math.DivRem((input.Index * a.Length) + lane, 8);
            T others = values[number] & ~(1 << bit);
            values[number] = others | (a[lane] << bit);
        }

        return values;
    }

    private Span<T> EqualCounts(Span<T> values)
    {
        for (int lane = 0; lane < values.Length; lane++)
        {
            T count = 0;
            for (int other = 0; other <= lane; other++)
            {
                count += a[other] & T.Equal(b[lane], c[other]);
            }

            values[lane] = count;
        }

        return values;
    }

    /// <summary>Addresses that are less than a lane apart do not conflict.</summary>
    private Span<T> BeforeOverlap(Span<T> values, T bytesApart)
    {
        T lanesApart = bytesApart >> BitOperations.Log2((uint)input.LaneBytes);
        T isFree = T.Less(lanesApart, 1);
        for (int lane = 0; lane < values.Length; lane++)
        {
            values[lane] = isFree | T.Less(lane, lanesApart);
        }

        return values;
    }
}
