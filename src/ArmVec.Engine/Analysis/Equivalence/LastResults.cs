using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Finds the registers that look like a sequence's results: those that it writes and does not read again.
/// </summary>
internal static class LastResults
{
    /// <summary>The last destination. There is none if all that the sequence computes goes to memory.</summary>
    public static RegisterName[] Of(Sequence sequence)
    {
        if (sequence.IsVector || (sequence.IsTyped && !sequence.Stores))
        {
            return sequence.LastDestination();
        }

        var unread = Unread(sequence);
        bool IsUnread(RegisterName[] registers) =>
            Array.TrueForAll(registers, register => unread.Exists(write => register.IsSameRegister(write.View)));
        if (sequence.IsTyped)
        {
            return sequence.Signature!.Results.Length > 0 && IsUnread(sequence.LastDestination())
                ? sequence.LastDestination()
                : [];
        }

        var writers = unread.GroupBy(write => write.Step).Where(writes => IsResult(sequence, writes.Key));
        var whole = writers.Where(writes =>
            writes.Key.Destination.All(view => writes.Any(write => write.View == view))
        );
        if (whole.LastOrDefault() is { } last)
        {
            return last.Key.Destination;
        }

        return sequence.Stores ? [] : sequence.LastDestination();
    }

    /// <summary>In the order of their steps, with flags and bases that moved on.</summary>
    public static List<(Step Step, RegisterName View)> Unread(Sequence sequence)
    {
        var unread = new List<(Step Step, RegisterName View)>();
        foreach (var step in sequence.Steps)
        {
            var written = Dataflow.Writes(step.Instruction);
            RegisterName[] used = [.. Dataflow.Reads(step.Instruction).Select(use => use.View), .. written];
            unread.RemoveAll(write => used.Any(write.View.IsSameRegister));
            unread.AddRange(written.Select(view => (step, view)));
        }

        return unread;
    }

    /// <summary>A function's epilogue gives its caller's registers and stack back, which is no result.</summary>
    public static bool IsResult(Sequence sequence, Step step)
    {
        bool returns = sequence.Steps[^1].General?.Row.Effect is BranchEffect;
        bool loadsFromStack =
            step.General is { Row.Effect: MemoryEffect } word && word.General('n') == RegisterName.StackPointer;
        bool IsKept(RegisterName view) =>
            view == GeneralWord.Link || (view.LaneBytes == 8 && FunctionCall.CalleeSaved.Contains(view.Slot));
        bool restores = returns && loadsFromStack && Array.TrueForAll(step.Destination, IsKept);
        return step.Destination is [{ Slot: not Slot.StackPointer }, ..] && !restores;
    }
}
