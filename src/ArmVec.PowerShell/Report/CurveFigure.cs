using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>A lane's result against its one input, in SVG, with the inputs that are clamped shaded.</summary>
internal static class CurveFigure
{
    private const double Left = 170;
    private const double Width = 700;
    private const double Top = 12;
    private const double Height = 170;
    private const int Samples = 350;

    /// <param name="curve">The function.</param>
    /// <param name="lanes">Lanes to mark on it.</param>
    public static Markup Draw(LaneCurve curve, List<LaneResult> lanes)
    {
        // The safe range may be a speck of the lane's, so the picture spans twice that range at most.
        var safe = LaneCurve.SafeRange([curve]);
        var reach = safe is var (lowest, highest) ? ((highest - lowest) / 2) + 2 : 0;
        Int128 first = Int128.Max(curve.Lowest, safe?.Minimum - reach ?? curve.Lowest),
            last = Int128.Min(curve.Highest, safe?.Maximum + reach ?? curve.Highest);
        var points = Enumerable
            .Range(0, Samples + 1)
            .Select(i => first + ((last - first) * i / Samples))
            .Concat([safe?.Minimum ?? first, safe?.Maximum ?? last])
            .Distinct()
            .Order()
            .Select(input => (Input: input, curve.At(input).Result))
            .ToList();
        BigInteger bottom = points.Min(point => point.Result),
            top = points.Max(point => point.Result);
        double X(Int128 input) => Left + (Width * (double)(input - first) / (double)(last - first));
        double Y(BigInteger result) =>
            Top + Height - (top == bottom ? Height / 2 : Height * (double)(result - bottom) / (double)(top - bottom));
        Markup Region(Int128 from, Int128 to) =>
            from == to
                ? default
                : Of(
                    $"""
                    <rect class="region" x="{Math.Min(X(from), X(to) - 2)}" y="{Top}" width="{Math.Max(
                        2,
                        X(to) - X(from)
                    )}" height="{Height}"/><text class="clamped" x="{(X(from) + X(to)) / 2}" y="{Top + (Height / 2)}">{(
                        X(to) - X(from) > 70 ? "clamped" : ""
                    )}</text>
                    """
                );

        Int128 safeFrom = safe?.Minimum ?? last,
            safeTo = safe?.Maximum ?? last;
        var ticks = new[] { safeFrom, safeTo }
            .Distinct()
            .Select(input =>
                Of(
                    $"""<text x="{X(input)}" y="{Top + Height + 16}" class="{(input == last ? "end" : input == first ? "start" : "")}">{input}</text>"""
                )
            );
        int variable = Array.IndexOf(curve.Constants, null);
        var marks = lanes
            .Select(lane => (Input: (Int128)lane.Inputs[variable].Value, lane.Output.Result))
            .Where(mark => mark.Input >= first && mark.Input <= last)
            .Distinct()
            .Select(mark => Of($"""<circle cx="{X(mark.Input)}" cy="{Y(mark.Result)}" r="3.5"/>"""));
        return Of(
            $"""
            <figure><svg width="{Left + Width + 20}" height="{Top
                + Height
                + 40}" role="img" aria-label="Result against input">
            {Region(first, safeFrom)}{Region(safeTo, last)}
            <path class="axis" d="M{Left} {Top}V{Top + Height}H{Left + Width}"/>
            <path class="curve" d="M{string.Join(
                'L',
                points.Select(point => Invariant($"{X(point.Input):0.#} {Y(point.Result):0.#}"))
            )}"/>
            {marks}
            {ticks}
            <text class="end" x="{Left - 8}" y="{Y(top) + 4}">{top}</text><text class="end" x="{Left - 8}" y="{Y(bottom)
                + 4}">{bottom}</text>
            <text class="note end" x="{Left - 8}" y="{Top + (Height / 2) + 18}">result</text><text class="note" x="{Left
                + (Width / 2)}" y="{Top + Height + 34}">a lane of {curve.Input}, from {first} to {last}</text>
            </svg></figure>
            """
        );
    }
}
