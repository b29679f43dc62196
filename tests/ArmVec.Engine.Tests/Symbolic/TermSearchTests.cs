using ArmVec.Symbolic;

namespace ArmVec.Tests;

/// <summary>The rules for terms, and each way of searching them, against plain arithmetic on every input.</summary>
public class TermSearchTests
{
    private static Deadline Ample => new(TimeSpan.FromMinutes(1), null);

    [Fact]
    public void Simplifying_keeps_every_value_and_every_bound_holds()
    {
        foreach (var formula in Formulas(1500))
        {
            foreach (var point in formula.Points)
            {
                var values = new TermValues(formula.Graph, input => point[input.Lane.Lane]);
                Assert.Equal(formula.At(point), values[formula.Root]);
            }
        }
    }

    [Fact]
    public void Enumeration_boxes_and_diagrams_each_find_the_highest_value()
    {
        foreach (var formula in Formulas(300))
        {
            var highest = formula.Points.Max(formula.At);
            var cone = new Cone([formula.Root]);
            var runner = ConeRunner.For(cone);
            BigInteger At(BigInteger[] leaves) => formula.At(cone.Leaves.Zip(leaves).ToDictionary());

            var enumerated = runner.Highest(cone.Box, enough: highest + 1, Ample)!;
            Assert.Equal((highest, highest), (enumerated.Value, At(enumerated.At)));

            var start = runner.Highest([Array.ConvertAll(cone.Box, range => range.Minimum)]);
            var known = new Extreme(cone.Root.Bounds.Maximum, start, cone.Root.Bounds);
            var halved = new BoxSearch(cone, runner).Improve(known, mostBoxes: 10_000, Ample);
            Assert.Equal((highest, highest), (halved.Bound, At(halved.Best.At)));

            Assert.True(DiagramSearch.TryAsk(cone, diagram => diagram.FindHighest(), 1 << 20, Ample, out var drawn));
            Assert.Equal(highest, At(drawn!));
        }
    }

    [Fact]
    public void Polynomials_agree_only_where_the_low_bits_do()
    {
        int agreements = 0;
        foreach (var formula in Formulas(300))
        {
            Term[] terms = [.. formula.Graph.Terms];
            var pairs = terms.SelectMany(a => terms.Where(b => b.Id < a.Id), (a, b) => (A: a, B: b));
            var agreeing = pairs.Where(pair => Polynomials.Agree(pair.A, pair.B, bits: 3)).ToList();
            agreements += agreeing.Count;
            foreach (var point in formula.Points.Where((_, number) => number % 7 == 0))
            {
                var values = new TermValues(formula.Graph, input => point[input.Lane.Lane]);
                Assert.All(agreeing, pair => Assert.Equal(values[pair.A] & 7, values[pair.B] & 7));
            }
        }

        Assert.InRange(agreements, 100, int.MaxValue);
    }

    [Theory]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void A_solver_reaches_the_highest_value_and_no_higher(string solver)
    {
        Tools.Require(solver);
        foreach (var formula in Formulas(60))
        {
            // Its bounds would settle a comparison before the solver saw it, but not a maximum.
            var highest = formula.Points.Max(formula.At);
            Proof Exceeds(BigInteger limit)
            {
                var capped = TermGraph.Make(TermKind.Minimum, [formula.Root, Term.Of(limit)]);
                return SmtSolver.Named(solver).Settle(new([new(formula.Root, capped, 0)], []), Ample);
            }

            Assert.Null(Exceeds(highest).Counterexample);
            Assert.Equal(highest, formula.At(Exceeds(highest - 1).Counterexample!));
        }
    }

    private static IEnumerable<RandomFormula> Formulas(int count) =>
        Enumerable
            .Range(0, int.MaxValue)
            .Select(seed => new RandomFormula((ulong)seed))
            .Where(formula => formula.Root is { IsConstant: false, Bounds.Width: < 200 })
            .Take(count);
}
