using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>One vector instruction's plan, bound to a processor's registers, and its saturation so far.</summary>
internal sealed unsafe class VectorStep
{
    private readonly Workspace workspace;
    private readonly Tally[] tallies;
    private readonly FlagCounter[] counters;
    private readonly Result[] results;
    private readonly ulong* status;
    private readonly ulong statusBit;
    private long lanes;
    private long high;
    private long low;

    public VectorStep(Cpu cpu, Step step)
    {
        Step = step;

        // AdvSIMD gives the same at every length, apart from the zeros above it.
        int vectorLength = step.Form.IsAdvSimd ? VectorLengths.Smallest : cpu.VectorLength;
        int SizeOf(int slot) => slot < Slot.FirstGeneral ? vectorLength / 8 : 8;

        var builder = new PlanBuilder();
        var inputs = new List<(int Slot, PlanBuffer Buffer)>();
        var registers = new RegisterBytes(slot =>
        {
            inputs.Add((slot, builder.Input(SizeOf(slot))));
            return inputs[^1].Buffer.Contents();
        });
        tallies = SequenceCompiler.Compile(builder, registers, [step], vectorLength);
        var written = Dataflow.Writes(step.Instruction);
        var outputs = Array.ConvertAll(written, view => builder.Output(registers.Read(view.Slot, SizeOf(view.Slot))));
        var plan = builder.Build();
        workspace = new(plan, plan.Granule);
        inputs.ForEach(input => workspace.Bind(input.Buffer, cpu.Place(input.Slot)));

        results = new Result[written.Length];
        foreach (var (i, view) in written.Index())
        {
            int whole = view.Slot < Slot.FirstGeneral ? cpu.VectorLength / 8 : 8;
            results[i] = new(workspace.Place(outputs[i]), cpu.Place(view.Slot), SizeOf(view.Slot), whole);
        }

        counters = CanSaturate ? Array.ConvertAll(tallies, tally => new FlagCounter(tally, workspace)) : [];
        status = cpu.Status;
        statusBit = step.Form.IsAdvSimd ? Cpu.QCBit : 0;
    }

    public Step Step { get; }

    public bool CanSaturate => Step.Form.Arithmetic.Saturates;

    public LaneCounts Counts => new(lanes, high, low);

    public void Run()
    {
        workspace.Run(1);
        foreach (ref readonly var result in results.AsSpan())
        {
            HostMemory.Copy(result.From, result.To, result.Bytes);
            HostMemory.Clear(result.To, result.Bytes, result.WholeBytes);
        }

        foreach (var counter in counters)
        {
            var counts = counter.Count();
            lanes += counts.Lanes;
            if (counts.Saturated > 0)
            {
                high += counts.High;
                low += counts.Low;
                *status |= statusBit;
            }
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

    private readonly struct Result(byte* from, byte* to, int bytes, int wholeBytes)
    {
        public byte* From => from;

        public byte* To => to;

        public int Bytes => bytes;

        public int WholeBytes => wholeBytes;
    }

    /// <summary>
    /// Counts one pass. Up to 64 lanes, which is nearly always, that is a single word of each kind of flag.
    /// </summary>
    private sealed class FlagCounter(Tally tally, Workspace workspace)
    {
        private readonly bool isOneWord = tally.CanSaturate && tally.Elements.Length <= 64;
        private readonly ulong all = LaneBits.Mask(tally.Elements.Length);
        private readonly ulong* active = Flags(workspace, tally.Active);
        private readonly ulong* high = Flags(workspace, tally.Kernel?.HighFlags);
        private readonly ulong* low = Flags(workspace, tally.Kernel?.LowFlags);

        public LaneCounts Count()
        {
            if (!isOneWord)
            {
                return tally.Count(workspace, 1);
            }

            ulong counted = active is null ? all : all & *active;
            return new(
                BitOperations.PopCount(counted),
                BitOperations.PopCount(*high & counted),
                BitOperations.PopCount(*low & counted)
            );
        }

        private static ulong* Flags(Workspace workspace, PlanBuffer? flags) =>
            flags is null ? null : (ulong*)workspace.Place(flags);
    }
}
