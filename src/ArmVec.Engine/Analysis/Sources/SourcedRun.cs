using ArmVec.Emulation;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>A call that is gone over again a step at a time, with the sources of its values.</summary>
/// <param name="call">The call.</param>
/// <param name="followsSources">False where nobody will ask for them.</param>
internal sealed class SourcedRun(FinishedCall call, bool followsSources) : IDisposable
{
    public WatchedRun Run { get; } = new(call.Call);

    public Processor Processor => Run.Processor;

    private SourceRecorder? Recorder => followsSources ? field ??= new(Processor, call) : null;

    /// <inheritdoc cref="SourceRecorder.SourcesOf"/>
    public Lazy<ValueList<SourceElement>>? SourcesOf(LaneAddress lane) => Recorder?.SourcesOf(lane);

    /// <summary>Returns what a provided function has touched; null for an instruction.</summary>
    /// <param name="step">The step that runs next.</param>
    /// <param name="before">
    /// Is called when the sources of its results are known, but its operands are still there.
    /// </param>
    public ProvidedAccesses? Execute(CompiledStep step, Action<CompiledStep>? before = null)
    {
        if (step.Instruction is null)
        {
            var provided = ProvidedAccesses.Of(Processor, step);
            Recorder?.Note(provided);
            return provided;
        }

        bool wasStreaming = Processor.Cpu.Streaming;
        Recorder?.Note(step);
        before?.Invoke(step);
        Processor.Execute(step);
        if (Processor.Cpu.Streaming != wasStreaming)
        {
            Recorder?.ClearVectors();
        }

        return null;
    }

    public void Dispose() => Run.Dispose();
}
