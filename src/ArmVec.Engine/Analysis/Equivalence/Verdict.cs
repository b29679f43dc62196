namespace ArmVec.Analysis;

/// <summary>A comparison's outcome in a sentence, which says whether it is a proof.</summary>
internal static class Verdict
{
    public static string Of(SequencePair pair, Findings found, Settlement settlement)
    {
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

        if (!isExhaustive && found.Differences == 1 && settlement.Method != Settlement.Sampling)
        {
            return Invariant($"Not equivalent{scope}: a case that was found by {settlement.Method} differs, ")
                + Invariant($"by {found.MaxDifference:N0}.");
        }

        string tried = isExhaustive ? allInputs : $"the {cases} tried";
        return Invariant(
            $"Not equivalent{scope}: {found.Differences:N0} of {tried} differ, by at most {found.MaxDifference:N0}."
        );
    }
}
