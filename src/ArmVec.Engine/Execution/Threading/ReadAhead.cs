namespace ArmVec.Execution;

internal static class ReadAhead
{
    private const int FirstBatch = 64;
    private const int LargestBatch = 1024;

    /// <summary>
    /// The same items in the same order, but each next batch is made on another thread while the caller uses this one.
    /// Batches start small, so that a caller who wants only a few items waits for only a few.
    /// </summary>
    public static IEnumerable<T> Of<T>(IEnumerable<T> source)
    {
        using var items = source.GetEnumerator();
        Task<List<T>>? next = null;
        try
        {
            int size = FirstBatch;
            var batch = Take(items, size);
            while (batch.Count > 0)
            {
                bool mayHaveMore = batch.Count == size;
                int nextSize = Math.Min(LargestBatch, size * 2);
                next = mayHaveMore ? Task.Run(() => Take(items, nextSize)) : null;
                foreach (var item in batch)
                {
                    yield return item;
                }

                batch = next?.GetAwaiter().GetResult() ?? [];
                size = nextSize;
            }
        }
        finally
        {
            // The source must not be disposed under the thread that is reading it.
            ((Task?)next)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    private static List<T> Take<T>(IEnumerator<T> items, int count)
    {
        var taken = new List<T>(count);
        while (taken.Count < count && items.MoveNext())
        {
            taken.Add(items.Current);
        }

        return taken;
    }
}
