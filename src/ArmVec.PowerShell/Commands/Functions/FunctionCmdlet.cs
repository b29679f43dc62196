namespace ArmVec.PowerShell;

/// <summary>A cmdlet that reads functions, from files or from text.</summary>
public abstract class FunctionCmdlet : ArmCmdlet
{
    private protected FunctionCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Instruction))]
    [AllowEmptyString]
    public string[]? Instruction { get; set; }

    [Parameter]
    public string? Prototype { get; set; }

    [Parameter]
    public IDictionary? Define { get; set; }

    [Parameter]
    public string[]? IncludePath { get; set; }

    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    public string? Compiler { get; set; }

    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    public string[]? CompilerOption { get; set; }

    private protected ArmLibrary Load()
    {
        var options = AssemblyArguments.ToOptions(SessionState, Define, IncludePath, Warn);
        if (Instruction is not null)
        {
            return ArmLibrary.Parse(string.Join('\n', Instruction), options);
        }

        var compiler = new CompilerOptions
        {
            Program = Compiler is ['~', ..] ? PathArgument.Resolve(SessionState, Compiler) : Compiler,
            Arguments = CompilerOption ?? [],
            WorkingDirectory = SessionState.Path.CurrentFileSystemLocation.ProviderPath,
        };
        return ArmLibrary.Read(
            PathArgument.ExistingWithMembers(SessionState, Path, LiteralPath),
            options with
            {
                Compiler = compiler,
            },
            Progress
        );
    }

    private protected ArmFunction Declared(ArmFunction function) =>
        Prototype is null ? function : function.WithPrototype(Prototype);
}
