using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Register sets aimed at a sequence's weak points. Lanes that no step is aimed at hold junk.</summary>
internal static class EdgeCases
{
    private const int RandomCases = 32;

    // Reductions and dot products of floats are not aimed at, and have many ways to go wrong.
    private const int FloatCases = 128;
    private const int CasesPerPattern = 4;

    // Whether a lane is active, from its number and the count of lanes.
    private static readonly Func<int, int, bool>[] SparsePatterns =
    [
        (_, _) => false,
        (lane, _) => lane == 0,
        (lane, lanes) => lane == lanes - 1,
        (lane, _) => lane % 2 == 0,
        (lane, _) => lane % 2 == 1,
        (lane, _) => lane % 3 == 1,
    ];

    public static List<byte[]?[]> For(Sequence sequence, CaseSpace space, long seed)
    {
        var read = Array.FindAll(space.Free, view => sequence.Usage.InputOf(view.Slot) is not null);
        var sources = Array.FindAll(read, view => view.Kind != RegisterKind.P);
        var predicates = Array.FindAll(read, view => view.Kind == RegisterKind.P);
        var list = new CaseList(space, seed);
        if (!new AimedCases(list).Add(sequence))
        {
            new SweptCases(list, sequence, sources).Add();
        }

        AddExtremes(list, sources);
        if (predicates.Length > 0)
        {
            AddSparsePredicates(list, sources, predicates);
        }

        new PredicateCases(list, sequence).Add();
        new MatchCases(list, sequence).Add();
        AddRandom(list, sequence.ComputesFloats ? FloatCases : RandomCases);
        return list.Cases;
    }

    /// <summary>
    /// Whole registers of the largest and smallest lanes, which is where sums and dot products overflow.
    /// </summary>
    private static void AddExtremes(CaseList list, RegisterName[] sources)
    {
        int combinations = (int)Math.Pow(3, Math.Min(3, sources.Length));
        for (int combination = 0; combination < combinations; combination++)
        {
            var values = list.Add();
            int digits = combination;
            foreach (var view in sources)
            {
                Int128[] extremes =
                [
                    LaneBits.Maximum(view.LaneBits, signed: true),
                    LaneBits.Minimum(view.LaneBits, signed: true),
                    -1,
                ];
                CaseSpace.Broadcast(values[view.Slot]!, view, extremes[digits % 3]);
                digits /= 3;
            }
        }
    }

    /// <summary>
    /// Earlier cases again, with few lanes active and junk in the predicate bits that the lane size ignores.
    /// </summary>
    private static void AddSparsePredicates(CaseList list, RegisterName[] sources, RegisterName[] predicates)
    {
        int directed = list.Cases.Count;
        for (int i = 0; i < CasesPerPattern * SparsePatterns.Length; i++)
        {
            var model = list.OneOfFirst(directed);
            var values = list.Add();
            foreach (var view in sources)
            {
                model[view.Slot]!.CopyTo(values[view.Slot]!, 0);
            }

            var pattern = SparsePatterns[i / CasesPerPattern];
            foreach (var view in predicates)
            {
                int lanes = view.LaneCount(list.Space.VectorLength);
                WritePredicate(values[view.Slot]!, view, lane => pattern(lane, lanes), withJunk: i % 2 == 0);
            }
        }
    }

    private static void WritePredicate(byte[] bits, RegisterName view, Predicate<int> isActive, bool withJunk)
    {
        for (int bit = 0; bit < bits.Length * 8; bit++)
        {
            bool active = isActive(bit / view.LaneBytes);
            bool isIgnored = bit % view.LaneBytes != 0;
            LaneBits.SetBit(bits, bit, isIgnored ? withJunk && !active : active);
        }
    }

    private static void AddRandom(CaseList list, int count)
    {
        for (int i = 0; i < count; i++)
        {
            if (i % 4 == 0)
            {
                list.Add();
            }
            else
            {
                list.AddEdgeWeighted();
            }
        }
    }
}
