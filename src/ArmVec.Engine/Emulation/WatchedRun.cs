using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>A run taken one step at a time, which follows how each register was last written.</summary>
internal sealed class WatchedRun : IDisposable
{
    private readonly RegisterName?[] views = new RegisterName?[Slot.Count];
    private readonly ElementType[] types = new ElementType[Slot.Count];
    private readonly ValueList<int>[] marks = new ValueList<int>[Slot.Count];
    private readonly bool[] isWritten = new bool[Slot.Count];
    private readonly List<int> written = [];

    private readonly GuestCall call;

    public WatchedRun(GuestCall call)
    {
        this.call = call;
        Processor = new(call);
        foreach (int slot in Slot.All)
        {
            views[slot] = call.Initial[slot]?.View;
            types[slot] = call.Initial.TypeOf(slot);
            marks[slot] = ValueList<int>.None;
        }
    }

    public Processor Processor { get; }

    /// <summary>
    /// The registers that have been written, in the order of their first write. A stack that has been emptied
    /// again is no result.
    /// </summary>
    public RegisterContent[] Results =>
        [
            .. written
                .Where(slot => slot != Slot.StackPointer || !Processor.IsStackEmpty)
                .Select(slot => Read(views[slot]!.Value)),
        ];

    private Cpu Cpu => Processor.Cpu;

    public bool IsSigned(int slot) => types[slot].ReadsSigned();

    public bool HasValue(int slot) => views[slot] is not null;

    public RegisterContent Read(RegisterName view) =>
        new(view, Cpu.Read(view, ElementType.Int8).Bits, types[view.Slot]) { SaturatedLanes = marks[view.Slot] };

    public void Execute(CompiledStep step)
    {
        var wiring = step.Vector?.Step.WiringAt(Cpu.VectorLength);
        var type = wiring?.ResultType(wiring.NeutralType(slot => types[slot])) ?? ElementType.Int8;
        Array.ForEach(wiring?.FloatReads ?? [], read => NoteFloats(read.Slot, read.Format));
        bool wasStreaming = Cpu.Streaming;
        Processor.Execute(step);
        if (Cpu.Streaming != wasStreaming)
        {
            Array.Fill(marks, ValueList<int>.None);
        }

        foreach (var view in step.Writes)
        {
            NoteWrite(view, step.Vector, type);
        }
    }

    /// <summary>The registers that a step is about to read; null for a function that is provided.</summary>
    public RegisterFile? InputsOf(CompiledStep step)
    {
        if (step.Instruction is null)
        {
            return null;
        }

        var file = new RegisterFile(Cpu.VectorLength);
        foreach (int slot in step.Reads.Append(Slot.Fpcr))
        {
            file.Write(Cpu.Read(Slot.Name(slot) with { LaneBytes = 1 }, types[slot]));
        }

        return file;
    }

    /// <summary>Goes over the vector step that has just run, in exact arithmetic.</summary>
    public (Step Step, LaneResult[] Lanes) Explain(CompiledStep step, RegisterFile inputs)
    {
        var wiring = step.Vector!.Step.WiringAt(inputs.VectorLength);
        return (Numbered(step), ExactEvaluator.Execute(wiring, inputs));
    }

    /// <summary>The step that has just run, numbered as it ran.</summary>
    public Step Numbered(CompiledStep step) =>
        new((int)Math.Min(Processor.Steps, int.MaxValue), step.Instruction!)
        {
            Address = step.Address,
            Names = call.NamesAt(step.Address),
        };

    public RegisterFile Final() => FinalRegisters.Of(Processor, slot => views[slot], slot => types[slot]);

    public void Dispose() => Processor.Dispose();

    /// <summary>What was loaded as bytes proves to be numbers.</summary>
    private void NoteFloats(int slot, FloatFormat format)
    {
        types[slot] = format.Type;
        if (views[slot] is { LaneBytes: 1 } bytes && bytes.Lanes != 1)
        {
            views[slot] = bytes.Resized(format.Bits / 8);
        }
    }

    private void NoteWrite(RegisterName view, VectorStep? vector, ElementType type)
    {
        int slot = view.Slot;
        var earlier = views[slot]?.LaneBytes == view.LaneBytes ? marks[slot] : ValueList<int>.None;
        bool mayHaveMarks = vector is not null && (vector.Counts.Saturated > 0 || earlier.Count > 0);
        marks[slot] = mayHaveMarks ? vector!.Marks(view, earlier) : ValueList<int>.None;
        views[slot] = view;
        types[slot] = view.Kind == RegisterKind.Nzcv ? ElementType.UInt8 : type;
        if (!isWritten[slot])
        {
            isWritten[slot] = true;
            written.Add(slot);
        }
    }
}
