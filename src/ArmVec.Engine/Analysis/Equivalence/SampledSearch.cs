using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Runs two sides of straight vector code as one plan, on many whole sets of registers at a time.</summary>
internal sealed class SampledSearch : ICaseSearch
{
    private const int NodesPerChunk = 4096;

    private readonly SequencePair pair;
    private readonly PlanBuffer?[] inputs = new PlanBuffer?[Slot.Count];
    private readonly PlanBuffer[] distances;
    private readonly Tally[][] settingQC;
    private readonly VectorPlan plan;

    public SampledSearch(SequencePair pair)
    {
        this.pair = pair;
        var builder = new PlanBuilder { IgnoresExceptions = true };
        var compiled = CompiledPair.Of(pair, builder, slot => AddInput(builder, slot));
        settingQC = compiled.SettingQC;
        distances = Array.ConvertAll(compiled.Distances, builder.Output);
        plan = builder.Build();
    }

    public Findings Run(SampledCases samples, long cases, SearchEffort effort) =>
        Findings.Search(
            plan,
            cases,
            Math.Clamp(NodesPerChunk / Math.Max(1, plan.Nodes.Length), 1, 4),
            effort,
            (workspace, first, count) => RunBlock(workspace, samples, first, count)
        );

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

    private static ulong Largest(ReadOnlySpan<byte> lanes, PairResults results)
    {
        if (!lanes.ContainsAnyExcept((byte)0))
        {
            return 0;
        }

        ulong largest = 0;
        int laneBytes = results.LaneType.Bytes();
        for (int lane = 0; lane < results.Lanes; lane++)
        {
            largest = Math.Max(largest, LaneBits.Read(lanes, laneBytes, lane));
        }

        return largest;
    }

    private ByteSource[] AddInput(PlanBuilder builder, int slot)
    {
        bool isGeneral = Slot.Name(slot).Kind == RegisterKind.X;
        var buffer = builder.Input(isGeneral ? 8 : pair.Space.VectorLength / 8);
        inputs[slot] = buffer;
        return buffer.Contents();
    }

    private Findings RunBlock(Workspace workspace, SampledCases samples, long firstCase, int cases)
    {
        var scratch = pair.Space.NewCase();
        for (int pass = 0; pass < cases; pass++)
        {
            var values = samples.Case(firstCase + pass, scratch);
            foreach (var view in pair.Space.Free)
            {
                Workspace.Load(view.Slot, values[view.Slot], workspace.Pass(inputs[view.Slot]!, pass));
            }
        }

        workspace.Run(cases);
        var found = default(Findings);
        for (int pass = 0; pass < cases; pass++)
        {
            ulong largest = 0;
            for (int result = 0; result < distances.Length; result++)
            {
                largest = Math.Max(largest, Largest(workspace.Pass(distances[result], pass), pair.Results[result]));
            }

            bool qcDiffers = SetsQC(settingQC[0], workspace, pass) != SetsQC(settingQC[1], workspace, pass);
            found +=
                largest == 0 ? new Findings(1, 0, 0, null, qcDiffers) : new(1, 1, largest, firstCase + pass, qcDiffers);
        }

        return found;
    }
}
