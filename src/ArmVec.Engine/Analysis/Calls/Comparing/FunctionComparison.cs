using ArmVec.Analysis;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>Whether two functions leave the same in their arrays and structs, and return the same.</summary>
public sealed class FunctionComparison
{
    private readonly CallQuestion question;
    private readonly Settlement settlement;

    internal FunctionComparison(
        CallQuestion question,
        CaseComparer findings,
        Settlement settlement,
        CaseDifference? found
    )
    {
        this.question = question;
        this.settlement = settlement;
        Found = found;
        Cases = findings.Cases;
        Differences = findings.Differences;
        MaxDifference = findings.MaxDifference;
        QCDiffers = findings.QCDiffers;
    }

    /// <summary>No case that was tried gave a different result, or a fault.</summary>
    public bool Equivalent => Found is null;

    /// <summary>The verdict is certain, either way.</summary>
    public bool Proved => settlement.WhyUnproved is null;

    /// <inheritdoc cref="ComparisonResult.Method"/>
    public string Method => settlement.Method;

    /// <summary>Every input was tried, which is so only where none is free.</summary>
    public bool Exhaustive => Proved && Equivalent && question.Inputs is [];

    /// <summary>How many cases were run.</summary>
    public long Cases { get; }

    /// <summary>How many of them gave different results.</summary>
    public long Differences { get; }

    /// <summary>The largest distance between two elements in those.</summary>
    public ulong MaxDifference { get; }

    /// <summary>
    /// Arguments for the reference on which the functions differ, or on which one faults; null if there are none. Each
    /// time that it is read it has new arrays, since a call changes them.
    /// </summary>
    public IReadOnlyList<object?>? Counterexample => Found?.Case.Arguments(question.Sides[0].Arguments);

    /// <summary>The same case, as arguments for the other function.</summary>
    public IReadOnlyList<object?>? DifferenceCounterexample => Found?.Case.Arguments(question.Sides[1].Arguments);

    /// <inheritdoc cref="ComparisonResult.VectorLength"/>
    public int VectorLength => question.VectorLength;

    /// <summary>The question that was answered, in sentences: each input, and what was compared.</summary>
    public ValueList<string> Assumptions => new([.. Question.Select(part => part.Sentence)]);

    /// <summary>The arguments that were varied.</summary>
    public ValueList<string> FreeInputs => new(question.Names);

    /// <summary>Some case sets FPSR.QC in one function only.</summary>
    public bool QCDiffers { get; }

    /// <summary>The outcome in a sentence, which says whether it is a proof.</summary>
    public string Verdict => Found is null ? Agreement() : Disagreement(Found);

    /// <summary>The name of the first function.</summary>
    public string Reference => question.Sides[0].Name;

    /// <summary>The name of the second function.</summary>
    public string Difference => question.Sides[1].Name;

    /// <summary>
    /// The argument that differs on the counterexample, from 1; null for the return value or a fault.
    /// </summary>
    public int? Argument => Shown?.Part.Arguments.Cast<int?>().FirstOrDefault();

    /// <summary>The first of its elements that differs, from 0.</summary>
    public int? Index => Shown?.Index;

    /// <summary>What the first function leaves there.</summary>
    public object? ReferenceResult => Shown is null ? null : LaneBits.Box(Shown.ValueOf(0));

    /// <summary>What the second function leaves there.</summary>
    public object? DifferenceResult => Shown is null ? null : LaneBits.Box(Shown.ValueOf(1));

    /// <summary>The line of the first function that stored it; null if none did.</summary>
    public string? ReferenceLocation => Shown?.Locations[0];

    /// <summary>The line of the second function that stored it; null if none did.</summary>
    public string? DifferenceLocation => Shown?.Locations[1];

    internal Assumption[] Question { get; init; } = [];

    internal CaseDifference? Found { get; }

    internal ShownDifference? Shown { get; init; }

    /// <summary>The same as <see cref="Verdict"/>.</summary>
    public override string ToString() => Verdict;

    private string Agreement() =>
        settlement.WhyUnproved is { } why
            ? $"No difference in {Prose.Count(Cases, "case")}, but this is no proof: {why}."
            : $"Equivalent, and proved so for all inputs by {Method}.";

    private string OpenPlace(CallCase values)
    {
        const string Open = "which the calling convention leaves open";
        if (values.OnlyOpen is not { } place)
        {
            return $"unset registers or stack, {Open}";
        }

        var side = question.Sides[place.Side];
        string what = place.Slot switch
        {
            null => "unwritten stack",
            { } slot when side.FirstOpenByte(slot) > 0 => $"the upper bits of {Slot.Name(slot).Bare}",
            { } slot => Slot.Name(slot).Bare,
        };
        return $"{what} at the start of {side.Name}, {Open}";
    }

    private string Disagreement(CaseDifference found)
    {
        string open = found.Case.IsPlain
            ? ""
            : $" A plain call does not show it: it takes other values in {OpenPlace(found.Case)}.";
        if (found.Fault is { } fault)
        {
            return $"Not equivalent: {question.Sides[fault.Side].Name} faults on some input. "
                + $"{fault.Error.Message}{open}";
        }

        string share =
            Differences == 1
                ? Invariant($"1 of the {Prose.Count(Cases, "case")} tried differs")
                : Invariant($"{Differences:N0} of the {Prose.Count(Cases, "case")} tried differ");
        string distance = Shown!.Part.Format is null ? Invariant($", by at most {MaxDifference:N0}") : "";
        string values = $"{Shown.TextOf(Shown.ValueOf(0))} against {Shown.TextOf(Shown.ValueOf(1))}";
        return $"Not equivalent: {Shown.Name} is {values}. {share}{distance}.{open}";
    }
}
