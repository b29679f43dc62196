namespace ArmVec;

/// <summary>The values that every lane of an input may take, both ends included.</summary>
public readonly record struct InputRange
{
    /// <summary>Takes the ends. They are checked when they are used.</summary>
    /// <param name="name">The register. Without a lane size, it has the one at which the program first uses it.</param>
    /// <param name="minimum">The lowest value. If it is negative, the lanes are signed.</param>
    /// <param name="maximum">The highest value.</param>
    public InputRange(RegisterName name, Int128 minimum, Int128 maximum)
    {
        Name = name;
        Minimum = minimum;
        Maximum = maximum;
    }

    /// <summary>The register.</summary>
    public RegisterName Name { get; }

    /// <summary>The lowest value.</summary>
    public Int128 Minimum { get; }

    /// <summary>The highest value.</summary>
    public Int128 Maximum { get; }
}
