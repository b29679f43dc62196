using System.Diagnostics.CodeAnalysis;
using ArmVec.Source;

namespace ArmVec;

public sealed partial class Instruction
{
    /// <summary>Assembles the text of one instruction.</summary>
    /// <param name="text">The instruction, with comments and labels if you like.</param>
    /// <returns>The instruction.</returns>
    /// <exception cref="ArmVecException">The text is not exactly one covered instruction.</exception>
    public static Instruction Parse(string text)
    {
        var statements = SourceReader.ReadAll(text);
        if (statements.Find(statement => statement.Covered is null).Error is { } error)
        {
            throw error;
        }

        if (statements is not [var only])
        {
            throw new ArmVecException(
                ErrorId.InvalidAssembly,
                $"{Prose.Quote(text)} holds {statements.Count} instructions, but exactly one is needed here."
            );
        }

        return only.Covered!;
    }

    /// <summary>Assembles the text of one instruction.</summary>
    /// <param name="text">The instruction, with comments and labels if you like.</param>
    /// <param name="instruction">The instruction.</param>
    /// <returns>False where <see cref="Parse"/> would throw.</returns>
    public static bool TryParse(string? text, [NotNullWhen(true)] out Instruction? instruction)
    {
        instruction = SourceReader.ReadAll(text ?? "") is [var only] ? only.Covered : null;
        return instruction is not null;
    }
}
