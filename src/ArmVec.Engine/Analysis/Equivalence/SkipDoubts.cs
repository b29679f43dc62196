using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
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
            ?? OtherLayout()
            ?? ReadStatus()
            ?? OtherLoad()
            ?? pair.Both.Select(DependentLoad).FirstOrDefault(found => found is not null)
            ?? OtherUse()
            ?? OtherLoop();
        return doubt is null ? null : $"{doubt}. {Advice()}";
    }

    /// <summary>What a line does, with variables in place of registers, and with the place of any label.</summary>
    private string MeaningOf(Sequence side, SkippedLine line)
    {
        bool bothHaveNames = Array.TrueForAll(pair.Both, one => one.Signature is not null);
        var inputs = side.Signature?.Inputs.Where(input =>
            input.Kind == VariableKind.Untyped && (bothHaveNames || input.Numbered is null)
        ) ?? [];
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
            taker ??= UsesOf(line).Any(slot => IsResultAt(side, line, slot)) ? line : null;
            if (isLoad && taker is not null)
            {
                return $"what the skipped {line.Code} loads may depend on a kept line";
            }
        }

        return null;
    }

    /// <summary>What a load keeps of its register, and its predicate, are followed with the kept lines.</summary>
    private static IEnumerable<int> UsesOf(SkippedLine line)
    {
        var effect = line.Code.Effect;
        var followed = effect.Loads.SelectMany(load => (int?[])[load.Slot, load.Predicate]).OfType<int>();
        return effect.Uses.Except(followed.Except(effect.Reads));
    }

    private static bool IsResultAt(Sequence side, SkippedLine line, int slot) =>
        side.Usage.WritersOf(slot) is [var first, ..] && first.Index < line.StepsBefore;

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

    /// <summary>The same data is the same only if it is laid out in the same way.</summary>
    private string? OtherLayout()
    {
        var first = pair.Both[0].Skips;
        var second = pair.Both[1].Skips;
        bool hasData = first.Lines.Exists(line => line.Code.Text.TrimStart() is ['.', ..]);
        return hasData && !first.Layout.SequenceEqual(second.Layout)
            ? "the two sides align or place their skipped data in different ways"
            : null;
    }

    private string? ReadStatus()
    {
        bool maySetQC = pair.Both.Any(side => side.Steps.Any(step => step.SetsQC));
        var reader = pair.Both[0]
            .Skips.Lines.Find(line => line.Code.Resolved.EndsWith("fpsr", StringComparison.OrdinalIgnoreCase));
        return maySetQC && reader is not null ? $"the skipped {reader.Code} reads QC, which is not compared" : null;
    }

    /// <summary>The same line does the same only if it is given the same.</summary>
    private string? OtherUse()
    {
        foreach (var (first, second) in pair.Both[0].Skips.Lines.Zip(pair.Both[1].Skips.Lines))
        {
            string?[] own = [.. UsesOf(first).Select(slot => ContentOf(0, first, slot))];
            if (own.Contains(null) || !own.SequenceEqual(UsesOf(second).Select(slot => ContentOf(1, second, slot))))
            {
                return $"the skipped {first.Code} reads a value that is not compared, "
                    + "or not the same one on both sides";
            }
        }

        return null;
    }

    /// <summary>
    /// Names what a slot holds at a skipped line, so that one name is one value; null if there is none.
    /// </summary>
    private string? ContentOf(int side, SkippedLine line, int slot)
    {
        var code = pair.Both[side];
        if (!IsResultAt(code, line, slot))
        {
            return "given";
        }

        var writers = code.Usage.WritersOf(slot);
        int place = Array.FindIndex(Compared(side), view => view.Slot == slot);
        if (place >= 0 && writers[^1].Index < line.StepsBefore)
        {
            return $"result {place}";
        }

        var writer = writers.FindLast(step => step.Index < line.StepsBefore)!;
        return Dataflow.Reads(writer.Instruction).Count == 0 ? writer.Instruction.Text : null;
    }

    private RegisterName[] Compared(int side) => [.. pair.Results.SelectMany(results => results.RegistersOf(side))];

    /// <summary>
    /// One turn stands for all only if it is all the kept lines, and all that it hands on is free and compared.
    /// </summary>
    private string? OtherLoop()
    {
        var loops = pair.Both.SelectMany(side => side.Skips.Loops().Select(loop => (Side: side, Loop: loop))).ToList();
        if (loops.TrueForAll(entry => entry.Loop.Steps == 0))
        {
            return null;
        }

        bool IsCompared(SequenceInput input) =>
            Array.FindIndex(Compared(0), input.View.IsSameRegister) is >= 0 and int place
            && Compared(1)[place].Slot == input.Slot;
        bool TakesAll(int side, SequenceInput input)
        {
            int home = pair.Inputs.Join.HomeOf(side, input.Slot);
            return pair.Space.IsFree(home) && pair.Inputs.RangeOf(Slot.Name(home)) is null;
        }

        bool HandsOnMore(Sequence code, int side) =>
            code.Usage.Inputs.Exists(input =>
                input.LoadedBy is null
                && code.Usage.WritersOf(input.Slot).Count > 0
                && !(IsCompared(input) && TakesAll(side, input))
            );
        bool isWhole =
            loops.TrueForAll(entry => entry.Loop.Steps == entry.Side.Steps.Length)
            && !pair.Both.Where(HandsOnMore).Any();
        return isWhole
            ? null
            : $"the skipped {loops[0].Loop.Branch} repeats kept lines, and one turn does not show what that gives";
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
}
