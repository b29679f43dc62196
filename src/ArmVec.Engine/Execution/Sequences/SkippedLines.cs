using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Follows what the skipped lines of a sequence leave in each register: a given value that stands in for a load, or
/// something unknown.
/// </summary>
/// <param name="wasUsed">Whether a step has read a slot's given value.</param>
/// <param name="holdsResult">By slot, whether a step was the last to write it.</param>
/// <param name="lastWriters">By slot, the last step that wrote it.</param>
internal sealed class SkippedLines(Predicate<int> wasUsed, bool[] holdsResult, Form?[] lastWriters)
{
    private const int AllBytes = 0xffff;

    private readonly Left?[] left = new Left?[Slot.Count];
    private readonly bool[] derivesFromResult = new bool[Slot.Count];
    private readonly bool[] governedLoad = new bool[Slot.Count];
    private readonly List<(RegisterName Predicate, ForeignCode? LoadedBy)> governing = [];

    /// <summary>The message for the first thing that a run would need, and that only skipped code knows.</summary>
    public string? Unknown { get; private set; }

    /// <summary>
    /// A line after the last step that computes a result of its own, so that the last step's is not the last.
    /// </summary>
    public ForeignCode? LaterResult { get; private set; }

    /// <summary>The skipped line that wrote a slot last, if one did.</summary>
    public ForeignCode? WriterOf(int slot) => left[slot]?.Writer;

    /// <summary>Whether a slot is left with just the value that was given for it.</summary>
    public bool KeepsGivenValue(int slot) =>
        left[slot] is null or { KnownBytes: AllBytes, Loads: [{ Load.TakesAll: true }] };

    /// <param name="code">The line.</param>
    /// <param name="next">The step that follows it, if any does.</param>
    public void Pass(ForeignCode code, Step? next)
    {
        var effect = code.Effect;
        bool readsResult = Array.Exists(effect.Reads, slot => holdsResult[slot] || derivesFromResult[slot]);
        bool writesValue = Array.Exists(effect.Writes, slot => slot != Slot.Nzcv);
        LaterResult = effect.MakesResult || (readsResult && writesValue && !effect.OnlyCopies) ? code : LaterResult;
        if (effect.MaySetQC == true || (effect.MaySetQC == false && next?.Number != 1))
        {
            Unknown ??= $"QC is unknown, since the skipped {code} writes it. Leave that line out.";
        }

        foreach (int slot in effect.Writes)
        {
            var load = Array.Find(effect.Loads, load => load.Slot == slot);
            left[slot] = load is null ? new(code, Cause.Computed) : Load(code, load, next);
            derivesFromResult[slot] = readsResult;
        }
    }

    public void NoteResult(int slot)
    {
        left[slot] = null;
        LaterResult = null;
    }

    /// <summary>
    /// False if a register that holds no result is unknown. Otherwise the loads that it needs now take effect.
    /// </summary>
    public bool TryRead(Step step, RegisterName view)
    {
        if (left[view.Slot] is not { } content)
        {
            return true;
        }

        int bytes = view.Kind == RegisterKind.V && view.Lanes > 0 ? view.Lanes * view.LaneBytes : 16;
        if ((~content.KnownBytes & (int)LaneBits.Mask(bytes)) != 0)
        {
            Unknown ??=
                $"{Prose.Capitalise(step.ToString())}, reads {view.Bare}, which is unknown: {Explain(content, view)}";
            return false;
        }

        foreach (
            var pending in content.Loads.Where(pending =>
                !pending.Before!.Reloads.Contains(pending.Load, ReferenceEqualityComparer.Instance)
            )
        )
        {
            Follow(pending);
        }

        return true;
    }

    /// <summary>The predicates from before the sequence that those loads are governed by.</summary>
    public (RegisterName Predicate, ForeignCode? LoadedBy)[] TakeGoverning()
    {
        (RegisterName, ForeignCode?)[] taken = [.. governing];
        governing.Clear();
        return taken;
    }

