using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Tests;

/// <summary>A formula over three small inputs. Its seed decides it, so numbers and terms can both compute it.</summary>
internal sealed class RandomFormula
{
    private readonly ulong seed;

    public RandomFormula(ulong seed)
    {
        this.seed = seed;
        var random = new SeededRandom(~seed);
        Interval RandomRange()
        {
            int lowest = random.Below(3) == 0 ? 0 : random.Below(200) - 120;
            return new(lowest, lowest + 1 + random.Below(12));
        }

        Interval[] ranges = [RandomRange(), RandomRange(), Interval.Truth];
        Inputs = [.. ranges.Select((range, lane) => Graph.Input(new(RegisterName.Parse("v1.16b"), lane), range))];
        Root = Compute(Array.ConvertAll(Inputs, input => new Symbol(input))).Term;
    }

    public TermGraph Graph { get; } = new();

    public Term[] Inputs { get; }

    public Term Root { get; }

    public IEnumerable<BigInteger[]> Points =>
        from a in Values(Inputs[0])
        from b in Values(Inputs[1])
        from c in Values(Inputs[2])
        select new[] { a, b, c };

    /// <summary>With plain numbers, and so with none of the rules for terms.</summary>
    public BigInteger At(BigInteger[] point) => Compute(Array.ConvertAll(point, Number.Of)).Value;

    /// <summary>At some inputs, and the lowest values of the others.</summary>
    public BigInteger At(IEnumerable<KeyValuePair<Term, BigInteger>> values)
    {
        var given = values.ToDictionary();
        Assert.All(given, input => Assert.True(input.Key.Bounds.Contains(input.Value)));
        return At(Array.ConvertAll(Inputs, input => given.GetValueOrDefault(input, input.Bounds.Minimum)));
    }

    private static IEnumerable<BigInteger> Values(Term input) =>
        Enumerable.Range((int)input.Bounds.Minimum, (int)input.Bounds.Count).Select(value => (BigInteger)value);

    private T Compute<T>(T[] inputs)
        where T : struct, IInteger<T>
    {
        var random = new SeededRandom(seed);
        List<T> values = [.. inputs];
        T Earlier() => values[^(1 + random.Below(Math.Min(values.Count, 5)))];
        T Constant() => (int)LaneBits.SignExtend(random.NextEdge(7), 7);

        for (int steps = 2 + random.Below(12); steps > 0; steps--)
        {
            T a = Earlier();
            T b = random.Below(3) == 0 ? Constant() : Earlier();
            values.Add(
                random.Below(30) switch
                {
                    0 or 1 => a + b,
                    2 => a - b,
                    3 => a * b,
                    4 => a / b,
                    5 => a & b,
                    6 => a | b,
                    7 => a ^ b,
                    8 => ~a,
                    9 => a << (b & 3),
                    10 => a >> (b & 7),
                    11 or 12 => a >> random.Below(5),
                    13 or 14 => T.Wrap(a, 1 + random.Below(9), signed: random.Below(2) == 0),
                    15 => T.Minimum(a, b),
                    16 => random.Below(2) == 0 ? T.Maximum(a, b) : Integers<T>.Absolute(a),
                    17 => T.Less(a, b),
                    18 => T.Equal(a, b),
                    19 => T.Select(Earlier(), a, b),
                    20 => T.Select(T.Less(a + random.Below(3), b + 1), a, b),
                    21 => T.Select(T.Less(random.Below(5) - 2, a), random.Below(3) - 1, a >> random.Below(3)),
                    22 => Integers<T>.Clamp(a + Constant(), Constant(), Constant()),
                    23 => (0 - T.Less(a, Constant())) & b,
                    24 => (a << 3) | (b & 7),
                    25 => ((a ^ b) & (0 - T.Less(Earlier(), Constant()))) ^ b,
                    26 => Integers<T>.Not(T.Less(a + random.Below(2), b)) & Integers<T>.Not(T.Equal(a, b)),
                    27 => (T.Wrap(a, 3 + random.Below(4), signed: random.Below(2) == 0) + b) >> random.Below(4),
                    28 => Integers<T>.Absolute(a) * Integers<T>.Absolute(a),
                    _ => (a * Constant()) + Earlier(),
                }
            );
        }

        return values[^1] + values[^2];
    }
}
