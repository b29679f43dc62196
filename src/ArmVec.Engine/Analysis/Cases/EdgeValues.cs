namespace ArmVec.Analysis;

/// <summary>The inputs at which one lane's arithmetic is most likely to be got wrong, found from the arithmetic itself.</summary>
internal static class EdgeValues
{
    /// <summary>The ends of a lane's range, zero, and where the other signedness would have its ends, in order.</summary>
    public static SortedSet<Int128> Basic(int bits, bool signed)
    {
        ulong top = 1UL << (bits - 1);
        return
        [
            .. new[]
            {
                0UL,
                1UL,
                2UL,
                top >> 1,
                top - 1,
                top,
                top + 1,
                ulong.MaxValue - 1,
                ulong.MaxValue,
                0x5555555555555555UL,
            }.Select(value => LaneBits.Number(value, bits, signed)),
        ];
    }

    /// <summary>Every combination that is worth trying.</summary>
    /// <param name="wiring">The instruction.</param>
    /// <param name="function">Its arithmetic.</param>
    /// <param name="constants">Each input's value, or null where it is free.</param>
    public static List<BigInteger[]> Tuples(Wiring wiring, LaneFunction function, BigInteger?[] constants)
    {
        int[] free = [.. Enumerable.Range(0, constants.Length).Where(input => constants[input] is null)];
        bool IsCount(int input) => function.Arithmetic.Operation.TakesCountAs(input);
        int Bits(int input) => wiring.Inputs[input].Lanes!.LaneBits;
        bool Signed(int input) => wiring.Inputs[input].Signed ?? true;

        List<BigInteger[]> contexts = [Array.ConvertAll(constants, constant => constant ?? 0)];
        foreach (int input in free.Skip(1))
        {
            var values = IsCount(input)
                ? Counts(function, Bits(input), Signed(input))
                : Basic(Bits(input), Signed(input));
            IEnumerable<Int128> chosen = input == free[1] ? values : [0, values.Min, values.Max];
            contexts =
            [
                .. contexts.SelectMany(context => chosen.Distinct().Select(value => With(context, input, value))),
            ];
        }

        return free is not [var first, ..]
            ? []
            :
            [
                .. contexts.SelectMany(context =>
                    (
                        IsCount(first)
                            ? Counts(function, Bits(first), Signed(first))
                            : Critical(function, context, first, Bits(first), Signed(first))
                    ).Select(value => With(context, first, value))
                ),
            ];
    }

    /// <summary>Adds the numbers around each place where <paramref name="classify"/> changes between neighbouring values.</summary>
    public static void AddBoundaries<T>(SortedSet<Int128> values, Func<Int128, T> classify)
    {
        Int128[] known = [.. values];
        foreach (var (low, high) in known.Zip(known.Skip(1)))
        {
            // Between two values there may be two boundaries, with a narrow safe range in the middle.
            var from = low;
            for (int found = 0; found < 2 && classify(from) is var kind && !Equals(kind, classify(high)); found++)
            {
                from = Bisection.Edge(from, high, value => Equals(kind, classify(value))) + 1;
                AddAround(values, from);
            }
        }
    }

    /// <summary>Adds the two places nearest to zero on each side, and the last of all, at which a rounded value steps.</summary>
    public static void AddTies<T>(SortedSet<Int128> values, Func<Int128, T> rounded)
    {
        foreach (
            var (start, limit, count) in (ReadOnlySpan<(Int128, Int128, int)>)
                [(0, values.Max, 2), (0, values.Min, 2), (values.Max, 0, 1)]
        )
        {
            var from = start;
            for (int found = 0; found < count && from != limit; found++)
            {
                var level = rounded(from);
                var edge = Bisection.Edge(from, limit, value => Equals(level, rounded(value)));
                from = edge + Int128.Sign(limit - edge);
                AddAround(values, Int128.Max(edge, from));
            }
        }
    }

    private static void AddAround(SortedSet<Int128> values, Int128 value) =>
        values.UnionWith([
            .. new[] { value - 1, value, value + 1 }.Where(near => near >= values.Min && near <= values.Max),
        ]);

    private static BigInteger[] With(BigInteger[] tuple, int input, Int128 value) =>
        [.. tuple[..input], value, .. tuple[(input + 1)..]];

    private static SortedSet<Int128> Critical(
        LaneFunction function,
        BigInteger[] context,
        int input,
        int bits,
        bool signed
    )
    {
        var values = Basic(bits, signed);
        BigInteger[] inputs = [.. context];
        LaneOutput At(LaneFunction how, Int128 value)
        {
            inputs[input] = value;
            return how.Evaluate(inputs);
        }

        AddBoundaries(values, value =>
            At(function, value) is var output && function.Arithmetic.Operation.Kind() == OperationKind.Comparison
                ? output.Result.Sign
                : (output.Unclamped - output.Result).Sign
        );
        if (function.Arithmetic.Operation.Kind() == OperationKind.Comparison)
        {
            // Equality has no boundary to find, and WHILE needs a start just short of its limit.
            AddAround(values, (Int128)context[1]);
            AddAround(values, (Int128)context[1] - 3);
        }

        // Ties matter to a truncating instruction too, since they show a wrong rounding.
        if (At(function, 1).Scale > 0)
        {
            AddTies(values, value => At(function with { Arithmetic = function.Arithmetic.Rounded() }, value).Unclamped);
        }

        return values;
    }

    /// <summary>Counts of zero, of the lane width and beyond, in both directions, and with junk above the low byte.</summary>
    private static SortedSet<Int128> Counts(LaneFunction function, int bits, bool signed)
    {
        int width = function.SourceBits;
        long[] sizes = [0, 1, 2, width / 2, width - 1, width, width + 1, 127];
        long[] far =
        [
            -128,
            0x100,
            0x101,
            0x1ff,
            unchecked((long)0xa5a5a5a5a5a5a503),
            1L << (bits / 2),
            1L << (bits - 1),
        ];
        return
        [
            .. sizes
                .Concat(signed ? sizes.Select(size => -size) : [-1])
                .Concat(far)
                .Select(count => LaneBits.Number((ulong)count, bits, signed)),
        ];
    }
}
