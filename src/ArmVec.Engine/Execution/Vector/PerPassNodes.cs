using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// A route that a predicate decides, as COMPACT's is. The inputs are the indices, the table and the defaults.
/// </summary>
internal sealed unsafe class LookupNode(int indexBytes, int laneBytes, int tableLanes) : PlanNode
{
    public override void Run(byte** buffers, int passes)
    {
        for (int pass = 0; pass < passes; pass++)
        {
            Span<byte> indices = Workspace.Pass(buffers, Inputs[0], pass);
            Span<byte> table = Workspace.Pass(buffers, Inputs[1], pass);
            Span<byte> defaults = Workspace.Pass(buffers, Inputs[2], pass);
            var target = Workspace.Pass(buffers, Output, pass);
            for (int lane = 0; lane * laneBytes < target.Length; lane++)
            {
                ulong index = LaneBits.Read(indices, indexBytes, lane);
                ulong value =
                    index < (ulong)tableLanes
                        ? LaneBits.Read(table, laneBytes, (int)index)
                        : LaneBits.Read(defaults, laneBytes, lane);
                LaneBits.Write(target, laneBytes, lane, value);
            }
        }
    }
}

/// <summary>
/// NZCV from a predicate result. The inputs are one byte per lane of the result and of the active lanes.
/// </summary>
internal sealed unsafe class PredicateTestNode(FlagRule rule, int lanes) : PlanNode
{
    public override void Run(byte** buffers, int passes)
    {
        for (int pass = 0; pass < passes; pass++)
        {
            Span<byte> result = Workspace.Pass(buffers, Inputs[0], pass);
            Span<byte> active = Workspace.Pass(buffers, Inputs[1], pass);
            Workspace.Pass(buffers, Output, pass)[0] = rule switch
            {
                FlagRule.None => throw new InvalidOperationException("No flags are set."),
                FlagRule.ActiveLanes => Test(result[..lanes], active),
                FlagRule.TrueLanes => Test(result[..lanes], result),
                FlagRule.CountedLanes => TestCounter(result),
            };
        }
    }

    private static byte Test(ReadOnlySpan<byte> result, ReadOnlySpan<byte> active)
    {
        int first = active.IndexOfAnyExcept((byte)0);
        int last = active.LastIndexOfAnyExcept((byte)0);
        int firstTrue = Math.Max(0, first);
        while (firstTrue <= last && (result[firstTrue] & active[firstTrue]) == 0)
        {
            firstTrue++;
        }

        int n = firstTrue == first ? 8 : 0;
        int z = firstTrue > last ? 4 : 0;
        int c = last >= 0 && result[last] != 0 ? 0 : 2;
        return (byte)(n | z | c);
    }

    private static byte TestCounter(ReadOnlySpan<byte> result)
    {
        Span<ShortNumber> bits = stackalloc ShortNumber[16];
        for (int bit = 0; bit < bits.Length; bit++)
        {
            bits[bit] = result[bit] & 1;
        }

        return (byte)Counters<ShortNumber>.Flags(bits).Value;
    }
}
