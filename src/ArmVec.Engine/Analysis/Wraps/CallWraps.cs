using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Goes over a call again with shadows.</summary>
internal sealed class CallWraps : IDisposable
{
    private readonly GuestCall call;
    private readonly WrapTotals totals;
    private readonly SourcedRun run;
    private readonly StepAccesses accesses;
    private readonly WrapJudge judge;
    private readonly VectorWraps vectors;
    private readonly ScalarWraps scalars;
    private readonly MemoryWraps memory;
    private readonly Dictionary<CompiledStep, WrapLine> lines = [];
    private readonly UnreadResults unread = new();

    public CallWraps(FinishedCall finished, WrapTotals totals)
    {
        call = finished.Call;
        this.totals = totals;
        run = new(finished, followsSources: totals.HasDetail);
        accesses = new(run.Processor.Cpu);
        judge = new(run.Processor.Cpu, totals.Count) { SourcesOf = run.SourcesOf };
        vectors = new(judge);
        scalars = new(judge);
        memory = new(judge, run.Processor, call.Data);
    }

    /// <param name="results">The registers that are results, if nothing has read them. Null for all.</param>
    /// <param name="returned">The type of the return value, if it is known.</param>
    /// <param name="progress">Lets the caller stop.</param>
    public void Follow(int[]? results, PassedType? returned, Progress? progress)
    {
        foreach (int slot in Slot.All.Where(slot => slot < Slot.FirstPredicate && call.Initial[slot] is not null))
        {
            judge.Give(slot, call.Initial[slot]!.View.LaneBytes, call.Initial.IsSigned(slot));
        }

        Action<CompiledStep> note = Note;
        while (run.Processor.Upcoming(progress) is { } step)
        {
            if (run.Execute(step, note) is { } provided)
            {
                memory.Note(provided);
                judge.Write(Slot.General(0), []);
            }
        }

        if (returned is not null)
        {
            ObserveReturned(returned);
            return;
        }

        foreach (int slot in unread.Slots.Intersect(results ?? Slot.All))
        {
            judge.Observe(judge.BytesOf(slot), laneBytes: 0, signed: null, Use.Result);
        }
    }

    public void Dispose() => run.Dispose();

    private void ObserveReturned(PassedType type)
    {
        foreach (var part in ArgumentPart.Returned(type, judge.Cpu.VectorLength))
        {
            // A narrow number is returned in the low bits of a register, which may hold more.
            var bytes = judge.BytesOf(part.Slot!.Value);
            int size = part.Type.Bytes();
            judge.Observe(
                part.Count == 1 ? bytes[..Math.Max(size, sizeof(int))] : bytes[..(int)part.Bytes],
                size,
                part.Type.IsSigned(),
                Use.Result
            );
        }
    }

    private void Note(CompiledStep step)
    {
        if (!lines.TryGetValue(step, out var line))
        {
            var numbered = new Step(StepCompiler.NumberOf(step.Address), step.Instruction!)
            {
                Names = call.NamesAt(step.Address),
            };
            line = totals.LineOf(numbered, call.Image.LocationOf(step.Address), owner: "");
            lines[step] = line;
        }

        line.Executions++;
        judge.Line = line;
        judge.Execution = run.Processor.ExecutionsOf(step) + 1;
        unread.Note(step.Reads, step.Writes);
        if (accesses.TransferOf(step) is { } transfer)
        {
            memory.Run(transfer, accesses.Of(step, transfer));
        }
        else if (step.Instruction!.General is { } word)
        {
            scalars.Run(step, word);
        }
        else
        {
            RunVector(step);
        }
    }

    private void RunVector(CompiledStep step)
    {
        var form = step.Instruction!.Form;
        if (form.SetsFlags)
        {
            scalars.ForgetFlags();
        }

        if (step.Vector is { } vector)
        {
            vectors.Run(vector.Step.WiringAt(judge.Cpu.VectorLength));
        }
        else if (call.SwitchesMode && form.EntersStreaming != judge.Cpu.Streaming)
        {
            Array.ForEach(Slot.Vectors(0, Slot.FirstPredicate), slot => judge.Write(slot, []));
        }
    }
}
