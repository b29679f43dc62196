namespace ArmVec.Linking;

/// <summary>Finds the functions and the data of some modules by the names that users give them.</summary>
internal sealed class SymbolFinder(ObjectModule[] modules)
{
    private const int MostSuggested = 8;

    private readonly Lazy<ILookup<string, ObjectSymbol>> byName = new(() => Index(modules, symbol => [symbol.Name]));
    private readonly Lazy<ILookup<string, ObjectSymbol>> byOtherName = new(() => Index(modules, OtherNames));

    /// <summary>The names of the functions that are exported.</summary>
    public IEnumerable<string> ExportedNames =>
        Code.Where(symbol => symbol.IsGlobal).Select(symbol => symbol.Name).Distinct();

    /// <summary>The other labels of code, without those that only an assembler sees.</summary>
    public IEnumerable<ObjectSymbol> Static => Code.Where(symbol => !symbol.IsGlobal && !symbol.IsPrivate);

    private IEnumerable<ObjectSymbol> Code => All(modules).Where(IsCode);

    /// <summary>Its name as its author wrote it, and those that C++ gives it.</summary>
    public static IEnumerable<string> OtherNames(ObjectSymbol symbol) =>
        CppNames.Of(symbol.PlainName).Prepend(symbol.PlainName).Distinct();

    /// <summary>The exported functions that pass a test, one for each name.</summary>
    public IEnumerable<ObjectSymbol> Exported(Func<ObjectSymbol, bool> matches) =>
        ExportedNames
            .Select(name => byName.Value[name].Where(IsCode).ToList())
            .Where(same => same.Any(matches))
            .Select(same => Best(same[0].Name, same));

    /// <summary>All of one name, or of its overloads. One that a linker would never use is left out.</summary>
    public ObjectSymbol[] Functions(string name) =>
        [.. Named(name, IsCode).GroupBy(symbol => symbol.PlainName).Select(same => Best(name, [.. same]))];

    /// <exception cref="ArmVecException">There is none, or there are several.</exception>
    public ObjectSymbol Function(string name)
    {
        var found = Functions(name);
        if (found is [])
        {
            throw NoFunction(name);
        }

        if (found is [_, _, ..])
        {
            string choices = Prose.List(found.Take(MostSuggested).Select(symbol => symbol.PlainName), "or");
            throw ArmVecException.InvalidValue(
                $"Several functions have the name {Prose.Quote(name)}. Choose one by its symbol: {choices}."
            );
        }

        return found[0];
    }

    /// <summary>
    /// Data or code, as a function sees it: its own file's static names come first. Null if there is none.
    /// </summary>
    public ObjectSymbol? Symbol(string name, ObjectModule user)
    {
        var named = Named(name, _ => true);
        var own = named.FindAll(symbol => symbol.Section!.Module == user && !symbol.IsWeak);
        var nearest = own is [] ? named : own;
        return named is [] ? null : Best(name, nearest);
    }

    public ArmVecException NoFunction(string name)
    {
        string unqualified = name.Split("::")[^1];
        if (unqualified != name && byName.Value[unqualified].Any(IsCode))
        {
            return new(
                ErrorId.UnknownSymbol,
                $"There is no function {Prose.Quote(name)}. Its name in C is {Prose.Quote(unqualified)}."
            );
        }

        bool isData = Named(name, _ => true).Count > 0;
        string? cause = isData ? "That symbol is not in a section for code." : HiddenNames.Explain(modules, name);
        return new(ErrorId.UnknownSymbol, $"There is no function {Prose.Quote(name)}. {cause ?? Alternatives(name)}");
    }

    private static bool IsCode(ObjectSymbol symbol) => symbol.Section!.IsCode;

    private static IEnumerable<ObjectSymbol> All(ObjectModule[] modules) =>
        modules
            .SelectMany(module => module.Symbols.Values.Concat(module.Hidden))
            .Where(symbol => symbol.Section is not null);

    private static ILookup<string, ObjectSymbol> Index(
        ObjectModule[] modules,
        Func<ObjectSymbol, IEnumerable<string>> namesOf
    ) =>
        All(modules)
            .SelectMany(namesOf, (symbol, name) => (symbol, name))
            .ToLookup(entry => entry.name, entry => entry.symbol);

    /// <summary>The one that a linker would use, or else the only static one.</summary>
    private static ObjectSymbol Best(string name, List<ObjectSymbol> named)
    {
        var chosen = named.FindAll(symbol => symbol.Section!.Module.IsChosen);
        var ranked = (chosen is [] ? named : chosen).OrderBy(symbol => (!symbol.IsGlobal, symbol.IsWeak)).ToList();
        var module = ranked[0].Section!.Module;
        if (!module.Ambiguous.Contains(ranked[0].Name) && ranked is not [{ IsGlobal: false }, _, ..])
        {
            return ranked[0];
        }

        string[] owners = [.. ranked.Select(symbol => symbol.Section!.Module.Name).Distinct().Take(MostSuggested)];
        string advice = owners switch
        {
            [_] => "Give each a name of its own.",
            _ when module.Library is null => "Give only the file that you mean.",
            _ => $"Give the member that you mean as the file, as in {Prose.Quote(module.Name)}.",
        };
        throw ArmVecException.InvalidValue(
            $"{Prose.Quote(name)} is defined more than once, in {Prose.List(owners, "and")}. {advice}"
        );
    }

    /// <summary>A name of C comes before a label that only looks like it, with Apple's underscore.</summary>
    private List<ObjectSymbol> Named(string name, Func<ObjectSymbol, bool> suits)
    {
        var ofApple = byName.Value[$"_{name}"].Where(symbol => name is ['_', ..] && symbol.Platform == Platform.Apple);
        IEnumerable<ObjectSymbol>[] choices = [ofApple, byName.Value[name]];
        var exact = choices.Select(symbols => symbols.Where(suits).ToList()).FirstOrDefault(found => found.Count > 0);
        return exact ?? [.. byOtherName.Value[name].Where(suits)];
    }

    /// <summary>Names that contain the one asked for come first, which finds a prefix that a macro has added.</summary>
    private string Alternatives(string name)
    {
        var exported = Code.Where(symbol => symbol.IsGlobal);
        var nearest = (exported.Any() ? exported : Static)
            .Select(symbol => CppNames.Of(symbol.PlainName).FirstOrDefault(symbol.PlainName))
            .Distinct()
            .OrderByDescending(other => other.Contains(name, StringComparison.OrdinalIgnoreCase))
            .ThenByDescending(other => other.AsSpan().CommonPrefixLength(name))
            .Take(MostSuggested)
            .ToList();
        return nearest is [] ? "The code has no label to call." : $"The nearest: {string.Join(", ", nearest)}.";
    }
}
