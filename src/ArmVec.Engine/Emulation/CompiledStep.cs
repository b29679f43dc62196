namespace ArmVec.Emulation;

/// <summary>What runs at one address, in one mode.</summary>
/// <param name="address">The address.</param>
/// <param name="instruction">Null for a function that is provided.</param>
/// <param name="run">Runs it. The address of the next instruction has been set already.</param>
internal sealed class CompiledStep(ulong address, Instruction? instruction, Action run)
{
    public ulong Address => address;

    public Instruction? Instruction => instruction;

    public Action Run => run;

    public VectorStep? Vector { get; init; }

    public long Executions { get; set; }
}
