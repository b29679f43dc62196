namespace ArmVec;

public sealed partial class Instruction
{
    /// <summary>Assembles the text of one instruction.</summary>
    /// <exception cref="ArmVecException">The text is not exactly one covered instruction.</exception>
    public static Instruction Parse(string text)
    {
        var statements = SourceReader.ReadAll(text);
        return statements.Find(statement => statement.Error is not null).Error is { } error ? throw error
            : statements is [var only] ? only.Instruction!
            : throw new ArmVecException(
                ErrorId.InvalidAssembly,
                $"{Prose.Quote(text)} holds {statements.Count} instructions, but exactly one is needed here."
            );
    }
}
