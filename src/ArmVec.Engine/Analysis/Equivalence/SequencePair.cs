using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Two sequences to compare.</summary>
/// <param name="Both">The reference, then the difference.</param>
/// <param name="Inputs">What they start from.</param>
/// <param name="Results">The registers that are compared, beside memory: the last destinations, or those named.</param>
internal sealed record SequencePair(Sequence[] Both, InputSet Inputs, PairResults[] Results)
{
    public CaseSpace Space => Inputs.Space;

    public int Steps => Both.Sum(sequence => sequence.Steps.Length);

    /// <param name="both">The sequences.</param>
    /// <param name="inputs">What they start from.</param>
    /// <param name="outputs">Each result's name on either side. With none, the last destinations are compared.</param>
    public static SequencePair Of(Sequence[] both, InputSet inputs, params IEnumerable<string[]> outputs)
    {
        var constants = inputs.SpaceOf(0).Constants;
        PairResults[] named = [.. outputs.Select(names => PairResults.Named(both, names, constants))];
        var results = named.Length > 0 ? named : Last(both, constants);
        PairResults[] stack = inputs.Space.Memory.MovesStack
            ? [PairResults.Same(both, RegisterName.StackPointer, constants)]
            : [];
        return new(both, inputs, [.. results, .. stack]);
    }

    /// <summary>
    /// Code that stores ends by moving its pointers on, in any order or as part of a store. A register that both sides
    /// leave is then held against itself.
    /// </summary>
    private static PairResults[] Last(Sequence[] both, RegisterFile constants)
    {
        var last = Array.ConvertAll(both, LastResults.Of);
        RegisterName[] either = [.. last.SelectMany(own => own).DistinctBy(view => view.Slot)];
        bool Leaves(Sequence side) =>
            either.All(view => LastResults.Unread(side).Exists(write => view.IsSameRegister(write.View)));
        if (both.Any(side => side.Stores) && both.All(side => side.Signature is null && Leaves(side)))
        {
            return Array.ConvertAll(either, view => PairResults.Same(both, view, constants));
        }

        return last.Any(own => own.Length == 0) ? [] : [PairResults.Last(both, last, constants)];
    }
}
