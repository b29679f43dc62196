namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.New, "ArmState")]
[OutputType(typeof(ArmState))]
public sealed class NewArmStateCommand : ArmCmdlet
{
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    [OneLength]
    public int? VectorLength { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    [OneLength]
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
        int length = VectorLength ?? defaults.VectorLength;
        var settings = new MachineSettings
        {
            VectorLength = length,
            StreamingVectorLength = StreamingVectorLength ?? length,
            Features = Feature is null ? defaults.Features : FeatureArgument.Read(Feature),
            ExceptionLevel = ReadLevel(ExceptionLevel),
            CpacrEl1 = Control(CpacrEl1, nameof(CpacrEl1)) ?? defaults.CpacrEl1,
            CptrEl2 = Control(CptrEl2, nameof(CptrEl2)) ?? defaults.CptrEl2,
            CptrEl3 = Control(CptrEl3, nameof(CptrEl3)) ?? defaults.CptrEl3,
        };
        WriteObject(new ArmState(settings, Streaming));
    }

    private static int ReadLevel(string text)
    {
        string digits = text.Replace("EL", "", StringComparison.OrdinalIgnoreCase);
        if (digits is not [>= '0' and <= '3'])
        {
            throw Refusal.InvalidValue($"-ExceptionLevel must be 0, 1, 2 or 3, not {Phrases.Quote(text)}.");
        }

        return digits[0] - '0';
    }

    // A hex literal with bit 31 set arrives as a negative Int32.
    private static ulong? Control(object? given, string parameter)
    {
        object? value = Unwrap.Base(given);
        if (value is null)
        {
            return null;
        }

        if (value is int bits)
        {
            return (uint)bits;
        }

        if (NumberArgument.Within(value, long.MinValue, ulong.MaxValue) is { } number)
        {
            return (ulong)number;
        }

        throw Refusal.InvalidValue(
            $"-{parameter} takes the register's 64 bits as a number, not {Phrases.Describe(value)}."
        );
    }
}

[Cmdlet(VerbsCommon.Get, "ArmRegister")]
[OutputType(typeof(Register))]
public sealed class GetArmRegisterCommand : ArmCmdlet
{
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(RegisterNameCompleter))]
    public string[]? Name { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    public ArmState State { get; set; } = null!;

    private protected override void Process()
    {
        IReadOnlyList<Register> registers = Name is null
            ? State.Registers
            : Array.ConvertAll(Name, name => State.Read(name ?? ""));
        WriteObject(registers, enumerateCollection: true);
    }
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
