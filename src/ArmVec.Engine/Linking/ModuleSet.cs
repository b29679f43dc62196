using System.Collections.Concurrent;

namespace ArmVec.Linking;

/// <summary>The modules of some files. Each function is linked with what it needs, when it is first called.</summary>
internal sealed class ModuleSet
{
    // Each is found only in the system's library of C, of C++ or of a compiler.
    private static readonly string[] SystemNames = ["__libc_start_main", "__cxa_throw", "__aarch64_have_lse_atomics"];

    private readonly ObjectModule[] roots;
    private readonly GlobalSymbols index = new();
    private readonly Dictionary<ObjectSymbol, ObjectModule> owners = [];
    private readonly ConcurrentDictionary<(Image? Earlier, ObjectModule? Member), Image> images = [];

    /// <param name="modules">In the order in which libraries are searched.</param>
    /// <param name="isProvided">Whether a function of this name runs without any module.</param>
    public ModuleSet(ObjectModule[] modules, Predicate<string> isProvided)
    {
        Modules = modules;
        roots = Array.FindAll(modules, module => !module.IsOptional);
        var members = Array.FindAll(modules, module => module.Library is not null);
        var systems = members
            .Where(member => SystemNames.Any(member.Symbols.ContainsKey))
            .Select(member => member.Library)
            .ToHashSet();
        foreach (var member in members)
        {
            // The system's own versions need a system, or first pick one of several for the machine.
            bool IsSystems(ObjectSymbol symbol) => symbol.IsIndirect || systems.Contains(member.Library);
            foreach (
                var symbol in member.Exports.Where(symbol => isProvided(symbol.Name) && IsSystems(symbol)).ToList()
            )
            {
                member.Symbols[symbol.Name] = symbol with { IsGlobal = false };
            }

            foreach (var symbol in member.Exports)
            {
                index.AddIfNew(symbol);
                owners.TryAdd(symbol, member);
            }
        }
    }

    public ObjectModule[] Modules { get; }

    /// <summary>An image that has a symbol.</summary>
    /// <param name="symbol">The symbol.</param>
    /// <param name="earlier">If given, an image of this set whose addresses must stay.</param>
    public Image Link(ObjectSymbol symbol, Image? earlier = null)
    {
        if (earlier?.Has(symbol) == true)
        {
            return earlier;
        }

        var module = symbol.Section!.Module;
        return images.GetOrAdd((earlier, module.IsOptional ? module : null), key => Link(key.Earlier, key.Member));
    }

    private Image Link(Image? earlier, ObjectModule? member)
    {
        List<ObjectModule> chosen = earlier is null ? [.. roots] : [];
        chosen.AddRange(member is null ? [] : [member]);
        return new Linker(WithNeeded(chosen, earlier), earlier).Link();
    }

    /// <summary>Adds the library members that some modules need, directly or not.</summary>
    private List<ObjectModule> WithNeeded(List<ObjectModule> chosen, Image? earlier)
    {
        var defined = new GlobalSymbols(earlier?.Globals);
        void Note(ObjectModule module)
        {
            foreach (var symbol in module.Exports)
            {
                defined.AddIfNew(symbol);
            }
        }

        chosen.ForEach(Note);
        for (int i = 0; i < chosen.Count; i++)
        {
            var asker = chosen[i].Platform;
            foreach (string name in chosen[i].Needs)
            {
                if (defined.Find(name, asker) is null && index.Find(name, asker) is { } symbol)
                {
                    chosen.Add(owners[symbol]);
                    Note(chosen[^1]);
                }
            }
        }

        return chosen;
    }
}
