namespace ArmVec;

/// <summary>A lane in which two registers or lists differ.</summary>
public sealed class UnequalLane
{
    internal UnequalLane(int lane, object? reference, object? difference)
    {
        Lane = lane;
        Reference = reference;
        Difference = difference;
    }

    /// <summary>The lane's number.</summary>
    public int Lane { get; }

    /// <summary>
    /// The first side's value, a <see cref="long"/>, a <see cref="ulong"/> or a floating-point number; null where its
    /// list has ended.
    /// </summary>
    public object? Reference { get; }

    /// <summary>The second side's value, read in the same way.</summary>
    public object? Difference { get; }

    /// <summary>The lane and its two values.</summary>
    public override string ToString() =>
        Invariant($"lane {Lane}: {Reference ?? "none"} against {Difference ?? "none"}");
}
