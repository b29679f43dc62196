using System.Runtime.Intrinsics;

namespace ArmVec.Execution;

/// <summary>How a kernel's lanes go into its output.</summary>
internal enum Storing
{
    Whole,

    /// <summary>Whole, although the result is narrower.</summary>
    Wide,
    LowHalf,

    /// <summary>Clamped to a signed lane of half the width, which hosts do in one instruction.</summary>
    SaturatedHalf,
}

/// <summary>
/// A kernel type, closed over the host's widest vector. Types are put together on demand, because naming every
/// combination of kernel, lane and width in code would make the runtime load them all.
/// </summary>
/// <param name="Lanes">The vector type.</param>
/// <param name="Kernel">The kernel type.</param>
/// <param name="Shift">The count of a shift that is the same in all lanes.</param>
internal readonly record struct KernelChoice(Type Lanes, Type Kernel, int? Shift = null)
{
    /// <summary>It is one of a saturating instruction, and can saturate for the operands that it was chosen for.</summary>
    public bool ReportsFlags { get; init; }

    /// <summary>It reads only its first input.</summary>
    public bool IsUnary { get; init; }

    public Storing Storing { get; init; }

    public bool Halves => Storing is Storing.LowHalf or Storing.SaturatedHalf;

    /// <summary>The driver, closed over this kernel.</summary>
    public Type Driver => Close(typeof(KernelNode<,,,>), [Lanes, Kernel], [Halves, Storing == Storing.SaturatedHalf]);

    public static KernelChoice Of(Type kernel, ElementType lane, params ReadOnlySpan<bool> options)
    {
        var lanes = (Vector512.IsHardwareAccelerated ? typeof(Lanes512<>) : typeof(NativeLanes<>)).MakeGenericType(
            lane.ClrType()
        );
        return new(lanes, Close(kernel, [lanes], options));
    }

    /// <summary>The kernel for an instruction's arithmetic.</summary>
    /// <param name="arithmetic">What is computed.</param>
    /// <param name="lane">The lanes that it is computed in, which are as wide as the widest operand's.</param>
    /// <param name="storing">How the result is stored.</param>
    /// <param name="constant">The second input, if it is the same in all lanes and passes.</param>
    public static KernelChoice For(Arithmetic arithmetic, ElementType lane, Storing storing, ulong? constant)
    {
        bool rounds = arithmetic.Rounding == Rounding.Nearest,
            subtracts = arithmetic.Accumulation == Accumulation.Subtract;
        bool accumulates = arithmetic.Accumulation != Accumulation.None;

        // A doubling multiply overflows only if both factors are the smallest lane.
        bool saturates =
            arithmetic.Saturates
            && !(
                arithmetic.Operation == Operation.DoublingMultiplyHigh
                && !accumulates
                && constant is { } factor
                && factor != 1UL << ((8 * lane.Bytes()) - 1)
            );
        KernelChoice Plain(Type kernel, params ReadOnlySpan<bool> options) => Of(kernel, lane, options);

        var choice = arithmetic.Operation switch
        {
            var operation when operation.IsShift() => ForShift(arithmetic, lane, constant),
            Operation.Move => Plain(typeof(Copy<>)) with { IsUnary = true },
            Operation.Add when saturates => Plain(typeof(SaturatingAdd<,>), arithmetic.InputSigned(1) == true),
            Operation.Subtract when saturates => Plain(
                typeof(SaturatingSubtract<,>),
                arithmetic.InputSigned(1) == true
            ),
            Operation.Add or Operation.Sum => Plain(typeof(Add<>)),
            Operation.Subtract => Plain(typeof(Subtract<>)),
            Operation.HalvingAdd => Plain(typeof(HalvingAdd<,>), rounds),
            Operation.HalvingSubtract => Plain(typeof(HalvingSubtract<>)),
            Operation.AddHigh => Plain(typeof(Add<>)).Inside(typeof(HighHalf<,,>), rounds),
            Operation.SubtractHigh => Plain(typeof(Subtract<>)).Inside(typeof(HighHalf<,,>), rounds),
            Operation.AbsoluteDifference => Plain(typeof(AbsoluteDifference<>)),
            Operation.Absolute => Plain(typeof(Absolute<>)),
            Operation.Negate => Plain(typeof(Negate<>)),
            Operation.Multiply => Plain(typeof(Multiply<>)),
            Operation.MultiplyHigh => Plain(typeof(MultiplyHigh<>)),
            Operation.DoublingMultiply => accumulates
                ? Plain(typeof(DoublingMultiplyAccumulate<,>), subtracts)
                : Plain(typeof(DoublingMultiply<>)),
            Operation.DoublingMultiplyHigh => accumulates
                ? Plain(typeof(DoublingMultiplyHighAccumulate<,>), subtracts)
                : Plain(typeof(DoublingMultiplyHigh<,,>), rounds, saturates),
            Operation.Minimum or Operation.Smallest => Plain(typeof(Minimum<>)),
            Operation.Maximum or Operation.Largest => Plain(typeof(Maximum<>)),
            Operation.Clamp => Plain(typeof(Clamp<>)),
            Operation.And => Plain(typeof(And<>)),
            Operation.Or => Plain(typeof(Or<>)),
            Operation.Xor => Plain(typeof(Xor<>)),
            Operation.AndNot => Plain(typeof(AndNot<>)),
            Operation.OrNot => Plain(typeof(OrNot<>)),
            Operation.Not => Plain(typeof(Copy<>)).Inside(typeof(Complement<,>)),
            Operation.BitSelect => Plain(typeof(BitSelect<>)),
            Operation.CountLeadingSigns => Plain(typeof(CountLeadingSigns<>)),
            Operation.CountLeadingZeros => Plain(typeof(CountLeadingZeros<>)),
            Operation.CountOnes => Plain(typeof(CountOnes<>)),
            Operation.Equal => Plain(typeof(Equal<>)),
            Operation.NotEqual => Plain(typeof(Equal<>)).Inside(typeof(Complement<,>)),
            Operation.Greater => Plain(typeof(Greater<>)),
            Operation.GreaterOrEqual => Plain(typeof(Less<>)).Inside(typeof(Complement<,>)),
            Operation.Less => Plain(typeof(Less<>)),
            Operation.LessOrEqual => Plain(typeof(Greater<>)).Inside(typeof(Complement<,>)),
            Operation.TestBits => Plain(typeof(TestBits<>)),
            Operation.WhileLess or Operation.WhileLessOrEqual => Plain(
                typeof(While<,>),
                arithmetic.Operation == Operation.WhileLessOrEqual
            ),
            var other => throw new InvalidOperationException($"{other} has no kernel."),
        };
        choice = choice with { ReportsFlags = saturates, IsUnary = choice.IsUnary && !accumulates, Storing = storing };
        return saturates && storing != Storing.Whole
                ? choice.Inside(typeof(Narrowing<,,>), storing == Storing.SaturatedHalf)
            : saturates && arithmetic.Operation is Operation.Absolute or Operation.Negate
                ? choice.Inside(typeof(SaturatingNegation<,>))
            : accumulates && !saturates ? choice.Inside(typeof(Accumulating<,,>), subtracts)
            : choice;
    }

    /// <summary>
    /// The one kernel that does this one's work and then the next one's, or null. A driver has one shift count, one set of
    /// further inputs, which go to the first kernel, and one range with its flags, which go to the last.
    /// </summary>
    public KernelChoice? Then(KernelChoice next) =>
        next.IsUnary && Lanes == next.Lanes && !ReportsFlags && (Shift is null || next.Shift is null)
            ? next with
            {
                Kernel = Close(typeof(Chain<,,>), [Lanes, Kernel, next.Kernel], []),
                Shift = Shift ?? next.Shift,
                IsUnary = false,
            }
            : null;

    /// <summary>A count that is known beforehand, whether immediate or a constant register, gets a much cheaper kernel.</summary>
    private static KernelChoice ForShift(Arithmetic arithmetic, ElementType lane, ulong? count)
    {
        var operation = arithmetic.Operation;
        int bits = lane.Bytes() * 8;
        bool rounds = arithmetic.Rounding == Rounding.Nearest;
        long? left = count is not { } known
            ? null
            : operation switch
            {
                Operation.ShiftByLowByte => (sbyte)known,
                Operation.ShiftByLane => Math.Clamp(LaneBits.SignExtend(known, bits), sbyte.MinValue, sbyte.MaxValue),
                Operation.ShiftLeft or Operation.InsertLeft => (long)Math.Min(known, byte.MaxValue),
                _ => -(long)Math.Min(known, byte.MaxValue),
            };
        var choice = operation switch
        {
            Operation.InsertLeft => Of(typeof(InsertLeft<>), lane),
            Operation.InsertRight => Of(typeof(InsertRight<>), lane),
            _ when arithmetic.Rounding == Rounding.TowardZero => Of(typeof(DivideTowardZero<>), lane),
            _ when left >= 0 && left < bits => arithmetic.Saturates
                ? Of(typeof(SaturatingShiftLeft<,>), lane, arithmetic.Finish == Finish.SaturateUnsigned)
                : Of(typeof(ShiftLeftImmediate<>), lane),
            _ when operation.HasSignedCount() && (arithmetic.Saturates || !(left < 0 && left > -bits)) => Of(
                typeof(ShiftBySignedCount<,,,>),
                lane,
                operation == Operation.ShiftByLowByte,
                rounds,
                arithmetic.Saturates
            ),
            _ when rounds => Of(typeof(RoundingShiftRight<>), lane),
            _ when left < 0 && left > -bits => Of(typeof(ShiftRightImmediate<>), lane),
            _ => Of(
                operation == Operation.ShiftLeft ? typeof(ShiftLeftVariable<>) : typeof(ShiftRightVariable<>),
                lane
            ),
        };
        var kernel = choice.Kernel.GetGenericTypeDefinition();
        bool readsCounts =
            kernel == typeof(ShiftBySignedCount<,,,>)
            || kernel == typeof(ShiftLeftVariable<>)
            || kernel == typeof(ShiftRightVariable<>);

        // RoundingShiftRight makes the last step of the shift itself.
        return readsCounts
            ? choice
            : choice with
            {
                Shift = (int)Math.Abs(left!.Value) - (kernel == typeof(RoundingShiftRight<>) ? 1 : 0),
                IsUnary = operation is not (Operation.InsertLeft or Operation.InsertRight),
            };
    }

    private static Type Close(Type kernel, ReadOnlySpan<Type> leading, ReadOnlySpan<bool> options)
    {
        var arguments = new Type[leading.Length + options.Length];
        leading.CopyTo(arguments);
        for (int i = 0; i < options.Length; i++)
        {
            arguments[leading.Length + i] = options[i] ? typeof(On) : typeof(Off);
        }

        return kernel.MakeGenericType(arguments);
    }

    private KernelChoice Inside(Type outer, params ReadOnlySpan<bool> options) =>
        this with
        {
            Kernel = Close(outer, [Lanes, Kernel], options),
        };
}
