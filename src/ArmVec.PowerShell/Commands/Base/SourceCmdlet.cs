namespace ArmVec.PowerShell;

/// <summary>A cmdlet that takes one source, as -Instruction or from files.</summary>
public abstract class SourceCmdlet : AssemblyCmdlet
{
    private protected const string InstructionSet = nameof(Instruction);

    private protected SourceCmdlet() { }

    /// <summary>
    /// Each cmdlet declares the parameter, since some need it and some can take it from the pipeline.
    /// </summary>
    public abstract PSObject[]? Instruction { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    public string[]? LiteralPath { get; set; }

    private protected bool HasFiles => Path is not null || LiteralPath is not null;

    private protected bool HasSource => Instruction is not null || HasFiles;

    private protected ArmProgram Assemble()
    {
        if (HasFiles)
        {
            return ArmProgram.Assemble(AddFiles, AssemblyOptions);
        }

        try
        {
            return Assemble(Instruction ?? []);
        }
        catch (ArmVecException error) when (Instruction is [{ BaseObject: string text }] && IsFileName(text))
        {
            throw new ArmVecException(
                error.Id,
                $"{Phrases.Quote(text)} is a file, not assembly text. To read it, give it as -Path."
            );
        }
        catch (ArmVecException error) when (UnquotedMnemonic() is { } mnemonic)
        {
            throw new ArmVecException(
                error.Id,
                $"Only {mnemonic} arrived as the instruction, since PowerShell splits text at spaces and commas. "
                    + $"Put all of it in quotes: '{mnemonic} ...'."
            );
        }
    }

    private protected void AddFiles(Assembler assembler)
    {
        foreach (string file in PathArgument.Existing(SessionState, Path, LiteralPath))
        {
            assembler.AddFile(file, Progress);
        }
    }

    /// <summary>The instruction, if it is one bare word and the statement goes on with a register.</summary>
    private string? UnquotedMnemonic()
    {
        if (Instruction is not [{ BaseObject: string word }] || !word.All(char.IsAsciiLetterOrDigit))
        {
            return null;
        }

        string[] words = (MyInvocation.Line ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string? next = words.SkipWhile(typed => typed != word).ElementAtOrDefault(1);
        return next is [not ('-' or '@' or '$' or '('), ..] ? word : null;
    }

    private bool IsFileName(string text)
    {
        string folder = SessionState.Path.CurrentFileSystemLocation.ProviderPath;
        return File.Exists(System.IO.Path.Combine(folder, text));
    }
}
