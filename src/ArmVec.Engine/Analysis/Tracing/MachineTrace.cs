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

    private readonly Dictionary<CompiledStep, SignPlan> plans = [];

    private MachineTrace(WatchedRun run) => this.run = run;

    private Processor Processor => run.Processor;

    public static IEnumerable<TraceRow> Of(GuestCall call, TraceFilter? filter = null, Progress? progress = null)
    {
        using var run = new WatchedRun(call);
        var trace = new MachineTrace(run);
        long runsLeft = filter?.Runs ?? long.MaxValue;
        while (runsLeft > 0 && run.Processor.Upcoming(progress) is { } step)
        {
            long execution = run.Processor.ExecutionsOf(step) + 1;
            if (step.Instruction is null || filter?.Takes(step.Address, execution) == false)
            {
                trace.Pass(step);
                continue;
            }

            runsLeft--;
            string location = call.Image.LocationOf(step.Address);
            foreach (var row in trace.Execute(step))
            {
                yield return new LineTraceRow(row, location, execution);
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

    /// <summary>
    /// Runs a step that gets no rows. Later rows still read their numbers with the sign that it leaves.
    /// </summary>
    private void Pass(CompiledStep step)
    {
        bool? sign = step.Instruction?.General is null ? null : SignOf(step);
        run.Execute(step);
        NoteSigns(step, sign);
    }

    private bool SignOf(CompiledStep step)
    {
        var plan = PlanOf(step);
        bool? ofSource = plan.Source is { } slot ? workingSigns[slot] ?? run.IsSigned(slot) : null;
        return plan.Own ?? ofSource ?? true;
    }

    private SignPlan PlanOf(CompiledStep step)
    {
        if (!plans.TryGetValue(step, out var plan))
        {
            var numbered = run.Numbered(step);
            var word = numbered.General!.Value;
            plan = new(
                GeneralDataflow.SignOf(word) ?? numbered.Names?.Signed,
                GeneralDataflow.SignSource(word),
                numbered.Destination
            );
            plans[step] = plan;
        }

        return plan;
    }

    private void NoteSigns(CompiledStep step, bool? sign)
    {
        foreach (var view in step.Writes)
        {
            workingSigns[view.Slot] = null;
        }

        foreach (var view in sign is null ? [] : PlanOf(step).Destination)
        {
            workingSigns[view.Slot] = sign;
        }
    }

    private IEnumerable<TraceRow> Execute(CompiledStep step)
    {
        var inputs = run.InputsOf(step)!;
        ulong status = Processor.Cpu.StatusValue;
        foreach (int slot in step.Instruction!.General is null ? [] : step.Reads)
        {
            var given = inputs[slot]!;
            inputs.Write(new(given.View, given.Bits, workingSigns[slot] ?? given.IsSigned));
        }

        Pass(step);
        if (step.Instruction.General is not null)
        {
            return Explain(run.Numbered(step), inputs, status);
        }

        return step.Vector is null ? [] : TraceRow.Of(run.Explain(step, inputs));
    }

    private IEnumerable<TraceRow> Explain(Step step, RegisterFile inputs, ulong status)
    {
        var file = inputs.Clone();
        var machine = new ExactMachine(file, this)
        {
            StreamingVectorLength = Processor.Cpu.Settings.StreamingVectorLength,
            Modes = Processor.Cpu.ModesValue,
            Status = new(status),
        };
        var result = GeneralResult.Of(step, machine);

        return new GeneralRows(result, inputs, file, Processor.Memory.Describe).All();
    }

    /// <summary>How a scalar step gets its sign: by itself, or from a register.</summary>
    private sealed record SignPlan(bool? Own, int? Source, RegisterName[] Destination);
}
