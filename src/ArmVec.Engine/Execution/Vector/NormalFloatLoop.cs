using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;

namespace ArmVec.Execution;

/// <summary>
/// Runs a kernel for as long as no lane can raise anything but Inexact, and so needs no look of its own. It checks a
/// whole group of lanes at a time.
/// </summary>
internal sealed unsafe class NormalFloatLoop<T, TBits, TKernel>(
    FloatNode node,
    TKernel operation,
    FloatCoding<T, TBits> source,
    FloatCoding<T, TBits> result
)
    where T : unmanaged, IBinaryFloatingPointIeee754<T>
    where TBits : unmanaged, IBinaryInteger<TBits>
    where TKernel : struct, IFloatKernel<T>
{
    public const int GroupLanes = 64;

    private readonly Vector<T> secondFlip =
        node.Function.Arithmetic.Operation == FloatOperation.Subtract ? new(T.NegativeZero) : Vector<T>.Zero;
    private readonly Vector<T> lowest = new(T.CreateTruncating((double)node.Function.Limits.Minimum));

    // The host converts only to signed integers.
    private readonly Vector<T> beyond = new(
        T.CreateTruncating(Math.Min((double)(node.Function.Limits.Maximum + 1), Math.ScaleB(1, (8 * sizeof(T)) - 1)))
    );

    /// <summary>
    /// A host number has over twice the bits of a narrow one, so only a fused or a converted result can be rounded
    /// twice to harm.
    /// </summary>
    public bool CanRun
    {
        get
        {
            var arithmetic = node.Function.Arithmetic;
            bool changesSigns =
                arithmetic.NegatesFirst
                || arithmetic.NegatesSecond
                || arithmetic.NegatesAddend
                || arithmetic.NegatesResult
                || arithmetic.TakesAbsolutes
                || arithmetic.Operation == FloatOperation.AbsoluteDifference;
            bool mayRoundTwice =
                result.IsNarrow && arithmetic.Operation is FloatOperation.MultiplyAdd or FloatOperation.FromInteger;
            return node.Governs == Governed.Nothing
                && TKernel.Gives != FloatResult.Truth
                && !changesSigns
                && !mayRoundTwice;
        }
    }

    /// <summary>Returns the first lane of the group that it could not finish.</summary>
    public int Run(byte** buffers, int firstLane, int lanes) =>
        (source.IsNarrow, result.IsNarrow) switch
        {
            (false, false) => Run<Wide, Wide>(buffers, firstLane, lanes),
            (false, true) => Run<Wide, Narrow>(buffers, firstLane, lanes),
            (true, false) => Run<Narrow, Wide>(buffers, firstLane, lanes),
            (true, true) => Run<Narrow, Narrow>(buffers, firstLane, lanes),
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Run<TSource, TResult>(byte** buffers, int firstLane, int lanes)
        where TSource : struct
        where TResult : struct
    {
        var first = new FloatOperand<TBits>(buffers, node.Inputs[0]);
        var second = new FloatOperand<TBits>(
            buffers,
            node.Inputs[node.Operands > 1 && node.Function.Arithmetic.ReadsFloat(1) ? 1 : 0]
        );
        var third = new FloatOperand<TBits>(buffers, node.Inputs[node.Operands - 1]);
        byte* target = buffers[node.Output.Id];

        var kernel = operation;
        var from = source;
        var to = result;
        int lane = firstLane;
        for (; lane + GroupLanes <= lanes; lane += GroupLanes)
        {
            var operands = new Sizes();
            var results = new Sizes();
            var fits = Vector<T>.AllBitsSet;
            nuint end = (nuint)(lane + GroupLanes) * (nuint)sizeof(T);
            for (nuint offset = (nuint)lane * (nuint)sizeof(T); offset < end; offset += (nuint)Vector<byte>.Count)
            {
                var a = Numbers<TSource>(from, first.At(offset), ref operands);
                var b = Numbers<TSource>(from, second.At(offset), ref operands) ^ secondFlip;
                var numbers = kernel.Result(a, b, third.At(offset).As<TBits, T>());
                var bits = numbers.As<T, TBits>();
                if (TKernel.Gives == FloatResult.Integer)
                {
                    fits &= Vector.GreaterThanOrEqual(numbers, lowest) & Vector.LessThan(numbers, beyond);
                    bits = HostFloats<T>.ToIntegers(numbers).As<T, TBits>();
                }
                else if (typeof(TResult) == typeof(Narrow))
                {
                    var size = to.NarrowSize(numbers);
                    results.Add(size);
                    bits = size | to.NarrowSign(numbers);
                }
                else
                {
                    results.Add(bits & to.Size);
                }

                bits.Store((TBits*)(target + offset));
            }

            bool readsNormals = typeof(TSource) == typeof(Wide) || operands.AreNormal(from);
            bool givesUsual =
                TKernel.Gives == FloatResult.Integer
                    ? Vector.EqualsAll(fits.As<T, TBits>(), Vector<TBits>.AllBitsSet)
                    : results.AreNormal(to);
            if (!readsNormals || !givesUsual)
            {
                break;
            }
        }

        return lane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> Numbers<TWidth>(FloatCoding<T, TBits> coding, Vector<TBits> bits, ref Sizes seen)
        where TWidth : struct
    {
        if (typeof(TWidth) == typeof(Wide))
        {
            return bits.As<TBits, T>();
        }

        seen.Add(bits & coding.Size);
        return coding.WidenNormal(bits);
    }

    private struct Wide;

    private struct Narrow;

    /// <summary>The least and the most of some numbers' bits, without their signs.</summary>
    private struct Sizes()
    {
        private Vector<TBits> least = Vector<TBits>.AllBitsSet >>> 1;
        private Vector<TBits> most = Vector<TBits>.Zero;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector<TBits> sizes)
        {
            least = Vector.Min(least, sizes);
            most = Vector.Max(most, sizes);
        }

        /// <summary>
        /// The smallest normal number does not count, as it may have been tiny before it was rounded.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool AreNormal(FloatCoding<T, TBits> coding) =>
            Vector.GreaterThanAll(least, coding.SmallestNormal) && Vector.LessThanAll(most, coding.Infinity);
    }
}
