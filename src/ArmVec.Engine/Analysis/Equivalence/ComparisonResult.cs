using System.Collections;
using ArmVec.Analysis;

namespace ArmVec;

/// <summary>Whether two sequences leave the same lanes in their results.</summary>
public sealed class ComparisonResult
{
    internal ComparisonResult(SequencePair pair, Findings findings, Settlement settlement)
    {
        Reference = pair.Both[0].Text;
        Difference = pair.Both[1].Text;
        Exhaustive = settlement.Method == Settlement.Exhaustive;
        Proved = settlement.WhyUnproved is null && pair.Doubt is null;
        Question = new PairAssumptions(pair).All();
        Assumptions = new([.. Question.Select(part => part.Sentence)]);
        Method = settlement.Method;
        Cases = findings.Cases;
        Differences = findings.Differences;
        MaxDifference = findings.MaxDifference;
        QCDiffers = findings.QCDiffers;
        FreeInputs = new([.. pair.Space.Free.Select(pair.Inputs.NameOf)]);
        VectorLength = pair.Space.VectorLength;
        Verdict = Analysis.Verdict.Of(pair, findings, settlement);
    }

    /// <summary>No case that was tried gave a different result.</summary>
    public bool Equivalent => Differences == 0;

    /// <summary>The verdict is certain, either way.</summary>
    public bool Proved { get; }

    /// <summary>
    /// How it was reached: <c>exhaustive search</c>, <c>sampling</c>, <c>simplification</c>, <c>enumeration</c>,
    /// <c>decision diagrams</c>, or <c>SMT solver</c> and the solver's name.
    /// </summary>
    public string Method { get; }

    /// <summary>Every input was tried, so <see cref="Equivalent"/> is a proof.</summary>
    public bool Exhaustive { get; }

    /// <summary>How many cases were tried: inputs of one lane if exhaustive, else whole register sets.</summary>
    public long Cases { get; }

    /// <summary>How many of them gave different results.</summary>
    public long Differences { get; }

    /// <summary>
    /// The largest distance between two result lanes; for floating point, in units in the last place.
    /// </summary>
    public ulong MaxDifference { get; }

    /// <summary>
    /// Small register values on which the results differ, the constants included; null if there are none.
    /// </summary>
    public Hashtable? Counterexample { get; internal init; }

    /// <summary>The one vector length that was tried, in bits. SVE code may behave differently at another.</summary>
    public int VectorLength { get; }

    /// <summary>
    /// The question that was answered, in sentences: each input, what was compared and what was not, and skipped lines.
    /// </summary>
    public ValueList<string> Assumptions { get; }

    /// <summary>The registers that were varied.</summary>
    public ValueList<string> FreeInputs { get; }

    /// <summary>Some case sets FPSR.QC in one sequence only.</summary>
    public bool QCDiffers { get; }

    /// <summary>The outcome in a sentence, which says whether it is a proof.</summary>
    public string Verdict { get; }

    /// <summary>The first sequence.</summary>
    public string Reference { get; }

    /// <summary>The second sequence.</summary>
    public string Difference { get; }

    /// <summary>What the first sequence makes of the counterexample.</summary>
    public Register? ReferenceResult { get; internal init; }

    /// <summary>What the second sequence makes of the counterexample.</summary>
    public Register? DifferenceResult { get; internal init; }

    internal Assumption[] Question { get; }

    /// <summary>The same as <see cref="Verdict"/>.</summary>
    public override string ToString() => Verdict;
}
