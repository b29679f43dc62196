using ArmVec.InstructionSet;

namespace ArmVec.Emulation;

/// <summary>What runs at one address, in one mode.</summary>
/// <param name="address">The address.</param>
/// <param name="instruction">Null for a function that is provided.</param>
/// <param name="stages">They run in order. The address of the next instruction has been set already.</param>
internal sealed class CompiledStep(ulong address, Instruction? instruction, params Action[] stages)
{
    public ulong Address => address;

    public Instruction? Instruction => instruction;

    public Action[] Stages => stages;

    public VectorStep? Vector { get; init; }

    /// <summary>Its runs by itself. Those as part of a block are counted there.</summary>
    public long Executions { get; set; }

    /// <summary>The block that starts here, once this step has run again and again.</summary>
    public Block? Block { get; set; }

    /// <summary>What runs after it is not simply the next word's step: it branches, or changes the mode.</summary>
    public bool EndsBlock => Vector is null && instruction?.General?.Row.Effect is null or BranchEffect;
}
