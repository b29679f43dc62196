using System.Runtime.CompilerServices;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Keeps a sequence's compiled runners for as long as the sequence lives, one for each vector length.
/// </summary>
internal sealed class RunnerPool
{
    private static readonly ConditionalWeakTable<Sequence, RunnerPool> Pools = [];
    private readonly VectorRunner?[] idle = new VectorRunner?[VectorLengths.Count];
    private readonly Step[] steps;

    private RunnerPool(Step[] steps) => this.steps = steps;

    public static RunnerPool Of(Sequence sequence) => Pools.GetValue(sequence, static key => new(key.Steps));

    /// <summary>A runner that only the caller has until it is given back.</summary>
    public VectorRunner Rent(int vectorLength) =>
        Interlocked.Exchange(ref idle[VectorLengths.IndexOf(vectorLength)], null) ?? new(steps, vectorLength);

    public void Return(VectorRunner runner) =>
        Volatile.Write(ref idle[VectorLengths.IndexOf(runner.VectorLength)], runner);
}
