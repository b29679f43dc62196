namespace ArmVec.PowerShell;

/// <summary>A cmdlet that takes assembly text.</summary>
public abstract class AssemblyCmdlet : ArmCmdlet
{
    private protected AssemblyCmdlet() { }

    [Parameter]
    public IDictionary? Define { get; set; }

    [Parameter]
    public string[]? IncludePath { get; set; }

    [Parameter]
    public SwitchParameter SkipUnsupported { get; set; }

    private protected AssemblyOptions AssemblyOptions =>
        field ??= AssemblyArguments.ToOptions(SessionState, Define, IncludePath, Warn, SkipUnsupported);

    private protected ArmProgram Assemble(PSObject[] items) => SourceArgument.ToProgram(items, AssemblyOptions);
}
