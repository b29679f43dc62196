using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec;

/// <summary>
/// One destination lane of a test vector, for people and spreadsheets. A source that the lane does not have is null.
/// </summary>
public sealed class LaneVector
{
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

    /// <summary>The lane's sources and result, in one line.</summary>
    public override string ToString()
    {
        string sources = Prose.Join(", ", [Invariant($"{Source1}"), Invariant($"{Source2}")]);
        string from = sources.Length == 0 ? "" : $" from {sources}";
        return Invariant($"{Instruction}, lane {Lane}: {Result}{from} ({Outcome}, was {Previous})");
    }

    private static (object?, string?) SourceCells(
        LaneInput[] sources,
        int index,
        Func<RegisterName, FloatFormat?> formatOf
    )
    {
        if (index >= sources.Length)
        {
            return default;
        }

        var (_, from, value) = sources[index];
        var format = formatOf(from!.Value.View);
        object number = format?.Box(LaneBits.Low(value) & LaneBits.Mask(format.Bits)) ?? LaneBits.BoxWide(value);
        return (number, HexOf(value, from.Value));
    }

    private static string HexOf(BigInteger value, LaneAddress lane) =>
        LaneBits.Hex(LaneBits.Low(value), lane.View.LaneBits);

    internal LaneVector(Sequence sequence, int lane, LaneInput[] sources, BigInteger previous, LaneResult result)
    {
        Instruction = sequence.Text;
        Lane = lane;
        Outcome = result.Output.Outcome;
        (Source1, Source1Hex) = SourceCells(sources, 0, sequence.FormatOf);
        (Source2, Source2Hex) = SourceCells(sources, 1, sequence.FormatOf);
        Previous = result.Box(previous);
        PreviousHex = HexOf(previous, result.Lane);
        Result = result.Value;
        ResultHex = HexOf(result.Output.Result, result.Lane);
    }
}
