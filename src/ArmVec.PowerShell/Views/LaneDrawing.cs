namespace ArmVec.PowerShell;

/// <summary>
/// Draws registers as rows of boxes, 128 bits to a row and lane 0 at the left, so that lanes line up by their bit positions.
/// Source lanes are tagged a0, a1, ... and each destination box names the tags that feed it.
/// </summary>
internal sealed class LaneDrawing(LaneMap map, Palette palette)
{
    private const int ColumnsPerByte = 5;
    private const int BytesPerRow = 16;
    private const int MostTermsListed = 2;

    private readonly HashSet<LaneAddress> used =
    [
        .. map.Lanes.SelectMany(lane => lane.Sources).SelectMany(lanes => lanes),
    ];

    public IEnumerable<string> Lines()
    {
        var wiring = map.Wiring;
        var lines = new List<string>();
        foreach (var view in map.Sources)
        {
            lines.Add($"{palette.Accent($"{view}")} is {Letter(view)}");
            lines.AddRange(
                Boxes(
                    view,
                    [
                        .. Enumerable
                            .Range(0, view.LaneCount(wiring.VectorLength))
                            .Select(lane => SourceBox(new(view, lane))),
                    ]
                )
            );
        }

        foreach (var register in map.Lanes.GroupBy(lane => lane.Address.View))
        {
            string gets =
                wiring.Governing is not { } predicate ? " gets"
                : wiring.GovernsTerms ? $" gets, from the lanes where {predicate.Bare} is true"
                : map.Otherwise is { } other
                    ? $" gets {Letter(map.Sources[0])} where {predicate.Bare} is true, and {Letter(other[0].View)} elsewhere"
                : $", where {predicate.Bare} is true, gets";
            lines.Add($"{palette.Accent($"{register.Key}")}{gets}");
            lines.AddRange(Boxes(register.Key, [.. register.Select(DestinationBox)]));
        }

        var destination = wiring.Destination.Registers[0];
        string[] notes =
        [
            "Lane 0 is at the left.",
            map.Sources.Any(view =>
                Enumerable.Range(0, view.LaneCount(wiring.VectorLength)).Any(lane => !IsUsed(new(view, lane)))
            )
                ? "A dot is a lane that is not used."
                : "",
            map.Lanes.Any(lane => lane is { Fate: Outcome.Inactive, Sources: [] }) ? "'off' is inactive." : "",
            map.Lanes.Any(lane => lane.Fate is Outcome.SaturatedHigh or Outcome.SaturatedLow)
                ? "A star marks saturation."
                : "",
            destination.Kind == RegisterKind.V
                ? $"The rest of z{destination.Number}, above bit {(destination.Lanes * destination.LaneBits) - 1}, is zeroed."
                : "",
        ];
        return lines.Concat(
            TextLayout.Wrap("", string.Join(' ', notes.Where(note => note.Length > 0))).Select(palette.Faint)
        );
    }

    private static string Number(BigInteger? value) => value?.ToString(CultureInfo.InvariantCulture) ?? "";

    private char Letter(RegisterName view) => (char)('a' + Array.IndexOf(map.Sources, view));

    private string Tag(LaneAddress lane) => $"{Letter(lane.View)}{lane.Lane}";

    // Until there are values, any lane of a table may be looked up.
    private bool IsUsed(LaneAddress lane) =>
        used.Contains(lane) || (map.Wiring.Arithmetic.Operation == Operation.Lookup && map.Lanes[0].Value is null);

    private Box SourceBox(LaneAddress lane) =>
        IsUsed(lane) ? new([Tag(lane)], Number(map.ValueOf(lane)), null) : new(["·"], "", palette.Faint);

    private Box DestinationBox(MappedLane lane)
    {
        string[] tags =
        [
            .. lane.Sources.SelectMany(lanes =>
                lanes.Length <= MostTermsListed ? lanes.Select(Tag)
                : lanes[^1].Lane - lanes[0].Lane == lanes.Length - 1 && lane.Address.View.LaneBytes > 1
                    ? [$"{Tag(lanes[0])}-{lanes[^1].Lane}"]
                : [Tag(lanes[0]), "...", Tag(lanes[^1])]
            ),
        ];
        return lane.Fate switch
        {
            Outcome.Kept or Outcome.Zeroed or Outcome.Inactive when map.Otherwise is null => new(
                [
                    lane.Fate switch
                    {
                        Outcome.Kept => "keep",
                        Outcome.Zeroed => "zero",
                        _ => "off",
                    },
                ],
                Number(lane.Value),
                palette.Faint
            ),
            Outcome.SaturatedHigh or Outcome.SaturatedLow => new(
                tags,
                Number(lane.Value),
                palette.Alert,
                IsStarred: true
            ),
            _ => new(tags.Length > 0 ? tags : [map.Sources.Length == 0 ? "imm" : "0"], Number(lane.Value), null),
        };
    }

    private static IEnumerable<string> Boxes(RegisterName view, Box[] boxes)
    {
        int width = (view.LaneBytes * ColumnsPerByte) - 1;
        foreach (var row in boxes.Chunk(BytesPerRow / view.LaneBytes))
        {
            string Line(Func<Box, string> text) =>
                string.Join(
                    '│',
                    row.Select(box =>
                        TextLayout.Centre(text(box), width) is var cell && box.Paint is { } paint ? paint(cell) : cell
                    )
                );

            yield return string.Join('┬', row.Select(_ => new string('─', width)));
            for (int line = 0; line < row.Max(box => box.Tags.Length); line++)
            {
                yield return Line(box => box.Tags.ElementAtOrDefault(line) ?? "");
            }

            if (row.Any(box => box.Value.Length > 0))
            {
                yield return Line(box => box.Value);
            }

            yield return string.Join(
                '┴',
                row.Select(box =>
                    box.IsStarred ? TextLayout.Centre("*", width).Replace(' ', '─') : new string('─', width)
                )
            );
        }
    }

    private sealed record Box(string[] Tags, string Value, Func<string, string>? Paint, bool IsStarred = false);
}
