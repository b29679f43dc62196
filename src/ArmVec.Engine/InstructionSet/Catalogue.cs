namespace ArmVec.InstructionSet;

/// <summary>
/// The forms as users count them. One <see cref="Form"/> gives several where its text changes shape with its
/// fields, as ORR does into MOV.
/// </summary>
internal static class Catalogue
{
    private const int PleasantImmediate = 5;
    private const uint RoundingShiftByOne = 0x040c8000;

    private static readonly Lazy<InstructionForm[]> All = new(() =>
        [
            .. InstructionTable
                .Forms.Where(form => !form.IsModeSwitch)
                .SelectMany(Samples)
                .DistinctBy(sample => ShapeOf(sample.Text))
                .OrderBy(sample => sample.Mnemonic, StringComparer.Ordinal)
                .Select(sample => new InstructionForm(sample)),
        ]
    );

    public static IReadOnlyList<InstructionForm> Forms => All.Value;

    /// <summary>Text without its register numbers, indices and immediates: <c>ssra z.b, z.b, #i</c>.</summary>
    public static string ShapeOf(string text)
    {
        var shape = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            shape.Append(c);
            bool register =
                char.IsAsciiLetter(c)
                && i > 0
                && text[i - 1] == ' '
                && i + 1 < text.Length
                && (char.IsAsciiDigit(text[i + 1]) || text.AsSpan(i + 1).StartsWith("zr"));
            if (c is '#' or '[' || register)
            {
                shape.Append(register ? "" : "i");
                while (i + 1 < text.Length && (char.IsAsciiLetterOrDigit(text[i + 1]) || text[i + 1] == '-'))
                {
                    i++;
                }
            }
        }

        return shape.ToString();
    }

    /// <summary>The entry's sample with the smallest, the largest and some middle values of each immediate and index.</summary>
    public static IEnumerable<Instruction> Variants(InstructionForm entry)
    {
        var (form, word) = (entry.Form, entry.Sample.Encoding);
        string shape = ShapeOf(entry.Sample.Text);
        var variants = new List<Instruction>();
        foreach (var operand in form.Operands)
        {
            var field = new BitField(
                0,
                (operand is RegisterOperand register ? register.Index.Mask : operand.Mask) & ~form.Mask
            );
            var all = Valid(
                    form,
                    Enumerable
                        .Range(0, field.Width == 0 ? 0 : 1 << field.Width)
                        .Select(value => field.Replace(word, value))
                )
                .Where(variant => ShapeOf(variant.Text) == shape)
                .DistinctBy(variant => variant.Text)
                .OrderBy(variant =>
                    operand is ImmediateOperand immediate
                        ? immediate.Value(variant.Encoding)
                        : ((RegisterOperand)operand).Index.Read(variant.Encoding)
                )
                .ToList();
            variants.AddRange(all.Count <= 4 ? all : [all[0], all[all.Count / 3], all[all.Count / 2], all[^1]]);
        }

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
        return
        [
            instruction,
            Instruction.Decode(RoundingShiftByOne | sizeAndShift.Place((16 * instruction.Form.LaneBytes) - 1)),
        ];
    }

    private static IEnumerable<Instruction> Samples(Form form)
    {
        uint word = form.Value;
        int nextVector = 0;
        foreach (var operand in form.Operands.DistinctBy(operand => operand.Letter))
        {
            if (operand is not RegisterOperand register)
            {
                word |= operand.Field.Place(PleasantImmediate) & ~form.Mask;
            }
            else if (register.Kind == OperandKind.Predicate)
            {
                word = register.WithNumber(
                    word,
                    register.Letter == 'g' && form.Destination.Kind == OperandKind.Predicate ? 1 : 0
                );
            }
            else
            {
                nextVector = (nextVector + register.Count - 1) / register.Count * register.Count;
                word = register.WithNumber(word, nextVector) | register.Index.Place(1);
                nextVector += register.Count;
            }
        }

        List<uint> words = [word];
        foreach (var alias in form.Row.Aliases.Where(alias => alias.Preferred))
        {
            words.Add(
                alias.Tie is [var left, var right]
                    ? BitField.Of(form.Pattern, left).Replace(word, BitField.Of(form.Pattern, right).Read(word))
                    : word & ~BitField.Of(form.Pattern, 'x').Mask
            );
        }

        foreach (
            var immediate in form.Operands.Where(operand =>
                operand is ImmediateOperand and not (LinearImmediate or SignedImmediate)
            )
        )
        {
            var field = new BitField(0, immediate.Mask & ~form.Mask);
            var values =
                immediate is PatternImmediate
                    ? Enumerable.Range(0, 32)
                    : Enumerable.Range(0, field.Width).Select(bit => 1 << bit).Prepend(0);
            words.AddRange(values.Select(value => field.Replace(word, value)));
        }

        return Valid(form, words);
    }

    private static IEnumerable<Instruction> Valid(Form form, IEnumerable<uint> words) =>
        words.Where(word => form.ReservedOperand(word) is null).Select(word => new Instruction(form, word));
}
