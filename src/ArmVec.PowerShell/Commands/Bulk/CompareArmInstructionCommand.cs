namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.Compare, "ArmInstruction")]
[OutputType(typeof(ComparisonResult))]
public sealed class CompareArmInstructionCommand : AssemblyCmdlet
{
    private RegisterSets? sets;
    private ArmProgram reference = null!;
    private ArmProgram difference = null!;
    private CompareOptions options = null!;

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public PSObject[] Reference { get; set; } = [];

    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public PSObject[] Difference { get; set; } = [];

    [Parameter(Position = 2)]
    public PSObject[]? Register { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public long? Count { get; set; }

    [Parameter]
    public long Seed { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int? VectorLength { get; set; }

    [Parameter]
    public int? ThrottleLimit { get; set; }

    private protected override void Begin()
    {
        options = new()
        {
            VectorLength = VectorLength,
            Cases = Count,
            Seed = Seed,
            MaxThreads = ThrottleLimit,
            Warn = Warn,
        };
        NumberArgument.EnsureAtLeast(Count, 1, nameof(Count));
        NumberArgument.EnsureAtLeast(ThrottleLimit, 1, nameof(ThrottleLimit));
        (reference, difference) = SourceArgument.ToPair(Reference, Difference, AssemblyOptions);
        var constants = RegisterArgument.Read(Register, reference);
        WarnOfLiterals(constants, reference);
        WarnOfShortHex(Register);
        if (MyInvocation.ExpectingInput || InputObject is not null)
        {
            sets = new(reference, constants, makeSet => Attempt(() => Compare(makeSet().Values), InputObject));
        }
        else
        {
            Compare(constants);
        }
    }

    private protected override void Process() => Attempt(() => sets?.Add(InputObject), InputObject);

    private protected override void End() => sets?.Flush();

    private void Compare(List<RegisterValue> values) =>
        WriteObject(reference.CompareWith(difference, values, options, Progress));
}
