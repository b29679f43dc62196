namespace ArmVec.PowerShell;

internal static class FeatureArgument
{
    /// <summary>
    /// Every feature that the names mention, so that an instruction's own "SVE2 or SME" can be passed back.
    /// </summary>
    public static Feature Read(string?[] names)
    {
        Feature all = 0;
        foreach (string? name in names)
        {
            string[] words = (name ?? "$null").Split([' ', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
            foreach (string word in words.Where(word => word is not ("or" or "and")))
            {
                all |= ReadOne(word);
            }
        }

        return all;
    }

    private static Feature ReadOne(string name)
    {
        string bare = name.Replace("FEAT_", "", StringComparison.OrdinalIgnoreCase);
        if (char.IsAsciiLetter(name[0]) && Enum.TryParse(bare, ignoreCase: true, out Feature feature))
        {
            return feature;
        }

        throw Refusal.InvalidValue(
            $"{Phrases.Quote(name)} is not a feature. The features are {Phrases.List(Enum.GetNames<Feature>())}."
        );
    }
}
