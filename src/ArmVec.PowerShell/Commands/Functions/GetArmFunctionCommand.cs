namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.Get, "ArmFunction", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(ArmFunction))]
public sealed class GetArmFunctionCommand : FunctionCmdlet
{
    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(FunctionNameCompleter))]
    public string? Name { get; set; }

    private protected override void Process()
    {
        foreach (var function in Find(Load()))
        {
            WriteObject(Declared(function));
        }
    }

    private ValueList<ArmFunction> Find(ArmLibrary library)
    {
        if (Name is null)
        {
            return FindAll(library);
        }

        if (!WildcardPattern.ContainsWildcardCharacters(Name))
        {
            return library.Overloads(Name);
        }

        // Symbols of C++ for Windows have question marks.
        var exact = library.FindAll(name => name == Name);
        return exact.Count > 0 ? exact : library.FindAll(Wildcards.Matcher(Name));
    }

    /// <summary>A prototype says which function it is for, unless there is only one.</summary>
    private ValueList<ArmFunction> FindAll(ArmLibrary library)
    {
        var all = library.FindAll();
        if (Prototype is not null && all.Count > 1 && ArmFunction.NameIn(Prototype) is { } name)
        {
            return library.Overloads(name);
        }

        if (all.Count == 0)
        {
            Warn(
                "The code has no function. One within a condition may need -Define, and a static one of C is not kept."
            );
        }

        return all;
    }
}
