using System.Runtime.CompilerServices;

namespace ArmVec.Symbolic;

/// <summary>Computes a cone's root for given leaves, a block of cases at a time.</summary>
internal abstract class ConeRunner
{
    /// <summary>It computes in the narrowest type that holds every term.</summary>
    public static ConeRunner For(Cone cone)
    {
        // A type's shift takes its count modulo the type's width.
        int WidthOf(Term term) =>
            term.Kind is TermKind.ShiftLeft or TermKind.ShiftRight
                ? Math.Max(term.Bounds.Width, (int)term.Operands[1].Bounds.Maximum + 1)
                : term.Bounds.Width;

        return cone.Terms.Max(WidthOf) switch
        {
            <= 64 => new In<long>(cone),
            <= 128 => new In<Int128>(cone),
            _ => new In<BigInteger>(cone),
        };
    }

    /// <summary>The highest value at any point of a box, or the first that is enough; null if time runs out.</summary>
    public abstract Peak? Highest(Interval[] box, BigInteger enough, Deadline deadline);

    /// <summary>The first of the points at which the value is highest.</summary>
    public abstract Peak Highest(IEnumerable<BigInteger[]> points);

    private sealed class In<T> : ConeRunner
        where T : struct, IBinaryInteger<T>, ISignedNumber<T>
    {
        private const int ValuesHeld = 1 << 14;
        private const int BlocksBetweenChecks = 64;

        private readonly Cone cone;
        private readonly int block;
        private readonly T[][] values;
        private readonly T[][][] operands;
        private readonly T[][] leaves;

        public In(Cone cone)
        {
            this.cone = cone;
            block = Math.Clamp(ValuesHeld / cone.Count, 8, 256);
            values = [.. cone.Terms.Select(NewValues)];
            operands = [.. cone.Operands.Select(places => Array.ConvertAll(places, place => values[place]))];
            leaves = [.. cone.LeafPlaces.Select(place => values[place])];
        }

        public override Peak? Highest(Interval[] box, BigInteger enough, Deadline deadline)
        {
            T[] lowest = Array.ConvertAll(box, bounds => T.CreateChecked(bounds.Minimum));
            T[] highest = Array.ConvertAll(box, bounds => T.CreateChecked(bounds.Maximum));
            T[] point = [.. lowest];
            Peak? best = null;
            bool isDone = false;
            for (long blocks = 1; !isDone; blocks++)
            {
                if (blocks % BlocksBetweenChecks == 0 && deadline.HasPassed())
                {
                    return null;
                }

                int cases = Count(point, lowest, highest, out bool isLast);
                best = Run(cases, best);
                isDone = isLast || best.Value >= enough;
            }

            return best;
        }

        public override Peak Highest(IEnumerable<BigInteger[]> points)
        {
            Peak? best = null;
            foreach (var chunk in points.Chunk(block))
            {
                for (int leaf = 0; leaf < leaves.Length; leaf++)
                {
                    for (int i = 0; i < chunk.Length; i++)
                    {
                        leaves[leaf][i] = T.CreateChecked(chunk[i][leaf]);
                    }
                }

                best = Run(chunk.Length, best);
            }

            return best!;
        }

        private T[] NewValues(Term term)
        {
            var cases = new T[block];
            Array.Fill(cases, term.IsConstant ? T.CreateChecked(term.Number) : T.Zero);
            return cases;
        }

        /// <summary>Fills the leaves with the next points, as an odometer counts, and returns how many.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private int Count(T[] point, T[] lowest, T[] highest, out bool isLast)
        {
            int cases = 0;
            isLast = false;
            for (; cases < block && !isLast; cases++)
            {
                bool carries = true;
                for (int leaf = 0; leaf < point.Length; leaf++)
                {
                    leaves[leaf][cases] = point[leaf];
                    if (carries)
                    {
                        carries = point[leaf] == highest[leaf];
                        point[leaf] = carries ? lowest[leaf] : point[leaf] + T.One;
                    }
                }

                isLast = carries;
            }

            return cases;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private Peak Run(int cases, Peak? earlier)
        {
            for (int place = 0; place < values.Length; place++)
            {
                if (operands[place].Length > 0)
                {
                    TermValue<T>.Fill(cone.Terms[place], operands[place], values[place].AsSpan(0, cases));
                }
            }

            T[] results = values[^1];
            int best = 0;
            for (int i = 1; i < cases; i++)
            {
                best = results[i] > results[best] ? i : best;
            }

            var value = BigInteger.CreateChecked(results[best]);
            return value <= earlier?.Value ? earlier : new(value, PointAt(best));
        }

        private BigInteger[] PointAt(int column) =>
            Array.ConvertAll(leaves, leaf => BigInteger.CreateChecked(leaf[column]));
    }
}
