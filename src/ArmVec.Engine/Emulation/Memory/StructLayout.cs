namespace ArmVec.Emulation;

/// <summary>One field of a struct, or of a struct within it.</summary>
/// <param name="Owner">The struct whose own field it is.</param>
/// <param name="Index">Its place among that one's fields.</param>
/// <param name="Offset">Its first byte in the outermost struct.</param>
internal readonly record struct StructField(ArmStruct Owner, int Index, int Offset)
{
    public object? Value => Owner.Values[Index];
}

/// <summary>Where C puts the fields of a struct.</summary>
internal sealed class StructLayout
{
    private readonly string name;

    /// <exception cref="ArmVecException">A field has no size.</exception>
    public StructLayout(ArmStruct fields, string name)
    {
        this.name = name;
        Lay(fields);
    }

    /// <summary>An inner struct comes before its own fields.</summary>
    public List<StructField> Fields { get; } = [];

    public int Bytes { get; private set; }

    private int AlignmentOf(object? field, int depth = 0)
    {
        if (depth > Limits.Nesting)
        {
            throw Limits.Exceeded($"Structs are nested more than {Limits.Nesting} deep, which is the limit.");
        }

        HostValues.EnsureFixed(field, $"a field of {name}");
        return field switch
        {
            ArmPointer => 8,
            ArmStruct inner => inner.Values.Select(value => AlignmentOf(value, depth + 1)).Append(1).Max(),
            Array array => HostValues.ElementBytes(array, $"A field of {name}"),
            not null when HostValues.SizeOf(field.GetType()) is > 0 and int size => size,
            _ => throw ArmVecException.InvalidValue(
                $"A field of {name} is {LaneValue.Describe(field)}. "
                    + "A field is a number of a fixed size, a typed array, a pointer or a struct."
            ),
        };
    }

    private void Grow(int bytes)
    {
        if (bytes > Limits.ArrayBytes - Bytes)
        {
            throw Limits.Exceeded(
                $"{Prose.Capitalise(name)} is larger than the limit of {Limits.ArrayBytes >> 30} GiB."
            );
        }

        Bytes += bytes;
    }

    private void Lay(ArmStruct owner)
    {
        int whole = AlignmentOf(owner);
        foreach (var (index, field) in owner.Values.Index())
        {
            int alignment = AlignmentOf(field);
            Grow(-Bytes & (alignment - 1));
            Fields.Add(new(owner, index, Bytes));
            if (field is ArmStruct inner)
            {
                Lay(inner);
            }
            else
            {
                Grow(field is Array array ? HostValues.BytesOf(array).Length : alignment);
            }
        }

        Grow(-Bytes & (whole - 1));
    }
}
