using ArmVec.Analysis;
using ArmVec.Semantics;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>A step's registers as boxes that wrap, for where there is no room for <see cref="LaneFigure"/>.</summary>
internal static class LaneStrips
{
    /// <param name="map">The lanes.</param>
    /// <param name="style">The class of the whole.</param>
    public static Markup Draw(LaneMap map, string style)
    {
        var used = map.UsedSources();
        Markup Source(LaneAddress lane) =>
            Box(lane, used.Contains(lane) ? "" : "idle", Invariant($"{map.ValueOf(lane)}"));

        var sources = map.Sources.Select(view => Strip($"{view}", map.LanesOf(view).Select(Source)));
        var results = map
            .Lanes.GroupBy(lane => lane.Address.View)
            .Select(lanes => Strip($"{lanes.Key} becomes", lanes.Select(Result)));
        return Of($"""<div class="{style}">{sources.Concat(results)}</div>""");
    }

    private static Markup Result(MappedLane lane) =>
        Box(lane.Address, LaneFigure.ClassOf(lane.Fate), LaneFigure.TextOf(lane));

    private static Markup Strip(string label, IEnumerable<Markup> boxes) =>
        Of($"""<code>{label}</code><div class="strip">{Concat(boxes)}</div>""");

    private static Markup Box(LaneAddress lane, string style, string value) =>
        Of($"""<span class="{style}"><small>{lane.Lane}</small>{value}</span>""");
}
