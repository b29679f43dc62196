using ArmVec.Registers;

namespace ArmVec;

/// <summary>Reads the values that only a variable's type makes sense of.</summary>
internal static class BlockValues
{
    private const int HalfDigits = 16;

    /// <param name="value">What was given.</param>
    /// <param name="input">The variable that takes it.</param>
    /// <param name="isStraight">The code has no memory, so a pointer is only a number.</param>
    public static RegisterValue Adapt(RegisterValue value, Variable input, bool isStraight)
    {
        if (
            input.Kind == VariableKind.Pointer
            && !isStraight
            && value.Lanes is [not (Array or ArmPointer or ArmStruct), ..]
        )
        {
            return new(value.Name, [ArrayOf(value.Lanes, input)]);
        }

        if (
            input.View is { Kind: RegisterKind.V, Lanes: > 1 } view
            && view.Lanes * view.LaneBytes == 8
            && value.Lanes is [string { Length: HalfDigits + 2 } and ['0', 'x', .. var digits]]
        )
        {
            return new(value.Name, [$"0x{digits.PadLeft(2 * HalfDigits, '0')}"]);
        }

        if (input.Kind == VariableKind.Truth && value.Lanes is [var truth])
        {
            var number = truth is bool known ? Convert.ToInt32(known) : LaneValue.Read(truth, input.View, 0);
            return new(value.Name, [number == 0 ? 0 : 1]);
        }

        return value;
    }

    /// <summary>
    /// Memory for a pointer, from a list. What is stored there is lost, unlike in an array of the caller's.
    /// </summary>
    private static byte[] ArrayOf(IReadOnlyList<object?> lanes, Variable pointer)
    {
        int size = pointer.TargetBytes;
        var view = pointer.View with { LaneBytes = size };
        var bytes = new byte[lanes.Count * size];
        foreach (var (lane, given) in lanes.Index())
        {
            LaneBits.Write(bytes, size, lane, (ulong)LaneValue.Read(given, view, lane));
        }

        return bytes;
    }
}
