using System.Collections.Concurrent;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Every intrinsic. A name is worked out when it is first asked for, so that none costs anything before.
/// </summary>
internal static class IntrinsicTable
{
    private static readonly Lazy<Family[]> AdvSimd = new(() =>
        [.. NeonRows.Create(), .. NeonFloatRows.Create(), .. NeonMoveRows.Create()]
    );
    private static readonly Lazy<Family[]> Scalable = new(() =>
        [
            .. SveRows.Create(),
            .. SveFloatIntrinsicRows.Create(),
            .. SveMoveIntrinsicRows.Create(),
            .. SveMemoryRows.Create(),
        ]
    );
    private static readonly Lazy<Family[]> OnlyOfDotNet = new(NeonFloatRows.OnlyOfDotNet);
    private static readonly Lazy<IntrinsicDefinition[]> Everything = new(() =>
        [
            .. AdvSimd
                .Value.Concat(Scalable.Value)
                .SelectMany(family => family.Members(null))
                .OrderBy(member => member.Name, StringComparer.Ordinal),
        ]
    );
    private static readonly ConcurrentDictionary<string, IntrinsicDefinition[]> ByName = [];
    private static readonly ConcurrentDictionary<(string, bool), IntrinsicDefinition[]> ByStem = [];

    public static IReadOnlyList<IntrinsicDefinition> All => Everything.Value;

    /// <summary>One for a full name, several for an overloaded one, and none for any other.</summary>
    public static IntrinsicDefinition[] Find(string name)
    {
        if (ByName.TryGetValue(name, out var known))
        {
            return known;
        }

        IntrinsicDefinition[] found = [.. FamiliesOf(name.StartsWith('s')).SelectMany(family => family.Members(name))];
        return found.Length == 0 ? found : ByName.GetOrAdd(name, found);
    }

    /// <summary>What a method of .NET may be.</summary>
    public static IntrinsicDefinition[] WithStem(string stem, bool isScalable) =>
        ByStem.GetOrAdd((stem, isScalable), _ =>
            [
                .. FamiliesOf(isScalable)
                    .Concat(isScalable ? [] : OnlyOfDotNet.Value)
                    .SelectMany(family => family.Members(null, stem)),
            ]
        );

    private static Family[] FamiliesOf(bool isScalable) => isScalable ? Scalable.Value : AdvSimd.Value;
}
