using System.Collections;

namespace ArmVec;

/// <summary>An immutable register value. Two are equal when kind, length and bits are.</summary>
public sealed class Register : IEquatable<Register>, IFormattable
{
    internal Register(RegisterName view, byte[] bits, bool signed)
    {
        View = view;
        Bits = bits;
        IsSigned = signed && view.LaneBits >= 8;
    }

    /// <summary><c>z0</c>, <c>v0</c>, <c>p0</c>, <c>x0</c> or <c>nzcv</c>; null for a register without a name.</summary>
    public string? Name => View.Number == RegisterName.Unnamed ? null : View.Bare;

    /// <summary>How the lanes are read.</summary>
    public ElementType ElementType => ElementTypes.Of(View.LaneBytes, IsSigned);

    /// <summary>Bits per lane. For a predicate, those of the lanes it governs.</summary>
    public int ElementSize => View.Kind == RegisterKind.Nzcv ? 4 : View.LaneBytes * 8;

    /// <summary>Bits of the vector. For a predicate, those of the vector it governs.</summary>
    public int VectorLength =>
        View.Kind switch
        {
            RegisterKind.P => Bits.Length * 64,
            RegisterKind.Nzcv => 4,
            _ => Bits.Length * 8,
        };

    /// <summary>The lanes of its arrangement, as <see cref="long"/>, or as <see cref="ulong"/> for unsigned 64-bit lanes.</summary>
    public IList Lanes => ElementType == ElementType.UInt64 ? Unsigned : Select(lane => (long)Number(lane));

    /// <summary>The lanes read as signed numbers.</summary>
    public ValueList<long> Signed =>
        Select(lane => (long)LaneBits.Number(Raw(lane), View.LaneBits, View.LaneBits >= 8));

    /// <summary>The lanes read as unsigned numbers.</summary>
    public ValueList<ulong> Unsigned => Select(Raw);

    /// <summary>The whole register, most significant digit first.</summary>
    public string Hex => RegisterHex.Format(View.Kind, Bits);

    /// <summary>On a result, the lanes that were clamped.</summary>
    public ValueList<int> SaturatedLanes { get; internal init; } = ValueList<int>.None;

    /// <summary>On a result, FPSR.QC after the run.</summary>
    public bool QC { get; internal init; }

    internal RegisterName View { get; }

    internal byte[] Bits { get; }

    internal bool IsSigned { get; }

    internal int LaneCount => View.LaneCount(VectorLength);

    /// <summary>The run that produced this result, for saturation reports.</summary>
    internal object? Origin { get; init; }

    /// <summary>One lane; a negative index counts from the last.</summary>
    public object this[int lane] =>
        lane >= -LaneCount && lane < LaneCount
            ? Lanes[lane < 0 ? lane + LaneCount : lane]!
            : throw ArmVecException.InvalidValue(Invariant($"{View} has lanes 0 to {LaneCount - 1}, not {lane}."));

    /// <summary>The same bits in another arrangement: a size (<c>s</c>), a V arrangement (<c>4s</c>) or an element type (<c>UInt32</c>).</summary>
    public Register As(string arrangement)
    {
        arrangement = (arrangement ?? "").Trim().TrimStart('.');
        bool named = ElementTypes.TryParse(arrangement, out int laneBytes, out bool? signed);
        if (!View.TryArrange(named ? LaneSize.Letter(laneBytes).ToString() : arrangement, out var view))
        {
            throw ArmVecException.InvalidValue(
                $"{View} cannot be read as {Prose.Quote(arrangement)}. Use b, h, s, d, Int8 to UInt64, or for a V register an arrangement such as 4s."
            );
        }

        bool sameLanes = view.LaneBytes == View.LaneBytes && view.LaneCount(VectorLength) >= LaneCount;
        return new(view, Bits, signed ?? IsSigned)
        {
            QC = QC,
            Origin = Origin,
            SaturatedLanes = sameLanes ? SaturatedLanes : ValueList<int>.None,
        };
    }

    /// <inheritdoc/>
    public bool Equals(Register? other) =>
        other is not null && View.Kind == other.View.Kind && Bits.AsSpan().SequenceEqual(other.Bits);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Register);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.Add(View.Kind);
        hash.AddBytes(Bits);
        return hash.ToHashCode();
    }

    /// <summary>The name and the lanes in decimal.</summary>
    public override string ToString() => ToString(null);

    /// <summary>The name and the lanes: <c>d</c> decimal, <c>x</c> hex, <c>b</c> binary, or <c>q15</c> for fixed point with 15 fraction bits.</summary>
    public string ToString(string? format) => $"{View}: {string.Join(' ', LaneFormat.Format(this, format))}";

    /// <inheritdoc/>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString(format);

    internal ulong Raw(int lane) => LaneBits.Read(Bits, View, lane);

    internal Int128 Number(int lane) => LaneBits.Number(Raw(lane), View.LaneBits, IsSigned);

    private ValueList<T> Select<T>(Func<int, T> read)
    {
        var lanes = new T[LaneCount];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = read(lane);
        }

        return new(lanes);
    }
}
