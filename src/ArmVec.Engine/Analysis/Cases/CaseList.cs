using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>The cases that have been made so far, and the seeded source of their junk.</summary>
internal sealed class CaseList(CaseSpace space, long seed)
{
    private SeededRandom random = SeededRandom.For(seed, -1);

    public CaseSpace Space => space;

    public List<byte[]?[]> Cases { get; } = [];

    /// <summary>Adds a case with junk everywhere and every lane active, for the caller to change.</summary>
    public byte[]?[] Add()
    {
        var values = space.NewCase();
        space.FillUniformly(values, ref random);
        foreach (var view in space.Free.Where(view => view.Kind == RegisterKind.P))
        {
            values[view.Slot].AsSpan().Fill(0xff);
        }

        Cases.Add(values);
        return values;
    }

    public void AddEdgeWeighted() => space.FillWithEdges(Add(), ref random);

    public byte[]?[] OneOfFirst(int count) => Cases[random.Below(count)];
}
