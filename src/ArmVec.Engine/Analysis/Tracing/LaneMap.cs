using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>A destination lane in a diagram.</summary>
/// <param name="Address">The lane.</param>
/// <param name="Sources">For each input that is a register, the lanes that feed it.</param>
/// <param name="Fate">Kept or Zeroed, or Exact for a computed lane; with values, what really became of it.</param>
/// <param name="Value">Its value, if values are known.</param>
internal sealed record MappedLane(LaneAddress Address, LaneAddress[][] Sources, Outcome Fate, string? Value)
{
    public bool IsSaturated => Fate is Outcome.SaturatedHigh or Outcome.SaturatedLow or Outcome.Overflowed;

    public IEnumerable<LaneAddress> AllSources => Sources.SelectMany(lanes => lanes);
}

/// <summary>
/// Which source lanes go to which destination lanes: what the terminal's and the report's diagrams both draw.
/// </summary>
internal sealed class LaneMap
{
    private readonly Dictionary<LaneAddress, string> values = [];
    private readonly StepNames? names;

    /// <param name="names">Its variables, if it has any.</param>
    /// <param name="wiring">The instruction.</param>
    /// <param name="results">Its lanes in one run, or some of them; none where only the route is to be drawn.</param>
    public LaneMap(StepNames? names, Wiring wiring, IEnumerable<LaneResult> results)
    {
        this.names = names;
        Wiring = wiring;
        bool selects = wiring.Inactive is { } inactive && inactive[0].View.Slot != wiring.Destination[0].View.Slot;
        Otherwise = selects ? wiring.Inactive : null;
        var registers = wiring.RegisterInputs.SelectMany(input => wiring.Inputs[input].Lanes!.Registers);
        DerivedFrom =
        [
            .. wiring.Inputs.Where(input => input.Derived is not null).SelectMany(input => input.Registers).Distinct(),
        ];
        Sources = [.. registers.Concat(Otherwise?.Registers ?? []).Concat(DerivedFrom).Distinct()];

        var known = results.DistinctBy(result => result.Lane).ToDictionary(result => result.Lane);
        foreach (var result in known.Values)
        {
            KeepValues(result);
        }

        var elements = Enumerable.Range(0, wiring.Elements).ToDictionary(wiring.DestinationLane);
        Lanes = new MappedLane[wiring.Destination.Lanes];
        for (int lane = 0; lane < Lanes.Length; lane++)
        {
            int? element = elements.TryGetValue(lane, out int held) ? held : null;
            Lanes[lane] = Map(lane, element, known.GetValueOrDefault(wiring.Destination[lane]));
        }
    }

    public Wiring Wiring { get; }

    public RegisterName[] Sources { get; }

    /// <summary>The sources that every lane depends on as a whole.</summary>
    public RegisterName[] DerivedFrom { get; }

    /// <summary>The source of its own that SEL takes inactive lanes from.</summary>
    public LaneGroup? Otherwise { get; }

    public MappedLane[] Lanes { get; }

    public string? ValueOf(LaneAddress source) => values.GetValueOrDefault(source);

    public IEnumerable<LaneAddress> LanesOf(RegisterName view) =>
        Enumerable.Range(0, view.LaneCount(Wiring.VectorLength)).Select(lane => new LaneAddress(view, lane));

    public string SourceName(RegisterName view) => Named(view, names?.Read);

    public string DestinationName(RegisterName view) => Named(view, names?.Written);

    public HashSet<LaneAddress> UsedSources() =>
        [.. Lanes.SelectMany(lane => lane.AllSources), .. DerivedFrom.SelectMany(LanesOf)];

    private static string Named(RegisterName view, IReadOnlyDictionary<int, string>? variables) =>
        variables?.GetValueOrDefault(view.Slot) is { } variable ? $"{view} ({variable})" : $"{view}";

    private void KeepValues(LaneResult result)
    {
        bool isSelected = Otherwise is not null && result.Output.Outcome == Outcome.Inactive;
        if (!result.IsComputed && !isSelected)
        {
            return;
        }

        foreach (var input in result.Inputs.Concat(result.DerivedFrom))
        {
            if (input.From is { } source)
            {
                values[source] = result.TextOf(input);
            }
        }
    }

    private MappedLane Map(int lane, int? element, LaneResult? result)
    {
        var sources = new List<LaneAddress[]>();
        if (element is not null && result?.IsComputed != false)
        {
            sources.AddRange(Wiring.RegisterInputs.Select(input => Feeding(input, element.Value, result)));
        }

        if (Otherwise is not null && result?.IsComputed != true)
        {
            sources.Add([Otherwise[lane]]);
        }

        var untouched = Wiring.KeepsLanes ? Outcome.Kept : Outcome.Zeroed;
        var planned = element is null ? untouched : Outcome.Exact;
        return new(Wiring.Destination[lane], [.. sources], result?.Output.Outcome ?? planned, result?.Text);
    }

    private LaneAddress[] Feeding(int input, int element, LaneResult? result)
    {
        if (result is not null)
        {
            return
            [
                .. result.Inputs.Where(read => read.Input == input).Select(read => read.From).OfType<LaneAddress>(),
            ];
        }

        // A table lookup's route is known only with values, but a choice by the lane's number is known now.
        var picker = Wiring.Inputs[0];
        bool isPassedOver = Wiring.Form.Picks && picker.IsFixed && input != (picker.ConstantAt(element) == 0 ? 2 : 1);
        if ((Wiring.Form.IsLookup && input > 0) || isPassedOver)
        {
            return [];
        }

        var terms = Enumerable.Range(0, Wiring.TermsOf(input));
        return [.. terms.Select(term => Wiring.Source(input, element, term)).OfType<LaneAddress>()];
    }
}
