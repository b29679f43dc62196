namespace ArmVec.Registers;

/// <summary>How floating-point numbers lie in the bits of a lane.</summary>
internal sealed record FloatFormat(ElementType Type, int ExponentBits, int FractionBits)
{
    public static readonly FloatFormat Half = new(ElementType.Half, 5, 10);
    public static readonly FloatFormat Single = new(ElementType.Single, 8, 23);
    public static readonly FloatFormat Double = new(ElementType.Double, 11, 52);
    public static readonly FloatFormat BFloat16 = new(ElementType.BFloat16, 8, 7);

    /// <summary>Arm's other half precision, whose highest exponent holds numbers too.</summary>
    public static readonly FloatFormat AlternativeHalf = Half with { HasInfinity = false };

    public static readonly FloatFormat[] All = [Half, Single, Double, BFloat16];

    public bool HasInfinity { get; private init; } = true;

    public int Bits => 1 + ExponentBits + FractionBits;

    public int Bias => (1 << (ExponentBits - 1)) - 1;

    /// <summary>That of the smallest normal number.</summary>
    public int LowestExponent => 1 - Bias;

    public ulong SignBit => 1UL << (Bits - 1);

    public ulong SmallestNormal => 1UL << FractionBits;

    public ulong Infinity => SignBit - SmallestNormal;

    public ulong Largest => (HasInfinity ? Infinity : SignBit) - 1;

    public ulong QuietBit => SmallestNormal >> 1;

    public ulong DefaultNaN => Infinity | QuietBit;

    public static FloatFormat OfSize(int bytes) =>
        bytes switch
        {
            2 => Half,
            4 => Single,
            8 => Double,
            _ => throw new ArgumentOutOfRangeException(nameof(bytes)),
        };

    public ulong SizeOf(ulong bits) => bits & (SignBit - 1);

    public ulong FractionOf(ulong bits) => bits & (SmallestNormal - 1);

    public int ExponentFieldOf(ulong bits) => (int)(SizeOf(bits) >> FractionBits);

    public bool IsNegative(ulong bits) => (bits & SignBit) != 0;

    public bool IsNaN(ulong bits) => HasInfinity && SizeOf(bits) > Infinity;

    public bool IsSignalling(ulong bits) => IsNaN(bits) && (bits & QuietBit) == 0;

    public bool IsInfinite(ulong bits) => HasInfinity && SizeOf(bits) == Infinity;

    public bool IsDenormal(ulong bits) => SizeOf(bits) != 0 && SizeOf(bits) < SmallestNormal;

    public ulong WithSign(ulong size, bool isNegative) => isNegative ? size | SignBit : size;

    public ulong PowerOfTwo(int exponent) => (ulong)(exponent + Bias) << FractionBits;

    /// <summary>For a finite number.</summary>
    public Dyadic ValueOf(ulong bits)
    {
        int field = ExponentFieldOf(bits);
        BigInteger size = FractionOf(bits) | (field == 0 ? 0 : SmallestNormal);
        return new(IsNegative(bits) ? -size : size, Math.Max(1, field) - Bias - FractionBits);
    }

    /// <summary>The sizes are bit patterns here. One above <see cref="Largest"/> has overflowed.</summary>
    public RoundedDyadic Round(Dyadic value, FloatRounding rounding)
    {
        int exponent = Math.Max(value.Magnitude, LowestExponent);
        var rounded = value.RoundedTo(exponent - FractionBits, rounding);

        // A normal number's leading one adds itself to the exponent, and so does a carry out of the fraction.
        var below = (BigInteger)(exponent - LowestExponent) << FractionBits;
        return rounded with { Size = rounded.Size + below, Lower = rounded.Lower + below };
    }

    /// <summary>As a literal of C is rounded.</summary>
    public ulong Nearest(Dyadic value, bool isNegative)
    {
        var size = value.IsZero ? 0 : Round(value, FloatRounding.TiesToEven).Size;
        return WithSign((ulong)BigInteger.Min(size, Infinity), isNegative);
    }

    /// <summary>The same number in this format, or the nearest. A NaN keeps what it can of its payload.</summary>
    public ulong From(FloatFormat other, ulong bits)
    {
        if (other == this)
        {
            return bits;
        }

        if (other.IsNaN(bits))
        {
            return QuietFrom(other, bits);
        }

        return other.IsInfinite(bits)
            ? WithSign(Infinity, other.IsNegative(bits))
            : Nearest(other.ValueOf(bits), other.IsNegative(bits));
    }

    /// <summary>A NaN of another format, made quiet.</summary>
    public ulong QuietFrom(FloatFormat other, ulong bits)
    {
        ulong payload =
            other.FractionOf(bits)
            << (Double.FractionBits - other.FractionBits)
            >> (Double.FractionBits - FractionBits);
        return WithSign(DefaultNaN | payload, other.IsNegative(bits));
    }

    /// <summary>
    /// A number that grows with the value, and tells the zeros apart. NaNs lie beyond the infinities.
    /// </summary>
    public long OrderOf(ulong bits) => IsNegative(bits) ? -1 - (long)SizeOf(bits) : (long)SizeOf(bits);

    public ulong AtOrder(long order) => order < 0 ? SignBit | (ulong)(-1 - order) : (ulong)order;

    /// <summary>As a number of .NET.</summary>
    public object Box(ulong bits) =>
        Bits switch
        {
            64 => BitConverter.UInt64BitsToDouble(bits),
            _ when ExponentBits == Half.ExponentBits => BitConverter.UInt16BitsToHalf((ushort)bits),
            _ => (object)BitConverter.UInt32BitsToSingle((uint)bits << (Single.Bits - Bits)),
        };

    /// <summary>The shortest text that reads as the same number.</summary>
    public string Text(ulong bits)
    {
        // A half's shortest text hides too much: its largest number would read 65500.
        bool isWhole =
            Bits == Half.Bits
            && SizeOf(bits) <= Largest
            && ValueOf(bits) is { IsZero: false, Magnitude: >= 10 and < 24 };
        return isWhole ? ValueOf(bits).ToString() : Convert.ToString(Box(bits), CultureInfo.InvariantCulture)!;
    }

    /// <summary>The same, but two NaNs never look alike.</summary>
    public string FullText(ulong bits) => IsNaN(bits) ? $"NaN ({LaneBits.Hex(bits, Bits)})" : Text(bits);

    public override string ToString() => $"{Type}";
}
