namespace ArmVec.PowerShell;

/// <summary>A cmdlet that compares two sequences, for each vector length and each set of piped registers.</summary>
public abstract class ComparisonCmdlet : AssemblyCmdlet
{
    private RegisterSets? sets;
    private ArmProgram reference = null!;
    private ArmProgram difference = null!;
    private CompareOptions[] lengths = [];

    private protected ComparisonCmdlet() { }

    /// <summary>
    /// Each cmdlet declares the two sequences, since one can take a finished comparison in their place.
    /// </summary>
    public abstract PSObject[] Reference { get; set; }

    public abstract PSObject[] Difference { get; set; }

    [Parameter(Position = 2)]
    public PSObject[]? Register { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public IDictionary? Range { get; set; }

    [Parameter]
    public string[]? OutputRegister { get; set; }

    [Parameter]
    public long? Count { get; set; }

    [Parameter]
    public long Seed { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int[]? VectorLength { get; set; }

    [Parameter]
    public int? ThrottleLimit { get; set; }

    [Parameter]
    public double? TimeoutSeconds { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(SolverCompleter))]
    public string? Solver { get; set; }

    [Parameter]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    private bool HasInput => MyInvocation.ExpectingInput || InputObject is not null;

    private protected override void Begin()
    {
        NumberArgument.EnsureAtLeast(Count, 1, nameof(Count));
        NumberArgument.EnsureAtLeast(ThrottleLimit, 1, nameof(ThrottleLimit));
        var first = Assemble(Reference);
        difference = Assemble(Difference);
        reference = first.WithInputsOf(difference);
        var options = Options();
        lengths = Array.ConvertAll(NumberArgument.VectorLengths(VectorLength), bits =>
            options with
            {
                VectorLength = bits,
            }
        );
        var constants = RegisterArgument.Read(Register, reference);
        WarnOfLiterals(constants, reference);
        WarnOfShortHex(Register);
        if (HasInput)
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

    private protected abstract void Handle(ComparisonResult result);

    private CompareOptions Options() =>
        new()
        {
            Cases = Count,
            Seed = Seed,
            MaxThreads = ThrottleLimit,
            Warn = Warn,
            Ranges = RangeArgument.Read(Range, reference),
            OutputRegisters = OutputRegister,
            Timeout = NumberArgument.Timeout(TimeoutSeconds),
            Solver = PathArgument.Program(SessionState, Solver),
            OutFile = QuestionFile(),
            Overwrite = !NoClobber,
        };

    private string? QuestionFile()
    {
        if (OutFile is null)
        {
            return null;
        }

        if (HasInput || VectorLength?.Length > 1)
        {
            throw Refusal.InvalidValue("-OutFile holds one question. Give one vector length, and pipe nothing in.");
        }

        string path = PathArgument.Resolve(SessionState, OutFile);
        return ShouldProcess(path) ? path : null;
    }

    private void Compare(List<RegisterValue> values)
    {
        foreach (var options in lengths)
        {
            Handle(reference.CompareWith(difference, values, options, Progress));
        }
    }
}
