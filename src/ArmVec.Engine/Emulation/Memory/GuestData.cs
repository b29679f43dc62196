using System.Collections;
using System.Runtime.InteropServices;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>An array or a struct as it was before the call, which is what a replay starts from too.</summary>
internal sealed record DataBlock(string Name, ulong Address, byte[] Initial)
{
    /// <summary>The first argument that leads to it, from 1; null if none does.</summary>
    public int? Argument { get; set; }

    public List<GuestArray> Arrays { get; } = [];

    public GuestArray? ArrayAt(ulong address)
    {
        foreach (var array in Arrays)
        {
            if (array.Holds(address))
            {
                return array;
            }
        }

        return null;
    }
}

/// <summary>
/// Gives a call's arrays and structs their addresses, and afterwards copies the results back to them.
/// </summary>
internal sealed class GuestData
{
    // Far enough apart that no overrun of one lands in the next, and high enough that a pointer cut to 32 bits faults.
    public const ulong Spacing = 1UL << 36;

    private readonly Dictionary<object, ulong> addresses = new(ReferenceEqualityComparer.Instance);
    private readonly List<Result> results = [];

    // The arrays and structs that lie within a struct, and so have no memory of their own.
    private readonly Dictionary<object, (ArmStruct Outer, int Offset)> homes = [];
    private readonly Dictionary<ArmStruct, StructLayout> layouts = [];

    // What the program's data still points to from an earlier call, and where that lay.
    private readonly Dictionary<object, ulong> held = [];
    private ulong lastAddress;

    public List<DataBlock> Blocks { get; } = [];

    /// <summary>The arguments that lie on the stack.</summary>
    public List<byte> Stacked { get; } = [];

