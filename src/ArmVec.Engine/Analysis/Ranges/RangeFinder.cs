using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Finds each step's range in turn. What is proved of one step narrows the bounds of those after it.</summary>
internal sealed class RangeFinder
{
    // Most steps are settled at once, so a hard one may take several steps' share of the time.
    private const double StepsOfTime = 4;
    private const double LargestShare = 0.4;

    // Past the time limit, the terms' own bounds are still worth this much more.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.25);

    private readonly Sequence sequence;
    private readonly SymbolicInputs inputs;
    private readonly Deadline deadline;
    private readonly SymbolicRun run;
    private readonly Extremes extremes;
    private readonly SoleInput soleInput;

    // By step. The bits of such numbers have no range that means anything.
    private readonly bool[] givesFloats;

    private RangeFinder(Sequence sequence, InputSet set, Deadline deadline)
    {
        this.sequence = sequence;
        this.deadline = deadline;
        inputs = new(set) { LimitsAddresses = true };
        run = new(inputs);
        extremes = new(deadline);
        soleInput = new(inputs);
        var types = new ResultTypes(set.ToFile(0, set.Space.NewCase()));
        givesFloats = Array.ConvertAll(sequence.Steps, step =>
        {
            types.Advance([step]);
            return step.Destination is [var view, ..] && types.TypeOf(view.Slot).IsFloat();
        });
    }

    private StraightRunner Runner => field ??= new(sequence.Steps, inputs.Set.Space.VectorLength);

    public static RangeRow[] Find(Sequence sequence, InputSet set, Deadline deadline)
    {
        var finder = new RangeFinder(sequence, set, deadline);
        RangeRow[] followed = [.. finder.run.Steps().Select(finder.Row).TakeWhile(_ => deadline.Remaining > -Grace)];
        RangeRow[] rows = [.. followed, .. finder.Unfollowed(followed.Length)];
        if (followed.Length == rows.Length && finder.soleInput.Slot is { } slot && !sequence.ComputesFloats)
        {
            new SafeInputs(set, slot, deadline).Fill(rows);
        }

        var question = RangeAssumptions.Of(set);
        Array.ForEach(rows, row => row.Question = question);
        (Array.FindLast(rows, row => row.Register is not null) ?? rows[^1]).IsLast = true;
        return rows;
    }

    /// <summary>Of steps that there was no time for, all that is known is what their lanes can hold.</summary>
    private IEnumerable<RangeRow> Unfollowed(int first)
    {
        var set = inputs.Set;
        bool[] signs = new ResultTypes(set.ToFile(0, set.Space.NewCase())).Advance(sequence.Steps);
        RangeRow RowOf(Step step)
        {
            if (step.Destination is not [var view, ..])
            {
                return new(step) { CanSaturate = false, CanWrap = false };
            }

            bool isSigned = step.HasLanes
                ? step.WiringAt(set.Space.VectorLength).ResultSigned(signs[step.Index])
                : signs[step.Index];
            var lane = Interval.OfBits(view.LaneBits, isSigned && view.LaneBits >= 8);
            return new(step)
            {
                Register = VariableNames.Put(view.ToString(), step.Names?.Written),
                Lane = lane,
                Values = givesFloats[step.Index] ? null : lane,
                CanSaturate = step.Saturates ? null : false,
                CanWrap = step.Saturates ? false : null,
            };
        }

        return sequence.Steps.Skip(first).Select(RowOf);
    }

    private RangeRow Row(SymbolicStep step)
    {
        if (step.Lanes.Length == 0)
        {
            return new(step.Step) { CanSaturate = false, CanWrap = false };
        }

        var share = deadline.Share(Math.Min(LargestShare, StepsOfTime / (sequence.Steps.Length - step.Step.Index)));
        Term[] excesses = [.. run.Excesses().Distinct()];
        Array.ForEach(excesses, soleInput.Add);
        var (overflows, example) = Overflow(step.Step, excesses, share.Share(0.5));
        bool saturates = step.Step.Saturates;
        if (givesFloats[step.Step.Index])
        {
            return new(step.Step)
            {
                Register = VariableNames.Put(step.Lanes[0].View.ToString(), step.Step.Names?.Written),
                CanSaturate = saturates ? overflows : false,
                CanWrap = false,
                Example = example,
            };
        }

        var (negatedLowest, highest) = Narrow(step, share);
        var view = step.Lanes[0].View;

        // No term says whether JavaScript's conversion wraps.
        bool isWrapOpen =
            step.Step.Instruction.General is null
            && step.Step.Form.Arithmetic.Float?.Operation == FloatOperation.ToJavaScript;
        bool? wraps = isWrapOpen ? null : overflows;
        return new(step.Step)
        {
            Register = VariableNames.Put(view.ToString(), step.Step.Names?.Written),
            Lane = Interval.OfBits(view.LaneBits, step.IsSigned && view.LaneBits >= 8),
            Values = new(-negatedLowest.Bound, highest.Bound),
            MinimumExample = Witness(negatedLowest),
            MaximumExample = Witness(highest),
            CanSaturate = saturates ? overflows : false,
            CanWrap = saturates ? false : wraps,
            Example = example,
        };
    }

