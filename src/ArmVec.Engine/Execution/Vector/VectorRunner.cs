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
    public bool SetsQC => Saturated(onlyAdvSimd: true);

    public bool Writes(int slot) => outputs[slot] is not null;

    /// <summary>Sets an input. Bytes that are not given are zero.</summary>
    public void Load(int slot, ReadOnlySpan<byte> bits) => Workspace.Load(slot, bits, workspace.Pass(inputs[slot]!));

    public void Execute() => workspace.Run(1);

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
        if (slot is >= Slot.FirstPredicate and < Slot.FirstGeneral)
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
    public Register[] Results(ReadOnlySpan<RegisterName> views, RegisterFile initial, Run? origin)
    {
        var signs = new ResultSigns(initial);
        signs.Advance(steps);

        bool saturated = Saturated(onlyAdvSimd: false);
        bool qc = initial.QC || (saturated && SetsQC);
        var results = new Register[views.Length];
        for (int i = 0; i < results.Length; i++)
        {
            var view = views[i];
            var bits = new byte[view.Bytes(VectorLength)];
            Read(view.Slot, bits);
            results[i] = new(view, bits, signs[view.Slot])
            {
                QC = qc,
                Origin = origin,
                SaturatedLanes = saturated ? SaturatedLanes(view) : ValueList<int>.None,
            };
        }

        return results;
    }

    /// <summary>Which steps saturated in the last run, and in which directions.</summary>
    public string SaturationPattern() =>
        string.Concat(
            tallies
                .Select(tally => tally.Count(workspace, 1))
                .Select(counts => Math.Sign(counts.High) + (2 * Math.Sign(counts.Low)))
        );

    public bool Saturated(bool onlyAdvSimd)
    {
        foreach (var tally in tallies)
        {
            if ((!onlyAdvSimd || tally.Wiring.Form.IsAdvSimd) && tally.HasSaturated(workspace))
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

    /// <summary>
    /// Walks back from the last write, so that a lane which is kept or inactive keeps the mark of the step that
    /// computed it.
    /// </summary>
    private ValueList<int> SaturatedLanes(RegisterName view)
    {
        Span<bool> settled = stackalloc bool[view.LaneCount(VectorLength)];
        var marked = new List<int>();
        Step? oldest = null;
        for (int t = tallies.Length - 1; t >= 0 && (oldest is null || ReferenceEquals(oldest, tallies[t].Step)); t--)
        {
            var tally = tallies[t];
            var wiring = tally.Wiring;
            var destination = tally.Wiring.Destination;
            int first = (view.Slot - destination.Registers[0].Slot) * destination.LanesEach;
            if (first < 0 || first >= destination.Lanes)
            {
                continue;
            }

            for (int i = 0; i < tally.Elements.Length && destination.LaneBytes == view.LaneBytes; i++)
            {
                int lane = wiring.DestinationLane(tally.Elements[i]) - first;
                if (
                    lane >= 0
                    && lane < Math.Min(settled.Length, destination.LanesEach)
                    && !settled[lane]
                    && tally.IsActive(workspace, i)
                )
                {
                    settled[lane] = true;
                    if (tally.IsHigh(workspace, i) || tally.IsLow(workspace, i))
                    {
                        marked.Add(lane);
                    }
                }
            }

            bool seesThrough =
                destination.LaneBytes == view.LaneBytes
                && (wiring.KeepsLanes || wiring.Inactive?.Registers[0].Slot == view.Slot);
            oldest = seesThrough ? null : tally.Step;
        }

        marked.Sort();
        return new([.. marked]);
    }
}
