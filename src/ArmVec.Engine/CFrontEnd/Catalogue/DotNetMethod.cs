namespace ArmVec.CFrontEnd;

/// <summary>How a method of .NET calls an intrinsic.</summary>
/// <param name="Intrinsic">The intrinsic.</param>
/// <param name="Order">
/// For each of its parameters, the method's that it takes; -1 for a predicate that is all true.
/// </param>
/// <param name="MaskBytes">The size of the lanes that its predicates are for.</param>
internal sealed record DotNetMethod(IntrinsicDefinition Intrinsic, int[] Order, int MaskBytes)
{
    /// <summary>
    /// .NET numbers the rotations that ACLE gives in degrees: the first, and the step from one to the next.
    /// </summary>
    public (int First, int Step)? Rotation { get; init; }

    /// <summary>What the intrinsic takes for a constant as the method has it.</summary>
    public Int128 Passed(int position, Int128 written) =>
        Rotates(position) ? Rotation!.Value.First + (Rotation.Value.Step * written) : written;

    public int Written(int position, int passed) =>
        Rotates(position) ? (passed - Rotation!.Value.First) / Rotation.Value.Step : passed;

    private bool Rotates(int position) => Rotation is not null && position == Order.Length - 1;
}
