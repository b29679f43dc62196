using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>The system that some code was written for.</summary>
internal enum Platform
{
    Linux,

    /// <summary>Each name of C has an underscore before it, and arguments on the stack are packed.</summary>
    Apple,
    Windows,
}

/// <summary>A name for a place in a section, or without a section for a number or another module's symbol.</summary>
internal sealed record ObjectSymbol(string Name, Section? Section, long Value)
{
    public bool IsGlobal { get; init; }

    /// <summary>Another module's definition wins over it. If there is none at all, its address is 0.</summary>
    public bool IsWeak { get; init; }

    /// <summary>It is weak, and has a section of zeros to itself. Of several, the largest is used.</summary>
    public bool IsCommon { get; init; }

    /// <summary>Its code is not the function, but picks one when a program starts.</summary>
    public bool IsIndirect { get; init; }

    public bool IsDefined { get; init; } = true;

    public Platform Platform => Section?.Module.Platform ?? Platform.Linux;

    /// <summary>It is a label that only an assembler sees.</summary>
    public bool IsPrivate => Name is ['.' or '$', ..] || (Platform == Platform.Apple && Name is ['L' or 'l', ..]);

    /// <summary>As its author wrote it.</summary>
    public string PlainName
    {
        get
        {
            string shown = NumberedLabels.Shown(Name);
            return Platform == Platform.Apple && shown is ['_', _, ..] ? shown[1..] : shown;
        }
    }
}

/// <summary>One source or one object file, before it has addresses.</summary>
internal sealed class ObjectModule(string name)
{
    public string Name => name;

    /// <summary>The library that it is a member of, or null.</summary>
    public string? Library { get; init; }

    /// <summary>It is a member that was asked for by name.</summary>
    public bool IsChosen { get; set; }

    /// <summary>It is linked only if one of its symbols is needed.</summary>
    public bool IsOptional => Library is not null && !IsChosen;

    public Platform Platform { get; set; }

    /// <summary>It has debug information, from which its source's lines could not be found.</summary>
    public bool LacksItsLines { get; set; }

    /// <summary>Reads the lines of the text that it was made from again. Null for an object file.</summary>
    public Func<IEnumerable<string>>? ReadSource { get; set; }

    public List<Section> Sections { get; } = [];

    public Dictionary<string, ObjectSymbol> Symbols { get; } = [];

    /// <summary>Static symbols whose names others have taken, as where several objects were made into one.</summary>
    public List<ObjectSymbol> Hidden { get; } = [];

    public IEnumerable<ObjectSymbol> Exports => Symbols.Values.Where(symbol => symbol.IsGlobal);

    /// <summary>The names that it may look for in other modules.</summary>
    public HashSet<string> Needs { get; } = [];

    /// <summary>Those that a source does without if no other module has them.</summary>
    public HashSet<string> WeakNeeds { get; } = [];

    /// <summary>Symbols of a source that stand for an expression, and the place that a dot in it means.</summary>
    public Dictionary<string, (string Expression, ObjectSymbol Here)> Assignments { get; } = [];

    /// <summary>Labels that the source defines more than once, which is an error only if one is used.</summary>
    public HashSet<string> Ambiguous { get; } = [];

    /// <summary>A global symbol takes its name from a static one.</summary>
    public void Add(ObjectSymbol symbol)
    {
        if (Symbols.TryAdd(symbol.Name, symbol))
        {
            return;
        }

        Hidden.Add(symbol.IsGlobal ? Symbols[symbol.Name] : symbol);
        if (symbol.IsGlobal)
        {
            Symbols[symbol.Name] = symbol;
        }
    }
}
