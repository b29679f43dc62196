namespace ArmVec.Registers;

/// <summary>Warnings about values that floating-point arithmetic may not read as they were meant.</summary>
internal static class FloatDoubts
{
    /// <summary>Null where there is no doubt.</summary>
    public static string? Of(RegisterValue value, RegisterName view, FloatFormat? readAs)
    {
        if (view.Slot == Slot.Fpcr && value.Lanes is [ulong control] && (control & FloatControl.AlternativeHalf) != 0)
        {
            return "Under AHP, halves from 65536 up are given and shown as IEEE's Infinity and NaN. Use their bits.";
        }

        if (readAs is null || value.IsBits || value.IsZeroRegister)
        {
            return null;
        }

        if (value.IsFromIntegers)
        {
            return OfIntegers(view, readAs);
        }

        if (value.Type?.Format() is { } own && own != readAs)
        {
            return $"{view.Bare} was given a register of the type {own}, whose bits are read as {readAs}.";
        }

        object? rounded = value.Lanes.FirstOrDefault(lane => IsRounded(lane, readAs));
        if (rounded is null)
        {
            return null;
        }

        return Invariant($"{view.Bare} is read as {readAs}, in which {rounded} is rounded. ")
            + "If you mean its bits, give them as hex in quotes.";
    }

    public static string OfIntegers(RegisterName view, FloatFormat readAs) =>
        $"{view.Bare} was given a register of integers, so floating-point arithmetic reads their bits. "
        + $"If you mean the numbers, give them as a list, or make the register with the type {readAs}.";

    /// <summary>An integer that fills its lane and is not exact there is more likely a mask than a number.</summary>
    private static bool IsRounded(object? lane, FloatFormat format)
    {
        if (
            lane is string or double or float or Half or decimal
            || !LaneValue.TryRead(lane, out var whole)
            || Int128.Abs(whole) >> (format.Bits - 2) == 0
        )
        {
            return false;
        }

        return format.Round(new(whole, 0), FloatRounding.TiesToEven).IsInexact;
    }
}
