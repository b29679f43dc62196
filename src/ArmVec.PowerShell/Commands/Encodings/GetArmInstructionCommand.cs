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
        var features = Feature is null ? new MachineSettings().Features : FeatureArgument.Read(Feature);
        var found = new List<InstructionForm>();
        foreach (string mnemonic in Mnemonic ?? [])
        {
            Attempt(() => found.AddRange(Find(mnemonic?.Trim() ?? "")), mnemonic);
        }

        WriteObject(
            found
                .Distinct()
                .Where(form => ((form.Form.Row.Requirement.AnyOf | form.Form.Row.Requirement.Also) & features) != 0),
            enumerateCollection: true
        );
    }

    private static List<InstructionForm> Find(string mnemonic)
    {
        if (WildcardPattern.ContainsWildcardCharacters(mnemonic))
        {
            try
            {
                var pattern = new WildcardPattern(
                    mnemonic,
                    WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant
                );
                return [.. Catalogue.Forms.Where(form => pattern.IsMatch(form.Mnemonic))];
            }
            catch (WildcardPatternException)
            {
                throw ArmVecException.InvalidValue(
                    $"{Prose.Quote(mnemonic)} is not a valid wildcard pattern. Use * for any letters, as in sq*."
                );
            }
        }

        // An alias that is never printed, such as sxtl, lists the forms that it stands for.
        var printed = Catalogue
            .Forms.Where(form => form.Mnemonic.Equals(mnemonic, StringComparison.OrdinalIgnoreCase))
            .ToList();
        return printed.Count > 0 ? printed
            : MnemonicIndex.Find(mnemonic) is { } spellings
                ? [.. Catalogue.Forms.Where(form => Array.Exists(spellings, spelling => spelling.Form == form.Form))]
            : throw new ArmVecException(
                ErrorId.UnsupportedInstruction,
                $"No covered instruction is called {Prose.Quote(mnemonic)}. {Suggestions.NearestMnemonics(mnemonic)}"
            );
    }
}
