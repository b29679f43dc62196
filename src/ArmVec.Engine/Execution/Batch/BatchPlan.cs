using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// A sequence compiled for streams of lanes: some registers take a stream's next lanes in each pass, and the rest are
/// constant.
/// </summary>
internal sealed class BatchPlan
{
    private readonly int[] lanesPerPass;
    private readonly TailMask?[] tails;

    /// <param name="sequence">The sequence.</param>
    /// <param name="streams">The registers that streams are loaded into, each with the lanes of one pass.</param>
    /// <param name="constants">The other registers, and the signs of all.</param>
    /// <param name="output">The register to store, or null for the last destination.</param>
    /// <param name="keepsOperands">Leave each kernel's inputs in the workspace, for a report to look at.</param>
    public BatchPlan(
        Sequence sequence,
        RegisterName[] streams,
        RegisterFile constants,
        RegisterName? output,
        bool keepsOperands = false
    )
    {
        sequence.EnsureRunnable();
        int vectorLength = constants.VectorLength;
        Sequence = sequence;
        Streams = streams;
        Constants = constants;
        OutputRegister = output;
        Output = new(
            output is { } named ? [NamedViews.Output(sequence, named, "The sequence")] : sequence.LastDestination(),
            vectorLength
        );
        lanesPerPass = Array.ConvertAll(streams, view => view.LaneCount(vectorLength));
        tails = new TailMask?[lanesPerPass[0]];

        var builder = new PlanBuilder(fuses: !keepsOperands);
        Inputs = Array.ConvertAll(streams, view => builder.Input(view.LaneCount(vectorLength) * StoredBytes(view)));
        var registers = new RegisterBytes(slot => Initial(builder, slot));
        Tallies = SequenceCompiler.Compile(builder, registers, sequence.Steps, vectorLength);
        LeaveOutClearedLanes(vectorLength);
        if (keepsOperands)
        {
            KeepOperands();
        }

        var lanes = registers.Read(Output);
        OutputBuffer = builder.Output(Output.LaneBits == 1 ? Negated(builder, lanes) : lanes);
        Plan = builder.Build();

        var signs = new ResultTypes(constants);
        NeutralSigns = signs.Advance(sequence.Steps);
        var stored = Output.Registers[0];
        var type = sequence.DeclaredType(stored) ?? signs.TypeOf(stored.Slot);
        OutputType = stored.LaneBits >= 8 ? type.InLanesOf(stored.LaneBytes) : ElementType.UInt8;
    }

    public Sequence Sequence { get; }

    public RegisterName[] Streams { get; }

    public RegisterFile Constants { get; }

    public RegisterName? OutputRegister { get; }

    public LaneGroup Output { get; }

    public ElementType OutputType { get; }

    public VectorPlan Plan { get; }

    public PlanBuffer[] Inputs { get; }

    public PlanBuffer OutputBuffer { get; }

    /// <summary>The most bytes that a pass has in any stream, or in the output.</summary>
    public int WidestStride => Math.Max(OutputBuffer.Stride, Inputs.Max(buffer => buffer.Stride));

    public Tally[] Tallies { get; }

    /// <summary>For each step, how it reads sign-neutral lanes.</summary>
    public bool[] NeutralSigns { get; }

    /// <summary>A predicate's lanes are stored as bytes of 0 or 1.</summary>
    public static int StoredBytes(RegisterName view) => view.Kind == RegisterKind.P ? 1 : view.LaneBytes;

    /// <summary>
    /// How much of a register one pass loads: what the name says, else as much as the sequence reads.
    /// </summary>
    public static RegisterName? StreamView(Sequence sequence, RegisterName name) =>
        sequence.Usage.InputOf(name.Slot) is { } input ? NamedViews.Arranged(input.View, name) : null;

    public int LanesPerPass(int stream) => lanesPerPass[stream];

    /// <summary>How many passes the first stream fills.</summary>
    public long FullPasses(long length) => length >> BitOperations.Log2((uint)lanesPerPass[0]);

    /// <summary>Streams must run out together, though they may give different numbers of lanes to a pass.</summary>
    public void EnsureLengthsAgree(ReadOnlySpan<long> lengths)
    {
        for (int i = 1; i < lengths.Length; i++)
        {
            if (lengths[i] * LanesPerPass(0) != lengths[0] * LanesPerPass(i))
            {
                throw Disagreement(lengths[0], i, lengths[i]);
            }
        }
    }

    /// <summary>
    /// What counts in the last pass, given the length of the first stream; null if that pass is full.
    /// </summary>
    public TailMask? TailFor(long length)
    {
        int rest = (int)(length & (lanesPerPass[0] - 1));
        if (rest == 0)
        {
            return null;
        }

        return tails[rest] ??= new(Sequence, Streams, Constants, Output, rest);
    }

    public long OutputLength(long length) =>
        (FullPasses(length) * Output.Lanes) + (TailFor(length)?.OutputLanes.Length ?? 0);

    /// <summary>Turns a predicate's stored 0 and 1 into a plan's 0 and 0xff, or back.</summary>
    private static ByteSource[] Negated(PlanBuilder builder, ByteSource[] bytes) =>
        builder.Apply(KernelChoice.Of(typeof(Negate<>), ElementType.Int8), bytes);

    private ByteSource[] Initial(PlanBuilder builder, int slot)
    {
        int stream = Array.FindIndex(Streams, view => view.Slot == slot);
        if (stream < 0)
        {
            return RegisterBytes.Literals(Constants, slot);
        }

        var bytes = Inputs[stream].Contents();
        return Slot.IsPredicate(slot) ? builder.Resize(Negated(builder, bytes), 1, Streams[stream].LaneBytes) : bytes;
    }

    private void LeaveOutClearedLanes(int vectorLength)
    {
        if (Sequence.Steps.Length == 1 && Sequence.Steps[0].Reloads.Length == 0)
        {
            return;
        }

        bool[][] cleared = Sequence.ClearedElements(vectorLength);
        foreach (var tally in Tallies)
        {
            bool[] holdsData = Array.ConvertAll(tally.Elements, element => !cleared[tally.Step.Index][element]);
            tally.HoldsData = holdsData.Contains(false) ? holdsData : null;
        }
    }

    private void KeepOperands()
    {
        foreach (var operand in Tallies.SelectMany(tally => tally.Kernel?.Inputs ?? []))
        {
            operand.IsKept = true;
        }
    }

    private ArmVecException Disagreement(long firstLength, int stream, long length)
    {
        string first = $"{Streams[0].Bare} has {Prose.Count(firstLength, "lane")}";
        string other = $"{Streams[stream].Bare} has {Prose.Count(length, "lane")}";
        string rates =
            LanesPerPass(0) == LanesPerPass(stream)
                ? ""
                : $" A pass takes {LanesPerPass(0)} lanes of the one and {LanesPerPass(stream)} of the other.";
        return ArmVecException.InvalidValue(
            $"The lengths disagree: {first}, but {other}.{rates} Give data of matching length, "
                + "or a constant as one number or a register object."
        );
    }
}
