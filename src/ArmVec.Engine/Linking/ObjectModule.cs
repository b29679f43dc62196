namespace ArmVec.Linking;

/// <summary>A name for a place in a section, or without a section for a number or another module's symbol.</summary>
internal sealed record ObjectSymbol(string Name, Section? Section, long Value)
{
    public bool IsGlobal { get; init; }

    /// <summary>Another module's definition wins over it. If there is none at all, its address is 0.</summary>
    public bool IsWeak { get; init; }

    public bool IsDefined { get; init; } = true;
}

/// <summary>One source or one object file, before it has addresses.</summary>
internal sealed class ObjectModule(string name)
{
    public string Name => name;

    /// <summary>It is linked only if one of its symbols is needed.</summary>
    public bool IsLibraryMember { get; init; }

    public List<Section> Sections { get; } = [];

    public Dictionary<string, ObjectSymbol> Symbols { get; } = [];

    /// <summary>The names that it may look for in other modules.</summary>
    public HashSet<string> Needs { get; } = [];

    /// <summary>Symbols of a source that stand for an expression, and the place that a dot in it means.</summary>
    public Dictionary<string, (string Expression, ObjectSymbol Here)> Assignments { get; } = [];

    /// <summary>Labels that the source defines more than once, which is an error only if one is used.</summary>
    public HashSet<string> Ambiguous { get; } = [];
}
