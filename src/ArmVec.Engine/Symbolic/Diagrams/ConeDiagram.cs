namespace ArmVec.Symbolic;

/// <summary>A cone's root as a word of decision diagrams, from which its values can be read off.</summary>
internal sealed class ConeDiagram
{
    private readonly Cone cone;
    private readonly LeafBit[] order;
    private readonly DiagramSet set;
    private readonly Circuits circuits;
    private readonly Bit[][] words;

    /// <exception cref="DiagramLimitException">It is too large, or takes too long.</exception>
    public ConeDiagram(Cone cone, LeafBit[] order, DiagramSet set)
    {
        this.cone = cone;
        this.order = order;
        this.set = set;
        circuits = new(set);
        words = new Bit[cone.Count][];
        AddLeaves();
        int[] demand = BitDemand.Of(cone, cone.Root);
        for (int place = 0; place < words.Length; place++)
        {
            words[place] ??= Word(place, demand[place]);
        }
    }

    /// <summary>Leaves at which the root is not 0; null if there are none.</summary>
    public BigInteger[]? FindNonZero()
    {
        Bit[] candidates = [.. words[^1].Where(bit => bit != Bit.False)];
        var allowed = candidates.Length == 0 ? Bit.False : WithinBounds();
        foreach (var bit in candidates)
        {
            var isSet = circuits.And(allowed, bit);
            if (isSet != Bit.False)
            {
                return LeavesAt(isSet);
            }
        }

        return null;
    }

    /// <summary>Leaves at which the root is highest. Each bit, from the top, is as good as it can be.</summary>
    public BigInteger[] FindHighest()
    {
        var root = words[^1];
        var allowed = WithinBounds();
        for (int bit = root.Length - 1; bit >= 0; bit--)
        {
            var isHigher = circuits.And(allowed, bit == root.Length - 1 ? !root[bit] : root[bit]);
            allowed = isHigher == Bit.False ? allowed : isHigher;
        }

        return LeavesAt(allowed);
    }

    private void AddLeaves()
    {
        foreach (int place in cone.LeafPlaces)
        {
            words[place] = Circuits.Fit([Bit.False], cone.Terms[place].Bounds.Width);
        }

        foreach (var (variable, (leaf, bit)) in order.Index())
        {
            words[cone.LeafPlaces[leaf]][bit] = set.Variable(variable);
        }
    }

    /// <summary>Outside the leaves' bounds, the terms' widths do not hold and the words mean nothing.</summary>
    private Bit WithinBounds()
    {
        var allowed = Bit.True;
        foreach (int place in cone.LeafPlaces)
        {
            var bounds = cone.Terms[place].Bounds;
            var isBelow = circuits.Less(words[place], Circuits.Constant(bounds.Minimum));
            var isAbove = circuits.Less(Circuits.Constant(bounds.Maximum), words[place]);
            allowed = circuits.And(allowed, !circuits.Or(isBelow, isAbove));
        }

        return allowed;
    }

    private BigInteger[] LeavesAt(Bit condition)
    {
        var leaves = new BigInteger[cone.Leaves.Length];
        foreach (var (leaf, bit) in set.Satisfy(condition).Select(variable => order[variable]))
        {
            bool isSign = bit == cone.Box[leaf].Width - 1;
            leaves[leaf] += (isSign ? BigInteger.MinusOne : BigInteger.One) << bit;
        }

        return leaves;
    }

    private Bit[] Word(int place, int bits)
    {
        var term = cone.Terms[place];
        Bit[][] operands = Array.ConvertAll(cone.Operands[place], operand => words[operand]);

        // A sign that is known to be clear is not computed.
        bool hasClearSign = term.Bounds.IsNatural && bits == term.Bounds.Width && bits > 1;
        int computed = hasClearSign ? bits - 1 : bits;
        var word = Circuits.Fit(Compute(term, operands, computed), computed);
        return hasClearSign ? [.. word, Bit.False] : word;
    }

    private Bit[] Compute(Term term, Bit[][] operands, int bits)
    {
        Bit[] a = operands.ElementAtOrDefault(0) ?? [];
        Bit[] b = operands.ElementAtOrDefault(1) ?? [];
        return term.Kind switch
        {
            TermKind.Constant => Circuits.Constant(term.Number),
            TermKind.Input or TermKind.Float => throw new InvalidOperationException("It must be a leaf."),
            TermKind.Sum => Sum(term, operands, bits),
            TermKind.Product => circuits.Multiply(a, b, bits),
            TermKind.Quotient => circuits.Divide(a, b, bits),
            TermKind.And => Circuits.Each(a, b, bits, circuits.And),
            TermKind.Or => Circuits.Each(a, b, bits, circuits.Or),
            TermKind.Xor => Circuits.Each(a, b, bits, circuits.Xor),
            TermKind.ShiftLeft => circuits.ShiftLeft(a, b, bits),
            TermKind.ShiftRight => circuits.ShiftRight(a, b),
            TermKind.Unsigned => [.. Circuits.Fit(a, (int)term.Number), Bit.False],
            TermKind.Signed => Circuits.Fit(a, (int)term.Number),
            TermKind.Minimum => circuits.Choose(circuits.Less(a, b), a, b, bits),
            TermKind.Maximum => circuits.Choose(circuits.Less(a, b), b, a, bits),
            TermKind.IsNegative => [a[^1], Bit.False],
            TermKind.IsZero => [circuits.IsZero(a), Bit.False],
            TermKind.Select => circuits.Choose(a[0], b, operands[2], bits),
            TermKind.Bounded => a,
        };
    }

    private Bit[] Sum(Term term, Bit[][] operands, int bits)
    {
        var sum = Circuits.Constant(term.Number);
        for (int i = 0; i < operands.Length; i++)
        {
            sum = circuits.AddMultiple(sum, operands[i], term.Factors[i], bits);
        }

        return sum;
    }
}
