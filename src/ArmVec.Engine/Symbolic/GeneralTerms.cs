using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>Memory as bytes of terms.</summary>
internal interface ITermMemory
{
    TermByte[] Load(Access<Symbol> access);

    void Store(Access<Symbol> access, TermByte[] bytes);

    /// <inheritdoc cref="IMachine{T}.CheckStack"/>
    void CheckStack(Term stackPointer);
}

/// <summary>Reads the meaning of one scalar, memory or branch instruction with terms.</summary>
internal sealed class GeneralTerms(TermRegisters registers, ITermMemory memory) : IMachine<Symbol>
{
    private readonly MovedLanes moved = new(registers);

    public int VectorLength => registers.VectorLength;

    public int StreamingVectorLength { get; init; } = registers.VectorLength;

    public int Modes { get; init; }

    public required Symbol Here { get; init; }

    public Symbol Next { get; set; }

    public Symbol Status { get; set; } = 0;

    public MovedLanes Sources => moved;

    public Symbol Read(LaneAddress lane, bool signed) => new(moved.Read(lane, signed));

    public void Write(RegisterName register, ReadOnlySpan<Symbol> lanes) => moved.Write(register, lanes);

    public Symbol Load(Access<Symbol> access) => new(moved.Join(memory.Load(access), signed: false));

    public void Store(Access<Symbol> access, Symbol value) =>
        memory.Store(access, moved.BytesOf(value.Term, access.Bytes));

    public void CheckStack(Symbol stackPointer) => memory.CheckStack(stackPointer.Term);
}
