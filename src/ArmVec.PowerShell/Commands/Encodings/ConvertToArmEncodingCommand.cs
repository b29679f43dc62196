namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.ConvertTo, "ArmEncoding", DefaultParameterSetName = InstructionSet)]
[OutputType(typeof(Instruction))]
public sealed class ConvertToArmEncodingCommand : SourceCmdlet
{
    // One assembler serves the whole pipeline, so that a piped file's symbols and comments carry from line to line.
    private Assembler assembler = null!;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = InstructionSet)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    private protected override void Begin()
    {
        assembler = new(WriteObject, (error, line) => Fail(error, line), AssemblyOptions);
        AddFiles(assembler);
    }

    private protected override void Process()
    {
        foreach (var item in Instruction ?? [])
        {
            Attempt(() => SourceArgument.Add(assembler, item), item);
        }
    }

    private protected override void End() => assembler.Finish();
}
