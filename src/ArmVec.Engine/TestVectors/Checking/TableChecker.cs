namespace ArmVec.TestVectors;

/// <summary>Checks rows one after another. The vector evaluator passes the good ones; the exact one explains the rest.</summary>
internal sealed class TableChecker
{
    private readonly ParsedRow row = new();
    private readonly List<Mismatch> mismatches = [];
    private readonly byte[] scratch = new byte[VectorLengths.LargestBytes];
    private (Sequence Sequence, VectorRunner Runner, bool SwitchesMode)? current;
    private long total;
    private long failed;

    /// <summary>Some mismatches were counted but not listed.</summary>
    public bool IsListCut { get; private set; }

    /// <summary>Whether to find out what is wrong with a row, which takes far longer than finding that it is.</summary>
    public bool Explains { get; init; } = true;

    public TableCheck Result => new(total, failed, [.. mismatches]);

    /// <exception cref="CellFault">The row cannot be checked. The caller passes its error to <see cref="AddUnchecked"/>.</exception>
    public void Check(in RowCells cells, long number)
    {
        row.Parse(cells);
        try
        {
            bool switchesMode = Prepare();
            if (switchesMode || !Passes())
            {
                IsListCut |= Explains && mismatches.Count >= Limits.ListedMismatches;
                var found = switchesMode || (Explains && !IsListCut) ? RowDiagnosis.Of(row, number) : null;
                failed += found is [] ? 0 : 1;
                mismatches.AddRange(Explains && !IsListCut ? found! : []);
            }

            total++;
        }
        catch (ArmVecException error)
        {
            throw new CellFault(null, error.Message, error.Id);
        }
    }

    /// <summary>Counts a row, or the unreadable rest of a file, as failed.</summary>
    public void AddUnchecked(long number, ArmVecException error)
    {
        (total, failed) = (total + 1, failed + 1);
        if (mismatches.Count < Limits.ListedMismatches)
        {
            mismatches.Add(new(number, null, error.Message));
        }
    }

    /// <summary>Returns true if the row needs a whole machine, because its mode matters.</summary>
    private bool Prepare()
    {
        var sequence = row.Sequence;
        if (current?.Sequence != sequence || current.Value.Runner.VectorLength != row.VectorLength)
        {
            sequence.EnsureRunnable();
            AccessRules.EnsureLength(sequence, row.VectorLength);
            current?.Sequence.Return(current.Value.Runner);
            current = (
                sequence,
                sequence.RentRunner(row.VectorLength),
                Array.Exists(sequence.Steps, step => step.Form.IsModeSwitch)
            );
        }

        return current.Value.SwitchesMode || (sequence.NeedsStreaming && !row.Streaming);
    }

    private bool Passes()
    {
        var runner = current!.Value.Runner;
        foreach (int slot in runner.InputSlots)
        {
            runner.Load(slot, row.Before[slot]);
        }

        runner.Execute();
        foreach (var name in row.After.Names)
        {
            var actual = row.After[name.Slot];
            var expected = scratch.AsSpan(0, actual.Length);
            if (runner.Writes(name.Slot))
            {
                runner.Read(name.Slot, expected);
            }
            else
            {
                expected.Clear();
                row.Before[name.Slot].CopyTo(scratch);
            }

            if (!actual.SequenceEqual(expected))
            {
                return false;
            }
        }

        return row.QC is not { } qc || qc == runner.SetsQC;
    }
}
