using System.Runtime.ExceptionServices;
using ArmVec.Diagrams;

namespace ArmVec.Symbolic;

/// <summary>Asks a question of a cone's diagram, within limits of size and time.</summary>
internal static class DiagramSearch
{
    private const int MostVariables = 4096;
    private const int StackBytes = 16 << 20;
    private const int MillisecondsBetweenChecks = 10;
    private const double FirstOrderShare = 0.7;

    /// <summary>Returns false if no order of the variables gives a diagram within the limits.</summary>
    public static bool TryAsk(
        Cone cone,
        Func<ConeDiagram, BigInteger[]?> question,
        int mostNodes,
        Deadline deadline,
        out BigInteger[]? answer
    )
    {
        answer = null;
        if (cone.Box.Sum(VariableOrder.BitsOf) > MostVariables)
        {
            return false;
        }

        var byWeight = VariableOrder.ByWeight(cone);
        var byLeaf = VariableOrder.ByLeaf(cone);
        LeafBit[][] orders = byWeight.SequenceEqual(byLeaf) ? [byLeaf] : [byWeight, byLeaf];
        foreach (var order in orders.TakeWhile(_ => !deadline.HasPassed()))
        {
            var set = new DiagramSet(order.Length);
            var share = order == byLeaf ? deadline : deadline.Share(FirstOrderShare);
            BigInteger[]? found = null;
            if (TryRun(() => found = question(new(cone, order, set, mostNodes)), set, mostNodes, share))
            {
                answer = found;
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The library recurses once for each variable and never calls back, so it gets a thread of its own, and this one
    /// watches. That thread has ended when this returns.
    /// </summary>
    private static bool TryRun(Action work, DiagramSet set, int mostNodes, Deadline deadline)
    {
        Exception? failure = null;
        void Work()
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                failure = error;
            }
        }

        var worker = new Thread(Work, StackBytes) { IsBackground = true };
        worker.Start();
        try
        {
            while (!worker.Join(MillisecondsBetweenChecks))
            {
                if (deadline.HasPassed() || set.Nodes > mostNodes)
                {
                    return false;
                }
            }
        }
        finally
        {
            while (!worker.Join(1))
            {
                set.Ruin();
            }
        }

        if (failure is not (null or DiagramLimitException))
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return failure is null;
    }
}
