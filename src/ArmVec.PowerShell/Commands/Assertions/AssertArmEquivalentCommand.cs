namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Assert, "ArmEquivalent", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class AssertArmEquivalentCommand : ComparisonCmdlet
{
    private bool hasCompared;

    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[] Reference { get; set; } = [];

    [Parameter(Position = 1)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[] Difference { get; set; } = [];

    private protected override bool GoesOnAfterError => false;

    private bool TakesResults => Reference is [] && Difference is [];

    private protected override void Begin()
    {
        if (!TakesResults && (Reference is [] || Difference is []))
        {
            throw Refusal.InvalidValue("Give both sequences, or neither and pipe in what Compare-ArmFunction gives.");
        }

        string[] searchOptions =
        [
            nameof(Register),
            nameof(Range),
            nameof(OutputRegister),
            nameof(Count),
            nameof(Seed),
            nameof(VectorLength),
            nameof(TimeoutSeconds),
            nameof(Solver),
            nameof(OutFile),
        ];
        if (!TakesResults)
        {
            base.Begin();
        }
        else if (Array.Find(searchOptions, MyInvocation.BoundParameters.ContainsKey) is { } option)
        {
            throw Refusal.InvalidValue(
                $"A comparison that is piped in has been made already, so -{option} cannot change it."
            );
        }
    }

    private protected override void Process()
    {
        if (!TakesResults)
        {
            base.Process();
        }
        else if (InputObject is not null)
        {
            Attempt(() => HandleFinished(Unwrap.Base(InputObject)), InputObject);
        }
    }

    private protected override void End()
    {
        base.End();
        if (!hasCompared)
        {
            throw Refusal.AssertionFailed(
                $"No {(TakesResults ? "comparison" : "registers")} arrived, so nothing was compared."
            );
        }
    }

    private protected override void Handle(ComparisonResult result)
    {
        hasCompared = true;
        if (!result.Equivalent || !result.Proved)
        {
            FailAssertion(FailureText.Of(result), result);
        }
        else if (result.QCDiffers)
        {
            Warn("The results are the same, but some inputs set QC in only one of the sequences. QC is not asserted.");
        }
    }

    private void HandleFinished(object? item)
    {
        if (item is ComparisonResult ofSequences)
        {
            Handle(ofSequences);
            return;
        }

        if (item is not FunctionComparison result)
        {
            throw Refusal.InvalidValue(
                $"Without two sequences, the input must be a comparison, not {Phrases.Describe(item)}."
            );
        }

        hasCompared = true;
        if (!result.Equivalent || !result.Proved)
        {
            FailAssertion(FailureText.Of(result), result);
        }
    }
}
