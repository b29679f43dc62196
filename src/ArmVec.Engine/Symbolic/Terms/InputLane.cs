using ArmVec.Registers;

namespace ArmVec.Symbolic;

/// <summary>The lane that an unknown stands for.</summary>
/// <param name="View">Its register, or for anything else a nameless one in its lanes.</param>
/// <param name="Lane">Its number.</param>
internal readonly record struct InputLane(RegisterName View, int Lane)
{
    /// <summary>What holds it if no register does, in one word.</summary>
    public string? Holder { get; init; }

    /// <summary>As in v1_s3, for lane 3 of v1.s.</summary>
    public override string ToString() => $"{Holder ?? View.Bare}_{LaneSize.Letter(View.LaneBytes)}{Lane}";
}
