using static ArmVec.InstructionSet.Computation;

namespace ArmVec.InstructionSet;

/// <summary>
/// Scalar integer code. In these patterns f is 1 for 64 bits, and w is a field's top bit, which 32 bits lack.
/// </summary>
internal sealed class ScalarRows(int width)
{
    public static IEnumerable<GeneralRow> Create() =>
        new ScalarRows(32).AtWidth().Concat(new ScalarRows(64).AtWidth()).Concat(Wide());

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Wide() =>
    [
        new("0ii10000 IIIIIIII IIIIIIII IIIddddd", "adr {Xd}, {label}", new ComputeEffect("Take an address", Address)),
        new("1ii10000 IIIIIIII IIIIIIII IIIddddd", "adrp {Xd}, {label*4096}", new ComputeEffect("Take the address of a page", PageAddress)),
        new("11011010 11000000 000010nn nnnddddd", "rev32 {Xd}, {Xn}", Reversing(32)),
        new("10011011 010mmmmm 011111nn nnnddddd", "smulh {Xd}, {Xn}, {Xm}", new ComputeEffect("Multiply, keeping the high half", MultiplyHigh) { IsSigned = true }),
        new("10011011 110mmmmm 011111nn nnnddddd", "umulh {Xd}, {Xn}, {Xm}", new ComputeEffect("Multiply, keeping the high half", MultiplyHigh)),
        Widening("0", "0", "smaddl", "smull"),
        Widening("0", "1", "smsubl", "smnegl"),
        Widening("1", "0", "umaddl", "umull"),
        Widening("1", "1", "umsubl", "umnegl"),
    ];

    private static ComputeEffect Reversing(int bits) => new("Reverse bytes", ReverseBytes) { SourceBits = bits };

    // csharpier-ignore
    private static GeneralRow Widening(string unsigned, string subtracts, string mnemonic, string plain) =>
        new GeneralRow($"10011011 {unsigned}01mmmmm {subtracts}aaaaann nnnddddd", mnemonic + " {Xd}, {Wn}, {Wm}, {Xa}", Multiplying(subtracts) with { SourceBits = 32, IsSigned = unsigned == "0" })
            .PrintedAs(plain + " {Xd}, {Wn}, {Wm}", "a=31");

    private static ComputeEffect Multiplying(string subtracts) =>
        new("Multiply, and add or subtract the product", MultiplyAdd) { Inverts = subtracts == "1" };

    private IEnumerable<GeneralRow> AtWidth() =>
        [
            .. Moves(),
            .. Logic("00", "and", "bic", ScalarOperation.And),
            .. Logic("01", "orr", "orn", ScalarOperation.Or),
            .. Logic("10", "eor", "eon", ScalarOperation.Xor),
            .. Logic("11", "ands", "bics", ScalarOperation.And),
            .. Sums("00", "add", ScalarOperation.Add, null),
            .. Sums("01", "adds", ScalarOperation.Add, "cmn"),
            .. Sums("10", "sub", ScalarOperation.Subtract, null),
            .. Sums("11", "subs", ScalarOperation.Subtract, "cmp"),
            .. BitFields(),
            .. OnRegisters(),
            .. Conditionals(),
            .. ShortSequences(),
        ];

