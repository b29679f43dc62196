using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>The trace of code with loads, stores and branches. Steps are numbered as they ran.</summary>
internal sealed class MachineTrace : IMemory<Number>
{
    private readonly WatchedRun run;

    // A run leaves every scalar result signed. The working follows the sign that it was computed in.
    private readonly bool?[] workingSigns = new bool?[Slot.Count];

    private MachineTrace(WatchedRun run) => this.run = run;

    private Processor Processor => run.Processor;

    public static IEnumerable<TraceRow> Of(GuestCall call)
    {
        using var run = new WatchedRun(call);
        var trace = new MachineTrace(run);
        while (run.Processor.Upcoming() is { } step)
        {
            foreach (var row in trace.Execute(step))
            {
                yield return row;
            }
        }
    }

    /// <summary>The processor has made the same access, so it is within bounds.</summary>
    public Number Load(Access<Number> access)
    {
        ulong address = LaneBits.Low(access.Address.Value);
        var region = access.IsActive == 1 ? Processor.Memory.Find(address, (ulong)access.Bytes, isWrite: false) : null;
        return region is null
            ? 0
            : new Number(LaneBits.Read(region.Bytes[(int)(address - region.Start)..], access.Bytes, 0));
    }

    /// <summary>The processor has stored it already.</summary>
    public void Store(Access<Number> access, Number value) { }

    private IEnumerable<TraceRow> Execute(CompiledStep step)
    {
        var inputs = run.InputsOf(step);
        ulong status = Processor.Cpu.StatusValue;
        run.Execute(step);
        if (inputs is null)
        {
            return [];
        }

        if (step.Instruction!.General is not null)
        {
            return Explain(run.Numbered(step), inputs, status);
        }

        Array.ForEach(step.Writes, view => workingSigns[view.Slot] = null);
        return step.Vector is null ? [] : TraceRow.Of(run.Explain(step, inputs));
    }

    private IEnumerable<TraceRow> Explain(Step step, RegisterFile inputs, ulong status)
    {
        var file = inputs.Clone();
        foreach (int slot in step.Instruction.ReadViews.Select(view => view.Slot))
        {
            var given = file[slot]!;
            file.Write(new(given.View, given.Bits, workingSigns[slot] ?? given.IsSigned));
        }

        var before = file.Clone();
        var machine = new ExactMachine(file, this)
        {
            StreamingVectorLength = Processor.Cpu.Settings.StreamingVectorLength,
            Modes = Processor.Cpu.ModesValue,
            Status = new(status),
        };
        var result = GeneralResult.Of(step, machine);
        Array.ForEach(Dataflow.Writes(step.Instruction), view => workingSigns[view.Slot] = file.IsSigned(view.Slot));
        return new GeneralRows(result, before, file, Processor.Memory.Describe).All();
    }
}
