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

    /// <summary>
    /// Null unless the value is a whole number from <paramref name="lowest"/> to <paramref name="highest"/>.
    /// </summary>
    public static Int128? Within(object? value, Int128 lowest, Int128 highest) =>
        LaneValue.TryRead(value, out var number) && number >= lowest && number <= highest ? number : null;
}
