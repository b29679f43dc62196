using ArmVec.Emulation;

namespace ArmVec.Analysis;

/// <summary>What the two sides of a comparison should leave the same.</summary>
internal sealed record OutputPair(ArgumentPart Reference, ArgumentPart Difference)
{
    public ArgumentPart this[int side] => side == 0 ? Reference : Difference;
}

/// <summary>Finds which results of two calls belong together.</summary>
internal sealed class OutputPairs
{
    /// <param name="question">The calls.</param>
    /// <param name="returnType">How both return values are read; null to ask the prototypes.</param>
    /// <param name="chosen">The numbers of the reference's arguments that count; null for all.</param>
    public OutputPairs(CallQuestion question, PassedType? returnType, IReadOnlyList<int>? chosen)
    {
        var first = question.Sides[0].Parts;
        var second = question.Sides[1].Parts;
        foreach (int number in (chosen ?? []).Where(number => !first.Exists(part => part.Arguments.Contains(number))))
        {
            throw ArmVecException.InvalidValue(
                Invariant($"Argument {number} is no array or struct, so it cannot be an output. ")
                    + "Arguments are numbered from 1."
            );
        }

        var firstAlone = first.FindAll(part => !second.Exists(other => other.Identity == part.Identity));
        var secondAlone = second.FindAll(part => !first.Exists(other => other.Identity == part.Identity));
        foreach (
            var part in first.Where(part =>
                part.Bytes > 0 && (chosen is null || part.Arguments.Intersect(chosen).Any())
            )
        )
        {
            var partner = second.Find(other => other.Identity == part.Identity)
                ?? InSamePlace(part, firstAlone, secondAlone);
            All.AddRange(partner is null ? [] : [new(part, partner)]);
            Unpaired.AddRange(partner is null ? [(0, part)] : []);
        }

        Unpaired.AddRange(
            secondAlone
                .Where(part => chosen is null && !All.Exists(pair => ReferenceEquals(pair.Difference, part)))
                .Select(part => (1, part))
        );
        var type = returnType ?? DeclaredType(question);
        All.AddRange(ArgumentPart.Returned(type, question.VectorLength).Select(part => new OutputPair(part, part)));
        KnowsReturnType = type is not null;
        IsChosen = chosen is not null;
    }

    public List<OutputPair> All { get; } = [];

    /// <summary>What the other side has no counterpart of.</summary>
    public List<(int Side, ArgumentPart Part)> Unpaired { get; } = [];

    public bool KnowsReturnType { get; }

    public bool IsChosen { get; }

    private static ArgumentPart? InSamePlace(ArgumentPart part, List<ArgumentPart> own, List<ArgumentPart> others)
    {
        int place = own.Where(other => other.Arguments[0] == part.Arguments[0])
            .TakeWhile(other => !ReferenceEquals(other, part))
            .Count();
        var partner = others.Where(other => other.Arguments[0] == part.Arguments[0]).ElementAtOrDefault(place);
        return partner?.Bytes == part.Bytes ? partner : null;
    }

    private static PassedType? DeclaredType(CallQuestion question)
    {
        PassedType[] types = [.. question.Sides.Select(side => side.Function.Prototype?.Result).OfType<PassedType>()];
        if (
            types is [var first, var second]
            && (first.In(0), first.Bytes, first.Count) != (second.In(0), second.Bytes, second.Count)
        )
        {
            throw ArmVecException.InvalidValue(
                $"One function returns {first.Text} and the other {second.Text}. Give a return type, "
                    + "in which to compare them."
            );
        }

        return types.FirstOrDefault();
    }
}
