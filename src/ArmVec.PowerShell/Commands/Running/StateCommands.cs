namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.New, "ArmState")]
[OutputType(typeof(ArmState))]
public sealed class NewArmStateCommand : ArmCmdlet
{
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int? VectorLength { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int? StreamingVectorLength { get; set; }

    [Parameter]
    public SwitchParameter Streaming { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(FeatureCompleter))]
    public string[]? Feature { get; set; }

    [Parameter]
    public string ExceptionLevel { get; set; } = "0";

    [Parameter]
    public object? CpacrEl1 { get; set; }

    [Parameter]
    public object? CptrEl2 { get; set; }

    [Parameter]
    public object? CptrEl3 { get; set; }

    private protected override void End()
    {
        var defaults = new MachineSettings();
        var settings = new MachineSettings
        {
            VectorLength = CheckedLength(VectorLength) ?? defaults.VectorLength,
            StreamingVectorLength = CheckedLength(StreamingVectorLength)
                ?? VectorLength
                ?? defaults.StreamingVectorLength,
            Features = Feature is null ? defaults.Features : FeatureArgument.Read(Feature),
            ExceptionLevel = ExceptionLevel.ToUpperInvariant().Replace("EL", "", StringComparison.Ordinal)
                is [>= '0' and <= '3' and var level]
                ? level - '0'
                : throw ArmVecException.InvalidValue(
                    $"-ExceptionLevel must be 0, 1, 2 or 3, not {Prose.Quote(ExceptionLevel)}."
                ),
            CpacrEl1 = Control(CpacrEl1, nameof(CpacrEl1)) ?? defaults.CpacrEl1,
            CptrEl2 = Control(CptrEl2, nameof(CptrEl2)) ?? defaults.CptrEl2,
            CptrEl3 = Control(CptrEl3, nameof(CptrEl3)) ?? defaults.CptrEl3,
        };
        WriteObject(new ArmState(settings, Streaming));
    }

    // A hex literal with bit 31 set arrives as a negative Int32.
    private static ulong? Control(object? given, string parameter) =>
        Unwrap.Base(given) switch
        {
            null => null,
            int bits => (uint)bits,
            var value
                when LaneValue.TryRead(value, out var number) && number >= long.MinValue && number <= ulong.MaxValue =>
                (ulong)number,
            var value => throw ArmVecException.InvalidValue(
                $"-{parameter} takes the register's 64 bits as a number, not {Unwrap.Describe(value)}."
            ),
        };
}

[Cmdlet(VerbsCommon.Get, "ArmRegister")]
[OutputType(typeof(Register))]
public sealed class GetArmRegisterCommand : ArmCmdlet
{
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(RegisterNameCompleter))]
    public string[]? Name { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    public ArmState State { get; set; } = null!;

    private protected override void Process() =>
        WriteObject(
            Name?.Select(name => State.Read(RegisterName.Parse(name ?? ""))).ToList() ?? [.. State.Registers],
            enumerateCollection: true
        );
}

[Cmdlet(VerbsCommon.Set, "ArmRegister")]
[OutputType(typeof(void))]
public sealed class SetArmRegisterCommand : ArmCmdlet
{
    [Parameter(Position = 0)]
    public PSObject[]? Register { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(Mandatory = true)]
    public ArmState State { get; set; } = null!;

    private protected override void Begin() => Write(Register);

    private protected override void Process()
    {
        if (InputObject is not null)
        {
            Attempt(() => Write([InputObject]), InputObject);
        }
    }

    private void Write(PSObject[]? items)
    {
        var values = RegisterArgument.Read(items, null);
        WarnOfLiterals(values, null);
        State.Write(values);
    }
}
