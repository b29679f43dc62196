using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Finds where a verdict on the kept lines would rest on the skipped ones. If only one side skips any, the question is
/// plainly about its kept lines; if both do, it is about the whole code, and so the rest must be the same.
/// </summary>
internal sealed class SkipDoubts(SequencePair pair)
{
    /// <summary>Goes on from "this is no proof"; null if there is no doubt.</summary>
    public string? First()
    {
        var jump = pair
            .Both.Select(side => side.Skips.FirstJump(side.Steps.Length))
            .FirstOrDefault(line => line is not null);
        if (jump is not null)
        {
            return $"the skipped branch at {jump} could pass over a kept line";
        }

        if (Array.Exists(pair.Both, side => side.Skips.Lines.Count == 0))
        {
            return null;
        }

        string? doubt = OtherLine()
            ?? OtherLoad()
            ?? pair.Both.Select(DependentLoad).FirstOrDefault(found => found is not null)
            ?? OtherResult();
        return doubt is null ? null : $"{doubt}. {Advice()}";
    }

    /// <summary>What a line does, with variables in place of registers, and with the place of any label.</summary>
    private static string MeaningOf(Sequence side, SkippedLine line)
    {
        var inputs = side.Signature?.Inputs.Where(input => input.Kind == VariableKind.Untyped && input.Numbered is null)
            ?? [];
        var names = inputs
            .DistinctBy(input => input.View.Slot)
            .ToDictionary(input => input.View.Slot, input => input.Name);
        var own = line.Names is null ? [] : line.Names.Written.Concat(line.Names.Read);
        foreach (var (slot, name) in own)
        {
            names[slot] = name;
        }

        string text = ForeignCode.Tidied(line.Code.Resolved).Replace(", ", ",", StringComparison.Ordinal);
        var labels = text.Split(' ', ',', ':', '+', '-', '[', ']', '=').Where(side.Skips.Labels.ContainsKey);
        var places = labels.Select(label => side.Skips.Labels[label].Lines);
        return $"{VariableNames.Put(text, names)} {string.Join(' ', places)}";
    }

    /// <summary>A load whose address or memory a kept line has a part in may bring each side something else.</summary>
    private static string? DependentLoad(Sequence side)
    {
        SkippedLine? taker = null;
        foreach (var line in side.Skips.Lines)
        {
            bool isLoad = line.Code.Effect.ReadsMemory && line.StepsBefore < side.Steps.Length;
            int[] followed =
            [
                .. line.Code.Effect.Loads.SelectMany(load => (int?[])[load.Slot, load.Predicate]).OfType<int>(),
            ];
            var uses = line.Code.Effect.Uses.Except(followed.Except(line.Code.Effect.Reads));
            taker ??= uses.Any(slot => IsResultAt(side, line, slot)) ? line : null;
            if (isLoad && taker is not null)
            {
                return $"what the skipped {line.Code} loads may depend on a kept line";
            }
        }

        return null;
    }

    private static bool IsResultAt(Sequence side, SkippedLine line, int slot) =>
        side.Usage.FirstWriteOf(slot) < line.StepsBefore;

    private string Advice()
    {
        bool runsAll = pair
            .Both.SelectMany(side => side.Skips.Lines)
            .All(line => line.Code.IsCovered && line.Code.Effect.Branch?.MayFallThrough != true);
        return runsAll
            ? $"Leave out {Vocabulary.Current.SkipUnsupported}, and they are compared too"
            : "Give only the lines that are to be compared";
    }

    private string? OtherLine()
    {
        var first = pair.Both[0].Skips.Lines;
        var second = pair.Both[1].Skips.Lines;
        int same = first
            .Zip(second)
            .TakeWhile(lines => MeaningOf(pair.Both[0], lines.First) == MeaningOf(pair.Both[1], lines.Second))
            .Count();
        static ForeignCode Named(SkippedLine line) =>
            line.Code with
            {
                Text = VariableNames.Put(line.Code.Text, line.Names?.Read),
            };
        string Shown(List<SkippedLine> lines) => same < lines.Count ? $"{Named(lines[same])}" : "nothing more";
        return same == Math.Max(first.Count, second.Count)
            ? null
            : $"the skipped lines differ, with {Shown(first)} against {Shown(second)}";
    }

    private string? OtherLoad()
    {
        int LoadOf(JoinedInput input, int side) =>
            pair.Both[side].Skips.Lines.FindIndex(line => ReferenceEquals(line.Code, input.BySide[side]!.LoadedBy));
        var shared = pair.Inputs.Join.Inputs.Where(input => input.Uses.Count() == 2);
        return shared.FirstOrDefault(input => LoadOf(input, 0) != LoadOf(input, 1)) is { } other
            ? $"the two sides do not take {other.Name} from the same skipped load"
            : null;
    }

    /// <summary>The same skipped line takes another value if each side has its result in another register.</summary>
    private string? OtherResult()
    {
        var crossed = pair.Results.SelectMany(results => results.RegistersOf(0).Zip(results.RegistersOf(1)));
        int[] slots =
        [
            .. crossed
                .Where(views => views.First.Slot != views.Second.Slot)
                .SelectMany(views => (int[])[views.First.Slot, views.Second.Slot]),
        ];
        bool Takes(Sequence side, SkippedLine line) =>
            !side.IsTyped && slots.Any(slot => line.Code.Effect.Uses.Contains(slot) && IsResultAt(side, line, slot));
        var takers = pair.Both.SelectMany(side => side.Skips.Lines.Where(line => Takes(side, line)));
        return takers.FirstOrDefault() is { } taker
            ? $"the skipped {taker.Code} reads a result that the two sides leave in different registers"
            : null;
    }
}
