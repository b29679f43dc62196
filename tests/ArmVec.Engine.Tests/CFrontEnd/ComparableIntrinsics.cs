using System.Text.RegularExpressions;
using ArmVec.CFrontEnd;

namespace ArmVec.Tests;

/// <summary>The intrinsics whose results are defined, and whose code QEMU 7.2 runs.</summary>
internal static partial class ComparableIntrinsics
{
    public static readonly IntrinsicDefinition[] All =
    [
        .. IntrinsicTable.All.AsParallel().AsOrdered().Where(IsComparable),
    ];

    public static bool UsesMemory(IntrinsicDefinition intrinsic) => Transfer().IsMatch(intrinsic.Name);

    /// <summary>Clang takes at most 16 bits of fraction for these. We take all that their instructions do.</summary>
    public static bool HasWiderScale(IntrinsicDefinition intrinsic) =>
        Regex.IsMatch(intrinsic.Name, "^vcvth_n_.*[su](32|64)");

    private static bool IsComparable(IntrinsicDefinition intrinsic)
    {
        var constants = intrinsic.SampleConstants()!;
        var code = intrinsic.RecipeFor(constants)?.Sample(constants) ?? [];
        bool isOld = code.All(step => step.General is not null || QemuTests.Has(step.Form));
        return isOld && !HasWiderScale(intrinsic) && !LeftOut().IsMatch(intrinsic.Prototype);
    }

    [GeneratedRegex("^s?v(ld|st|prf)")]
    private static partial Regex Transfer();

    // Undefined values; what needs SVE2.1 or SME; results that depend on addresses; addresses of 32 bits; and
    // floats whose operands the compiler may swap, which changes the NaN that they give.
    [GeneratedRegex(
        "undef|svcount_t|svboolx|sv(clamp|psel|revd|cnts)|svwhile(rw|wr)|(gather|scatter)_u32base|_f[0-9]+_x\\("
    )]
    private static partial Regex LeftOut();
}
