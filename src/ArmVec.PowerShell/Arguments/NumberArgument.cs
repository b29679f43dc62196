namespace ArmVec.PowerShell;

/// <summary>
/// Numbers that are checked here, so that a wrong one has an ID of the module's and not a binding error.
/// </summary>
internal static class NumberArgument
{
    public static void EnsureAtLeast(long? value, long least, string parameter)
    {
        if (value < least)
        {
            throw Refusal.InvalidValue(Invariant($"-{parameter} must be {least} or more, not {value}."));
        }
    }

    public static TimeSpan? Timeout(double? seconds)
    {
        const double Longest = int.MaxValue;
        if (seconds is not { } given)
        {
            return null;
        }

        if (!(given > 0))
        {
            throw Refusal.InvalidValue(Invariant($"-TimeoutSeconds must be more than 0, not {given}."));
        }

        return TimeSpan.FromSeconds(Math.Clamp(given, 0.001, Longest));
    }

    /// <summary>Each length once; with none, a null that leaves the choice to the engine.</summary>
    public static int?[] VectorLengths(int[]? lengths) =>
        lengths is null or [] ? [null] : [.. lengths.Distinct().Cast<int?>()];

    /// <summary>
    /// Null unless the value is a whole number from <paramref name="lowest"/> to <paramref name="highest"/>.
    /// </summary>
    public static Int128? Within(object? value, Int128 lowest, Int128 highest) =>
        LaneValue.TryRead(value, out var number) && number >= lowest && number <= highest ? number : null;
}
