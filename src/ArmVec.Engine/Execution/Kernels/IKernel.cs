namespace ArmVec.Execution;

/// <summary>An operation on every lane of a host vector, written once for all lane sizes and vector widths.</summary>
internal interface IKernel<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    static abstract TLanes Apply(in Operands<TLanes> x);
}

/// <summary>A choice made by a type argument, so that it costs nothing when the kernel runs.</summary>
internal interface IOption
{
    static abstract bool IsOn { get; }
}

internal readonly struct On : IOption
{
    public static bool IsOn => true;
}

internal readonly struct Off : IOption
{
    public static bool IsOn => false;
}
