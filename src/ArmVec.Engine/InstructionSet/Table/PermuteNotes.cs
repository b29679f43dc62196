namespace ArmVec.InstructionSet;

/// <summary>Summaries of the permutes that AdvSIMD and SVE share.</summary>
internal static class PermuteNotes
{
    public static string Of(Route route) =>
        route switch
        {
            Route.Interleaved => "interleaving the low halves",
            Route.InterleavedHigh => "interleaving the high halves",
            Route.Bottom => "of the even lanes of both sources",
            Route.Top => "of the odd lanes of both sources",
            Route.TransposedEven => "transposing the even lanes",
            Route.TransposedOdd => "transposing the odd lanes",
            Route.ReversedIn16 => "reversing the lanes of each halfword",
            Route.ReversedIn32 => "reversing the lanes of each word",
            Route.ReversedIn64 => "reversing the lanes of each doubleword",
            _ => "reversing all lanes",
        };

    public static string OfLookup(bool keep) =>
        keep ? "keeping lanes whose index is out of range" : "zeroing lanes whose index is out of range";
}
