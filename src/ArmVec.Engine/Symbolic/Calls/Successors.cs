using ArmVec.InstructionSet;
using ArmVec.Linking;

namespace ArmVec.Symbolic;

/// <summary>Where control may go from an instruction, within its function.</summary>
internal static class Successors
{
    /// <summary>A call comes back. A branch through a register has none that are known.</summary>
    public static ulong[] Of(Image image, ulong address)
    {
        if (!Instruction.TryDecode(image.WordAt(address) ?? 0, out var instruction))
        {
            return [];
        }

        if (instruction.General is not { Row.Effect: BranchEffect { Links: false } branch } word)
        {
            return [address + 4];
        }

        if (branch.ToRegister)
        {
            return [];
        }

        ulong target = address + (ulong)(4 * word.Signed('i'));
        return branch.Test == BranchTest.Always ? [target] : [address + 4, target];
    }
}
