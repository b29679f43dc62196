namespace ArmVec.Analysis;

/// <summary>
/// Finds the registers that look like results but that a comparison of last destinations leaves out, such as the sum
/// of a butterfly. A proof would otherwise seem to cover them.
/// </summary>
internal static class UncomparedResults
{
    /// <summary>Null if there are none.</summary>
    public static string? Warning(SequencePair pair)
    {
        string[] names = [.. Unread(pair, 0).Intersect(Unread(pair, 1))];
        string advice = $"To compare several, name them all in {Vocabulary.Current.Parameter("OutputRegister")}.";
        if (names.Length > 0)
        {
            string compared = pair.Both.Any(side => side.Stores)
                ? "memory and the last destination are"
                : "the last destination is";
            string others = Prose.List(names, "and");
            return $"Only {compared} compared, but both sequences also leave a result in {others}. {advice}";
        }

        string[] alone = pair.Results.Length == 0 ? [.. Unread(pair, 0), .. Unread(pair, 1)] : [];
        return alone.Length == 0
            ? null
            : $"Only memory is compared, but one sequence also leaves a result in {Prose.List(alone, "and")}.";
    }

    /// <summary>
    /// What a step is there to write and is not read again, apart from the flags and what is compared.
    /// </summary>
    private static IEnumerable<string> Unread(SequencePair pair, int side)
    {
        var sequence = pair.Both[side];
        var compared = pair.Results.SelectMany(results => results.RegistersOf(side));
        return LastResults
            .Unread(sequence)
            .Where(write => write.Step.Destination.Contains(write.View) && LastResults.IsResult(sequence, write.Step))
            .Select(write => write.View)
            .Where(view => view.Kind != RegisterKind.Nzcv && !compared.Any(view.IsSameRegister))
            .Select(view => sequence.VariableLeftIn(view)?.Name ?? view.Bare);
    }
}
