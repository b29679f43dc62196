using ArmVec.Assembly;
using ArmVec.InstructionSet;

namespace ArmVec.CFrontEnd;

/// <summary>Says why a name is no intrinsic that can be run.</summary>
internal static class IntrinsicNames
{
    /// <summary>The message goes on from the place of the name, or starts a sentence once it has a capital.</summary>
    public static (string Message, ErrorId Id) Refusal(string name)
    {
        string quoted = Prose.Quote(name);
        if (name.Contains('.'))
        {
            return DotNetMethods.Exists(name)
                ? (
                    $"{quoted} is not among the methods that ArmVec runs, which have an  "
                        + $"intrinsic's form. {Vocabulary.Current.IntrinsicList} lists them",
                    ErrorId.UnsupportedInstruction
                )
                : (Unknown(name, DotNetMethods.Names), ErrorId.InvalidAssembly);
        }

        if (Uncovered.FamilyOfIntrinsic(name) is not { } family)
        {
            return (
                Unknown(name, IntrinsicTable.All.SelectMany(member => new[] { member.Name, member.ShortName })),
                ErrorId.InvalidAssembly
            );
        }

        return ($"{quoted} {family.Refusal()}", ErrorId.UnsupportedInstruction);
    }

    private static string Unknown(string name, IEnumerable<string> known)
    {
        var nearest = Suggestions.Nearest(name, known.Distinct(), farthest: 3);
        string advice =
            nearest.Count > 0
                ? $"Did you mean {Prose.List(nearest, "or")}?"
                : $"{Vocabulary.Current.IntrinsicList} lists them";
        return $"{Prose.Quote(name)} is not an intrinsic. {advice}";
    }
}
