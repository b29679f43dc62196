using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>Both sides of a comparison in one plan.</summary>
/// <param name="Distances">For each result, the distances between their lanes.</param>
/// <param name="SettingQC">Each side's tallies that can set QC.</param>
internal sealed record CompiledPair(ByteSource[][] Distances, Tally[][] SettingQC)
{
    public static CompiledPair Of(SequencePair pair, PlanBuilder builder, Func<int, ByteSource[]> freeBytes)
    {
        var space = pair.Space;
        ByteSource[] Counted(RegisterName view) =>
            pair.IgnoresNaNs && space.FormatOf(view) is { } format
                ? new FloatLanes(builder, format).NaNsAsZero(freeBytes(view.Slot))
                : freeBytes(view.Slot);

        var inputs = space.Free.ToDictionary(view => view.Slot, Counted);
        ByteSource[] Initial(int home) =>
            inputs.GetValueOrDefault(home) ?? RegisterBytes.Literals(space.Constants, home);

        var registers = new RegisterBytes[2];
        var settingQC = new Tally[2][];
        foreach (var (side, sequence) in pair.Both.Index())
        {
            registers[side] = new(slot => Initial(pair.Inputs.Join.HomeOf(side, slot)));
            var tallies = SequenceCompiler.Compile(builder, registers[side], sequence.Steps, space.VectorLength);
            settingQC[side] = [.. tallies.Where(tally => tally.CanSaturate && tally.Step.SetsQC)];
        }

        ByteSource[] Bytes(PairResults results, int side) =>
            results.Extended is { } narrow && narrow.Side == side
                ? Extend(
                    builder,
                    registers[side].Read(results.RegistersOf(side)[0].Slot, narrow.Bytes),
                    results.BytesEach,
                    narrow.IsSigned
                )
                : [.. results.RegistersOf(side).SelectMany(view => registers[side].Read(view.Slot, results.BytesEach))];

        ByteSource[] Ordered(PairResults results, int side)
        {
            var bytes = Bytes(results, side);
            if (results.Format is not { } format)
            {
                return bytes;
            }

            var floats = new FloatLanes(builder, format);
            return floats.InOrder(pair.IgnoresNaNs ? floats.NaNsAlike(bytes) : bytes);
        }

        ByteSource[] Distances(PairResults results)
        {
            var distance = KernelChoice.Of(typeof(AbsoluteDifference<>), results.LaneType);
            return builder.Apply(distance, Ordered(results, 0), Ordered(results, 1));
        }

        return new(Array.ConvertAll(pair.Results, Distances), settingQC);
    }

    private static ByteSource[] Extend(PlanBuilder builder, ByteSource[] number, int bytes, bool isSigned)
    {
        var testBits = KernelChoice.Of(typeof(TestBits<>), ElementType.UInt8);
        var padding = isSigned
            ? builder.Apply(testBits, [number[^1]], [ByteSource.Literal(0x80)])[0]
            : ByteSource.Literal(0);
        return [.. number, .. Enumerable.Repeat(padding, bytes - number.Length)];
    }
}
