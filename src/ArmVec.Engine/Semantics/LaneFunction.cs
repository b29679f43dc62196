namespace ArmVec.Semantics;

/// <summary>
/// One lane's value at each stage: exact as <c>Numerator / 2^Scale</c>, then whole, then fitted to the lane.
/// </summary>
internal readonly record struct LaneOutput(
    BigInteger Numerator,
    int Scale,
    BigInteger Unclamped,
    BigInteger Result,
    Outcome Outcome
)
{
    /// <summary>A product that was clamped before it was accumulated.</summary>
    public BigInteger? ClampedProduct { get; init; }

    /// <summary>How much further a count that was limited would have shifted the value to the left.</summary>
    public BigInteger UnshiftedBits { get; init; }

    public bool IsSaturated => Outcome is Outcome.SaturatedHigh or Outcome.SaturatedLow;
}

/// <summary>
/// An instruction's arithmetic on one lane, on unbounded integers and in the order of Arm's pseudocode.
/// </summary>
/// <param name="Arithmetic">What is computed.</param>
/// <param name="SourceBits">The width of the first input.</param>
/// <param name="ResultBits">The width of the result; 1 for a predicate.</param>
/// <param name="SourceSigned">How the first input is read.</param>
/// <param name="ResultSigned">How the result is read.</param>
internal readonly record struct LaneFunction(
    Arithmetic Arithmetic,
    int SourceBits,
    int ResultBits,
    bool SourceSigned,
    bool ResultSigned
)
{
    public BigInteger Minimum => LaneBits.Minimum(ResultBits, ResultSigned);

    public BigInteger Maximum => LaneBits.Maximum(ResultBits, ResultSigned);

    public static BigInteger Wrap(BigInteger value, int bits, bool signed) =>
        LaneBits.Number((ulong)(value & ulong.MaxValue), bits, signed);

    public LaneFunction With(Arithmetic other) => this with { Arithmetic = other };

    /// <summary>The part of a count's lane that the instruction looks at.</summary>
    public BigInteger UsedCount(BigInteger count) =>
        Arithmetic.Operation == Operation.ShiftByLowByte ? Wrap(count, 8, signed: true) : count;

    /// <summary>The shift that a count stands for, limited as the architecture's ShiftSat does.</summary>
    public int ShiftCount(BigInteger count) =>
        (int)(
            Arithmetic.Operation.HasSignedCount()
                ? BigInteger.Clamp(UsedCount(count), -SourceBits - 1, SourceBits + 1)
                : BigInteger.Min(count, SourceBits)
        );

    /// <param name="inputs">
    /// Every term of each input in turn, and last the addend of an accumulating instruction.
    /// </param>
    public LaneOutput Evaluate(ReadOnlySpan<BigInteger> inputs)
    {
        bool accumulates = Arithmetic.Accumulation != Accumulation.None;
        var (numerator, scale) = Operate(accumulates ? inputs[..^1] : inputs);
        BigInteger? clampedProduct = null;
        if (accumulates)
        {
            if (Arithmetic.Operation == Operation.DoublingMultiply && numerator > Maximum)
            {
                clampedProduct = numerator;
                numerator = Maximum;
            }

            numerator = (inputs[^1] << scale) + (Arithmetic.Accumulation == Accumulation.Add ? numerator : -numerator);
        }

        var whole =
            scale == 0
                ? numerator
                : Arithmetic.Rounding switch
                {
                    Rounding.Nearest => (numerator + (BigInteger.One << (scale - 1))) >> scale,
                    Rounding.TowardZero => numerator / (BigInteger.One << scale),
                    _ => numerator >> scale,
                };
        var result = Arithmetic.Saturates
            ? BigInteger.Clamp(whole, Minimum, Maximum)
            : Wrap(whole, ResultBits, ResultSigned);
        var outcome =
            result != whole
                ? (
                    !Arithmetic.Saturates ? Outcome.Wrapped
                    : whole > result ? Outcome.SaturatedHigh
                    : Outcome.SaturatedLow
                )
            : clampedProduct is not null ? Outcome.SaturatedHigh
            : whole << scale == numerator ? Outcome.Exact
            : Arithmetic.Rounding == Rounding.Nearest ? Outcome.Rounded
            : Outcome.Truncated;
        var unshifted =
            Arithmetic.Operation.HasSignedCount() && !whole.IsZero
                ? BigInteger.Max(0, UsedCount(inputs[1]) - ShiftCount(inputs[1]))
                : 0;
        return new(numerator, scale, whole, result, outcome)
        {
            ClampedProduct = clampedProduct,
            UnshiftedBits = unshifted,
        };
    }

    private static BigInteger Ones(int bits) => (BigInteger.One << bits) - 1;

    private (BigInteger Numerator, int Scale) Operate(ReadOnlySpan<BigInteger> x)
    {
        BigInteger a = x.Length > 0 ? x[0] : 0;
        BigInteger b = x.Length > 1 ? x[1] : 0;
        BigInteger c = x.Length > 2 ? x[2] : 0;
        int shift = Arithmetic.Operation.IsShift() ? ShiftCount(b) : 0;
        return Arithmetic.Operation switch
        {
            Operation.Move => (a, 0),
            Operation.ShiftLeft => (a << shift, 0),
            Operation.ShiftRight => (a, shift),
            Operation.ShiftByLane or Operation.ShiftByLowByte => shift >= 0 ? (a << shift, 0) : (a, -shift),
            Operation.Add => (a + b, 0),
            Operation.Subtract => (a - b, 0),
            Operation.HalvingAdd => (a + b, 1),
            Operation.HalvingSubtract => (a - b, 1),
            Operation.AddHigh => (a + b, ResultBits),
            Operation.SubtractHigh => (a - b, ResultBits),
            Operation.AbsoluteDifference => (BigInteger.Abs(a - b), 0),
            Operation.Absolute => (BigInteger.Abs(a), 0),
            Operation.Negate => (-a, 0),
            Operation.Multiply => (a * b, 0),
            Operation.MultiplyHigh => (a * b, ResultBits),
            Operation.DoublingMultiply => (2 * a * b, 0),
            Operation.DoublingMultiplyHigh => (2 * a * b, ResultBits),
            Operation.Minimum => (BigInteger.Min(a, b), 0),
            Operation.Maximum => (BigInteger.Max(a, b), 0),
            Operation.Clamp => (BigInteger.Min(BigInteger.Max(a, b), c), 0),
            var operation when operation.Kind() == OperationKind.Reduction => (Reduce(x), 0),

            // The rest make bit patterns, which are what they are and never wrap.
            var operation when operation.Kind() is OperationKind.Comparison or OperationKind.LaneCount => (
                Wrap(Holds(a, b, c) ? -1 : 0, ResultBits, ResultSigned),
                0
            ),
            _ => (Wrap(Pattern(a, b, c, shift), ResultBits, ResultSigned), 0),
        };
    }

    private BigInteger Reduce(ReadOnlySpan<BigInteger> terms)
    {
        var operation = Arithmetic.Operation;
        int count = operation == Operation.DotProduct ? terms.Length / 2 : terms.Length;
        var result = operation switch
        {
            Operation.Smallest => Maximum,
            Operation.Largest => Minimum,
            _ => 0,
        };
        for (int i = 0; i < count; i++)
        {
            result = operation switch
            {
                Operation.Smallest => BigInteger.Min(result, terms[i]),
                Operation.Largest => BigInteger.Max(result, terms[i]),
                Operation.DotProduct => result + (terms[i] * terms[count + i]),
                _ => result + terms[i],
            };
        }

        return result;
    }

    private bool Holds(BigInteger a, BigInteger b, BigInteger lane) =>
        Arithmetic.Operation switch
        {
            Operation.Equal => a == b,
            Operation.NotEqual => a != b,
            Operation.Greater => a > b,
            Operation.GreaterOrEqual => a >= b,
            Operation.Less or Operation.InPattern => a < b,
            Operation.LessOrEqual => a <= b,
            Operation.TestBits => (a & b) != 0,
            Operation.WhileLess => a + lane < b,

            // The counter wraps, so it never passes the largest limit.
            _ => a + lane <= b || b == LaneBits.Maximum(SourceBits, SourceSigned),
        };

    private BigInteger Pattern(BigInteger a, BigInteger b, BigInteger c, int shift)
    {
        var bits = a & Ones(SourceBits);
        return Arithmetic.Operation switch
        {
            Operation.InsertLeft => (a << shift) | (c & Ones(shift)),
            Operation.InsertRight => (bits >> shift) | (c & ~Ones(SourceBits - shift)),
            Operation.And => a & b,
            Operation.Or => a | b,
            Operation.Xor => a ^ b,
            Operation.AndNot => a & ~b,
            Operation.OrNot => a | ~b,
            Operation.Not => ~a,
            Operation.BitSelect => (a & b) | (~a & c),
            Operation.ExtendLow => Wrap(a, (int)b, SourceSigned),
            Operation.CountLeadingZeros => SourceBits - bits.GetBitLength(),
            Operation.CountLeadingSigns => SourceBits - 1 - a.GetBitLength(),
            Operation.CountOnes => BitOperations.PopCount((ulong)bits),
            Operation.ReverseParts => Reversed(bits, (int)b),

            // The table lane that the index picked, or the default, has been looked up already.
            _ => b,
        };
    }

    private BigInteger Reversed(BigInteger bits, int partBits)
    {
        BigInteger reversed = 0;
        for (int low = 0; low < SourceBits; low += partBits)
        {
            reversed = (reversed << partBits) | ((bits >> low) & Ones(partBits));
        }

        return reversed;
    }
}
