using System.Buffers.Binary;
using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>Lays a source's statements out in sections as they arrive.</summary>
internal sealed partial class SourceModule : ILayout
{
    private const uint Nop = 0xd503201f;

    private readonly string? file;
    private readonly SectionSwitcher sections;
    private readonly Dictionary<string, bool> exportedAsWeak = [];

    /// <param name="file">The name that locations give; null for text.</param>
    public SourceModule(string? file)
    {
        this.file = file;
        Module = new(file ?? "the text");
        sections = new(Module);
    }

    public ObjectModule Module { get; }

    public Section? Current => sections.Current;

    public bool IsInCode => Current?.IsCode == true;

    /// <summary>False saves time and memory where only its labels' places will be asked for.</summary>
    public bool IsLinked { get; init; } = true;

    /// <summary>The instruction, now that its labels have addresses.</summary>
    /// <exception cref="SyntaxFault">A label is out of reach, or a value does not fit.</exception>
    public static uint Encode(string text, ILabels labels)
    {
        if (GeneralParser.TryParse(text, labels, out string? complaint) is not { } word)
        {
            throw new SyntaxFault(0, complaint ?? "no form of the instruction takes these values");
        }

        return word.Word;
    }

    public static ArmVecException Placed(SyntaxFault fault, SourcePlace place) =>
        place.Error(fault.Id, $":  {fault.Message}.");

    public (int Section, long Offset)? Find(string label)
    {
        var symbol =
            label == "." ? new(label, Current, Current?.Bytes.Count ?? 0) : Module.Symbols.GetValueOrDefault(label);
        bool isKnown = symbol?.Section is not null && !Module.Ambiguous.Contains(label);
        return isKnown ? (Module.Sections.IndexOf(symbol!.Section!), symbol.Value) : null;
    }

    /// <exception cref="ArmVecException">The statement is wrong, whether or not it would be reached.</exception>
    public void Add(Statement statement)
    {
        try
        {
            Lay(statement);
        }
        catch (SyntaxFault fault)
        {
            throw Placed(fault, statement.Place);
        }
    }

    /// <summary>Makes room for instructions whose words do not matter.</summary>
    public void Reserve(long instructions)
    {
        if (instructions > 0 && Current is { } section)
        {
            section.Add(0, 1, -section.Bytes.Count & 3);
            section.Add(0, 4, instructions);
        }
    }

    public ObjectModule Finish()
    {
        foreach (var (name, isWeak) in exportedAsWeak)
        {
            if (Module.Symbols.TryGetValue(name, out var symbol))
            {
                Module.Symbols[name] = symbol with { IsGlobal = true, IsWeak = isWeak };
            }
        }

        Module.Needs.ExceptWith(Module.Symbols.Keys);
        return Module;
    }

    private static string[] Split(string operands) =>
        operands.Length == 0 ? [] : operands.Split(',', StringSplitOptions.TrimEntries);

    private long NumberAt(string[] operands, int index, long otherwise = 0) =>
        operands.ElementAtOrDefault(index) is [_, ..] text
            ? new Expression(new SymbolTable { Layout = this }).Evaluate(text)
            : otherwise;

    private void Align(Section section, long bytes, string[] operands)
    {
        section.NeedAlignment(bytes);
        long gap = -section.Bytes.Count & (Math.Max(1, bytes) - 1);
        long mostSkipped = NumberAt(operands, 2);
        if (mostSkipped > 0 && gap > mostSkipped)
        {
            return;
        }

        bool takesNops = section.IsCode && operands is not [_, [_, ..], ..];
        section.Add(NumberAt(operands, 1), 1, takesNops ? gap % 4 : gap);
        section.Add(Nop, 4, takesNops ? gap / 4 : 0);
    }

    [GeneratedRegex(@"(?<![\w.$])[A-Za-z_.$][\w.$]*")]
    private static partial Regex Name();

    private void Lay(Statement statement)
    {
        switch (statement.Item)
        {
            case LabelItem label:
                Define(label.Name, Current);
                break;
            case DirectiveItem directive:
                Obey(directive, statement.Place);
                break;
            case null when statement.Error is not null:
                throw statement.Error;
            default:
                AddInstruction(Current ?? sections.Named(".text")!, statement);
                break;
        }
    }

    private void Define(string label, Section? section)
    {
        if (section is not null && !Module.Symbols.TryAdd(label, new(label, section, section.Bytes.Count)))
        {
            Module.Ambiguous.Add(label);
        }
    }

    private void AddInstruction(Section section, Statement statement)
    {
        section.Add(0, 1, -section.Bytes.Count & 3);
        int offset = section.Bytes.Count;
        if (IsLinked)
        {
            var nested = statement.Place.IsNested ? statement.Place : (SourcePlace?)null;
            section.Lines.Add(new(offset, file, (nested?.Outermost ?? statement.Place).Line) { Nested = nested });
        }

        if (statement.Item is UnplacedItem unplaced)
        {
            string text = WithoutPool(unplaced.Text, statement.Place);
            AddFixup(section, 4, text, statement.Place, site => Encode(text, site));
            return;
        }

        if (statement.Item is UncoveredItem uncovered)
        {
            section.Refusals.Add(
                offset,
                new(
                    ErrorId.UnsupportedInstruction,
                    $"{Prose.Quote(uncovered.Text)} is outside the integer instructions that ArmVec covers. "
                        + $"{Vocabulary.Current.GeneralFormList} lists the covered ones."
                )
            );
        }

        section.Add(statement.Instruction?.Encoding ?? (statement.Item as WordItem)?.Word ?? 0, 4);
    }

