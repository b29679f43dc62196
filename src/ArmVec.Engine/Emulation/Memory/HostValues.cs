using System.Runtime.InteropServices;

namespace ArmVec.Emulation;

/// <summary>The bytes of .NET's numbers and of arrays of them.</summary>
internal static class HostValues
{
    private static readonly Dictionary<Type, int> Sizes = new()
    {
        [typeof(bool)] = 1,
        [typeof(byte)] = 1,
        [typeof(sbyte)] = 1,
        [typeof(short)] = 2,
        [typeof(ushort)] = 2,
        [typeof(Half)] = 2,
        [typeof(int)] = 4,
        [typeof(uint)] = 4,
        [typeof(float)] = 4,
        [typeof(long)] = 8,
        [typeof(ulong)] = 8,
        [typeof(double)] = 8,
    };

    /// <summary>0 for a type that is no plain number.</summary>
    public static int SizeOf(Type type) => Sizes.GetValueOrDefault(type);

    /// <exception cref="ArmVecException">The array is not of plain numbers, or is past the limit.</exception>
    public static int ElementBytes(Array array, string name)
    {
        int size = SizeOf(array.GetType().GetElementType()!);
        if (size == 0)
        {
            throw Untyped(name);
        }

        if (array.LongLength * size > Limits.ArrayBytes)
        {
            throw Limits.Exceeded(
                $"{name} is larger than the limit of {Limits.ArrayBytes >> 30} GiB. Work on it in parts."
            );
        }

        return size;
    }

    public static ArmVecException Untyped(string name) =>
        ArmVecException.InvalidValue(
            $"{name} is a list without an element type, so nothing says how it lies in memory. "
                + $"Give it {Vocabulary.Current.TypedArray}."
        );

    /// <exception cref="ArmVecException">The value stands for all values, of which a call takes only one.</exception>
    public static void EnsureFixed(object? value, string name)
    {
        if (((value as ArmPointer)?.Target ?? value) is ArmInput)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Capitalise(name)} stands for every value, which only a comparison, a check or a search "
                    + "for ranges can follow. Give a call one value."
            );
        }
    }

    public static Span<byte> BytesOf(Array array) =>
        MemoryMarshal.CreateSpan(
            ref MemoryMarshal.GetArrayDataReference(array),
            array.Length * SizeOf(array.GetType().GetElementType()!)
        );

    /// <summary>An array that holds the one number.</summary>
    public static Array Boxed(object number)
    {
        var array = Array.CreateInstance(number.GetType(), 1);
        array.SetValue(number, 0);
        return array;
    }
}
