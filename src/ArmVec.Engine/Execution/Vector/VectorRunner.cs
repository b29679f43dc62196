using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Runs compiled steps on one set of registers at a time. It is for one thread.</summary>
internal sealed class VectorRunner
{
    private readonly PlanBuffer?[] inputs = new PlanBuffer?[Slot.Count];
    private readonly PlanBuffer?[] outputs = new PlanBuffer?[Slot.Count];
    private readonly Step[] steps;
    private readonly Tally[] tallies;
    private readonly Workspace workspace;

    public VectorRunner(Step[] steps, int vectorLength)
    {
        this.steps = steps;
        VectorLength = vectorLength;
        var builder = new PlanBuilder();
        var inputSlots = new List<int>();
        var registers = new RegisterBytes(slot =>
        {
            var buffer = builder.Input(Stride(Slot.Name(slot)));
            inputs[slot] = buffer;
            inputSlots.Add(slot);
            return buffer.Contents();
        });
        tallies = SequenceCompiler.Compile(builder, registers, steps, vectorLength);
        InputSlots = [.. inputSlots];

        Written = LastWrites(steps);
        foreach (var view in Written)
        {
            outputs[view.Slot] = builder.Output(registers.Read(view.Slot, Stride(view)));
        }

        var plan = builder.Build();
        workspace = new(plan, plan.Granule);
    }

    public int VectorLength { get; }

    /// <summary>The slots whose earlier values matter.</summary>
    public int[] InputSlots { get; }

    /// <summary>Each register that is written, as it is last written.</summary>
    public RegisterName[] Written { get; }

    /// <summary>An AdvSIMD instruction saturated in the last run.</summary>
    public bool SetsQC => Saturated(onlyForQC: true);

    /// <summary>What the last run raised.</summary>
    public FloatExceptions Exceptions => workspace.Exceptions;

    /// <summary>The bits of FPSR that the last run set.</summary>
    public ulong Status => (SetsQC ? StatusRegister.QC : 0) | (ulong)Exceptions;

    public bool Writes(int slot) => outputs[slot] is not null;

    /// <summary>Sets an input. Bytes that are not given are zero.</summary>
    public void Load(int slot, ReadOnlySpan<byte> bits) => Workspace.Load(slot, bits, workspace.Pass(inputs[slot]!));

    public void Execute()
    {
        workspace.Exceptions = FloatExceptions.None;
        workspace.Run(1);
    }

    public void Execute(RegisterFile initial)
    {
        foreach (int slot in InputSlots)
        {
            Load(slot, initial.Stored(slot));
        }

        Execute();
    }

    /// <summary>Fills <paramref name="bits"/> with the start of a written register.</summary>
    public void Read(int slot, Span<byte> bits)
    {
        var source = workspace.Pass(outputs[slot]!);
        if (Slot.IsPredicate(slot))
        {
            for (int bit = 0; bit < source.Length; bit++)
            {
                LaneBits.SetBit(bits, bit, source[bit] != 0);
            }

            return;
        }

        int length = Math.Min(source.Length, bits.Length);
        source[..length].CopyTo(bits);
        bits[length..].Clear();
    }

    /// <summary>Written registers as the last run, which started from <paramref name="initial"/>, left them.</summary>
    public RegisterContent[] Results(ReadOnlySpan<RegisterName> views, RegisterFile initial)
    {
        var signs = new ResultTypes(initial);
        signs.Advance(steps);
        bool saturated = Saturated(onlyForQC: false);
        var results = new RegisterContent[views.Length];
        for (int i = 0; i < results.Length; i++)
        {
            var view = views[i];
            var bits = new byte[view.Bytes(VectorLength)];
            Read(view.Slot, bits);
            var marks = saturated ? SaturationMarks.Of(view, tallies, workspace) : ValueList<int>.None;
            results[i] = new(view, bits, signs.TypeOf(view.Slot)) { SaturatedLanes = marks };
        }

        return results;
    }

    /// <summary>Which steps saturated in the last run, and in which directions.</summary>
    public string SaturationPattern()
    {
        var counts = tallies.Select(tally => tally.Count(workspace, 1));
        return string.Concat(counts.Select(count => Math.Sign(count.High) + (2 * Math.Sign(count.Low))));
    }

    public bool Saturated(bool onlyForQC)
    {
        foreach (var tally in tallies)
        {
            if ((!onlyForQC || tally.Wiring.Form.SetsQC) && tally.HasSaturated(workspace))
            {
                return true;
            }
        }

        return false;
    }

    private static RegisterName[] LastWrites(Step[] steps)
    {
        var written = new List<RegisterName>();
        foreach (var step in steps)
        {
            foreach (var view in Dataflow.Writes(step.Instruction))
            {
                written.RemoveAll(earlier => earlier.Slot == view.Slot);
                written.Add(view);
            }
        }

        return [.. written];
    }

    /// <summary>A predicate takes a byte for each of its bits.</summary>
    private int Stride(RegisterName name) =>
        name.Kind == RegisterKind.P ? VectorLength / 8 : Math.Max(8, name.Bytes(VectorLength));
}
