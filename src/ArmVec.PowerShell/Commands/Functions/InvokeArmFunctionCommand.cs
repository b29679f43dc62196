namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "ArmFunction", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(CallResult))]
public sealed class InvokeArmFunctionCommand : ArmCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Instruction))]
    [AllowEmptyString]
    public string[]? Instruction { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public string Name { get; set; } = "";

    // As an array type, it would take a lone typed array apart.
    [Parameter(Position = 2)]
    public PSObject? ArgumentList { get; set; }

    [Parameter]
    public ElementType ReturnType { get; set; } = ElementType.Int64;

    [Parameter]
    [ArgumentCompleter(typeof(RegisterTableCompleter))]
    public PSObject[]? Register { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    [OneLength]
    public int? VectorLength { get; set; }

    [Parameter]
    public ArmState? State { get; set; }

    [Parameter]
    public long? MaxSteps { get; set; }

    [Parameter]
    public string? StopAt { get; set; }

    [Parameter]
    public IDictionary? Define { get; set; }

    [Parameter]
    public string[]? IncludePath { get; set; }

    private protected override void Process()
    {
        var arguments = new CallArguments(ArgumentList);
        var registers = RegisterArgument.Read(Register, program: null, takesAddresses: true);
        WarnOfLiterals(registers, program: null);
        WarnOfShortHex(Register);
        var options = new CallOptions
        {
            Run = new()
            {
                VectorLength = VectorLength,
                State = State,
                MaxSteps = MaxSteps,
                Warn = Warn,
            },
            Registers = registers,
            ReturnType = ReturnType,
            StopAt = StopAt,
        };
        var result = Load().Call(Name, arguments.Values, options, Progress);
        arguments.CopyBack();
        WriteObject(result);
    }

    private ArmLibrary Load()
    {
        var options = AssemblyArguments.ToOptions(this, Define, IncludePath, Warn);
        return Instruction is null
            ? ArmLibrary.Load(PathArgument.Existing(this, Path, LiteralPath), options)
            : ArmLibrary.Parse(string.Join('\n', Instruction), options);
    }
}
