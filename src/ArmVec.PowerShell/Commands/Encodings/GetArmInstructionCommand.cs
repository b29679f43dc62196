namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.Get, "ArmInstruction")]
[OutputType(typeof(InstructionForm))]
public sealed class GetArmInstructionCommand : ArmCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(MnemonicCompleter))]
    public string[] Mnemonic { get; set; } = ["*"];

    [Parameter]
    [ArgumentCompleter(typeof(FeatureCompleter))]
    public string[]? Feature { get; set; }

    private protected override void Process()
    {
        Feature? features = Feature is null ? null : FeatureArgument.Read(Feature);
        var found = new List<InstructionForm>();
        foreach (string mnemonic in Mnemonic ?? [])
        {
            Attempt(() => found.AddRange(Find(mnemonic?.Trim() ?? "")), mnemonic);
        }

        var wanted = found.Distinct().Where(form => features is null || form.Involves(features.Value));
        WriteObject(wanted, enumerateCollection: true);
    }

    private static IReadOnlyList<InstructionForm> Find(string mnemonic)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(mnemonic))
        {
            return FormCatalogue.Find(mnemonic);
        }

        try
        {
            var pattern = new WildcardPattern(mnemonic, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
            return [.. FormCatalogue.Forms.Where(form => pattern.IsMatch(form.Mnemonic))];
        }
        catch (WildcardPatternException)
        {
            throw Refusal.InvalidValue(
                $"{Phrases.Quote(mnemonic)} is not a valid wildcard pattern. Use * for any letters, as in sq*."
            );
        }
    }
}
