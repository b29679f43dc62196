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
        (this.pair, this.seed) = (pair, seed);
        directed = [.. pair.Both.SelectMany(sequence => EdgeCases.For(sequence, pair.Space, seed))];
        var builder = new PlanBuilder();
        int vectorLength = pair.Space.VectorLength;
        (var lanes, settingQC) = pair.Compile(builder, slot =>
            (inputs[slot] = builder.Input(Slot.Name(slot).Kind == RegisterKind.X ? 8 : vectorLength / 8)).Contents()
        );
        distances = builder.Output(lanes);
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
            for (int lane = pass * tally.Elements.Length; lane < (pass + 1) * tally.Elements.Length; lane++)
            {
                if (tally.IsHigh(workspace, lane) || tally.IsLow(workspace, lane))
                {
                    return true;
                }
            }
        }

        return false;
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
            var lanes = workspace.Pass(distances, pass);
            ulong largest = 0;
            for (int lane = lanes.ContainsAnyExcept((byte)0) ? pair.Lanes - 1 : -1; lane >= 0; lane--)
            {
                largest = Math.Max(largest, LaneBits.Read(lanes, pair.LaneType.Bytes(), lane));
            }

            found += new Findings(
                1,
                largest == 0 ? 0 : 1,
                largest,
                largest == 0 ? null : firstCase + pass,
                SetsQC(settingQC[0], workspace, pass) != SetsQC(settingQC[1], workspace, pass)
            );
        }

        return found;
    }
}
