using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Turns a processor's registers back into those of a state.</summary>
internal static class FinalRegisters
{
    /// <param name="processor">Has the registers.</param>
    /// <param name="viewOf">How a slot was last written, or null where that is not known.</param>
    /// <param name="typeOf">How its lanes are read.</param>
    public static RegisterFile Of(Processor processor, Func<int, RegisterName?> viewOf, Func<int, ElementType> typeOf)
    {
        var cpu = processor.Cpu;
        var file = new RegisterFile(cpu.VectorLength) { Status = cpu.StatusValue };
        for (int slot = 0; slot < Slot.Count; slot++)
        {
            int used = cpu.UsedBytes(slot);
            if (viewOf(slot) is { } view && used <= view.Bytes(cpu.VectorLength))
            {
                file.Write(cpu.Read(view, typeOf(slot)));
            }
            else if (used > 0)
            {
                file.Write(cpu.Read(Whole(Slot.Name(slot)), typeOf(slot)));
            }
        }

        if (processor.IsStackEmpty)
        {
            file[Slot.StackPointer] = null;
        }

        return file;
    }

    private static RegisterName Whole(RegisterName name) =>
        name.Kind == RegisterKind.X ? name with { LaneBytes = 8, Lanes = 1 } : name.WholeIn(1);
}
