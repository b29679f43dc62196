using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Makes vectors from scalars. Constants are built from immediates, since a load or a scalar move would make the code
/// one that batches and comparisons refuse.
/// </summary>
internal readonly struct VectorBuilder(CodePlan code)
{
    private const int WordBytes = 4;

    /// <summary>The scalar, which has the vector's lane size, in every lane.</summary>
    public HeldValue Splat(CValue scalar, CType vector)
    {
        if (scalar is ConstantValue constant)
        {
            ulong bits = (ulong)constant.Value & LaneBits.Mask(vector.Bits);
            return vector.Kind == CKind.Scalable
                ? ScalableConstant(bits, vector)
                : Constant(bits, vector.LaneBytes, vector);
        }

        bool isInVector = IsInVector(scalar);
        if (vector.Kind == CKind.Scalable)
        {
            return code.Add(isInVector ? "mov <r>, <0:S>" : "mov <r>, <0:G>", vector, scalar);
        }

        return code.Add(isInVector || vector.Lanes == 1 ? "dup <r>, <0:E>[0]" : "dup <r>, <0:G>", vector, scalar);
    }

    /// <summary>An AdvSIMD vector of these scalars, which have its lane size, and then of zeros.</summary>
    public HeldValue Pack(IReadOnlyList<CValue> lanes, CType vector)
    {
        var bytes = new byte[vector.Bytes];
        foreach (var (lane, value) in lanes.Index())
        {
            LaneBits.Write(bytes, vector.LaneBytes, lane, (ulong)((value as ConstantValue)?.Value ?? 0));
        }

        var packed = Constants(bytes, vector);
        foreach (var (lane, value) in lanes.Index().Where(entry => entry.Item is HeldValue))
        {
            string source = IsInVector(value) ? "<1:E>[0]" : "<1:G>";
            packed = code.Add($"mov <r=0:E>[{lane}], {source}", vector, packed, value);
        }

        return packed;
    }

    /// <summary>An input that has no register yet gets one of the kind that a call would pass it in.</summary>
    private static bool IsInVector(CValue scalar) =>
        ((HeldValue)scalar).Members[0].Bank is { } bank ? bank == RegisterKind.Z : scalar.Type.HasFloats;

    /// <summary>The bytes of a number that are not zero, as immediates with their shifts.</summary>
    private static List<string> Pieces(ulong bits, int size)
    {
        var places = Enumerable.Range(0, size).Where(place => (byte)(bits >> (8 * place)) != 0).DefaultIfEmpty();
        return [.. places.Select(place => $"#{(byte)(bits >> (8 * place))}, lsl #{8 * place}")];
    }

    private HeldValue Constants(byte[] bytes, CType vector)
    {
        ulong first = LaneBits.Read(bytes, WordBytes, 0);
        var built = Constant(first, WordBytes, vector);
        for (int word = 1; word < bytes.Length / WordBytes; word++)
        {
            ulong bits = LaneBits.Read(bytes, WordBytes, word);
            if (bits != first)
            {
                built = code.Add(
                    $"mov <r=0:E32>[{word}], <1:E32>[0]",
                    vector,
                    built,
                    Constant(bits, WordBytes, vector)
                );
            }
        }

        return built;
    }

    private HeldValue Constant(ulong bits, int size, CType vector)
    {
        int half = 4 * size;
        bool repeats = size > 1 && bits >> half == (bits & LaneBits.Mask(half));
        if (repeats && (bits != 0 || size > WordBytes))
        {
            return Constant(bits >> half, size / 2, vector);
        }

        if (size > WordBytes)
        {
            var low = Constant((uint)bits, WordBytes, vector);
            return code.Add("zip1 <r:V32>, <0:V32>, <1:V32>", vector, low, Constant(bits >> half, WordBytes, vector));
        }

        var set = Pieces(bits, size);
        var clear = Pieces(~bits, size);
        bool inverts = size > 1 && clear.Count < set.Count;
        string[] mnemonics = inverts ? ["mvni", "bic"] : ["movi", "orr"];
        var lines = (inverts ? clear : set).Select(
            (piece, i) => $"{mnemonics[Math.Min(i, 1)]} <r:V{8 * size}>, {piece}"
        );
        return code.Add(string.Join("; ", lines), vector);
    }

    private HeldValue ScalableConstant(ulong bits, CType vector)
    {
        long value = LaneBits.SignExtend(bits, vector.Bits);
        if (code.TryAdd(Invariant($"mov <r>, #{value}"), vector) is { } direct)
        {
            return direct;
        }

        var lines = new List<string>();
        while (value != (sbyte)value)
        {
            lines.InsertRange(0, ["lsl <r>, <r>, #8", $"add <r>, <r>, #{(byte)value}"]);
            value >>= 8;
        }

        return code.Add(string.Join("; ", lines.Prepend(Invariant($"mov <r>, #{value}"))), vector);
    }
}
