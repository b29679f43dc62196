namespace ArmVec.InstructionSet;

/// <summary>The top-level division of the encoding space, which bits 28:25 of a word give.</summary>
internal enum EncodingGroup
{
    Scalar,
    BranchOrSystem,
    LoadOrStore,
    AdvSimdOrFloatingPoint,

    /// <summary>SVE, SME, and what is not allocated.</summary>
    Scalable,
}

internal static class EncodingGroups
{
    public static EncodingGroup Of(uint word) =>
        ((word >> 25) & 15) switch
        {
            0b1000 or 0b1001 or 0b0101 or 0b1101 => EncodingGroup.Scalar,
            0b1010 or 0b1011 => EncodingGroup.BranchOrSystem,
            0b0100 or 0b0110 or 0b1100 or 0b1110 => EncodingGroup.LoadOrStore,
            0b0111 or 0b1111 => EncodingGroup.AdvSimdOrFloatingPoint,
            _ => EncodingGroup.Scalable,
        };
}
