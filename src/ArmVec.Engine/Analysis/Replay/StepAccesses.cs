using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>Finds where the loads and stores of a run are about to go.</summary>
internal sealed class StepAccesses(Cpu cpu)
{
    private readonly Dictionary<CompiledStep, Transfer> transfers = [];
    private readonly Func<LaneAddress, bool, ShortNumber> read = (lane, signed) => new(cpu.Read(lane, signed));

    /// <summary>Null for a step that is neither.</summary>
    public Transfer? TransferOf(CompiledStep step)
    {
        if (step.Instruction?.General is not { Row.Effect: MemoryEffect } word)
        {
            return null;
        }

        if (!transfers.TryGetValue(step, out var transfer))
        {
            transfer = new(word, cpu.VectorLength);
            transfers[step] = transfer;
        }

        return transfer;
    }

    /// <summary>One for each lane of each register in turn.</summary>
    public (ulong Address, bool IsActive)[] Of(CompiledStep step, Transfer transfer)
    {
        var places = new TransferAccesses<ShortNumber>(transfer, cpu.VectorLength, read);
        var accesses = places.From(places.Start(new(step.Address)));
        return Array.ConvertAll(accesses, access => ((ulong)access.Address.Value, access.IsActive.Value != 0));
    }
}
