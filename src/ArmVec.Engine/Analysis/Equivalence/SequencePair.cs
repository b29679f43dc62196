namespace ArmVec.Analysis;

/// <summary>Two sequences to compare: their free inputs, and how their last destinations line up.</summary>
internal sealed class SequencePair
{
    public SequencePair(
        Sequence reference,
        Sequence difference,
        List<RegisterValue> fixedValues,
        int? vectorLength,
        Action<string> warn
    )
    {
        Reference = reference;
        Difference = difference;
        var constants = new RegisterFile(InputBinder.ChooseLength([reference, difference], fixedValues, vectorLength));
        foreach (var sequence in Both)
        {
            sequence.EnsureRunnable();
            sequence.EnsureLength(constants.VectorLength);
        }

        foreach (var value in fixedValues)
        {
            if (
                !value.IsSizeless
                && InputBinder.ViewOf(reference, value.Name) is { } first
                && InputBinder.ViewOf(difference, value.Name) is { } second
                && first.LaneBytes != second.LaneBytes
            )
            {
                warn(
                    $"The sequences read {first.Bare} in {first.LaneBits}-bit and in {second.LaneBits}-bit "
                        + "lanes, and its value was taken as the first. To choose, put the size in its key."
                );
            }

            InputBinder.TryLoad(
                constants,
                difference.Usage.InputOf(value.Name.Slot) is not null
                && reference.Usage.InputOf(value.Name.Slot) is null
                    ? difference
                    : reference,
                value,
                warn
            );
        }

        Reads = [.. Both.SelectMany(sequence => sequence.Usage.Inputs).GroupBy(input => input.Slot).Select(Widest)];
        Space = new(Array.FindAll(Reads, view => constants[view.Slot] is null), constants);
        Results = Array.ConvertAll(Both, sequence => new LaneGroup(sequence.LastDestination(), constants.VectorLength));
        var a = Results[0].Registers;
        var b = Results[1].Registers;
        if (a.Length != b.Length || Slot.Name(a[0].Slot).Kind != Slot.Name(b[0].Slot).Kind)
        {
            throw ArmVecException.InvalidValue(
                $"The last destinations cannot be compared: one is {string.Join(", ", a)} and the other "
                    + $"{string.Join(", ", b)}. End both sequences with the same kind and number of registers."
            );
        }

        BytesEach = Results.Max(group => group.LanesEach * group.LaneBytes);
        bool[] sized = Array.ConvertAll(Both, sequence => !Dataflow.IsSizeless(sequence.LastWriter.Form));
        int[] sizes = [.. Results.Where((_, side) => sized[side] || !sized[1 - side]).Select(group => group.LaneBytes)];
        var signs = new ResultSigns(constants);
        signs.Advance(reference.Steps);

        LaneType = IsPredicate
            ? ElementType.Int8
            : ElementTypes.Of(sized.Contains(true) ? sizes.Max() : 1, signs[a[0].Slot]);
    }

    public Sequence Reference { get; }

    public Sequence Difference { get; }

    public Sequence[] Both => [Reference, Difference];

    /// <summary>Every register that either reads, free or fixed.</summary>
    public RegisterName[] Reads { get; }

    public CaseSpace Space { get; }

    /// <summary>Each side's last destination.</summary>
    public LaneGroup[] Results { get; }

    /// <summary>How much of each destination register is compared; for a predicate, in bits.</summary>
    public int BytesEach { get; }

    /// <summary>
    /// The lanes that differences are measured in: the larger of the two sides', with the reference's sign.
    /// </summary>
    public ElementType LaneType { get; }

    public bool IsPredicate => Results[0].LaneBits == 1;

    public int Lanes => Results[0].Registers.Length * BytesEach / LaneType.Bytes();

    /// <summary>How to try every input, or null if lanes affect each other.</summary>
    public LaneColumns? Columns()
    {
        bool[] free = [.. Enumerable.Range(0, Slot.Count).Select(Space.IsFree)];
        var first = new LaneFlow(Reference, Space.Constants, (slot, _) => free[slot]);
        LaneFlow[] flows = [first, new(Difference, Space.Constants, (slot, _) => free[slot], first.Table)];
        int size = LaneType.Bytes();
        return LaneColumns.Of(
            first,
            [
                .. Enumerable
                    .Range(0, Lanes)
                    .Select(lane =>
                        first.Table.Combine(
                            "pair",
                            [
                                .. flows.Select(
                                    (flow, side) =>
                                        flow.Of(
                                            Results[side].Registers[lane * size / BytesEach].Slot,
                                            lane * size % BytesEach,
                                            size
                                        )
                                ),
                            ]
                        )
                    ),
            ]
        );
    }

    /// <summary>
    /// Compiles both sides into one plan. Returns the distances between their lanes, and each side's tallies that can
    /// set QC.
    /// </summary>
    public (ByteSource[] Distances, Tally[][] SettingQC) Compile(PlanBuilder builder, Func<int, ByteSource[]> freeBytes)
    {
        var inputs = Space.Free.ToDictionary(view => view.Slot, view => freeBytes(view.Slot));
        var results = new ByteSource[2][];
        var tallies = new Tally[2][];
        foreach (var (side, sequence) in Both.Index())
        {
            var registers = new RegisterBytes(slot =>
                inputs.GetValueOrDefault(slot) ?? RegisterBytes.Literals(Space.Constants, slot)
            );
            var all = SequenceCompiler.Compile(builder, registers, sequence.Steps, Space.VectorLength);
            results[side] = [.. Results[side].Registers.SelectMany(view => registers.Read(view.Slot, BytesEach))];
            tallies[side] = [.. all.Where(tally => tally.CanSaturate && tally.Step.Form.IsAdvSimd)];
        }

        return (builder.Apply(KernelChoice.Of(typeof(AbsoluteDifference<>), LaneType), results), tallies);
    }

    private static RegisterName Widest(IEnumerable<SequenceInput> uses)
    {
        int laneBytes = (uses.FirstOrDefault(use => use.IsSized) ?? uses.First()).View.LaneBytes;
        var widest = uses.MaxBy(use => use.View.Lanes == 0 ? int.MaxValue : use.View.Lanes * use.View.LaneBytes)!.View;
        return widest.Kind == RegisterKind.X
            ? widest
            : widest with
            {
                LaneBytes = laneBytes,
                Lanes = widest.Lanes * widest.LaneBytes / laneBytes,
            };
    }
}
