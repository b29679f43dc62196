using System.Collections;

namespace ArmVec;

/// <summary>Whether two sequences leave the same lanes in their last destinations.</summary>
public sealed class ComparisonResult
{
    internal ComparisonResult(SequencePair pair, Findings findings, string? whyNoProof)
    {
        (Reference, Difference, Exhaustive) = (pair.Reference.Text, pair.Difference.Text, whyNoProof is null);
        (Cases, Differences, MaxDifference, QCDiffers) = (
            findings.Cases,
            findings.Differences,
            findings.MaxDifference,
            findings.QCDiffers
        );
        FreeInputs = new([.. pair.Space.Free.Select(view => view.Bare)]);
        VectorLength = pair.Space.VectorLength;
        string length = pair.Both.All(sequence => Array.TrueForAll(sequence.Steps, step => step.Form.IsAdvSimd))
            ? ""
            : $" at a vector length of {VectorLength} bits";
        Verdict = (Equivalent, Exhaustive) switch
        {
            (_, true) when Cases == 1 =>
                $"{(Equivalent ? "Equivalent" : "Not equivalent")}{length}: no input is free, and the results {(Equivalent ? "are the same" : "differ")}.",
            (true, true) =>
                $"Equivalent{length}, and proved so: all {Prose.Count(Cases, "input")} of a lane were tried.",
            (true, false) =>
                $"No difference in {Prose.Count(Cases, "case")}{length}, but this is no proof: {whyNoProof}.",
            _ => Invariant(
                $"Not equivalent{length}: {Differences:N0} of {(Exhaustive ? $"all {Prose.Count(Cases, "input")} of a lane" : $"the {Prose.Count(Cases, "case")} tried")} differ, by at most {MaxDifference:N0}."
            ),
        };
    }

    /// <summary>No case that was tried gave a different result.</summary>
    public bool Equivalent => Differences == 0;

    /// <summary>Every input was tried, so <see cref="Equivalent"/> is a proof.</summary>
    public bool Exhaustive { get; }

    /// <summary>How many cases were tried: inputs of one lane if exhaustive, else whole register sets.</summary>
    public long Cases { get; }

    /// <summary>How many of them gave different results.</summary>
    public long Differences { get; }

    /// <summary>The largest distance between two result lanes.</summary>
    public ulong MaxDifference { get; }

    /// <summary>Small register values on which the results differ, the constants included; null if there are none.</summary>
    public Hashtable? Counterexample { get; internal init; }

    /// <summary>The one vector length that was tried, in bits. SVE code may behave differently at another.</summary>
    public int VectorLength { get; }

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

    /// <summary>The same as <see cref="Verdict"/>.</summary>
    public override string ToString() => Verdict;
}
