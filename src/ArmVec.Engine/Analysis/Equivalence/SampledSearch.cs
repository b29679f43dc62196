using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Tries whole register sets: both sides' edge cases first, then seeded random ones.</summary>
internal sealed class SampledSearch
{
    private readonly SequencePair pair;
    private readonly long seed;
    private readonly List<byte[]?[]> directed;
    private readonly PlanBuffer?[] inputs = new PlanBuffer?[Slot.Count];
    private readonly PlanBuffer distances;
    private readonly Tally[][] settingQC;
    private readonly VectorPlan plan;

    public SampledSearch(SequencePair pair, long seed)
    {
        this.pair = pair;
        this.seed = seed;
        directed = [.. pair.Both.SelectMany(sequence => EdgeCases.For(sequence, pair.Space, seed))];
        var builder = new PlanBuilder();
        var compiled = CompiledPair.Of(pair, builder, slot => AddInput(builder, slot));
        settingQC = compiled.SettingQC;
        distances = builder.Output(compiled.Distances);
        plan = builder.Build();
    }

    public int DirectedCases => directed.Count;

    public Findings Run(long cases, int threads, Progress? progress) =>
        Findings.Search(plan, cases, chunkBlocks: 4, threads, progress, RunBlock);

    /// <summary>A case by its number. The result may be <paramref name="scratch"/>.</summary>
    public byte[]?[] Case(long number, byte[]?[] scratch)
    {
        if (number < directed.Count)
        {
            return directed[(int)number];
        }

        var random = SeededRandom.For(seed, number);
        pair.Space.FillUniformly(scratch, ref random);
        if (number % 4 == 1)
        {
            // With one value in all lanes, QC says something about that value.
            foreach (var view in pair.Space.Free.Where(view => view.Kind != RegisterKind.P))
            {
                CaseSpace.Broadcast(scratch[view.Slot]!, view, random.NextEdge(view.LaneBits));
            }
        }
        else if (number % 4 != 0)
        {
            pair.Space.FillWithEdges(scratch, ref random);
        }

        return scratch;
    }

    private static bool SetsQC(Tally[] tallies, Workspace workspace, int pass)
    {
        foreach (var tally in tallies)
        {
            int first = pass * tally.Elements.Length;
            for (int lane = first; lane < first + tally.Elements.Length; lane++)
            {
                if (tally.IsSaturated(workspace, lane))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private ByteSource[] AddInput(PlanBuilder builder, int slot)
    {
        bool isGeneral = Slot.Name(slot).Kind == RegisterKind.X;
        var buffer = builder.Input(isGeneral ? 8 : pair.Space.VectorLength / 8);
        inputs[slot] = buffer;
        return buffer.Contents();
    }

    private Findings RunBlock(Workspace workspace, long firstCase, int cases)
    {
        var scratch = pair.Space.NewCase();
        for (int pass = 0; pass < cases; pass++)
        {
            var values = Case(firstCase + pass, scratch);
            foreach (var view in pair.Space.Free)
            {
                Workspace.Load(view.Slot, values[view.Slot], workspace.Pass(inputs[view.Slot]!, pass));
            }
        }

        workspace.Run(cases);
        var found = default(Findings);
        for (int pass = 0; pass < cases; pass++)
        {
            ulong largest = Largest(workspace.Pass(distances, pass));
            bool qcDiffers = SetsQC(settingQC[0], workspace, pass) != SetsQC(settingQC[1], workspace, pass);
            found +=
                largest == 0 ? new Findings(1, 0, 0, null, qcDiffers) : new(1, 1, largest, firstCase + pass, qcDiffers);
        }

        return found;
    }

    private ulong Largest(ReadOnlySpan<byte> lanes)
    {
        if (!lanes.ContainsAnyExcept((byte)0))
        {
            return 0;
        }

        ulong largest = 0;
        int laneBytes = pair.Results.LaneType.Bytes();
        for (int lane = 0; lane < pair.Results.Lanes; lane++)
        {
            largest = Math.Max(largest, LaneBits.Read(lanes, laneBytes, lane));
        }

        return largest;
    }
}
