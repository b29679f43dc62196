namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.Get, "ArmIntrinsic")]
[OutputType(typeof(Intrinsic))]
public sealed class GetArmIntrinsicCommand : ArmCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(IntrinsicCompleter))]
    public string[] Name { get; set; } = ["*"];

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(MnemonicCompleter))]
    public string[]? Mnemonic { get; set; }

    private protected override void Process()
    {
        var found = new List<Intrinsic>();
        foreach (string name in Name ?? [])
        {
            Attempt(() => found.AddRange(Find(name?.Trim() ?? "")), name);
        }

        var wanted = Mnemonic is null ? found : found.IntersectBy(WithMnemonics(Mnemonic), intrinsic => intrinsic.Name);
        WriteObject(wanted.DistinctBy(intrinsic => intrinsic.Name), enumerateCollection: true);
    }

    private static IReadOnlyList<Intrinsic> Find(string name)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(name))
        {
            return IntrinsicCatalogue.Find(name);
        }

        bool mayBeMethod = name.Any(character => character == '.' || char.IsUpper(character));
        return Wildcards.Filter(IntrinsicCatalogue.All, name, intrinsic =>
            mayBeMethod ? [intrinsic.Name, intrinsic.DotNet ?? ""] : [intrinsic.Name]
        );
    }

    private static IEnumerable<string> WithMnemonics(string[] mnemonics)
    {
        var matchers = Array.ConvertAll(mnemonics, mnemonic => Wildcards.Matcher(mnemonic ?? ""));
        return IntrinsicCatalogue
            .WithMnemonic(mnemonic => matchers.Any(matches => matches(mnemonic)))
            .Select(intrinsic => intrinsic.Name);
    }
}
