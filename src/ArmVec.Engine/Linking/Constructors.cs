namespace ArmVec.Linking;

/// <summary>Finds the sections that list a program's constructors, as each system names them.</summary>
internal static class Constructors
{
    private const int UsualPriority = 65_536;

    /// <summary>The place of each constructor's address, in the order in which they run.</summary>
    public static IEnumerable<(Section Section, int Offset)> Entries(IEnumerable<Section> sections)
    {
        var lists = sections
            .Where(section => PriorityOf(section.Name) is not null)
            .OrderBy(section => PriorityOf(section.Name));
        foreach (var list in lists)
        {
            var entries = Enumerable.Range(0, list.Bytes.Count / 8);
            bool runsBackwards = list.Name.StartsWith(".ctors", StringComparison.Ordinal);
            foreach (int entry in runsBackwards ? entries.Reverse() : entries)
            {
                yield return (list, 8 * entry);
            }
        }
    }

    /// <summary>Null for a section of another kind.</summary>
    private static int? PriorityOf(string name)
    {
        if (name is ['.', 'C', 'R', 'T', '$', 'X', 'C', var group, .. var rest])
        {
            return (group - 'U') * UsualPriority + (NumberOf(rest) ?? UsualPriority);
        }

        return name.Split('.') switch
        {
            ["", "preinit_array"] => -1,
            ["", "init_array" or "ctors"] or ["__DATA,__mod_init_func"] => UsualPriority,
            ["", "init_array", var priority] => NumberOf(priority),
            ["", "ctors", var priority] => UsualPriority - 1 - NumberOf(priority),
            _ => null,
        };
    }

    private static int? NumberOf(string digits) =>
        ushort.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out ushort number) ? number : null;
}
