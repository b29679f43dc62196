using ArmVec.Emulation;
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
        if (input.Kind == VariableKind.Pointer && value.Lanes is [Array or ArmPointer { Target: Array }])
        {
            EnsureElements(input, value.Lanes[0] as Array ?? (Array)((ArmPointer)value.Lanes[0]!).Target);
        }

        if (
            input.Kind == VariableKind.Pointer
            && !isStraight
            && value.Lanes is [not (Array or ArmPointer or ArmStruct), ..]
        )
        {
            if (input.NeedsArray)
            {
                throw ArmVecException.InvalidValue(
                    $"Nothing says what {input.Name} points to. Declare it, or give it an array of bytes."
                );
            }

            if (input.IsStoredThrough)
            {
                throw ArmVecException.InvalidValue(
                    $"The code stores through {input.Name}, which would be lost in a list. "
                        + $"It needs {Vocabulary.Current.TypedArray}."
                );
            }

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
            var number = truth is bool known
                ? Convert.ToInt32(known)
                : LaneValue.Read(truth, input.View with { LaneBytes = 8 }, 0);
            return new(value.Name, [number == 0 ? 0 : 1]);
        }

        return value;
    }

    /// <summary>Bytes may stand for any memory, but elements of another size are a slip.</summary>
    private static void EnsureElements(Variable pointer, Array array)
    {
        var element = array.GetType().GetElementType()!;
        int size = HostValues.SizeOf(element);
        bool isInteger = element != typeof(float) && element != typeof(double) && element != typeof(Half);
        bool holdsBits = isInteger && (size == 0 || size == pointer.TargetBytes);
        bool holdsNumbers = pointer.Format is not null && ElementTypes.OfNumber(element) == pointer.Format.Type;
        if (pointer.IsOpaque || size == 1 || holdsBits || holdsNumbers)
        {
            return;
        }

        string source = pointer.IsInferred ? "is undeclared and taken as" : "is";
        string kind = pointer.Format is null ? "integers" : "numbers";
        string advice = pointer.IsInferred ? "declare it as what it is" : "cast it";
        throw ArmVecException.InvalidValue(
            $"{pointer.Name} {source} {pointer.Type}, but was given an array of {element.Name}. "
                + $"Give it {8 * pointer.TargetBytes}-bit {kind}, or {advice}."
        );
    }

    /// <summary>
    /// Memory for a pointer, from a list.
    /// </summary>
    private static byte[] ArrayOf(IReadOnlyList<object?> lanes, Variable pointer)
    {
        int size = pointer.TargetBytes;
        var view = pointer.View with { LaneBytes = size };
        var bytes = new byte[lanes.Count * size];
        foreach (var (lane, given) in lanes.Index())
        {
            var number = pointer.Format is { } format
                ? FloatValue.Read(given, format, view, lane)
                : LaneValue.Read(given, view, lane);
            LaneBits.Write(bytes, size, lane, (ulong)number);
        }

        return bytes;
    }
}
