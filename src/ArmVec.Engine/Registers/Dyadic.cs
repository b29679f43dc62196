namespace ArmVec.Registers;

internal enum FloatRounding
{
    /// <summary>To the nearest, and on a tie to the even one.</summary>
    TiesToEven,
    Up,
    Down,
    TowardZero,
    TiesAway,

    /// <summary>Toward zero, and then to an odd number if anything was lost.</summary>
    ToOdd,
}

/// <summary>An exact number: an integer times a power of two.</summary>
/// <param name="Mantissa">The integer.</param>
/// <param name="Exponent">The power.</param>
/// <param name="GoesOn">
/// Its size is a little more than that, by less than one in the last place, as for most quotients.
/// </param>
internal readonly record struct Dyadic(BigInteger Mantissa, int Exponent, bool GoesOn = false)
{
    // A quotient or a root is worked out to more bits than any format has, and than its text shows.
    private const int WorkingBits = 96;
    private const int MostExactDigits = 40;
    private const int ShortenedDigits = 20;
    private const int MostPlainZeros = 12;

    public bool IsZero => Mantissa.IsZero;

    public bool IsNegative => Mantissa.Sign < 0;

    /// <summary>The power of two of its highest bit.</summary>
    public int Magnitude => Exponent + (int)BigInteger.Abs(Mantissa).GetBitLength() - 1;

    public static implicit operator Dyadic(int value) => new(value, 0);

    public static Dyadic operator *(Dyadic a, Dyadic b) => new(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent);

    public static Dyadic operator -(Dyadic a) => a with { Mantissa = -a.Mantissa };

    public static Dyadic operator +(Dyadic a, Dyadic b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        int exponent = Math.Min(a.Exponent, b.Exponent);
        return new((a.Mantissa << (a.Exponent - exponent)) + (b.Mantissa << (b.Exponent - exponent)), exponent);
    }

    public static Dyadic operator /(Dyadic a, Dyadic b)
    {
        int extra = WorkingBits + (int)BigInteger.Abs(b.Mantissa).GetBitLength();
        var (quotient, rest) = BigInteger.DivRem(a.Mantissa << extra, b.Mantissa);
        return new(quotient, a.Exponent - b.Exponent - extra, !rest.IsZero);
    }

    /// <summary>The largest integer whose square is no more than a number.</summary>
    public static BigInteger WholeRoot(BigInteger square)
    {
        var root = BigInteger.One << (int)((square.GetBitLength() + 1) / 2);
        while (!root.IsZero && root * root > square)
        {
            root = (root + (square / root)) >> 1;
        }

        return root;
    }

    public Dyadic Scaled(int power) => this with { Exponent = Exponent + power };

    public Dyadic Root()
    {
        int extra = (2 * WorkingBits) + (Exponent & 1);
        var square = Mantissa << extra;
        var root = WholeRoot(square);
        return new(root, (Exponent - extra) / 2, root * root != square);
    }

    /// <summary>The one rounding: to a multiple of a power of two.</summary>
    /// <param name="power">That power.</param>
    /// <param name="rounding">Which way it goes.</param>
    public RoundedDyadic RoundedTo(int power, FloatRounding rounding)
    {
        var size = BigInteger.Abs(Mantissa);
        int dropped = power - Exponent;
        var lower = size >> dropped;
        var rest = dropped > 0 ? size - (lower << dropped) : 0;
        int againstHalf = dropped > 0 ? rest.CompareTo(BigInteger.One << (dropped - 1)) : -1;
        bool isInexact = !rest.IsZero || GoesOn;
        bool isTie = againstHalf == 0 && !GoesOn;
        bool grows = rounding switch
        {
            FloatRounding.TiesToEven => isTie ? !lower.IsEven : againstHalf >= 0,
            FloatRounding.TiesAway => againstHalf >= 0,
            FloatRounding.Up => isInexact && !IsNegative,
            FloatRounding.Down => isInexact && IsNegative,
            FloatRounding.TowardZero => false,
            FloatRounding.ToOdd => isInexact && lower.IsEven,
        };
        return new(grows ? lower + 1 : lower, lower, isInexact, isTie);
    }

    /// <summary>In decimal. Past 40 digits, three dots stand for all but the first 20.</summary>
    public override string ToString()
    {
        var size = BigInteger.Abs(Mantissa);
        var scaled = Exponent >= 0 ? size << Exponent : size * BigInteger.Pow(5, -Exponent);
        string all = scaled.ToString(CultureInfo.InvariantCulture);
        int point = all.Length + Math.Min(0, Exponent);
        string digits = all.TrimEnd('0');
        bool isCut = GoesOn || digits.Length > MostExactDigits;
        string shown = isCut ? all[..Math.Min(all.Length, ShortenedDigits)] : digits;
        string sign = IsNegative ? "-" : "";
        string dots = isCut ? "..." : "";
        return IsZero ? "0" : sign + Placed(shown, point, dots);
    }

    private static string Placed(string digits, int point, string dots)
    {
        bool isFar = point < -MostPlainZeros || point - digits.Length > (dots.Length == 0 ? MostPlainZeros : -1);
        if (isFar)
        {
            return Invariant($"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits[1..]}{dots}E{point - 1:+0;-0}");
        }

        if (point <= 0)
        {
            return $"0.{new string('0', -point)}{digits}{dots}";
        }

        return point >= digits.Length ? digits.PadRight(point, '0') : $"{digits[..point]}.{digits[point..]}{dots}";
    }
}

/// <summary>A number that has been rounded, without its sign.</summary>
/// <param name="Size">How many units it now is.</param>
/// <param name="Lower">How many it would be if it had been cut short.</param>
/// <param name="IsInexact">Something was lost.</param>
/// <param name="IsTie">It lay halfway between two.</param>
internal readonly record struct RoundedDyadic(BigInteger Size, BigInteger Lower, bool IsInexact, bool IsTie);
