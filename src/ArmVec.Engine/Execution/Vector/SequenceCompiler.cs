namespace ArmVec.Execution;

/// <summary>
/// Compiles steps into a plan by following every register's bytes. A predicate is held as one byte, 0 or 0xff, for each of
/// its bits, so that it is routed like any other value.
/// </summary>
/// <param name="builder">The plan being built.</param>
/// <param name="vectorLength">The vector length.</param>
/// <param name="initial">Gives a slot's bytes from before the sequence; missing ones are zero. It is asked once per slot.</param>
internal sealed class SequenceCompiler(PlanBuilder builder, int vectorLength, Func<int, ByteSource[]> initial)
{
    private readonly ByteSource[]?[] given = new ByteSource[]?[Slot.Count];
    private readonly ByteSource[]?[] written = new ByteSource[]?[Slot.Count];

    public List<Tally> Tallies { get; } = [];

    /// <summary>A register's value as literals.</summary>
    public static ByteSource[] Literals(RegisterFile file, int slot)
    {
        byte[] bits = file.Read(slot).ToArray();
        return Slot.Name(slot).Kind == RegisterKind.P
            ?
            [
                .. Enumerable
                    .Range(0, bits.Length * 8)
                    .Select(bit => ByteSource.Literal(LaneBits.Bit(bits, bit) ? 0xff : 0)),
            ]
            : Array.ConvertAll(bits, value => ByteSource.Literal(value));
    }

    public void Compile(Sequence sequence, Step[] steps)
    {
        foreach (var step in steps)
        {
            Array.ForEach(step.Reloads, slot => written[slot] = null);
            if (!step.Form.IsModeSwitch)
            {
                Compile(step, sequence.WiringOf(step, vectorLength));
            }
        }
    }

    /// <summary>The register's first bytes as they now stand.</summary>
    public ByteSource[] Read(int slot, int length)
    {
        var bytes = new ByteSource[length];
        Copy(slot, 0, bytes);
        return bytes;
    }

    /// <summary>The lanes of a group of registers, end to end. A predicate gives one byte per lane.</summary>
    public ByteSource[] Read(LaneGroup group)
    {
        var bytes = new ByteSource[group.Lanes * group.LaneBytes];
        int each = group.LanesEach * group.LaneBytes;
        for (int i = 0; i < group.Registers.Length; i++)
        {
            Copy(group.Registers[i].Slot, 0, bytes.AsSpan(i * each, each));
        }

        return group.LaneBits == 1 ? builder.Resize(bytes, group.LaneBytes, 1) : bytes;
    }

    /// <summary>An input's lanes for the given elements, term after term, at their own size.</summary>
    public ByteSource[] Gather(Wiring wiring, int input, int[] elements)
    {
        int size = wiring.Inputs[input].Lanes!.LaneBytes,
            terms = wiring.TermsOf(input);
        var bytes = new ByteSource[terms * elements.Length * size];
        for (int i = 0; i < terms * elements.Length; i++)
        {
            if (wiring.Source(input, elements[i % elements.Length], i / elements.Length) is { } lane)
            {
                Copy(lane.View.Slot, lane.Offset, bytes.AsSpan(i * size, size));
            }
        }

        return bytes;
    }

    /// <summary>Each lane's predicate bit, spread over <paramref name="laneBytes"/> bytes.</summary>
    public ByteSource[] ActiveMask(Wiring wiring, int laneBytes)
    {
        var bits = wiring.Governing is { } predicate
            ? Read(new LaneGroup([predicate], vectorLength))
            : PlanBuilder.Literal(-1, 1, wiring.Elements);
        var mask = new ByteSource[bits.Length * laneBytes];
        for (int i = 0; i < mask.Length; i++)
        {
            mask[i] = bits[i / laneBytes];
        }

        return mask;
    }

    private void Compile(Step step, Wiring wiring)
    {
        var destination = wiring.Destination;
        int size = destination.LaneBytes;
        var lanes = wiring.KeepsLanes ? Read(destination) : new ByteSource[destination.Lanes * size];
        foreach (int[] elements in ElementCompiler.Batches(wiring))
        {
            var (values, tally) = new ElementCompiler(builder, this, wiring, elements).Compile(step);
            Tallies.Add(tally);
            for (int i = 0; i < elements.Length; i++)
            {
                values.AsSpan(i * size, size).CopyTo(lanes.AsSpan(wiring.DestinationLane(elements[i]) * size));
            }
        }

        if (
            wiring.Governing is not null
            && !wiring.GovernsTerms
            && ActiveMask(wiring, size) is var mask
            && PlanBuilder.Uniform(mask, 1) != 0xff
        )
        {
            var inactive = wiring.Inactive is null ? new ByteSource[lanes.Length] : Read(wiring.Inactive);
            var merge = builder.AddKernel(
                KernelChoice.Of(typeof(Merge<>), ElementTypes.Of(size, signed: true)) with
                {
                    ReportsFlags = true,
                },
                [mask, lanes, inactive],
                wiring.Elements
            );
            (lanes, Tallies[^1].Active) = (merge.Output.Contents(), merge.HighFlags);
        }

        if (destination.LaneBits == 1)
        {
            var bits = builder.Resize(lanes, size, 1);
            written[Slot.Nzcv] = wiring.Form.SetsFlags
                ? builder.Add(new PredicateTestNode(), [bits, ActiveMask(wiring, 1)], 8)[..1]
                : written[Slot.Nzcv];
            lanes = builder.Resize(bits, 1, size);
        }

        int each = destination.LanesEach * size;
        for (int i = 0; i < destination.Registers.Length; i++)
        {
            written[destination.Registers[i].Slot] = lanes[(i * each)..((i + 1) * each)];
        }
    }

    private void Copy(int slot, int offset, Span<ByteSource> target)
    {
        var bytes = slot == Slot.Zero ? [] : written[slot] ?? (given[slot] ??= initial(slot));
        if (offset < bytes.Length)
        {
            bytes.AsSpan(offset, Math.Min(target.Length, bytes.Length - offset)).CopyTo(target);
        }
    }
}
