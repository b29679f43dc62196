using System.Collections;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>An immutable register value. Two are equal when kind, length and bits are.</summary>
public sealed class Register : IEquatable<Register>, IFormattable
{
    internal Register(RegisterContent content) => Content = content;

    /// <summary>
    /// <c>z0</c>, <c>v0</c>, <c>p0</c>, <c>x0</c> or <c>nzcv</c>; on a result of intrinsics, its variable; null for a
    /// register without a name.
    /// </summary>
    public string? Name => IsVariable ? Variable : OwnName;

    /// <summary>
    /// On a result of inline assembly or of intrinsics, the C variable that it is left in; else null.
    /// </summary>
    public string? Variable { get; internal set; }

    /// <summary>How the lanes are read.</summary>
    public ElementType ElementType => Content.ElementType;

    /// <summary>Bits per lane. For a predicate, those of the lanes it governs.</summary>
    public int ElementSize => View.Kind == RegisterKind.Nzcv ? 4 : View.LaneBytes * 8;

    /// <summary>Bits of the vector. For a predicate, those of the vector it governs.</summary>
    public int VectorLength => Content.VectorLength;

    /// <summary>
    /// The lanes of its arrangement, as <see cref="long"/>, as <see cref="ulong"/> for unsigned 64-bit lanes, or as
    /// floating-point numbers of its type.
    /// </summary>
    public IList Lanes =>
        ElementType switch
        {
            ElementType.UInt64 => Unsigned,
            ElementType.Half => Select(lane => (Half)Content.Value(lane)),
            ElementType.Single or ElementType.BFloat16 => Select(lane => (float)Content.Value(lane)),
            ElementType.Double => Select(lane => (double)Content.Value(lane)),
            ElementType.Int8
            or ElementType.UInt8
            or ElementType.Int16
            or ElementType.UInt16
            or ElementType.Int32
            or ElementType.UInt32
            or ElementType.Int64 => Select(lane => (long)Content.Number(lane)),
        };

    /// <summary>The lanes read as signed numbers.</summary>
    public ValueList<long> Signed =>
        Select(lane => (long)LaneBits.Number(Content.Raw(lane), View.LaneBits, signed: View.LaneBits >= 8));

    /// <summary>The lanes read as unsigned numbers.</summary>
    public ValueList<ulong> Unsigned => Select(Content.Raw);

    /// <summary>The whole register, most significant digit first.</summary>
    public string Hex => Content.Hex;

    /// <summary>On a result, the lanes that were clamped.</summary>
    public ValueList<int> SaturatedLanes => Content.SaturatedLanes;

    /// <summary>On a result, FPSR.QC after the run.</summary>
    public bool QC { get; internal init; }

    /// <summary>On a result, FPSR's exception bits after the run.</summary>
    public FloatExceptions Exceptions { get; internal init; }

    /// <summary>It is the value of a variable, whose register is of no interest.</summary>
    internal bool IsVariable { get; init; }

    private string? OwnName => View.Number == RegisterName.Unnamed ? null : View.Bare;

    internal RegisterName View => Content.View;

    internal RegisterContent Content { get; }

    /// <summary>The run that produced this result, for traces and saturation reports.</summary>
    internal IRecording? Origin { get; init; }

    /// <summary>After this step of that run, a variable's register goes to another variable.</summary>
    internal int LastStep { get; init; } = int.MaxValue;

    /// <summary>One lane.</summary>
    /// <param name="lane">Its number; a negative one counts from the last.</param>
    /// <exception cref="ArmVecException">The register has no such lane.</exception>
    public object this[int lane]
    {
        get
        {
            int count = Content.LaneCount;
            if (lane < -count || lane >= count)
            {
                throw ArmVecException.InvalidValue(Invariant($"{View} has lanes 0 to {count - 1}, not {lane}."));
            }

            return Lanes[lane < 0 ? lane + count : lane]!;
        }
    }

    /// <summary>The same bits in another arrangement.</summary>
    /// <param name="arrangement">
    /// A size (<c>s</c>), a V arrangement (<c>4s</c>) or an element type (<c>UInt32</c>).
    /// </param>
    /// <returns>A register with those lanes.</returns>
    /// <exception cref="ArmVecException">The register has no such arrangement.</exception>
    public Register As(string arrangement)
    {
        arrangement = (arrangement ?? "").Trim().TrimStart('.');
        bool isType = ElementTypes.TryParse(arrangement, out int laneBytes, out bool? signed);
        var floats = ElementTypes.FloatNamed(arrangement);
        laneBytes = floats?.Bytes() ?? laneBytes;
        string suffix = isType || floats is not null ? LaneSize.Letter(laneBytes).ToString() : arrangement;
        if (!View.TryArrange(suffix, out var view))
        {
            throw ArmVecException.InvalidValue(
                $"{View} cannot be read as {Prose.Quote(arrangement)}. "
                    + "Use b, h, s, d, Int8 to UInt64, Half to Double, or for a V register an arrangement such as 4s."
            );
        }

        bool hasSameLanes = view.LaneBytes == View.LaneBytes && view.LaneCount(VectorLength) >= Content.LaneCount;
        var integers = ElementTypes.Of(1, signed ?? Content.IsSigned);
        var type = floats ?? (signed is null && Content.Type.IsFloat() ? Content.Type : integers);
        var content = new RegisterContent(view, Content.Bits, type)
        {
            SaturatedLanes = hasSameLanes ? SaturatedLanes : ValueList<int>.None,
        };
        return new(content)
        {
            QC = QC,
            Exceptions = Exceptions,
            Origin = Origin,
            LastStep = LastStep,
            Variable = Variable,
            IsVariable = IsVariable,
        };
    }

    /// <summary>The register as an input of a run.</summary>
    /// <param name="name">
    /// The register that is to take it, if not the one of its own name. It keeps its lanes unless this name has a size.
    /// </param>
    /// <returns>The value.</returns>
    /// <exception cref="ArmVecException">The name is of another kind of register.</exception>
    public RegisterValue ToValue(RegisterName? name = null) =>
        new(name ?? View, Content, QC) { Exceptions = Exceptions };

    /// <inheritdoc/>
    public bool Equals(Register? other) =>
        other is not null && View.Kind == other.View.Kind && Content.Bits.AsSpan().SequenceEqual(other.Content.Bits);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Register);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.Add(View.Kind);
        hash.AddBytes(Content.Bits);
        return hash.ToHashCode();
    }

    /// <summary>The name and the lanes in decimal.</summary>
    public override string ToString() => ToString(null);

    /// <summary>
    /// The name and the lanes: <c>d</c> decimal, <c>x</c> hex, <c>b</c> binary, or <c>q15</c> for fixed point with 15
    /// fraction bits.
    /// </summary>
    /// <param name="format">The format of the lanes; null for decimal.</param>
    /// <returns>The text.</returns>
    /// <exception cref="ArmVecException">The format is none of those.</exception>
    public string ToString(string? format) =>
        IsVariable ? $"{Variable}: {string.Join(' ', LaneFormat.Format(Content, format))}" : Content.ToString(format);

    /// <inheritdoc/>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => ToString(format);

    private ValueList<T> Select<T>(Func<int, T> read)
    {
        var lanes = new T[Content.LaneCount];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = read(lane);
        }

        return new(lanes);
    }
}
