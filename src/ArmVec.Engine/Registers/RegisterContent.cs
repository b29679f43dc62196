namespace ArmVec.Registers;

/// <summary>A register's bits, and how its lanes are read. The array is never changed.</summary>
/// <param name="view">The register, in its lanes.</param>
/// <param name="bits">All of it.</param>
/// <param name="type">If its lanes have another size, they are integers with this type's sign.</param>
internal sealed class RegisterContent(RegisterName view, byte[] bits, ElementType type)
{
    public RegisterContent(RegisterName view, byte[] bits, bool signed)
        : this(view, bits, signed ? ElementType.Int8 : ElementType.UInt8) { }

    public RegisterName View => view;

    public byte[] Bits => bits;

    /// <summary>How integer arithmetic reads it.</summary>
    public bool IsSigned { get; } = type.ReadsSigned() && view.LaneBits >= 8;

    /// <summary>The type of its numbers, whatever lanes it is seen in.</summary>
    public ElementType Type => type.IsFloat() ? type : ElementType;

    /// <summary>A caller gave it as a list of integers, and so may mean those numbers and not their bits.</summary>
    public bool IsFromIntegers { get; init; }

    /// <summary>Null unless its lanes are floating-point numbers.</summary>
    public FloatFormat? Format => type.Bytes() * 8 == view.LaneBits ? type.Format() : null;

    /// <summary>On a result, the lanes that were clamped.</summary>
    public ValueList<int> SaturatedLanes { get; init; } = ValueList<int>.None;

    public ElementType ElementType => Format?.Type ?? ElementTypes.Of(Math.Max(1, view.LaneBytes), IsSigned);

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

    /// <summary>
    /// A lane as a user sees it: a floating-point number, a long, or a ulong where only that holds it.
    /// </summary>
    public object Value(int lane) => Format?.Box(Raw(lane)) ?? LaneBits.Box(Number(lane));

    public string Text(int lane) => Format?.Text(Raw(lane)) ?? Invariant($"{Number(lane)}");

    /// <summary>The same bits and type, in other lanes.</summary>
    public RegisterContent As(RegisterName other) => new(other, bits, Type);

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
