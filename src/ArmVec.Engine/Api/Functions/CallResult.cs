using ArmVec.Emulation;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>What a call gave, apart from what it left in its arrays.</summary>
public sealed class CallResult
{
    internal CallResult(FinishedCall call, ArmState state, ulong x0, ElementType returnType)
    {
        Call = call;
        State = state;
        QC = state.QC;
        int bits = 8 * returnType.Bytes();
        var value = LaneBits.Number(x0 & LaneBits.Mask(bits), bits, returnType.IsSigned());
        Return = Convert.ChangeType(LaneBits.Box(value), returnType.ClrType(), CultureInfo.InvariantCulture);
    }

    /// <summary>X0, as a number of the return type.</summary>
    public object Return { get; }

    /// <summary>The number of instructions that ran.</summary>
    public long Steps => Call.Steps;

    /// <summary>FPSR.QC after the call.</summary>
    public bool QC { get; }

    /// <summary>The registers after the call: the state that was given, or a new one.</summary>
    public ArmState State { get; }

    internal FinishedCall Call { get; }

    /// <summary>Goes over the call again.</summary>
    /// <returns>A row for each destination lane of each instruction that ran, made as it is asked for.</returns>
    public IEnumerable<TraceRow> Trace() => TraceRow.Of(Call);

    /// <summary>The return value and the length of the run.</summary>
    public override string ToString() => Invariant($"returned {Return} after {Prose.Count(Steps, "step")}");
}
