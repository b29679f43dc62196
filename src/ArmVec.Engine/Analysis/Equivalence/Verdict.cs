namespace ArmVec.Analysis;

/// <summary>A comparison's outcome in a sentence, which says whether it is a proof.</summary>
internal static class Verdict
{
    private const string OnlyNaNs =
        " Only NaNs differ: each such case that was found has a NaN among its inputs, or a NaN as both results.";

    public static string Of(SequencePair pair, Findings found, Settlement settlement) =>
        Outcome(pair, found, settlement) + (settlement.OnlyNaNsDiffer ? OnlyNaNs : "");

    private static string Outcome(SequencePair pair, Findings found, Settlement settlement)
    {
        string unit =
            Array.TrueForAll(pair.Results, results => results.Format is not null) && pair.Results.Length > 0
                ? " in the last place"
                : "";
        bool lengthMatters = !Array.TrueForAll(pair.Both, sequence => sequence.IsAdvSimd);
        string length = lengthMatters ? $" at a vector length of {pair.Space.VectorLength} bits" : "";
        string scope = pair.Inputs.HasRanges ? $" within the ranges given{length}" : length;
        bool isExhaustive = settlement.Method == Settlement.Exhaustive;
        bool isEquivalent = found.Differences == 0;
        if (pair.Doubt is { } doubt)
        {
            string finding = isEquivalent ? "No difference was found in the kept lines" : "The kept lines differ";
            return $"{finding}{scope}, but this is no proof: {doubt}.";
        }

        if (pair.Space.Free.Length == 0 || (isExhaustive && found.Cases == 1))
        {
            return isEquivalent
                ? $"Equivalent{scope}: no input is free, and the results are the same."
                : $"Not equivalent{scope}: no input is free, and the results differ.";
        }

        string allInputs = $"all {Prose.Count(found.Cases, "input")} of a lane";
        string cases = Prose.Count(found.Cases, "case");
        if (settlement.WhyUnproved is { } why)
        {
            return $"No difference in {cases}{scope}, but this is no proof: {why}.";
        }

        if (isEquivalent)
        {
            return isExhaustive
                ? $"Equivalent{scope}, and proved so: {allInputs} were tried."
                : $"Equivalent{scope}, and proved so for all inputs by {settlement.Method}.";
        }

        // A distance from a NaN means nothing.
        bool mayBeOfNaNs =
            Array.Exists(pair.Results, results => found.MaxDifference > results.Format?.Infinity)
            || settlement.OnlyNaNsDiffer;
        string distance = Invariant($"{found.MaxDifference:N0}{unit}");
        if (!isExhaustive && found.Differences == 1 && settlement.Method != Settlement.Sampling)
        {
            string exactly = mayBeOfNaNs ? "" : $", by {distance}";
            return $"Not equivalent{scope}: a case that was found by {settlement.Method} differs{exactly}.";
        }

        string tried = isExhaustive ? allInputs : $"the {cases} tried";
        string atMost = mayBeOfNaNs ? "" : $", by at most {distance}";
        return Invariant($"Not equivalent{scope}: {found.Differences:N0} of {tried} differ{atMost}.");
    }
}
