using System.Text.RegularExpressions;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>Finds the registers that a word without a row may write.</summary>
internal static partial class OtherWords
{
    private const int NamedGeneralRegisters = 31;

    /// <summary>Null for a word that may be a mistaken vector instruction.</summary>
    public static SkippedEffect? EffectOf(uint word)
    {
        if (Uncovered.WritesOf(word) is not { } items)
        {
            return null;
        }

        var read = items.Where(item => item[0] == '<');
        var written = items.Except(read);
        return new([.. written.SelectMany(item => SlotsOf(item, word))])
        {
            Uses = [.. Slot.All],
            ReadsMemory = true,
            Branch = items.Contains("branch") ? new(MayFallThrough: false) : null,
            MakesResult = items.Contains("result"),
            Reads = [.. read.SelectMany(item => SlotsOf(item[1..], word))],
        };
    }

    private static IEnumerable<int> SlotsOf(string item, uint word) =>
        item switch
        {
            "all" => Slot.All,
            "nzcv" => [Slot.Nzcv],
            "result" or "branch" => [],
            _ => ListOf(RegisterList().Match(item), word),
        };

    private static IEnumerable<int> ListOf(Match list, uint word)
    {
        int Number(string group, int otherwise) =>
            list.Groups[group].Success
                ? int.Parse(list.Groups[group].ValueSpan, CultureInfo.InvariantCulture)
                : otherwise;

        int first = (int)(word >> Number("bit", 0)) & Number("mask", 31);
        int count = Number("count", 1);
        return list.Value[0] switch
        {
            'v' => Slot.Vectors(first, count, Number("stride", 1)),
            'p' => [Slot.Of(RegisterKind.P, first & 15)],
            _ => Enumerable.Range(first, count).Where(number => number < NamedGeneralRegisters).Select(Slot.General),
        };
    }

    [GeneratedRegex(@"^[vpx](?<bit>\d+)(&(?<mask>\d+))?(\*(?<count>\d+))?(/(?<stride>\d+))?$")]
    private static partial Regex RegisterList();
}
