using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Goes over straight vector code with shadows, for one set of registers after another.</summary>
internal sealed class SequenceWraps : IDisposable
{
    private readonly Sequence sequence;
    private readonly Cpu cpu;
    private readonly WrapJudge judge;
    private readonly VectorWraps vectors;
    private readonly (Step Step, VectorStep Compiled, WrapLine Line)[] steps;

    public SequenceWraps(Sequence sequence, Step[] own, int vectorLength, WrapTotals totals)
    {
        this.sequence = sequence;
        cpu = new(new() { VectorLength = vectorLength });
        judge = new(cpu, totals.Count);
        vectors = new(judge);
        bool areLocated = Array.Exists(own, step => step.Place.IsNested);
        WrapLine LineOf(Step step) => totals.LineOf(step, areLocated ? step.Place.Location : null, sequence.Text);
        steps = [.. own.Where(step => step.HasLanes).Select(step => (step, new VectorStep(cpu, step), LineOf(step)))];
    }

    /// <summary>A single run, whose results are the registers that nothing reads afterwards.</summary>
    public static void Follow(Sequence sequence, Stretch stretch, WrapTotals totals)
    {
        using var wraps = new SequenceWraps(sequence, stretch.Steps, stretch.Initial.VectorLength, totals);
        wraps.Run(stretch.Initial, pass: 0, tail: null);
        var signs = new ResultTypes(stretch.Initial);
        signs.Advance(stretch.Steps);
        var unread = new UnreadResults();
        int[] laneBytes = new int[Slot.Count];
        foreach (var instruction in wraps.steps.Select(entry => entry.Step.Instruction))
        {
            var writes = Dataflow.Writes(instruction);
            unread.Note([.. instruction.ReadViews.Select(view => view.Slot)], writes);
            Array.ForEach(writes, view => laneBytes[view.Slot] = view.LaneBytes);
        }

        foreach (int slot in unread.Slots)
        {
            wraps.judge.Observe(wraps.judge.BytesOf(slot), laneBytes[slot], signs[slot], Use.Result);
        }
    }

    /// <summary>Returns false if the batch's data is not to be had.</summary>
    public static bool Follow(BatchResult batch, WrapTotals totals, Progress? progress)
    {
        var plan = batch.Plan;
        using var wraps = new SequenceWraps(plan.Sequence, plan.Sequence.Steps, plan.Constants.VectorLength, totals);
        return BatchJob.TryObserve(
            batch,
            own => (workspace, first, passes, tail) => wraps.RunBlock(own, workspace, first, passes, tail),
            progress
        );
    }

    public void Dispose() => cpu.Dispose();

    private static RegisterContent Streamed(RegisterName view, ReadOnlySpan<byte> lanes, bool signed, int vectorLength)
    {
        byte[] bits = new byte[view.Bytes(vectorLength)];
        int size = BatchPlan.StoredBytes(view);
        for (int lane = 0; lane < lanes.Length / size; lane++)
        {
            LaneBits.Write(bits, view, lane, LaneBits.Read(lanes, size, lane));
        }

        return new(view, bits, signed);
    }

    private void RunBlock(BatchPlan plan, Workspace workspace, long firstPass, int passes, TailMask? tail)
    {
        var file = plan.Constants.Clone();
        for (int pass = 0; pass < passes; pass++)
        {
            foreach (var (view, input) in plan.Streams.Zip(plan.Inputs))
            {
                file.Write(Streamed(view, workspace.Pass(input, pass), file.IsSigned(view.Slot), file.VectorLength));
            }

            Run(file, firstPass + pass, tail);
            foreach (var register in plan.Output.Registers)
            {
                judge.Observe(
                    judge.BytesOf(register.Slot)[..(plan.Output.LanesEach * register.LaneBytes)],
                    register.LaneBytes,
                    plan.OutputType.IsSigned(),
                    Use.Result
                );
            }
        }
    }

    private void Run(RegisterFile initial, long pass, TailMask? tail)
    {
        cpu.Load(initial, streaming: false);
        for (int slot = 0; slot < Slot.Nzcv; slot++)
        {
            Give(slot, initial[slot]);
        }

        bool[][] cleared = sequence.ClearedElements(initial.VectorLength);
        foreach (var (step, compiled, line) in steps)
        {
            foreach (var load in step.Reloads)
            {
                var loaded = Recording.Reloaded(load, initial, slot =>
                    cpu.Read(Slot.Name(slot).WholeIn(1), ElementType.Int8).Bits
                );
                cpu.Load(load.Slot, loaded.Bits);
                Give(load.Slot, loaded);
            }

            line.Executions++;
            judge.Line = line;
            judge.Execution = pass + 1;
            vectors.Run(step.WiringAt(initial.VectorLength), element =>
                !cleared[step.Index][element] && tail?.Counts(step, element) != false
            );
            Array.ForEach(compiled.Stages, stage => stage());
        }
    }

    private void Give(int slot, RegisterContent? given)
    {
        if (given is null)
        {
            judge.Write(slot, []);
        }
        else
        {
            judge.Give(slot, given.View.LaneBytes, given.IsSigned);
        }
    }
}
