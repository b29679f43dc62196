namespace ArmVec.PowerShell;

internal static class FeatureArgument
{
    /// <summary>Every feature that the names mention, so that an instruction's own "SVE2 or SME" can be passed back.</summary>
    public static Feature Read(string?[] names) =>
        names
            .SelectMany(name => (name ?? "$null").Split([' ', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries))
            .Where(word => word is not ("or" or "and"))
            .Aggregate((Feature)0, (all, word) => all | Read(word));

    private static Feature Read(string name) =>
        char.IsAsciiLetter(name[0])
        && Enum.TryParse(
            name.Replace("FEAT_", "", StringComparison.OrdinalIgnoreCase),
            ignoreCase: true,
            out Feature feature
        )
            ? feature
            : throw ArmVecException.InvalidValue(
                $"{Prose.Quote(name)} is not a feature. The features are {Prose.List(Enum.GetNames<Feature>(), "and")}."
            );
}
