using ArmVec.Elf;

namespace ArmVec.Linking;

/// <summary>Code that was inlined from a function, and the line of the call.</summary>
internal readonly record struct InlinedCall(int Section, long Start, long End, long File, long Line);

/// <summary>
/// Reads the inlined calls from DWARF's .debug_info, outer ones first. GCC's intrinsics are functions in arm_neon.h, so
/// only these say which of the user's lines an instruction belongs to.
/// </summary>
internal sealed class InlinedCalls(ElfObject file)
{
    private const int CompileUnit = 0x11;
    private const int InlinedSubroutine = 0x1d;
    private const int ImplicitConstant = 0x21;
    private const int LowAddress = 0x11;
    private const int HighAddress = 0x12;
    private const int Ranges = 0x55;
    private const int CallFile = 0x58;
    private const int CallLine = 0x59;

    private readonly DwarfReader reader = DwarfReader.Of(file, ".debug_info");
    private readonly List<InlinedCall> calls = [];
    private long version;

    /// <summary>Only the first unit is read, since an object has one. What cannot be read is left out.</summary>
    public List<InlinedCall> Read()
    {
        try
        {
            ReadUnit();
            return calls;
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }

    private static Dictionary<long, Layout> ReadLayouts(DwarfReader table)
    {
        var layouts = new Dictionary<long, Layout>();
        for (long code = table.Varying(); code != 0; code = table.Varying())
        {
            var layout = new Layout(table.Varying(), []);
            table.Byte();
            for (long name = table.Varying(); name != 0; name = table.Varying())
            {
                long form = table.Varying();
                layout.Attributes.Add((name, form, form == ImplicitConstant ? table.Varying(signed: true) : 0));
            }

            // The list ends with a name and a form that are both zero.
            table.Varying();
            layouts[code] = layout;
        }

        return layouts;
    }

    private void ReadUnit()
    {
        long end = reader.StartUnit();
        version = reader.Fixed(2);
        reader.Position += version >= 5 ? 2 : 0;
        var layouts = ReadLayouts(DwarfReader.At(file, reader.Relocated(reader.OffsetBytes)));
        reader.Position += version >= 5 ? 0 : 1;
        var unitStart = DwarfPlace.None;
        while (reader.Position < end)
        {
            if (!layouts.TryGetValue(reader.Varying(), out var layout))
            {
                continue;
            }

            var values = new Dictionary<long, DwarfPlace>();
            foreach (var (name, form, constant) in layout.Attributes)
            {
                values[name] = form == ImplicitConstant ? new(-1, constant) : reader.Value(form);
            }

            if (layout.Tag == InlinedSubroutine)
            {
                Add(values, unitStart);
            }
            else if (layout.Tag == CompileUnit)
            {
                unitStart = values.GetValueOrDefault(LowAddress, DwarfPlace.None);
            }
        }
    }

    private void Add(Dictionary<long, DwarfPlace> values, DwarfPlace unitStart)
    {
        long fileNumber = values.GetValueOrDefault(CallFile).Offset;
        long line = values.GetValueOrDefault(CallLine).Offset;
        foreach (var (start, length) in RangesOf(values, unitStart))
        {
            calls.Add(new(start.Section, start.Offset, start.Offset + length, fileNumber, line));
        }
    }

    private List<(DwarfPlace Start, long Length)> RangesOf(Dictionary<long, DwarfPlace> values, DwarfPlace unitStart)
    {
        if (values.TryGetValue(Ranges, out var list))
        {
            var entries = DwarfReader.At(file, list);
            return version >= 5 ? TaggedRanges(entries, unitStart) : PairedRanges(entries, unitStart);
        }

        if (!values.TryGetValue(LowAddress, out var low) || !values.TryGetValue(HighAddress, out var high))
        {
            return [];
        }

        // The end is an address before version 4, and a length from then on.
        return [(low, high.Section < 0 ? high.Offset : high.Offset - low.Offset)];
    }

    private static List<(DwarfPlace, long)> PairedRanges(DwarfReader entries, DwarfPlace origin)
    {
        var ranges = new List<(DwarfPlace, long)>();
        while (true)
        {
            var start = entries.Relocated(8);
            var end = entries.Relocated(8);
            if (start == DwarfPlace.None && end == DwarfPlace.None)
            {
                return ranges;
            }

            ranges.Add((start.Section < 0 ? origin.Plus(start.Offset) : start, end.Offset - start.Offset));
        }
    }

    private static List<(DwarfPlace, long)> TaggedRanges(DwarfReader entries, DwarfPlace origin)
    {
        var ranges = new List<(DwarfPlace, long)>();
        for (int kind = entries.Byte(); kind != 0; kind = entries.Byte())
        {
            switch (kind)
            {
                case 4:
                    long offset = entries.Varying();
                    ranges.Add((origin.Plus(offset), entries.Varying() - offset));
                    break;
                case 5:
                    origin = entries.Relocated(8);
                    break;
                case 6:
                    var start = entries.Relocated(8);
                    ranges.Add((start, entries.Relocated(8).Offset - start.Offset));
                    break;
                case 7:
                    ranges.Add((entries.Relocated(8), entries.Varying()));
                    break;
                default:
                    throw new InvalidDataException("a list of ranges has an entry that is not known");
            }
        }

        return ranges;
    }

    private sealed record Layout(long Tag, List<(long Name, long Form, long Constant)> Attributes);
}
