namespace ArmVec;

/// <summary>Sums something over runs, calls and batches, each of which it goes over again.</summary>
public interface IRunReport
{
    /// <summary>Adds a run.</summary>
    /// <param name="result">What it gave.</param>
    void Add(RunResult result);

    /// <summary>Adds the run that a register came from.</summary>
    /// <param name="result">One of the run's results.</param>
    /// <returns>False if the register is no result of a run.</returns>
    bool TryAdd(Register result);

    /// <summary>Adds a call.</summary>
    /// <param name="result">What it gave.</param>
    /// <param name="progress">Gets -1 now and then.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    void AddCall(CallResult result, IProgress<double>? progress = null, CancellationToken cancellationToken = default);

    /// <summary>Adds a batch.</summary>
    /// <param name="result">What it gave.</param>
    /// <param name="progress">Gets the share that is done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>False if its data has changed or gone, or was the caller's spans.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    bool AddBatch(
        BatchResult result,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Adds a program with some values.</summary>
    /// <param name="program">The program.</param>
    /// <param name="values">The values that are known.</param>
    /// <param name="options">How it is run.</param>
    /// <exception cref="ArmVecException">It cannot run, or a value does not fit.</exception>
    void AddProgram(ArmProgram program, IEnumerable<RegisterValue>? values = null, RunOptions? options = null);
}
