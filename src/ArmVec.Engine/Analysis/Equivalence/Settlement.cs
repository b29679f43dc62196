namespace ArmVec.Analysis;

/// <summary>How a comparison came to its verdict.</summary>
/// <param name="Method">The last method that it needed.</param>
/// <param name="WhyUnproved">Null if the verdict is certain.</param>
internal sealed record Settlement(string Method, string? WhyUnproved = null)
{
    public const string Sampling = "sampling";
    public const string Exhaustive = "exhaustive search";

    /// <summary>Registers on which the sides differ, by that method.</summary>
    public byte[]?[]? Differing { get; init; }

    /// <summary>No difference was found once NaNs were set aside.</summary>
    public bool OnlyNaNsDiffer { get; init; }

    public static Settlement Unproved(string why) => new(Sampling, why);
}
