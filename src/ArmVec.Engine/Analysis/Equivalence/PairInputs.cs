using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>The registers that two sequences start from, which they may read in different lanes.</summary>
internal static class PairInputs
{
    public static RegisterFile Constants(
        Sequence reference,
        Sequence difference,
        List<RegisterValue> values,
        int? vectorLength,
        Action<string>? warn
    )
    {
        Sequence[] both = [reference, difference];
        var constants = new RegisterFile(InputBinder.ChooseLength(both, values, vectorLength));
        foreach (var sequence in both)
        {
            sequence.EnsureRunnable();
            sequence.EnsureLength(constants.VectorLength);
        }

        foreach (var value in values)
        {
            WarnOfTwoSizes(reference, difference, value, warn);
            var reader = Array.Find(both, sequence => sequence.Usage.InputOf(value.Name.Slot) is not null);
            InputBinder.TryLoad(constants, reader ?? reference, value, warn);
        }

        // A predicate that only a skipped load has is no input of the code that is compared.
        int[] free = Array.ConvertAll(Reads(both), view => view.Slot);
        foreach (
            var input in both.SelectMany(sequence => sequence.Usage.Inputs).Where(input => !free.Contains(input.Slot))
        )
        {
            InputBinder.FillDefault(input, constants);
        }

        return constants;
    }

    public static RegisterName[] Reads(Sequence[] both) =>
        [
            .. both.SelectMany(sequence => sequence.Usage.Inputs)
                .Where(input => input.IsRequired || !input.OnlyGovernsLoads)
                .GroupBy(input => input.Slot)
                .Select(Widest),
        ];

    private static void WarnOfTwoSizes(
        Sequence reference,
        Sequence difference,
        RegisterValue value,
        Action<string>? warn
    )
    {
        if (value.IsSizeless)
        {
            return;
        }

        if (
            InputBinder.ViewOf(reference, value.Name) is { } first
            && InputBinder.ViewOf(difference, value.Name) is { } second
            && first.LaneBytes != second.LaneBytes
        )
        {
            warn?.Invoke(
                $"The sequences read {first.Bare} in {first.LaneBits}-bit and in {second.LaneBits}-bit lanes, "
                    + "and its value was taken as the first. To choose, put the size in its key."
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
