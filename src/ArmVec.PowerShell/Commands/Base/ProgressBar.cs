using System.Diagnostics;

namespace ArmVec.PowerShell;

/// <summary>Stops the engine's work at Ctrl+C, and shows progress once it has taken a while.</summary>
internal sealed class ProgressBar(PSCmdlet cmdlet) : IProgress<double>
{
    private const string Working = "Working";

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(400);

    private long? lastShown;
    private ProgressRecord? record;

    /// <param name="value">The share that is done; negative if that is not known.</param>
    public void Report(double value)
    {
        if (cmdlet.Stopping)
        {
            throw new PipelineStoppedException();
        }

        lastShown ??= Stopwatch.GetTimestamp();
        if (Stopwatch.GetElapsedTime(lastShown.Value) < Interval)
        {
            return;
        }

        lastShown = Stopwatch.GetTimestamp();
        int activity = cmdlet.GetType().Name.GetHashCode(StringComparison.Ordinal) & int.MaxValue;
        record ??= new(activity, cmdlet.MyInvocation.MyCommand.Name, Working);
        record.PercentComplete = value < 0 ? -1 : (int)Math.Min(100, 100 * value);
        record.StatusDescription = value < 0 ? Working : $"{record.PercentComplete}% done";
        cmdlet.WriteProgress(record);
    }

    public void Complete()
    {
        if (record is not null)
        {
            record.RecordType = ProgressRecordType.Completed;
            cmdlet.WriteProgress(record);
        }
    }
}
