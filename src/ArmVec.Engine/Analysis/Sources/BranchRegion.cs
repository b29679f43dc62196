using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>The code that a branch decides on: all that lies between it and where its two ways meet again.</summary>
/// <param name="End">Where they meet; null if they do not before the function returns.</param>
/// <param name="Written">The slots that any of that code may write.</param>
internal sealed record BranchRegion(ulong? End, int[] Written)
{
    public static BranchRegion Of(Image image, ulong branch)
    {
        ulong? end = MeetingPlace(image, branch);
        var inside = Reachable(image, Successors.Of(image, branch), address => address != end);
        var callees = new HashSet<ulong>();
        var written = inside.Append(branch).SelectMany(address => WrittenAt(image, address, callees)).ToHashSet();

        // Code always puts SP back, whichever way it goes.
        written.Remove(Slot.StackPointer);
        written.Remove(Slot.Zero);
        return new(end, [.. written]);
    }

    private static IEnumerable<int> WrittenAt(Image image, ulong address, HashSet<ulong> callees)
    {
        if (!Instruction.TryDecode(image.WordAt(address) ?? 0, out var instruction))
        {
            return [];
        }

        return instruction.General switch
        {
            { Row.Effect: BranchEffect { ToRegister: true, Returns: false } } => Slot.All,
            { Row.Effect: BranchEffect { Links: true } } call => WrittenByCall(
                image,
                address + (ulong)(4 * call.Signed('i')),
                callees
            ),
            _ => instruction.WrittenViews.Select(view => view.Slot),
        };
    }

    /// <summary>
    /// A helper in assembly need not keep the calling convention. It keeps what it saves on the stack.
    /// </summary>
    private static IEnumerable<int> WrittenByCall(Image image, ulong entry, HashSet<ulong> callees)
    {
        var scratch = Slot.All.Except(FunctionCall.CalleeSaved);
        if (callees.Count >= Limits.Nesting)
        {
            return Slot.All;
        }

        var body = callees.Add(entry) ? Reachable(image, [entry], _ => true) : [];
        var written = body.SelectMany(address => WrittenAt(image, address, callees));
        return [.. scratch.Union(written.Except(body.SelectMany(address => SavedAt(image, address))))];
    }

    private static IEnumerable<int> SavedAt(Image image, ulong address)
    {
        bool saves =
            Instruction.TryDecode(image.WordAt(address) ?? 0, out var instruction)
            && instruction.General is { Row.Effect: MemoryEffect { IsLoad: false } } word
            && word.General('n') == RegisterName.StackPointer;
        return saves ? instruction!.ReadViews.Select(view => view.Slot) : [];
    }

    /// <summary>Of the instructions on one way out, the first that no other way goes round.</summary>
    private static ulong? MeetingPlace(Image image, ulong branch)
    {
        var way = WayOut(image, branch);
        var places = way.Index().ToDictionary(step => step.Item, step => step.Index);
        var seen = new HashSet<ulong>();
        int furthest = 0;
        foreach (var (place, address) in way.Index())
        {
            if (place > 0 && place == furthest)
            {
                return address;
            }

            ulong[] next = Successors.Of(image, address);
            var aside = Reachable(image, next, other => !places.ContainsKey(other) && seen.Add(other));
            var afterAside = aside.ConvertAll(other => Successors.Of(image, other));
            if (afterAside.Exists(targets => targets is []))
            {
                return null;
            }

            furthest = next.Concat(afterAside.SelectMany(targets => targets))
                .Select(target => places.GetValueOrDefault(target))
                .Append(furthest)
                .Max();
        }

        return null;
    }

    /// <summary>A shortest one, from the branch on. It is empty if there is none.</summary>
    private static List<ulong> WayOut(Image image, ulong branch)
    {
        var cameFrom = new Dictionary<ulong, ulong> { [branch] = branch };
        var waiting = new Queue<ulong>([branch]);
        while (waiting.TryDequeue(out ulong address))
        {
            ulong[] next = Successors.Of(image, address);
            if (next is [])
            {
                List<ulong> way = [address];
                while (way[^1] != branch)
                {
                    way.Add(cameFrom[way[^1]]);
                }

                way.Reverse();
                return way;
            }

            foreach (ulong target in next.Where(target => cameFrom.TryAdd(target, address)))
            {
                waiting.Enqueue(target);
            }
        }

        return [];
    }

    private static List<ulong> Reachable(Image image, ulong[] starts, Predicate<ulong> mayEnter)
    {
        var found = new HashSet<ulong>();
        var waiting = new Stack<ulong>(starts);
        while (waiting.TryPop(out ulong address))
        {
            if (!found.Contains(address) && mayEnter(address))
            {
                found.Add(address);
                Array.ForEach(Successors.Of(image, address), waiting.Push);
            }
        }

        return [.. found];
    }
}
