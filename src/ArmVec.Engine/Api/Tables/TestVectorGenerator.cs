using ArmVec.Execution;
using ArmVec.TestVectors;

namespace ArmVec;

/// <summary>Makes one table for any number of programs and forms.</summary>
public sealed class TestVectorGenerator
{
    private const int RowsPerReport = 128;

    private readonly TestVectorOptions options;
    private readonly GeneratedTable table;

    /// <summary>Starts an empty table.</summary>
    /// <param name="options">What goes into it; null for edge cases at the smallest vector length.</param>
    /// <param name="constants">Registers that have the same value in every row.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such strategy.</exception>
    public TestVectorGenerator(TestVectorOptions? options = null, IEnumerable<RegisterValue>? constants = null)
    {
        this.options = options ??= new();
        if (!Enum.IsDefined(options.Strategy))
        {
            throw new ArgumentOutOfRangeException(nameof(options), "There is no such strategy.");
        }

        table = new(options.Strategy, options.Seed, [.. options.VectorLengths], RegisterValue.Listed(constants));
    }

    /// <summary>Adds the rows of a program.</summary>
    /// <param name="program">The program.</param>
    /// <exception cref="ArmVecException">
    /// It cannot run, a constant does not fit, or an exhaustive table would be past the limit.
    /// </exception>
    public void Add(ArmProgram program)
    {
        ArgumentNullException.ThrowIfNull(program);

        // A row has only the instructions, so it must hold for them alone, whatever was skipped between them.
        var sequence = program.Sequence;
        sequence.EnsureRunnable();
        table.Add(
            sequence.Usage.Skipped is null ? sequence : Execution.Sequence.Of(program.Instructions),
            options.Warn
        );
    }

    /// <summary>Adds the rows of a form, with its smallest, largest and middle immediates.</summary>
    /// <param name="form">The form.</param>
    /// <exception cref="ArmVecException">
    /// A constant does not fit, or an exhaustive table would be past the limit.
    /// </exception>
    public void Add(InstructionForm form)
    {
        ArgumentNullException.ThrowIfNull(form);
        table.Add(form);
    }

    /// <summary>Makes rows as they are asked for. Read one enumeration at a time.</summary>
    /// <param name="skip">How many rows to pass over.</param>
    /// <param name="count">The most rows to make; null for all, or 100 random ones for each program and length.</param>
    /// <param name="progress">Gets the share that has been made.</param>
    /// <param name="cancellationToken">Stops the enumeration.</param>
    /// <returns>The rows.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// <paramref name="skip"/> or <paramref name="count"/> is negative.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public IEnumerable<TestVector> Rows(
        long skip = 0,
        long? count = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var cell = new RegisterCell("");
        var rows = Slice(skip, count).Select(row => (row.Section.Row(row.Number, cell), row.Done));
        return Watched(ReadAhead.Of(rows), skip, count, Cancellable.Of(progress, cancellationToken));
    }

    /// <summary>The same table, with an item for each lane of each row's last destination.</summary>
    /// <param name="skip">How many whole rows to pass over.</param>
    /// <param name="count">The most whole rows to make, as for <see cref="Rows"/>.</param>
    /// <param name="progress">Gets the share that has been made.</param>
    /// <param name="cancellationToken">Stops the enumeration.</param>
    /// <returns>The lanes.</returns>
    /// <exception cref="ArgumentOutOfRangeException">
    /// <paramref name="skip"/> or <paramref name="count"/> is negative.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public IEnumerable<LaneVector> Lanes(
        long skip = 0,
        long? count = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var rows = Slice(skip, count).Select(row => (row.Section.Lanes(row.Number, options.Warn), row.Done));
        return Watched(rows, skip, count, Cancellable.Of(progress, cancellationToken)).SelectMany(lanes => lanes);
    }

    private IEnumerable<(TableSection Section, long Number, double Done)> Slice(long skip, long? count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(skip);
        ArgumentOutOfRangeException.ThrowIfNegative(count ?? 0, nameof(count));
        return table.Slice(skip, count);
    }

    private IEnumerable<TRow> Watched<TRow>(
        IEnumerable<(TRow Row, double Done)> rows,
        long skip,
        long? count,
        Progress? progress
    )
    {
        long made = 0;
        foreach (var (row, done) in rows)
        {
            yield return row;
            made++;
            if (made % RowsPerReport == 0)
            {
                progress?.Invoke(done);
            }
        }

        if (skip == 0 && made > 0 && made < count)
        {
            options.Warn?.Invoke(
                $"The whole {options.Strategy} table has {Prose.Count(made, "row")}, {Vocabulary.Current.FewerRows}"
            );
        }
    }
}
