namespace ArmVec;

/// <summary>How a register's lanes are read.</summary>
public enum ElementType
{
    /// <summary>Signed bytes.</summary>
    Int8,

    /// <summary>Unsigned bytes.</summary>
    UInt8,

    /// <summary>Signed halfwords.</summary>
    Int16,

    /// <summary>Unsigned halfwords.</summary>
    UInt16,

    /// <summary>Signed words.</summary>
    Int32,

    /// <summary>Unsigned words.</summary>
    UInt32,

    /// <summary>Signed doublewords.</summary>
    Int64,

    /// <summary>Unsigned doublewords.</summary>
    UInt64,
}

internal static class ElementTypes
{
    public static ElementType Of(int laneBytes, bool signed) =>
        (ElementType)((2 * BitOperations.Log2((uint)laneBytes)) + (signed ? 0 : 1));

    public static int Bytes(this ElementType type) => 1 << ((int)type / 2);

    public static bool IsSigned(this ElementType type) => (int)type % 2 == 0;

    public static Type ClrType(this ElementType type) =>
        type switch
        {
            ElementType.Int8 => typeof(sbyte),
            ElementType.UInt8 => typeof(byte),
            ElementType.Int16 => typeof(short),
            ElementType.UInt16 => typeof(ushort),
            ElementType.Int32 => typeof(int),
            ElementType.UInt32 => typeof(uint),
            ElementType.Int64 => typeof(long),
            _ => typeof(ulong),
        };

    public static ElementType? FromClrType(Type? type) =>
        Enum.GetValues<ElementType>().Cast<ElementType?>().FirstOrDefault(t => t!.Value.ClrType() == type);

    /// <summary>Reads a type's name or a size letter, which says nothing of the sign.</summary>
    public static bool TryParse(string text, out int laneBytes, out bool? signed)
    {
        text = text.Trim();
        (laneBytes, signed) = (text.Length == 1 ? RegisterName.SizeOf(text[0]) : 0, null);
        foreach (var type in Enum.GetValues<ElementType>())
        {
            if (
                text.Equals(type.ToString(), StringComparison.OrdinalIgnoreCase)
                || text.Equals(type.ClrType().Name, StringComparison.OrdinalIgnoreCase)
            )
            {
                (laneBytes, signed) = (type.Bytes(), type.IsSigned());
            }
        }

        return laneBytes is > 0 and <= 8;
    }
}
