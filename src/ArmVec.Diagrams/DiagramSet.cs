using System.Reflection;
using DecisionDiagrams;

namespace ArmVec.Diagrams;

/// <summary>
/// A Boolean function of a set's variables. It is opaque, so that only this assembly needs the library.
/// </summary>
internal readonly record struct Bit(object Diagram);

/// <summary>
/// Binary decision diagrams over numbered variables, of which 0 is tested first. It is for one thread.
/// </summary>
internal sealed class DiagramSet
{
    private const uint FirstNodes = 1 << 14;

    // Nothing is collected, so that the count of nodes measures the work and is the same in every run.
    private readonly DDManager<BDDNode> manager = new(FirstNodes, cacheRatio: 1, gcMinCutoff: int.MaxValue);
    private readonly VarBool<BDDNode>[] variables;

    public DiagramSet(int count) => variables = [.. Enumerable.Range(0, count).Select(_ => manager.CreateBool())];

    public Bit False => new(manager.False());

    public Bit True => new(manager.True());

    /// <summary>How many nodes have been made.</summary>
    public int Nodes => manager.NodeCount();

    public static bool IsFalse(Bit bit) => Of(bit).IsFalse();

    public Bit Variable(int number) => new(manager.Id(variables[number]));

    public Bit Not(Bit a) => new(manager.Not(Of(a)));

    public Bit And(Bit a, Bit b) => new(manager.And(Of(a), Of(b)));

    public Bit Xor(Bit a, Bit b) => new(manager.Xor(Of(a), Of(b)));

    public Bit Choose(Bit condition, Bit ifTrue, Bit ifFalse) =>
        new(manager.Ite(Of(condition), Of(ifTrue), Of(ifFalse)));

    /// <summary>Values of the variables that make a function true. It must not be false throughout.</summary>
    public bool[] Satisfy(Bit bit)
    {
        var assignment = manager.Sat(Of(bit));
        return Array.ConvertAll(variables, variable => assignment.Get(variable));
    }

    /// <summary>
    /// Makes the operation that another thread has in hand fail, and ruins the set. The library has no way to stop one,
    /// and one can run for hours, so this takes its nodes away.
    /// </summary>
    public void Ruin() =>
        manager
            .GetType()
            .GetField("MemoryPool", BindingFlags.NonPublic | BindingFlags.Instance)!
            .SetValue(manager, Array.Empty<BDDNode>());

    private static DD Of(Bit bit) => (DD)bit.Diagram;
}