    /// <summary>Moves the value of <c>ldr x0, =value</c> to a pool, and makes the load name it there.</summary>
    private string WithoutPool(string text, SourcePlace place)
    {
        if (!text.Contains('=') || GeneralParser.PoolLoad().Match(text) is not { Success: true } load)
        {
            return text;
        }

        var pool = sections.Named(".literals", "\"a\"")!;
        string label = $"$pool${pool.Bytes.Count}";
        Define(label, pool);
        AddInteger(
            pool,
            load.Groups["value"].Value,
            load.Groups["kind"].Value is "w" or "W" or "s" or "S" ? 4 : 8,
            place
        );
        return $"{load.Groups["start"].Value} {label}";
    }

    private void AddFixup(Section section, int length, string text, SourcePlace place, Func<LinkSite, long> valueAt)
    {
        void Apply(Span<byte> bytes, LinkSite site)
        {
            try
            {
                Span<byte> value = stackalloc byte[8];
                BinaryPrimitives.WriteInt64LittleEndian(value, valueAt(site));
                value[..length].CopyTo(bytes);
            }
            catch (SyntaxFault fault)
            {
                throw file is null || place.IsNested ? Placed(fault, place) : Placed(fault, place).At(file);
            }
        }

        if (IsLinked)
        {
            Module.Needs.UnionWith(Name().Matches(text).Select(name => name.Value));
            section.Fixups.Add(new(section.Bytes.Count, length, Apply));
        }

        section.Add(0, length);
    }

    private void AddInteger(Section section, string expression, int bytes, SourcePlace place)
    {
        if (!Name().IsMatch(expression))
        {
            section.Add(DataValues.Fitted(DataValues.Number(expression), bytes), bytes);
            return;
        }

        // Only a pointer can usefully name a missing symbol. Anything narrower would take its address for a number.
        long ValueAt(LinkSite site)
        {
            string? unknown = Name()
                .Matches(expression)
                .Select(name => name.Value)
                .FirstOrDefault(name => !site.IsDefined(name));
            if (unknown is not null && bytes < 8)
            {
                throw new SyntaxFault(0, SymbolTable.Undefined(unknown));
            }

            return DataValues.Fitted(site.Evaluate(expression), bytes);
        }

        AddFixup(section, bytes, expression, place, ValueAt);
    }

    private void Obey(DirectiveItem directive, SourcePlace place)
    {
        string[] operands = Split(directive.Operands);
        if (
            !sections.TrySwitch(directive.Keyword, operands)
            && !TryDeclare(directive.Keyword, operands)
            && Current is { } section
        )
        {
            AddData(section, directive, operands, place);
        }
    }

    private bool TryDeclare(string keyword, string[] operands)
    {
        switch (keyword)
        {
            case "globl" or "global" or "weak":
                Array.ForEach(operands, name => exportedAsWeak[name] = keyword == "weak");
                return true;
            case "comm" or "lcomm" when operands.Length >= 2:
                var bss = sections.Named(".bss")!;
                Align(bss, NumberAt(operands, 2, 16), []);
                Define(operands[0], bss);
                bss.Add(0, 1, NumberAt(operands, 1));
                return true;
            case "set":
                var section = Current ?? sections.Named(".text")!;
                Module.Assignments[operands[0]] = (operands[1], new(".", section, section.Bytes.Count));
                return true;
            default:
                return false;
        }
    }

    /// <summary>The bytes from here to a label's place or an offset, in the same section.</summary>
    private long Advance(Section section, string target)
    {
        long gap = Name().IsMatch(target)
            ? NumberAt([$"({target}) - ."], 0)
            : NumberAt([target], 0) - section.Bytes.Count;
        if (gap < 0)
        {
            throw new SyntaxFault(0, ".org cannot move backwards");
        }

        return gap;
    }

    private void AddData(Section section, DirectiveItem directive, string[] operands, SourcePlace place)
    {
        string keyword = directive.Keyword;
        switch (keyword)
        {
            case not null when Directives.IntegerBytes(keyword) is > 0 and int bytes:
                Array.ForEach(operands, value => AddInteger(section, value, bytes, place));
                break;
            case "float" or "single" or "double":
                int width = keyword == "double" ? 8 : 4;
                Array.ForEach(operands, value => section.Add(DataValues.FloatingBits(value, width), width));
                break;
            case "ascii" or "asciz" or "string":
                section.Bytes.AddRange(DataValues.Strings(directive.Operands, endInZero: keyword != "ascii"));
                break;
            case "zero" or "space" or "skip":
                section.Add(NumberAt(operands, 1), 1, NumberAt(operands, 0));
                break;
            case "fill":
                long size = NumberAt(operands, 1, 1);
                long copies = size <= 0 ? 0 : Math.Max(0, NumberAt(operands, 0));
                section.Add((uint)NumberAt(operands, 2), (int)Math.Clamp(size, 1, 8), copies);
                break;
            case "align" or "p2align":
                Align(section, 1L << (int)Math.Clamp(NumberAt(operands, 0), 0, 62), operands);
                break;
            case "balign":
                Align(section, NumberAt(operands, 0), operands);
                break;
            case "org":
                section.Add(NumberAt(operands, 1), 1, Advance(section, operands.FirstOrDefault("")));
                break;
            case "incbin"
            or "octa"
            or "uleb128"
            or "sleb128"
            or "zerofill"
            or "balignw"
            or "balignl"
            or "p2alignw"
            or "p2alignl":
                throw new SyntaxFault(
                    0,
                    $"ArmVec does not read .{keyword}. Write the data as .byte or .quad",
                    ErrorId.UnsupportedInstruction
                );
        }
    }
}
