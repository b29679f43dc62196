namespace ArmVec.Symbolic;

/// <summary>Two terms that are to be the same, each the bits of a lane without a sign.</summary>
internal sealed record LanePair(Term Reference, Term Difference, int Bits)
{
    /// <summary>Its root is 0 wherever they are the same, and above 0 elsewhere.</summary>
    public Cone Cone => field ??= new([Mismatch]);

    public Term Mismatch => BitRules.Xor(Reference, Difference);

    public static Term[] TermsOf(IEnumerable<LanePair> pairs) =>
        [.. pairs.SelectMany(pair => (Term[])[pair.Reference, pair.Difference])];
}

/// <summary>What settled a question, and the inputs on which the two sides differ, if there are any.</summary>
internal sealed record Proof(string Method, Dictionary<Term, BigInteger>? Counterexample = null)
{
    public const string Simplification = "simplification";
    public const string Enumeration = "enumeration";
    public const string Diagrams = "decision diagrams";

    private static readonly string[] MethodsByEffort = [Simplification, Enumeration, Diagrams];

    public static string Harder(string a, string b) => MethodsByEffort.Last(method => method == a || method == b);
}

/// <summary>Settles whether two lanes are the same for all inputs, by the cheapest method that can.</summary>
internal static class LaneProver
{
    private const long SmallWork = 1L << 22;
    private const long LargeWork = 1L << 31;
    private const int FewNodes = 1 << 17;
    private const int ManyNodes = 1 << 20;

    // A diagram of a product with a constant grows with the constant.
    private const int WidestEasyFactor = 8;

    private static readonly TimeSpan QuickTime = TimeSpan.FromSeconds(2);

    /// <summary>With the methods that take milliseconds. Null if they do not settle it.</summary>
    public static Proof? SettleQuickly(LanePair pair, Deadline deadline)
    {
        var (a, b, bits) = pair;
        if (a == b || Chains.Agree(a, b) || Polynomials.Agree(a, b, bits))
        {
            return new(Proof.Simplification);
        }

        if (pair.Cone.Work <= SmallWork)
        {
            return Enumerate(pair.Cone, deadline);
        }

        return Draw(pair, FewNodes, deadline.AtMost(QuickTime));
    }

    /// <summary>With the methods that take seconds. Null if they do not settle it.</summary>
    public static Proof? SettleSlowly(LanePair pair, Deadline deadline) =>
        pair.Cone.Work <= LargeWork ? Enumerate(pair.Cone, deadline) : Draw(pair, ManyNodes, deadline);

    /// <summary>
    /// First with what both sides share as free values, then with only the products among that, then whole.
    /// </summary>
    private static Proof? Draw(LanePair pair, int mostNodes, Deadline deadline)
    {
        var reference = new Cone([pair.Reference]);
        var difference = new Cone([pair.Difference]);
        bool IsShared(Term term) => reference.Contains(term) && difference.Contains(term);

        var withoutShared = new Cone([pair.Mismatch], IsShared);
        var withoutProducts = new Cone([pair.Mismatch], term => IsShared(term) && HasHardProduct(term));
        Cone[] cones = [.. new[] { withoutShared, withoutProducts, pair.Cone }.DistinctBy(cone => cone.Shape)];
        return cones
            .Select((cone, tried) => Draw(cone, mostNodes, deadline.Share(1.0 / (cones.Length - tried))))
            .FirstOrDefault(proof => proof is not null);
    }

    private static bool HasHardProduct(Term term)
    {
        bool IsHard(BigInteger factor) =>
            BigInteger.Abs(factor).GetBitLength() - ArithmeticRules.TrailingZeros(factor) > WidestEasyFactor;

        bool IsProduct(Term part) =>
            part.Kind is TermKind.Product or TermKind.Quotient or TermKind.Float || part.Factors.Any(IsHard);

        return IsProduct(term) || term.Operands.Any(IsProduct);
    }

    private static Proof? Enumerate(Cone cone, Deadline deadline)
    {
        if (ConeRunner.For(cone).Highest(cone.Box, enough: 1, deadline) is not { } peak)
        {
            return null;
        }

        return new(Proof.Enumeration, peak.Value.IsZero ? null : cone.Leaves.Zip(peak.At).ToDictionary());
    }

    /// <summary>A difference in a cone that is cut short proves nothing, since its leaves may not reach it.</summary>
    private static Proof? Draw(Cone cone, int mostNodes, Deadline deadline)
    {
        if (!DiagramSearch.TryAsk(cone, diagram => diagram.FindNonZero(), mostNodes, deadline, out var leaves))
        {
            return null;
        }

        if (leaves is null)
        {
            return new(Proof.Diagrams);
        }

        return cone.IsCut ? null : new(Proof.Diagrams, cone.Leaves.Zip(leaves).ToDictionary());
    }
}
