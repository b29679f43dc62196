using System.Text.RegularExpressions;

namespace ArmVec.InstructionSet;

/// <summary>
/// The forms as users count them. One <see cref="Form"/> gives several where its text changes shape with its
/// fields, as ORR does into MOV.
/// </summary>
internal static partial class Catalogue
{
    private const int PleasantImmediate = 5;
    private const int FirstCounter = 8;
    private const uint RoundingShiftByOne = 0x040c8000;

    private static readonly Lazy<InstructionForm[]> All = new(List);
    private const int MostVariants = 4;

    public static IReadOnlyList<InstructionForm> Forms => All.Value;

    /// <summary>Text without its register numbers, indices and immediates: <c>ssra z.b, z.b, #i</c>.</summary>
    public static string ShapeOf(string text) =>
        Numbers()
            .Replace(Condition().Replace(text, "cond"), match =>
                match.Groups["mark"].Success ? match.Groups["mark"].Value + "i" : ""
            );

    /// <summary>
    /// The entry's sample with the smallest, the largest and some middle values of each immediate and index.
    /// </summary>
    public static IEnumerable<Instruction> Variants(InstructionForm entry)
    {
        var variants = entry.Form.Operands.SelectMany(operand => Spread(Variants(entry.Sample, operand))).ToList();
        return variants.Count == 0 ? [entry.Sample] : variants.Distinct();
    }

    /// <summary>The instruction alone, or a MOVPRFX with an instruction that it may prefix.</summary>
    public static Instruction[] Runnable(Instruction instruction)
    {
        if (!instruction.Form.IsPrefix)
        {
            return [instruction];
        }

        // SRSHR z0, p0/m, z0, #1 has tsz:imm3 all ones up to the lane size.
        var sizeAndShift = BitField.Of("00000000 ii000000 000000ii iii00000", 'i');
        uint partner = RoundingShiftByOne | sizeAndShift.Place((16 * instruction.Form.LaneBytes) - 1);
        return [instruction, Instruction.Decode(partner)];
    }

    private static InstructionForm[] List() =>
        [
            .. InstructionTable
                .Forms.Where(form => !form.IsModeSwitch)
                .SelectMany(Samples)
                .DistinctBy(sample => ShapeOf(sample.Text))
                .OrderBy(sample => sample.Mnemonic, StringComparer.Ordinal)
                .Select(sample => new InstructionForm(sample)),
        ];

    /// <summary>The sample with each value of one operand's immediate or index, in rising order.</summary>
    private static List<Instruction> Variants(Instruction sample, Operand operand)
    {
        var register = operand as RegisterOperand;
        var field = OpenBits(sample.Form, register?.Index.Mask ?? operand.Mask);
        if (field.Width == 0)
        {
            return [];
        }

        Int128 ValueOf(Instruction variant) =>
            register?.Index.Read(variant.Encoding) ?? ((ImmediateOperand)operand).Value(variant.Encoding);

        // A pattern makes no new form of an instruction that counts with it.
        string shape = ShapeOf(sample.Text);
        var words = Enumerable.Range(0, 1 << field.Width).Select(value => field.Replace(sample.Encoding, value));
        return
        [
            .. Valid(sample.Form, words)
                .Where(variant => operand.IsOptional || ShapeOf(variant.Text) == shape)
                .DistinctBy(variant => variant.Text)
                .OrderBy(ValueOf),
        ];
    }

    private static List<Instruction> Spread(List<Instruction> all) =>
        all.Count <= MostVariants ? all : [all[0], all[all.Count / 3], all[all.Count / 2], all[^1]];

    /// <summary>Words that between them have every shape of text that the form has.</summary>
    private static IEnumerable<Instruction> Samples(Form form)
    {
        uint word = PleasantWord(form);
        var aliased = form.Row.Aliases.Where(alias => alias.Preferred).Select(alias => Aliased(form, word, alias));
        var reshaped = form
            .Operands.OfType<ImmediateOperand>()
            .SelectMany(immediate => Reshaped(form, word, immediate));
        return Valid(form, [word, .. aliased, .. reshaped]);
    }

    /// <summary>A word whose registers count up from 0, with a small immediate and an index of 1.</summary>
    private static uint PleasantWord(Form form)
    {
        uint word = form.Value;
        int nextVector = 0;
        int nextPredicate = 0;
        foreach (var operand in form.Operands.DistinctBy(operand => operand.Letter))
        {
            if (operand is LaneCountImmediate count)
            {
                word |= count.ImpliedBits;
            }
            else if (operand is not RegisterOperand register)
            {
                word |= operand.Field.Place(PleasantImmediate) & ~form.Mask;
            }
            else if (register.Kind == OperandKind.Predicate)
            {
                word = register.WithNumber(word, register.IsCounter ? FirstCounter : nextPredicate);
                word |= register.Index.Place(1);
                nextPredicate += register.Count;
            }
            else
            {
                int aligned = (nextVector + register.Count - 1) / register.Count * register.Count;
                word = register.WithNumber(word, aligned) | register.Index.Place(1);
                nextVector = aligned + register.Count;
            }
        }

        return word;
    }

    /// <summary>
    /// The word, changed so that the alias applies: its tied fields are equal, or else its index is 0.
    /// </summary>
    private static uint Aliased(Form form, uint word, Alias alias)
    {
        var spelling = form.Spellings[1 + Array.IndexOf(form.Row.Aliases, alias)];
        return alias.Tie is null ? word & ~BitField.Of(form.Pattern, 'x').Mask : spelling.Tied(word);
    }

    /// <summary>The word with each value of the immediate that may be printed in another way.</summary>
    private static IEnumerable<uint> Reshaped(Form form, uint word, ImmediateOperand immediate)
    {
        var field = OpenBits(form, immediate.Mask);
        var values = immediate switch
        {
            LinearImmediate or SignedImmediate or LaneCountImmediate => [],
            PatternImmediate => Enumerable.Range(0, 1 << field.Width),
            _ => Enumerable.Range(0, field.Width).Select(bit => 1 << bit).Prepend(0),
        };
        return values.Select(value => field.Replace(word, value));
    }

    private static BitField OpenBits(Form form, uint mask) => new(0, mask & ~form.Mask);

    private static IEnumerable<Instruction> Valid(Form form, IEnumerable<uint> words) =>
        words.Where(word => form.ReservedOperand(word) is null).Select(word => new Instruction(form, word));

    // An immediate or an index, or else what follows the letter of a register in printed text.
    [GeneratedRegex(@"(?<mark>#|\[(?=[0-9])|, (?=[0-9]))[\w.-]*|(?<=[ \[]([a-z]|pn))([0-9]+|zr)")]
    private static partial Regex Numbers();

    [GeneratedRegex("(?<=^fc.*, )(eq|ne|hs|lo|mi|pl|vs|vc|hi|ls|ge|lt|gt|le|al|nv)$")]
    private static partial Regex Condition();
}
