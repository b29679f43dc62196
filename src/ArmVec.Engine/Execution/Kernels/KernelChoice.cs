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
    /// <summary>
    /// It is one of a saturating instruction, and can saturate for the operands that it was chosen for.
    /// </summary>
    public bool ReportsFlags { get; init; }

    /// <summary>It reads only its first input.</summary>
    public bool IsUnary { get; init; }

    /// <summary>It is an <see cref="ILaneFunction"/>, and its lanes are plain integers.</summary>
    public bool IsLaneByLane { get; init; }

    public Storing Storing { get; init; }

    public bool Halves => Storing is Storing.LowHalf or Storing.SaturatedHalf;

    public static KernelChoice Of(Type kernel, ElementType lane, params ReadOnlySpan<bool> options)
    {
        var vector = Vector512.IsHardwareAccelerated ? typeof(Lanes512<>) : typeof(NativeLanes<>);
        var lanes = vector.MakeGenericType(lane.ClrType());
        return new(lanes, Close(kernel, [lanes], options));
    }

    /// <summary>
    /// A generic type with its arguments: some types, then <see cref="On"/> or <see cref="Off"/> for each option.
    /// </summary>
    public static Type Close(Type generic, ReadOnlySpan<Type> leading, ReadOnlySpan<bool> options)
    {
        var arguments = new Type[leading.Length + options.Length];
        leading.CopyTo(arguments);
        for (int i = 0; i < options.Length; i++)
        {
            arguments[leading.Length + i] = options[i] ? typeof(On) : typeof(Off);
        }

        return generic.MakeGenericType(arguments);
    }

    /// <summary>This kernel as the inner one of another.</summary>
    public KernelChoice Inside(Type outer, params ReadOnlySpan<bool> options) =>
        this with
        {
            Kernel = Close(outer, [Lanes, Kernel], options),
        };

    /// <summary>
    /// The one kernel that does this one's work and then the next one's, or null. A driver has one shift count, one set
    /// of further inputs, which go to the first kernel, and one range with its flags, which go to the last.
    /// </summary>
    public KernelChoice? Then(KernelChoice next)
    {
        bool bothShift = Shift is not null && next.Shift is not null;
        if (!next.IsUnary || Lanes != next.Lanes || ReportsFlags || bothShift)
        {
            return null;
        }

        var chain = Close(typeof(Chain<,,>), [Lanes, Kernel, next.Kernel], []);
        return next with { Kernel = chain, Shift = Shift ?? next.Shift, IsUnary = IsUnary };
    }
}
