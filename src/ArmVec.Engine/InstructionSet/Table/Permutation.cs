namespace ArmVec.InstructionSet;

/// <summary>A way of moving lanes, and how a summary words it. These are the ones that AdvSIMD and SVE share.</summary>
internal sealed record Permutation(Route Route, Phrase Note)
{
    public static readonly Permutation ZipLow = new(Route.Interleaved, "interleaving the low halves");
    public static readonly Permutation ZipHigh = new(Route.InterleavedHigh, "interleaving the high halves");
    public static readonly Permutation EvenLanes = new(Route.Bottom, Phrase.RunOn("of the even lanes of both sources"));
    public static readonly Permutation OddLanes = new(Route.Top, Phrase.RunOn("of the odd lanes of both sources"));
    public static readonly Permutation TransposeEven = new(Route.TransposedEven, "transposing the even lanes");
    public static readonly Permutation TransposeOdd = new(Route.TransposedOdd, "transposing the odd lanes");
    public static readonly Permutation InHalfwords = new(Route.ReversedIn16, "reversing the lanes of each halfword");
    public static readonly Permutation InWords = new(Route.ReversedIn32, "reversing the lanes of each word");
    public static readonly Permutation InDoublewords = new(
        Route.ReversedIn64,
        "reversing the lanes of each doubleword"
    );

    public static Phrase LookupNote(bool keep) =>
        keep ? "keeping lanes whose index is out of range" : "zeroing lanes whose index is out of range";
}
