namespace ArmVec.PowerShell;

/// <summary>Tells data for a batch from the values of registers for one run.</summary>
internal static class SampleData
{
    private const int LongestVector = 2048;

    /// <summary>A file, numbers, or a hashtable in which a register has a file or more lanes than it holds.</summary>
    public static bool Is(object? item, ArmProgram program, int? vectorLength)
    {
        item = Unwrap.Base(item);
        if (item is IDictionary table)
        {
            var entries = RegisterArgument.Entries(table, program);
            return entries.Exists(entry => Overfills(entry.Name, entry.Value, program, vectorLength ?? LongestVector));
        }

        object? first = Unwrap.IsList(item) ? ((IEnumerable)item!).Cast<object?>().FirstOrDefault() : item;
        return item is FileInfo
            || Unwrap.Base(first) is double or float or Half
            || LaneValue.TryRead(Unwrap.Base(first), out _);
    }

    private static bool Overfills(RegisterName name, object? value, ArmProgram program, int vectorLength)
    {
        if (value is not ICollection lanes || !program.IsStraight || !program.Reads(name))
        {
            // A batch has the error that says how to give a file.
            bool mayNameFile = value is string text && Path.GetExtension(text) is [_, >= 'A', ..];
            return value is FileInfo || mayNameFile;
        }

        return lanes.Count > program.LanesOf(name, vectorLength);
    }
}
