using ArmVec.Registers;

namespace ArmVec;

/// <summary>
/// What a machine is, apart from its registers and its mode. The defaults have every feature and trap nothing.
/// </summary>
public sealed class MachineSettings
{
    private static readonly Feature AllFeatures = Enum.GetValues<Feature>().Aggregate((all, feature) => all | feature);

    // A feature comes before those that it implies, so that one pass finds them all.
    private static readonly (Feature Present, Feature Implied)[] Implications =
    [
        (Feature.SVE2p3, Feature.SVE2p2),
        (Feature.SVE2p2, Feature.SVE2p1),
        (Feature.SME2p3, Feature.SME2p2),
        (Feature.SME2p2, Feature.SME2p1),
        (Feature.SME2p1 | Feature.SME_F16F16, Feature.SME2),
        (Feature.SME2 | Feature.SME_FA64, Feature.SME),
        (Feature.SVE2p1 | Feature.SME_FA64, Feature.SVE2),
        (Feature.SVE_BitPerm | Feature.SVE_PMULL128 | Feature.SVE_SHA3, Feature.SVE2),
        (Feature.SVE2 | Feature.F64MM, Feature.SVE),
    ];
    private readonly int? streamingVectorLength;

    /// <summary>The vector length outside streaming mode, in bits. The default is 128.</summary>
    /// <exception cref="ArmVecException">It is not 128, 256, 512, 1024 or 2048.</exception>
    public int VectorLength
    {
        get;
        init => field = VectorLengths.Checked(value);
    } = VectorLengths.Smallest;

    /// <summary>The vector length in streaming mode, in bits. The default is <see cref="VectorLength"/>.</summary>
    /// <exception cref="ArmVecException">It is not 128, 256, 512, 1024 or 2048.</exception>
    public int StreamingVectorLength
    {
        get => streamingVectorLength ?? VectorLength;
        init => streamingVectorLength = VectorLengths.Checked(value);
    }

    /// <summary>The features. AdvSIMD and those that the others imply are added.</summary>
    public Feature Features
    {
        get;
        init => field = WithImplied(value);
    } = AllFeatures;

    /// <summary>The exception level that instructions run at. The default is 0.</summary>
    /// <exception cref="ArmVecException">It is not 0, 1, 2 or 3.</exception>
    public int ExceptionLevel
    {
        get;
        init => field = CheckedLevel(value);
    }

    /// <summary>CPACR_EL1. By default SMEN, FPEN and ZEN are all 0b11.</summary>
    public ulong CpacrEl1 { get; init; } = 0x0333_0000;

    /// <summary>
    /// CPTR_EL2, in its layout for HCR_EL2.E2H = 0. By default only the bits that are reserved as one are set.
    /// </summary>
    public ulong CptrEl2 { get; init; } = 0x22ff;

    /// <summary>CPTR_EL3. By default ESM and EZ are set.</summary>
    public ulong CptrEl3 { get; init; } = 0x1100;

    internal int LengthIn(bool streaming) => streaming ? StreamingVectorLength : VectorLength;

    internal bool IsSameAs(MachineSettings other) =>
        (VectorLength, StreamingVectorLength, Features, ExceptionLevel)
            == (other.VectorLength, other.StreamingVectorLength, other.Features, other.ExceptionLevel)
        && (CpacrEl1, CptrEl2, CptrEl3) == (other.CpacrEl1, other.CptrEl2, other.CptrEl3);

    internal bool Has(Feature feature) => (Features & feature) != 0;

    private static Feature WithImplied(Feature features)
    {
        foreach (var (present, implied) in Implications)
        {
            if ((features & present) != 0)
            {
                features |= implied;
            }
        }

        return features | Feature.AdvSIMD;
    }

    private static int CheckedLevel(int level)
    {
        if (level is < 0 or > 3)
        {
            throw ArmVecException.InvalidValue(Invariant($"An exception level is 0, 1, 2 or 3, not {level}."));
        }

        return level;
    }
}
