using ArmVec.Registers;

namespace ArmVec;

/// <summary>
/// Finds the lanes in which registers or lists differ. A list is read as lanes of the register that it is compared
/// with, so -1 and 255 are the same byte.
/// </summary>
public static class RegisterComparer
{
    /// <summary>
    /// Compares two whole registers, in the reference's lanes. Predicates that differ only between their lanes are read
    /// bit by bit.
    /// </summary>
    /// <param name="reference">The first register.</param>
    /// <param name="difference">The second register.</param>
    /// <returns>The lanes that differ.</returns>
    /// <exception cref="ArmVecException">The registers differ in kind or length.</exception>
    public static IReadOnlyList<UnequalLane> Compare(Register reference, Register difference)
    {
        ArgumentNullException.ThrowIfNull(reference);
        ArgumentNullException.ThrowIfNull(difference);
        var expected = Whole(reference.Content, difference.Content);
        bool readsBits = expected.DiffersOnlyBetweenLanes(difference.Content);
        return Unequal(readsBits ? expected.As(expected.View.WholeIn(1)) : expected, difference.Content);
    }

    /// <summary>Compares a register with a list.</summary>
    /// <param name="reference">The register.</param>
    /// <param name="difference">The lanes, as a <see cref="RegisterValue"/> takes them.</param>
    /// <returns>The lanes that differ.</returns>
    /// <exception cref="ArmVecException">The list does not fit the register.</exception>
    public static IReadOnlyList<UnequalLane> Compare(Register reference, IReadOnlyList<object?> difference)
    {
        ArgumentNullException.ThrowIfNull(reference);
        var listed = Like(reference.Content, difference);
        return Unequal(Whole(reference.Content, listed), listed);
    }

    /// <summary>Compares a list with a register.</summary>
    /// <param name="reference">The lanes, as a <see cref="RegisterValue"/> takes them.</param>
    /// <param name="difference">The register.</param>
    /// <returns>The lanes that differ.</returns>
    /// <exception cref="ArmVecException">The list does not fit the register.</exception>
    public static IReadOnlyList<UnequalLane> Compare(IReadOnlyList<object?> reference, Register difference)
    {
        ArgumentNullException.ThrowIfNull(difference);
        var listed = Like(difference.Content, reference);
        return Unequal(Whole(listed, difference.Content), difference.Content);
    }

    /// <summary>Compares two lists as numbers, of which one may be longer.</summary>
    /// <param name="reference">The first list.</param>
    /// <param name="difference">The second list.</param>
    /// <returns>The lanes that differ.</returns>
    /// <exception cref="ArmVecException">An item is no number that a lane can hold.</exception>
    public static IReadOnlyList<UnequalLane> Compare(
        IReadOnlyList<object?> reference,
        IReadOnlyList<object?> difference
    )
    {
        ArgumentNullException.ThrowIfNull(reference);
        ArgumentNullException.ThrowIfNull(difference);
        var unequal = new List<UnequalLane>();
        for (int lane = 0; lane < Math.Max(reference.Count, difference.Count); lane++)
        {
            var expected = Number(reference, lane, nameof(reference));
            var actual = Number(difference, lane, nameof(difference));
            if (!AreSame(expected, actual))
            {
                unequal.Add(new(lane, expected, actual));
            }
        }

        return unequal;
    }

    private static RegisterContent Like(RegisterContent model, IReadOnlyList<object?> lanes)
    {
        var value = new RegisterValue(model.View, lanes);
        var built = value.Build(model.View, model.VectorLength, model.Format);
        bool isWholeHex = value.Lanes.Count == 0;
        return isWholeHex ? built : new(model.View, built.Bits, model.Type);
    }

    /// <summary>The first register in lanes that cover all of it, once it is known to match the second.</summary>
    private static RegisterContent Whole(RegisterContent first, RegisterContent second)
    {
        if (first.Bits.Length != second.Bits.Length || first.VectorLength != second.VectorLength)
        {
            throw new ArmVecException(
                ErrorId.VectorLengthMismatch,
                $"{first.View} ({first.VectorLength} bits) and {second.View} ({second.VectorLength} bits) "
                    + "differ in kind or length, so their lanes cannot be paired."
            );
        }

        return first.As(first.View with { Lanes = first.View.Kind == RegisterKind.Nzcv ? 1 : 0 });
    }

    private static List<UnequalLane> Unequal(RegisterContent expected, RegisterContent other)
    {
        var actual = new RegisterContent(expected.View, other.Bits, expected.Type);
        return
        [
            .. expected
                .LanesUnlike(actual)
                .Select(lane => new UnequalLane(lane, expected.Value(lane), actual.Value(lane))),
        ];
    }

    /// <summary>
    /// Floating-point numbers are the same in the narrower of their formats, in which a literal was meant.
    /// </summary>
    private static bool AreSame(object? expected, object? actual)
    {
        var formats = new[] { expected, actual }.Select(value => ElementTypes.OfNumber(value?.GetType())?.Format());
        if (
            expected is null
            || actual is null
            || formats.OfType<FloatFormat>().MinBy(format => format.Bits) is not { } narrower
        )
        {
            return Equals(expected, actual);
        }

        return FloatValue.TryRead(expected, narrower) == FloatValue.TryRead(actual, narrower);
    }

    private static object? Number(IReadOnlyList<object?> lanes, int lane, string side)
    {
        if (lane >= lanes.Count)
        {
            return null;
        }

        if (lanes[lane] is bool flag)
        {
            return flag ? 1L : 0L;
        }

        bool isNegativeZero = lanes[lane] is 0.0 and double zero && double.IsNegative(zero);
        if (
            lanes[lane] is not float
            && !isNegativeZero
            && LaneValue.TryRead(lanes[lane], out var number)
            && number >= long.MinValue
            && number <= ulong.MaxValue
        )
        {
            return LaneBits.Box(number);
        }

        if (lanes[lane] is Half or float or double)
        {
            return lanes[lane];
        }

        throw ArmVecException.InvalidValue(
            $"Lane {lane} of {Vocabulary.Current.Parameter(side)} cannot be "
                + $"{LaneValue.Describe(lanes[lane])}. Give one register, or a list of numbers."
        );
    }
}
