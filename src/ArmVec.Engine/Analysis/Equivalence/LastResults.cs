using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Finds the registers that look like one sequence's results: those that it writes and does not read again.
/// </summary>
internal sealed class LastResults
{
    private readonly Sequence sequence;
    private readonly Endings endings;
    private readonly bool lacksPrologue;

    public LastResults(Sequence sequence, Endings endings)
    {
        this.sequence = sequence;
        this.endings = endings;
        lacksPrologue =
            sequence.Returns
            && !Array.Exists(sequence.Steps, step =>
                step.Stores && step.General!.Value.General('n') == RegisterName.StackPointer
            );
        foreach (var step in sequence.Steps)
        {
            var written = Dataflow.Writes(step.Instruction);
            RegisterName[] used = [.. Dataflow.Reads(step.Instruction).Select(use => use.View), .. written];
            Unread.RemoveAll(write => used.Any(write.View.IsSameRegister));
            Unread.AddRange(written.Select(view => (step, view)));
        }

        Unread.RemoveAll(write => write.View.Slot == Slot.StackPointer || IsRestored(write.Step));
    }

    /// <summary>In the order of their steps, with flags and bases that moved on.</summary>
    public List<(Step Step, RegisterName View)> Unread { get; } = [];

    /// <summary>Those of them that their steps are there to write.</summary>
    public IEnumerable<(Step Step, RegisterName View)> Computed =>
        Unread.Where(write => write.Step.Destination.Contains(write.View));

    /// <summary>AAPCS64 returns a value in the first register of each kind.</summary>
    public static bool IsFirstOfKind(RegisterName view) => view is { Number: 0, Kind: not RegisterKind.Nzcv };

    public bool Writes(RegisterName view) => sequence.Usage.OutputOf(view.Slot) is not null;

    /// <summary>The last destination. There is none if all that the sequence computes goes to memory.</summary>
    public RegisterName[] Last()
    {
        if (sequence.IsVector)
        {
            return sequence.LastDestination();
        }

        if (sequence.IsTyped)
        {
            return IsTypedResult() ? sequence.LastDestination() : [];
        }

        var writers = Computed
            .GroupBy(write => write.Step)
            .Where(writes => writes.Count() == writes.Key.Destination.Length);
        Step[] whole = [.. writers.Select(writes => writes.Key)];
        var returned = sequence.Returns ? Array.FindLast(whole, step => step.Destination.Any(IsFirstOfKind)) : null;
        var last = returned ?? whole.LastOrDefault();
        if (last is null && !endings.StoresResults)
        {
            last = Array.FindLast(sequence.Steps, step =>
                step.Destination is [{ Slot: not Slot.StackPointer }, ..] && !IsRestored(step)
            );
        }

        return last?.Destination ?? [];
    }

    private bool IsTypedResult()
    {
        var signature = sequence.Signature!;
        bool IsUnread(Variable result) => Unread.Exists(write => write.View.IsSameRegister(result.View));
        return !sequence.Stores
            || signature.EndsInValue
            || (signature.Results.Length > 0 && signature.Results.All(IsUnread));
    }

    /// <summary>
    /// A function's epilogue gives its caller's registers back, even where its prologue was left out.
    /// </summary>
    private bool IsRestored(Step step)
    {
        static bool IsKept(RegisterName view) =>
            view == GeneralWord.Link || (view.LaneBytes == 8 && FunctionCall.CalleeSaved.Contains(view.Slot));
        return endings.Restoring.Contains(step)
            || (lacksPrologue && step.LoadsFromStack && Array.TrueForAll(step.Destination, IsKept));
    }
}
