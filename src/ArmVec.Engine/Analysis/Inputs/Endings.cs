using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>What the terms show of how code with scalar or memory steps ends.</summary>
/// <param name="Restoring">The loads that only give registers their first values back.</param>
/// <param name="Agreeing">The slots that all sides plainly leave with one value.</param>
/// <param name="StoresResults">Some side stores to memory that outlasts it.</param>
internal sealed record Endings(HashSet<Step> Restoring, HashSet<int> Agreeing, bool StoresResults)
{
    public static readonly Endings OfVectorCode = new([], [], StoresResults: false);
}
