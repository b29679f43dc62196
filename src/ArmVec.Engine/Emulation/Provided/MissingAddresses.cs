using ArmVec.InstructionSet;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>A missing symbol has a made-up address, so that code links. No result may rest on that unnoticed.</summary>
internal static class MissingAddresses
{
    /// <summary>The missing symbol whose address an instruction gets, if it is not provided either.</summary>
    public static string? TakenBy(Image image, CompiledStep step)
    {
        if (step.Branches)
        {
            return null;
        }

        long place = (long)step.Address;
        bool loadsLiteral = step.Instruction!.General is { Row: { IsRelative: true, Effect: MemoryEffect } };
        long holder = loadsLiteral ? place + (4 * step.Instruction.General!.Value.Signed('i')) : place;
        return image.MissingUses.TryGetValue(holder, out string? name) && ProvidedFunctions.NameOf(name) is null
            ? name
            : null;
    }
}
