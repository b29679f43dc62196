namespace ArmVec.Emulation;

/// <summary>One of a call's arrays, or a field of a struct, where the code finds it.</summary>
/// <param name="Block">What it lies in.</param>
/// <param name="Offset">Its first byte there.</param>
/// <param name="Type">That of each element.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Field">Its place among its struct's fields, from 1; null for an array by itself.</param>
internal sealed record GuestArray(DataBlock Block, int Offset, Type Type, int Count, int? Field)
{
    public int ElementBytes { get; } = HostValues.SizeOf(Type);

    /// <summary>Null where its elements are no integers.</summary>
    public bool? IsSigned { get; } = ElementTypes.FromClrType(Type)?.IsSigned();

    public ulong Address => Block.Address + (ulong)Offset;

    public string Name => Field is null ? Block.Name : $"field {Field} of {Block.Name}";

    public bool Holds(ulong address) => address - Address < (ulong)Count * (ulong)ElementBytes;

    /// <summary>The element that an address lies in, and which of its bytes that is.</summary>
    public (int Index, int Byte) Locate(ulong address) => Math.DivRem((int)(address - Address), ElementBytes);

    /// <summary>What an element held before the call.</summary>
    public object InitialValue(int index)
    {
        var one = Array.CreateInstance(Type, 1);
        Block.Initial.AsSpan(Offset + (index * ElementBytes), ElementBytes).CopyTo(HostValues.BytesOf(one));
        return one.GetValue(0)!;
    }

    /// <summary>As in "elements 4 to 7 of argument 2 (x1)".</summary>
    public string Describe(ulong address, int bytes)
    {
        var (first, within) = Locate(address);
        int last = Math.Min(Count - 1, Locate(address + (ulong)bytes - 1).Index);
        string elements = first == last ? Invariant($"element {first}") : Invariant($"elements {first} to {last}");
        if (within == 0 && bytes >= ElementBytes)
        {
            return $"{elements} of {Name}";
        }

        return $"byte {within} of {elements} of {Name}";
    }
}
