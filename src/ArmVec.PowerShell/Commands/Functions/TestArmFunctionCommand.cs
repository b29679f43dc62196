namespace ArmVec.PowerShell;

[Cmdlet(VerbsDiagnostic.Test, "ArmFunction")]
[OutputType(typeof(bool), typeof(FunctionFinding))]
public sealed class TestArmFunctionCommand : ArmCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public ArmFunction Function { get; set; } = null!;

    // As an array type, it would take a lone typed array apart.
    [Parameter(Position = 1)]
    public PSObject? ArgumentList { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int[]? VectorLength { get; set; }

    [Parameter]
    public ElementType? ReturnType { get; set; }

    [Parameter]
    public double? TimeoutSeconds { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Process()
    {
        var arguments = new CallArguments(ArgumentList);
        var options = new CheckOptions
        {
            ReturnType = ReturnType,
            Timeout = NumberArgument.Timeout(TimeoutSeconds),
            Warn = Warn,
        };
        var findings = NumberArgument
            .VectorLengths(VectorLength)
            .SelectMany(bits => Function.Check(arguments.Values, options with { VectorLength = bits }, Progress));
        if (!Detailed)
        {
            WriteObject(!findings.Any());
            return;
        }

        foreach (var finding in findings)
        {
            WriteObject(VectorLength is [_, _, ..] ? LengthMark.Put(finding, finding.VectorLength) : finding);
        }
    }
}
