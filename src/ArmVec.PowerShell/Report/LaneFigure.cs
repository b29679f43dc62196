using ArmVec.Analysis;
using ArmVec.Semantics;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>A lane diagram in SVG: sources above, destinations below, and a line for each lane's way down.</summary>
internal sealed class LaneFigure
{
    private const double Margin = 64;
    private const double FullWidth = 900;
    private const double BoxPadding = 6;

    /// <summary>A wider figure would be shrunk until it could not be read.</summary>
    private const double WidestDrawn = 1250;

    private const double BoxHeight = 26;
    private const double RowHeight = 46;
    private const double Gap = 56;

    private readonly LaneMap map;
    private readonly RegisterName[] destinations;
    private readonly int bytes;
    private readonly double perByte;
    private readonly double belowSources;

    private LaneFigure(LaneMap map)
    {
        this.map = map;
        destinations = map.Wiring.Destination.Registers;
        var registers = map.Sources.Concat(destinations);
        bytes = Math.Max(16, registers.Max(view => view.LaneCount(map.Wiring.VectorLength) * view.LaneBytes));
        perByte = Math.Max(NarrowestByte(), FullWidth / bytes);
        belowSources = map.Sources.Length == 0 ? 0 : (map.Sources.Length * RowHeight) + Gap;
    }

    private double Width => Margin + (bytes * perByte) + 2;

    public static string ClassOf(Outcome outcome) =>
        outcome switch
        {
            Outcome.SaturatedHigh or Outcome.SaturatedLow or Outcome.Overflowed => "clamped",
            Outcome.Inactive or Outcome.Kept or Outcome.Zeroed => "idle",
            Outcome.Exact
            or Outcome.Rounded
            or Outcome.Truncated
            or Outcome.Wrapped
            or Outcome.Flushed
            or Outcome.Invalid => "",
        };

    public static string TextOf(MappedLane lane) => Invariant($"{lane.Value}{(lane.IsSaturated ? "*" : "")}");

    public static Markup Draw(LaneMap map)
    {
        var figure = new LaneFigure(map);
        return figure.Width > WidestDrawn
            ? LaneStrips.Draw(map, "")
            : Join(figure.Draw(), LaneStrips.Draw(map, "narrow"));
    }

    private static Markup Label(RegisterName view, double top) => Svg.Text("end", Margin - 8, top + 17, view);

    private Markup Draw()
    {
        var known = map.Lanes.Where(lane => lane.Value is not null);
        Markup[] parts =
        [
            .. known.SelectMany(lane => lane.AllSources, Line),
            .. SourceRows(),
            .. map.Lanes.Select(DestinationBox),
            .. destinations.Select(view => Label(view, DestinationTop(view))),
        ];
        double height = belowSources + (destinations.Length * RowHeight) + 2;
        return Svg.Figure("wide", Width, height, "Source lanes and the destination lanes they go to", parts);
    }

    /// <summary>The width for a byte at which every value fits its box.</summary>
    private double NarrowestByte()
    {
        static double Needed(LaneAddress lane, string text) => (Svg.TextWidth(text) + BoxPadding) / lane.View.LaneBytes;

        var sources = map
            .Sources.SelectMany(map.LanesOf)
            .Select(lane => Needed(lane, Invariant($"{map.ValueOf(lane)}")));
        return sources.Concat(map.Lanes.Select(lane => Needed(lane.Address, TextOf(lane)))).Max();
    }

    private double Left(LaneAddress lane) => Margin + (lane.Offset * perByte);

    private double Middle(LaneAddress lane) => Left(lane) + (lane.View.LaneBytes * perByte / 2);

    private double SourceTop(RegisterName view) => 16 + (Array.IndexOf(map.Sources, view) * RowHeight);

    private double DestinationTop(RegisterName view) =>
        belowSources + 4 + (Array.IndexOf(destinations, view) * RowHeight);

    private Markup Line(MappedLane lane, LaneAddress source)
    {
        double fromX = Middle(source);
        double fromY = SourceTop(source.View) + BoxHeight;
        double toX = Middle(lane.Address);
        double toY = DestinationTop(lane.Address.View);
        double bend = belowSources - (Gap / 2);
        return Svg.Path(ClassOf(lane.Fate), Of($"M{fromX} {fromY}C{fromX} {bend} {toX} {bend} {toX} {toY}"));
    }

    private IEnumerable<Markup> SourceRows()
    {
        var used = map.UsedSources();
        foreach (var view in map.Sources)
        {
            double top = SourceTop(view);
            yield return Label(view, top);
            foreach (var lane in map.LanesOf(view))
            {
                string style = used.Contains(lane) ? "" : "idle";
                yield return Box(lane, top, style, Invariant($"{map.ValueOf(lane)}"), numberAt: top - 4);
            }
        }
    }

    private Markup DestinationBox(MappedLane lane)
    {
        double top = DestinationTop(lane.Address.View);
        return Box(lane.Address, top, ClassOf(lane.Fate), TextOf(lane), numberAt: top + BoxHeight + 12);
    }

    private Markup Box(LaneAddress lane, double top, string style, string value, double numberAt) =>
        Concat(
            Svg.RoundedRectangle(style, Left(lane) + 1, top, (lane.View.LaneBytes * perByte) - 2, BoxHeight),
            Svg.Text(style == "idle" ? "note" : style, Middle(lane), top + 17, value),
            Svg.Text("note start", Left(lane) + 3, numberAt, lane.Lane)
        );
}
