using ArmVec.Execution;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Reads the registers and the memory that each side's run on terms has left.</summary>
internal static class EndingSurvey
{
    public static Endings Of(SymbolicInputs inputs, List<SymbolicRun> runs)
    {
        var sides = inputs.Set.Sides;
        var restoring = sides.SelectMany(
            (sequence, side) => sequence.Steps.Where(step => Restores(inputs, side, runs[side], step))
        );
        var written = sides.SelectMany(sequence => sequence.Usage.Outputs).DistinctBy(view => view.Slot);
        var agreeing = written.Where(view => Agree(inputs, runs, view.Slot)).Select(view => view.Slot);
        return new([.. restoring], [.. agreeing], runs.Exists(run => run.Memory.Stored.Any(place => place.IsResult)));
    }

    private static bool Restores(SymbolicInputs inputs, int side, SymbolicRun run, Step step)
    {
        bool IsAsAtStart(RegisterName view)
        {
            if (inputs.Set.Join.At(side, view.Slot) is not { } input)
            {
                return false;
            }

            // All that was saved must come back, and not only what this load reads.
            int count = Math.Max(BytesOf(view), BytesOf(input.BySide[side]!.View));
            return Numbers(run.Registers.Stored(view.Slot).Take(count))
                .SequenceEqual(Numbers(inputs.BytesOf(input.Home).Take(count)));
        }

        return step.LoadsFromStack && Array.TrueForAll(step.Destination, IsAsAtStart);
    }

    private static int BytesOf(RegisterName view) => view.IsScalable ? int.MaxValue : view.Lanes * view.LaneBytes;

    private static bool Agree(SymbolicInputs inputs, List<SymbolicRun> runs, int slot)
    {
        bool IsKnown(SymbolicRun run, int side) =>
            run.Registers.IsWritten(slot) || inputs.Set.Join.At(side, slot) is not null;
        return runs.Select(IsKnown).All(known => known)
            && Numbers(runs[0].Registers.Stored(slot)).SequenceEqual(Numbers(runs[^1].Registers.Stored(slot)));
    }

    private static IEnumerable<Term> Numbers(IEnumerable<TermByte> bytes) =>
        bytes.Chunk(8).Select(word => TermRegisters.Join(word, signed: false));
}