    private GeneralRow Row(
        string pattern,
        string text,
        Effect effect,
        Predicate<GeneralWord>? excludes = null,
        Requirement? requirement = null
    )
    {
        char[] bits = pattern
            .Replace(" ", "", StringComparison.Ordinal)
            .Replace('f', width == 64 ? '1' : '0')
            .ToCharArray();
        for (int i = 0; i < bits.Length; i++)
        {
            if (bits[i] == 'w')
            {
                bits[i] = width == 64 ? bits[i + 1] : '0';
            }
        }

        return new(new(bits), text, effect, width) { Excludes = excludes, Requirement = requirement };
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> Sums(string op, string mnemonic, ScalarOperation operation, string? compare)
    {
        var effect = new ScalarEffect(operation == ScalarOperation.Add ? "Add" : "Subtract", operation, SecondValue.Immediate) { SetsFlags = compare is not null };
        string destination = effect.SetsFlags ? "{Rd}" : "{Rd|sp}";
        GeneralRow Sum(string pattern, string target, string sources, SecondValue second, Predicate<GeneralWord>? excludes = null)
        {
            var row = Row(pattern, $"{mnemonic} {target}, {sources}", effect with { Second = second }, excludes);
            return compare is null ? row : row.PrintedAs($"{compare} {sources}", "d=31");
        }

        var shifted = Sum($"f{op}01011 hh0mmmmm wiiiiinn nnnddddd", "{Rd}", "{Rn}, {Rm}<, {addshift} #{i}>", SecondValue.Shifted);
        yield return operation == ScalarOperation.Subtract ? shifted.PrintedAs($"neg{mnemonic[3..]} {{Rd}}, {{Rm}}<, {{addshift}} #{{i}}>", "n=31") : shifted;

        var immediate = Sum($"f{op}10001 0hiiiiii iiiiiinn nnnddddd", destination, "{Rn|sp}, #{addend}<, lsl #{addshift12}>", SecondValue.Immediate);
        yield return op == "00" ? immediate.PrintedAs("mov {Rd|sp}, {Rn|sp}", "i=0 h=0", word => word['d'] == 31 || word['n'] == 31) : immediate;

        // Beside the stack pointer, the extension that changes nothing is written as a shift.
        foreach (var (option, name) in Names.Extensions.Index())
        {
            string index = width == 64 && option % 4 == 3 ? "{Xm}" : "{Wm}";
            string pattern = $"f{op}01011 001mmmmm oooiiinn nnnddddd";
            var extended = Sum(pattern.Replace("ooo", $"{option:b3}", StringComparison.Ordinal), destination, $"{{Rn|sp}}, {index}, {name}< #{{i}}>", SecondValue.Extended, word => word['i'] > 4);
            bool changesNothing = 8 << option == width;
            var row = changesNothing ? AsShift(extended, $"{mnemonic} {destination},", compare) : extended;
            yield return index == "{Xm}" && compare is not null ? WithNarrowIndex(row, mnemonic, compare, name) : row;
        }
    }

    /// <summary>LLVM lets the forms that set flags name a W register for an extension that takes all 64 bits.</summary>
    private static GeneralRow WithNarrowIndex(GeneralRow row, string mnemonic, string compare, string extension)
    {
        string sources = $"{{Rn|sp}}, {{Wm}}, {extension}< #{{i}}>";
        return row.AlsoWritten($"{mnemonic} {{Rd}}, {sources}").AlsoWritten($"{compare} {sources}", "d=31");
    }

    private static GeneralRow AsShift(GeneralRow row, string start, string? compare)
    {
        const string Sources = "{Rn|sp}, {Rm}<, lsl #{i}>";
        bool NamesStackPointer(GeneralWord word) => word['n'] == 31 || (compare is null && word['d'] == 31);

        if (compare is not null)
        {
            row.PrintedAs($"{compare} {Sources}", "d=31", NamesStackPointer);
            row.Spellings.Reverse(1, 2);
        }

        return row.PrintedAs($"{start} {Sources}", when: NamesStackPointer);
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> Moves() =>
    [
        Row("f1010010 1whiiiii iiiiiiii iiiddddd", "movz {Rd}, #{i}<, lsl #{h*16}>", new ComputeEffect("Move 16 bits, clearing the rest", MoveWide))
            .PrintedAs("mov {Rd}, #{movz}", when: word => word['i'] != 0 || word['h'] == 0),
        Row("f0010010 1whiiiii iiiiiiii iiiddddd", "movn {Rd}, #{i}<, lsl #{h*16}>", new ComputeEffect("Move the complement of 16 bits", MoveWideInverted))
            .PrintedAs("mov {Rd}, #{movn}", when: word => (word['i'] != 0 || word['h'] == 0) && (width == 64 || word['i'] != 0xffff)),
        Row("f1110010 1whiiiii iiiiiiii iiiddddd", "movk {Rd}, #{i}<, lsl #{h*16}>", new ComputeEffect("Move 16 bits, keeping the rest", MoveWideKeeping)),
    ];

    // csharpier-ignore
    private IEnumerable<GeneralRow> Logic(string op, string mnemonic, string inverted, ScalarOperation operation)
    {
        const string Shifted = "{Rm}<, {shift} #{i}>";
        var effect = new ScalarEffect("Combine bit by bit", operation, SecondValue.Shifted) { SetsFlags = op == "11" };
        string destination = effect.SetsFlags ? "{Rd}" : "{Rd|sp}";
        var plain = Row($"f{op}01010 hh0mmmmm wiiiiinn nnnddddd", $"{mnemonic} {{Rd}}, {{Rn}}, {Shifted}", effect);
        var complement = Row($"f{op}01010 hh1mmmmm wiiiiinn nnnddddd", $"{inverted} {{Rd}}, {{Rn}}, {Shifted}", effect with { InvertsSecond = true });
        var masked = Row($"f{op}10010 0wiiiiii iiiiiinn nnnddddd", $"{mnemonic} {destination}, {{Rn}}, #{{bitmask}}", effect with { Second = SecondValue.Bitmask })
            .AlsoWritten($"{inverted} {destination}, {{Rn}}, #{{inverse}}");
        if (operation == ScalarOperation.Or)
        {
            plain.PrintedAs("mov {Rd}, {Rm}", "n=31 h=0 i=0");
            complement.PrintedAs($"mvn {{Rd}}, {Shifted}", "n=31");
            masked.PrintedAs("mov {Rd|sp}, #{movmask}", "n=31", word => !CodedParts.IsWideMove(LogicalImmediate.Decode(word['i']), width));
        }

        if (effect.SetsFlags)
        {
            plain.PrintedAs($"tst {{Rn}}, {Shifted}", "d=31");
            masked.PrintedAs("tst {Rn}, #{bitmask}", "d=31");
        }

        return [plain, complement, masked];
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> BitFields()
    {
        const string Plain = " {Rd}, {Rn}, #{r}, #{s}";
        const string Inserted = " {Rd}, {Rn}, #{inserted}, #{insertedwidth}";
        const string Extracted = " {Rd}, {Rn}, #{r}, #{extractedwidth}";
        static bool Inserts(GeneralWord word) => word['r'] > word['s'];

        var signed = Row("f0010011 0fwrrrrr wsssssnn nnnddddd", "sbfm" + Plain, new ComputeEffect("Move a bit field, extending its sign", BitFieldSigned))
            .PrintedAs("sxtb {Rd}, {Wn}", "r=0 s=7")
            .PrintedAs("sxth {Rd}, {Wn}", "r=0 s=15")
            .PrintedAs("asr {Rd}, {Rn}, #{r}", $"s={width - 1}");
        var unsigned = Row("f1010011 0fwrrrrr wsssssnn nnnddddd", "ubfm" + Plain, new ComputeEffect("Move a bit field, clearing the rest", BitFieldUnsigned));
        if (width == 64)
        {
            signed.PrintedAs("sxtw {Xd}, {Wn}", "r=0 s=31");
            unsigned.AlsoWritten("uxtw {Xd}, {Wn}", "r=0 s=31");
        }
        else
        {
            unsigned.PrintedAs("uxtb {Wd}, {Wn}", "r=0 s=7").PrintedAs("uxth {Wd}, {Wn}", "r=0 s=15");
            unsigned.AlsoWritten("uxtb {Xd}, {Wn}", "r=0 s=7").AlsoWritten("uxth {Xd}, {Wn}", "r=0 s=15");
        }

        yield return signed.PrintedAs("sbfiz" + Inserted, when: Inserts).PrintedAs("sbfx" + Extracted);
        yield return unsigned
            .PrintedAs("lsr {Rd}, {Rn}, #{r}", $"s={width - 1}")
            .PrintedAs("lsl {Rd}, {Rn}, #{left}", when: word => word['s'] + 1 == word['r'])
            .PrintedAs("ubfiz" + Inserted, when: Inserts)
            .PrintedAs("ubfx" + Extracted);
        yield return Row("f0110011 0fwrrrrr wsssssnn nnnddddd", "bfm" + Plain, new ComputeEffect("Move a bit field, keeping the rest", BitFieldInsert))
            .PrintedAs("bfc {Rd}, #{inserted}, #{insertedwidth}", "n=31", word => word['r'] == 0 || Inserts(word))
            .PrintedAs("bfi" + Inserted, when: Inserts)
            .PrintedAs("bfxil" + Extracted);
        yield return Row("f0010011 1f0mmmmm wsssssnn nnnddddd", "extr {Rd}, {Rn}, {Rm}, #{s}", new ComputeEffect("Take bits from a pair of registers", Extract))
            .PrintedAs("ror {Rd}, {Rnm}, #{s}", when: word => word['n'] == word['m']);
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> OnRegisters() =>
    [
        Binary("f0011010 000mmmmm 000000", "adc", "Add with carry", ScalarOperation.AddWithCarry),
        Binary("f0111010 000mmmmm 000000", "adcs", "Add with carry", ScalarOperation.AddWithCarry, setsFlags: true),
        Binary("f1011010 000mmmmm 000000", "sbc", "Subtract with carry", ScalarOperation.SubtractWithCarry).PrintedAs("ngc {Rd}, {Rm}", "n=31"),
        Binary("f1111010 000mmmmm 000000", "sbcs", "Subtract with carry", ScalarOperation.SubtractWithCarry, setsFlags: true).PrintedAs("ngcs {Rd}, {Rm}", "n=31"),
        Binary("f0011010 110mmmmm 000010", "udiv", "Divide", ScalarOperation.DivideUnsigned),
        Binary("f0011010 110mmmmm 000011", "sdiv", "Divide", ScalarOperation.DivideSigned),
        Binary("f0011010 110mmmmm 001000", "lsl", "Shift left", ScalarOperation.ShiftLeft).AlsoWritten("lslv {Rd}, {Rn}, {Rm}"),
        Binary("f0011010 110mmmmm 001001", "lsr", "Shift right", ScalarOperation.ShiftRight).AlsoWritten("lsrv {Rd}, {Rn}, {Rm}"),
        Binary("f0011010 110mmmmm 001010", "asr", "Shift right", ScalarOperation.ShiftRightSigned).AlsoWritten("asrv {Rd}, {Rn}, {Rm}"),
        Binary("f0011010 110mmmmm 001011", "ror", "Rotate right", ScalarOperation.RotateRight).AlsoWritten("rorv {Rd}, {Rn}, {Rm}"),
        Row("f1011010 11000000 000000nn nnnddddd", "rbit {Rd}, {Rn}", new ComputeEffect("Reverse bits", ReverseBits)),
        Row("f1011010 11000000 000001nn nnnddddd", "rev16 {Rd}, {Rn}", Reversing(16)),
        Row("f1011010 11000000 00001fnn nnnddddd", "rev {Rd}, {Rn}", Reversing(width)).AlsoWritten(width == 64 ? "rev64 {Rd}, {Rn}" : "rev {Rd}, {Rn}"),
        Row("f1011010 11000000 000100nn nnnddddd", "clz {Rd}, {Rn}", new ComputeEffect("Count leading zeros", CountLeadingZeros)),
        Row("f1011010 11000000 000101nn nnnddddd", "cls {Rd}, {Rn}", new ComputeEffect("Count leading sign bits", CountLeadingSigns)),
        Row("f0011011 000mmmmm 0aaaaann nnnddddd", "madd {Rd}, {Rn}, {Rm}, {Ra}", Multiplying("0")).PrintedAs("mul {Rd}, {Rn}, {Rm}", "a=31"),
        Row("f0011011 000mmmmm 1aaaaann nnnddddd", "msub {Rd}, {Rn}, {Rm}, {Ra}", Multiplying("1")).PrintedAs("mneg {Rd}, {Rn}, {Rm}", "a=31"),
    ];

    // csharpier-ignore
    private IEnumerable<GeneralRow> ShortSequences()
    {
        GeneralRow Short(string pattern, string text, ComputeEffect effect) => Row(pattern + "nn nnnddddd", text, effect, requirement: Requirement.Cssc);
        yield return Short("f1011010 11000000 001000", "abs {Rd}, {Rn}", new("Take the absolute value", Absolute));
        yield return Short("f1011010 11000000 000111", "cnt {Rd}, {Rn}", new("Count ones", CountOnes));
        yield return Short("f1011010 11000000 000110", "ctz {Rd}, {Rn}", new("Count trailing zeros", CountTrailingZeros));
        foreach (var (op, mnemonic) in "smax umax smin umin".Split(' ').Index())
        {
            var effect = new ComputeEffect(op < 2 ? "Take the larger" : "Take the smaller", Computation.Extreme) { IsSigned = op % 2 == 0, Inverts = op >= 2 };
            yield return Short($"f0011010 110mmmmm 0110{op:b2}", mnemonic + " {Rd}, {Rn}, {Rm}", effect);
            yield return Short($"f0010001 1100{op:b2}ii iiiiii", mnemonic + (effect.IsSigned ? " {Rd}, {Rn}, #{-i}" : " {Rd}, {Rn}, #{i}"), effect);
        }
    }

    private GeneralRow Binary(
        string start,
        string mnemonic,
        string summary,
        ScalarOperation operation,
        bool setsFlags = false
    )
    {
        var effect = new ScalarEffect(summary, operation, SecondValue.Register) { SetsFlags = setsFlags };
        return Row(start + "nn nnnddddd", mnemonic + " {Rd}, {Rn}, {Rm}", effect);
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> Conditionals()
    {
        const string Operands = " {Rd}, {Rn}, {Rm}, {cond}";
        var select = new ComputeEffect("Select by a condition", Select);
        static bool CanFail(GeneralWord word) => word['c'] < Names.AlwaysCondition;
        static bool HasOneSource(GeneralWord word) => CanFail(word) && word['n'] == word['m'];

        return
        [
            Row("f0011010 100mmmmm cccc00nn nnnddddd", "csel" + Operands, select),
            Row("f0011010 100mmmmm cccc01nn nnnddddd", "csinc" + Operands, select with { Increments = true })
                .PrintedAs("cset {Rd}, {opposite}", "n=31 m=31", CanFail).PrintedAs("cinc {Rd}, {Rnm}, {opposite}", when: HasOneSource),
            Row("f1011010 100mmmmm cccc00nn nnnddddd", "csinv" + Operands, select with { Inverts = true })
                .PrintedAs("csetm {Rd}, {opposite}", "n=31 m=31", CanFail).PrintedAs("cinv {Rd}, {Rnm}, {opposite}", when: HasOneSource),
            Row("f1011010 100mmmmm cccc01nn nnnddddd", "csneg" + Operands, select with { Inverts = true, Increments = true })
                .PrintedAs("cneg {Rd}, {Rnm}, {opposite}", when: HasOneSource),
            Row("f0111010 010mmmmm cccc00nn nnn0zzzz", "ccmn {Rn}, {Rm}, #{z}, {cond}", new ConditionalCompareEffect(Subtracts: false, SecondValue.Register)),
            Row("f0111010 010iiiii cccc10nn nnn0zzzz", "ccmn {Rn}, #{i}, #{z}, {cond}", new ConditionalCompareEffect(Subtracts: false, SecondValue.Immediate)),
            Row("f1111010 010mmmmm cccc00nn nnn0zzzz", "ccmp {Rn}, {Rm}, #{z}, {cond}", new ConditionalCompareEffect(Subtracts: true, SecondValue.Register)),
            Row("f1111010 010iiiii cccc10nn nnn0zzzz", "ccmp {Rn}, #{i}, #{z}, {cond}", new ConditionalCompareEffect(Subtracts: true, SecondValue.Immediate)),
        ];
    }
}
