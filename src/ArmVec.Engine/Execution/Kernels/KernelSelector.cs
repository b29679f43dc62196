using System.Runtime.Intrinsics.X86;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Picks the kernel for an instruction's arithmetic.</summary>
/// <param name="arithmetic">What is computed.</param>
/// <param name="lane">The lanes that it is computed in, which are as wide as the widest operand's.</param>
/// <param name="constant">
/// The count of a shift or else the last input, if it is the same in all lanes and passes.
/// </param>
internal readonly struct KernelSelector(Arithmetic arithmetic, ElementType lane, ulong? constant)
{
    /// <summary>The factors of a product are the low halves of their lanes, whatever the rest holds.</summary>
    public bool ReadsLowHalves { get; init; }

    private int Bits => lane.Bytes() * 8;

    private bool Rounds => arithmetic.RoundsToNearest;

    private bool Subtracts => arithmetic.Accumulation == Accumulation.Subtract;

    private bool HostMultipliesPolynomials => Pclmulqdq.IsSupported && Bits == 64;

    private KernelChoice Product => Of(ReadsLowHalves ? typeof(MultiplyLong<>) : typeof(Multiply<>));

    private bool CanSaturate
    {
        get
        {
            // A doubling multiply overflows only if both factors are the smallest lane.
            bool isPlainProduct = arithmetic is { Operation: Operation.DoublingMultiplyHigh, Accumulates: false };
            bool hasHarmlessFactor = constant is { } factor && factor != 1UL << (Bits - 1);
            return arithmetic.Saturates && !(isPlainProduct && hasHarmlessFactor);
        }
    }

    public KernelChoice Select(Storing storing)
    {
        var kernel = ForOperation();
        kernel = kernel with
        {
            ReportsFlags = CanSaturate,
            IsUnary = kernel.IsUnary && !arithmetic.Accumulates,
            Storing = storing,
        };
        if (CanSaturate && storing != Storing.Whole)
        {
            return kernel.Inside(typeof(Narrowing<,,>), storing == Storing.SaturatedHalf);
        }

        // A kernel that saturates does its own accumulating.
        return arithmetic.Accumulates && !CanSaturate ? kernel.Inside(typeof(Accumulating<,,>), Subtracts) : kernel;
    }

    /// <summary>The kernel that makes a third input from the second, where the chosen one needs that.</summary>
    public KernelChoice? ForThirdInput() =>
        Bmi2.X64.IsSupported
        && arithmetic.Operation is Operation.DepositBits or Operation.ExtractBits or Operation.GroupBits
            ? Of(typeof(LowOnes<>))
            : null;

    /// <summary>For a reduction of two inputs, the kernel that makes a term of a lane of each.</summary>
    public KernelChoice? ForPairs()
    {
        if (arithmetic.Operation is Operation.DotProduct or Operation.ComplexDotProduct)
        {
            return Product;
        }

        if (arithmetic.Operation == Operation.CountEqual)
        {
            return Of(typeof(Xor<>)).Then(Of(typeof(IsZero<>)) with { IsUnary = true });
        }

        if (arithmetic.Operation == Operation.NoneEqual)
        {
            return Complement(typeof(Equal<>));
        }

        return arithmetic.Operation == Operation.AnyEqual ? Of(typeof(Equal<>)) : null;
    }

    /// <summary>For a reduction, the kernel that combines two terms.</summary>
    private KernelChoice ForOperation() =>
        arithmetic.Operation switch
        {
            Operation.Move => Of(typeof(Copy<>)) with { IsUnary = true },
            Operation.Float => throw new InvalidOperationException("Floating point has loops of its own."),

            Operation.ShiftLeft => ShiftLeft(),
            Operation.ShiftRight => ShiftRight(),
            Operation.ShiftByLane => ShiftEitherWay(countBits: Bits),
            Operation.ShiftByLowByte => ShiftEitherWay(countBits: 8),
            Operation.InsertLeft => Of(typeof(InsertLeft<>)) with { Shift = (int)constant!.Value },
            Operation.InsertRight => Of(typeof(InsertRight<>)) with { Shift = (int)constant!.Value },

            Operation.Add when CanSaturate => Of(typeof(SaturatingAdd<,>), arithmetic.InputSigned(1) == true),
            Operation.Add => Of(typeof(Add<>)),
            Operation.Subtract when CanSaturate => Of(typeof(SaturatingSubtract<,>), arithmetic.InputSigned(1) == true),
            Operation.Subtract => Of(typeof(Subtract<>)),
            Operation.HalvingAdd => Of(typeof(HalvingAdd<,>), Rounds),
            Operation.HalvingSubtract => Of(typeof(HalvingSubtract<>)),
            Operation.AddHigh => Of(typeof(Add<>)).Inside(typeof(HighHalf<,,>), Rounds),
            Operation.SubtractHigh => Of(typeof(Subtract<>)).Inside(typeof(HighHalf<,,>), Rounds),
            Operation.AbsoluteDifference => Of(typeof(AbsoluteDifference<>)),
            Operation.Absolute => Negation(typeof(Absolute<>)),
            Operation.Negate => Negation(typeof(Negate<>)),
            Operation.Multiply => Product,
            Operation.MultiplyHigh => Of(typeof(MultiplyHigh<>)),
            Operation.DoublingMultiply when arithmetic.Accumulates => Of(
                typeof(DoublingMultiplyAccumulate<,>),
                Subtracts
            ),
            Operation.DoublingMultiply => Of(typeof(DoublingMultiply<>)),
            Operation.DoublingMultiplyHigh when arithmetic.Accumulates => Of(
                typeof(DoublingMultiplyHighAccumulate<,>),
                Subtracts
            ),
            Operation.DoublingMultiplyHigh => Of(typeof(DoublingMultiplyHigh<,,>), Rounds, CanSaturate),
            Operation.Minimum or Operation.Smallest => Of(typeof(Minimum<>)),
            Operation.Maximum or Operation.Largest => Of(typeof(Maximum<>)),
            Operation.Clamp => Of(typeof(Clamp<>)),
            Operation.Divide => LaneByLane(typeof(Quotient<>), lane.IsSigned()),
            Operation.IsZero => Of(typeof(IsZero<>)),
            Operation.AddWithCarry => Of(typeof(AddWithCarry<,,>), false, false),
            Operation.CarryOfSum => Of(typeof(AddWithCarry<,,>), false, true),
            Operation.SubtractWithCarry => Of(typeof(AddWithCarry<,,>), true, false),
            Operation.CarryOfDifference => Of(typeof(AddWithCarry<,,>), true, true),
            Operation.Sum or Operation.DotProduct or Operation.ComplexDotProduct or Operation.CountEqual => Of(
                typeof(Add<>)
            ),

            Operation.And or Operation.AndOfAll or Operation.NoneEqual => Of(typeof(And<>)),
            Operation.Or or Operation.OrOfAll or Operation.AnyEqual => Of(typeof(Or<>)),
            Operation.Xor or Operation.XorOfAll => Of(typeof(Xor<>)),
            Operation.AndNot => Of(typeof(AndNot<>)),
            Operation.OrNot => Of(typeof(OrNot<>)),
            Operation.Not => Complement(typeof(Copy<>)),
            Operation.Nand => Complement(typeof(And<>)),
            Operation.Nor => Complement(typeof(Or<>)),
            Operation.XorThree => Of(typeof(XorThree<>)),
            Operation.XorAndNot => Of(typeof(XorAndNot<>)),
            Operation.BitSelect => Of(typeof(BitSelect<>)),
            Operation.BitSelectInverted => Complement(typeof(BitSelect<>)),
            Operation.BitSelectInvertingFirst => Of(typeof(BitSelectInvertingFirst<>)),
            Operation.BitSelectInvertingSecond => Complement(typeof(BitSelectInvertingFirst<>)),
            Operation.Choose => Of(typeof(Choose<>)),

            Operation.XorThenRotate => Of(typeof(XorThenRotate<>)) with { Shift = (int)constant!.Value % Bits },
            Operation.RotateThenXor => Of(typeof(RotateThenXor<>)),
            Operation.DepositBits when Bmi2.X64.IsSupported => WordByWord(typeof(HostDeposit)),
            Operation.DepositBits => Of(typeof(DepositBits<>)),
            Operation.ExtractBits when Bmi2.X64.IsSupported => WordByWord(typeof(HostExtract<>), false),
            Operation.ExtractBits => Of(typeof(ExtractBits<,>), false),
            Operation.GroupBits when Bmi2.X64.IsSupported => WordByWord(typeof(HostExtract<>), true),
            Operation.GroupBits => Of(typeof(ExtractBits<,>), true),
            Operation.PolynomialMultiply or Operation.PolynomialMultiplyLow when HostMultipliesPolynomials =>
                LaneByLane(typeof(HostPolynomial<>), false),
            Operation.PolynomialMultiplyHigh when HostMultipliesPolynomials => LaneByLane(
                typeof(HostPolynomial<>),
                true
            ),
            Operation.PolynomialMultiply or Operation.PolynomialMultiplyLow => Of(
                typeof(PolynomialMultiply<,>),
                ReadsLowHalves
            ),
            Operation.PolynomialMultiplyHigh => Of(typeof(PolynomialMultiplyHigh<>)),
            Operation.ReciprocalEstimate => LaneByLane(typeof(Estimate<>), false),
            Operation.ReciprocalRootEstimate => LaneByLane(typeof(Estimate<>), true),
            Operation.CountLeadingSigns => Of(typeof(CountLeadingSigns<>)),
            Operation.CountLeadingZeros => Of(typeof(CountLeadingZeros<>)),
            Operation.CountOnes => Of(typeof(CountOnes<>)),

            Operation.Equal => Of(typeof(Equal<>)),
            Operation.NotEqual => Complement(typeof(Equal<>)),
            Operation.Greater => Of(typeof(Greater<>)),
            Operation.GreaterOrEqual => Complement(typeof(Less<>)),
            Operation.Less or Operation.InPattern => Of(typeof(Less<>)),
            Operation.LessOrEqual => Complement(typeof(Greater<>)),
            Operation.TestBits => Of(typeof(TestBits<>)),
            Operation.WhileLess => Of(typeof(While<,,>), false, false),
            Operation.WhileLessOrEqual => Of(typeof(While<,,>), true, false),
            Operation.WhileGreater => Of(typeof(While<,,>), false, true),
            Operation.WhileGreaterOrEqual => Of(typeof(While<,,>), true, true),

            Operation.ReverseParts or Operation.ReverseBits or Operation.ExtendLow or Operation.Lookup =>
                throw new InvalidOperationException("ElementCompiler does this by moving bytes."),
            Operation.EnterStreaming or Operation.LeaveStreaming => throw new InvalidOperationException(
                "A mode switch has no lanes."
            ),
        };

    private KernelChoice Of(Type kernel, params ReadOnlySpan<bool> options) => KernelChoice.Of(kernel, lane, options);

    private KernelChoice LaneByLane(Type function, params ReadOnlySpan<bool> options)
    {
        var closed = options.IsEmpty ? function : KernelChoice.Close(function, [], options);
        return new(ElementTypes.Of(lane.Bytes(), signed: false).ClrType(), closed) { IsLaneByLane = true };
    }

    private KernelChoice WordByWord(Type function, params ReadOnlySpan<bool> options) =>
        LaneByLane(function, options) with
        {
            Lanes = typeof(ulong),
        };

    private KernelChoice Complement(Type kernel) => Of(kernel).Inside(typeof(Complement<,>));

    private KernelChoice Negation(Type kernel) =>
        CanSaturate ? Of(kernel).Inside(typeof(SaturatingNegation<,>)) : Of(kernel);

    /// <summary>
    /// A count that is known beforehand, whether immediate or a constant register, gets a much cheaper kernel.
    /// </summary>
    private KernelChoice ShiftLeft() =>
        constant < (ulong)Bits ? LeftBy((int)constant.Value) : Of(typeof(ShiftLeftVariable<>));

    private KernelChoice ShiftRight()
    {
        // Only an immediate rounds in either way, and it may be as large as the lane's width.
        if (arithmetic.Rounding == Rounding.TowardZero)
        {
            return Uniform(Of(typeof(DivideTowardZero<>)), (int)constant!.Value);
        }

        return Rounds || constant < (ulong)Bits ? RightBy((int)constant!.Value) : Of(typeof(ShiftRightVariable<>));
    }

    private KernelChoice ShiftEitherWay(int countBits)
    {
        long? count = constant is { } known ? LaneBits.SignExtend(known, countBits) : null;
        if (count >= 0 && count < Bits)
        {
            return LeftBy((int)count);
        }

        if (count < 0 && count > -Bits && !arithmetic.Saturates)
        {
            return RightBy((int)-count);
        }

        bool usesLowByte = arithmetic.Operation.Facts().Count == CountKind.SignedLowByte;
        return Of(typeof(ShiftBySignedCount<,,,>), usesLowByte, Rounds, arithmetic.Saturates);
    }

    private KernelChoice LeftBy(int count)
    {
        bool toUnsigned = arithmetic.Finish == Finish.SaturateUnsigned;
        var kernel = arithmetic.Saturates
            ? Of(typeof(SaturatingShiftLeft<,>), toUnsigned)
            : Of(typeof(ShiftLeftImmediate<>));
        return Uniform(kernel, count);
    }

    /// <summary>The rounding kernel makes the last step of the shift itself.</summary>
    private KernelChoice RightBy(int count)
    {
        if (!Rounds)
        {
            return Uniform(Of(typeof(ShiftRightImmediate<>)), count);
        }

        bool hostMultiplies = Avx2.IsSupported && lane == ElementType.Int16 && count < Bits;
        return Uniform(Of(hostMultiplies ? typeof(RoundingShiftByProduct<>) : typeof(RoundingShiftRight<>)), count - 1);
    }

    private static KernelChoice Uniform(KernelChoice kernel, int count) =>
        kernel with
        {
            Shift = count,
            IsUnary = true,
        };
}
