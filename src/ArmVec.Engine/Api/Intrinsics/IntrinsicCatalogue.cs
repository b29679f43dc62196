using ArmVec.Assembly;
using ArmVec.CFrontEnd;

namespace ArmVec;

/// <summary>The intrinsics that ArmVec runs.</summary>
public static class IntrinsicCatalogue
{
    private static readonly Lazy<Dictionary<string, string>> Methods = new(MatchMethods);

    /// <summary>Every one, in the order of their names.</summary>
    public static IReadOnlyList<Intrinsic> All => field ??= Listed(IntrinsicTable.All);

    /// <summary>Whether a name has the look of an intrinsic's or of a method's, and not of a mnemonic.</summary>
    /// <param name="name">The name.</param>
    /// <returns>True if <see cref="Find"/> is the place to look it up.</returns>
    public static bool IsName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        bool startsAlike = name is ['v' or 'V', ..] or ['s' or 'S', 'v' or 'V', _, _, ..];
        return (startsAlike || name.Split('.') is [{ Length: > 1 }, _, ..]) && MnemonicIndex.Find(name) is null;
    }

    /// <summary>The intrinsics with a name.</summary>
    /// <param name="name">
    /// A full name, an overloaded one of SVE, or a method's of .NET with its class, in any letter case.
    /// </param>
    /// <returns>At least one.</returns>
    /// <exception cref="ArmVecException">There is none. The message suggests the nearest.</exception>
    public static IReadOnlyList<Intrinsic> Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var found = name.Contains('.') ? OfMethod(name) : IntrinsicTable.Find(name.ToLowerInvariant());
        if (found.Length == 0)
        {
            string message = IntrinsicNames.Refusal(name).Message;
            throw new ArmVecException(ErrorId.UnsupportedInstruction, message.EndsWith('?') ? message : $"{message}.");
        }

        return Listed(found);
    }

    /// <summary>The intrinsics whose work an instruction does.</summary>
    /// <param name="isWanted">Tests a mnemonic, which is in lower case.</param>
    /// <returns>Those with such a mnemonic among their <see cref="Intrinsic.Forms"/>.</returns>
    public static IReadOnlyList<Intrinsic> WithMnemonic(Func<string, bool> isWanted)
    {
        ArgumentNullException.ThrowIfNull(isWanted);
        return new ValueList<Intrinsic>([.. All.Where(intrinsic => intrinsic.Mnemonics.Any(isWanted))]);
    }

    internal static string? MethodOf(string intrinsic) => Methods.Value.GetValueOrDefault(intrinsic);

    private static ValueList<Intrinsic> Listed(IEnumerable<IntrinsicDefinition> definitions) =>
        new([.. definitions.Select(definition => new Intrinsic(definition))]);

    private static IntrinsicDefinition[] OfMethod(string name)
    {
        string spelt = DotNetMethods.Names.FirstOrDefault(known =>
            known.Equals(name, StringComparison.OrdinalIgnoreCase)
        ) ?? name;
        return
        [
            .. DotNetMethods
                .Find(spelt)
                .Select(overload => overload.Method!.Intrinsic)
                .DistinctBy(intrinsic => intrinsic.Name),
        ];
    }

    /// <summary>Of several methods, the one whose own types are the intrinsic's.</summary>
    private static Dictionary<string, string> MatchMethods()
    {
        var overloads = DotNetMethods.Names.SelectMany(DotNetMethods.DeclaredAs);
        var nearestFirst = overloads.OrderBy(overload => overload.Result != overload.Method!.Intrinsic.Result);
        return nearestFirst
            .DistinctBy(overload => overload.Method!.Intrinsic.Name)
            .ToDictionary(overload => overload.Method!.Intrinsic.Name, overload => overload.Name);
    }
}
