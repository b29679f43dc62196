using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>Makes registers of one name, lane size and length.</summary>
/// <param name="name">
/// The register, which may lack a number. It needs a lane size wherever the bits depend on one.
/// </param>
public sealed class RegisterBuilder(RegisterName name)
{
    /// <summary>The vector length in bits; null for the smallest that holds the lanes.</summary>
    /// <exception cref="ArmVecException">It is not 128, 256, 512, 1024 or 2048.</exception>
    public int? VectorLength
    {
        get;
        init => field = VectorLengths.Checked(value);
    }

    /// <summary>How the lanes are read; null for signed unless a value exceeds the signed maximum.</summary>
    public bool? IsSigned { get; init; }

    /// <summary>
    /// Makes the lanes floating-point numbers of a type, which must have their size. Null leaves them integers.
    /// </summary>
    public ElementType? FloatType { get; init; }

    private RegisterName View => name with { LaneBytes = Math.Max(1, name.LaneBytes) };

    private int LaneCount => View.LaneCount(VectorLength ?? VectorLengths.Smallest);

    /// <summary>Makes a register from a list.</summary>
    /// <param name="lanes">The lanes, as a <see cref="RegisterValue"/> takes them.</param>
    /// <returns>The register.</returns>
    /// <exception cref="ArmVecException">The name needs a lane size, or the lanes do not fit.</exception>
    public Register FromLanes(params IReadOnlyList<object?> lanes)
    {
        ArgumentNullException.ThrowIfNull(lanes);
        if (lanes.Count > 0 && !new RegisterValue(name, lanes).IsSizeless)
        {
            EnsureSized();
        }

        return Build(new(View, lanes), takesNumbers: true);
    }

    /// <summary>Makes a register from all its bits.</summary>
    /// <param name="hex">
    /// Every digit of a vector or a predicate, most significant first, with or without <c>0x</c>.
    /// </param>
    /// <returns>The register.</returns>
    /// <exception cref="ArmVecException">The text is not hex, or has a wrong number of digits.</exception>
    public Register FromHex(string hex)
    {
        ArgumentNullException.ThrowIfNull(hex);
        var whole = View with { Kind = name.Kind.Whole() };
        return Build(new(View, new RegisterContent(whole, WholeRegister.Read(View, hex), signed: true)));
    }

    /// <summary>Makes a register whose lanes count up or down.</summary>
    /// <param name="start">Lane 0.</param>
    /// <param name="step">What each next lane adds.</param>
    /// <returns>The register.</returns>
    /// <exception cref="ArmVecException">The name has no lane size, or a lane does not fit.</exception>
    public Register FromSeries(BigInteger start, BigInteger step)
    {
        EnsureSized();
        var lanes = Enumerable.Range(0, LaneCount).Select(lane => (object)(start + (lane * step)));
        return Build(new(View, [.. lanes]), takesNumbers: true);
    }

    /// <summary>Makes a register of random lanes.</summary>
    /// <param name="seed">The same seed gives the same lanes on every machine.</param>
    /// <returns>The register.</returns>
    /// <exception cref="ArmVecException">A V register was given another length than 128 bits.</exception>
    public Register FromSeed(long seed)
    {
        var random = SeededRandom.For(seed, 0);
        var lanes = new object?[LaneCount];
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = LaneBits.Number(random.Next(), View.LaneBits, signed: View.LaneBits > 1);
        }

        return Build(new(View, lanes));
    }

    private void EnsureSized()
    {
        if (name.LaneBytes == 0 && name.Kind != RegisterKind.P)
        {
            string example = name.Kind == RegisterKind.Z ? "z1.h" : "v1.8h";
            throw ArmVecException.InvalidValue(
                "Nothing says how large the lanes are. "
                    + $"Put the size in the name, as in {example}, or {Vocabulary.Current.LaneSizeChoice}."
            );
        }
    }

    private Register Build(RegisterValue value, bool takesNumbers = false)
    {
        int? agreed = InputBinder.AgreedLength([value], VectorLength, Vocabulary.Current.VectorLength);
        int length = agreed ?? value.SmallestLength(View);
        if (name.Kind == RegisterKind.V && length != VectorLengths.Smallest)
        {
            throw ArmVecException.InvalidValue(
                $"A V register has 128 bits (32 hex digits), not {length}. {Vocabulary.Current.LongerRegisters}"
            );
        }

        var format = FloatType?.Format();
        if (FloatType is not null && format?.Bits != View.LaneBits)
        {
            throw ArmVecException.InvalidValue(
                $"{FloatType} is no floating-point type of {View.LaneBits} bits, as the lanes of {View} are."
            );
        }

        var built = value.Build(View, length, takesNumbers ? format : null);
        var type = FloatType ?? ElementTypes.Of(1, IsSigned ?? built.IsSigned);
        return new(new(View, built.Bits, type) { IsFromIntegers = takesNumbers && built.IsFromIntegers });
    }
}
