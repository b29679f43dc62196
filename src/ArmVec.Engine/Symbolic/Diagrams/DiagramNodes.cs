namespace ArmVec.Symbolic;

/// <summary>A Boolean function: a node's number, and in the lowest bit whether its answer is inverted.</summary>
internal readonly record struct Bit(int Edge)
{
    public static Bit False => default;

    public static Bit True => new(1);

    public bool IsInverted => (Edge & 1) != 0;

    public int Node => Edge >> 1;

    public static Bit operator !(Bit a) => new(a.Edge ^ 1);

    public Bit InvertedIf(bool inverts) => inverts ? !this : this;
}

/// <summary>
/// Keeps each node of some decision diagrams once, so that equal functions are equal edges. Nothing is collected, so
/// the count of nodes measures the work and is the same in every run.
/// </summary>
internal sealed class DiagramNodes
{
    private const int FirstCapacity = 1 << 10;

    private Decision[] nodes = new Decision[FirstCapacity];

    // Node numbers by their hashes, at most half full. The constant's number, 0, marks a free place.
    private int[] places = new int[2 * FirstCapacity];

    public DiagramNodes() => nodes[0] = new(int.MaxValue, Bit.False, Bit.False);

    public int Count { get; private set; } = 1;

    public static int Hash(int a, int b, int c)
    {
        const ulong Mixer = 0x9E3779B97F4A7C15;
        ulong first = ((ulong)a * Mixer) + (ulong)b;
        ulong second = (first * Mixer) + (ulong)c;
        return (int)((second * Mixer) >> 33);
    }

    /// <summary>The first variable that a function tests. A constant's is after all others.</summary>
    public int VariableOf(Bit function) => nodes[function.Node].Variable;

    /// <summary>The function where a variable is false and where it is true. It must test none before that.</summary>
    public (Bit Low, Bit High) Split(Bit function, int variable)
    {
        var (own, low, high) = nodes[function.Node];
        bool inverts = function.IsInverted;
        return own == variable ? (low.InvertedIf(inverts), high.InvertedIf(inverts)) : (function, function);
    }

    /// <summary>The reverse of <see cref="Split"/>.</summary>
    public Bit Join(int variable, Bit low, Bit high)
    {
        if (low == high)
        {
            return low;
        }

        // A function and its opposite share the node whose low edge is plain.
        bool inverts = low.IsInverted;
        var node = new Decision(variable, low.InvertedIf(inverts), high.InvertedIf(inverts));
        int known = places[PlaceOf(node)];
        int number = known == 0 ? Add(node) : known;
        return new Bit(number << 1).InvertedIf(inverts);
    }

    private int PlaceOf(Decision node)
    {
        int mask = places.Length - 1;
        int place = Hash(node.Variable, node.Low.Edge, node.High.Edge) & mask;
        while (places[place] != 0 && nodes[places[place]] != node)
        {
            place = (place + 1) & mask;
        }

        return place;
    }

    private int Add(Decision node)
    {
        if (Count == nodes.Length)
        {
            Grow();
        }

        nodes[Count] = node;
        places[PlaceOf(node)] = Count;
        Count++;
        return Count - 1;
    }

    private void Grow()
    {
        Array.Resize(ref nodes, 2 * nodes.Length);
        places = new int[2 * nodes.Length];
        for (int number = 1; number < Count; number++)
        {
            places[PlaceOf(nodes[number])] = number;
        }
    }

    private readonly record struct Decision(int Variable, Bit Low, Bit High);
}
