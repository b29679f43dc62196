namespace ArmVec.Semantics;

/// <summary>
/// A predicate as a counter. The lowest of bits 0 to 3 that is set gives the size of the counted lanes, and the bits
/// above it their count. Those lanes come first and are true, unless bit 15 makes them the false ones.
/// </summary>
/// <param name="laneBytes">The size of the lanes that an instruction works on.</param>
/// <param name="vectorBytes">The size of a vector.</param>
internal readonly struct Counters<T>(int laneBytes, int vectorBytes)
    where T : struct, IInteger<T>
{
    private const int InvertingBit = 15;
    private const int Sizes = 4;

    /// <summary>NZCV for the lanes that a counter made by WHILE stands for.</summary>
    public static T Flags(ReadOnlySpan<T> bits)
    {
        T inverts = bits[InvertingBit];
        T ones = PredicateLanes<T>.CountBoth(bits[..InvertingBit], bits[..InvertingBit]);
        T isEmpty = T.Equal(ones, 0);
        T leavesOutNone = T.Equal(ones, 1);
        T firstIsTrue = T.Select(inverts, leavesOutNone, Integers<T>.Not(isEmpty));
        return (firstIsTrue << 3) | (isEmpty << 2) | (Integers<T>.Not(inverts) << 1);
    }

    /// <summary>Whether each of some lanes is true.</summary>
    public Span<T> Expand(ReadOnlySpan<T> bits, int firstLane, Span<T> values)
    {
        var counter = Read(bits);
        for (int lane = 0; lane < values.Length; lane++)
        {
            values[lane] = Includes(counter, firstLane + lane);
        }

        return values;
    }

    /// <summary>How many of the first lanes are true.</summary>
    public T Count(ReadOnlySpan<T> bits, int lanes)
    {
        var counter = Read(bits);
        T count = 0;
        for (int lane = 0; lane < lanes; lane++)
        {
            count += Includes(counter, lane);
        }

        return count;
    }

    /// <summary>The bits of the counter whose first lanes are true. All are true when none is false.</summary>
    public Span<T> EncodeFirst(T count, int lanes, Span<T> bits)
    {
        T isFull = T.Equal(count, lanes);
        return Encode(T.Equal(count, 0), T.Select(isFull, 0, count), isFull, bits);
    }

    /// <summary>The bits of the counter whose last lanes are true.</summary>
    public Span<T> EncodeLast(T count, int lanes, Span<T> bits) =>
        Encode(T.Equal(count, 0), lanes - count, inverts: 1, bits);

    private Span<T> Encode(T isEmpty, T counted, T inverts, Span<T> bits)
    {
        T sizeAndCount = ((2 * counted) + 1) * laneBytes;
        T number = T.Select(isEmpty, 0, sizeAndCount | (inverts << InvertingBit));
        for (int bit = 0; bit < bits.Length; bit++)
        {
            bits[bit] = bit <= InvertingBit ? (number >> bit) & 1 : 0;
        }

        return bits;
    }

    private Counter Read(ReadOnlySpan<T> bits)
    {
        // The count has just the bits that four vectors of bytes need.
        int highestBit = BitOperations.Log2((uint)vectorBytes) + 2;
        T number = 0;
        for (int bit = 0; bit <= highestBit; bit++)
        {
            number |= bits[bit] << bit;
        }

        T size = 0;
        for (int bit = Sizes - 1; bit >= 0; bit--)
        {
            size = T.Select(bits[bit], 1 << bit, size);
        }

        return new(size, (number - size) >> 1, bits[InvertingBit]);
    }

    private T Includes(Counter counter, int lane)
    {
        int offset = lane * laneBytes;
        T startsLane = T.Less(0, counter.LaneBytes) & T.Equal(offset & (counter.LaneBytes - 1), 0);
        return startsLane & (T.Less(offset, counter.Bytes) ^ counter.Inverts);
    }

    /// <param name="LaneBytes">The size of the counted lanes; 0 if no lane is true.</param>
    /// <param name="Bytes">The size of them all.</param>
    /// <param name="Inverts">They are the false ones.</param>
    private readonly record struct Counter(T LaneBytes, T Bytes, T Inverts);
}
