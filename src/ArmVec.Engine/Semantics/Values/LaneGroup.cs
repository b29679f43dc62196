namespace ArmVec.Semantics;

/// <summary>One lane of one register.</summary>
internal readonly record struct LaneAddress(RegisterName View, int Lane)
{
    /// <summary>The lane's first byte; for a predicate, its bit.</summary>
    public int Offset => Lane * View.LaneBytes;

    public override string ToString() => View.LaneName(Lane);
}

/// <summary>The lanes of one or more registers, counted end to end.</summary>
internal sealed class LaneGroup(RegisterName[] registers, int vectorLength)
{
    public RegisterName[] Registers => registers;

    public int LanesEach { get; } = registers[0].LaneCount(vectorLength);

    public int Lanes => LanesEach * registers.Length;

    public int LaneBytes => registers[0].LaneBytes;

    public int LaneBits => registers[0].LaneBits;

    public LaneAddress this[int lane] => new(registers[lane / LanesEach], lane % LanesEach);
}
