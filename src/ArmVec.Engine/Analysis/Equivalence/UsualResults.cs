using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Chooses the registers that are compared, beside memory, where the caller has named none.</summary>
internal sealed class UsualResults(InputSet inputs)
{
    // A pair or a small struct is returned in up to so many registers.
    private const int MostReturned = 4;

    private readonly Sequence[] both = inputs.Sides;
    private readonly LastResults[] ends = Array.ConvertAll(inputs.Sides, side => new LastResults(side, inputs.Endings));

    private bool AreFunctions => Array.TrueForAll(both, side => side.Returns);

    public PairResults[] Choose()
    {
        var last = Array.ConvertAll(ends, end => end.Last());
        bool sharesRegisters = !inputs.IsVector && Array.TrueForAll(both, side => side.Signature is null);
        var main = sharesRegisters ? Shared(last) : [];
        PairResults[] crossed = main.Length == 0 ? Crossed(last) : [];
        var taken = crossed.SelectMany(results => results.RegistersOf(0).Concat(results.RegistersOf(1)));
        var moved =
            sharesRegisters && !AreFunctions ? MovedPointers().Where(view => !taken.Any(view.IsSameRegister)) : [];
        var same = main.Concat(moved).DistinctBy(view => view.Slot);
        return
        [
            .. crossed,
            .. same.Select(view => PairResults.Same(both, view, inputs.SpaceOf(0).Constants)),
            .. MovedVariables(),
        ];
    }

    /// <summary>The results that are each held against the same register of the other side.</summary>
    private RegisterName[] Shared(RegisterName[][] last)
    {
        RegisterName[] returned = AreFunctions ? [.. Returned()] : [];
        if (returned.Length > 0)
        {
            return returned;
        }

        RegisterName[] either = [.. last.SelectMany(own => own).DistinctBy(view => view.Slot)];
        bool isOneGroup = last.All(own => own.Length == either.Length);
        return (isOneGroup || inputs.Endings.StoresResults) && either.All(IsWrittenByBoth) ? either : [];
    }

    /// <summary>What either side computes for no other use than to return it.</summary>
    private IEnumerable<RegisterName> Returned()
    {
        bool IsComputedByBoth(RegisterName view) =>
            ends.All(end => end.Computed.Any(write => write.View.IsSameRegister(view)));
        var computed = ends.SelectMany(end => end.Computed).Select(write => write.View).Where(IsWrittenByBoth);
        return computed.Where(view =>
            LastResults.IsFirstOfKind(view) || (view.Number < MostReturned && IsComputedByBoth(view))
        );
    }

    /// <summary>The last destinations, whichever registers they are.</summary>
    private PairResults[] Crossed(RegisterName[][] last)
    {
        if (last.All(own => own.Length > 0))
        {
            return [PairResults.Last(both, last, inputs.SpaceOf(0).Constants)];
        }

        bool givesValue = Array.Exists(both, side => side.Signature is { EndsInValue: true });
        if (givesValue || !inputs.Endings.StoresResults)
        {
            string subject = last[0].Length == 0 ? "The reference" : "The difference";
            throw ArmVecException.InvalidValue(
                $"{subject} leaves no result in a register, so the two cannot be compared."
            );
        }

        return [];
    }

    /// <summary>The body of a loop hands the pointers that it has moved on to its next turn.</summary>
    private IEnumerable<RegisterName> MovedPointers()
    {
        bool IsMoved(LastResults end, int slot) => end.Unread.Exists(write => write.View.Slot == slot);
        var pointers = inputs.Space.Memory.Areas.Select(area => area.Pointer).OfType<int>();
        return pointers.Where(slot => ends.All(end => IsMoved(end, slot))).Select(slot => Slot.Name(slot).WholeIn(8));
    }

    /// <summary>The same for the pointers of C, each of which may end in any register.</summary>
    private IEnumerable<PairResults> MovedVariables()
    {
        foreach (var input in inputs.Join.Inputs.Where(input => input.Typed is { Kind: VariableKind.Pointer }))
        {
            if (PlaceAfterMove(input, 0) is { } first && PlaceAfterMove(input, 1) is { } second)
            {
                yield return PairResults.Last(
                    both,
                    [
                        [first],
                        [second],
                    ],
                    inputs.SpaceOf(0).Constants
                );
            }
        }
    }

    /// <summary>Null if that side leaves the pointer as it was, or in no known register.</summary>
    private RegisterName? PlaceAfterMove(JoinedInput input, int side)
    {
        if (both[side].Signature is { } signature)
        {
            var pointer = signature.MovedPointers.FirstOrDefault(moved =>
                moved.Name == input.BySide[side]?.Variable?.Name
            );
            return pointer is { OnlyAfterStep: null } ? pointer.View : null;
        }

        int? slot = input.BySide[side]?.Slot;
        bool isMoved = !both[side].Returns && ends[side].Unread.Exists(write => write.View.Slot == slot);
        return isMoved ? Slot.Name(slot!.Value).WholeIn(8) : null;
    }

    private bool IsWrittenByBoth(RegisterName view) => Array.TrueForAll(ends, end => end.Writes(view));
}
