using ArmVec.InstructionSet;

namespace ArmVec.PowerShell;

/// <summary>A cmdlet that writes piped objects to one file.</summary>
public abstract class OutputFileCmdlet : ArmCmdlet
{
    private protected OutputFileCmdlet() { }

    /// <summary>A path to write to is always literal.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>The full path; null under -WhatIf.</summary>
    private protected string? Target { get; private set; }

    private protected override void Begin()
    {
        string path = PathArgument.Resolve(SessionState, Path);
        Target = ShouldProcess(path) ? path : null;
    }

    private protected void PassFileThru()
    {
        if (PassThru)
        {
            WriteObject(new FileInfo(Target!));
        }
    }
}
