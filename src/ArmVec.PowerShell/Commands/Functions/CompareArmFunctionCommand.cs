namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.Compare, "ArmFunction")]
[OutputType(typeof(FunctionComparison))]
public sealed class CompareArmFunctionCommand : ArmCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public ArmFunction Reference { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1)]
    public ArmFunction Difference { get; set; } = null!;

    // As an array type, it would take a lone typed array apart.
    [Parameter(Position = 2)]
    public PSObject? ArgumentList { get; set; }

    [Parameter]
    public PSObject? DifferenceArgumentList { get; set; }

    [Parameter]
    public ElementType? ReturnType { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public int[]? Output { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int[]? VectorLength { get; set; }

    [Parameter]
    public long? Count { get; set; }

    [Parameter]
    public long Seed { get; set; }

    [Parameter]
    public double? TimeoutSeconds { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(SolverCompleter))]
    public string? Solver { get; set; }

    private protected override void Process()
    {
        NumberArgument.EnsureAtLeast(Count, 1, nameof(Count));
        var arguments = new CallArguments(ArgumentList);
        var options = new FunctionCompareOptions
        {
            DifferenceArguments = DifferenceArgumentList is null ? null : arguments.ReadList(DifferenceArgumentList),
            ReturnType = ReturnType,
            Outputs = Output,
            Cases = Count,
            Seed = Seed,
            Timeout = NumberArgument.Timeout(TimeoutSeconds),
            Solver = PathArgument.Program(SessionState, Solver),
            Warn = Warn,
        };
        foreach (int? bits in NumberArgument.VectorLengths(VectorLength))
        {
            WriteObject(
                Reference.CompareWith(Difference, arguments.Values, options with { VectorLength = bits }, Progress)
            );
        }
    }
}
