namespace ArmVec.InstructionSet;

/// <summary>The check that an instruction's operation opens with in Arm's pseudocode.</summary>
internal enum EnableCheck
{
    AdvSimd,
    Sve,
    NonStreamingSve,
    StreamingSve,
    SmeAccess,
}

/// <summary>
/// What an instruction needs of the machine: one of <paramref name="AnyOf"/>, all of <paramref name="Also"/>, and to
/// pass a check.
/// </summary>
internal sealed record Requirement(string Text, Feature AnyOf, EnableCheck Check, Feature Also = 0)
{
    public static readonly Requirement AdvSimd = new("AdvSIMD", Feature.AdvSIMD, EnableCheck.AdvSimd);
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

    /// <summary>Scalar floating-point registers, which streaming mode allows.</summary>
    public static readonly Requirement FloatingPoint = AdvSimd with { Text = "FP" };
    public static readonly Requirement SveOnly = new("SVE", Feature.SVE, EnableCheck.NonStreamingSve);
    public static readonly Requirement Sve2Only = new("SVE2", Feature.SVE2, EnableCheck.NonStreamingSve);
    public static readonly Requirement Sve2p1OrStreaming = Sve2p1 with { OutsideStreaming = Feature.SVE2p1 };

    /// <summary>The feature without which an SVE instruction runs only in streaming mode.</summary>
    public Feature OutsideStreaming { get; init; } = Feature.SVE;

    public bool IsMetBy(Feature features) => (features & AnyOf) != 0 && (features & Also) == Also;
}
