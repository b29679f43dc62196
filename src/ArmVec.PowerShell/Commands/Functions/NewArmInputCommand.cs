namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.New, "ArmInput")]
[OutputType(typeof(ArmInput))]
public sealed class NewArmInputCommand : ArmCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public string ElementType { get; set; } = "";

    [Parameter(Position = 1)]
    public int? Count { get; set; }

    [Parameter]
    public PSObject[]? Range { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter]
    public SwitchParameter Secret { get; set; }

    private protected override void Process()
    {
        (Int128 Lowest, Int128 Highest)? ends = Range is null
            ? null
            : RangeArgument.Ends(Name ?? "the input", Unwrap.Items(Range), "as in -Range -100, 100");
        WriteObject(
            new ArmInput(TypeOf(ElementType), Count, ends?.Lowest, ends?.Highest) { Name = Name, IsSecret = Secret }
        );
    }

    /// <summary>A type such as [byte] arrives as its name, with or without its namespace.</summary>
    private static ElementType TypeOf(string name)
    {
        var types = Array.FindAll(Enum.GetValues<ElementType>(), type => type != ArmVec.ElementType.BFloat16);
        string bare = name.Replace("System.", "", StringComparison.OrdinalIgnoreCase).Trim('[', ']');
        LanguagePrimitives.TryConvertTo(bare, out Type? clrType);
        if ((ElementTypes.FloatNamed(bare) ?? ElementTypes.FromClrType(clrType)) is { } known)
        {
            return known;
        }

        if (!ElementTypes.TryParse(bare, out int laneBytes, out bool? signed))
        {
            throw Refusal.InvalidValue(
                $"{Phrases.Quote(name)} is not an element type. Use {string.Join(", ", types)}."
            );
        }

        return Array.Find(types, type => type.Bytes() == laneBytes && type.IsSigned() == (signed ?? true));
    }
}
