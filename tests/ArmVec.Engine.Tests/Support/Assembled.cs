namespace ArmVec.Tests;

/// <summary>What a source gives, as the cmdlets that encode would see it.</summary>
internal sealed record Assembled(List<Instruction> Instructions, List<ArmVecException> Errors, List<string> Warnings)
{
    /// <summary>The instructions, of a source that must have no error.</summary>
    public string Text
    {
        get
        {
            Assert.Empty(Errors.Select(error => error.Message));
            return string.Join("; ", Instructions);
        }
    }

    public static Assembled Of(string text, AssemblyOptions? options = null) =>
        By(assembler => assembler.AddText(text), options);

    public static Assembled OfFile(string path, AssemblyOptions? options = null) =>
        By(assembler => assembler.AddFile(path), options);

    private static Assembled By(Action<Assembler> add, AssemblyOptions? options)
    {
        var result = new Assembled([], [], []);
        var assembler = new Assembler(
            result.Instructions.Add,
            (error, _) => result.Errors.Add(error),
            (options ?? new()) with
            {
                Warn = result.Warnings.Add,
            }
        );
        add(assembler);
        assembler.Finish();
        return result;
    }
}
