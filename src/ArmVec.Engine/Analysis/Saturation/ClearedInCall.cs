using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Finds the AdvSIMD lanes of a call that hold no data in any run of their instruction. It follows stretches of code
/// that are only entered at the top, since a branch could bring other values.
/// </summary>
internal static class ClearedInCall
{
    /// <summary>How many such lanes each instruction has, by its address.</summary>
    public static Dictionary<ulong, int> Count(FinishedCall call)
    {
        var counts = new Dictionary<ulong, int>();
        var cleared = new ClearedLanes(VectorLengths.Smallest);
        ReachedInstruction? previous = null;
        foreach (var reached in call.Reached)
        {
            if (previous is null || !FallsInto(previous, reached))
            {
                cleared = new(VectorLengths.Smallest);
            }

            counts[reached.Address] = Follow(cleared, reached.Instruction);
            previous = reached;
        }

        return counts;
    }

    private static bool FallsInto(ReachedInstruction first, ReachedInstruction second) =>
        first.Address + 4 == second.Address
        && first.Executions == second.Executions
        && first.Instruction.General?.Row.Effect is not BranchEffect;

    private static int Follow(ClearedLanes cleared, Instruction instruction)
    {
        if (instruction.General is null && instruction.Form.IsAdvSimd)
        {
            return cleared.Run(new(1, instruction)).AsSpan().Count(true);
        }

        foreach (var view in instruction.WrittenViews)
        {
            cleared.Fill(view.Slot);
        }

        return 0;
    }
}
