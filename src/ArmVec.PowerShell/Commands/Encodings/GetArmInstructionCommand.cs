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

    [Parameter]
    public string? Search { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override void Process()
    {
        Feature? features = Feature is null ? null : FeatureArgument.Read(Feature);
        var found = new List<InstructionForm>();
        foreach (string mnemonic in Mnemonic ?? [])
        {
            Attempt(() => found.AddRange(Find(mnemonic?.Trim() ?? "")), mnemonic);
        }

        var wanted = found.Distinct().Where(form => features is null || form.Involves(features.Value));
        WriteObject(
            Search is null ? wanted : Wildcards.Filter(wanted, $"*{Search}*", form => [form.Summary]),
            enumerateCollection: true
        );
    }

    private IReadOnlyList<InstructionForm> Find(string mnemonic)
    {
        if (WildcardPattern.ContainsWildcardCharacters(mnemonic))
        {
            return Matching(
                All ? FormCatalogue.Forms.Concat(FormCatalogue.GeneralForms) : FormCatalogue.Forms,
                mnemonic
            );
        }

        if (IntrinsicCatalogue.IsName(mnemonic))
        {
            return [.. IntrinsicCatalogue.Find(mnemonic).SelectMany(intrinsic => intrinsic.Forms)];
        }

        if (!All || Matching(FormCatalogue.GeneralForms, mnemonic) is not [_, ..] general)
        {
            return FormCatalogue.Find(mnemonic);
        }

        return FormCatalogue.TryFind(mnemonic, out var vector) ? [.. vector, .. general] : general;
    }

    private static List<InstructionForm> Matching(IEnumerable<InstructionForm> forms, string mnemonic) =>
        Wildcards.Filter(forms, mnemonic, form => [form.Mnemonic]);
}
