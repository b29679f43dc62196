namespace ArmVec.PowerShell;

/// <summary>What ArmVec.Format.ps1xml calls. It is public only because a format file can reach nothing else.</summary>
public static class View
{
    /// <summary>The default view of any of the module's objects that is not a table row.</summary>
    public static string Render(PSObject item, PSObject? style)
    {
        var palette = new Palette(style);
        var lines = Unwrap.Base(item) switch
        {
            ArmState state => SummaryViews.Lines(state, palette),
            InstructionForm form => SummaryViews.Lines(form, palette),
            SequenceFinding finding => TextLayout.Wrap("  ", finding.Message).Prepend(palette.Alert(finding.Rule)),
            TraceRow row => TraceView.Lines(row, palette),
            InstructionDrawing drawing => drawing.Lines(palette).Append(""),
            SaturationRow row => SaturationView.Lines(row, palette),
            WrapRow row => SaturationView.Lines(row, palette),
            FunctionFinding finding => TextLayout
                .Wrap("  ", finding.Message)
                .Prepend(palette.Alert($"{finding.Rule} at {finding.Location}")),
            RangeRow row => RangeView.Lines(row, palette),
            FunctionRangeRow row => FunctionRangeView.Lines(row, palette),
            FunctionComparison comparison => FunctionComparisonView.Lines(comparison, palette),
            CallResult call => SummaryViews.Lines(call, palette),
            BatchResult batch => SummaryViews.Lines(batch, palette),
            ComparisonResult comparison => ComparisonView.Lines(comparison, palette),
            TableCheck check => SummaryViews.Lines(check, palette),
            TestVector vector => SummaryViews.Lines(vector, palette),
            _ => RegisterView.Lines(RegisterObject.Require(Unwrap.Base(item)), palette),
        };
        if (
            LengthMark.Of(item) is { } bits
            && Unwrap.Base(item) is not (TraceRow or Register { View.IsScalable: true })
        )
        {
            lines = lines.Prepend(palette.Faint($"At {bits} bits:"));
        }

        return string.Join(Environment.NewLine, lines.Select(line => line.TrimEnd()));
    }

    /// <summary>The heading of a trace row's group.</summary>
    public static string StepOf(PSObject row)
    {
        string length = LengthMark.Of(row) is { } bits ? $", at {bits} bits" : "";
        string place = TraceView.PlaceOf(Unwrap.Base(row));
        return $"{Unwrap.Property(row, nameof(TraceRow.Step))}, "
            + $"{Unwrap.Property(row, nameof(TraceRow.Instruction))}{place}{length}";
    }
}
