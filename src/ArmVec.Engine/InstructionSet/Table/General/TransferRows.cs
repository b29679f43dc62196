using static ArmVec.InstructionSet.Addressing;

namespace ArmVec.InstructionSet;

/// <summary>
/// Loads and stores of one register or a pair, general or floating-point, and the prefetches that share their
/// encodings.
/// </summary>
internal static class TransferRows
{
    // csharpier-ignore
    public static IEnumerable<GeneralRow> Create() =>
    [
        .. Single("00", "00", "strb", 'W', 1), .. Single("00", "01", "ldrb", 'W', 1), .. Single("00", "10", "ldrsb", 'X', 1), .. Single("00", "11", "ldrsb", 'W', 1),
        .. Single("01", "00", "strh", 'W', 2), .. Single("01", "01", "ldrh", 'W', 2), .. Single("01", "10", "ldrsh", 'X', 2), .. Single("01", "11", "ldrsh", 'W', 2),
        .. Single("10", "00", "str", 'W', 4), .. Single("10", "01", "ldr", 'W', 4), .. Single("10", "10", "ldrsw", 'X', 4),
        .. Single("11", "00", "str", 'X', 8), .. Single("11", "01", "ldr", 'X', 8),
        .. Single("00", "00", "str", 'B', 1), .. Single("00", "01", "ldr", 'B', 1),
        .. Single("01", "00", "str", 'H', 2), .. Single("01", "01", "ldr", 'H', 2),
        .. Single("10", "00", "str", 'S', 4), .. Single("10", "01", "ldr", 'S', 4),
        .. Single("11", "00", "str", 'D', 8), .. Single("11", "01", "ldr", 'D', 8),
        .. Single("00", "10", "str", 'Q', 16), .. Single("00", "11", "ldr", 'Q', 16),

        FromLabel("00", "ldr", 'W', 4), FromLabel("01", "ldr", 'X', 8), FromLabel("10", "ldrsw", 'X', 4),
        FromLabel("00", "ldr", 'S', 4), FromLabel("01", "ldr", 'D', 8), FromLabel("10", "ldr", 'Q', 16),

        .. Pair("00", "stp", 'W', 4), .. Pair("00", "ldp", 'W', 4), .. Pair("01", "ldpsw", 'X', 4), .. Pair("10", "stp", 'X', 8), .. Pair("10", "ldp", 'X', 8),
        .. Pair("00", "stp", 'S', 4), .. Pair("00", "ldp", 'S', 4), .. Pair("01", "stp", 'D', 8), .. Pair("01", "ldp", 'D', 8), .. Pair("10", "stp", 'Q', 16), .. Pair("10", "ldp", 'Q', 16),

        .. Ordered("00", "b", 'W', 1), .. Ordered("01", "h", 'W', 2), .. Ordered("10", "", 'W', 4), .. Ordered("11", "", 'X', 8),

        new("11111001 10iiiiii iiiiiinn nnnttttt", "prfm {prefetch}, [{Xn|sp}<, #{i*8}>]", new NoEffect()),
        new GeneralRow("11111000 100iiiii iiii00nn nnnttttt", "prfum {prefetch}, [{Xn|sp}<, #{-i}>]", new NoEffect()).AlsoWritten("prfm {prefetch}, [{Xn|sp}, #{-i}]"),
        new("11011000 iiiiiiii iiiiiiii iiittttt", "prfm {prefetch}, {label*4}", new NoEffect()),

        // The operations from 24 up are RPRFM.
        .. Indexings(8).Select(index => new GeneralRow($"11111000 101mmmmm {index.Bits}10nn nnnttttt", $"prfm {{prefetch}}, [{{Xn|sp}}, {index.Text}]", new NoEffect()) { Excludes = word => word['t'] >= 24 }),
    ];

    private static bool IsGeneral(char register) => register is 'W' or 'X';

    private static string BankBit(char register) => IsGeneral(register) ? "0" : "1";

    private static MemoryEffect EffectOf(string mnemonic, char register, int bytes, Addressing addressing) =>
        new(mnemonic[0] == 'l', IsGeneral(register) ? Layout.General : Layout.Scalar, bytes, addressing)
        {
            IsSigned = mnemonic.IndexOf('s', 1) > 0,
            HasSignedOffset = true,
        };

    private static GeneralRow Row(string pattern, string text, char register, MemoryEffect effect) =>
        new(pattern, text, effect, register == 'W' ? 32 : 64)
        {
            Requirement = IsGeneral(register) ? null : Requirement.FloatingPoint,
        };

