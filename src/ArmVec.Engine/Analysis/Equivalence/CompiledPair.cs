using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>Both sides of a comparison in one plan.</summary>
/// <param name="Distances">The distances between their lanes.</param>
/// <param name="SettingQC">Each side's tallies that can set QC.</param>
internal sealed record CompiledPair(ByteSource[] Distances, Tally[][] SettingQC)
{
    public static CompiledPair Of(SequencePair pair, PlanBuilder builder, Func<int, ByteSource[]> freeBytes)
    {
        var space = pair.Space;
        var inputs = space.Free.ToDictionary(view => view.Slot, view => freeBytes(view.Slot));
        ByteSource[] Initial(int slot) =>
            inputs.GetValueOrDefault(slot) ?? RegisterBytes.Literals(space.Constants, slot);

        var results = new ByteSource[2][];
        var settingQC = new Tally[2][];
        foreach (var (side, sequence) in pair.Both.Index())
        {
            var registers = new RegisterBytes(Initial);
            var tallies = SequenceCompiler.Compile(builder, registers, sequence.Steps, space.VectorLength);
            var destinations = pair.Results.RegistersOf(side);
            results[side] = [.. destinations.SelectMany(view => registers.Read(view.Slot, pair.Results.BytesEach))];
            settingQC[side] = [.. tallies.Where(tally => tally.CanSaturate && tally.Step.Form.IsAdvSimd)];
        }

        var distance = KernelChoice.Of(typeof(AbsoluteDifference<>), pair.Results.LaneType);
        return new(builder.Apply(distance, results), settingQC);
    }
}
