namespace ArmVec.PowerShell;

/// <summary>A cmdlet that reads table files.</summary>
public abstract class TableFileCmdlet : ArmCmdlet
{
    private protected TableFileCmdlet() { }

    [Parameter(Position = 0)]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter]
    public string[]? LiteralPath { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected override void Begin()
    {
        if (Path is null && LiteralPath is null && InputObject is null && !MyInvocation.ExpectingInput)
        {
            throw Refusal.InvalidValue("There is no table to read. Give a file with -Path, or use the pipeline.");
        }

        ReadFiles(Path, LiteralPath);
    }

    /// <summary>Reads none of the files unless all are there.</summary>
    private protected void ReadFiles(string[]? paths, string[]? literalPaths) =>
        PathArgument.Existing(SessionState, paths, literalPaths).ToList().ForEach(ReadFile);

    private protected abstract void ReadFile(string path);
}
