using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Finds the range of each line of a function, and of each array that it writes.</summary>
internal sealed class FunctionRanges : IDisposable
{
    private const double FollowingShare = 0.8;
    private const double FailuresShare = 0.3;

    private readonly CallQuestion question;
    private readonly CallSide side;
    private readonly Deadline deadline;
    private readonly CallUnknowns unknowns;
    private readonly SideTerms terms;
    private readonly LineWatcher watcher;
    private readonly Extremes extremes;
    private readonly CaseRunner runner;
    private readonly List<Assumption> caveats = [];

    // Every input has been followed to its end or to a fault, so the terms bound all that can happen.
    private bool isComplete = true;

    public FunctionRanges(CallQuestion question, Deadline deadline)
    {
        this.question = question;
        this.deadline = deadline;
        side = question.Sides[0];
        unknowns = new(question);
        terms = new(side, unknowns);
        watcher = new(unknowns, deadline);
        extremes = new(deadline);
        runner = new(side, deadline.Enforce);
    }

    /// <exception cref="ArmVecException">The function cannot be run on the simplest of its inputs.</exception>
    public FunctionRangeRow[] Find()
    {
        if (runner.Run(CallCase.Of(question.Inputs, CallCase.Simplest)) is { Id: not ErrorId.LimitExceeded } error)
        {
            throw error;
        }

        ArgumentPart[] changed = [.. side.Parts.Where(runner.MayHaveChanged)];
        terms.Run(deadline, watcher.Note);
        WeighFailures();
        var parts = terms.Final is null ? changed : side.Parts.Where(terms.HasWritten);
        var floats = parts.Where(part => part.Format is not null).ToList();
        if (watcher.HasFloatLines || floats.Count > 0)
        {
            Caveat("Lines and arrays of floating-point numbers are left out, and may overflow.", "integers only");
        }

        var arrays = parts.Except(floats).Select(part => (Part: part, Values: ValuesOf(part))).ToList();

        // Whether lines overflow is the first question, so it gets its time first.
        var lines = watcher.Lines;
        var overflows = lines
            .Select(
                (line, index) => Overflow(line, deadline.Share(Math.Min(FollowingShare, 4.0 / (lines.Count - index))))
            )
            .ToList();
        var arrayRows = arrays.ConvertAll(array => ArrayRow(array.Part, array.Values));
        FunctionRangeRow[] rows = [.. lines.Zip(overflows, LineRow), .. arrayRows];
        if (rows is [] && isComplete)
        {
            throw ArmVecException.InvalidValue(
                $"{side.Name} computes no integer from an input and writes none to an array, so it has no range. "
                    + "Give it an argument that stands for every value."
            );
        }

        Question = [.. question.Assumptions(), .. caveats];
        var listing = new RangeListing(side.Name, rows, Question, isComplete);
        Array.ForEach(rows, row => row.Listing = listing);
        return rows;
    }

    public Assumption[] Question { get; private set; } = [];

    public void Dispose() => runner.Dispose();

    private void Caveat(string sentence, string brief) => caveats.Add(new(sentence, brief) { Warns = true });

    private void WeighFailures()
    {
        var share = deadline.Share(FailuresShare);
        var possible = terms
            .Failures.Where(failure => extremes.Of(failure.Condition, share.Share(0.5), Interval.Truth).Bound > 0)
            .ToList();

        if (possible.FindLast(failure => !CallFailure.IsFault(failure.Error)) is { } unfollowed)
        {
            isComplete = false;
            Caveat(
                "Not all of the call could be followed, so no range is narrower than its lane, "
                    + $"and lines may be missing. {unfollowed.Error.Message}",
                "not followed to its end"
            );
        }

        if (possible.Find(failure => CallFailure.IsFault(failure.Error)) is { } fault)
        {
            Caveat($"The ranges hold up to any fault, and one is not ruled out. {fault.Error.Message}", "no fault");
        }

        isComplete &= terms.Final is not null;
        if (terms.ReadsVariables)
        {
            Caveat(side.VariablesCaveat, "its data is unchanged");
        }
    }

    /// <summary>The elements that are stored to. Their type says how they are read, as a later step would.</summary>
    private ValuesSeen ValuesOf(ArgumentPart part)
    {
        var values = new ValuesSeen();
        int size = part.Type.Bytes();
        for (int index = 0; index < part.Count && terms.Final is { } final; index++)
        {
            ulong address = part.Address + (ulong)(index * size);
            if (!final.Memory.IsStored(address, size))
            {
                continue;
            }

            var result = terms.Result(part, index, part.Type);
            var stored = final.Memory.Read(address, size)[^1];
            values.Add(result, final.Path);
            if (stored.Index == size - 1 && stored.Term != result)
            {
                watcher.Signs.NoteMisread(stored.Term, final.Path);
            }
        }

        return values;
    }

    private (bool? Overflows, CallCase? Example) Overflow(LineValues line, Deadline share)
    {
        var highest = line.Excesses.Bounds is null ? null : line.Excesses.Find(1, extremes, share, Interval.Truth);
        if (highest?.Reached > 0 && Run(highest) is { } example)
        {
            return (true, example);
        }

        return (isComplete && !(highest?.Bound > 0) ? false : null, null);
    }

    /// <summary>
    /// An example is run before it is shown. Null if it needs more than arguments, or the call fails.
    /// </summary>
    private CallCase? Run(Highest peak)
    {
        var values = unknowns.ToCase(peak.Inputs);
        bool isPlain = values.Open.Values.All(value => value == 0);
        return isPlain && runner.Run(new(values.Elements)) is null ? new(values.Elements) : null;
    }

    private RangeEnds EndsOf(ValuesSeen values, Interval lane)
    {
        if (!isComplete || values.Bounds is null)
        {
            return new(lane, null, null);
        }

        var low = values.Find(-1, extremes, deadline);
        var high = values.Find(1, extremes, deadline);
        CallCase? Witness(Highest end) => end.Reached == end.Bound ? Run(end) : null;
        return new(
            new Interval(-low.Bound, BigInteger.Max(high.Bound, -low.Bound)).Intersect(lane),
            Witness(low),
            Witness(high)
        );
    }

    private FunctionRangeRow LineRow(LineValues line, (bool? Overflows, CallCase? Example) overflow) =>
        new(side.Arguments, EndsOf(line.Results, line.Lane), overflow.Example)
        {
            Location = side.Call.Image.LocationOf(line.Address),
            Instruction = line.Instruction.Text,
            Register = line.Register.ToString(),
            Executions = line.Executions,
            Lane = line.Lane,
            CanSaturate = line.Saturates ? overflow.Overflows : false,
            CanWrap = line.Saturates ? false : overflow.Overflows,
        };

    private FunctionRangeRow ArrayRow(ArgumentPart part, ValuesSeen values)
    {
        var lane = Interval.OfBits(8 * part.Type.Bytes(), part.Type.IsSigned());
        return new(side.Arguments, EndsOf(values, lane), null)
        {
            Argument = part.Arguments[0],
            Name = part.Name,
            Lane = lane,
            CanSaturate = false,
            CanWrap = false,
        };
    }
}
