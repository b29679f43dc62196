namespace ArmVec.Execution;

/// <summary>
/// One byte of a value, the same in every pass: a byte of a buffer, or a literal. A register is a list of these while a
/// sequence is compiled, so moves, permutes, kept lanes and zeroing only rearrange the list.
/// </summary>
internal readonly record struct ByteSource(PlanBuffer? Buffer, int Offset)
{
    /// <summary>A byte whose value does not matter.</summary>
    public static ByteSource Any => new(null, -1);

    public bool IsLiteral => Buffer is null;

    public static ByteSource Literal(int value) => new(null, value & 0xff);
}

/// <summary>Storage for one value in every pass of a block, pass after pass.</summary>
internal sealed class PlanBuffer(int id, int stride)
{
    public int Id => id;

    /// <summary>Bytes per pass, a power of two; for flags, bits per pass.</summary>
    public int Stride => stride;

    public bool HoldsFlags { get; init; }

    /// <summary>A value that all passes share is stored once, repeated to fill two vectors.</summary>
    public byte[]? Constant { get; init; }

    /// <summary>It is filled or read from outside the plan, so its memory is never lent to another buffer.</summary>
    public bool IsKept { get; set; }

    /// <summary>ANDed with an offset, this wraps a constant around.</summary>
    public nuint OffsetMask => Constant is null ? nuint.MaxValue : (nuint)Constant.Length - 1;

    public ByteSource[] Contents()
    {
        var bytes = new ByteSource[stride];
        for (int i = 0; i < stride; i++)
        {
            bytes[i] = new(this, i);
        }

        return bytes;
    }
}

/// <summary>
/// One loop over a block of passes. It may run on to the end of a granule (see <see cref="VectorPlan.Granule"/>).
/// </summary>
internal abstract unsafe class PlanNode
{
    public PlanBuffer[] Inputs { get; set; } = [];

    public PlanBuffer Output { get; set; } = null!;

    /// <summary>Every buffer that it reads or writes, apart from flags.</summary>
    public virtual IEnumerable<PlanBuffer> Buffers => Inputs.Append(Output);

    public abstract void Run(byte** buffers, int passes);

    /// <summary>What runs a single pass, on buffers that stay where they now are.</summary>
    public virtual Action BindOnePass(byte** buffers, Arena arena) => () => Run(buffers, 1);
}
