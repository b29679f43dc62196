using System.Collections;

namespace ArmVec.Analysis;

/// <summary>Lanes and arrays by their inputs' names. As text, in a CSV cell or a message, it shows them.</summary>
/// <param name="names">The names of the inputs. Letter case counts only where it tells two of them apart.</param>
internal sealed class RegisterTable(IEnumerable<string> names) : Hashtable(ComparerFor(names))
{
    /// <summary>In the order of the names, each with the shortest list that stands for its lanes.</summary>
    public IEnumerable<(string Name, string Lanes)> Entries() =>
        Keys.Cast<object>()
            .Select(key => (Name: $"{key}", Lanes: TextOf(this[key])))
            .OrderBy(entry => entry.Name, StringComparer.Ordinal);

    public override string ToString() => string.Join("; ", Entries().Select(entry => $"{entry.Name} = {entry.Lanes}"));

    private static StringComparer ComparerFor(IEnumerable<string> names) =>
        names.CountBy(name => name, StringComparer.OrdinalIgnoreCase).Any(alike => alike.Value > 1)
            ? StringComparer.Ordinal
            : StringComparer.OrdinalIgnoreCase;

    /// <summary>An array has every element, since its length says what may be touched.</summary>
    private static string TextOf(object? value) =>
        value switch
        {
            object?[] lanes => Shortest(lanes),
            Array array => string.Join(", ", array.Cast<object>().Select(element => Invariant($"{element}"))),
            ArmPointer { Target: Array array } pointer => Invariant($"element {pointer.Offset} of {TextOf(array)}"),
            _ => Shortest([value]),
        };

    /// <summary>What a script would not read back as the same number is quoted.</summary>
    private static string Literal(object? lane)
    {
        string text = Invariant($"{lane}");
        return lane is string || text == "-0" || text.EndsWith("Infinity", StringComparison.Ordinal)
            ? $"'{text}'"
            : text;
    }

    /// <summary>Trailing zeros are implied, but one value alone would fill every lane.</summary>
    private static string Shortest(object?[] lanes)
    {
        string[] values = [.. lanes.Select(Literal)];
        if (values.Distinct().Count() <= 1)
        {
            return values.FirstOrDefault("");
        }

        int needed = Array.FindLastIndex(values, value => value != "0") + 1;
        return string.Join(", ", values[..Math.Max(2, needed)]);
    }
}
