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

    private static (object?, string?) SourceCells(LaneInput[] sources, int index) =>
        index < sources.Length ? Cells(sources[index].Value, sources[index].From!.Value) : default;

    private static (object?, string?) Cells(BigInteger value, LaneAddress lane) =>
        (LaneBits.BoxWide(value), LaneBits.Hex(LaneBits.Low(value), lane.View.LaneBits));

    internal LaneVector(string instruction, int lane, LaneInput[] sources, BigInteger previous, LaneResult result)
    {
        Instruction = instruction;
        Lane = lane;
        Outcome = result.Output.Outcome;
        (Source1, Source1Hex) = SourceCells(sources, 0);
        (Source2, Source2Hex) = SourceCells(sources, 1);
        (Previous, PreviousHex) = Cells(previous, result.Lane);
        (Result, ResultHex) = Cells(result.Output.Result, result.Lane);
    }
}
