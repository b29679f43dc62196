using ArmVec.Analysis;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec;

/// <summary>How often one step saturated, summed over all runs, and which inputs are safe.</summary>
public class SaturationRow
{
    internal SaturationRow(StepStatistics statistics)
    {
        var step = statistics.Step;
        Step = step.Number;
        Instruction = step.Instruction.Text;
        Wiring = statistics.Wiring;
        (Lanes, High, Low) = statistics.Counts;
        QC = step.SetsQC && Saturated > 0;
        BitsNeeded = statistics.BitsNeeded();

        var curves = StepCurves.Of(statistics);
        Curve = curves.FirstOrDefault();
        if (LaneCurve.SafeRange(curves) is { } safe)
        {
            SafeMinimum = LaneBits.Box(safe.Minimum);
            SafeMaximum = LaneBits.Box(safe.Maximum);
            SafeInput = VariableNames.Put(curves[0].Input.ToString(), statistics.Step.Names?.Read);
        }
    }

    /// <summary>The instruction's position, from 1.</summary>
    public int Step { get; }

    /// <summary>The instruction's text.</summary>
    public string Instruction { get; }

    /// <summary>The lanes that were computed and active.</summary>
    public long Lanes { get; }

    /// <summary>The lanes that were clamped.</summary>
    public long Saturated => High + Low;

    /// <summary>The lanes that were clamped to the maximum.</summary>
    public long High { get; }

    /// <summary>The lanes that were clamped to the minimum.</summary>
    public long Low { get; }

    /// <summary>The clamped share of the lanes, from 0 to 100.</summary>
    public double Percent => Lanes == 0 ? 0 : 100.0 * Saturated / Lanes;

    /// <summary>Whether this step set FPSR.QC.</summary>
    public bool QC { get; }

    /// <summary>
    /// The lane width at which nothing would have been clamped; null where none would do, or there is no data.
    /// </summary>
    public int? BitsNeeded { get; }

    /// <summary>The smallest input that does not saturate, where there is one input lane.</summary>
    public object? SafeMinimum { get; }

    /// <summary>The largest input that does not saturate, where there is one input lane.</summary>
    public object? SafeMaximum { get; }

    /// <summary>The source register that the safe range is for.</summary>
    public string? SafeInput { get; }

    internal Wiring Wiring { get; }

    internal LaneCurve? Curve { get; }

    /// <summary>The step and its counts, in one line.</summary>
    public override string ToString() =>
        Invariant($"{Instruction}: {Saturated:N0} of {Prose.Count(Lanes, "lane")} saturated");
}
