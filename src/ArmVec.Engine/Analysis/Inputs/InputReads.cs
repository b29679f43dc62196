using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>The registers that one or two sequences start from, which they may read in different lanes.</summary>
internal static class InputReads
{
    public static RegisterFile Constants(
        Sequence[] sequences,
        List<RegisterValue> values,
        int? vectorLength,
        Action<string>? warn
    )
    {
        var constants = new RegisterFile(InputBinder.ChooseLength(sequences, values, vectorLength));
        foreach (var sequence in sequences)
        {
            sequence.EnsureRunnable();
            sequence.EnsureLength(constants.VectorLength);
        }

        foreach (var value in values)
        {
            if (!value.IsSizeless)
            {
                WarnOfTwoSizes(sequences, value.Name, "value", warn);
            }

            var reader = Array.Find(sequences, sequence => sequence.Usage.InputOf(value.Name.Slot) is not null);
            InputBinder.TryLoad(constants, reader ?? sequences[0], value, warn);
        }

        // A predicate that only a skipped load has is no input of the code.
        int[] free = Array.ConvertAll(Views(sequences), view => view.Slot);
        var inputs = sequences.SelectMany(sequence => sequence.Usage.Inputs);
        foreach (var input in inputs.Where(input => !free.Contains(input.Slot)))
        {
            InputBinder.FillDefault(input, constants);
        }

        return constants;
    }

    public static RegisterName[] Views(Sequence[] sequences) =>
        [
            .. sequences
                .SelectMany(sequence => sequence.Usage.Inputs)
                .Where(input => input.IsRequired || !input.OnlyGovernsLoads)
                .GroupBy(input => input.Slot)
                .Select(Widest),
        ];

    public static void WarnOfTwoSizes(Sequence[] sequences, RegisterName name, string given, Action<string>? warn)
    {
        if (
            InputBinder.ViewOf(sequences[0], name) is { } first
            && InputBinder.ViewOf(sequences[^1], name) is { } second
            && first.LaneBytes != second.LaneBytes
        )
        {
            warn?.Invoke(
                $"The sequences read {first.Bare} in {first.LaneBits}-bit and in {second.LaneBits}-bit lanes, "
                    + $"and its {given} was taken as the first. To choose, put the size in its key."
            );
        }
    }

    private static RegisterName Widest(IEnumerable<SequenceInput> uses)
    {
        var widest = uses.MaxBy(use => use.View.Lanes == 0 ? int.MaxValue : use.View.Lanes * use.View.LaneBytes)!.View;
        if (widest.Kind == RegisterKind.X)
        {
            return widest;
        }

        var sized = uses.FirstOrDefault(use => use.IsSized) ?? uses.First();
        int laneBytes = sized.View.LaneBytes;
        return widest with { LaneBytes = laneBytes, Lanes = widest.Lanes * widest.LaneBytes / laneBytes };
    }
}