    /// <summary>
    /// Each way to write an index register: its option and S bits, its text, and the step that it counts in.
    /// </summary>
    private static IEnumerable<(string Bits, string Text, int Step)> Indexings(int bytes)
    {
        string scaled = $" #{BitOperations.Log2((uint)bytes)}";
        string unscaled = bytes == 1 ? "" : "< #0>";
        yield return ("0110", bytes == 1 ? "{Xm}" : "{Xm}<, lsl #0>", 1);
        yield return ("0111", "{Xm}, lsl" + scaled, bytes);
        foreach (var (option, text) in new[] { ("010", "{Wm}, uxtw"), ("110", "{Wm}, sxtw"), ("111", "{Xm}, sxtx") })
        {
            yield return (option + "0", text + unscaled, 1);
            yield return (option + "1", text + scaled, bytes);
        }
    }

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Single(string size, string op, string mnemonic, char register, int bytes)
    {
        string start = $"{size}111{BankBit(register)}";
        string first = $" {{{register}t}}, [{{Xn|sp}}";
        var effect = EffectOf(mnemonic, register, bytes, Offset);
        yield return Row($"{start}01 {op}iiiiii iiiiiinn nnnttttt", $"{mnemonic}{first}<, #{{i*{bytes}}}>]", register, effect with { Step = bytes, HasSignedOffset = false });
        yield return Row($"{start}00 {op}0iiiii iiii00nn nnnttttt", $"{mnemonic.Insert(2, "u")}{first}<, #{{-i}}>]", register, effect).AlsoWritten($"{mnemonic}{first}, #{{-i}}]");
        yield return Row($"{start}00 {op}0iiiii iiii01nn nnnttttt", $"{mnemonic}{first}], #{{-i}}", register, effect with { Addressing = PostIndex });
        yield return Row($"{start}00 {op}0iiiii iiii11nn nnnttttt", $"{mnemonic}{first}, #{{-i}}]!", register, effect with { Addressing = PreIndex });
        foreach (var (bits, text, step) in Indexings(bytes))
        {
            yield return Row($"{start}00 {op}1mmmmm {bits}10nn nnnttttt", $"{mnemonic}{first}, {text}]", register, effect with { Addressing = Addressing.Register, Step = step });
        }
    }

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Ordered(string size, string suffix, char register, int bytes) =>
        new[] { (Bit: 1, Stem: "ldar"), (Bit: 0, Stem: "stlr") }.Select(kind =>
            Row($"{size}001000 1{kind.Bit}011111 111111nn nnnttttt", $"{kind.Stem}{suffix} {{{register}t}}, [{{Xn|sp}}]", register, EffectOf(kind.Stem, register, bytes, Offset) with { IsOrdered = true })
                .AlsoWritten($"{kind.Stem}{suffix} {{{register}t}}, [{{Xn|sp}}, #0]"))
        .Append(new GeneralRow($"{size}111000 10111111 110000nn nnnttttt", $"ldapr{suffix} {{{register}t}}, [{{Xn|sp}}]", EffectOf("ldapr", register, bytes, Offset) with { IsOrdered = true }, register == 'W' ? 32 : 64) { Requirement = Requirement.Lrcpc }
            .AlsoWritten($"ldapr{suffix} {{{register}t}}, [{{Xn|sp}}, #0]"));

    // csharpier-ignore
    private static GeneralRow FromLabel(string op, string mnemonic, char register, int bytes) =>
        Row($"{op}011{BankBit(register)}00 iiiiiiii iiiiiiii iiittttt", $"{mnemonic} {{{register}t}}, {{label*4}}", register, EffectOf(mnemonic, register, bytes, Literal) with { Step = 4 });

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Pair(string op, string mnemonic, char register, int bytes)
    {
        var effect = EffectOf(mnemonic, register, bytes, Offset) with { Step = bytes };
        string Pattern(string mode) => $"{op}101{BankBit(register)}0{mode}{(effect.IsLoad ? 1 : 0)}iiiiii iuuuuunn nnnttttt";
        string first = $" {{{register}t}}, {{{register}u}}, [{{Xn|sp}}";
        string offset = $"#{{-i*{bytes}}}";
        yield return Row(Pattern("10"), $"{mnemonic}{first}<, {offset}>]", register, effect);
        yield return Row(Pattern("01"), $"{mnemonic}{first}], {offset}", register, effect with { Addressing = PostIndex });
        yield return Row(Pattern("11"), $"{mnemonic}{first}, {offset}]!", register, effect with { Addressing = PreIndex });
        if (!effect.IsSigned)
        {
            yield return Row(Pattern("00"), $"{mnemonic.Insert(2, "n")}{first}<, {offset}>]", register, effect);
        }
    }
}
