using ArmVec.Registers;

namespace ArmVec;

/// <summary>The sizes, signs and names of the element types.</summary>
public static class ElementTypes
{
    /// <summary>The size of a lane in bytes.</summary>
    /// <param name="type">The element type.</param>
    /// <returns>1, 2, 4 or 8.</returns>
    public static int Bytes(this ElementType type) =>
        type switch
        {
            ElementType.Int8 or ElementType.UInt8 => 1,
            ElementType.Int16 or ElementType.UInt16 => 2,
            ElementType.Int32 or ElementType.UInt32 => 4,
            ElementType.Int64 or ElementType.UInt64 => 8,
        };

    /// <summary>Whether lanes are read as two's complement.</summary>
    /// <param name="type">The element type.</param>
    /// <returns>True for Int8 to Int64.</returns>
    public static bool IsSigned(this ElementType type) =>
        type is ElementType.Int8 or ElementType.Int16 or ElementType.Int32 or ElementType.Int64;

    /// <summary>The element type of a .NET integer.</summary>
    /// <param name="type">A type such as <see cref="short"/>.</param>
    /// <returns>Null for a type that is no integer of 8 to 64 bits.</returns>
    public static ElementType? FromClrType(Type? type)
    {
        foreach (var candidate in Enum.GetValues<ElementType>())
        {
            if (candidate.ClrType() == type)
            {
                return candidate;
            }
        }

        return null;
    }

    /// <summary>Reads a type's name or a size letter, in any letter case.</summary>
    /// <param name="text">A name such as <c>UInt8</c> or <c>byte</c>, or one of B, H, S and D.</param>
    /// <param name="laneBytes">The size of a lane in bytes.</param>
    /// <param name="signed">The sign; null for a size letter, which says nothing of it.</param>
    /// <returns>False if the text is neither.</returns>
    public static bool TryParse(string? text, out int laneBytes, out bool? signed)
    {
        var name = text.AsSpan().Trim();
        foreach (var type in Enum.GetValues<ElementType>())
        {
            bool isOwnName = name.Equals(type.ToString(), StringComparison.OrdinalIgnoreCase);
            bool isClrName = name.Equals(type.ClrType().Name, StringComparison.OrdinalIgnoreCase);
            if (isOwnName || isClrName)
            {
                laneBytes = type.Bytes();
                signed = type.IsSigned();
                return true;
            }
        }

        laneBytes = name.Length == 1 ? LaneSize.Of(name[0]) : 0;
        signed = null;
        return laneBytes is > 0 and <= 8;
    }

    internal static ElementType Of(int laneBytes, bool signed) =>
        laneBytes switch
        {
            1 => signed ? ElementType.Int8 : ElementType.UInt8,
            2 => signed ? ElementType.Int16 : ElementType.UInt16,
            4 => signed ? ElementType.Int32 : ElementType.UInt32,
            8 => signed ? ElementType.Int64 : ElementType.UInt64,
            _ => throw new ArgumentOutOfRangeException(nameof(laneBytes)),
        };

    internal static Type ClrType(this ElementType type) =>
        type switch
        {
            ElementType.Int8 => typeof(sbyte),
            ElementType.UInt8 => typeof(byte),
            ElementType.Int16 => typeof(short),
            ElementType.UInt16 => typeof(ushort),
            ElementType.Int32 => typeof(int),
            ElementType.UInt32 => typeof(uint),
            ElementType.Int64 => typeof(long),
            ElementType.UInt64 => typeof(ulong),
        };
}
