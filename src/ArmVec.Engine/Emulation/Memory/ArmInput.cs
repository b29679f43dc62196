using ArmVec.Registers;

namespace ArmVec;

/// <summary>
/// Stands for every value of a number or of an array, among the arguments of a comparison, a check or a search for
/// ranges.
/// Wherever the same object is given, it has the same value.
/// </summary>
public sealed class ArmInput
{
    /// <summary>Makes an input.</summary>
    /// <param name="elementType">The type of the number, or of each element.</param>
    /// <param name="count">The length of the array; null for a number.</param>
    /// <param name="minimum">The lowest value; null for that of the type.</param>
    /// <param name="maximum">The highest value; null for that of the type.</param>
    /// <exception cref="ArmVecException">The count or the range is impossible.</exception>
    public ArmInput(ElementType elementType, int? count = null, Int128? minimum = null, Int128? maximum = null)
    {
        var lowest = LaneBits.Minimum(8 * elementType.Bytes(), elementType.IsSigned());
        var highest = LaneBits.Maximum(8 * elementType.Bytes(), elementType.IsSigned());
        ElementType = elementType;
        Count = count;
        Minimum = minimum ?? lowest;
        Maximum = maximum ?? highest;
        if (elementType == ElementType.BFloat16)
        {
            throw ArmVecException.InvalidValue("An input of BFloat16 is given as its bits, with the type UInt16.");
        }

        if (elementType.IsFloat() && (minimum ?? maximum) is not null)
        {
            throw ArmVecException.InvalidValue(
                $"An input of the type {elementType} takes no range. It has every value, NaNs too."
            );
        }

        if (count < 1)
        {
            throw ArmVecException.InvalidValue(Invariant($"An array has at least one element, not {count}."));
        }

        if (count > Limits.InputElements)
        {
            throw Limits.Exceeded(
                Invariant($"An input has at most {Limits.InputElements:N0} elements. Ask about a smaller block.")
            );
        }

        if (Minimum > Maximum || Minimum < lowest || Maximum > highest)
        {
            throw ArmVecException.InvalidValue(
                Invariant($"The range {Minimum}..{Maximum} does not suit {elementType}. ")
                    + Invariant($"Give the lowest value first, and both within {lowest}..{highest}.")
            );
        }
    }

    /// <summary>The type of the number, or of each element.</summary>
    public ElementType ElementType { get; }

    /// <summary>The length of the array; null for a number.</summary>
    public int? Count { get; }

    /// <summary>The lowest value; for floating point, of its bits.</summary>
    public Int128 Minimum { get; }

    /// <summary>The highest value; for floating point, of its bits.</summary>
    public Int128 Maximum { get; }

    /// <summary>What messages call it; null to name it by its place among the arguments.</summary>
    public string? Name { get; init; }

    /// <summary>Whether a check is to find the branches, the addresses and the timing that depend on it.</summary>
    public bool IsSecret { get; init; }

    /// <summary>Its type, its length and its range.</summary>
    /// <returns>The text.</returns>
    public override string ToString()
    {
        string length = Count is null ? "" : Invariant($"[{Count}]");
        return ElementType.IsFloat()
            ? $"{ElementType}{length}"
            : Invariant($"{ElementType}{length} in {Minimum}..{Maximum}");
    }
}
