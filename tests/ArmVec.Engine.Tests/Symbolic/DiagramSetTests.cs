using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Tests;

public class DiagramSetTests
{
    private static Deadline Ample => new(TimeSpan.FromMinutes(1), null);

    [Fact]
    public void Two_diagrams_are_one_edge_exactly_when_their_truth_tables_are_equal()
    {
        // Bit n of a table is the function's value where the six variables are the bits of n.
        ulong[] tables =
        [
            0xaaaa_aaaa_aaaa_aaaa,
            0xcccc_cccc_cccc_cccc,
            0xf0f0_f0f0_f0f0_f0f0,
            0xff00_ff00_ff00_ff00,
            0xffff_0000_ffff_0000,
            0xffff_ffff_0000_0000,
        ];
        var set = new DiagramSet(1 << 20, Ample);
        List<(Bit Bit, ulong Table)> made = [(Bit.False, 0), .. tables.Select((table, i) => (set.Variable(i), table))];
        var random = new SeededRandom(3);
        for (int i = 0; i < 20_000; i++)
        {
            var (a, first) = made[random.Below(made.Count)];
            var (b, second) = made[random.Below(made.Count)];
            var (c, third) = made[random.Below(made.Count)];
            made.Add(
                random.Below(4) switch
                {
                    0 => (set.And(a, b), first & second),
                    1 => (set.Xor(a, b), first ^ second),
                    2 => (!a, ~first),
                    _ => (set.Choose(a, b, c), (first & second) | (~first & third)),
                }
            );
        }

        var distinct = made.Distinct().ToList();
        Assert.InRange(distinct.Count, 1000, made.Count);
        Assert.Equal(distinct.Count, distinct.DistinctBy(entry => entry.Bit).Count());
        Assert.Equal(distinct.Count, distinct.DistinctBy(entry => entry.Table).Count());
        Assert.All(distinct.Where(entry => entry.Table != 0), entry =>
            Assert.Equal(1UL, (entry.Table >> set.Satisfy(entry.Bit).Sum(variable => 1 << variable)) & 1)
        );
    }

    [Fact]
    public void An_operation_ends_at_the_limit_on_nodes() =>
        Assert.Throws<DiagramLimitException>(() => Explode(new(1000, Ample)));

    [Fact]
    public void An_operation_ends_at_the_deadline() =>
        Assert.Throws<DiagramLimitException>(() => Explode(new(int.MaxValue, new(TimeSpan.Zero, null))));

    [Fact]
    public void An_operation_can_be_cancelled()
    {
        var cancelling = new Deadline(TimeSpan.FromMinutes(1), _ => throw new OperationCanceledException());
        Assert.Throws<OperationCanceledException>(() => Explode(new(int.MaxValue, cancelling)));
    }

    /// <summary>Comparing two words, with all of one tested before the other, takes a node for every value.</summary>
    private static void Explode(DiagramSet set)
    {
        const int Bits = 20;
        var isEqual = Bit.True;
        for (int bit = 0; bit < Bits; bit++)
        {
            isEqual = set.And(isEqual, !set.Xor(set.Variable(bit), set.Variable(Bits + bit)));
        }
    }
}
