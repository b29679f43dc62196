using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>
/// Finds the registers that look like results but that a comparison leaves out, such as the sum of a butterfly. A proof
/// would otherwise seem to cover them.
/// </summary>
internal sealed class UncomparedResults(SequencePair pair)
{
    private readonly LastResults[] ends = Array.ConvertAll(pair.Both, side => new LastResults(
        side,
        pair.Inputs.Endings
    ));

    /// <summary>Each is a sentence.</summary>
    public IEnumerable<string> Warnings()
    {
        string advice = $"To compare several, name them all in {Vocabulary.Current.Parameter("OutputRegister")}.";
        string[] shared = [.. NamesOf(0, ends[0].Computed).Intersect(NamesOf(1, ends[1].Computed))];
        if (shared.Length > 0)
        {
            string compared = pair.Inputs.Endings.StoresResults
                ? "memory and the last destination are"
                : "the last destination is";
            string others = Prose.List(shared, "and");
            yield return $"Only {compared} compared, but both sequences also leave a result in {others}. {advice}";
        }

        string[] doubtful = [.. Doubtful(0).Union(Doubtful(1)).Union(Pointers(0)).Union(Pointers(1)).Except(shared)];
        if (doubtful.Length > 0)
        {
            yield return $"The sequences may leave different values in {Prose.List(doubtful, "and")}, which "
                + $"the comparison leaves out. {advice}";
        }
    }

    private IEnumerable<string> Pointers(int side)
    {
        var moved = pair.Both[side].Signature?.MovedPointers ?? [];
        return moved.Where(pointer => !pair.Compares(side, pointer)).Select(pointer => pointer.Name);
    }

    /// <summary>Flags, moved pointers, a possible return value, and what only one side computes.</summary>
    private IEnumerable<string> Doubtful(int side)
    {
        var sequence = pair.Both[side];
        bool otherSetsFlags = pair.Both[1 - side].IsTyped || ends[1 - side].Writes(RegisterName.Nzcv);
        bool IsSetByBoth(RegisterName view) =>
            pair.Both[1 - side].Signature?.Outputs.Any(output => output.Name == sequence.VariableLeftIn(view)?.Name)
            == true;
        bool IsDoubtful((Step Step, RegisterName View) write) =>
            !pair.Inputs.IsVector
            || IsSetByBoth(write.View)
            || (write.View.Kind == RegisterKind.Nzcv && write.Step == sequence.Steps[^1] && !otherSetsFlags);
        var unread = sequence.Returns ? ends[side].Computed : ends[side].Unread.Where(IsDoubtful);
        var returned = sequence.Usage.Outputs.Where(view =>
            sequence.Returns && LastResults.IsFirstOfKind(view) && ends[1 - side].Writes(view)
        );
        var writes = unread.Concat(returned.Select(view => (Step: sequence.Steps[^1], View: view)));
        bool sharesRegisters = Array.TrueForAll(pair.Both, one => one.Signature is null);
        return NamesOf(
            side,
            writes.Where(write => !(sharesRegisters && pair.Inputs.Endings.Agreeing.Contains(write.View.Slot)))
        );
    }

    /// <summary>
    /// The names of those that are not compared. The lowering of C has results that no variable holds.
    /// </summary>
    private IEnumerable<string> NamesOf(int side, IEnumerable<(Step Step, RegisterName View)> writes)
    {
        var sequence = pair.Both[side];
        var compared = pair.Results.SelectMany(results => results.RegistersOf(side));
        string? NameOf((Step Step, RegisterName View) write) =>
            sequence.IsTyped
                ? sequence.VariableLeftIn(write.View)?.Name
                    ?? write.Step.Names?.Written.GetValueOrDefault(write.View.Slot)
                : write.View.Bare;
        return writes.Where(write => !compared.Any(write.View.IsSameRegister)).Select(NameOf).OfType<string>();
    }
}
