using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Reads what a function has returned.</summary>
internal static class ReturnValues
{
    /// <summary>Null for void. A vector is a register, and a tuple an array of them.</summary>
    public static object? Read(PassedType type, RegisterFile file)
    {
        ulong low = BitConverter.ToUInt64(file.Read(type.Kind == PassedKind.Float ? 0 : Slot.General(0)));
        Register Member(int number) =>
            new(new(type.In(number), file.Read(type.In(number)).Bits, type.IsSigned && !type.HasFloats));
        return type.Kind switch
        {
            PassedKind.Void => null,
            PassedKind.Truth => (byte)low != 0,
            PassedKind.Pointer => low,
            PassedKind.Integer => Integer(low, ElementTypes.Of(type.LaneBytes, type.IsSigned)),
            PassedKind.Float => Float(low, type.LaneBytes),
            PassedKind.Vector or PassedKind.Scalable or PassedKind.Predicate => type.Count == 1
                ? Member(0)
                : Enumerable.Range(0, type.Count).Select(Member).ToArray(),
        };
    }

    private static object Integer(ulong low, ElementType type)
    {
        int bits = 8 * type.Bytes();
        var value = LaneBits.Number(low & LaneBits.Mask(bits), bits, type.IsSigned());
        return Convert.ChangeType(LaneBits.Box(value), type.ClrType(), CultureInfo.InvariantCulture);
    }

    private static object Float(ulong low, int bytes) =>
        bytes switch
        {
            2 => BitConverter.UInt16BitsToHalf((ushort)low),
            4 => BitConverter.UInt32BitsToSingle((uint)low),
            _ => (object)BitConverter.UInt64BitsToDouble(low),
        };
}
