namespace ArmVec.Semantics;

/// <summary>A destination lane that is not computed.</summary>
/// <param name="Lane">Its number.</param>
/// <param name="Element">The inactive element that it would hold, or -1.</param>
/// <param name="From">The lane whose value it takes; null for zero.</param>
/// <param name="Why">Inactive, Kept or Zeroed.</param>
internal readonly record struct CopiedLane(int Lane, int Element, LaneAddress? From, Outcome Why);

/// <summary>
/// One way of running instructions, with its own idea of a lane: a number, a term, or the bytes of a plan.
/// </summary>
internal interface ILaneReader<TLane>
{
    /// <summary>Every element, whether it is active or not.</summary>
    TLane[] Compute(Wiring wiring);

    TLane Copy(Wiring wiring, CopiedLane lane);

    /// <summary>
    /// Each element where its lane of the governing predicate is true, and what <paramref name="inactive"/> gives
    /// elsewhere.
    /// </summary>
    TLane[] Select(Wiring wiring, TLane[] elements, Func<int, TLane> inactive);

    /// <summary>Sets NZCV from the lanes of a predicate.</summary>
    void WriteFlags(Wiring wiring, TLane[] lanes);

    /// <summary>Replaces a whole register. What lies above the lanes becomes zero.</summary>
    void Write(Wiring wiring, RegisterName register, ReadOnlySpan<TLane> lanes);
}

/// <summary>Predication and write-back: what an instruction does with its elements, for every reader.</summary>
internal static class InstructionMeaning
{
    /// <summary>Returns every destination lane in order. Nothing is written until all has been read.</summary>
    public static TLane[] Apply<TLane>(Wiring wiring, ILaneReader<TLane> reader)
    {
        if (wiring.FlagsTwin is { } twin)
        {
            Apply(twin, reader);
        }

        var elements = Predicate(wiring, reader, reader.Compute(wiring));
        var lanes = Place(wiring, reader, elements);
        if (wiring.Form.SetsFlags)
        {
            reader.WriteFlags(wiring, lanes);
        }

        var destination = wiring.Destination;
        for (int i = 0; i < destination.Registers.Length; i++)
        {
            var own = lanes.AsSpan(i * destination.LanesEach, destination.LanesEach);
            reader.Write(wiring, destination.Registers[i], own);
        }

        return lanes;
    }

    private static TLane[] Predicate<TLane>(Wiring wiring, ILaneReader<TLane> reader, TLane[] elements)
    {
        if (wiring.Governing is null || wiring.GovernsTerms)
        {
            return elements;
        }

        TLane Inactive(int element)
        {
            int lane = wiring.DestinationLane(element);
            return reader.Copy(wiring, new(lane, element, wiring.Inactive?[lane], Outcome.Inactive));
        }

        return reader.Select(wiring, elements, Inactive);
    }

    private static TLane[] Place<TLane>(Wiring wiring, ILaneReader<TLane> reader, TLane[] elements)
    {
        var lanes = new TLane[wiring.Destination.Lanes];
        Span<bool> isComputed = stackalloc bool[lanes.Length];
        for (int element = 0; element < elements.Length; element++)
        {
            int lane = wiring.DestinationLane(element);
            lanes[lane] = elements[element];
            isComputed[lane] = true;
        }

        for (int lane = 0; lane < lanes.Length; lane++)
        {
            if (!isComputed[lane])
            {
                lanes[lane] = reader.Copy(wiring, Leftover(wiring, lane));
            }
        }

        return lanes;
    }

    private static CopiedLane Leftover(Wiring wiring, int lane) =>
        wiring.KeepsLanes ? new(lane, -1, wiring.Destination[lane], Outcome.Kept) : new(lane, -1, null, Outcome.Zeroed);
}
