using ArmVec.Emulation;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>A byte of one side that the calling convention leaves open.</summary>
/// <param name="Side">0 for the reference.</param>
/// <param name="Slot">Its register; null if it is in memory.</param>
/// <param name="Offset">Its place in that register, or its address.</param>
internal readonly record struct OpenByte(int Side, int? Slot, ulong Offset)
{
    public byte Highest => Slot is { } slot ? Registers.Slot.HighestByte(slot) : byte.MaxValue;
}

/// <summary>One value for everything that a question about functions leaves free.</summary>
/// <param name="Elements">The bits of each element of each input.</param>
internal sealed record CallCase(Dictionary<ArmInput, ulong[]> Elements)
{
    /// <summary>Open bytes that differ from those of a plain call.</summary>
    public Dictionary<OpenByte, byte> Open { get; init; } = [];

    /// <summary>If given, all open bytes are random.</summary>
    public long? OpenSeed { get; init; }

    /// <summary>
    /// If given, only the open bytes of this register of this side count. Without a register, the stack's.
    /// </summary>
    public (int Side, int? Slot)? OnlyOpen { get; init; }

    /// <summary>A call with its arguments is this very case.</summary>
    public bool IsPlain => OpenSeed is null && Open.Count == 0;

    /// <summary>The value nearest to zero that an input can have.</summary>
    public static ulong Simplest(ArmInput input) => (ulong)Int128.Clamp(0, input.Minimum, input.Maximum);

    public static CallCase Of(IEnumerable<ArmInput> inputs, Func<ArmInput, ulong> value) =>
        new(inputs.ToDictionary(input => input, input => Enumerable.Repeat(value(input), input.Count ?? 1).ToArray()));

    public bool Opens(int side, int? slot) => OnlyOpen is null || OnlyOpen == (side, slot);

    public void WriteTo(Span<byte> bytes, ArmInput input)
    {
        int size = input.ElementType.Bytes();
        ulong[] elements = Elements[input];
        for (int index = 0; index < elements.Length; index++)
        {
            LaneBits.Write(bytes, size, index, elements[index]);
        }
    }

    public Array ArrayOf(ArmInput input)
    {
        var array = Array.CreateInstance(input.ElementType.ClrType(), input.Count ?? 1);
        WriteTo(HostValues.BytesOf(array), input);
        return array;
    }

    /// <summary>Arguments for a call, which share nothing with those that were given.</summary>
    public object?[] Arguments(object?[] given) => new ArgumentCopier(ArrayOf, keepsNumbersInArrays: false).Copy(given);
}
