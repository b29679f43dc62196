using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Works out a derived input in each pass, by its meaning. The inputs are its sources, a predicate's as one byte for
/// each lane. A truth is stored as a lane of ones.
/// </summary>
internal sealed unsafe class DerivedNode(DerivedInput derived, int elements, int laneBytes) : PlanNode
{
    private readonly bool isTruth = derived.Kind.Facts().IsTruth;

    /// <summary>The elements' lanes. Where every source is known, so are they, and no loop is added.</summary>
    public static ByteSource[] Add(
        PlanBuilder builder,
        RegisterBytes registers,
        DerivedInput derived,
        int elements,
        int laneBytes
    )
    {
        var node = new DerivedNode(derived, elements, laneBytes);
        var sources = Array.ConvertAll(derived.Sources, registers.Read);
        return Array.TrueForAll(sources, PlanBuilder.AreLiterals)
            ? node.Fold(sources)
            : builder.Add(node, sources, elements * laneBytes);
    }

    public override void Run(byte** buffers, int passes)
    {
        Span<ShortNumber> first = stackalloc ShortNumber[LanesOf(0)];
        Span<ShortNumber> second = stackalloc ShortNumber[LanesOf(1)];
        Span<ShortNumber> third = stackalloc ShortNumber[LanesOf(2)];
        Span<ShortNumber> values = stackalloc ShortNumber[elements];
        for (int pass = 0; pass < passes; pass++)
        {
            Read(0, BytesOf(0, buffers, pass), first);
            Read(1, BytesOf(1, buffers, pass), second);
            Read(2, BytesOf(2, buffers, pass), third);
            new DerivedMeaning<ShortNumber>(derived, first, second, third).Fill(values);
            Write(values, Workspace.Pass(buffers, Output, pass));
        }
    }

    private ByteSource[] Fold(ByteSource[][] sources)
    {
        var lanes = new ShortNumber[DerivedMeaning<ShortNumber>.MostSources][];
        for (int source = 0; source < sources.Length; source++)
        {
            lanes[source] = new ShortNumber[LanesOf(source)];
            Read(source, Array.ConvertAll(sources[source], literal => (byte)literal.Offset), lanes[source]);
        }

        var values = new ShortNumber[elements];
        var bytes = new byte[elements * laneBytes];
        new DerivedMeaning<ShortNumber>(derived, lanes[0], lanes[1], lanes[2]).Fill(values);
        Write(values, bytes);
        return Array.ConvertAll(bytes, value => ByteSource.Literal(value));
    }

    private int LanesOf(int source) => source < derived.Sources.Length ? derived.Sources[source].Lanes : 0;

    private Span<byte> BytesOf(int source, byte** buffers, int pass) =>
        source < Inputs.Length ? Workspace.Pass(buffers, Inputs[source], pass) : [];

    private void Read(int source, ReadOnlySpan<byte> bytes, Span<ShortNumber> lanes)
    {
        if (lanes.IsEmpty)
        {
            return;
        }

        var group = derived.Sources[source];
        int bits = group.LaneBits;
        int size = Math.Max(1, bits / 8);
        bool signed = derived.IsSigned(group.Registers[0]);
        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = new(LaneBits.Number(LaneBits.Read(bytes, size, lane), bits, signed));
        }
    }

    private void Write(ReadOnlySpan<ShortNumber> values, Span<byte> target)
    {
        for (int lane = 0; lane < values.Length; lane++)
        {
            ulong value = (ulong)values[lane].Value;
            LaneBits.Write(target, laneBytes, lane, isTruth ? 0 - value : value);
        }
    }
}
