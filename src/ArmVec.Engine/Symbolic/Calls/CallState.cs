using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>A call that has not yet returned.</summary>
/// <param name="Order">That of the function that was called.</param>
/// <param name="Site">The address of the instruction that called it.</param>
/// <param name="Caller">Null for the first.</param>
internal sealed record CallFrame(FlowOrder Order, ulong Site, CallFrame? Caller);

/// <summary>The machine, as the inputs of one path leave it.</summary>
internal sealed class CallState
{
    public required ulong Address { get; set; }

    /// <summary>The last instruction of this function that ran; null at its start.</summary>
    public ulong? From { get; set; }

    /// <summary>The last instruction that ran, which an error names.</summary>
    public ulong Position { get; set; }

    public required CallFrame Frame { get; set; }

    public required TermRegisters Registers { get; set; }

    public required PagedMemory Memory { get; set; }

    public CallPath Path { get; set; } = CallPath.Whole;

    /// <summary>SVCR.</summary>
    public int Modes { get; set; }

    public bool IsStreaming => (Modes & 1) != 0;

    /// <summary>It goes on with the inputs for which a condition fails. Returns the state of the others.</summary>
    public CallState Split(Term condition)
    {
        var (ifTrue, ifFalse) = Path.Split(condition);
        var copy = (CallState)MemberwiseClone();
        copy.Registers = Registers.Copy(Registers.VectorLength);
        copy.Memory = Memory.Copy();
        copy.Path = ifTrue;
        Path = ifFalse;
        return copy;
    }

    /// <summary>Takes in a state at the same place.</summary>
    public void Merge(CallState other)
    {
        var condition = CallPath.Separator(Path, other.Path);
        foreach (int slot in Slot.All.Where(slot => Registers.IsWritten(slot) || other.Registers.IsWritten(slot)))
        {
            Registers.Write(slot, Chosen(condition, slot, other.Registers));
        }

        Memory.Merge(condition, other.Memory);
        Path = CallPath.Join(Path, other.Path);
    }

    private TermByte[] Chosen(Term condition, int slot, TermRegisters other)
    {
        var own = Registers.Stored(slot);
        if (slot != Slot.Nzcv || own == other.Stored(slot))
        {
            return ChosenBytes.Select(condition, own, other.Stored(slot));
        }

        static Symbol FlagsOf(TermRegisters registers) => new(registers.Read(new(RegisterName.Nzcv, 0), signed: false));
        return TermByte.Of(ConditionFlags<Symbol>.Select(new(condition), FlagsOf(Registers), FlagsOf(other)).Term, 1);
    }
}
