namespace ArmVec;

/// <summary>How often one step saturated, summed over all runs, and which inputs are safe.</summary>
public sealed class SaturationRow
{
    internal SaturationRow(StepStatistics statistics)
    {
        var (step, curves) = (statistics.Step, statistics.Curves());
        (Step, Instruction, Wiring) = (step.Number, step.Instruction.Text, statistics.Wiring);
        (Lanes, High, Low) = statistics.Counts;
        (QC, BitsNeeded, Curve) = (
            step.Form.IsAdvSimd && Saturated > 0,
            statistics.BitsNeeded(),
            curves.FirstOrDefault()
        );
        if (LaneCurve.SafeRange(curves) is var (minimum, maximum))
        {
            (SafeMinimum, SafeMaximum, SafeInput) = (
                LaneBits.Box(minimum),
                LaneBits.Box(maximum),
                Curve!.Input.ToString()
            );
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

    /// <summary>The lane width at which nothing would have been clamped; null where none would do, or there is no data.</summary>
    public int? BitsNeeded { get; }

    /// <summary>The smallest input that does not saturate, where there is one input lane.</summary>
    public object? SafeMinimum { get; }

    /// <summary>The largest input that does not saturate, where there is one input lane.</summary>
    public object? SafeMaximum { get; }

    /// <summary>The source register that the safe range is for.</summary>
    public string? SafeInput { get; }

    internal Wiring Wiring { get; }

    internal LaneCurve? Curve { get; }
}
