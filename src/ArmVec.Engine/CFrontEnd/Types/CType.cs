using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

internal enum CKind
{
    Void,
    Scalar,

    /// <summary>An AdvSIMD vector of 64 or 128 bits.</summary>
    Vector,
    Scalable,
    Predicate,
    Counter,
    Pointer,
}

internal enum CSign
{
    Signed,
    Unsigned,
    Polynomial,
    Boolean,
    Float,
    BFloat,
}

/// <summary>A type of C that intrinsics take or give. For a pointer, the lanes are what it points to.</summary>
/// <param name="Kind">What holds it.</param>
/// <param name="LaneBytes">The size of a lane.</param>
/// <param name="Sign">How a lane is read.</param>
/// <param name="Lanes">The lanes of an AdvSIMD vector; else 1.</param>
/// <param name="Count">The members of a tuple; else 1.</param>
internal sealed record CType(CKind Kind, int LaneBytes, CSign Sign, int Lanes = 1, int Count = 1)
{
    public static readonly CType Void = new(CKind.Void, 1, CSign.Unsigned);
    public static readonly CType Address = Void.As(CKind.Pointer) with { IsOpaque = true };
    public static readonly CType BytePointer = Void.As(CKind.Pointer) with { IsUnderCast = true };
    public static readonly CType Bool = new(CKind.Scalar, 1, CSign.Boolean);
    public static readonly CType Int = Integer(4, signed: true);
    public static readonly CType Long = Integer(8, signed: true);
    public static readonly CType Predicate = new(CKind.Predicate, 1, CSign.Boolean);
    public static readonly CType Counter = new(CKind.Counter, 1, CSign.Boolean);

    /// <summary>It is a pointer to void, or to something of which only the address is used.</summary>
    public bool IsOpaque { get; init; }

    /// <summary>
    /// It is a pointer that is moved under a cast, and is taken to point to bytes for want of anything better.
    /// </summary>
    public bool IsUnderCast { get; init; }

    public bool IsSigned => Sign == CSign.Signed;

    /// <summary>Null unless its lanes are floating-point numbers. A constant of such a type is its bits.</summary>
    public FloatFormat? Format =>
        Sign switch
        {
            CSign.Float => FloatFormat.OfSize(LaneBytes),
            CSign.BFloat => FloatFormat.BFloat16,
            CSign.Signed or CSign.Unsigned or CSign.Polynomial or CSign.Boolean => null,
        };

    public bool HasFloats => Sign is CSign.Float or CSign.BFloat;

    /// <summary>There are lanes of its size with its sign.</summary>
    public bool Exists => Sign == CSign.BFloat ? LaneBytes == 2 : Sign != CSign.Float || LaneBytes is 2 or 4 or 8;

    public bool IsScalar => Kind == CKind.Scalar;

    public int Bits => 8 * LaneBytes;

    /// <summary>The size of a scalar, or of an AdvSIMD vector.</summary>
    public int Bytes => LaneBytes * Lanes;

    public CType Element => new(CKind.Scalar, LaneBytes, Sign);

    public CType Member => this with { Count = 1 };

    /// <summary>As the name of an intrinsic ends: <c>s16</c>, <c>u8</c> or <c>p64</c>.</summary>
    public string Suffix =>
        Sign switch
        {
            CSign.Signed => $"s{Bits}",
            CSign.Unsigned or CSign.Boolean => $"u{Bits}",
            CSign.Polynomial => $"p{Bits}",
            CSign.Float => $"f{Bits}",
            CSign.BFloat => $"bf{Bits}",
        };

    private string Stem =>
        Sign switch
        {
            CSign.Signed => $"int{Bits}",
            CSign.Unsigned => $"uint{Bits}",
            CSign.Polynomial => $"poly{Bits}",
            CSign.Boolean => "bool",
            CSign.Float => $"float{Bits}",
            CSign.BFloat => $"bfloat{Bits}",
        };

    private string Tuple => Count == 1 ? "" : $"x{Count}";

    public static CType Integer(int bytes, bool signed) =>
        new(CKind.Scalar, bytes, signed ? CSign.Signed : CSign.Unsigned);

    public static CType Float(int bytes) => new(CKind.Scalar, bytes, CSign.Float);

    /// <summary>An AdvSIMD vector of these lanes.</summary>
    public CType InBytes(int bytes) => new(CKind.Vector, LaneBytes, Sign, bytes / LaneBytes);

    public CType As(CKind kind) => new(kind, LaneBytes, Sign);

    /// <summary>A number converted to this type, as C converts it.</summary>
    public Int128 Convert(Int128 value)
    {
        if (Sign == CSign.Boolean)
        {
            return value == 0 ? 0 : 1;
        }

        return LaneBytes > 8 ? value : LaneBits.Number((ulong)value, Bits, IsSigned);
    }

    /// <summary>A variable of this type in a register. It must be no tuple.</summary>
    public Variable Variable(string name, RegisterKind bank, int number)
    {
        var kind = Kind switch
        {
            CKind.Scalar when Sign == CSign.Boolean => VariableKind.Truth,
            CKind.Scalar when LaneBytes <= 8 => VariableKind.Number,
            CKind.Scalar or CKind.Vector or CKind.Scalable => VariableKind.Vector,
            CKind.Predicate or CKind.Counter => VariableKind.Predicate,
            CKind.Pointer or CKind.Void => VariableKind.Pointer,
        };
        return new(name, kind, ViewIn(bank, number), IsSigned)
        {
            Type = ToString(),
            Format = Format,
            TargetBytes = Math.Min(8, LaneBytes),
            IsOpaque = IsOpaque,
            NeedsArray = IsUnderCast,
        };
    }

    /// <summary>How a register that holds one member is read.</summary>
    private RegisterName ViewIn(RegisterKind bank, int number) =>
        Kind switch
        {
            CKind.Scalar when LaneBytes > 8 => new(RegisterKind.V, number, 8, 2),
            CKind.Scalar => new(bank == RegisterKind.X ? bank : RegisterKind.V, number, LaneBytes, 1),
            CKind.Vector => new(RegisterKind.V, number, LaneBytes, Lanes),
            CKind.Scalable => new(RegisterKind.Z, number, LaneBytes),
            CKind.Predicate or CKind.Counter => new(RegisterKind.P, number, 1),
            CKind.Pointer or CKind.Void => new(RegisterKind.X, number, 8, 1),
        };

    public override string ToString() =>
        Kind switch
        {
            CKind.Void => "void",
            CKind.Scalar => Sign == CSign.Boolean ? Stem : $"{Stem}_t",
            CKind.Vector => $"{Stem}x{Lanes}{Tuple}_t",
            CKind.Scalable or CKind.Predicate => $"sv{Stem}{Tuple}_t",
            CKind.Counter => "svcount_t",
            CKind.Pointer => IsOpaque ? "void *" : $"{Element} *",
        };
}
