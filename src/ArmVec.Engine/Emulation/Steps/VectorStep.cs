using System.Runtime.CompilerServices;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>One vector instruction's plan, bound to a processor's registers, and its saturation so far.</summary>
internal sealed unsafe class VectorStep
{
    private readonly Workspace workspace;
    private readonly Tally[] tallies;
    private readonly SaturationCounter[] counters;

    public VectorStep(Cpu cpu, Step step)
    {
        Step = step;

        // AdvSIMD gives the same at every length, apart from the zeros above it.
        int vectorLength = step.Form.IsAdvSimd ? VectorLengths.Smallest : cpu.VectorLength;
        int SizeOf(int slot) => slot < Slot.FirstGeneral ? vectorLength / 8 : 8;

        var builder = new PlanBuilder { IsForOnePass = true };
        var inputs = new List<(int Slot, PlanBuffer Buffer)>();
        var registers = new RegisterBytes(slot =>
        {
            inputs.Add((slot, builder.Input(SizeOf(slot))));
            return inputs[^1].Buffer.Contents();
        });
        tallies = SequenceCompiler.Compile(builder, registers, [step], vectorLength);
        var written = Dataflow.Writes(step.Instruction);
        var outputs = Array.ConvertAll(written, view =>
            builder.Output(WithoutZeroHalf(registers.Read(view.Slot, SizeOf(view.Slot))))
        );
        var plan = builder.Build();
        workspace = new(plan, plan.Granule, cpu.Arena);
        inputs.ForEach(input => workspace.Bind(input.Buffer, cpu.Place(input.Slot)));
        if (plan.Status is { } status)
        {
            workspace.Bind(status, (byte*)cpu.Status);
        }

        counters = CanSaturate ? Array.ConvertAll(tallies, tally => new SaturationCounter(tally, workspace, cpu)) : [];
        var writes = written.Zip(outputs, (view, output) => WriteBack(cpu, view.Slot, output));
        Stages = [.. workspace.BindOnePass(), .. writes, .. counters.Select(counter => counter.Bind())];
    }

    public Step Step { get; }

    /// <summary>The plan's loops, then the writing of registers, then the counting.</summary>
    public Action[] Stages { get; }

    public bool CanSaturate => Step.Form.CanClamp;

    public LaneCounts Counts
    {
        get
        {
            var sum = default(LaneCounts);
            foreach (var counter in counters)
            {
                sum += counter.Counts;
            }

            return sum;
        }
    }

    /// <summary>
    /// The clamped lanes of a result after the last run. A lane that was kept keeps its earlier mark.
    /// </summary>
    public ValueList<int> Marks(RegisterName view, ValueList<int> earlier)
    {
        var own = CanSaturate ? SaturationMarks.Of(view, tallies, workspace) : ValueList<int>.None;
        var wiring = tallies[0].Wiring;
        bool keepsLanes = wiring.KeepsLanes || wiring.Inactive?.Registers[0].Slot == view.Slot;
        if (!keepsLanes || earlier.Count == 0)
        {
            return own;
        }

        var computed = tallies.SelectMany(tally => tally.Elements.Where((_, i) => tally.IsActive(workspace, i)));
        return new([.. earlier.Except(computed.Select(wiring.DestinationLane)).Union(own).Order()]);
    }

    public void ClearCounts()
    {
        foreach (var counter in counters)
        {
            counter.Clear();
        }
    }

    /// <summary>Writing the register clears that half anyway, which spares a shuffle.</summary>
    private static ByteSource[] WithoutZeroHalf(ByteSource[] bytes) =>
        bytes.Length == 16 && PlanBuilder.Uniform(bytes[8..], 1) == 0 ? bytes[..8] : bytes;

    private Action WriteBack(Cpu cpu, int slot, PlanBuffer output)
    {
        byte* value = workspace.Place(output);
        byte* register = cpu.Place(slot);
        int bytes = output.Stride;
        if (slot >= Slot.FirstGeneral)
        {
            return () => *(ulong*)register = *(ulong*)value;
        }

        cpu.AllowWrites(bytes);
        return Stage.Of(new Filling(register, value, bytes, cpu.HasWideValues));
    }

    private readonly struct Filling(byte* register, byte* value, int bytes, ulong* hasWideValues) : IStage
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run() => HostMemory.Fill(register, value, bytes, hasWideValues);
    }
}
