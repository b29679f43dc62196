using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.InstructionSet;

namespace ArmVec.TestVectors;

/// <summary>How a table can hold every input of a lane of a sequence's last destination.</summary>
internal static class ExhaustiveColumns
{
    /// <exception cref="ArmVecException">The table would be past the limit.</exception>
    public static LaneColumns Of(Sequence sequence, CaseSpace space)
    {
        var flow = new LaneFlow(sequence, space.Constants, (slot, _) => space.IsFree(slot));
        Influence[] lanes = [.. ResultLanes(sequence, flow, space.VectorLength)];
        string text = Prose.Quote(sequence.Text);
        var words = Vocabulary.Current;
        if (LaneColumns.Of(flow, lanes) is not { } columns)
        {
            int bytes = lanes.SelectMany(lane => lane.Inputs).Distinct().Count();
            throw Limits.Exceeded(
                $"The lanes of {text} affect each other, so an exhaustive table would need "
                    + $"{PowerOfTwo(8 * bytes)} whole register sets. Use {words.OtherStrategies}."
            );
        }

        if (columns.Bits > Limits.ExhaustiveTableBits)
        {
            throw Limits.Exceeded(
                $"An exhaustive table for {text} would have {PowerOfTwo(columns.Bits)} cases, "
                    + $"and the limit is 2^{Limits.ExhaustiveTableBits}. "
                    + $"Fix an operand with {words.Constants}, or use {words.OtherStrategies}."
            );
        }

        return columns;
    }

    private static IEnumerable<Influence> ResultLanes(Sequence sequence, LaneFlow flow, int vectorLength)
    {
        var result = sequence.LastWriter.WiringAt(vectorLength).Destination;
        bool isPredicate = result.LaneBits == 1;
        int size = isPredicate || Dataflow.IsSizeless(sequence.LastWriter.Form) ? 1 : result.LaneBytes;
        int step = isPredicate ? result.LaneBytes : size;
        foreach (var view in result.Registers)
        {
            for (int offset = 0; offset < result.LanesEach * result.LaneBytes; offset += step)
            {
                yield return flow.Of(view.Slot, offset, size);
            }
        }
    }

    private static string PowerOfTwo(int bits) =>
        bits <= 64 ? Invariant($"2^{bits} ({BigInteger.One << bits:N0})") : $"2^{bits}";
}
