using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

internal unsafe interface IFloatLoop
{
    void Run(byte** buffers, int lanes);
}

/// <summary>
/// Runs a kernel over whole buffers under the default FPCR. A lane with a NaN goes to the core, and so does one that
/// may raise anything but Inexact. Since that stays set, it is looked for only until it is found.
/// </summary>
internal sealed unsafe class FloatLoop<T, TBits, TKernel> : IFloatLoop
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
    where TBits : unmanaged, IBinaryInteger<TBits>
    where TKernel : struct, IFloatKernel<T>
{
    private readonly FloatNode node;
    private readonly TKernel kernel;
    private readonly FloatCoding<T, TBits> source;
    private readonly FloatCoding<T, TBits> result;
    private readonly bool keepsExceptions;
    private readonly NormalFloatLoop<T, TBits, TKernel>? normal;

    // The bits that are kept of the operands and of the result, and those that are then flipped.
    private readonly Vector<T> operandsKept;
    private readonly Vector<T> resultKept;
    private readonly Vector<T> firstFlip;
    private readonly Vector<T> secondFlip;
    private readonly Vector<T> addendFlip;
    private readonly Vector<T> resultFlip;

    // The range of an integer result.
    private readonly Vector<T> lowest;
    private readonly Vector<T> beyond;
    private readonly Vector<TBits> minimum;
    private readonly Vector<TBits> maximum;

    public FloatLoop(FloatNode node, TKernel kernel)
    {
        this.node = node;
        this.kernel = kernel;
        var function = node.Function;
        var arithmetic = function.Arithmetic;
        var host = FloatFormat.OfSize(sizeof(T));
        source = new(arithmetic.ReadsFloat(0) ? function.Source : host);
        result = new(function.Result ?? host);
        keepsExceptions = node.Status is not null;
        normal = new(node, kernel, source, result);
        normal = normal.CanRun ? normal : null;
        bool isDistance = arithmetic.Operation == FloatOperation.AbsoluteDifference;
        operandsKept = ~SignIf(arithmetic.TakesAbsolutes);
        resultKept = ~SignIf(isDistance);
        firstFlip = SignIf(arithmetic.NegatesFirst);
        secondFlip = SignIf(arithmetic.NegatesSecond || isDistance || arithmetic.Operation == FloatOperation.Subtract);
        addendFlip = SignIf(arithmetic.NegatesAddend);
        resultFlip = SignIf(arithmetic.NegatesResult);
        var limits = function.Limits;
        lowest = new(T.CreateTruncating((double)limits.Minimum));
        beyond = new(T.CreateTruncating((double)(limits.Maximum + 1)));
        minimum = FloatCoding<T, TBits>.Of(LaneBits.Low(limits.Minimum));
        maximum = FloatCoding<T, TBits>.Of(LaneBits.Low(limits.Maximum));
    }

    public void Run(byte** buffers, int lanes)
    {
        const int Group = NormalFloatLoop<T, TBits, TKernel>.GroupLanes;
        ulong unwanted = (ulong)FloatExceptions.Inexact;
        ulong* status = keepsExceptions ? (ulong*)buffers[node.Status!.Id] : &unwanted;
        if (normal is null || lanes < Group)
        {
            RunChecked(buffers, status, 0, lanes);
            return;
        }

        for (int lane = 0; lane < lanes; lane += Group)
        {
            bool isInexact = (*status & (ulong)FloatExceptions.Inexact) != 0;
            lane = isInexact ? normal.Run(buffers, lane, lanes) : lane;
            RunChecked(buffers, status, lane, Math.Min(lanes, lane + Group));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunChecked(byte** buffers, ulong* status, int firstLane, int lanes)
    {
        var first = new FloatOperand<TBits>(buffers, node.Inputs[0]);
        var second = new FloatOperand<TBits>(buffers, node.Inputs[Math.Min(1, node.Operands - 1)]);
        var third = new FloatOperand<TBits>(buffers, node.Inputs[node.Operands - 1]);
        bool isGoverned = node.Governs == Governed.Elements;
        var mask = isGoverned ? new FloatOperand<TBits>(buffers, node.Mask) : first;
        byte* target = buffers[node.Output.Id];
        for (int lane = firstLane; lane < lanes; lane += Vector<T>.Count)
        {
            nuint offset = (nuint)lane * (nuint)sizeof(T);
            uint live = (1u << Math.Min(lanes - lane, Vector<T>.Count)) - 1;
            live &= isGoverned ? Bits(mask.At(offset)) : live;
            var a = (Numbers(source, first.At(offset)) & operandsKept) ^ firstFlip;
            var b = (Numbers(source, second.At(offset)) & operandsKept) ^ secondFlip;
            var c = Numbers(result, third.At(offset)) ^ addendFlip;
            bool seeksInexact = (*status & (ulong)FloatExceptions.Inexact) == 0;
            var done = Compute(a, b, c, seeksInexact);
            done.Results.Store((TBits*)(target + offset));
            uint usual = Bits(done.IsUsual) & live;
            if (seeksInexact && (Bits(done.IsInexact) & usual) != 0)
            {
                *status |= (ulong)FloatExceptions.Inexact;
            }

            if (TKernel.Gives == FloatResult.Integer && keepsExceptions && (Bits(done.IsHigh | done.IsLow) & live) != 0)
            {
                *status |= (ulong)FloatExceptions.InvalidOperation;
                FloatNode.Flag(buffers, node.HighFlags!, lane, Bits(done.IsHigh) & live);
                FloatNode.Flag(buffers, node.LowFlags!, lane, Bits(done.IsLow) & live);
            }

            if (usual != live)
            {
                RunExactly(buffers, lane, live & ~usual);
            }
        }
    }

    private static Vector<T> SignIf(bool condition) => condition ? new(T.NegativeZero) : Vector<T>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> Numbers(FloatCoding<T, TBits> coding, Vector<TBits> bits) =>
        coding.IsNarrow ? coding.Widen(bits) : bits.As<TBits, T>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<TBits> IsNumber(Vector<T> a) => Vector.Equals(a, a).As<T, TBits>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<TBits> IsZero(Vector<T> a) => HostFloats<T>.IsZero(a).As<T, TBits>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Bits(Vector<TBits> mask)
    {
        if (Vector<byte>.Count == Vector256<byte>.Count)
        {
            return mask.AsVector256().ExtractMostSignificantBits();
        }

        return Vector<byte>.Count == Vector128<byte>.Count
            ? mask.AsVector128().ExtractMostSignificantBits()
            : (uint)mask.AsVector512().ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RunExactly(byte** buffers, int firstLane, uint lanes)
    {
        for (; lanes != 0; lanes &= lanes - 1)
        {
            node.RunExactly(buffers, firstLane + BitOperations.TrailingZeroCount(lanes));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes Compute(Vector<T> a, Vector<T> b, Vector<T> c, bool seeksInexact)
    {
        var numbers = kernel.Result(a, b, c);
        if (TKernel.Gives == FloatResult.Truth)
        {
            return new() { Results = numbers.As<T, TBits>(), IsUsual = IsNumber(a) & IsNumber(b) };
        }

        return TKernel.Gives == FloatResult.Integer ? AsIntegers(a, numbers) : AsFloats(a, b, c, numbers, seeksInexact);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes AsFloats(Vector<T> a, Vector<T> b, Vector<T> c, Vector<T> numbers, bool seeksInexact)
    {
        var signed = (numbers & resultKept) ^ resultFlip;
        var done = new Lanes
        {
            Results = result.IsNarrow ? result.Narrow(signed) : signed.As<T, TBits>(),
            IsUsual = IsNumber(numbers),
        };
        if (keepsExceptions)
        {
            var size = done.Results & result.Size;
            var isNormal = Vector.GreaterThan(size, result.SmallestNormal) & Vector.LessThan(size, result.Infinity);
            done.IsUsual &= isNormal | (IsZero(numbers) & kernel.IsZeroExact(a, b).As<T, TBits>());
        }

        if (seeksInexact || result.IsNarrow)
        {
            var residual = kernel.Residual(a, b, c, numbers);
            done.IsInexact = ~IsZero(residual);
            done.IsUsual &= seeksInexact ? IsZero(residual - residual) : done.IsUsual;
        }

        if (result.IsNarrow)
        {
            done.IsUsual &= ~(done.IsInexact & result.MayRoundTwice(numbers));
            done.IsInexact |= seeksInexact
                ? ~Vector.Equals(result.Widen(done.Results), signed).As<T, TBits>()
                : Vector<TBits>.Zero;
        }

        return done;
    }

    /// <summary>
    /// The host converts only to signed integers, so the top bit of an unsigned one is put back afterwards.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes AsIntegers(Vector<T> a, Vector<T> whole)
    {
        var top = new Vector<T>(T.CreateTruncating(1UL << ((8 * sizeof(T)) - 1)));
        var isLarge = Vector.GreaterThanOrEqual(whole, top);
        var inRange = (
            HostFloats<T>.ToIntegers(whole - (isLarge & top)) ^ (isLarge & new Vector<T>(T.NegativeZero))
        ).As<T, TBits>();
        var isHigh = Vector.GreaterThanOrEqual(whole, beyond).As<T, TBits>();
        var isLow = Vector.LessThan(whole, lowest).As<T, TBits>();
        return new()
        {
            Results = Vector.ConditionalSelect(isHigh, maximum, Vector.ConditionalSelect(isLow, minimum, inRange)),
            IsUsual = IsNumber(whole),
            IsInexact = ~(IsZero(kernel.Residual(a, a, a, whole)) | isHigh | isLow),
            IsHigh = isHigh,
            IsLow = isLow,
        };
    }

    private struct Lanes
    {
        public Vector<TBits> Results;
        public Vector<TBits> IsUsual;
        public Vector<TBits> IsInexact;
        public Vector<TBits> IsHigh;
        public Vector<TBits> IsLow;
    }
}
