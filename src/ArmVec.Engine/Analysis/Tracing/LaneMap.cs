namespace ArmVec.Analysis;

/// <summary>A destination lane in a diagram.</summary>
/// <param name="Address">The lane.</param>
/// <param name="Sources">For each input that is a register, the lanes that feed it.</param>
/// <param name="Fate">Kept or Zeroed, or Exact for a computed lane; with values, what really became of it.</param>
/// <param name="Value">Its value, if values are known.</param>
internal sealed record MappedLane(LaneAddress Address, LaneAddress[][] Sources, Outcome Fate, BigInteger? Value);

/// <summary>Which source lanes go to which destination lanes: what the terminal's and the report's diagrams both draw.</summary>
internal sealed class LaneMap
{
    private readonly Dictionary<LaneAddress, BigInteger> values = [];

    /// <param name="wiring">The instruction.</param>
    /// <param name="results">Its lanes in one run, or some of them; none where only the route is to be drawn.</param>
    public LaneMap(Wiring wiring, IEnumerable<LaneResult> results)
    {
        Wiring = wiring;
        Otherwise =
            wiring.Inactive is { } inactive && inactive[0].View.Slot != wiring.Destination[0].View.Slot
                ? inactive
                : null;
        bool IsSelected(LaneResult result) => Otherwise is not null && result.Output.Outcome == Outcome.Inactive;
        var known = results.DistinctBy(result => result.Lane).ToDictionary(result => result.Lane);
        foreach (
            var input in known
                .Values.Where(result => result.IsComputed || IsSelected(result))
                .SelectMany(result => result.Inputs)
                .Where(input => input.From is not null)
        )
        {
            values[input.From!.Value] = input.Value;
        }

        int[] inputs =
        [
            .. Enumerable.Range(0, wiring.Inputs.Length).Where(input => wiring.Inputs[input].Lanes is not null),
        ];
        Sources =
        [
            .. inputs
                .SelectMany(input => wiring.Inputs[input].Lanes!.Registers)
                .Concat(Otherwise?.Registers ?? [])
                .Distinct(),
        ];
        var elements = Enumerable.Range(0, wiring.Elements).ToDictionary(wiring.DestinationLane);
        Lanes =
        [
            .. Enumerable
                .Range(0, wiring.Destination.Lanes)
                .Select(lane =>
                {
                    var result = known.GetValueOrDefault(wiring.Destination[lane]);
                    bool computed = elements.TryGetValue(lane, out int element);
                    LaneAddress[][] sources =
                        computed && result?.IsComputed != false
                            ? [.. inputs.Select(input => Feeding(input, element, result))]
                            : [];
                    return new MappedLane(
                        wiring.Destination[lane],
                        Otherwise is not null && result?.IsComputed != true ? [.. sources, [Otherwise[lane]]] : sources,
                        result?.Output.Outcome
                            ?? (
                                computed ? Outcome.Exact
                                : wiring.KeepsLanes ? Outcome.Kept
                                : Outcome.Zeroed
                            ),
                        result?.Output.Result
                    );
                }),
        ];
    }

    public Wiring Wiring { get; }

    public RegisterName[] Sources { get; }

    /// <summary>The source of its own that SEL takes inactive lanes from.</summary>
    public LaneGroup? Otherwise { get; }

    public MappedLane[] Lanes { get; }

    public BigInteger? ValueOf(LaneAddress source) => values.TryGetValue(source, out var value) ? value : null;

    // A table lookup's route is known only with values.
    private LaneAddress[] Feeding(int input, int element, LaneResult? result) =>
        result is not null
            ? [.. result.Inputs.Where(read => read.Input == input).Select(read => read.From).OfType<LaneAddress>()]
        : Wiring.Arithmetic.Operation == Operation.Lookup && input > 0 ? []
        :
        [
            .. Enumerable
                .Range(0, Wiring.TermsOf(input))
                .Select(term => Wiring.Source(input, element, term))
                .OfType<LaneAddress>(),
        ];
}
