using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.TestVectors;

/// <summary>
/// The rows of a generated table for one sequence at one vector length. Any row can be made by its number alone.
/// </summary>
internal sealed class TableSection
{
    private readonly Sequence sequence;
    private readonly TestStrategy strategy;
    private readonly long seed;
    private readonly bool computesFloats;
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
        this.sequence = sequence;
        this.strategy = strategy;
        this.seed = seed;
        computesFloats = sequence.ComputesFloats;
        words = CodeCells.Words(sequence);
        after = [.. sequence.Usage.Outputs.Select(view => AsStored(view, constants.VectorLength))];
        var read = sequence.Usage.Inputs.Select(input => AsStored(input.View, constants.VectorLength));
        var overwritten = after.Where(view => view.Kind != RegisterKind.Nzcv);
        RegisterName[] control = sequence.ComputesFloats && constants[Slot.Fpcr] is not null ? [RegisterName.Fpcr] : [];
        before = [.. read.Concat(overwritten).Concat(control).DistinctBy(view => view.Slot)];
        if (strategy == TestStrategy.Exhaustive)
        {
            InputBinder.FillDefaults(sequence, constants);
        }

        space = new(Array.FindAll(before, view => constants[view.Slot] is null), constants)
        {
            Formats = sequence.InputFormats,
        };
        scratch = space.NewCase();
        columns = strategy == TestStrategy.Exhaustive ? ExhaustiveColumns.Of(sequence, space) : null;
    }

    /// <summary>A random table has no end.</summary>
    public long Count =>
        strategy switch
        {
            TestStrategy.Edge => Edges.Count,
            TestStrategy.Random => long.MaxValue,
            TestStrategy.Exhaustive => columns!.Passes,
        };

    private List<byte[]?[]> Edges => edges ??= EdgeCases.For(sequence, space, seed);

    /// <summary>Lets go of what can be made again, so that a family's table needs the memory of one section.</summary>
    public void Release()
    {
        edges = null;
        runner = null;
    }

    public TestVector Row(long number, RegisterCell cell)
    {
        var values = Case(number);
        int length = space.VectorLength;
        runner ??= new(sequence.Steps, length);
        space.Run(runner, values);
        cell.Clear();
        foreach (var view in before)
        {
            var bits = values[view.Slot] ?? space.Constants.Read(view.Slot);
            bits[..view.Bytes(length)].CopyTo(cell.Add(view, length));
        }

        string registersBefore = cell.ToString();
        cell.Clear();
        foreach (var view in after)
        {
            runner.Read(view.Slot, cell.Add(view, length));
        }

        cell.Exceptions = computesFloats ? runner.Exceptions : null;
        int streaming = sequence.NeedsStreaming ? 1 : 0;
        int qc = runner.SetsQC ? 1 : 0;
        return new(TextWithVariables, words, length, streaming, registersBefore, cell.ToString(), qc);
    }

    /// <summary>For intrinsics, a comment that says which variable each register of a row is.</summary>
    public string? Legend { get; init; }

    private string TextWithVariables => field ??= sequence.Text + Legend;

    public IEnumerable<LaneVector> Lanes(long number, Action<string>? warn = null) =>
        new LaneOrigins(sequence, space.ToFile(Case(number))).Vectors(warn);

    /// <summary>
    /// Above 128 bits, a row shows the whole of a Z register even for AdvSIMD, which must clear the upper part.
    /// </summary>
    private static RegisterName AsStored(RegisterName view, int vectorLength)
    {
        bool hasUpperPart = view.Kind == RegisterKind.V && vectorLength > VectorLengths.Smallest;
        return hasUpperPart ? view with { Kind = RegisterKind.Z, Lanes = 0 } : view;
    }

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
}