    private static string Explain(Left content, RegisterName view) =>
        content.Cause switch
        {
            Cause.Computed =>
                $"the skipped {content.Writer} writes it. Leave that line out and give {view.Bare} a value; "
                    + $"or, if ArmVec runs that line, leave out {Vocabulary.Current.SkipUnsupported}.",
            Cause.LoadedAgain => $"the skipped {content.Writer} overwrites it after its given value was used. "
                + "Run the part before that line and the part after it separately.",
            Cause.UnknownPredicate =>
                $"the skipped {content.Writer} loads it under a predicate that is unknown. Leave out that load.",
            Cause.Loaded => $"the skipped {content.Writer} loads one lane of it, and skipped code wrote the others. "
                + "Leave out those lines.",
        };

    private void Follow(PendingLoad pending)
    {
        if (!pending.IsFollowed)
        {
            pending.IsFollowed = true;
            Array.ForEach(pending.Needs, Follow);
            pending.Before!.Reloads = [.. pending.Before.Reloads, pending.Load];
            governing.AddRange(pending.Governing is { } predicate ? [predicate] : []);
        }
    }

    private Left Load(ForeignCode code, LoadedRegister load, Step? next)
    {
        if (wasUsed(load.Slot) || governedLoad[load.Slot])
        {
            return new(code, Cause.LoadedAgain);
        }

        var pending = new PendingLoad(load, next);
        if (load.Predicate is { } predicate)
        {
            if (left[predicate] is { KnownBytes: 0 } || (load.HasCounter && !CountsAllLanes(predicate, load)))
            {
                return new(code, Cause.UnknownPredicate);
            }

            pending = Governed(pending, predicate);
        }

        var earlier = load.KeepsOthers ? left[load.Slot] : null;
        int written = (int)LaneBits.Mask(Math.Min(16, load.Length)) << load.Start;
        return new(code, Cause.Loaded)
        {
            KnownBytes = (earlier?.KnownBytes ?? AllBytes) | written,
            Loads = [.. earlier?.Loads ?? [], pending],
        };
    }

    /// <summary>A counter that nothing has written is all true, as any predicate is.</summary>
    private bool CountsAllLanes(int counter, LoadedRegister load)
    {
        if (!holdsResult[counter])
        {
            return left[counter] is null;
        }

        var writer = lastWriters[counter];
        return writer?.Shape.Inputs[0].Derivation == Derivation.FullCounter && writer.LaneBytes <= load.LaneBytes;
    }

    private PendingLoad Governed(PendingLoad pending, int predicate)
    {
        if (pending.Load.HasCounter)
        {
            return pending with { Load = pending.Load with { Predicate = null } };
        }

        governedLoad[predicate] |= !holdsResult[predicate];
        var view = Slot.Name(predicate) with { LaneBytes = pending.Load.LaneBytes };
        return holdsResult[predicate]
            ? pending
            : pending with
            {
                Needs = left[predicate]?.Loads ?? [],
                Governing = (view, WriterOf(predicate)),
            };
    }

    private enum Cause
    {
        Computed,
        Loaded,
        LoadedAgain,
        UnknownPredicate,
    }

    /// <summary>A load that is followed only if some step reads what it leaves.</summary>
    private sealed record PendingLoad(LoadedRegister Load, Step? Before)
    {
        public bool IsFollowed { get; set; }

        /// <summary>The load of its predicate, if that was skipped too.</summary>
        public PendingLoad[] Needs { get; init; } = [];

        public (RegisterName Predicate, ForeignCode? LoadedBy)? Governing { get; init; }
    }

    private sealed record Left(ForeignCode Writer, Cause Cause)
    {
        /// <summary>A bit for each of the first sixteen. Those above are known if any is.</summary>
        public int KnownBytes { get; init; }

        public PendingLoad[] Loads { get; init; } = [];
    }
}
