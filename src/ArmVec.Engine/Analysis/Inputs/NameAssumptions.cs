using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Says where one name may not be one value, or two names may not be two.</summary>
internal static class NameAssumptions
{
    public static IEnumerable<Assumption> Of(InputSet set) =>
        set
            .Join.Inputs.Select(input => Expression(set, input))
            .Concat(set.Join.Inputs.Select(input => Shared(set, input)))
            .OfType<Assumption>()
            .Concat(set.Sides.SelectMany(ReadOutputs));

    /// <summary>A member, an element or an operand of inline assembly may be another name for something else.</summary>
    private static Assumption? Expression(InputSet set, JoinedInput input)
    {
        if (
            IsPlain(input.Name)
            || input.Variable is not { } variable
            || input.Uses.Any(use => use.LoadedBy is not null)
        )
        {
            return null;
        }

        bool WritesMemory(Sequence side) =>
            side.Stores || side.Signature?.Outputs.Any(output => !IsPlain(output.Name)) == true;
        return new($"{input.Name} is taken to depend neither on other operands nor on what the code writes.")
        {
            Warns = variable.Kind == VariableKind.Untyped || set.Sides.Any(WritesMemory),
        };
    }

    /// <summary>An output that is read before it is written holds whatever the compiler left there.</summary>
    private static IEnumerable<Assumption> ReadOutputs(Sequence side) =>
        side
            .Usage.Inputs.Where(input => input is { Variable: null, LoadedBy: null })
            .Select(input => side.Signature?.Left.GetValueOrDefault(input.Slot))
            .OfType<string>()
            .Select(name => new Assumption($"The output {name} is read, though only '+' gives it a value.")
            {
                Warns = true,
            });

    /// <summary>The members of a tuple are followed as parts of it.</summary>
    private static bool IsPlain(string name) =>
        name.Split(".val[")[0].All(character => char.IsLetterOrDigit(character) || character is '_' or '%' or '#');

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
