using System.Text.RegularExpressions;

namespace ArmVec.Linking;

/// <summary>Finds the instructions that a label, a line or a report's location means.</summary>
internal static partial class NamedPlaces
{
    /// <summary>A line in a macro has an address for each time that it is expanded.</summary>
    /// <param name="image">The program.</param>
    /// <param name="entry">The function, in whose file a bare line lies.</param>
    /// <param name="place">What the user wrote.</param>
    /// <param name="purpose">What it is wanted for, as in "stop at".</param>
    /// <exception cref="ArmVecException">There is none.</exception>
    public static ulong[] Find(Image image, ObjectSymbol entry, string place, string purpose)
    {
        var section = entry.Section!;
        if (
            Line().Match(place) is { Success: true } line
            && long.TryParse(line.Groups["line"].ValueSpan, CultureInfo.InvariantCulture, out long number)
        )
        {
            return line.Groups["file"].Success
                ? OfLine(image, image.Starts.Keys, Path.GetFileName(line.Groups["file"].Value), number, purpose)
                : OfLine(image, section.Module.Sections, section.LineAt((int)entry.Value).File, number, purpose);
        }

        ulong[] found = [.. OfLabel(image, section.Module, place).Take(1), .. OfLocation(image, place)];
        if (found is [])
        {
            throw new ArmVecException(
                ErrorId.UnknownSymbol,
                $"There is no label {Prose.Quote(place)} to {purpose}. Check its spelling, or give a line."
            );
        }

        return found;
    }

    [GeneratedRegex(@"^(line |(?<file>[^,]+):)?(?<line>[0-9]+)$")]
    private static partial Regex Line();

    [GeneratedRegex(@"^(?<label>.+?)(\+0x(?<offset>[0-9a-fA-F]{1,7}))?$")]
    private static partial Regex Label();

    private static IEnumerable<(ulong Address, LineMark Mark)> Marks(Image image, IEnumerable<Section> sections) =>
        sections
            .SelectMany(
                section => section.Lines,
                (section, mark) => (Address: (ulong)(image.StartOf(section) + mark.Offset), Mark: mark)
            )
            .Where(found => found.Mark.Line > 0);

    /// <summary>A line without code means the next that has some.</summary>
    private static ulong[] OfLine(Image image, IEnumerable<Section> sections, string? file, long line, string purpose)
    {
        var marks = Marks(image, sections).ToList();
        ulong[] At(long wanted) =>
            [
                .. marks
                    .Where(found =>
                        found.Mark.Place.Chain().Any(link => link.Line == wanted && link.Frame?.File == file)
                    )
                    .Select(found => found.Address),
            ];
        var later = marks.Select(found => found.Mark).Where(mark => mark.File == file && mark.Line > line);
        ulong[] addresses = At(line) is [_, ..] own ? own : At(later.Min(mark => (long?)mark.Line) ?? 0);
        if (addresses is [])
        {
            throw ArmVecException.InvalidValue(
                $"No instruction is known to be at or after line {line} of {file ?? sections.First().Module.Name}, "
                    + $"so there is nothing to {purpose}."
            );
        }

        return addresses;
    }

    private static IEnumerable<ulong> OfLabel(Image image, ObjectModule module, string place)
    {
        var parts = Label().Match(place).Groups;
        string label = parts["label"].Value;
        ulong offset = parts["offset"].Success ? Convert.ToUInt64(parts["offset"].Value, 16) : 0;
        if (module.Symbols.GetValueOrDefault(label) is { Section.IsCode: true } own)
        {
            return [image.AddressOf(own) + offset];
        }

        string decorated = module.Platform == Platform.Apple ? $"_{label}" : label;
        return image
            .Labels()
            .Where(labels => labels.Contains(label) || labels.Contains(decorated))
            .Select(labels => (ulong)labels.Key + offset);
    }

    private static IEnumerable<ulong> OfLocation(Image image, string place) =>
        Marks(image, image.Starts.Keys)
            .Where(found => found.Mark.Nested?.Location == place)
            .Select(found => found.Address);
}
