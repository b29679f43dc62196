using System.Runtime.ExceptionServices;

namespace ArmVec.Execution;

/// <summary>
/// Told of the share of the work that is done, always on the caller's thread. It may throw to stop the work.
/// </summary>
internal delegate void Progress(double done);

/// <summary>
/// Shares numbered chunks of work among threads. The caller's thread works too, and reports progress between its
/// chunks.
/// </summary>
internal static class WorkSharing
{
    private const int MostThreadsPerProcessor = 4;

    public static TWorker[] Run<TWorker>(
        long chunks,
        int threads,
        Func<TWorker> createWorker,
        Action<TWorker, long> work,
        Progress? progress,
        Func<bool>? isTimeUp = null
    )
    {
        int mostThreads = Math.Min(threads, MostThreadsPerProcessor * Environment.ProcessorCount);
        var workers = new TWorker[(int)Math.Clamp(chunks, 1, mostThreads)];
        long lastTaken = -1;
        ExceptionDispatchInfo? failure = null;
        bool TryTake(out long chunk)
        {
            chunk = Interlocked.Increment(ref lastTaken);
            bool isTooLate = chunk > 0 && isTimeUp?.Invoke() == true;
            return chunk < chunks && !isTooLate && Volatile.Read(ref failure) is null;
        }

        void Work(int index)
        {
            try
            {
                workers[index] = createWorker();
                while (TryTake(out long chunk))
                {
                    work(workers[index], chunk);
                    if (index == 0)
                    {
                        progress?.Invoke((chunk + 1.0) / chunks);
                    }
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }

        // Threads of their own: the pool may be busy with the very runspaces that call this.
        var helpers = new List<Thread>();
        try
        {
            for (int i = 1; i < workers.Length; i++)
            {
                var helper = new Thread(index => Work((int)index!)) { IsBackground = true };
                helper.Start(i);
                helpers.Add(helper);
            }

            Work(0);
        }
        finally
        {
            // The caller's memory is pinned only until this returns.
            helpers.ForEach(helper => helper.Join());
        }

        failure?.Throw();
        return workers;
    }
}