    /// <summary>Finds both ends of every lane, and leaves what it has proved in the registers.</summary>
    private (Highest NegatedLowest, Highest Highest) Narrow(SymbolicStep step, Deadline share)
    {
        var ends = new List<(Highest Low, Highest High)>();
        foreach (var alike in step.Lanes.GroupBy(lane => run.Registers.Read(lane, step.IsSigned)).ToList())
        {
            var term = alike.Key;
            var high = extremes.Of(term, share.Share(0.5));
            var low = extremes.Of(ArithmeticRules.Subtract(0, term), share);
            ends.Add((low, high));

            var narrowed = TermGraph.Bounded(term, new Interval(-low.Bound, high.Bound).Intersect(term.Bounds));
            foreach (var lane in alike.Where(lane => !IsOnlyMoved(lane)))
            {
                run.Registers.Replace(lane, narrowed);
            }
        }

        return (Highest.Of(ends.Select(end => end.Low)), Highest.Of(ends.Select(end => end.High)));
    }

    /// <summary>Such a lane may hold several smaller ones, whose own bounds must not be lost.</summary>
    private bool IsOnlyMoved(LaneAddress lane) =>
        Array.TrueForAll(run.Registers.BytesOf(lane), part =>
            part.Term.Kind is TermKind.Bounded or TermKind.Input or TermKind.Constant
        );

    private (bool? Overflows, RegisterTable? Example) Overflow(Step step, Term[] excesses, Deadline share)
    {
        bool isRuledOut = true;
        foreach (var excess in excesses)
        {
            var highest = extremes.Of(excess, share, matters: Interval.Truth);
            isRuledOut &= highest.Bound <= 0;
            if (highest.Reached > 0)
            {
                var values = inputs.ToCase(highest.Inputs);
                return Overflows(step, values) ? (true, TableOf(WithSigns(step, values))) : (null, null);
            }
        }

        return (isRuledOut ? false : null, null);
    }

    /// <summary>
    /// Lanes are read as signed unless one is too large for that. So that a run of the example wraps too, an unsigned
    /// input gets such a lane.
    /// </summary>
    private byte[]?[] WithSigns(Step step, byte[]?[] values)
    {
        var set = inputs.Set;
        var unsigned = set.Space.Free.Where(view =>
            !step.Saturates && set.RangeOf(view) is { IsUnsigned: true } && set.Join.AtHome(view.Slot)!.Typed is null
        );
        foreach (var view in unsigned)
        {
            byte[] bytes = values[view.Slot]!;
            var lanes = Enumerable.Range(0, view.LaneCount(set.Space.VectorLength));
            bool IsLarge(int lane) => LaneBits.Read(bytes, view, lane) >> (view.LaneBits - 1) != 0;
            foreach (int lane in lanes.Skip(1).Append(0).TakeWhile(_ => !lanes.Any(IsLarge)))
            {
                ulong before = LaneBits.Read(bytes, view, lane);
                LaneBits.Write(bytes, view, lane, (ulong)set.ValuesOf(view).Maximum);
                LaneBits.Write(bytes, view, lane, Overflows(step, values) ? LaneBits.Read(bytes, view, lane) : before);
            }
        }

        return values;
    }

    /// <summary>An example is run before it is shown.</summary>
    private bool Overflows(Step step, byte[]?[] values)
    {
        var file = inputs.Set.ToFile(0, values);
        return new Recording(sequence, file) { Memory = inputs.Set.MemoryOf(values).Of(0) }.Overflows(step);
    }

    private RegisterTable? Witness(Highest end) =>
        end.Reached == end.Bound && !end.Inputs.Keys.Any(inputs.IsAddress)
            ? TableOf(inputs.ToCase(end.Inputs), mustBeConsistent: true)
            : null;

    /// <summary>
    /// The terms take rows of memory to be apart, so what they reach is reached only if the rows agree.
    /// </summary>
    private RegisterTable? TableOf(byte[]?[] values, bool mustBeConsistent = false)
    {
        var set = inputs.Set;
        var memory = set.MemoryOf(values);
        if (inputs.Memory.Areas.Count > 0)
        {
            Runner.Run(set.ToFile(0, values), memory.Of(0));
        }

        return mustBeConsistent && !memory.IsConsistent ? null : ExampleTable.Of(set, values, memory);
    }
}
