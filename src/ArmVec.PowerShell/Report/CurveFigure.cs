using ArmVec.Analysis;
using ArmVec.Semantics;
using static ArmVec.PowerShell.Markup;

namespace ArmVec.PowerShell;

/// <summary>A lane's result against its one input, in SVG, with the inputs that are clamped shaded.</summary>
internal sealed class CurveFigure
{
    private const double WidePage = 890;
    private const double NarrowPage = 356;
    private const double Top = 12;
    private const double Height = 170;
    private const double Bottom = Top + Height;
    private const double NarrowestLabelled = 70;
    private const int Samples = 350;

    private readonly LaneCurve curve;
    private readonly Int128 first;
    private readonly Int128 last;
    private readonly Int128 safeFrom;
    private readonly Int128 safeTo;
    private readonly List<(Int128 Input, BigInteger Result)> points;
    private readonly BigInteger least;
    private readonly BigInteger most;
    private readonly double page;

    private CurveFigure(LaneCurve curve, double page)
    {
        this.page = page;
        this.curve = curve;
        first = curve.Lowest;
        last = curve.Highest;
        safeFrom = last;
        safeTo = last;
        if (LaneCurve.SafeRange([curve]) is { } safe)
        {
            // The safe range may be a speck of the lane's, so the picture spans twice that range at most.
            (safeFrom, safeTo) = safe;
            var reach = ((safeTo - safeFrom) / 2) + 2;
            first = Int128.Max(first, safeFrom - reach);
            last = Int128.Min(last, safeTo + reach);
        }

        var evenlySpaced = Enumerable.Range(0, Samples + 1).Select(i => first + ((last - first) * i / Samples));
        var inputs = evenlySpaced.Union([safeFrom, safeTo]).Order();
        points = [.. inputs.Select(input => (input, curve.At(input).Result))];
        least = points.Min(point => point.Result);
        most = points.Max(point => point.Result);
        Left = 12 + Math.Max(Svg.TextWidth("result"), Math.Max(Svg.TextWidth(least), Svg.TextWidth(most)));
    }

    private double Left { get; }

    private double Width => page - Left - 4;

    /// <param name="curve">The function.</param>
    /// <param name="lanes">Lanes to mark on it.</param>
    public static Markup Draw(LaneCurve curve, List<LaneResult> lanes) =>
        Join(
            new CurveFigure(curve, WidePage).Draw("wide", lanes),
            new CurveFigure(curve, NarrowPage).Draw("narrow", lanes)
        );

    private Markup Draw(string style, List<LaneResult> lanes)
    {
        string line = string.Join(
            'L',
            points.Select(point => Invariant($"{X(point.Input):0.#} {Y(point.Result):0.#}"))
        );
        return Svg.Figure(
            style,
            page,
            Bottom + 70,
            "Result against input",
            Concat(Region(first, safeFrom), Region(safeTo, last)),
            Svg.Path("axis", Of($"M{Left} {Top}V{Bottom}H{Left + Width}")),
            Svg.Path("curve", Of($"M{line}")),
            Join(Marks(lanes)),
            Ticks(),
            Labels()
        );
    }

    private double X(Int128 input) => Left + (Width * (double)(input - first) / (double)(last - first));

    private double Y(BigInteger result)
    {
        double rise = most == least ? Height / 2 : Height * (double)(result - least) / (double)(most - least);
        return Bottom - rise;
    }

    private Markup Region(Int128 from, Int128 to)
    {
        if (from == to)
        {
            return default;
        }

        double width = X(to) - X(from);
        var shade = Svg.Rectangle("region", Math.Min(X(from), X(to) - 2), Top, Math.Max(2, width), Height);
        string label = width > NarrowestLabelled ? "clamped" : "";
        return Concat(shade, Svg.Text("clamped", (X(from) + X(to)) / 2, Top + (Height / 2), label));
    }

    private IEnumerable<Markup> Marks(List<LaneResult> lanes)
    {
        int variable = Array.IndexOf(curve.Constants, null);
        var marks = lanes.Select(lane => (Input: (Int128)lane.Inputs[variable].Value, lane.Output.Result));
        var visible = marks.Where(mark => mark.Input >= first && mark.Input <= last).Distinct();
        return visible.Select(mark => Of($"""<circle cx="{X(mark.Input)}" cy="{Y(mark.Result)}" r="3.5"/>"""));
    }

    /// <summary>The ends of the safe range. The second is set lower if they would touch.</summary>
    private Markup Ticks()
    {
        double Middle(Int128 input) =>
            Math.Clamp(X(input), Svg.TextWidth(input) / 2, page - (Svg.TextWidth(input) / 2));

        bool wouldTouch =
            Middle(safeTo) - Middle(safeFrom) < ((Svg.TextWidth(safeFrom) + Svg.TextWidth(safeTo)) / 2) + 8;
        double secondLine = wouldTouch ? Bottom + 30 : Bottom + 16;
        var second = safeTo == safeFrom ? default : Svg.Text("", Middle(safeTo), secondLine, safeTo);
        return Join(Svg.Text("", Middle(safeFrom), Bottom + 16, safeFrom), second);
    }

    private Markup Labels()
    {
        string span = Invariant($"from {first} to {last}");
        return Join(
            Svg.Text("end", Left - 8, Y(most) + 4, most),
            Svg.Text("end", Left - 8, Y(least) + 4, least),
            Svg.Text("note end", Left - 8, Top + (Height / 2) + 18, "result"),
            Svg.Text("note", page / 2, Bottom + 46, $"a lane of {curve.Input},"),
            Svg.Text("note", page / 2, Bottom + 60, span)
        );
    }
}
