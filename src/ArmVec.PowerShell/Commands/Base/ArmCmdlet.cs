namespace ArmVec.PowerShell;

/// <summary>
/// What all the cmdlets share: errors, warnings, progress and Ctrl+C. An error that escapes a stage ends the call; work
/// on one item goes through <see cref="Attempt"/>, so that the pipeline goes on.
/// </summary>
public abstract class ArmCmdlet : PSCmdlet
{
    private const int MostWarningsRemembered = 1000;

    private HashSet<string>? warned;
    private ProgressBar? progress;
    private SignedLiterals? literals;

    private protected ArmCmdlet() { }

    private protected IProgress<double> Progress => progress ??= new(this);

    /// <summary>An assertion does not, since a test would pass without the item.</summary>
    private protected virtual bool GoesOnAfterError => true;

    protected sealed override void BeginProcessing() => Guard(static cmdlet => cmdlet.Begin());

    protected sealed override void ProcessRecord() => Guard(static cmdlet => cmdlet.Process());

    protected sealed override void EndProcessing()
    {
        Guard(static cmdlet => cmdlet.End());
        progress?.Complete();
    }

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private protected void Attempt(Action work, object? target)
    {
        try
        {
            work();
        }
        catch (Exception error) when (GoesOnAfterError && ErrorRecords.IsUserError(error))
        {
            Fail(error, target);
        }
    }

    private protected void Fail(Exception error, object? target) => WriteError(ErrorRecords.For(error, target));

    private protected void FailAssertion(string message, object? target) =>
        ThrowTerminatingError(ErrorRecords.For(Refusal.AssertionFailed(message), target));

    /// <summary>Warns once, however many runs have the same cause.</summary>
    private protected void Warn(string message)
    {
        warned ??= [];
        if (warned.Count < MostWarningsRemembered && warned.Add(message))
        {
            WriteWarning(message);
        }
    }

    internal void WarnOfLiterals(List<RegisterValue> values, ArmProgram? program)
    {
        foreach (var value in values)
        {
            WarnOfLiterals(
                program?.Resolve(value.Name) ?? value.Name,
                value.Lanes,
                keyed: true,
                areFloats: program?.ReadsFloats(value.Name) == true
            );
        }
    }

    internal void WarnOfLiterals(RegisterName name, IReadOnlyList<object?> lanes, bool keyed, bool areFloats)
    {
        literals ??= new(this);
        string? warning = areFloats ? literals.FloatWarning(name, lanes, keyed) : literals.Warning(name, lanes, keyed);
        if (warning is not null)
        {
            Warn(warning);
        }
    }

    private protected void WarnOfShortHex(ReadOnlySpan<object?> registers)
    {
        foreach (object? item in registers)
        {
            if (Unwrap.Base(item) is IDictionary table && RegisterArgument.ShortHexWarning(table) is { } warning)
            {
                Warn(warning);
            }
        }
    }

    private void Guard(Action<ArmCmdlet> stage)
    {
        try
        {
            CmdletVocabulary.While(this, stage);
        }
        catch (Exception error) when (ErrorRecords.IsUserError(error))
        {
            ThrowTerminatingError(ErrorRecords.For(error, null));
        }
    }
}
