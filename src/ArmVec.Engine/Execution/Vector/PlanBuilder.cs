namespace ArmVec.Execution;

/// <summary>Collects buffers and the loops between them. It knows bytes and kernels, but nothing of instructions.</summary>
/// <param name="fuses">Join a kernel to the one whose result it takes. That pays for bulk data, but hides the value between them.</param>
internal sealed class PlanBuilder(bool fuses = false)
{
    private readonly List<PlanBuffer> buffers = [];
    private readonly List<PlanNode> nodes = [];

    public static ByteSource[] Literal(Int128 value, int laneBytes, int lanes)
    {
        var bytes = new ByteSource[laneBytes * lanes];
        for (int i = 0; i < bytes.Length; i++)
        {
            bytes[i] = ByteSource.Literal((int)(value >> (8 * (i % laneBytes))));
        }

        return bytes;
    }

    /// <summary>The value of every lane, if all are the same literal.</summary>
    public static ulong? Uniform(ByteSource[] bytes, int laneBytes)
    {
        ulong value = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            if (!bytes[i].IsLiteral || bytes[i] != bytes[i % laneBytes])
            {
                return null;
            }

            value |= (ulong)(byte)bytes[i].Offset << (8 * (i % laneBytes));
        }

        return value;
    }

    /// <summary>A buffer that the caller fills.</summary>
    public PlanBuffer Input(int stride) => Keep(NewBuffer(stride));

    /// <summary>A buffer that the caller reads, holding the bytes for every pass.</summary>
    public PlanBuffer Output(ByteSource[] bytes) =>
        Keep(Whole(bytes) is { IsKept: false } computed ? computed : Gather(bytes));

    /// <summary>Lanes cut down or extended to another size.</summary>
    public ByteSource[] Resize(ByteSource[] bytes, int from, int to, bool signed = false)
    {
        if (from == to)
        {
            return bytes;
        }

        // To extend a sign, the value goes to the top of the lane and is shifted down.
        bool shifts = signed && to > from && !Array.TrueForAll(bytes, source => source.IsLiteral);
        var resized = new ByteSource[bytes.Length / from * to];
        for (int i = 0; i < resized.Length; i++)
        {
            var (lane, offset) = Math.DivRem(i, to);
            resized[i] =
                shifts ? (offset < to - from ? ByteSource.Any : bytes[(lane * from) + offset - (to - from)])
                : offset < from ? bytes[(lane * from) + offset]
                : ByteSource.Literal(signed && bytes[(lane * from) + from - 1].Offset >= 0x80 ? 0xff : 0);
        }

        return shifts
            ? Apply(
                KernelChoice.Of(typeof(ShiftRightImmediate<>), ElementTypes.Of(to, signed: true)) with
                {
                    Shift = 8 * (to - from),
                },
                resized
            )
            : resized;
    }

    /// <summary>Applies a kernel that reports no flags.</summary>
    public ByteSource[] Apply(KernelChoice kernel, params ByteSource[][] inputs) =>
        AddKernel(kernel, inputs).Output.Contents();

    /// <summary>Adds a kernel's loop.</summary>
    /// <param name="kernel">The kernel.</param>
    /// <param name="inputs">Its a, b and c; the last one given is also c.</param>
    /// <param name="lanes">The lanes per pass, for the flags of a kernel that reports them.</param>
    public KernelNode AddKernel(KernelChoice kernel, ByteSource[][] inputs, int lanes = 0)
    {
        // The driver steps through its first input without wrapping, so that cannot be a constant.
        var first = Array.TrueForAll(inputs[0], source => source.IsLiteral)
            ? Gather(inputs[0])
            : Materialize(inputs[0]);
        PlanBuffer[] operands = [first, .. Array.ConvertAll(inputs[1..], Materialize)];
        if (
            fuses
            && nodes.FindLast(earlier => earlier.Output == first) is KernelNode producer
            && producer.Inputs[0].Stride == first.Stride
            && producer.Kernel.Then(kernel) is { } both
        )
        {
            (kernel, operands) = (both, producer.Inputs);
        }

        var node = (KernelNode)Activator.CreateInstance(kernel.Driver)!;
        (node.Kernel, node.Inputs, node.Output) = (kernel, operands, NewBuffer(first.Stride / (kernel.Halves ? 2 : 1)));
        if (kernel.ReportsFlags)
        {
            (node.HighFlags, node.LowFlags) = (NewFlags(lanes), NewFlags(lanes));
        }

        nodes.Add(node);
        return node;
    }

    public ByteSource[] Add(PlanNode node, ByteSource[][] inputs, int outputStride)
    {
        (node.Inputs, node.Output) = (Array.ConvertAll(inputs, Materialize), NewBuffer(outputStride));
        nodes.Add(node);
        return node.Output.Contents();
    }

    /// <summary>Leaves out the loops whose results nothing uses.</summary>
    public VectorPlan Build()
    {
        var used = new bool[buffers.Count];
        var needed = new List<PlanNode>();
        for (int n = nodes.Count - 1; n >= 0; n--)
        {
            var node = nodes[n];
            if (!fuses || used[node.Output.Id] || node.Output.IsKept || node is KernelNode { HighFlags: not null })
            {
                Array.ForEach(node.Inputs, input => used[input.Id] = true);
                needed.Add(node);
            }
        }

        needed.Reverse();
        return new([.. buffers], [.. needed]);
    }

    private static PlanBuffer Keep(PlanBuffer buffer)
    {
        buffer.IsKept = true;
        return buffer;
    }

    /// <summary>The buffer that already holds exactly these bytes, if there is one.</summary>
    private static PlanBuffer? Whole(ByteSource[] bytes)
    {
        var buffer = bytes[^1].Buffer;
        for (int i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] != new ByteSource(buffer, i) && bytes[i] != ByteSource.Any)
            {
                return null;
            }
        }

        return buffer?.Stride == bytes.Length ? buffer : null;
    }

    private PlanBuffer Materialize(ByteSource[] bytes)
    {
        Array.Resize(ref bytes, (int)BitOperations.RoundUpToPowerOf2((uint)bytes.Length));
        if (!Array.TrueForAll(bytes, source => source.IsLiteral))
        {
            return Whole(bytes) ?? Gather(bytes);
        }

        var constant = new byte[Math.Max(bytes.Length, VectorPlan.GranuleBytes)];
        for (int i = 0; i < constant.Length; i++)
        {
            constant[i] = (byte)bytes[i % bytes.Length].Offset;
        }

        return Register(new(buffers.Count, bytes.Length) { Constant = constant, IsKept = true });
    }

    private PlanBuffer Gather(ByteSource[] bytes)
    {
        var node = new GatherNode(bytes, NewBuffer(bytes.Length));
        nodes.Add(node);
        return node.Output;
    }

    private PlanBuffer NewBuffer(int stride) => Register(new(buffers.Count, stride));

    private PlanBuffer NewFlags(int lanes) => Register(new(buffers.Count, lanes) { HoldsFlags = true, IsKept = true });

    private PlanBuffer Register(PlanBuffer buffer)
    {
        buffers.Add(buffer);
        return buffer;
    }
}
