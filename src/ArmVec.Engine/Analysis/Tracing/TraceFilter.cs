using ArmVec.Emulation;
using ArmVec.Linking;

namespace ArmVec.Analysis;

/// <summary>The lines of a call that are to be traced, and which of their runs.</summary>
internal sealed class TraceFilter
{
    private readonly HashSet<ulong> addresses;
    private readonly HashSet<long>? executions;

    /// <param name="call">The call.</param>
    /// <param name="entry">Its function, in whose file a bare line number lies.</param>
    /// <param name="locations">Lines, labels or locations; null for all.</param>
    /// <param name="executions">Null for all.</param>
    /// <exception cref="ArmVecException">It would let nothing through.</exception>
    public TraceFilter(
        FinishedCall call,
        ObjectSymbol entry,
        IEnumerable<string>? locations,
        IEnumerable<long>? executions
    )
    {
        var lines = locations?.SelectMany(location => Find(call, entry, location)).Distinct().ToArray() ?? call.Reached;
        addresses = [.. lines.Select(line => line.Address)];
        this.executions = executions?.ToHashSet();
        long most = lines.Select(line => line.Executions).DefaultIfEmpty().Max();
        if (this.executions?.Any(run => run >= 1 && run <= most) == false)
        {
            string subject = locations is null ? "No line ran more than" : "That line ran";
            throw ArmVecException.InvalidValue(
                $"{subject} {Prose.Count(most, "time")}, and its runs count from 1. Ask for one of those."
            );
        }

        Runs = lines.Sum(line => this.executions?.Count(run => run >= 1 && run <= line.Executions) ?? line.Executions);
    }

    /// <summary>How many runs of instructions it lets through.</summary>
    public long Runs { get; }

    public bool Takes(ulong address, long execution) =>
        addresses.Contains(address) && executions?.Contains(execution) != false;

    private static ReachedInstruction[] Find(FinishedCall call, ObjectSymbol entry, string location)
    {
        var image = call.Call.Image;
        var found = Array.FindAll(call.Reached, line => image.LocationOf(line.Address) == location);
        if (found is [])
        {
            ulong[] named = NamedPlaces.Find(image, entry, location, "trace");
            var own = named.Select(image.LocationOf).ToHashSet();
            found = Array.FindAll(call.Reached, line => own.Contains(image.LocationOf(line.Address)));
        }

        if (found is [])
        {
            throw ArmVecException.InvalidValue(
                $"The call never reached {Prose.Quote(location)}, so there is nothing to trace there."
            );
        }

        return found;
    }
}
