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
        if (offset < 0 || offset > array.LongLength)
        {
            throw ArmVecException.InvalidValue(
                Invariant($"The array has {Prose.Count(array.LongLength, "element")}, ")
                    + Invariant($"so an offset is from 0 to {array.LongLength}, not {offset}.")
            );
        }

        Target = array;
        Offset = offset;
    }

    /// <summary>Points at a struct, for a field that is not to hold the struct itself.</summary>
    /// <param name="fields">The struct.</param>
    public ArmPointer(ArmStruct fields)
    {
        ArgumentNullException.ThrowIfNull(fields);
        Target = fields;
    }

    /// <summary>The array or the struct, all of which the code may reach.</summary>
    public object Target { get; }

    /// <summary>The element that is pointed at.</summary>
    public long Offset { get; }

    internal long ByteOffset { get; }

    /// <summary>The array's type and length, and the offset.</summary>
    /// <returns>The text.</returns>
    public override string ToString() =>
        Target is Array array
            ? Invariant($"{array.GetType().GetElementType()!.Name}[{array.LongLength}] + {Offset}")
            : "struct";
}
