using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>One lane's value at each stage.</summary>
/// <param name="Operated">The operation's own numerator, before anything is accumulated.</param>
/// <param name="Numerator">The exact value, times 2 to the scale.</param>
/// <param name="Scale">The bits of fraction in both numerators.</param>
/// <param name="Whole">The value after rounding.</param>
/// <param name="Result">That, fitted to the lane.</param>
internal readonly record struct LaneStages<T>(T Operated, T Numerator, T Scale, T Whole, T Result)
{
    /// <summary>For floating point, the inputs, since no stage shows whether the result was too large.</summary>
    public T[]? FloatInputs { get; init; }
}

/// <summary>What a lane's arithmetic means, in the order of Arm's pseudocode, for any kind of integer.</summary>
internal readonly struct LaneMeaning<T>(LaneFunction function)
    where T : struct, IInteger<T>
{
    private Arithmetic Arithmetic => function.Arithmetic;

    private bool SaturatesTwice => Arithmetic.Accumulates && Arithmetic.Operation.Facts().SaturatesTwice;

    /// <param name="inputs">
    /// Every term of each input in turn, and last the addend of an accumulating instruction.
    /// </param>
    public LaneStages<T> Evaluate(ReadOnlySpan<T> inputs)
    {
        if (function.Float is { } own)
        {
            T bits = InLane(T.Float(own, inputs));
            return new(bits, bits, 0, bits, bits) { FloatInputs = inputs.ToArray() };
        }

        var (operated, scale) = Operate(Arithmetic.Accumulates ? inputs[..^1] : inputs);
        T numerator = Arithmetic.Accumulation switch
        {
            Accumulation.None => operated,
            Accumulation.Add => (inputs[^1] << scale) + Accumulated(operated),
            Accumulation.Subtract => (inputs[^1] << scale) - Accumulated(operated),
        };
        T whole = Round(numerator, scale);
        return new(operated, numerator, scale, whole, Finish(whole));
    }

    /// <summary>Whether the lane was clamped, at the end or as a product before it was accumulated.</summary>
    public T Saturates(in LaneStages<T> stages) => Arithmetic.Saturates ? T.Less(0, Excess(stages)) : 0;

    public T ClampsProduct(in LaneStages<T> stages) => SaturatesTwice ? T.Less(0, ProductExcess(stages)) : 0;

    /// <summary>How far the value lies outside its lane. Where that is above 0, it saturates or wraps.</summary>
    public T Excess(in LaneStages<T> stages)
    {
        if (function.Float is { } own)
        {
            return own.Arithmetic.Facts.CanOverflow ? T.Float(own with { GivesExcess = true }, stages.FloatInputs) : 0;
        }

        T above = stages.Whole - T.Of(function.Maximum);
        T below = T.Of(function.Minimum) - stages.Whole;
        T atTheEnd = Integers<T>.Maximum(above, below);
        return SaturatesTwice ? Integers<T>.Maximum(atTheEnd, ProductExcess(stages)) : atTheEnd;
    }

    /// <summary>The part of a count's lane that the instruction looks at.</summary>
    public T UsedCount(T count) =>
        Arithmetic.Operation.Facts().Count == CountKind.SignedLowByte
            ? Integers<T>.Wrap(count, 8, signed: true)
            : count;

    /// <summary>The shift that a count stands for, limited as the architecture's ShiftSat does.</summary>
    public T ShiftCount(T count)
    {
        if (!Arithmetic.Operation.HasSignedCount())
        {
            return Integers<T>.Minimum(count, function.SourceBits);
        }

        int limit = function.SourceBits + 1;
        return Integers<T>.Clamp(UsedCount(count), -limit, limit);
    }

    /// <summary>The exact value as a numerator, and the power of two that divides it.</summary>
    private (T Numerator, T Scale) Operate(ReadOnlySpan<T> inputs)
    {
        T a = inputs.Length > 0 ? inputs[0] : 0;
        T b = inputs.Length > 1 ? inputs[1] : 0;
        T c = inputs.Length > 2 ? inputs[2] : 0;
        int bits = function.SourceBits;
        return Arithmetic.Operation switch
        {
            Operation.Move => (a, 0),

            Operation.ShiftLeft => (a << ShiftCount(b), 0),
            Operation.ShiftRight => (a, ShiftCount(b)),
            Operation.ShiftByLane or Operation.ShiftByLowByte => ShiftEitherWay(a, ShiftCount(b)),
            Operation.InsertLeft => Pattern(InsertLeft(a, ShiftCount(b), c)),
            Operation.InsertRight => Pattern(InsertRight(a, ShiftCount(b), c)),

            Operation.Add => (a + b, 0),
            Operation.Subtract => (a - b, 0),
            Operation.HalvingAdd => (a + b, 1),
            Operation.HalvingSubtract => (a - b, 1),
            Operation.AddHigh => (a + b, function.ResultBits),
            Operation.SubtractHigh => (a - b, function.ResultBits),
            Operation.AbsoluteDifference => (Integers<T>.Absolute(a - b), 0),
            Operation.Absolute => (Integers<T>.Absolute(a), 0),
            Operation.Negate => (Integers<T>.Negate(a), 0),
            Operation.Multiply => (a * b, 0),
            Operation.MultiplyHigh => (a * b, function.ResultBits),
            Operation.DoublingMultiply => (2 * a * b, 0),
            Operation.DoublingMultiplyHigh => (2 * a * b, function.ResultBits),
            Operation.Minimum => (Integers<T>.Minimum(a, b), 0),
            Operation.Maximum => (Integers<T>.Maximum(a, b), 0),
            Operation.Clamp => (Integers<T>.Clamp(a, b, c), 0),
            Operation.Divide => (a / b, 0),
            Operation.IsZero => (T.Equal(a, 0), 0),
            Operation.AddWithCarry => (a + b + (c & 1), 0),
            Operation.CarryOfSum => (a + b + (c & 1), bits),
            Operation.SubtractWithCarry => (a + InLane(~b) + (c & 1), 0),
            Operation.CarryOfDifference => (a + InLane(~b) + (c & 1), bits),

            Operation.Sum => (Reduce(inputs, (sum, term) => sum + term), 0),
            Operation.Smallest => (Reduce(inputs, Integers<T>.Minimum), 0),
            Operation.Largest => (Reduce(inputs, Integers<T>.Maximum), 0),
            Operation.DotProduct => (SumOfPairs(inputs, (x, y, _) => x * y), 0),
            Operation.ComplexDotProduct => (SumOfPairs(inputs, (x, y, term) => x * y * (term % 2 == 0 ? 1 : -1)), 0),
            Operation.AndOfAll => Pattern(Reduce(inputs, (all, term) => all & term)),
            Operation.OrOfAll => Pattern(Reduce(inputs, (all, term) => all | term)),
            Operation.XorOfAll => Pattern(Reduce(inputs, (all, term) => all ^ term)),
            Operation.AnyEqual => Truth(T.Less(0, Matches(inputs))),
            Operation.NoneEqual => Truth(T.Equal(Matches(inputs), 0)),
            Operation.CountEqual => (Matches(inputs), 0),

            Operation.And => Pattern(a & b),
            Operation.Or => Pattern(a | b),
            Operation.Xor => Pattern(a ^ b),
            Operation.AndNot => Pattern(a & ~b),
            Operation.OrNot => Pattern(a | ~b),
            Operation.Not => Pattern(~a),
            Operation.Nand => Pattern(~(a & b)),
            Operation.Nor => Pattern(~(a | b)),
            Operation.XorThree => Pattern(a ^ b ^ c),
            Operation.XorAndNot => Pattern(a ^ (b & ~c)),
            Operation.BitSelect => Pattern((a & b) | (~a & c)),
            Operation.BitSelectInverted => Pattern(~((a & b) | (~a & c))),
            Operation.BitSelectInvertingFirst => Pattern((a & ~b) | (~a & c)),
            Operation.BitSelectInvertingSecond => Pattern((a & b) | (~a & ~c)),

            Operation.ReverseParts => Pattern(BitFunctions<T>.Reverse(a, bits, (int)b.Known!.Value)),
            Operation.ExtendLow => Pattern(Integers<T>.Wrap(a, b, function.SourceSigned)),
            Operation.ReverseBits => Pattern(BitFunctions<T>.Reverse(a, bits, partBits: 1)),
            Operation.XorThenRotate => Pattern(BitFunctions<T>.RotateRight(a ^ b, c, bits)),
            Operation.RotateThenXor => Pattern(a ^ BitFunctions<T>.RotateRight(b, bits - 1, bits)),
            Operation.DepositBits => Pattern(BitFunctions<T>.Deposit(a, b, bits)),
            Operation.ExtractBits => Pattern(BitFunctions<T>.Extract(a, b, bits, above: 0)),
            Operation.GroupBits => Pattern(
                BitFunctions<T>.Extract(a, b, bits, BitFunctions<T>.Extract(a, ~b, bits, 0))
            ),
            Operation.PolynomialMultiply or Operation.PolynomialMultiplyLow => Pattern(
                BitFunctions<T>.PolynomialProduct(a, b, bits)
            ),
            Operation.PolynomialMultiplyHigh => Pattern(BitFunctions<T>.PolynomialProduct(a, b, bits) >> bits),
            Operation.ReciprocalEstimate => Pattern(BitFunctions<T>.ReciprocalEstimate(a)),
            Operation.ReciprocalRootEstimate => Pattern(BitFunctions<T>.ReciprocalRootEstimate(a)),
            Operation.CountLeadingSigns => Pattern(Integers<T>.CountLeadingSigns(a, bits)),
            Operation.CountLeadingZeros => Pattern(Integers<T>.CountLeadingZeros(a, function.SourceBits)),
            Operation.CountOnes => Pattern(Integers<T>.CountOnes(a, function.SourceBits)),

            Operation.Equal => Truth(T.Equal(a, b)),
            Operation.NotEqual => Truth(Integers<T>.Not(T.Equal(a, b))),
            Operation.Greater => Truth(T.Less(b, a)),
            Operation.GreaterOrEqual => Truth(Integers<T>.Not(T.Less(a, b))),
            Operation.Less or Operation.InPattern => Truth(T.Less(a, b)),
            Operation.LessOrEqual => Truth(Integers<T>.Not(T.Less(b, a))),
            Operation.TestBits => Truth(Integers<T>.Not(T.Equal(a & b, 0))),
            Operation.WhileLess => Truth(T.Less(a + c, b)),
            Operation.WhileLessOrEqual => Truth(Integers<T>.Not(T.Less(b, a + c)) | IsLargest(b)),
            Operation.WhileGreater => Truth(T.Less(b, a - c)),
            Operation.WhileGreaterOrEqual => Truth(Integers<T>.Not(T.Less(a - c, b)) | IsSmallest(b)),

            // ElementInputs has put the lane that is picked in second place.
            Operation.Lookup or Operation.Choose => Pattern(b),
            Operation.Float or Operation.EnterStreaming or Operation.LeaveStreaming =>
                throw new InvalidOperationException("It has no integer lanes."),
        };
    }

    /// <summary>A doubled product overflows only upwards, for the smallest lane times itself.</summary>
    private T Accumulated(T operated) =>
        Arithmetic.Operation.Facts().SaturatesTwice ? Integers<T>.Minimum(operated, T.Of(function.Maximum)) : operated;

    private T ProductExcess(in LaneStages<T> stages) => stages.Operated - T.Of(function.Maximum);

    private T Round(T numerator, T scale)
    {
        T bias = Arithmetic.Rounding switch
        {
            Rounding.Down => 0,
            Rounding.Nearest => ((T)1 << scale) >> 1,
            Rounding.TowardZero => T.Select(T.Less(numerator, 0), Integers<T>.Ones(scale), 0),
        };
        return (numerator + bias) >> scale;
    }

    private T Finish(T whole) =>
        Arithmetic.Saturates ? Integers<T>.Clamp(whole, T.Of(function.Minimum), T.Of(function.Maximum)) : InLane(whole);

    private T InLane(T value) => Integers<T>.Wrap(value, function.ResultBits, function.ResultSigned);

    /// <summary>A bit pattern is what it is, so it never counts as having wrapped.</summary>
    private (T, T) Pattern(T bits) => (InLane(bits), 0);

    /// <summary>True is a lane of ones.</summary>
    private (T, T) Truth(T condition) => Pattern(Integers<T>.Negate(condition));

    private static (T, T) ShiftEitherWay(T value, T count)
    {
        T left = Integers<T>.Maximum(count, 0);
        T right = Integers<T>.Maximum(Integers<T>.Negate(count), 0);
        return (value << left, right);
    }

    private static T InsertLeft(T value, T count, T old) => (value << count) | (old & Integers<T>.Ones(count));

    private T InsertRight(T value, T count, T old)
    {
        T inserted = Integers<T>.Ones(function.SourceBits - count);
        return ((value >> count) & inserted) | (old & ~inserted);
    }

    private T Reduce(ReadOnlySpan<T> terms, Func<T, T, T> combine)
    {
        T result = T.Of(function.Identity);
        foreach (T term in terms)
        {
            result = combine(result, term);
        }

        return result;
    }

    private static T Matches(ReadOnlySpan<T> terms) => SumOfPairs(terms, (x, y, _) => T.Equal(x, y));

    private static T SumOfPairs(ReadOnlySpan<T> terms, Func<T, T, int, T> pair)
    {
        int count = terms.Length / 2;
        T sum = 0;
        for (int i = 0; i < count; i++)
        {
            sum += pair(terms[i], terms[count + i], i);
        }

        return sum;
    }

    /// <summary>A counter wraps at its register's width, so it never passes a limit at the end of the range.</summary>
    private T IsLargest(T limit) => T.Equal(limit, T.Of(LaneBits.Maximum(function.SourceBits, function.SourceSigned)));

    private T IsSmallest(T limit) => T.Equal(limit, T.Of(LaneBits.Minimum(function.SourceBits, function.SourceSigned)));
}
