namespace ArmVec.Execution;

/// <summary>
/// Collects buffers and the loops between them. It knows bytes and kernels, but nothing of instructions.
/// </summary>
/// <param name="fuses">
/// Join a kernel to the one whose result it takes. That pays for bulk data, but hides the value between them.
/// </param>
internal sealed class PlanBuilder(bool fuses = false)
{
    private readonly List<PlanBuffer> buffers = [];
    private readonly List<PlanNode> nodes = [];
    private PlanBuffer? status;

    /// <summary>The plan will only ever run one pass at a time.</summary>
    public bool IsForOnePass { get; init; }

    /// <summary>Nobody will ask what floating-point steps have raised or clamped.</summary>
    public bool IgnoresExceptions { get; init; }

    /// <summary>Nobody will look at a kernel's operands, so they need not be the instruction's.</summary>
    public bool IsForBulk => fuses;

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
    public PlanBuffer Output(ByteSource[] bytes)
    {
        var buffer = Whole(bytes) is { IsKept: false } computed ? computed : Gather(bytes);
        return Keep(buffer);
    }

    /// <summary>
    /// The same bytes in one buffer, so that several loops can read them. They must not all be literals.
    /// </summary>
    public ByteSource[] Gathered(ByteSource[] bytes) => Materialize(bytes).Contents();

    /// <summary>Lanes cut down or extended to another size.</summary>
    public ByteSource[] Resize(ByteSource[] bytes, int from, int to, bool signed = false)
    {
        if (from == to)
        {
            return bytes;
        }

        if (signed && to > from && !AreLiterals(bytes))
        {
            return ExtendSign(bytes, from, to);
        }

        var resized = new ByteSource[bytes.Length / from * to];
        for (int lane = 0; lane < bytes.Length / from; lane++)
        {
            var source = bytes.AsSpan(lane * from, from);
            var target = resized.AsSpan(lane * to, to);
            bool isNegative = signed && source[^1].Offset >= 0x80;
            target.Fill(ByteSource.Literal(isNegative ? 0xff : 0));
            source[..Math.Min(from, to)].CopyTo(target);
        }

        return resized;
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
        var first = AreLiterals(inputs[0]) ? Gather(inputs[0]) : Materialize(inputs[0]);
        PlanBuffer[] operands = [first, .. Array.ConvertAll(inputs[1..], Materialize)];
        if (fuses && Producer(first) is { } producer && producer.Kernel.Then(kernel) is { } both)
        {
            kernel = both;
            operands = producer.Inputs;
        }

        var node = KernelDrivers.Create(kernel);
        node.Inputs = operands;
        node.Output = NewBuffer(kernel.Halves ? first.Stride / 2 : first.Stride);
        if (kernel.ReportsFlags)
        {
            node.HighFlags = NewFlags(lanes);
            node.LowFlags = NewFlags(lanes);
        }

        nodes.Add(node);
        return node;
    }

    public ByteSource[] Add(PlanNode node, ByteSource[][] inputs, int outputStride)
    {
        node.Inputs = Array.ConvertAll(inputs, Materialize);
        node.Output = NewBuffer(outputStride);
        nodes.Add(node);
        return node.Output.Contents();
    }

    /// <summary>Adds a floating-point loop, with what it needs to record exceptions and clamped lanes.</summary>
    public ByteSource[] AddFloats(FloatNode node, ByteSource[][] inputs, bool canClamp)
    {
        node.Status = IgnoresExceptions ? null : status ??= NewFlags(1);
        if (canClamp && !IgnoresExceptions)
        {
            node.HighFlags = NewFlags(node.Elements);
            node.LowFlags = NewFlags(node.Elements);
        }

        return Add(node, inputs, node.Elements * node.LaneBytes);
    }

    /// <summary>Leaves out the loops whose results nothing uses.</summary>
    public VectorPlan Build()
    {
        var used = new bool[buffers.Count];
        var needed = new List<PlanNode>();
        for (int n = nodes.Count - 1; n >= 0; n--)
        {
            var node = nodes[n];
            bool reports = node is FlaggingNode { HighFlags: not null } or FloatNode { Status: not null };
            bool isWanted = used[node.Output.Id] || node.Output.IsKept || reports;
            if (fuses && !isWanted)
            {
                continue;
            }

            needed.Add(node);
            foreach (var input in node.Inputs)
            {
                used[input.Id] = true;
            }
        }

        needed.Reverse();
        return new([.. buffers], [.. needed]) { Status = status };
    }

    public static bool AreLiterals(ByteSource[] bytes) => Array.TrueForAll(bytes, source => source.IsLiteral);

    private static PlanBuffer Keep(PlanBuffer buffer)
    {
        buffer.IsKept = true;
        return buffer;
    }

    /// <summary>The buffer that already holds exactly these bytes, if there is one.</summary>
    private static PlanBuffer? Whole(ByteSource[] bytes)
    {
        var buffer = Array.Find(bytes, source => source != ByteSource.Any).Buffer;
        for (int i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] != new ByteSource(buffer, i) && bytes[i] != ByteSource.Any)
            {
                return null;
            }
        }

        return buffer?.Stride == bytes.Length ? buffer : null;
    }

    /// <summary>The value goes to the top of the lane, and is shifted down.</summary>
    private ByteSource[] ExtendSign(ByteSource[] bytes, int from, int to)
    {
        var raised = new ByteSource[bytes.Length / from * to];
        Array.Fill(raised, ByteSource.Any);
        for (int lane = 0; lane < bytes.Length / from; lane++)
        {
            bytes.AsSpan(lane * from, from).CopyTo(raised.AsSpan(((lane + 1) * to) - from));
        }

        var shift = KernelChoice.Of(typeof(ShiftRightImmediate<>), ElementTypes.Of(to, signed: true));
        return Apply(shift with { Shift = 8 * (to - from) }, raised);
    }

    /// <summary>The kernel that fills a buffer, if it keeps its lanes' width.</summary>
    private KernelNode? Producer(PlanBuffer buffer)
    {
        var producer = nodes.FindLast(node => node.Output == buffer) as KernelNode;
        return producer?.Inputs[0].Stride == buffer.Stride ? producer : null;
    }

    private PlanBuffer Materialize(ByteSource[] bytes)
    {
        Array.Resize(ref bytes, (int)BitOperations.RoundUpToPowerOf2((uint)bytes.Length));
        if (!AreLiterals(bytes))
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
        var node = new GatherNode(bytes, NewBuffer(bytes.Length), IsForOnePass);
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
