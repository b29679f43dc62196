namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Invoke, "ArmFunction", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(CallResult))]
public sealed class InvokeArmFunctionCommand : FunctionCmdlet
{
    private ElementType? returnType;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Function), ValueFromPipeline = true)]
    public ArmFunction? Function { get; set; }

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Path))]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(LiteralPath))]
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Instruction))]
    [ArgumentCompleter(typeof(FunctionNameCompleter))]
    public string Name { get; set; } = "";

    // As an array type, it would take a lone typed array apart.
    [Parameter(Position = 2)]
    public PSObject? ArgumentList { get; set; }

    [Parameter]
    public ElementType ReturnType
    {
        get => returnType ?? ElementType.Int64;
        set => returnType = value;
    }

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
    public CallResult? After { get; set; }

    private protected override void Process()
    {
        if (Function is not null && (Define ?? (object?)IncludePath) is not null)
        {
            throw Refusal.InvalidValue(
                "The function has been read already. Give -Define and -IncludePath to Get-ArmFunction."
            );
        }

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
            After = After,
            StopAt = StopAt,
        };
        options = returnType is { } type ? options with { ReturnType = type } : options;
        var function = Declared(Function ?? Load().Function(Name));
        var result = function.Call(arguments.Values, options, Progress);
        arguments.CopyBack();
        WriteObject(result);
    }
}
