using System.Diagnostics;
using ArmVec.Execution;

namespace ArmVec.Symbolic;

/// <summary>When a search must end. Asking is also the caller's chance to stop it.</summary>
internal sealed class Deadline(TimeSpan allowed, Progress? progress)
{
    public static readonly TimeSpan Usual = TimeSpan.FromSeconds(10);
    public static readonly TimeSpan ForFunctions = TimeSpan.FromSeconds(30);
    public static readonly TimeSpan Longest = TimeSpan.FromDays(3650);

    private readonly long start = Stopwatch.GetTimestamp();

    public TimeSpan Remaining => allowed - Stopwatch.GetElapsedTime(start);

    /// <summary>As in "the time limit of 10 s".</summary>
    public string Name =>
        Whole is { } whole
            ? $"its share of {whole.Name}"
            : Invariant($"the time limit of {allowed.TotalSeconds:0.###} s");

    /// <summary>The limit that was asked for, if this is a share of it.</summary>
    private Deadline? Whole { get; init; }

    public bool HasPassed()
    {
        progress?.Invoke(-1);
        return Remaining <= TimeSpan.Zero;
    }

    /// <summary>As the progress of a run, it ends that run when the time has passed.</summary>
    public void Enforce(double done)
    {
        progress?.Invoke(done);
        if (Remaining <= TimeSpan.Zero)
        {
            throw Limits.Exceeded($"The code was still running at {Name}.");
        }
    }

    /// <summary>One that leaves the rest of the remaining time for other work.</summary>
    public Deadline Share(double share) => new(Remaining * Math.Min(share, 1), progress) { Whole = Whole ?? this };

    public Deadline AtMost(TimeSpan time) => new(Remaining < time ? Remaining : time, progress);
}
