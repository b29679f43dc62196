using System.Diagnostics;

namespace ArmVec.PowerShell;

/// <summary>
/// What all the cmdlets share: errors, warnings, progress and Ctrl+C. An error that escapes a stage ends the call;
/// work on one item goes through <see cref="Attempt"/>, so that the pipeline goes on.
/// </summary>
public abstract class ArmCmdlet : PSCmdlet
{
    private const int MostWarningsRemembered = 1000;

    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(400);

    private HashSet<string>? warned;
    private long lastProgress;
    private ProgressRecord? progress;

    private protected ArmCmdlet() { }

    protected sealed override void BeginProcessing() => Guard(static cmdlet => cmdlet.Begin());

    protected sealed override void ProcessRecord() => Guard(static cmdlet => cmdlet.Process());

    protected sealed override void EndProcessing()
    {
        Guard(static cmdlet => cmdlet.End());
        if (progress is not null)
        {
            progress.RecordType = ProgressRecordType.Completed;
            WriteProgress(progress);
        }
    }

    private protected static int? CheckedLength(int? bits) => VectorLengths.Checked(bits);

    private protected static T? AtLeast<T>(T? value, T least, string parameter)
        where T : struct, INumber<T> =>
        value < least
            ? throw ArmVecException.InvalidValue(Invariant($"-{parameter} must be {least} or more, not {value}."))
            : value;

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected void Attempt(Action work, object? target)
    {
        try
        {
            work();
        }
        catch (Exception error) when (IsUserError(error))
        {
            Fail(error, target);
        }
    }

    private protected void Fail(Exception error, object? target) => WriteError(ToRecord(error, target));

    /// <summary>Warns once, however many runs have the same cause.</summary>
    private protected void Warn(string message)
    {
        if ((warned ??= []).Count < MostWarningsRemembered && warned.Add(message))
        {
            WriteWarning(message);
        }
    }

    /// <summary>
    /// Stops at Ctrl+C, and shows progress once the work has taken a while. A negative share is unknown.
    /// </summary>
    private protected void Report(double done)
    {
        if (Stopping)
        {
            throw new PipelineStoppedException();
        }

        lastProgress = lastProgress == 0 ? Stopwatch.GetTimestamp() : lastProgress;
        if (Stopwatch.GetElapsedTime(lastProgress) >= ProgressInterval)
        {
            lastProgress = Stopwatch.GetTimestamp();
            progress ??= new(
                GetType().Name.GetHashCode(StringComparison.Ordinal) & int.MaxValue,
                MyInvocation.MyCommand.Name,
                "Working"
            );
            progress.PercentComplete = done < 0 ? -1 : (int)Math.Min(100, 100 * done);
            progress.StatusDescription = done < 0 ? "Working" : $"{progress.PercentComplete}% done";
            WriteProgress(progress);
        }
    }

    private protected void WarnOfSkipped(IReadOnlyList<ForeignCode> skipped)
    {
        if (skipped.Count > 0)
        {
            Warn(ForeignCode.Warning(skipped));
        }
    }

    private protected void WarnOfLiterals(List<RegisterValue> values, Sequence? sequence)
    {
        foreach (var value in values)
        {
            if (InputBinder.ViewOf(sequence, value.Name) is { } view)
            {
                WarnOfLiterals(value, view.LaneBits, keyed: true);
            }
        }
    }

    private protected void WarnOfLiterals(RegisterValue value, int laneBits, bool keyed)
    {
        if (SignedLiterals.Warning(this, value, laneBits, keyed) is { } warning)
        {
            Warn(warning);
        }
    }

    private static bool IsUserError(Exception error) =>
        error is ArmVecException or IOException or UnauthorizedAccessException or InvalidDataException;

    private static ErrorRecord ToRecord(Exception error, object? target) =>
        error switch
        {
            ArmVecException known => new(
                known,
                known.Id.ToString(),
                known.Id switch
                {
                    ErrorId.InvalidAssembly => ErrorCategory.SyntaxError,
                    ErrorId.UnsupportedInstruction or ErrorId.FeatureNotImplemented => ErrorCategory.NotImplemented,
                    ErrorId.UndefinedEncoding or ErrorId.InvalidTable => ErrorCategory.InvalidData,
                    ErrorId.UnpredictableSequence or ErrorId.InstructionTrapped => ErrorCategory.InvalidOperation,
                    ErrorId.LimitExceeded => ErrorCategory.LimitsExceeded,
                    _ => ErrorCategory.InvalidArgument,
                },
                target
            ),
            FileNotFoundException => new(error, "PathNotFound", ErrorCategory.ObjectNotFound, target),
            _ => new(error, "FileError", ErrorCategory.OpenError, target)
            {
                ErrorDetails = new(
                    $"{error.Message} Check the path, its permissions and the free space; no file was changed."
                ),
            },
        };

    private void Guard(Action<ArmCmdlet> stage)
    {
        try
        {
            CmdletVocabulary.While(this, stage);
        }
        catch (Exception error) when (IsUserError(error))
        {
            ThrowTerminatingError(ToRecord(error, null));
        }
    }
}
