using System.Buffers.Binary;
using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>Puts a source's data in its sections, and notes the values that only linking gives.</summary>
/// <param name="file">The name that errors give; null for text.</param>
/// <param name="layout">Where the labels so far lie.</param>
/// <param name="isLinked">False where those values will never be asked for.</param>
internal sealed partial class DataWriter(string? file, ILayout layout, bool isLinked)
{
    private const uint Nop = 0xd503201f;

    public static ArmVecException Placed(SyntaxFault fault, SourcePlace place) =>
        place.Error(fault.Id, $": {fault.Message}.");

    public static IEnumerable<string> NamesIn(string text) => Name().Matches(text).Select(name => name.Value);

    public long NumberAt(string[] operands, int index, long otherwise = 0) =>
        operands.ElementAtOrDefault(index) is [_, ..] text
            ? new Expression(new SymbolTable { Layout = layout }).Evaluate(text)
            : otherwise;

    public void Align(Section section, long bytes, string[] operands)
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

    public void AddFixup(Section section, int length, string text, SourcePlace place, Func<LinkSite, long> valueAt)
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

        if (isLinked)
        {
            section.Module.Needs.UnionWith(NamesIn(text));
            section.Fixups.Add(new(section.Bytes.Count, length, Apply));
        }

        section.Add(0, length);
    }

    public void AddInteger(Section section, string expression, int bytes, SourcePlace place)
    {
        if (expression.Contains("@AUTH", StringComparison.Ordinal))
        {
            throw new SyntaxFault(
                0,
                "this is a signed pointer, which ArmVec does not link. Build for arm64, not arm64e",
                ErrorId.UnsupportedInstruction
            );
        }

        if (expression.Contains("@IMGREL", StringComparison.Ordinal))
        {
            string address = expression.Replace("@IMGREL", "", StringComparison.Ordinal);
            AddFixup(section, bytes, address, place, site => site.Evaluate(address) - Image.Start);
            return;
        }

        if (!Name().IsMatch(expression))
        {
            section.Add(DataValues.Fitted(DataValues.Number(expression), bytes), bytes);
            return;
        }

        // Only a pointer can usefully name a missing symbol. Anything narrower would take its address for a number.
        long ValueAt(LinkSite site)
        {
            string? unknown = NamesIn(expression).FirstOrDefault(name => !site.IsDefined(name));
            if (unknown is not null && bytes < 8)
            {
                throw new SyntaxFault(0, SymbolTable.Undefined(unknown));
            }

            return DataValues.Fitted(site.Evaluate(expression), bytes);
        }

        AddFixup(section, bytes, expression, place, ValueAt);
    }

    public void AddData(Section section, DirectiveItem directive, string[] operands, SourcePlace place)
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
            case "uleb128" or "sleb128":
                Array.ForEach(operands, value => AddVarying(section, value, signed: keyword == "sleb128", place));
                break;
            case "base64":
                section.Bytes.AddRange(DataValues.Base64(directive.Operands));
                break;
            case "octa":
                Array.ForEach(operands, value => section.Bytes.AddRange(DataValues.Octa(value)));
                break;
            case "incbin" or "secrel32" or "secidx" or "rva" or "balignw" or "balignl" or "p2alignw" or "p2alignl":
                throw new SyntaxFault(
                    0,
                    $"ArmVec does not read .{keyword}. Write the data as .byte or .quad",
                    ErrorId.UnsupportedInstruction
                );
        }
    }

    [GeneratedRegex(@"(?<![\w.$])[A-Za-z_.$][\w.$]*")]
    private static partial Regex Name();

    /// <summary>A number of seven bits in each byte. Its length moves later labels, so those must be near.</summary>
    private void AddVarying(Section section, string expression, bool signed, SourcePlace place)
    {
        if (NamesIn(expression).All(name => layout.Find(name) is not null))
        {
            section.Bytes.AddRange(DataValues.Varying(NumberAt([expression], 0), signed));
            return;
        }

        long ValueAt(LinkSite site)
        {
            if (DataValues.Varying(site.Evaluate(expression), signed) is not [var only])
            {
                throw new SyntaxFault(
                    0,
                    "this names a later label, and needs more than one byte. Write it as .long",
                    ErrorId.UnsupportedInstruction
                );
            }

            return only;
        }

        AddFixup(section, 1, expression, place, ValueAt);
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
}
