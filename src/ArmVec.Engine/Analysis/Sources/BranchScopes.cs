using ArmVec.Linking;

namespace ArmVec.Analysis;

/// <summary>
/// The branches on elements whose two ways have not met again. All that runs meanwhile depends on them.
/// </summary>
/// <param name="image">The program.</param>
/// <param name="registers">
/// What has made each register. Where two ways meet, those that either may write depend on the branch.
/// </param>
internal sealed class BranchScopes(Image image, IMaker?[] registers)
{
    private readonly Dictionary<ulong, BranchRegion> regions = [];
    private readonly List<Scope> open = [];
    private int depth;

    public MadeByte[] Conditions { get; private set; } = [];

    /// <summary>To be called before each step.</summary>
    public void Reach(ulong address)
    {
        for (int index = open.Count - 1; index >= 0; index--)
        {
            var scope = open[index];
            if (scope.Depth > depth || (scope.Depth == depth && scope.Region.End == address))
            {
                Array.ForEach(scope.Region.Written, slot =>
                    registers[slot] = new Guarded(registers[slot], [scope.Condition])
                );
                open.RemoveAt(index);
                ListConditions();
            }
        }
    }

    public void NoteCall() => depth++;

    public void NoteReturn() => depth--;

    public void NoteBranch(ulong address, IMaker branch)
    {
        if (!regions.TryGetValue(address, out var region))
        {
            region = BranchRegion.Of(image, address);
            regions[address] = region;
        }

        // Each turn of a loop depends on the turns before it.
        int earlier = open.FindIndex(scope => ReferenceEquals(scope.Region, region) && scope.Depth == depth);
        if (earlier >= 0)
        {
            branch = new Guarded(branch, [open[earlier].Condition]);
            open.RemoveAt(earlier);
        }

        open.Add(new(region, depth, new(branch, StepFormula.NextPlace)));
        ListConditions();
    }

    private void ListConditions() => Conditions = [.. open.Select(scope => scope.Condition)];

    private sealed record Scope(BranchRegion Region, int Depth, MadeByte Condition);
}
