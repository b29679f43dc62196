namespace ArmVec.PowerShell;

/// <summary>A cmdlet that takes one source, as -Instruction or from files.</summary>
public abstract class SourceCmdlet : AssemblyCmdlet
{
    private protected const string InstructionSet = nameof(Instruction);

    private protected SourceCmdlet() { }

    /// <summary>Each cmdlet declares the parameter, since some need it and some can take it from the pipeline.</summary>
    public abstract PSObject[]? Instruction { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    public string[]? LiteralPath { get; set; }

    private protected bool HasFiles => Path is not null || LiteralPath is not null;

    private protected bool HasSource => Instruction is not null || HasFiles;

    private protected Sequence Assemble()
    {
        if (!HasFiles)
        {
            try
            {
                return Assemble(Instruction ?? []);
            }
            catch (ArmVecException error)
                when (Instruction is [{ BaseObject: string text }]
                    && File.Exists(
                        System.IO.Path.Combine(SessionState.Path.CurrentFileSystemLocation.ProviderPath, text)
                    )
                )
            {
                throw new ArmVecException(
                    error.Id,
                    $"{Prose.Quote(text)} is a file, not assembly text. To read it, give it as -Path."
                );
            }
        }

        var reader = SourceArgument.NewReader(Define);
        var steps = new StepList(SkipUnsupported);
        void Drain()
        {
            reader.Statements.ForEach(steps.Add);
            reader.Statements.Clear();
        }

        ReadFiles(reader, Drain);
        reader.Finish();
        Drain();
        return Announced(new(steps));
    }

    private protected void ReadFiles(SourceReader reader, Action afterLine)
    {
        int lines = 0;
        foreach (string file in PathArgument.Existing(this, Path, LiteralPath))
        {
            reader.ReadFile(file, () =>
            {
                afterLine();
                if (++lines % 1024 == 0)
                {
                    Report(-1);
                }
            });
        }
    }
}
