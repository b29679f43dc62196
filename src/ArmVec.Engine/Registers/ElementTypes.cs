using ArmVec.Registers;

namespace ArmVec;

/// <summary>The sizes, signs and names of the element types.</summary>
public static class ElementTypes
{
    internal static readonly ElementType[] Integers = Array.FindAll(Enum.GetValues<ElementType>(), type =>
        !type.IsFloat()
    );

    /// <summary>The size of a lane in bytes.</summary>
    /// <param name="type">The element type.</param>
    /// <returns>1, 2, 4 or 8.</returns>
    public static int Bytes(this ElementType type) =>
        type switch
        {
            ElementType.Int8 or ElementType.UInt8 => 1,
            ElementType.Int16 or ElementType.UInt16 or ElementType.Half or ElementType.BFloat16 => 2,
            ElementType.Int32 or ElementType.UInt32 or ElementType.Single => 4,
            ElementType.Int64 or ElementType.UInt64 or ElementType.Double => 8,
        };

    /// <summary>Whether lanes are read as two's complement.</summary>
    /// <param name="type">The element type.</param>
    /// <returns>True for Int8 to Int64.</returns>
    public static bool IsSigned(this ElementType type) =>
        type is ElementType.Int8 or ElementType.Int16 or ElementType.Int32 or ElementType.Int64;

    /// <summary>Whether lanes are floating-point numbers.</summary>
    /// <param name="type">The element type.</param>
    /// <returns>True for Half, Single, Double and BFloat16.</returns>
    public static bool IsFloat(this ElementType type) =>
        type is ElementType.Half or ElementType.Single or ElementType.Double or ElementType.BFloat16;

    /// <summary>The element type of a .NET integer or floating-point number.</summary>
    /// <param name="type">A type such as <see cref="short"/> or <see cref="float"/>.</param>
    /// <returns>Null for any other type.</returns>
    public static ElementType? OfNumber(Type? type) =>
        FromClrType(type) ?? FloatFormat.All.FirstOrDefault(format => format.Type.ClrType() == type)?.Type;

    /// <summary>Reads the name of a floating-point type, in any letter case.</summary>
    /// <param name="text">A name such as <c>Single</c>, <c>float</c> or <c>BFloat16</c>.</param>
    /// <returns>Null for any other text.</returns>
    public static ElementType? FloatNamed(string? text)
    {
        string name = (text ?? "").Trim();
        return name.Equals("float", StringComparison.OrdinalIgnoreCase)
            ? ElementType.Single
            : FloatFormat
                .All.FirstOrDefault(format => name.Equals(format.Type.ToString(), StringComparison.OrdinalIgnoreCase))
                ?.Type;
    }

    /// <summary>The element type of a .NET integer.</summary>
    /// <param name="type">A type such as <see cref="short"/>.</param>
    /// <returns>Null for a type that is no integer of 8 to 64 bits.</returns>
    public static ElementType? FromClrType(Type? type)
    {
        foreach (var candidate in Integers)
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
        foreach (var type in Integers)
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

    /// <summary>Null for an integer type.</summary>
    internal static FloatFormat? Format(this ElementType type) =>
        type switch
        {
            ElementType.Half => FloatFormat.Half,
            ElementType.Single => FloatFormat.Single,
            ElementType.Double => FloatFormat.Double,
            ElementType.BFloat16 => FloatFormat.BFloat16,
            ElementType.Int8
            or ElementType.Int16
            or ElementType.Int32
            or ElementType.Int64
            or ElementType.UInt8
            or ElementType.UInt16
            or ElementType.UInt32
            or ElementType.UInt64 => null,
        };

    /// <summary>How integer arithmetic reads such lanes where either sign would do.</summary>
    internal static bool ReadsSigned(this ElementType type) => type.IsSigned() || type.IsFloat();

    /// <summary>The same type if lanes of some size can have it, and else an integer of that size.</summary>
    internal static ElementType InLanesOf(this ElementType type, int laneBytes) =>
        type.Bytes() == laneBytes ? type : Of(laneBytes, type.ReadsSigned());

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
            ElementType.Half => typeof(Half),
            ElementType.Single or ElementType.BFloat16 => typeof(float),
            ElementType.Double => typeof(double),
        };
}
