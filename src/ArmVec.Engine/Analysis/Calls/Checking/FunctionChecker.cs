using ArmVec.Emulation;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Checks a function against every rule, for all values of its inputs.</summary>
/// <param name="question">The function, with its arguments.</param>
/// <param name="returned">The type of its return value, if that is known.</param>
/// <param name="deadline">When to give up.</param>
internal sealed class FunctionChecker(CallQuestion question, PassedType? returned, Deadline deadline)
{
    private const double FollowingShare = 0.7;
    private const int SampledCases = 64;

    private readonly CallSide side = question.Sides[0];

    // The registers that have been found to steer the call. They get plain values, so that the rest can be checked.
    private readonly HashSet<int?> pinned = [];

    private FindingList Findings => field ??= new(side);

    public FunctionFinding[] Check()
    {
        while (true)
        {
            try
            {
                Follow();
                return [.. Findings.All];
            }
            catch (UnsetSteeringException steering)
            {
                pinned.Add(steering.Slot);
            }
        }
    }

    private void Follow()
    {
        var unknowns = new CallUnknowns(question);
        var terms = new SideTerms(side, unknowns) { Pinned = pinned };
        var doubts = new TermDoubts(question, unknowns, deadline);
        var unset = new UnsetValues(side, unknowns, doubts, Findings);
        var watcher = new RuleWatcher(side, unset, new(question, unknowns, Findings), doubts, Findings);
        terms.Run(deadline.Share(FollowingShare), unset.Note, watcher);
        WeighFailures(terms.Failures, doubts, unknowns);
        if (terms.Final is not { } final)
        {
            return;
        }

        new KeptRegisters(side, terms, doubts, Findings).Check(final, watcher.WriterOf);
        ArgumentPart[] written = [.. side.Parts.Where(terms.HasWritten)];
        foreach (var part in written.Concat(ReturnedParts(final, hasOtherOutputs: written is not [])))
        {
            CheckOutput(part, terms, unset, watcher);
        }
    }

    /// <summary>
    /// A function that writes no array must be there for what it leaves in x0, of which the lowest byte is sure to
    /// count.
    /// </summary>
    private IEnumerable<ArgumentPart> ReturnedParts(CallState final, bool hasOtherOutputs)
    {
        bool mustReturn = !hasOtherOutputs && final.Registers.IsWritten(Slot.General(0));
        return ArgumentPart.Returned(
            returned ?? (mustReturn ? PassedType.Of(ElementType.UInt8) : null),
            question.VectorLength
        );
    }

    private void CheckOutput(ArgumentPart part, SideTerms terms, UnsetValues unset, RuleWatcher watcher)
    {
        var final = terms.Final!;
        int size = part.Type.Bytes();
        for (int index = 0; index < part.Count; index++)
        {
            ulong address = part.Address + (ulong)(index * size);
            if (part.Slot is null && !final.Memory.IsStored(address, size))
            {
                continue;
            }

            ulong writer = part.Slot is { } slot ? watcher.WriterOf(slot) : watcher.StorerOf(address);
            if (deadline.HasPassed())
            {
                Findings.Add(
                    FunctionRule.NotChecked,
                    writer,
                    $"writes {part.NameOf(index)}, which was not checked within {deadline.Name}."
                );
                return;
            }

            var value = terms.Result(part, index, ElementTypes.Of(size, signed: false));
            unset.Check(value, 8 * size, final.Path.Truth, writer, () => part.NameOf(index));
        }
    }

    /// <summary>A fault is run before it is reported.</summary>
    private void WeighFailures(List<CallFailure> failures, TermDoubts doubts, CallUnknowns unknowns)
    {
        using var runner = new CaseRunner(side, deadline.Enforce);
        bool isIncomplete = false;
        foreach (var failure in failures)
        {
            if (
                Findings.Has(FunctionRule.MemoryFault, failure.Address)
                || Findings.Has(FunctionRule.NotChecked, failure.Address)
            )
            {
                continue;
            }

            var (isPossible, inputs) = doubts.CanHold(failure.Condition);
            if (
                isPossible == false
                || (inputs is not null && ShowsFault(runner, unknowns.ToCase(inputs), failure.Address))
            )
            {
                continue;
            }

            isIncomplete = true;
            string doubt = CallFailure.IsFault(failure.Error)
                ? "This is not ruled out for every input:"
                : "Not all of the call could be followed.";
            Findings.Add(
                FunctionRule.NotChecked,
                failure.Address,
                new(failure.Error.Id, $"{doubt} {failure.Error.Message}"),
                "",
                example: null
            );
        }

        var sampler = new CaseSampler(question.Inputs, seed: 0);
        for (int number = 0; number < SampledCases && isIncomplete && !deadline.HasPassed(); number++)
        {
            ShowsFault(runner, sampler.Make(number), expected: 0);
        }
    }

    /// <summary>
    /// Notes any fault of a plain call with some inputs. Returns whether that is at the expected place.
    /// </summary>
    private bool ShowsFault(CaseRunner runner, CallCase values, ulong expected)
    {
        var plain = new CallCase(values.Elements);
        if (runner.Run(plain) is not { Id: ErrorId.MemoryFault } error)
        {
            return false;
        }

        Findings.Add(FunctionRule.MemoryFault, runner.Position, error, "", plain.Arguments(side.Arguments));
        return runner.Position == expected;
    }
}
