using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>
/// Finds the registers that look like results but that a comparison of last destinations leaves out, such as the sum
/// of a butterfly. A proof would otherwise seem to cover them.
/// </summary>
internal static class UncomparedResults
{
    /// <summary>Null if there are none.</summary>
    public static string? Warning(Sequence[] both)
    {
        string[] names = [.. Unread(both[0]).Intersect(Unread(both[1]))];
        if (names.Length == 0)
        {
            return null;
        }

        return "Only the last destination is compared, "
            + $"but both sequences also leave a result in {Prose.List(names, "and")}. "
            + $"To compare several, name them all in {Vocabulary.Current.Parameter("OutputRegister")}.";
    }

    /// <summary>What is written and not read again, apart from the flags and the last destination.</summary>
    private static IEnumerable<string> Unread(Sequence sequence)
    {
        var unread = new List<RegisterName>();
        foreach (var instruction in sequence.Steps.Select(step => step.Instruction))
        {
            RegisterName[] used = [.. instruction.ReadViews, .. instruction.WrittenViews];
            unread.RemoveAll(view => used.Any(view.IsSameRegister));
            unread.AddRange(instruction.WrittenViews.Where(view => view.Kind != RegisterKind.Nzcv));
        }

        var compared = sequence.LastDestination();
        return unread
            .Where(view => !compared.Any(view.IsSameRegister))
            .Select(view => sequence.VariableLeftIn(view)?.Name ?? view.Bare);
    }
}
