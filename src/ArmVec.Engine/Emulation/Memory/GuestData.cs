using System.Collections;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>An array or a struct as it was before the call, which is what a replay starts from too.</summary>
internal sealed record DataBlock(string Name, ulong Address, byte[] Initial);

/// <summary>
/// Gives a call's arrays and structs their addresses, and afterwards copies the results back to them.
/// </summary>
internal sealed class GuestData
{
    // Far enough apart that no overrun of one lands in the next, and high enough that a pointer cut to 32 bits faults.
    public const ulong Spacing = 1UL << 36;

    private readonly Dictionary<object, ulong> addresses = new(ReferenceEqualityComparer.Instance);
    private readonly List<(int Block, int Offset, Array Target, Action? Then)> results = [];

    public List<DataBlock> Blocks { get; } = [];

    /// <summary>The arguments that lie on the stack.</summary>
    public List<byte> Stacked { get; } = [];

    /// <summary>What a register holds for an argument: a number, or an address.</summary>
    public ulong ValueOf(object? argument, string name)
    {
        switch (argument)
        {
            case Array array:
                return AddressOf(array, name);
            case ArmPointer pointer:
                return ValueOf(pointer.Target, name) + (ulong)pointer.ByteOffset;
            case ArmStruct fields:
                return AddressOf(fields, name);
            case bool truth:
                return truth ? 1UL : 0;
            case IEnumerable and not string:
                throw HostValues.Untyped(Prose.Capitalise(name));
        }

        if (!LaneValue.TryRead(argument, out var number) || number < long.MinValue || number > ulong.MaxValue)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Capitalise(name)} is {LaneValue.Describe(argument)}. An argument is a whole number "
                    + "of 64 bits, a typed array, a pointer or a struct; for a null pointer, give 0."
            );
        }

        return (ulong)number;
    }

    /// <summary>A register's value, which for a general register may be the address of an array or a struct.</summary>
    public RegisterContent Bind(RegisterValue value, RegisterName view, int vectorLength, string name)
    {
        if (view.Kind == RegisterKind.X && value.Lanes.Count > 1)
        {
            throw HostValues.Untyped(name);
        }

        if (view.Kind == RegisterKind.X && value.Lanes is [ArmPointer or ArmStruct or Array])
        {
            ulong address = ValueOf(value.Lanes[0], $"the array in {name}");
            return new(view with { LaneBytes = 8 }, BitConverter.GetBytes(address), signed: true);
        }

        return value.Build(view, vectorLength);
    }

    public void CopyBack(GuestMemory memory)
    {
        foreach (var (block, offset, target, then) in results)
        {
            if (!memory.Arguments[block].IsCopy)
            {
                continue;
            }

            var bytes = HostValues.BytesOf(target);
            memory.Arguments[block].Bytes.Slice(offset, bytes.Length).CopyTo(bytes);
            then?.Invoke();
        }
    }

    private static int AlignmentOf(object? field, string name, int depth)
    {
        if (depth > Limits.Nesting)
        {
            throw Limits.Exceeded($"Structs are nested more than {Limits.Nesting} deep, which is the limit.");
        }

        return field switch
        {
            ArmPointer => 8,
            ArmStruct inner => inner.Values.Select(value => AlignmentOf(value, name, depth + 1)).Append(1).Max(),
            Array array => HostValues.ElementBytes(array, $"A field of {name}"),
            not null when HostValues.SizeOf(field.GetType()) is > 0 and int size => size,
            _ => throw ArmVecException.InvalidValue(
                $"A field of {name} is {LaneValue.Describe(field)}. "
                    + "A field is a number of a fixed size, a typed array, a pointer or a struct."
            ),
        };
    }

    private static void Pad(List<byte> bytes, int alignment) =>
        bytes.AddRange(new byte[-bytes.Count & (alignment - 1)]);

    private int Reserve(object owner, string name, byte[] initial)
    {
        Blocks.Add(new(name, Spacing * (ulong)(Blocks.Count + 1), initial));
        if (Blocks[^1].Address + Spacing > GuestStack.Bottom)
        {
            throw Limits.Exceeded($"A call takes at most {Blocks.Count - 1} arrays and structs.");
        }

        addresses.Add(owner, Blocks[^1].Address);
        return Blocks.Count - 1;
    }

    private ulong AddressOf(Array array, string name)
    {
        if (!addresses.ContainsKey(array))
        {
            HostValues.ElementBytes(array, Prose.Capitalise(name));
            int block = Reserve(array, name, HostValues.BytesOf(array).ToArray());
            results.Add((block, 0, array, null));
        }

        return addresses[array];
    }

    private ulong AddressOf(ArmStruct fields, string name)
    {
        if (!addresses.ContainsKey(fields))
        {
            int block = Reserve(fields, name, []);
            var bytes = new List<byte>();
            Lay(fields, name, block, bytes);
            Blocks[block] = Blocks[block] with { Initial = [.. bytes] };
        }

        return addresses[fields];
    }

    private void Lay(ArmStruct fields, string name, int block, List<byte> bytes)
    {
        int alignment = AlignmentOf(fields, name, 0);
        foreach (var (index, field) in fields.Values.Index())
        {
            Pad(bytes, AlignmentOf(field, name, 0));
            switch (field)
            {
                case ArmStruct inner:
                    Lay(inner, name, block, bytes);
                    break;
                case ArmPointer:
                    bytes.AddRange(BitConverter.GetBytes(ValueOf(field, $"field {index + 1} of {name}")));
                    break;
                default:
                    var array = field as Array ?? HostValues.Boxed(field!);
                    Action? unbox = field is Array ? null : () => fields.Values[index] = array.GetValue(0);
                    results.Add((block, bytes.Count, array, unbox));
                    bytes.AddRange(HostValues.BytesOf(array));
                    break;
            }
        }

        Pad(bytes, alignment);
    }
}
