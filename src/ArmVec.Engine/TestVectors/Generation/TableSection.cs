namespace ArmVec.TestVectors;

/// <summary>The rows of a generated table for one sequence at one vector length. Any row can be made by its number alone.</summary>
internal sealed class TableSection
{
    private readonly Sequence sequence;
    private readonly TestStrategy strategy;
    private readonly long seed;
    private readonly CaseSpace space;
    private readonly string words;
    private readonly RegisterName[] before;
    private readonly RegisterName[] after;
    private readonly LaneColumns? columns;
    private readonly byte[]?[] scratch;
    private List<byte[]?[]>? edges;
    private VectorRunner? runner;

    public TableSection(Sequence sequence, RegisterFile constants, TestStrategy strategy, long seed)
    {
        (this.sequence, this.strategy, this.seed, words) = (sequence, strategy, seed, ParsedRow.Words(sequence));

        // Above 128 bits, a row shows the whole of a Z register even for AdvSIMD, which must clear the upper part.
        RegisterName AsStored(RegisterName view) =>
            view.Kind == RegisterKind.V && constants.VectorLength > VectorLengths.Smallest
                ? view with
                {
                    Kind = RegisterKind.Z,
                    Lanes = 0,
                }
                : view;
        after = [.. sequence.Usage.Outputs.Select(AsStored)];
        before =
        [
            .. sequence
                .Usage.Inputs.Select(input => AsStored(input.View))
                .Concat(after.Where(view => view.Kind != RegisterKind.Nzcv))
                .DistinctBy(view => view.Slot),
        ];
        if (strategy == TestStrategy.Exhaustive)
        {
            InputBinder.FillDefaults(sequence, constants);
        }

        space = new(Array.FindAll(before, view => constants[view.Slot] is null), constants);
        scratch = space.NewCase();
        columns = strategy == TestStrategy.Exhaustive ? AllInputs() : null;
    }

    /// <summary>A random table has no end.</summary>
    public long Count => columns?.Passes ?? (strategy == TestStrategy.Edge ? Edges.Count : long.MaxValue);

    private List<byte[]?[]> Edges => edges ??= EdgeCases.For(sequence, space, seed);

    /// <summary>Lets go of what can be made again, so that a family's table needs the memory of one section.</summary>
    public void Release() => (edges, runner) = (null, null);

    public TestVector Row(long number, RegisterCell cell)
    {
        var values = Case(number);
        space.Run(runner ??= new(sequence.Steps, space.VectorLength), values);
        cell.Clear();
        foreach (var view in before)
        {
            (values[view.Slot] ?? space.Constants.Read(view.Slot))[..view.Bytes(space.VectorLength)]
                .CopyTo(cell.Add(view, space.VectorLength));
        }

        string registersBefore = cell.ToString();
        cell.Clear();
        foreach (var view in after)
        {
            runner.Read(view.Slot, cell.Add(view, space.VectorLength));
        }

        return new(
            sequence.Text,
            words,
            space.VectorLength,
            sequence.NeedsStreaming ? 1 : 0,
            registersBefore,
            cell.ToString(),
            runner.SetsQC ? 1 : 0
        );
    }

    public IEnumerable<LaneVector> Lanes(long number, Action<string>? warn = null) =>
        LaneVector.Of(sequence, space.ToFile(Case(number)), warn);

    private byte[]?[] Case(long number)
    {
        if (strategy == TestStrategy.Edge)
        {
            return Edges[(int)number];
        }

        var random = SeededRandom.For(seed, number);
        space.FillUniformly(scratch, ref random);
        columns?.Fill(scratch, number * columns.CasesPerPass);

        // Uniform lanes nearly always saturate, and as shift counts are nearly always too large.
        if (strategy == TestStrategy.Random && random.Below(2) == 0)
        {
            space.FillWithEdges(scratch, ref random);
        }

        return scratch;
    }

    private LaneColumns AllInputs()
    {
        var flow = new LaneFlow(sequence, space.Constants, (slot, _) => space.IsFree(slot));
        var result = sequence.LastWriter.WiringAt(space.VectorLength).Destination;
        int size = Dataflow.IsSizeless(sequence.LastWriter.Form) || result.LaneBits == 1 ? 1 : result.LaneBytes,
            step = result.LaneBits == 1 ? result.LaneBytes : size;
        Influence[] lanes =
        [
            .. result.Registers.SelectMany(view =>
                Enumerable
                    .Range(0, result.LanesEach * result.LaneBytes / step)
                    .Select(lane => flow.Of(view.Slot, lane * step, size))
            ),
        ];
        var found = LaneColumns.Of(flow, lanes);
        int bits = found?.Bits ?? (8 * lanes.SelectMany(lane => lane.Inputs).Distinct().Count());
        string cases = $"2^{bits}{(bits <= 64 ? Invariant($" ({BigInteger.One << bits:N0})") : "")}";
        return found?.Bits <= Limits.ExhaustiveTableBits
            ? found
            : throw Limits.Exceeded(
                found is null
                    ? $"The lanes of {Prose.Quote(sequence.Text)} affect each other, so an exhaustive table would need {cases} whole register sets. Use -Strategy Edge or Random."
                    : $"An exhaustive table for {Prose.Quote(sequence.Text)} would have {cases} cases, and the limit is 2^{Limits.ExhaustiveTableBits}. Fix an operand with -Register, or use -Strategy Edge or Random."
            );
    }
}
