namespace ArmVec.PowerShell;

/// <summary>A cmdlet that takes assembly text.</summary>
public abstract class AssemblyCmdlet : ArmCmdlet
{
    private protected AssemblyCmdlet() { }

    [Parameter]
    public IDictionary? Define { get; set; }

    [Parameter]
    public SwitchParameter SkipUnsupported { get; set; }

    private protected AssemblyOptions AssemblyOptions =>
        field ??= new()
        {
            Definitions = SourceArgument.Definitions(Define),
            SkipUnsupported = SkipUnsupported,
            Warn = Warn,
        };

    private protected ArmProgram Assemble(PSObject[] items) => SourceArgument.ToProgram(items, AssemblyOptions);
}