    /// <summary>Keeps the addresses of an earlier call's arguments that its data or its arrays point to.</summary>
    public void Follow(GuestData earlier, byte[][] programData)
    {
        var unheld = earlier
            .held.Concat(earlier.addresses)
            .DistinctBy(entry => entry.Value)
            .ToDictionary(entry => entry.Value, entry => entry.Key);
        var waiting = new Stack<Array>([.. programData, .. earlier.addresses.Keys.OfType<Array>()]);
        while (waiting.TryPop(out var holder))
        {
            foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(HostValues.BytesOf(holder)))
            {
                if (
                    word is < Spacing / 2 or >= GuestStack.Bottom
                    || !unheld.Remove(NearestStart(word), out object? owner)
                )
                {
                    continue;
                }

                held[owner] = NearestStart(word);
                if (owner is Array array)
                {
                    waiting.Push(array);
                }
            }
        }
    }

    /// <summary>Gives the arguments that another call has too the same addresses, and others different ones.</summary>
    public void KeepAddressesOf(GuestData other)
    {
        foreach (var (owner, address) in other.addresses)
        {
            held[owner] = address;
        }
    }

    /// <summary>Makes the remembered arrays reachable, whether or not this call was given them.</summary>
    public void AddHeldArrays()
    {
        foreach (var array in held.Keys.OfType<Array>().Where(array => !homes.ContainsKey(array)))
        {
            AddressOf(array, "an array of an earlier call");
        }
    }

    /// <summary>Says which argument has led to the blocks that have none yet.</summary>
    public void AssignNewBlocks(int argument) => Blocks.ForEach(block => block.Argument ??= argument);

    /// <summary>Null where an address lies in no array, and in no field that is a number.</summary>
    public GuestArray? ArrayAt(ulong address)
    {
        foreach (var block in Blocks)
        {
            if (address - block.Address < (ulong)block.Initial.Length)
            {
                return block.ArrayAt(address);
            }
        }

        return null;
    }

    /// <summary>Whether an address lay in an earlier call's argument that is no longer there.</summary>
    public bool HasLost(ulong address) =>
        held.ContainsValue(NearestStart(address)) && !addresses.ContainsValue(NearestStart(address));

    /// <summary>
    /// Finds what lies within the structs that an argument leads to. It must come before any address.
    /// </summary>
    public void Survey(object? argument, string name)
    {
        var waiting = new Stack<object?>([argument]);
        while (waiting.TryPop(out object? next))
        {
            if (((next as ArmPointer)?.Target ?? next) is not ArmStruct outer || layouts.ContainsKey(outer))
            {
                continue;
            }

            layouts[outer] = new(outer, name);
            foreach (var field in layouts[outer].Fields)
            {
                if (field.Value is ArmPointer)
                {
                    waiting.Push(field.Value);
                }
                else if (field.Value is Array or ArmStruct)
                {
                    homes.TryAdd(field.Value, (outer, field.Offset));
                }
            }
        }
    }

    /// <summary>What a register holds for an argument: a number, or an address.</summary>
    public ulong ValueOf(object? argument, string name)
    {
        Survey(argument, name);
        switch (argument)
        {
            case Array or ArmStruct when homes.TryGetValue(argument, out var home):
                return ValueOf(home.Outer, name) + (ulong)home.Offset;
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
    public RegisterContent Bind(
        RegisterValue value,
        RegisterName view,
        int vectorLength,
        string name,
        FloatFormat? readAs,
        Action<string>? warn
    )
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

        return value.Build(view, vectorLength, readAs, warn);
    }

    /// <summary>Some array or struct is given for two fields, and so lies in two places.</summary>
    public bool HasTwoHomes => results.CountBy(result => result.Key).Any(entry => entry.Value > 1);

    /// <exception cref="ArmVecException">One array lies in two places, which now differ. Nothing is copied.</exception>
    public void CopyBack(GuestMemory memory)
    {
        ReadOnlySpan<byte> BytesOf(Result result) =>
            memory.Arguments[result.Block].Bytes.Slice(result.Offset, HostValues.BytesOf(result.Target).Length);
        var places = homes.Count == 0 ? [] : results.GroupBy(result => result.Key);
        if (
            places.FirstOrDefault(same =>
                same.Skip(1).Any(other => !BytesOf(other).SequenceEqual(BytesOf(same.First())))
            ) is
            { } twice
        )
        {
            throw ArmVecException.InvalidValue(
                $"One array or struct is given for two fields of {Blocks[twice.First().Block].Name}, "
                    + "and the code has left them different. Give each field one of its own."
            );
        }

        foreach (var result in results)
        {
            if (memory.Arguments[result.Block].IsCopy)
            {
                BytesOf(result).CopyTo(HostValues.BytesOf(result.Target));
                result.Boxed?.Owner.Values[result.Boxed.Value.Index] = result.Target.GetValue(0);
            }
        }
    }

    private static ulong NearestStart(ulong address) => (address + (Spacing / 2)) & ~(Spacing - 1);

    private ulong NextAddress()
    {
        do
        {
            lastAddress += Spacing;
        } while (held.ContainsValue(lastAddress));

        return lastAddress;
    }

    private int Reserve(object owner, string name, byte[] initial)
    {
        Blocks.Add(new(name, held.TryGetValue(owner, out ulong earlier) ? earlier : NextAddress(), initial));
        if (Blocks[^1].Address + Spacing > GuestStack.Bottom)
        {
            throw Limits.Exceeded($"A call takes at most {Blocks.Count - 1} arrays and structs.");
        }

        addresses.Add(owner, Blocks[^1].Address);
        return Blocks.Count - 1;
    }

    private void Add(Result result, int? field)
    {
        var block = Blocks[result.Block];
        results.Add(result);
        block.Arrays.Add(
            new(block, result.Offset, result.Target.GetType().GetElementType()!, result.Target.Length, field)
        );
    }

    private ulong AddressOf(Array array, string name)
    {
        if (!addresses.ContainsKey(array))
        {
            HostValues.ElementBytes(array, Prose.Capitalise(name));
            int block = Reserve(array, name, HostValues.BytesOf(array).ToArray());
            Add(new(block, 0, array), field: null);
        }

        return addresses[array];
    }

    private ulong AddressOf(ArmStruct fields, string name)
    {
        if (!addresses.ContainsKey(fields))
        {
            int block = Reserve(fields, name, new byte[layouts[fields].Bytes]);
            layouts[fields].Fields.ForEach(field => Fill(block, field, name));
        }

        return addresses[fields];
    }

    private void Fill(int block, StructField field, string name)
    {
        byte[] bytes = Blocks[block].Initial;
        switch (field.Value)
        {
            case ArmPointer:
                BitConverter
                    .GetBytes(ValueOf(field.Value, $"field {field.Index + 1} of {name}"))
                    .CopyTo(bytes, field.Offset);
                break;
            case not ArmStruct:
                var array = field.Value as Array ?? HostValues.Boxed(field.Value!);
                Add(new(block, field.Offset, array, field.Value is Array ? null : field), field.Index + 1);
                HostValues.BytesOf(array).CopyTo(bytes.AsSpan(field.Offset));
                break;
        }
    }

    /// <summary>Bytes of a block that go back to an array, or through one to a field that is a number.</summary>
    private sealed record Result(int Block, int Offset, Array Target, StructField? Boxed = null)
    {
        public object Key => Boxed is { } number ? (number.Owner, number.Index) : Target;
    }
}
