namespace ArmVec;

/// <summary>What goes into a generated table. The same options give the same rows on every machine.</summary>
public sealed record TestVectorOptions
{
    /// <summary>How rows are chosen. The default is <see cref="TestStrategy.Edge"/>.</summary>
    public TestStrategy Strategy { get; init; }

    /// <summary>The seed of all that is random.</summary>
    public long Seed { get; init; }

    /// <summary>The vector lengths in bits; none for the smallest that will do.</summary>
    /// <exception cref="ArmVecException">One is not 128, 256, 512, 1024 or 2048.</exception>
    public IReadOnlyList<int> VectorLengths
    {
        get;
        init => field = [.. value.Select(bits => Registers.VectorLengths.Checked(bits))];
    } = [];

    /// <summary>Gets each warning.</summary>
    public Action<string>? Warn { get; init; }
}
