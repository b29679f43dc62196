using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Makes a counterexample as plain as it can be while it still is one.</summary>
internal sealed class CaseShrinker(CaseComparer comparer, CaseDifference found, Deadline deadline)
{
    private const int MostRuns = 2000;

    private CaseDifference best = found;
    private int runs;

    public CaseDifference Shrink()
    {
        if (!best.Case.IsPlain && !TryCase(new(best.Case.Elements)))
        {
            FindOpenPlace();
        }

        var waiting = new Queue<(ArmInput Input, int Start, int Count)>(
            best.Case.Elements.Select(entry => (entry.Key, 0, entry.Value.Length))
        );
        while (waiting.TryDequeue(out var part) && runs < MostRuns && !deadline.HasPassed())
        {
            var (input, start, count) = part;
            if (!TryClearing(input, start, count) && count > 1)
            {
                waiting.Enqueue((input, start, count / 2));
                waiting.Enqueue((input, start + (count / 2), count - (count / 2)));
            }
        }

        return best;
    }

    /// <summary>Usually one register or the stack is to blame.</summary>
    private void FindOpenPlace()
    {
        int?[] slots = [.. Slot.All.Cast<int?>(), null];
        foreach (var place in Enumerable.Range(0, 2).SelectMany(side => slots.Select(slot => (side, slot))))
        {
            if (deadline.HasPassed() || TryCase(best.Case with { OnlyOpen = place }))
            {
                return;
            }
        }
    }

    private bool TryClearing(ArmInput input, int start, int count)
    {
        ulong[] elements = [.. best.Case.Elements[input]];
        var part = elements.AsSpan(start, count);
        if (!part.ContainsAnyExcept(CallCase.Simplest(input)))
        {
            return true;
        }

        part.Fill(CallCase.Simplest(input));
        return TryCase(best.Case with { Elements = new(best.Case.Elements) { [input] = elements } });
    }

    private bool TryCase(CallCase values)
    {
        runs++;
        var difference = comparer.Compare(values);
        bool isAlike = difference is not null && difference.Fault?.Side == best.Fault?.Side;
        best = isAlike ? difference! : best;
        return isAlike;
    }
}
