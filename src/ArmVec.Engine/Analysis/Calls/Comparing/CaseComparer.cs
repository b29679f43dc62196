using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>How the two sides part on one case.</summary>
/// <param name="Case">The case.</param>
internal sealed record CaseDifference(CallCase Case)
{
    /// <summary>The first output that differs; null for a fault.</summary>
    public OutputPair? Output { get; init; }

    /// <summary>Its first element that does.</summary>
    public int Index { get; init; }

    /// <summary>The largest distance between two elements.</summary>
    public ulong Distance { get; init; }

    public (int Side, ArmVecException Error)? Fault { get; init; }
}

/// <summary>Runs both functions on cases, and keeps count of what it finds.</summary>
internal sealed class CaseComparer(CallQuestion question, OutputPairs outputs, Progress? progress) : IDisposable
{
    public CaseRunner[] Runners { get; } = [.. question.Sides.Select(side => new CaseRunner(side, progress))];

    public long Cases { get; private set; }

    public long Differences { get; private set; }

    public ulong MaxDifference { get; private set; }

    public bool QCDiffers { get; private set; }

    /// <summary>The one to show: the first that a plain call gives again, or else the first.</summary>
    public CaseDifference? Found { get; private set; }

    /// <summary>Why some case could not be run to its end, though it did not fault.</summary>
    public ArmVecException? Obstacle { get; private set; }

    /// <summary>The outputs that some run may have stored to.</summary>
    public HashSet<OutputPair> Written { get; } = [];

    public static Int128 ElementAt(ReadOnlySpan<byte> bytes, ElementType type, int index) =>
        LaneBits.Number(LaneBits.Read(bytes, type.Bytes(), index), 8 * type.Bytes(), type.IsSigned());

    /// <summary>Returns whether the sides differ on it.</summary>
    public bool Try(CallCase values)
    {
        Cases++;
        if (Compare(values) is not { } difference)
        {
            return false;
        }

        Differences++;
        MaxDifference = Math.Max(MaxDifference, difference.Distance);
        if (Found is null || (values.IsPlain && !Found.Case.IsPlain))
        {
            Found = difference;
        }

        return true;
    }

    /// <summary>Null if they are the same, or if one could not be run.</summary>
    public CaseDifference? Compare(CallCase values)
    {
        foreach (var (side, runner) in Runners.Index())
        {
            var error = runner.Run(values);
            if (error is not null && CallFailure.IsFault(error))
            {
                return new(values) { Fault = (side, error) };
            }

            if (error is not null)
            {
                Obstacle ??= error;
                return null;
            }
        }

        QCDiffers |= Runners[0].QC != Runners[1].QC;
        CaseDifference? first = null;
        foreach (
            var pair in outputs.All.Where(pair =>
                Runners[0].MayHaveChanged(pair.Reference) || Runners[1].MayHaveChanged(pair.Difference)
            )
        )
        {
            Written.Add(pair);
            if (Compare(values, pair) is { } difference)
            {
                first = (first ?? difference) with { Distance = Math.Max(first?.Distance ?? 0, difference.Distance) };
            }
        }

        return first;
    }

    public void Dispose() => Array.ForEach(Runners, runner => runner.Dispose());

    private CaseDifference? Compare(CallCase values, OutputPair pair)
    {
        var expected = Runners[0].BytesOf(pair.Reference);
        var actual = Runners[1].BytesOf(pair.Difference);
        var type = pair.Reference.Type;
        int first = expected.CommonPrefixLength(actual) / type.Bytes();
        ulong distance = 0;
        for (int index = first; index < pair.Reference.Count; index++)
        {
            distance = Math.Max(
                distance,
                (ulong)Int128.Abs(ElementAt(expected, type, index) - ElementAt(actual, type, index))
            );
        }

        return distance == 0
            ? null
            : new(values)
            {
                Output = pair,
                Index = first,
                Distance = distance,
            };
    }
}
