using ArmVec.Emulation;

namespace ArmVec;

/// <summary>The address of one element of an array, or of a struct.</summary>
public sealed class ArmPointer
{
    /// <summary>Points into an array.</summary>
    /// <param name="array">An array of one integer or floating-point type.</param>
    /// <param name="offset">The element, from 0 to the array's length, which is just past its end.</param>
    /// <exception cref="ArmVecException">The array is of another type, or the offset lies outside it.</exception>
    public ArmPointer(Array array, long offset = 0)
    {
        ArgumentNullException.ThrowIfNull(array);
        ByteOffset = offset * HostValues.ElementBytes(array, "A pointer's array");
        EnsureWithin(offset, array.LongLength);

        Target = array;
        Offset = offset;
    }

    private ArmPointer(ArmInput input, long offset)
    {
        Target = input;
        Offset = offset;
        ByteOffset = offset * input.ElementType.Bytes();
    }

    /// <summary>Points at a struct, for a field that is not to hold the struct itself.</summary>
    /// <param name="fields">The struct.</param>
    public ArmPointer(ArmStruct fields)
    {
        ArgumentNullException.ThrowIfNull(fields);
        Target = fields;
    }

    /// <summary>The array, the input or the struct, all of which the code may reach.</summary>
    public object Target { get; }

    /// <summary>The element that is pointed at.</summary>
    public long Offset { get; }

    internal long ByteOffset { get; }

    /// <summary>Points into an array that stands for every value.</summary>
    /// <param name="input">The array.</param>
    /// <param name="offset">The element, from 0 to the array's length.</param>
    /// <returns>The pointer.</returns>
    /// <exception cref="ArmVecException">The input is a number, or the offset lies outside it.</exception>
    public static ArmPointer Into(ArmInput input, long offset = 0)
    {
        ArgumentNullException.ThrowIfNull(input);
        if (input.Count is not { } count)
        {
            throw ArmVecException.InvalidValue(
                "A pointer needs an array, but this input is a number. Give it a count."
            );
        }

        EnsureWithin(offset, count);
        return new(input, offset);
    }

    /// <summary>The array's type and length, and the offset.</summary>
    /// <returns>The text.</returns>
    public override string ToString() =>
        Target switch
        {
            Array array => Invariant($"{array.GetType().GetElementType()!.Name}[{array.LongLength}] + {Offset}"),
            ArmInput input => Invariant($"{input.ElementType}[{input.Count}] + {Offset}"),
            _ => "struct",
        };

    private static void EnsureWithin(long offset, long length)
    {
        if (offset < 0 || offset > length)
        {
            throw ArmVecException.InvalidValue(
                Invariant($"The array has {Prose.Count(length, "element")}, ")
                    + Invariant($"so an offset is from 0 to {length}, not {offset}.")
            );
        }
    }
}
