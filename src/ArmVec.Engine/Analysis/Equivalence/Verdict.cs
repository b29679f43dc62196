namespace ArmVec.Analysis;

/// <summary>A comparison's outcome in a sentence, which says whether it is a proof.</summary>
internal static class Verdict
{
    public static string Of(SequencePair pair, Findings found, string? whyNoProof)
    {
        bool lengthMatters = !Array.TrueForAll(pair.Both, sequence => sequence.IsAdvSimd);
        string length = lengthMatters ? $" at a vector length of {pair.Space.VectorLength} bits" : "";
        bool isExhaustive = whyNoProof is null;
        bool isEquivalent = found.Differences == 0;
        if (isExhaustive && found.Cases == 1)
        {
            return isEquivalent
                ? $"Equivalent{length}: no input is free, and the results are the same."
                : $"Not equivalent{length}: no input is free, and the results differ.";
        }

        string allInputs = $"all {Prose.Count(found.Cases, "input")} of a lane";
        string cases = Prose.Count(found.Cases, "case");
        if (isEquivalent)
        {
            return isExhaustive
                ? $"Equivalent{length}, and proved so: {allInputs} were tried."
                : $"No difference in {cases}{length}, but this is no proof: {whyNoProof}.";
        }

        string tried = isExhaustive ? allInputs : $"the {cases} tried";
        return Invariant(
            $"Not equivalent{length}: {found.Differences:N0} of {tried} differ, by at most {found.MaxDifference:N0}."
        );
    }
}
