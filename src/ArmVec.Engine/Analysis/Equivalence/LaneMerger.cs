using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>
/// Where the second sequence reaches one of the first's values in another way, proves that and goes on with the first's
/// term. A small change in a long kernel then needs only a small proof. Samples say which lanes are worth trying.
/// </summary>
internal sealed class LaneMerger(TermGraph graph, Func<LanePair, bool> areSame)
{
    private const int Samples = 12;
    private const int MostTries = 3;

    private readonly List<BigInteger[]> values = [];
    private readonly Dictionary<int, List<(Term Term, TermByte[] Bytes)>> remembered = [];
    private SeededRandom random = new(1);

    public void Remember(TermRegisters registers, LaneAddress lane)
    {
        var term = registers.Read(lane, signed: false);
        int key = Signature(term, lane);
        remembered.TryAdd(key, []);
        if (!remembered[key].Exists(known => known.Term == term))
        {
            remembered[key].Add((term, registers.BytesOf(lane)));
        }
    }

    public void Merge(TermRegisters registers, LaneAddress lane)
    {
        var term = registers.Read(lane, signed: false);
        var alike = remembered.GetValueOrDefault(Signature(term, lane), []);
        if (term.IsConstant || alike.Exists(known => known.Term == term))
        {
            return;
        }

        int size = registers.BytesOf(lane).Length;
        foreach (var known in alike.Where(known => known.Bytes.Length == size).Take(MostTries))
        {
            if (areSame(new(known.Term, term, lane.View.LaneBits)))
            {
                registers.Replace(lane, known.Bytes);
                return;
            }
        }
    }

    private int Signature(Term term, LaneAddress lane) =>
        ValuesOf(term).Aggregate(lane.View.LaneBits, (hash, value) => HashCode.Combine(hash, value));

    private BigInteger[] ValuesOf(Term term)
    {
        if (term.IsConstant)
        {
            return [.. Enumerable.Repeat(term.Number, Samples)];
        }

        while (values.Count <= term.Id)
        {
            values.Add(Compute(graph.Terms[values.Count]));
        }

        return values[term.Id];
    }

    private BigInteger[] Compute(Term term)
    {
        var cases = new BigInteger[Samples];
        if (term.Kind != TermKind.Input)
        {
            TermValue<BigInteger>.Fill(term, Array.ConvertAll(term.Operands, ValuesOf), cases);
            return cases;
        }

        // Some cases have only small numbers, so that not every lane of a kernel ends up saturated.
        for (int i = 0; i < Samples; i++)
        {
            var sample = term.Bounds.Sample(ref random);
            cases[i] = i % 3 == 0 ? term.Bounds.Nearest(sample % (4 << i)) : sample;
        }

        return cases;
    }
}
