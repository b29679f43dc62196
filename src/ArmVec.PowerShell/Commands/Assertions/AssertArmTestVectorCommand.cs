namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Assert, "ArmTestVector")]
[OutputType(typeof(void))]
public sealed class AssertArmTestVectorCommand : TableCheckCmdlet
{
    private protected override TestVectorChecker Checker => field ??= new() { Warn = Warn };

    private protected override void End()
    {
        var result = Checker.Finish();
        if (result.Total == 0)
        {
            throw Refusal.AssertionFailed("No rows arrived, so nothing was checked.");
        }

        if (!result.Passed)
        {
            FailAssertion(FailureText.Of(result), result);
        }
    }
}
