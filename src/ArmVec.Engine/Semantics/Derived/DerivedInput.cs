using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>A derivation in a given instruction.</summary>
/// <param name="Kind">What is worked out.</param>
/// <param name="Sources">The registers that it is worked out from.</param>
/// <param name="LaneBytes">The size of the instruction's lanes.</param>
/// <param name="VectorBytes">The size of a vector.</param>
internal sealed record DerivedInput(Derivation Kind, LaneGroup[] Sources, int LaneBytes, int VectorBytes)
{
    /// <summary>The index that one of its operands has.</summary>
    public int Index { get; init; }

    /// <summary>How many vectors' lanes a counter covers.</summary>
    public int Vectors { get; init; } = 1;

    /// <summary>How general registers are read. All else is unsigned.</summary>
    public bool Signed { get; init; }

    /// <summary>The lanes of one vector.</summary>
    public int Lanes => VectorBytes / LaneBytes;

    public IEnumerable<LaneAddress> SourceLanes =>
        Sources.SelectMany(group => Enumerable.Range(0, group.Lanes).Select(lane => group[lane]));

    public bool IsSigned(RegisterName source) => Signed && source.Kind == RegisterKind.X;

    /// <summary>Each element's value, from the lanes that <paramref name="read"/> gives.</summary>
    public T[] Values<T>(int elements, Func<LaneAddress, bool, T> read)
        where T : struct, IInteger<T>
    {
        var lanes = new T[DerivedMeaning<T>.MostSources][];
        foreach (var (i, source) in Sources.Index())
        {
            lanes[i] =
            [
                .. Enumerable.Range(0, source.Lanes).Select(lane => read(source[lane], IsSigned(source[lane].View))),
            ];
        }

        var values = new T[elements];
        new DerivedMeaning<T>(this, lanes[0], lanes[1], lanes[2]).Fill(values);
        return values;
    }
}
