namespace ArmVec.Symbolic;

/// <summary>A long sum stays one part of the next, so the same parts can be nested in many ways.</summary>
internal static class LongSums
{
    /// <summary>The same value, with every sum within it written out.</summary>
    public static Term Flattened(Term term)
    {
        var cone = new Cone([term], part => part.Kind != TermKind.Sum);
        var factors = new BigInteger[cone.Count];
        factors[^1] = 1;
        var flat = new LinearForm();
        for (int place = cone.Count - 1; place >= 0; place--)
        {
            var part = cone.Terms[place];
            flat.Add(part.Kind is TermKind.Sum or TermKind.Constant ? part.Number * factors[place] : 0);
            foreach (var (index, operand) in cone.Operands[place].Index())
            {
                factors[operand] += factors[place] * part.Factors[index];
            }
        }

        foreach (int place in cone.LeafPlaces.OrderBy(place => cone.Terms[place].Id))
        {
            flat.Add(cone.Terms[place], factors[place]);
        }

        return flat.ToTerm();
    }
}
