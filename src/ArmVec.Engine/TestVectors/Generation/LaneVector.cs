namespace ArmVec;

/// <summary>One destination lane of a test vector, for people and spreadsheets. A source that the lane does not have is null.</summary>
public sealed class LaneVector
{
    private const int MostSourcesFollowed = 512;

    private LaneVector(
        string instruction,
        int lane,
        List<(BigInteger Value, int Bits)> sources,
        BigInteger previous,
        LaneResult result
    )
    {
        static (object?, string?) Cell(BigInteger value, int bits) =>
            (LaneBits.BoxWide(value), LaneBits.Hex((ulong)(value & ulong.MaxValue), bits));

        int laneBits = result.Lane.View.LaneBits;
        (Instruction, Lane, Outcome) = (instruction, lane, result.Output.Outcome);
        (Source1, Source1Hex) = sources.Count > 0 ? Cell(sources[0].Value, sources[0].Bits) : default;
        (Source2, Source2Hex) = sources.Count > 1 ? Cell(sources[1].Value, sources[1].Bits) : default;
        (Previous, PreviousHex) = Cell(previous, laneBits);
        (Result, ResultHex) = Cell(result.Output.Result, laneBits);
    }

    /// <summary>The text; several instructions are joined by "; ".</summary>
    public string Instruction { get; }

    /// <summary>The lane of the last destination, counted on through a group of registers.</summary>
    public int Lane { get; }

    /// <summary>The first source lane.</summary>
    public object? Source1 { get; }

    /// <summary>The second source lane.</summary>
    public object? Source2 { get; }

    /// <summary>The destination's lane before the run.</summary>
    public object? Previous { get; }

    /// <summary>The destination's lane after the run.</summary>
    public object? Result { get; }

    /// <summary><see cref="Source1"/> in hex.</summary>
    public string? Source1Hex { get; }

    /// <summary><see cref="Source2"/> in hex.</summary>
    public string? Source2Hex { get; }

    /// <summary><see cref="Previous"/> in hex.</summary>
    public string? PreviousHex { get; }

    /// <summary><see cref="Result"/> in hex.</summary>
    public string? ResultHex { get; }

    /// <summary>What became of the lane in the last step.</summary>
    public Outcome Outcome { get; }

    /// <summary>A lane's sources are followed back through the sequence to the lanes that it started from.</summary>
    internal static IEnumerable<LaneVector> Of(Sequence sequence, RegisterFile before, Action<string>? warn)
    {
        var origins = new Dictionary<(int Slot, int Offset), LaneInput[]>();
        LaneResult[] last = [];
        LaneInput[][] sources = [];
        foreach (
            var (_, lanes) in new Recording(sequence, before)
                .Replay()
                .Where(done => done.Step.Number <= sequence.LastWriter.Number)
        )
        {
            var wiring = lanes[0].Wiring;
            bool addsToDestination =
                wiring.Arithmetic.Accumulation != Accumulation.None && wiring.Form.Shape.Addend.Operands == "d";
            IEnumerable<LaneInput> Reads(LaneResult lane) =>
                lane.IsComputed
                    ? lane.Inputs[..^(addsToDestination ? 1 : 0)]
                    : lane.Inputs.Where(_ => sequence.Steps.Length > 1);
            (last, sources) = (
                lanes,
                Array.ConvertAll(lanes, lane =>
                    Reads(lane)
                        .Where(input => input.From is not null)
                        .SelectMany(input =>
                            origins.GetValueOrDefault((input.From!.Value.View.Slot, input.From.Value.Offset)) ?? [input]
                        )
                        .Take(MostSourcesFollowed)
                        .ToArray()
                )
            );
            foreach (var (lane, from) in lanes.Zip(sources))
            {
                for (int i = 0; i < lane.Lane.View.LaneBytes; i++)
                {
                    origins[(lane.Lane.View.Slot, lane.Lane.Offset + i)] = from;
                }
            }
        }

        return last.Select(
            (lane, i) =>
                new LaneVector(
                    sequence.Text,
                    i,
                    [
                        .. Shown(sources[i], lane.Lane, warn)
                            .Select(input => (input.Value, input.From!.Value.View.LaneBits)),
                    ],
                    LaneBits.Number(
                        LaneBits.Read(before.Read(lane.Lane.View.Slot), lane.Lane.View, lane.Lane.Lane),
                        lane.Lane.View.LaneBits,
                        lane.Function.ResultSigned
                    ),
                    lane
                )
        );
    }

    /// <summary>Of more sources than there are columns, the destination's old lane goes first, since Previous has it.</summary>
    private static LaneInput[] Shown(LaneInput[] sources, LaneAddress destination, Action<string>? warn)
    {
        bool IsPrevious(LaneAddress lane) =>
            (lane.View.Slot, lane.Offset, lane.View.LaneBytes)
            == (destination.View.Slot, destination.Offset, destination.View.LaneBytes);

        sources = sources.Length > 2 ? [.. sources.DistinctBy(input => input.From)] : sources;
        sources = sources.Length > 2 ? Array.FindAll(sources, input => !IsPrevious(input.From!.Value)) : sources;
        if (sources.Length <= 2)
        {
            return sources;
        }

        warn?.Invoke(
            "A lane has more sources than Source1 and Source2 can hold, so they show only the first lane of the first two registers. Rows without -ByLane have every input."
        );
        return [.. sources.DistinctBy(input => input.From!.Value.View.Slot).Take(2)];
    }
}
