using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Says where one name may not be one value, or two names may not be two.</summary>
internal static class NameAssumptions
{
    public static IEnumerable<Assumption> Of(InputSet set) =>
        set.Join.Inputs.Select(input => Expression(input) ?? Shared(set, input)).OfType<Assumption>();

    /// <summary>An operand of inline assembly may be any expression of C, which is not evaluated.</summary>
    private static Assumption? Expression(JoinedInput input)
    {
        bool isName = input.Name.All(character => char.IsLetterOrDigit(character) || character is '_' or '%' or '#');
        if (
            isName
            || input.Variable is not { Kind: VariableKind.Untyped }
            || input.Uses.Any(use => use.LoadedBy is not null)
        )
        {
            return null;
        }

        return new($"{input.Name} is taken to depend neither on other operands nor on what the code writes.")
        {
            Warns = true,
        };
    }

    private static Assumption? Shared(InputSet set, JoinedInput input)
    {
        if (input.BySide is not [{ Variable: { } first } one, { Variable: { } second } other])
        {
            return null;
        }

        if (first.IsFiller)
        {
            bool isUsed = one.Reader != set.Sides[0].Steps[^1] || other.Reader != set.Sides[1].Steps[^1];
            return new($"The open lanes of {first.Name} are taken to hold the same on both sides.") { Warns = isUsed };
        }

        if (first.Type == second.Type || first.Type.Length == 0 || second.Type.Length == 0)
        {
            return null;
        }

        bool isGuessed = first.Kind == VariableKind.Pointer && (first.IsInferred || second.IsInferred);
        return new($"{first.Name} has the same bits as {first.Type} and as {second.Type}.")
        {
            Warns = isGuessed && first.TargetBytes != second.TargetBytes,
        };
    }
}
