namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.Get, "ArmRange", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(RangeRow))]
[OutputType(typeof(FunctionRangeRow), ParameterSetName = [nameof(Function)])]
public sealed class GetArmRangeCommand : RegisterCmdlet
{
    private RegisterSets? sets;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = InstructionSet)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Function))]
    public ArmFunction? Function { get; set; }

    // As an array type, it would take a lone typed array apart.
    [Parameter(ParameterSetName = nameof(Function))]
    public PSObject? ArgumentList { get; set; }

    [Parameter]
    public IDictionary? Range { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    [OneLength]
    public int? VectorLength { get; set; }

    [Parameter]
    public double? TimeoutSeconds { get; set; }

    private protected override void Begin()
    {
        var options = new RangeOptions
        {
            VectorLength = VectorLength,
            Timeout = NumberArgument.Timeout(TimeoutSeconds),
            Warn = Warn,
        };
        if (Function is not null)
        {
            WriteObject(
                Function.FindRanges(new CallArguments(FunctionArguments()).Values, options, Progress),
                enumerateCollection: true
            );
            return;
        }

        var program = Assemble();
        var ranges = RangeArgument.Read(Range, program);
        var constants = ReadRegisters(program);
        void Find(List<RegisterValue> values) =>
            WriteObject(program.FindRanges(ranges, values, options, Progress), enumerateCollection: true);

        if (HasInput)
        {
            sets = new(program, constants, makeSet => Attempt(() => Find(makeSet().Values), InputObject));
        }
        else
        {
            Find(constants);
        }
    }

    private protected override void Process() => Attempt(() => sets?.Add(InputObject), InputObject);

    private protected override void End() => sets?.Flush();

    /// <summary>A list in second place arrives as -Register.</summary>
    private PSObject? FunctionArguments()
    {
        if (HasInput || SkipUnsupported || (Define ?? (object?)IncludePath) is not null)
        {
            throw Refusal.InvalidValue(
                "A function has been read already, and takes nothing from the pipeline. "
                    + "Give -Define and -IncludePath to Get-ArmFunction."
            );
        }

        if (Range is not null || (Register is not null && ArgumentList is not null))
        {
            throw Refusal.InvalidValue(
                "A function takes its inputs as -ArgumentList, and their ranges from New-ArmInput."
            );
        }

        return Register is null ? ArgumentList : new(Register);
    }
}
