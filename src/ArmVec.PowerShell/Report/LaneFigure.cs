using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>A lane diagram in SVG: sources above, destinations below, and a line for each lane's way down.</summary>
internal static class LaneFigure
{
    private const double Margin = 64;
    private const double FullWidth = 900;
    private const double NarrowestByte = 36;
    private const double BoxHeight = 26;
    private const double RowHeight = 46;
    private const double Gap = 56;

    public static string ClassOf(Outcome outcome) =>
        outcome switch
        {
            Outcome.SaturatedHigh or Outcome.SaturatedLow => "clamped",
            Outcome.Inactive or Outcome.Kept or Outcome.Zeroed => "idle",
            _ => "",
        };

    public static Markup Draw(LaneMap map)
    {
        int vectorLength = map.Wiring.VectorLength;
        var destinations = map.Wiring.Destination.Registers;
        int bytes = Math.Max(
            16,
            map.Sources.Concat(destinations).Max(view => view.LaneCount(vectorLength) * view.LaneBytes)
        );
        double perByte = Math.Max(NarrowestByte, FullWidth / bytes),
            below = (map.Sources.Length * RowHeight) + (map.Sources.Length > 0 ? Gap : 0);
        double Left(LaneAddress lane) => Margin + (lane.Offset * perByte);
        double Middle(LaneAddress lane) => Left(lane) + (lane.View.LaneBytes * perByte / 2);
        double SourceTop(RegisterName view) => 16 + (Array.IndexOf(map.Sources, view) * RowHeight);
        double DestinationTop(RegisterName view) => below + 4 + (Array.IndexOf(destinations, view) * RowHeight);
        Markup Label(RegisterName view, double top) =>
            Of($"""<text class="end" x="{Margin - 8}" y="{top + 17}">{view}</text>""");
        Markup Box(LaneAddress lane, double top, string kind, string value, double numberAt) =>
            Of(
                $"""
                <rect class="{kind}" x="{Left(lane) + 1}" y="{top}" width="{(lane.View.LaneBytes * perByte)
                    - 2}" height="{BoxHeight}" rx="3"/><text class="{(kind == "idle" ? "note" : kind)}" x="{Middle(
                    lane
                )}" y="{top + 17}">{value}</text><text class="note start" x="{Left(lane)
                    + 3}" y="{numberAt}">{lane.Lane}</text>
                """
            );

        var used = map.Lanes.SelectMany(lane => lane.Sources).SelectMany(lanes => lanes).ToHashSet();
        var lines = map
            .Lanes.Where(lane => lane.Value is not null)
            .SelectMany(lane =>
                lane.Sources.SelectMany(lanes => lanes)
                    .Select(source =>
                    {
                        double from = SourceTop(source.View) + BoxHeight,
                            to = DestinationTop(lane.Address.View),
                            bend = below - (Gap / 2);
                        return Of(
                            $"""<path class="{ClassOf(lane.Fate)}" d="M{Middle(source)} {from}C{Middle(source)} {bend} {Middle(lane.Address)} {bend} {Middle(lane.Address)} {to}"/>"""
                        );
                    })
            );
        var sources = map.Sources.SelectMany(view =>
            Enumerable
                .Range(0, view.LaneCount(vectorLength))
                .Select(lane => new LaneAddress(view, lane))
                .Select(lane =>
                    Box(
                        lane,
                        SourceTop(view),
                        used.Contains(lane) ? "" : "idle",
                        Invariant($"{map.ValueOf(lane)}"),
                        SourceTop(view) - 4
                    )
                )
                .Prepend(Label(view, SourceTop(view)))
        );
        var results = map.Lanes.Select(lane =>
            Box(
                lane.Address,
                DestinationTop(lane.Address.View),
                ClassOf(lane.Fate),
                Invariant($"{lane.Value}{(ClassOf(lane.Fate) == "clamped" ? "*" : "")}"),
                DestinationTop(lane.Address.View) + BoxHeight + 12
            )
        );
        return Of(
            $"""
            <figure><svg width="{Margin + (bytes * perByte) + 2}" height="{below
                + (destinations.Length * RowHeight)
                + 2}" role="img" aria-label="Source lanes and the destination lanes they go to">
            {lines}
            {sources}
            {results.Concat(destinations.Select(view => Label(view, DestinationTop(view))))}
            </svg></figure>
            """
        );
    }
}
