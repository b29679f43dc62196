using ArmVec.Analysis;
using ArmVec.Semantics;

namespace ArmVec.PowerShell;

/// <summary>
/// Draws registers as rows of boxes, 128 bits to a row and lane 0 at the left, so that lanes line up by their bit
/// positions. Source lanes are tagged a0, a1, ... and each destination box names the tags that feed it.
/// </summary>
internal sealed class LaneDrawing(LaneMap map, Palette palette)
{
    private const int ColumnsPerByte = 5;
    private const int BytesPerRow = 16;
    private const int MostTermsListed = 2;

    private readonly HashSet<LaneAddress> used = map.UsedSources();

    public IEnumerable<string> Lines()
    {
        var lines = new List<string>();
        foreach (var view in map.Sources)
        {
            lines.Add($"{palette.Accent(map.SourceName(view))} is {Letter(view)}");
            lines.AddRange(Boxes(view, [.. map.LanesOf(view).Select(SourceBox)]));
        }

        foreach (var register in map.Lanes.GroupBy(lane => lane.Address.View))
        {
            lines.Add($"{palette.Accent(map.DestinationName(register.Key))}{WhatItGets()}");
            lines.AddRange(Boxes(register.Key, [.. register.Select(DestinationBox)]));
        }

        var notes = TextLayout.Wrap("", string.Join(' ', Notes()));
        return lines.Concat(notes.Select(palette.Faint));
    }

    private string WhatItGets()
    {
        if (map.Wiring.Governing is not { } predicate)
        {
            return " gets";
        }

        string where = $"where {predicate.Bare} is true";
        if (map.Wiring.GovernsTerms)
        {
            return $" gets, from the lanes {where}";
        }

        return map.Otherwise is { } other
            ? $" gets {Letter(map.Sources[0])} {where}, and {Letter(other[0].View)} elsewhere"
            : $", {where}, gets";
    }

    private IEnumerable<string> Notes()
    {
        yield return "Lane 0 is at the left.";
        if (!map.Sources.SelectMany(map.LanesOf).All(IsUsed))
        {
            yield return "A dot is a lane that is not used.";
        }

        if (map.Lanes.Any(lane => lane is { Fate: Outcome.Inactive, Sources: [] }))
        {
            yield return "'off' is inactive.";
        }

        if (map.DerivedFrom.Length > 0)
        {
            string sources = Prose.List(map.DerivedFrom.Select(view => $"{Letter(view)}"), "and");
            string subject = map.Wiring.Form.Picks ? "Which lane is taken" : "Each lane";
            yield return $"{subject} depends on all of {sources}.";
        }

        if (map.Lanes.Any(lane => lane.IsSaturated))
        {
            yield return "A star marks saturation.";
        }

        var destination = map.Wiring.Destination.Registers[0];
        if (destination.Kind == RegisterKind.V)
        {
            int topBit = (destination.Lanes * destination.LaneBits) - 1;
            yield return $"The rest of z{destination.Number}, above bit {topBit}, is zeroed.";
        }
    }

    private char Letter(RegisterName view) => (char)('a' + Array.IndexOf(map.Sources, view));

    private string Tag(LaneAddress lane) => $"{Letter(lane.View)}{lane.Lane}";

    // Until there are values, any lane of a table may be looked up.
    private bool IsUsed(LaneAddress lane) =>
        used.Contains(lane) || (map.Wiring.Form.IsLookup && map.Lanes[0].Value is null);

    private Box SourceBox(LaneAddress lane) =>
        IsUsed(lane) ? new([Tag(lane)], map.ValueOf(lane) ?? "", null) : new(["·"], "", palette.Faint);

    private Box DestinationBox(MappedLane lane)
    {
        string value = lane.Value ?? "";
        if (map.Otherwise is null && IdleWord(lane.Fate) is { } word)
        {
            return new([word], value, palette.Faint);
        }

        string[] tags = [.. lane.Sources.SelectMany(lanes => Tags(lanes, lane.Address.View))];
        if (lane.IsSaturated)
        {
            return new(tags, value, palette.Alert, IsStarred: true);
        }

        return new(tags.Length > 0 ? tags : [Sourceless()], value, null);
    }

    private string Sourceless()
    {
        if (map.DerivedFrom.Length > 0)
        {
            return map.Wiring.Form.IsLookup ? "?" : "all";
        }

        return map.Sources.Length == 0 ? "imm" : "0";
    }

    private static string? IdleWord(Outcome fate) =>
        fate switch
        {
            Outcome.Kept => "keep",
            Outcome.Zeroed => "zero",
            Outcome.Inactive => "off",
            Outcome.Exact or Outcome.Rounded or Outcome.Truncated or Outcome.Wrapped => null,
            Outcome.SaturatedHigh or Outcome.SaturatedLow or Outcome.Overflowed or Outcome.Flushed or Outcome.Invalid =>
                null,
        };

    /// <summary>Many terms are shown by their first and last, as a range where the box is wide enough.</summary>
    private IEnumerable<string> Tags(LaneAddress[] terms, RegisterName destination)
    {
        if (terms.Length <= MostTermsListed)
        {
            return terms.Select(Tag);
        }

        bool areConsecutive = terms[^1].Lane - terms[0].Lane == terms.Length - 1;
        return areConsecutive && destination.LaneBytes > 1
            ? [$"{Tag(terms[0])}-{terms[^1].Lane}"]
            : [Tag(terms[0]), "...", Tag(terms[^1])];
    }

    private static IEnumerable<string> Boxes(RegisterName view, Box[] boxes)
    {
        int width = (view.LaneBytes * ColumnsPerByte) - 1;
        string edge = new('─', width);
        string starredEdge = TextLayout.Centre("*", width).Replace(' ', '─');
        foreach (var row in boxes.Chunk(BytesPerRow / view.LaneBytes))
        {
            string Line(Func<Box, string> text) =>
                string.Join('│', row.Select(box => box.Painted(TextLayout.Centre(text(box), width))));

            yield return string.Join('┬', row.Select(_ => edge));
            for (int line = 0; line < row.Max(box => box.Tags.Length); line++)
            {
                yield return Line(box => box.Tags.ElementAtOrDefault(line) ?? "");
            }

            if (row.Any(box => box.Value.Length > 0))
            {
                yield return Line(box => box.Value);
            }

            yield return string.Join('┴', row.Select(box => box.IsStarred ? starredEdge : edge));
        }
    }

    private sealed record Box(string[] Tags, string Value, Func<string, string>? Paint, bool IsStarred = false)
    {
        public string Painted(string text) => Paint?.Invoke(text) ?? text;
    }
}
