namespace ArmVec.Execution;

/// <summary>What a machine is, apart from its registers and its mode. The defaults have every feature and trap nothing.</summary>
internal sealed record MachineSettings
{
    public const Feature AllFeatures = (Feature)(((int)Feature.SME_FA64 << 1) - 1);

    public int VectorLength { get; init; } = VectorLengths.Smallest;

    public int StreamingVectorLength { get; init; } = VectorLengths.Smallest;

    public Feature Features
    {
        get;
        init => field = WithImplied(value);
    } = AllFeatures;

    public int ExceptionLevel { get; init; }

    /// <summary>SMEN, FPEN and ZEN are all 0b11.</summary>
    public ulong CpacrEl1 { get; init; } = 0x0333_0000;

    /// <summary>Only the bits that are reserved as one.</summary>
    public ulong CptrEl2 { get; init; } = 0x22ff;

    /// <summary>ESM and EZ are set.</summary>
    public ulong CptrEl3 { get; init; } = 0x1100;

    public int LengthIn(bool streaming) => streaming ? StreamingVectorLength : VectorLength;

    public bool Has(Feature feature) => (Features & feature) != 0;

    private static Feature WithImplied(Feature features)
    {
        Feature If(Feature present, Feature implied) => (features & present) != 0 ? implied : 0;

        return features
            | Feature.AdvSIMD
            | If(Feature.SME2 | Feature.SME_FA64, Feature.SME)
            | If(Feature.SVE2p1 | Feature.SME_FA64, Feature.SVE2)
            | If(Feature.SVE2 | Feature.SVE2p1 | Feature.SME_FA64, Feature.SVE);
    }
}
