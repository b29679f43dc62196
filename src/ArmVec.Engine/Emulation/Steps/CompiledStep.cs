using ArmVec.InstructionSet;

namespace ArmVec.Emulation;

/// <summary>What runs at one address, in one mode.</summary>
/// <param name="address">The address.</param>
/// <param name="instruction">Null for a function that is provided.</param>
/// <param name="orders">They run in turn. The address of the next instruction has been set already.</param>
internal sealed class CompiledStep(ulong address, Instruction? instruction, params Order[] orders)
{
    public ulong Address => address;

    public Instruction? Instruction => instruction;

    public Order[] Orders => orders;

    public VectorStep? Vector { get; init; }

    public RegisterName[] Writes => field ??= instruction is null ? [] : Dataflow.Writes(instruction);

    /// <summary>The slots that it reads, each once.</summary>
    public int[] Reads => field ??= [.. (instruction?.ReadViews ?? []).Select(view => view.Slot).Distinct()];

    /// <summary>Its runs in this call. Those as part of a block are added at the call's end.</summary>
    public long Executions { get; set; }

    /// <summary>How often it has run by itself, in any call.</summary>
    public long Visits { get; set; }

    /// <summary>The block that starts here, once this step has run again and again.</summary>
    public Block? Block { get; set; }

    public bool Branches => orders is [.., Jump];

    /// <summary>It changes the mode or is provided, and so is part of no block.</summary>
    public bool StandsAlone => Vector is null && instruction?.General is null;
}
