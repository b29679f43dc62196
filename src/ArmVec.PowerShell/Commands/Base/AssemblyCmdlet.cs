namespace ArmVec.PowerShell;

/// <summary>A cmdlet that takes assembly text.</summary>
public abstract class AssemblyCmdlet : ArmCmdlet
{
    private protected AssemblyCmdlet() { }

    [Parameter]
    public IDictionary? Define { get; set; }

    [Parameter]
    public SwitchParameter SkipUnsupported { get; set; }

    private protected Sequence Assemble(PSObject[] items) =>
        Announced(SourceArgument.ToSequence(items, Define, SkipUnsupported));

    private protected Sequence Announced(Sequence sequence)
    {
        WarnOfSkipped([.. sequence.Steps.SelectMany(step => step.Skipped), .. sequence.Trailing]);
        return sequence;
    }
}
