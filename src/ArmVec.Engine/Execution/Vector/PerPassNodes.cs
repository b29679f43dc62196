using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>TBL and TBX, whose route depends on data. The inputs are the indices, the table and the defaults.</summary>
internal sealed unsafe class LookupNode(int laneBytes, int tableLanes) : PlanNode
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
                ulong index = LaneBits.Read(indices, laneBytes, lane);
                ulong value =
                    index < (ulong)tableLanes
                        ? LaneBits.Read(table, laneBytes, (int)index)
                        : LaneBits.Read(defaults, laneBytes, lane);
                LaneBits.Write(target, laneBytes, lane, value);
            }
        }
    }

    public override Action BindOnePass(byte** buffers, Arena arena) =>
        laneBytes == 1 && Output.Stride <= 16
            ? Stage.Of(new ByteLookup(this, buffers, tableLanes))
            : base.BindOnePass(buffers, arena);

    /// <summary>Up to sixteen bytes, by the host's shuffle of each sixteen of the table.</summary>
    private readonly struct ByteLookup(LookupNode node, byte** buffers, int tableBytes) : IStage
    {
        private readonly byte* indices = buffers[node.Inputs[0].Id];
        private readonly byte* table = buffers[node.Inputs[1].Id];
        private readonly byte* defaults = buffers[node.Inputs[2].Id];
        private readonly byte* target = buffers[node.Output.Id];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run()
        {
            var sixteen = Vector128.Create((byte)16);
            var wanted = Vector128.Load(indices);
            var found = Vector128.Load(defaults);
            for (int start = 0; start < tableBytes; start += 16)
            {
                var part = Vector128.ShuffleNative(Vector128.Load(table + start), wanted);
                found = Vector128.ConditionalSelect(Vector128.LessThan(wanted, sixteen), part, found);
                wanted -= sixteen;
            }

            found.Store(target);
        }
    }
}

/// <summary>
/// NZCV from a predicate result. The inputs are one byte per lane of the result and of the active lanes.
/// </summary>
internal sealed unsafe class PredicateTestNode : PlanNode
{
    public override void Run(byte** buffers, int passes)
    {
        for (int pass = 0; pass < passes; pass++)
        {
            Span<byte> result = Workspace.Pass(buffers, Inputs[0], pass);
            Span<byte> active = Workspace.Pass(buffers, Inputs[1], pass);
            int first = active.IndexOfAnyExcept((byte)0);
            int last = active.LastIndexOfAnyExcept((byte)0);
            int n = first >= 0 && result[first] != 0 ? 8 : 0;
            int z = result.ContainsAnyExcept((byte)0) ? 0 : 4;
            int c = last >= 0 && result[last] != 0 ? 0 : 2;
            Workspace.Pass(buffers, Output, pass)[0] = (byte)(n | z | c);
        }
    }
}
