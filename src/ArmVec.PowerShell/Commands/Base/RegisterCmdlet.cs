namespace ArmVec.PowerShell;

/// <summary>A cmdlet that takes a sequence and values for its registers.</summary>
public abstract class RegisterCmdlet : SourceCmdlet
{
    private protected RegisterCmdlet() { }

    [Parameter(Position = 1)]
    [ArgumentCompleter(typeof(RegisterTableCompleter))]
    public PSObject[]? Register { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    internal bool HasInput => MyInvocation.ExpectingInput || InputObject is not null;

    private protected List<RegisterValue> ReadRegisters(ArmProgram? program)
    {
        var values = RegisterArgument.Read(Register, program);
        WarnOfLiterals(values, program);
        WarnOfShortHex(Register);
        return values;
    }
}
