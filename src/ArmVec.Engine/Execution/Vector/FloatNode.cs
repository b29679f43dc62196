using System.Runtime.CompilerServices;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>What a predicate picks.</summary>
internal enum Governed
{
    Nothing,
    Elements,
    Terms,
}

/// <summary>
/// Computes floating-point lanes with the exact core. Its inputs are the operands, then any mask, then FPCR.
/// </summary>
/// <param name="function">The arithmetic.</param>
/// <param name="elements">The lanes of one pass.</param>
/// <param name="laneBytes">The size of each lane of each buffer.</param>
/// <param name="terms">For each operand, how many terms an element has in it. They lie term after term.</param>
internal unsafe class FloatNode(FloatFunction function, int elements, int laneBytes, int[] terms) : FlaggingNode
{
    private readonly int termCount = terms.Sum();
    private readonly long? identity = function.Identity.Sign < 0 ? null : (long)LaneBits.Low(function.Identity);

    public FloatFunction Function => function;

    public int Elements => elements;

    public int LaneBytes => laneBytes;

    public int Operands => terms.Length;

    public bool IsLaneByLane => termCount == terms.Length && Governs != Governed.Terms;

    public Governed Governs { get; init; }

    /// <summary>The bits of fraction in a fixed-point number that it takes or gives.</summary>
    public int Scale { get; init; }

    /// <summary>Null where nobody wants its exceptions.</summary>
    public PlanBuffer? Status { get; set; }

    public PlanBuffer Mask => Inputs[^2];

    public override void Run(byte** buffers, int passes)
    {
        int lanes = passes * elements;
        if (HighFlags is not null)
        {
            new Span<ulong>(buffers[HighFlags.Id], (lanes + 63) / 64).Clear();
            new Span<ulong>(buffers[LowFlags!.Id], (lanes + 63) / 64).Clear();
        }

        Compute(buffers, lanes);
    }

    protected virtual void Compute(byte** buffers, int lanes)
    {
        for (int lane = 0; lane < lanes; lane++)
        {
            if (IsActive(buffers, lane))
            {
                RunExactly(buffers, lane);
            }
        }
    }

    public bool IsActive(byte** buffers, int lane) =>
        Governs != Governed.Elements || Read(buffers, Mask, lane, term: 0) != 0;

    /// <summary>Stores one lane, and records what came of it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void RunExactly(byte** buffers, int lane)
    {
        var unit = Evaluate(buffers, lane, out ulong result);
        LaneBits.Write(new(buffers[Output.Id] + ((long)lane * laneBytes), laneBytes), laneBytes, 0, result);
        if (Status is not null)
        {
            *(ulong*)buffers[Status.Id] |= (ulong)unit.Exceptions;
        }

        if (unit.Excess != 0 && HighFlags is not null)
        {
            Flag(buffers, unit.Excess > 0 ? HighFlags : LowFlags!, lane, 1);
        }
    }

    /// <summary>Marks some lanes from one on, which all lie in one word.</summary>
    public static void Flag(byte** buffers, PlanBuffer flags, int firstLane, ulong lanes) =>
        ((ulong*)buffers[flags.Id])[firstLane / 64] |= lanes << firstLane;

    public FloatUnit Evaluate(byte** buffers, int lane, out ulong result)
    {
        Span<ulong> values = stackalloc ulong[termCount];
        var unit = new FloatUnit(ControlIn(buffers));
        result = new FloatMeaning(function, unit).Evaluate(values[..Gather(buffers, lane, values)]);
        return unit;
    }

    /// <summary>Each term of each operand of a lane. Returns how many they are.</summary>
    public int Gather(byte** buffers, int lane, Span<ulong> values)
    {
        int count = 0;
        for (int operand = 0; operand < terms.Length; operand++)
        {
            for (int term = 0; term < terms[operand]; term++)
            {
                bool isActive = Governs != Governed.Terms || operand > 0 || Read(buffers, Mask, lane, term) != 0;
                if (isActive || identity is not null)
                {
                    values[count++] = isActive ? Read(buffers, Inputs[operand], lane, term) : (ulong)identity!.Value;
                }
            }
        }

        return count;
    }

    protected FloatControl ControlIn(byte** buffers) => new(*(ulong*)buffers[Inputs[^1].Id]);

    private ulong Read(byte** buffers, PlanBuffer buffer, int lane, int term)
    {
        var (pass, element) = Math.DivRem(lane, elements);
        return LaneBits.Read(Workspace.Pass(buffers, buffer, pass), laneBytes, (term * elements) + element);
    }
}
