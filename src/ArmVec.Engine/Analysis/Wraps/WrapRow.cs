using ArmVec.Analysis;

namespace ArmVec;

/// <summary>An instruction whose result wrapped, so that a later step got a wrong number.</summary>
public sealed class WrapRow
{
    internal WrapRow(WrapLine line)
    {
        Step = line.Step.Number;
        Instruction = line.Step.Instruction.Text;
        Location = line.Location;
        Executions = line.Executions;
        Lanes = Math.Max(line.Lanes, line.Wrapped);
        Wrapped = line.Wrapped;
        Explanation = line.Example!;
    }

    /// <summary>The instruction's position, from 1.</summary>
    public int Step { get; }

    /// <summary>The instruction's text.</summary>
    public string Instruction { get; }

    /// <summary>The file and the line, or a symbol and an offset; null where the steps are simply the lines.</summary>
    public string? Location { get; }

    /// <summary>How often the instruction ran.</summary>
    public long Executions { get; }

    /// <summary>The lanes that were computed and active.</summary>
    public long Lanes { get; }

    /// <summary>The lanes that wrapped, where that mattered.</summary>
    public long Wrapped { get; }

    /// <summary>Their share of the lanes, from 0 to 100.</summary>
    public double Percent => 100.0 * Wrapped / Lanes;

    /// <summary>The first such lane, and the step that took it for another number.</summary>
    public string Explanation { get; }

    /// <summary>The instruction and its counts, in one line.</summary>
    /// <returns>The text.</returns>
    public override string ToString() =>
        Invariant($"{Instruction}: {Wrapped:N0} of {Prose.Count(Lanes, "lane")} wrapped");
}
