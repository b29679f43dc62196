using ArmVec.Elf;

namespace ArmVec.Linking;

/// <summary>
/// Gives sections their lines from DWARF's .debug_line, versions 2 to 5. LibObjectFile stops at version 4.
/// </summary>
internal sealed class LineTable(ElfObject file, Section?[] sections)
{
    private readonly List<string> files = [];
    private readonly List<(Section Section, LineMark Mark)> marks = [];
    private readonly DwarfReader reader = DwarfReader.Of(file, ".debug_line");
    private Section? section;
    private long address;
    private long line;
    private long fileNumber;

    /// <summary>
    /// Code runs without its lines, so a table that cannot be read is left out whole. Returns false if it has lines,
    /// but the user's could not be found.
    /// </summary>
    public bool Read()
    {
        try
        {
            while (!reader.AtEnd)
            {
                ReadUnit();
            }
        }
        catch (InvalidDataException)
        {
            return false;
        }

        bool needsCalls = marks.Exists(entry => IsCompilers(entry.Mark.File));
        var calls = needsCalls ? new InlinedCalls(file).Read() : [];
        foreach (var (owner, mark) in marks.OrderBy(entry => entry.Mark.Offset))
        {
            owner.Lines.Add(IsCompilers(mark.File) ? AtCaller(owner, mark, calls) : mark);
        }

        bool isUnread = file.Sections.Any(part => part is { Name: ".debug_line", Bytes: [], Size: > 0 });
        return !isUnread && (!needsCalls || calls.Count > 0);
    }

    /// <summary>A header of intrinsics, such as arm_neon.h.</summary>
    private static bool IsCompilers(string? name) => name is ['a', 'r', 'm', '_', .., '.', 'h'];

    private LineMark AtCaller(Section owner, LineMark mark, List<InlinedCall> calls)
    {
        var innermost = calls.FindLast(call =>
            sections.ElementAtOrDefault(call.Section) == owner
            && mark.Offset >= call.Start
            && mark.Offset < call.End
            && !IsCompilers(FileName(call.File))
        );
        return innermost.Line > 0 && mark.Line > 0 ? new(mark.Offset, FileName(innermost.File), innermost.Line) : mark;
    }

    private string FileName(long number)
    {
        string path = files.ElementAtOrDefault((int)number) ?? "";
        return path[(path.LastIndexOfAny(['/', '\\']) + 1)..];
    }

    private void ReadUnit()
    {
        long end = reader.StartUnit();
        long version = reader.Fixed(2);
        reader.Position += version >= 5 ? 2 : 0;
        long programStart = reader.Fixed(reader.OffsetBytes) + reader.Position;
        int unit = reader.Byte();
        reader.Position += version >= 4 ? 2 : 1;
        var steps = new Steps(unit, (sbyte)reader.Byte(), reader.Byte(), reader.Byte());
        if (
            version is < 2 or > 5
            || programStart > end
            || end > int.MaxValue
            || steps.LineRange == 0
            || steps.FirstSpecial == 0
        )
        {
            throw new InvalidDataException("the line table's header is not one that is known");
        }

        byte[] operandCounts = [.. Enumerable.Range(1, steps.FirstSpecial - 1).Select(_ => reader.Byte())];
        files.Clear();
        files.AddRange(version >= 5 ? DescribedFiles() : ListedFiles());
        reader.Position = (int)programStart;
        StartSequence();
        while (reader.Position < end)
        {
            Obey(reader.Byte(), steps, operandCounts);
        }
    }

    private List<string> ListedFiles()
    {
        while (reader.Text().Length > 0) { }

        List<string> names = [""];
        for (string name = reader.Text(); name.Length > 0; name = reader.Text())
        {
            names.Add(name);
            Skip(3);
        }

        return names;
    }

    /// <summary>The folders come first, in the same layout.</summary>
    private List<string> DescribedFiles()
    {
        DescribedNames();
        return DescribedNames();
    }

    private List<string> DescribedNames()
    {
        const int PathContent = 1;
        var columns = Enumerable
            .Range(0, reader.Byte())
            .Select(_ => (Content: reader.Varying(), Form: reader.Varying()))
            .ToList();
        var names = new List<string>();
        for (long count = reader.Varying(); count > 0 && names.Count <= ushort.MaxValue; count--)
        {
            var values = columns.ConvertAll(column => ReadValue(column.Form));
            names.Add(values.ElementAtOrDefault(columns.FindIndex(column => column.Content == PathContent)) ?? "");
        }

        return names;
    }

    /// <summary>Null for a value that is no text.</summary>
    private string? ReadValue(long form)
    {
        const int Text = 0x08;
        if (form == Text)
        {
            return reader.Text();
        }

        var value = reader.Value(form);
        return value.Section < 0 ? null : DwarfReader.At(file, value).Text();
    }

    private void Skip(int numbers)
    {
        for (int i = 0; i < numbers; i++)
        {
            reader.Varying();
        }
    }

    private void StartSequence()
    {
        section = null;
        address = 0;
        line = 1;
        fileNumber = 1;
    }

    private void Mark(long number)
    {
        if (section is not null)
        {
            marks.Add((section, new((int)address, FileName(fileNumber), number)));
        }
    }

    private void Obey(int opcode, Steps steps, byte[] operandCounts)
    {
        switch (opcode)
        {
            case int special when special >= steps.FirstSpecial:
                address += steps.AddressOf(special);
                line += steps.LineOf(special);
                Mark(line);
                break;
            case 0:
                ObeyExtended();
                break;
            case 1:
                Mark(line);
                break;
            case 2:
                address += steps.Unit * reader.Varying();
                break;
            case 3:
                line += reader.Varying(signed: true);
                break;
            case 4:
                fileNumber = reader.Varying();
                break;
            case 8:
                address += steps.AddressOf(byte.MaxValue);
                break;
            case 9:
                address += reader.Fixed(2);
                break;
            default:
                Skip(operandCounts[opcode - 1]);
                break;
        }
    }

    private void ObeyExtended()
    {
        const int EndSequence = 1;
        const int SetAddress = 2;
        int length = (ushort)reader.Varying();
        int end = reader.Position + length;
        int opcode = reader.Byte();
        if (opcode == EndSequence)
        {
            Mark(0);
            StartSequence();
        }
        else if (opcode == SetAddress)
        {
            var (index, offset) = reader.Relocated(8);
            section = sections.ElementAtOrDefault(index);
            address = offset;
        }

        reader.Position = end;
    }

    /// <summary>How one special opcode moves both the address and the line.</summary>
    private readonly record struct Steps(int Unit, int LineBase, int LineRange, int FirstSpecial)
    {
        public int AddressOf(int opcode) => (opcode - FirstSpecial) / LineRange * Unit;

        public int LineOf(int opcode) => LineBase + ((opcode - FirstSpecial) % LineRange);
    }
}
