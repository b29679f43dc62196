using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.TestVectors;

/// <summary>
/// Checks rows one after another. The vector evaluator passes the good ones; the exact one explains the rest.
/// </summary>
internal sealed class TableChecker
{
    private readonly ParsedRow row = new();
    private readonly List<Mismatch> mismatches = [];
    private readonly byte[] scratch = new byte[VectorLengths.LargestBytes];
    private (Sequence Sequence, VectorRunner Runner)? current;
    private long total;
    private long failed;
    private bool hasWrongLane;

    /// <summary>Some mismatches were counted but not listed.</summary>
    public bool IsListCut { get; private set; }

    /// <summary>Whether to find out what is wrong with a row, which takes far longer than finding that it is.</summary>
    public bool Explains { get; init; } = true;

    public TableCheck Result => new(total, failed, [.. mismatches]);

    private bool IsListFull => mismatches.Count >= Limits.ListedMismatches;

    /// <exception cref="CellFault">
    /// The row cannot be checked. The caller passes its error to <see cref="AddUnchecked"/>.
    /// </exception>
    public void Check(in RowCells cells, long number)
    {
        row.Parse(cells);
        try
        {
            CheckParsed(number);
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
        total++;
        failed++;
        if (!IsListFull)
        {
            mismatches.Add(new(number, null, error.Message));
        }
    }

    private void CheckParsed(long number)
    {
        var runner = RunnerForRow();
        bool modeMatters = row.Sequence.SwitchesMode || (row.Sequence.NeedsStreaming && !row.Streaming);
        if (!modeMatters && Passes(runner))
        {
            return;
        }

        IsListCut |= Explains && IsListFull;
        bool isListed = Explains && !IsListCut;
        if (!modeMatters && !isListed)
        {
            failed++;
            return;
        }

        var found = RowDiagnosis.Of(row, number, keepsRegisters: !hasWrongLane);
        hasWrongLane |= found.Exists(mismatch => mismatch.Lane is not null);
        if (found.Count > 0)
        {
            failed++;
        }

        if (isListed)
        {
            mismatches.AddRange(found);
        }
    }

    /// <summary>Rows mostly have the instruction of the one before, so its runner is kept.</summary>
    private VectorRunner RunnerForRow()
    {
        var sequence = row.Sequence;
        if (current?.Sequence == sequence && current.Value.Runner.VectorLength == row.VectorLength)
        {
            return current.Value.Runner;
        }

        sequence.EnsureRunnable();
        sequence.EnsureLength(row.VectorLength);
        if (current is { } last)
        {
            RunnerPool.Of(last.Sequence).Return(last.Runner);
        }

        var runner = RunnerPool.Of(sequence).Rent(row.VectorLength);
        current = (sequence, runner);
        return runner;
    }

    private bool Passes(VectorRunner runner)
    {
        foreach (int slot in runner.InputSlots)
        {
            runner.Load(slot, row.Before[slot]);
        }

        runner.Execute();
        foreach (int slot in row.After.Slots)
        {
            var actual = row.After[slot];
            var expected = scratch.AsSpan(0, actual.Length);
            if (runner.Writes(slot))
            {
                runner.Read(slot, expected);
            }
            else
            {
                expected.Clear();
                row.Before[slot].CopyTo(scratch);
            }

            if (!actual.SequenceEqual(expected))
            {
                return false;
            }
        }

        bool raisesAlike = row.After.Exceptions is not { } raised || raised == runner.Exceptions;
        return raisesAlike && (row.QC is not { } qc || qc == runner.SetsQC);
    }
}
