using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Finds values and ranges that were probably meant in another way than they are read.</summary>
internal static class InputSlips
{
    public static IEnumerable<string> Find(
        InputSet set,
        List<RegisterValue> values,
        IEnumerable<RegisterName> rangeKeys
    )
    {
        var pairs = values.Select(value => RangeAsLanes(set, value));
        var valueKeys = values
            .Where(value => !value.IsSizeless && set.Pointers.GetValueOrDefault(value.Name.Slot) is null)
            .Select(value => value.Name);
        var sizes = valueKeys
            .Select(key => WideLanes(set, key, "value"))
            .Concat(rangeKeys.Select(key => WideLanes(set, key, "range")));
        return pairs.Concat(sizes).OfType<string>();
    }

    private static string? RangeAsLanes(InputSet set, RegisterValue value)
    {
        if (value.Lanes.Count != 2 || set.Space.Constants[value.Name.Slot] is not { View: { LaneBits: >= 8 } view })
        {
            return null;
        }

        var low = LaneValue.Read(value.Lanes[0], view, 0);
        var high = LaneValue.Read(value.Lanes[1], view, 1);
        bool fillsRegister = view.LaneCount(set.Space.VectorLength) == 2;
        if (low >= high || (fillsRegister && set.Space.Free.Length > 0))
        {
            return null;
        }

        return Invariant($"{set.NameOf(view)} is fixed, with {low} and {high} as its first two lanes. ")
            + $"For every value between them, give it in {Vocabulary.Current.Parameter("Range")}.";
    }

    /// <summary>A key without a size takes that of the first instruction, which may only move pairs of lanes.</summary>
    private static string? WideLanes(InputSet set, RegisterName key, string given)
    {
        if (
            key.LaneBytes != 0
            || set.Join.AtHome(key.Slot) is not { Typed: null, View.Kind: RegisterKind.V or RegisterKind.Z } input
        )
        {
            return null;
        }

        var readers = input.BySide.Select((use, side) => use is null ? null : NarrowerReader(set.Sides[side], use));
        if (readers.FirstOrDefault(reader => reader is not null) is not { } found)
        {
            return null;
        }

        string sized = $"{input.Name}.{LaneSize.Letter(found.View.LaneBytes)}";
        return $"The {given} of {input.Name} was read as {input.View.LaneBits}-bit lanes, but {found.Step}, "
            + $"reads them as {found.View.LaneBits}-bit lanes. To mean those, write the key as '{sized}'.";
    }

    private static (Step Step, RegisterName View)? NarrowerReader(Sequence sequence, SequenceInput input)
    {
        HashSet<int> carriers = [input.Slot];
        foreach (var step in sequence.Steps)
        {
            var carried = Dataflow.Reads(step.Instruction).FindAll(use => carriers.Contains(use.View.Slot));
            bool onlyMoves =
                step.IsSizeless
                || !step.HasLanes
                || (
                    step.Form.Arithmetic.Operation == Operation.Move
                    && carried.TrueForAll(use => use.View.LaneBytes == step.Destination[0].LaneBytes)
                );
            int narrower = onlyMoves
                ? -1
                : carried.FindIndex(use => use.Role == Role.Source && use.View.LaneBytes < input.View.LaneBytes);
            if (narrower >= 0)
            {
                return (step, carried[narrower].View);
            }

            int[] written = Array.ConvertAll(step.Destination, view => view.Slot);
            carriers.ExceptWith(written);
            carriers.UnionWith(onlyMoves && carried.Count > 0 ? written : []);
        }

        return null;
    }
}
