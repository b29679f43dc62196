namespace ArmVec.InstructionSet;

/// <summary>The check that an instruction's operation opens with in Arm's pseudocode.</summary>
internal enum EnableCheck
{
    None,
    FloatingPoint,
    AdvSimd,
    Sve,
    NonStreamingSve,
    StreamingSve,
    SmeAccess,
}

/// <summary>
/// What an instruction needs of the machine: one of <paramref name="AnyOf"/>, one of <paramref name="Also"/> too, and
/// to pass a check.
/// </summary>
internal sealed record Requirement(string Text, Feature AnyOf, EnableCheck Check, Feature Also = 0)
{
    public static readonly Requirement AdvSimd = new("AdvSIMD", Feature.AdvSIMD, EnableCheck.AdvSimd);
    public static readonly Requirement Cssc = new("CSSC", Feature.CSSC, EnableCheck.None);
    public static readonly Requirement Lrcpc = new("LRCPC", Feature.LRCPC, EnableCheck.None);
    public static readonly Requirement Rdm = new("RDM", Feature.RDM, EnableCheck.AdvSimd);
    public static readonly Requirement DotProd = new("DotProd", Feature.DotProd, EnableCheck.AdvSimd);
    public static readonly Requirement I8mm = new("I8MM", Feature.I8MM, EnableCheck.AdvSimd);
    public static readonly Requirement Sve = new("SVE or SME", Feature.SVE | Feature.SME, EnableCheck.Sve);
    public static readonly Requirement Sve2 = new("SVE2 or SME", Feature.SVE2 | Feature.SME, EnableCheck.Sve);
    public static readonly Requirement Sve2p1 = new("SVE2p1 or SME2", Feature.SVE2p1 | Feature.SME2, EnableCheck.Sve);
    public static readonly Requirement Sve2p1OrSme = new(
        "SVE2p1 or SME",
        Feature.SVE2p1 | Feature.SME,
        EnableCheck.Sve
    );
    public static readonly Requirement SveI8mm = new(
        "(SVE or SME) and I8MM",
        Feature.SVE | Feature.SME,
        EnableCheck.Sve,
        Feature.I8MM
    );
    public static readonly Requirement SveMatrix = new(
        "SVE and I8MM",
        Feature.SVE,
        EnableCheck.NonStreamingSve,
        Feature.I8MM
    );
    public static readonly Requirement Sme = new("SME", Feature.SME, EnableCheck.SmeAccess);
    public static readonly Requirement Sme2 = new("SME2", Feature.SME2, EnableCheck.StreamingSve);

    public static readonly Requirement SmeF16 = new("SME_F16F16", Feature.SME_F16F16, EnableCheck.StreamingSve);

    /// <summary>Scalar floating-point registers, which streaming mode allows.</summary>
    public static readonly Requirement FloatingPoint = new("FP", Feature.AdvSIMD, EnableCheck.FloatingPoint);

    public static readonly Requirement Fp16 = new(
        "FP16",
        Feature.FP16 | Feature.FHM | Feature.SVE | Feature.SME,
        EnableCheck.AdvSimd
    );
    public static readonly Requirement Fhm = new("FHM", Feature.FHM | Feature.SME, EnableCheck.AdvSimd);
    public static readonly Requirement Bf16 = new("BF16", Feature.BF16 | Feature.SME, EnableCheck.AdvSimd);
    public static readonly Requirement Fcma = new(
        "FCMA",
        Feature.FCMA | Feature.SVE | Feature.SME,
        EnableCheck.AdvSimd
    );
    public static readonly Requirement FcmaFp16 = Fcma with { Text = "FCMA and FP16", Also = Fp16.AnyOf };
    public static readonly Requirement Frintts = new("FRINTTS", Feature.FRINTTS, EnableCheck.AdvSimd);
    public static readonly Requirement Jscvt = new("JSCVT", Feature.JSCVT, EnableCheck.AdvSimd);
    public static readonly Requirement SveBf16 = Sve with { Text = "(SVE or SME) and BF16", Also = Bf16.AnyOf };
    public static readonly Requirement SveBf16Matrix = new(
        "SVE and BF16",
        Feature.SVE,
        EnableCheck.NonStreamingSve,
        Bf16.AnyOf
    );

    public static readonly Requirement SveOnly = new("SVE", Feature.SVE, EnableCheck.NonStreamingSve);
    public static readonly Requirement Sve2Only = new("SVE2", Feature.SVE2, EnableCheck.NonStreamingSve);
    public static readonly Requirement Sve2p1OrStreaming = Sve2p1 with { OutsideStreaming = Feature.SVE2p1 };

    public static readonly Requirement Sha3 = new("SHA3", Feature.SHA3, EnableCheck.AdvSimd);
    public static readonly Requirement Pmull = new("PMULL", Feature.PMULL, EnableCheck.AdvSimd);
    public static readonly Requirement F64mm = new(
        "SVE and F64MM",
        Feature.SVE,
        EnableCheck.NonStreamingSve,
        Feature.F64MM
    );
    public static readonly Requirement BitPerm = new("SVE_BitPerm", Feature.SVE_BitPerm, EnableCheck.NonStreamingSve);
    public static readonly Requirement Pmull128 = new(
        "SVE_PMULL128",
        Feature.SVE_PMULL128,
        EnableCheck.NonStreamingSve
    );
    public static readonly Requirement SveSha3 = new("SVE_SHA3", Feature.SVE_SHA3, EnableCheck.NonStreamingSve)
    {
        StreamsWith = Feature.SME2p1,
    };
    public static readonly Requirement SveOrSme2p2 = new(
        "SVE or SME2p2",
        Feature.SVE | Feature.SME2p2,
        EnableCheck.NonStreamingSve
    )
    {
        StreamsWith = Feature.SME2p2,
    };
    public static readonly Requirement Quadwords = new(
        "SVE2p1 or SME2p1",
        Feature.SVE2p1 | Feature.SME2p1,
        EnableCheck.Sve
    );
    public static readonly Requirement Sve2p2 = new(
        "SVE2p2 or SME2p2",
        Feature.SVE2p2 | Feature.SME2p2,
        EnableCheck.Sve
    );
    public static readonly Requirement Sve2p3 = new(
        "SVE2p3 or SME2p3",
        Feature.SVE2p3 | Feature.SME2p3,
        EnableCheck.Sve
    );

    /// <summary>The features, any of which lets streaming mode run what it otherwise forbids.</summary>
    public Feature StreamsWith
    {
        get => field | Feature.SME_FA64;
        init;
    }

    /// <summary>The feature without which an SVE instruction runs only in streaming mode.</summary>
    public Feature OutsideStreaming { get; init; } = Feature.SVE;

    public bool IsMetBy(Feature features) => (features & AnyOf) != 0 && (Also == 0 || (features & Also) != 0);

    /// <summary>The same features for a scalar instruction, which streaming mode allows.</summary>
    public Requirement Scalar() =>
        Check == EnableCheck.AdvSimd && AnyOf == Feature.AdvSIMD
            ? FloatingPoint
            : this with
            {
                Check = EnableCheck.FloatingPoint,
            };
}
