using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Makes influences, and numbers their functions so that the same computation always gets the same number.
/// </summary>
internal sealed class InfluenceTable
{
    // A literal byte is its own function. Free values come next, and then all that is computed.
    private const int FreeByte = 256;
    private const int FreeBit = FreeByte + 1;
    private const int FirstComputed = FreeBit + 1;
    private const int Crossing = -1;
    private const int TrueByte = 0xff;

    private readonly Dictionary<string, int> functions = [];

    public static Influence Literal(int value) => new([], value, Crosses: false);

    /// <summary>A predicate's bit.</summary>
    public static Influence Literal(bool value) => Literal(value ? TrueByte : 0);

    public static bool IsTrue(Influence bit) => bit.Function == TrueByte;

    public static Influence Free(int slot, int offset) =>
        new([Influence.InputId(slot, offset)], Slot.IsPredicate(slot) ? FreeBit : FreeByte, Crosses: false);

    /// <summary>
    /// A value computed from others. Where its parts' inputs lie among its own is part of its function.
    /// </summary>
    public Influence Combine(string operation, List<Influence> parts, bool crosses = false)
    {
        int[] inputs = [.. parts.SelectMany(part => part.Inputs).Distinct().Order()];
        if (crosses || parts.Exists(part => part.Crosses))
        {
            return new(inputs, Crossing, Crosses: true);
        }

        var key = new StringBuilder(operation);
        foreach (var part in parts)
        {
            key.Append('|').Append(part.Function);
            foreach (int input in part.Inputs)
            {
                key.Append(',').Append(Array.BinarySearch(inputs, input));
            }
        }

        return new(inputs, Number(key.ToString()), Crosses: false);
    }

    /// <summary>One byte of a computed lane.</summary>
    public Influence ByteOf(Influence lane, int offset) =>
        lane.Crosses ? lane : lane with { Function = Number($"{lane.Function}.{offset}") };

    private int Number(string key)
    {
        functions.TryAdd(key, FirstComputed + functions.Count);
        return functions[key];
    }
}
