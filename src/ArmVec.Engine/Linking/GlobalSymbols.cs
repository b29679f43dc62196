namespace ArmVec.Linking;

/// <summary>The exported symbols of some modules, by name.</summary>
internal sealed class GlobalSymbols
{
    private readonly Dictionary<string, ObjectSymbol> byName;

    public GlobalSymbols(GlobalSymbols? earlier = null) => byName = new(earlier?.byName ?? []);

    /// <summary>Code for Apple's systems and for others can use each other's names of C.</summary>
    public ObjectSymbol? Find(string name, Platform asker)
    {
        if (byName.TryGetValue(name, out var symbol))
        {
            return symbol;
        }

        bool isApple = asker == Platform.Apple;
        if (isApple && name is not ['_', ..])
        {
            return null;
        }

        var other = byName.GetValueOrDefault(isApple ? name[1..] : $"_{name}");
        return other is not null && (other.Platform == Platform.Apple) != isApple ? other : null;
    }

    /// <summary>The first of a name stays, as in the index of a library.</summary>
    public void AddIfNew(ObjectSymbol symbol) => byName.TryAdd(symbol.Name, symbol);

    /// <summary>The strongest of a name stays.</summary>
    /// <exception cref="ArmVecException">Two files define it.</exception>
    public void Define(ObjectSymbol symbol)
    {
        if (!byName.TryGetValue(symbol.Name, out var earlier) || StrengthOf(symbol) > StrengthOf(earlier))
        {
            byName[symbol.Name] = symbol;
        }
        else if (!symbol.IsWeak && symbol.Section is { Module.Library: null } section)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(symbol.PlainName)} is defined in both {earlier.Section?.Module.Name} and "
                    + $"{section.Module.Name}. Leave one of the files out."
            );
        }
    }

    private static long StrengthOf(ObjectSymbol symbol) =>
        symbol switch
        {
            { IsCommon: true } => 1L + symbol.Section!.Bytes.Count,
            { IsWeak: true } => 0,
            _ => long.MaxValue,
        };
}
