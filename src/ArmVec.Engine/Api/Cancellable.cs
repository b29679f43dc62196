using ArmVec.Execution;

namespace ArmVec;

/// <summary>Joins a caller's progress and cancellation into the one callback that long work makes.</summary>
internal static class Cancellable
{
    public static Progress? Of(IProgress<double>? progress, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (progress is null && !cancellationToken.CanBeCanceled)
        {
            return null;
        }

        return done =>
        {
            progress?.Report(done);
            cancellationToken.ThrowIfCancellationRequested();
        };
    }
}
