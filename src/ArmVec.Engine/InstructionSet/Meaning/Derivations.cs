namespace ArmVec.InstructionSet;

/// <summary>
/// All that is known of a derivation, apart from its meaning. {0} to {2} are its operands, and {3} the lane.
/// </summary>
/// <param name="Name">What a formula calls it.</param>
/// <param name="Words">A number's name, or what a true value says.</param>
/// <param name="Otherwise">What a false value says; null for a number.</param>
internal sealed record DerivationFacts(string Name, string Words, string? Otherwise = null)
{
    /// <summary>For a lane's number, what it says when there is no such lane.</summary>
    public string Missing { get; init; } = "no lane of {0} is active";

    public bool IsTruth => Otherwise is not null;
}

/// <summary>Each derivation's facts.</summary>
internal static class Derivations
{
    public static DerivationFacts Facts(this Derivation derivation) =>
        derivation switch
        {
            Derivation.None => throw new ArgumentException("Nothing is derived.", nameof(derivation)),
            Derivation.LanesAbove => new("lanes_above(i)", "the count of lanes above lane {3}"),
            Derivation.TrueCount => new("count({0})", "the count of true lanes in {0}"),
            Derivation.ActiveTrueCount => new("count({0} AND {1})", "the count of lanes that are true in {0} and {1}"),
            Derivation.Flags => new("test({0}, {1})", "the test of {1} under {0}"),
            Derivation.LastActive => new("last({0})", "the last lane that {0} makes active"),
            Derivation.AfterLastActive => new("(last({0}) + 1) % n", "the lane after the last that {0} makes active"),
            Derivation.NthActive => new("active({0})[i]", "number {3} among the lanes that {0} makes active")
            {
                Missing = "the active lanes of {0} have run out",
            },
            Derivation.Spliced => new("spliced({0})[i]", "the source of lane {3} when {0} marks the part to keep"),
            Derivation.IsFirstActive => new(
                "(i == first({0}))",
                "lane {3} is the first active one of {0}",
                "lane {3} is not the first active one of {0}"
            ),
            Derivation.IsNextActive => new(
                "(i == next({0}, last({1})))",
                "lane {3} is the first active one after the last true one of {1}",
                "lane {3} is not the first active one after the last true one of {1}"
            ),
            Derivation.LastActiveIsTrue => new(
                "{1}[last({0})]",
                "the last active lane of {1} is true",
                "the last active lane of {1} is not true"
            ),
            Derivation.UpToBreak => new(
                "(i <= first({0} AND {1}))",
                "no break comes before lane {3}",
                "a break comes before lane {3}"
            ),
            Derivation.BeforeBreak => new(
                "(i < first({0} AND {1}))",
                "no break comes at or before lane {3}",
                "a break comes at or before lane {3}"
            ),
            Derivation.SelectedLane => new(
                "{0}[({1} + index) % n]",
                "the lane of {0} that {1} picks is true",
                "the lane of {0} that {1} picks is false"
            ),
            Derivation.UnpackedBit => new(
                "bit(index*n + i) of {0}",
                "the bit of {0} for lane {3} is set",
                "the bit of {0} for lane {3} is clear"
            ),
            Derivation.PackedBits => new(
                "byte i, with {0} as bits from index*n on",
                "byte {3}, with the lanes of {0} put in as bits,"
            ),
            Derivation.EqualCount => new(
                "count({2}[k] == {1}[i]) for active k <= i",
                "the count of active lanes up to {3} in {2} that equal lane {3} of {1}"
            ),
            Derivation.BeforeOverlap => Overlap("(i < lanes(|{1} - {0}|) or there are none)"),
            Derivation.BeforeOverlapAhead => Overlap("(i < lanes({1} - {0}) or there are none)"),
            Derivation.CounterLane => new(
                "lanes({0})[first + i]",
                "the counter in {0} takes in lane {3}",
                "the counter in {0} leaves out lane {3}"
            ),
            Derivation.CounterCount => new("count(lanes({0}))", "the count of lanes that the counter in {0} takes in"),
            Derivation.FullCounter => Counter("all lanes"),
            Derivation.CounterWhileLess => Counter("the first lanes k with {0} + k < {1}"),
            Derivation.CounterWhileLessOrEqual => Counter("the first lanes k with {0} + k <= {1}"),
            Derivation.CounterWhileGreater => Counter("the last lanes, k from the top, with {0} - k > {1}"),
            Derivation.CounterWhileGreaterOrEqual => Counter("the last lanes, k from the top, with {0} - k >= {1}"),
        };

    private static DerivationFacts Overlap(string name) =>
        new(
            name,
            "the addresses in {0} and {1} do not conflict up to lane {3}",
            "the addresses in {0} and {1} conflict by lane {3}"
        );

    private static DerivationFacts Counter(string lanes) =>
        new(
            $"bit i of the counter of {lanes}",
            $"the counter of {lanes} has bit {{3}} set",
            $"the counter of {lanes} has bit {{3}} clear"
        );
}
