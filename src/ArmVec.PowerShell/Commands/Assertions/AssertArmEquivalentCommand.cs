namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Assert, "ArmEquivalent", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class AssertArmEquivalentCommand : ComparisonCmdlet
{
    private bool hasCompared;

    private protected override bool GoesOnAfterError => false;

    private protected override void End()
    {
        base.End();
        if (!hasCompared)
        {
            throw Refusal.AssertionFailed("No registers arrived, so nothing was compared.");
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
}
