using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Turns a processor's registers back into those of a state.</summary>
internal static class FinalRegisters
{
    /// <param name="processor">Has the registers.</param>
    /// <param name="viewOf">How a slot was last written, or null where that is not known.</param>
    /// <param name="isSigned">Whether its lanes are read as signed.</param>
    public static RegisterFile Of(Processor processor, Func<int, RegisterName?> viewOf, Predicate<int> isSigned)
    {
        var cpu = processor.Cpu;
        var file = new RegisterFile(cpu.VectorLength) { QC = cpu.QC };
        foreach (int slot in Slot.All)
        {
            var name = Slot.Name(slot);
            var whole = cpu.Read(
                name.Kind == RegisterKind.X ? name with { LaneBytes = 8, Lanes = 1 } : name.WholeIn(1),
                isSigned(slot)
            );
            int used = whole.Bits.AsSpan().LastIndexOfAnyExcept((byte)0) + 1;
            var view = viewOf(slot);
            bool fitsView = view is { } known && used <= known.Bytes(cpu.VectorLength);
            if (fitsView || used > 0)
            {
                file.Write(fitsView ? cpu.Read(view!.Value, isSigned(slot)) : whole);
            }
        }

        if (processor.IsStackEmpty)
        {
            file[Slot.StackPointer] = null;
        }

        return file;
    }
}
