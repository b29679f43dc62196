using System.Collections.Concurrent;

namespace ArmVec.Linking;

/// <summary>The modules of some files. Each function is linked with what it needs, when it is first called.</summary>
internal sealed class ModuleSet(ObjectModule[] modules)
{
    private const int MostSuggested = 8;

    private readonly ConcurrentDictionary<ObjectModule, Image> images = [];

    public IEnumerable<string> Functions =>
        Code.Where(symbol => symbol.IsGlobal).Select(symbol => symbol.Name).Distinct();

    private IEnumerable<ObjectSymbol> Code =>
        modules.SelectMany(module => module.Symbols.Values).Where(symbol => symbol.Section is { IsCode: true });

    /// <summary>The address of a label, or of the first instruction at or after a line.</summary>
    public static ulong Locate(Image image, ObjectSymbol entry, string place)
    {
        var section = entry.Section!;
        if (long.TryParse(place, NumberStyles.None, CultureInfo.InvariantCulture, out long line))
        {
            string? file = section.LineAt((int)entry.Value).File;
            var marks = section.Module.Sections.SelectMany(
                owner => owner.Lines,
                (owner, mark) => (Owner: owner, Mark: mark)
            );
            var later = marks
                .Where(found => found.Mark.File == file && found.Mark.Line >= Math.Max(1, line))
                .OrderBy(found => found.Mark.Line);
            if (later.FirstOrDefault() is ({ } owner, var mark))
            {
                return (ulong)(image.StartOf(owner) + mark.Offset);
            }

            throw ArmVecException.InvalidValue(
                $"No instruction is known to be at or after line {line} of {section.Module.Name}, "
                    + "so the call cannot stop there."
            );
        }

        if (section.Module.Symbols.GetValueOrDefault(place) is { Section.IsCode: true } own)
        {
            return (ulong)(image.StartOf(own.Section) + own.Value);
        }

        if (image.Labels().FirstOrDefault(labels => labels.Contains(place)) is not { } other)
        {
            throw new ArmVecException(
                ErrorId.UnknownSymbol,
                $"There is no label {Prose.Quote(place)} to stop at. Check its spelling, or give a line."
            );
        }

        return (ulong)other.Key;
    }

    public (ObjectSymbol Entry, Image Image) Link(string name)
    {
        var entry = Find(name);
        var image = images.GetOrAdd(entry.Section!.Module, owner =>
        {
            var roots = modules.Where(module => !module.IsLibraryMember || module == owner);
            return new Linker(Linker.WithNeeded(roots, modules)).Link();
        });
        return (entry, image);
    }

    private ObjectSymbol Find(string name)
    {
        var named = Code.Where(symbol => symbol.Name == name)
            .OrderBy(symbol => (!symbol.IsGlobal, symbol.IsWeak))
            .ToList();
        if (named is [])
        {
            throw new ArmVecException(
                ErrorId.UnknownSymbol,
                $"There is no function {Prose.Quote(name)}. {Alternatives(name)}"
            );
        }

        var module = named[0].Section!.Module;
        if (module.Ambiguous.Contains(name) || named is [{ IsGlobal: false }, _, ..])
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(name)} is defined more than once, first in {module.Name}. "
                    + "Give only the one that you mean."
            );
        }

        return named[0];
    }

    /// <summary>
    /// Names that contain the one asked for come first, which finds a prefix that a macro or C++ has added.
    /// </summary>
    private string Alternatives(string name)
    {
        var candidates = Functions.Any()
            ? Functions
            : Code.Select(symbol => symbol.Name).Where(label => label is not ['.' or '$', ..]);
        var nearest = candidates
            .OrderByDescending(other => other.Contains(name, StringComparison.OrdinalIgnoreCase))
            .ThenByDescending(other => other.AsSpan().CommonPrefixLength(name))
            .Take(MostSuggested)
            .ToList();
        return nearest is [] ? "The code has no label to call." : $"The nearest: {string.Join(", ", nearest)}.";
    }
}
