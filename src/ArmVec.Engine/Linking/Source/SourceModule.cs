using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>Lays a source's statements out in sections as they arrive.</summary>
internal sealed partial class SourceModule : ILayout
{
    private readonly string? file;
    private readonly SectionSwitcher sections;
    private readonly DataWriter data;
    private readonly SymbolDeclarations symbols;
    private readonly bool isLinked;

    /// <param name="file">The name that locations give; null for text.</param>
    /// <param name="isLinked">False saves time and memory where only its labels' places will be asked for.</param>
    public SourceModule(string? file, bool isLinked = true)
    {
        this.file = file;
        this.isLinked = isLinked;
        Module = new(file ?? "the text");
        sections = new(Module);
        data = new(file, this, isLinked);
        symbols = new(Module, sections, data);
    }

    public ObjectModule Module { get; }

    public Section? Current => sections.Current;

    public bool IsInCode => Current?.IsCode == true;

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
            throw DataWriter.Placed(fault, statement.Place);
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
        symbols.Finish();
        return Module;
    }

    /// <summary>Null for a directive that is not one system's own.</summary>
    private static Platform? PlatformOf(string keyword) =>
        keyword switch
        {
            "build_version" or "macosx_version_min" or "ios_version_min" or "subsections_via_symbols" or "zerofill" =>
                Platform.Apple,
            "scl" or "seh_proc" => Platform.Windows,
            _ => null,
        };

    [GeneratedRegex(@"(?i):(d?tprel|gottprel|tlsdesc|secrel)|@TLVP")]
    private static partial Regex ThreadRelocation();

    private static string[] Split(string operands) =>
        operands.Length == 0 ? [] : operands.Split(',', StringSplitOptions.TrimEntries);

    private void Lay(Statement statement)
    {
        switch (statement.Item)
        {
            case LabelItem label:
                symbols.Define(label.Name, Current);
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

    private void AddInstruction(Section section, Statement statement)
    {
        section.Add(0, 1, -section.Bytes.Count & 3);
        int offset = section.Bytes.Count;
        if (isLinked)
        {
            var nested = statement.Place.IsNested ? statement.Place : (SourcePlace?)null;
            section.Lines.Add(new(offset, file, (nested?.Outermost ?? statement.Place).Line) { Nested = nested });
        }

        if (UsesThread(statement))
        {
            section.Refusals.Add(
                offset,
                new(
                    ErrorId.UnsupportedInstruction,
                    "This uses thread-local storage, which is not provided. For the statics of C++ on Windows, "
                        + "build with -fno-threadsafe-statics."
                )
            );
            section.Add(0, 4);
            return;
        }

        if (statement.Item is UnplacedItem unplaced)
        {
            string text = WithoutPool(unplaced.Text, statement.Place);
            Module.Platform = RelocationSyntax.IsApples(text) ? Platform.Apple : Module.Platform;
            data.AddFixup(section, 4, text, statement.Place, site => Encode(text, site));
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

    /// <summary>On Windows, x18 points to the thread's own data.</summary>
    private bool UsesThread(Statement statement) =>
        statement.Item switch
        {
            UncoveredItem uncovered => ThreadRelocation().IsMatch(uncovered.Text),
            _ => Module.Platform == Platform.Windows
                && statement.Instruction?.Text.Contains("[x18", StringComparison.Ordinal) == true,
        };

    /// <summary>Moves the value of <c>ldr x0, =value</c> to a pool, and makes the load name it there.</summary>
    private string WithoutPool(string text, SourcePlace place)
    {
        if (!text.Contains('=') || GeneralParser.PoolLoad().Match(text) is not { Success: true } load)
        {
            return text;
        }

        var pool = sections.Named(".literals", "\"a\"")!;
        string label = $"$pool${pool.Bytes.Count}";
        symbols.Define(label, pool);
        data.AddInteger(
            pool,
            load.Groups["value"].Value,
            load.Groups["kind"].Value is "w" or "W" or "s" or "S" ? 4 : 8,
            place
        );
        return $"{load.Groups["start"].Value} {label}";
    }

    private void Obey(DirectiveItem directive, SourcePlace place)
    {
        string[] operands = Split(directive.Operands);
        Module.Platform = PlatformOf(directive.Keyword) ?? Module.Platform;
        bool switches = sections.TrySwitch(directive.Keyword, operands);
        if (!symbols.TryObey(directive.Keyword, operands) && !switches && Current is { } section)
        {
            data.AddData(section, directive, operands, place);
        }
    }
}
