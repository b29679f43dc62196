using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>The memory in which one thread runs a plan, a block of passes at a time.</summary>
internal sealed unsafe class Workspace
{
    private const int Alignment = Arena.Alignment;

    private readonly PlanNode[] nodes;
    private readonly PlanBuffer? status;

    // The pointers into it last as long as this object does. Its piece starts with two tables of them.
    private readonly Arena memory;
    private readonly byte** buffers;
    private readonly byte** own;

    /// <param name="plan">The plan.</param>
    /// <param name="passes">The most passes in a block, a multiple of the plan's granule.</param>
    /// <param name="arena">Where its memory comes from, if not from an arena of its own.</param>
    public Workspace(VectorPlan plan, int passes, Arena? arena = null)
    {
        bool OwnsMemory(PlanBuffer buffer) => plan.Owners[buffer.Id] == buffer.Id;
        int Size(PlanBuffer buffer) => OwnsMemory(buffer) ? SizeOf(buffer, passes) : 0;

        int tableBytes = 2 * plan.Buffers.Length * sizeof(byte*);
        long total = tableBytes + Alignment;
        foreach (var buffer in plan.Buffers)
        {
            total += Size(buffer);
        }

        if (total > Array.MaxLength - (2 * Alignment))
        {
            throw Limits.Exceeded(
                "The sequence needs more than the limit of 2 GiB of working memory. "
                    + "Run it in parts, or at a shorter vector length."
            );
        }

        nodes = plan.Nodes;
        status = plan.Status;
        memory = arena ?? new(chunkBytes: 0);
        buffers = (byte**)memory.Allocate((int)total);
        own = buffers + plan.Buffers.Length;
        byte* next = (byte*)(((nint)buffers + tableBytes + Alignment) & -Alignment);
        foreach (var buffer in plan.Buffers)
        {
            own[buffer.Id] = OwnsMemory(buffer) ? next : own[plan.Owners[buffer.Id]];
            buffers[buffer.Id] = own[buffer.Id];
            buffer.Constant.AsSpan().CopyTo(new(next, Size(buffer)));
            next += Size(buffer);
        }
    }

    /// <summary>All that floating-point loops have raised since this was last set.</summary>
    public FloatExceptions Exceptions
    {
        get => status is null ? 0 : StatusRegister.ExceptionsIn(*(ulong*)buffers[status.Id]);
        set
        {
            if (status is not null)
            {
                *(ulong*)buffers[status.Id] = (ulong)value;
            }
        }
    }

    /// <summary>Where each buffer now lies, for as long as this object lives.</summary>
    public byte** Buffers => buffers;

    public static Span<byte> Pass(byte** buffers, PlanBuffer buffer, int pass) =>
        new(buffers[buffer.Id] + ((nuint)(pass * buffer.Stride) & buffer.OffsetMask), buffer.Stride);

    /// <summary>Puts a register's bits in a pass, a predicate's as one byte each. What is not given is zero.</summary>
    public static void Load(int slot, ReadOnlySpan<byte> bits, Span<byte> target)
    {
        if (Slot.IsPredicate(slot))
        {
            for (int bit = 0; bit < target.Length; bit++)
            {
                target[bit] = bit < bits.Length * 8 && LaneBits.Bit(bits, bit) ? (byte)0xff : (byte)0;
            }

            return;
        }

        bits.CopyTo(target);
        target[bits.Length..].Clear();
    }

    public Span<byte> Pass(PlanBuffer buffer, int pass = 0) => Pass(buffers, buffer, pass);

    /// <summary>The first passes of a buffer that is no constant.</summary>
    public Span<byte> Passes(PlanBuffer buffer, int passes) => new(buffers[buffer.Id], buffer.Stride * passes);

    /// <summary>Where a buffer starts, for as long as this object lives.</summary>
    public byte* Place(PlanBuffer buffer) => buffers[buffer.Id];

    /// <summary>One bit per lane, in words. Bits past the last pass are junk.</summary>
    public ReadOnlySpan<ulong> Flags(PlanBuffer flags, int passes) =>
        new(buffers[flags.Id], ((flags.Stride * passes) + 63) / 64);

    public bool Flag(PlanBuffer flags, int lane) => ((buffers[flags.Id][lane >> 3] >> (lane & 7)) & 1) != 0;

    /// <summary>Makes an input or output use the caller's memory in place, or its own again if that is null.</summary>
    public void Bind(PlanBuffer buffer, byte* place) => buffers[buffer.Id] = place is null ? own[buffer.Id] : place;

    public void Run(int passes) => Run(nodes, passes);

    /// <summary>Runs some loops over the plan's buffers.</summary>
    public void Run(PlanNode[] loops, int passes)
    {
        foreach (var node in loops)
        {
            node.Run(buffers, passes);
        }

        GC.KeepAlive(memory);
    }

    /// <summary>The work of a single pass, for as long as this object lives and no buffer is bound anew.</summary>
    public Action[] BindOnePass() => Array.ConvertAll(nodes, node => node.BindOnePass(buffers, memory));

    private static int SizeOf(PlanBuffer buffer, int passes)
    {
        if (buffer.Constant is { } constant)
        {
            return constant.Length;
        }

        // Flags are read eight bytes at a time.
        return buffer.HoldsFlags ? ((buffer.Stride * passes / 8) + Alignment) & -Alignment : buffer.Stride * passes;
    }
}
