namespace ArmVec.Registers;

/// <summary>A register's bits, and how its lanes are read. The array is never changed.</summary>
internal sealed class RegisterContent(RegisterName view, byte[] bits, bool signed)
{
    public RegisterName View => view;

    public byte[] Bits => bits;

    public bool IsSigned { get; } = signed && view.LaneBits >= 8;

    /// <summary>On a result, the lanes that were clamped.</summary>
    public ValueList<int> SaturatedLanes { get; init; } = ValueList<int>.None;

    public ElementType ElementType => ElementTypes.Of(view.LaneBytes, IsSigned);

    /// <summary>Bits of the vector. For a predicate, those of the vector it governs.</summary>
    public int VectorLength =>
        view.Kind switch
        {
            RegisterKind.Z or RegisterKind.V or RegisterKind.X => bits.Length * 8,
            RegisterKind.P => bits.Length * 64,
            RegisterKind.Nzcv => 4,
        };

    public int LaneCount => view.LaneCount(VectorLength);

    public string Hex => RegisterHex.Format(view.Kind, bits);

    public ulong Raw(int lane) => LaneBits.Read(bits, view, lane);

    public Int128 Number(int lane) => LaneBits.Number(Raw(lane), view.LaneBits, IsSigned);

    /// <summary>The same bits and sign, in other lanes.</summary>
    public RegisterContent As(RegisterName other) => new(other, bits, IsSigned);

    /// <summary>The lanes in which another register's bits differ, when they are read as these are.</summary>
    public IEnumerable<int> LanesUnlike(RegisterContent other)
    {
        var alike = other.As(view);
        return Enumerable.Range(0, LaneCount).Where(lane => Raw(lane) != alike.Raw(lane));
    }

    /// <summary>
    /// Two predicates can differ in the bits between their lanes, which only reading them bit by bit shows.
    /// </summary>
    public bool DiffersOnlyBetweenLanes(RegisterContent other) =>
        view.Kind == RegisterKind.P && !LanesUnlike(other).Any();

    public string ToString(string? format) => $"{view}: {string.Join(' ', LaneFormat.Format(this, format))}";

    public override string ToString() => ToString(null);
}
