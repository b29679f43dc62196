namespace ArmVec.PowerShell;

/// <summary>
/// Has an idle processor load the instruction table and compile the common paths while PowerShell is still importing
/// the module, so that the first command need not.
/// </summary>
public sealed class WarmUp : IModuleAssemblyInitializer
{
    private const string Sample = "sqadd v0.8h, v1.8h, v1.8h";
    private const int SampleLanes = 1024;

    public void OnImport()
    {
        if (Environment.ProcessorCount > 1)
        {
            // A task keeps any error to itself, and the user's own command then reports it.
            _ = Task.Run(RunSample);
        }
    }

    private static void RunSample()
    {
        var program = ArmProgram.Parse(Sample);
        program.Run([RegisterValue.Of("v1", 1)]);
        program.RunBatch([BatchData.FromArray("v1", new short[SampleLanes])]);
    }
}
