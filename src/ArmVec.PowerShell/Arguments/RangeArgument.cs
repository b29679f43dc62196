namespace ArmVec.PowerShell;

/// <summary>Reads -Range: a hashtable that gives each input its lowest and its highest value.</summary>
internal static class RangeArgument
{
    public static InputRange[] Read(IDictionary? table, ArmProgram program)
    {
        if (table is null)
        {
            return [];
        }

        var entries = RegisterArgument.Entries(table, program).Zip(table.Keys.Cast<object>());
        return [.. entries.Select(entry => Read(entry.First.Name, $"{entry.Second}", Unwrap.Items(entry.First.Value)))];
    }

    /// <summary>PowerShell makes 0..255 a list of every value, which stands for its ends.</summary>
    public static (Int128 Lowest, Int128 Highest) Ends(string key, object?[] items, string example)
    {
        Int128[] values = Array.ConvertAll(items, item => Number(item, key));
        bool isRun = values.Length > 2 && values.Index().All(value => value.Item == values[0] + value.Index);
        if (values.Length != 2 && !isRun)
        {
            throw Refusal.InvalidValue(
                $"The range of {key} has {Phrases.Count(values.Length, "value")}. Give the lowest and the highest, "
                    + $"{example}."
            );
        }

        if (values[0] >= 0 && values[^1] < 0)
        {
            throw Refusal.InvalidValue(
                Invariant(
                    $"The range of {key} runs from {values[0]} down to {values[^1]}. Put the lowest value first. "
                ) + "PowerShell reads 0xFFFFFFFF as -1, so quote a hex number whose top bit is set."
            );
        }

        return (values[0], values[^1]);
    }

    private static InputRange Read(RegisterName name, string key, object?[] items)
    {
        var (lowest, highest) = Ends(key, items, $"as in @{{ {key} = -100, 100 }}, or fix it with -Register");
        return new(name, lowest, highest);
    }

    private static Int128 Number(object? item, string key)
    {
        if (!LaneValue.TryRead(item, out var number))
        {
            throw Refusal.InvalidValue(
                $"The range of {key} cannot end at {Phrases.Describe(item)}. Give whole numbers."
            );
        }

        return number;
    }
}
