using ArmVec.Registers;
using static ArmVec.InstructionSet.Addressing;

namespace ArmVec.InstructionSet;

/// <summary>The loads, stores and prefetches of SVE and SME2, for values of one size in memory.</summary>
internal sealed class ScalableTransferRows(int size)
{
    private readonly int bytes = 1 << size;
    private readonly char letter = "bhwd"[size];
    private readonly string msz = $"{size:b2}";
    private readonly string scaled = size == 0 ? "" : $", lsl #{size}";

    public static IEnumerable<GeneralRow> Create() =>
        [.. Spills(), .. Enumerable.Range(0, 4).SelectMany(size => new ScalableTransferRows(size).AtSize())];

    private static GeneralRow Row(string pattern, string text, Effect effect, Requirement? requirement = null) =>
        new(pattern, text, effect)
        {
            Requirement = requirement ?? Requirement.Sve,
            NeedsFullSetToStream = requirement?.Check == EnableCheck.NonStreamingSve,
        };

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Spills() =>
    [
        Row("10000101 10iiiiii 010iiinn nnnttttt", "ldr {Zt}, [{Xn|sp}<, #{-i}, mul vl>]", new MemoryEffect(IsLoad: true, Layout.Consecutive, 1, VectorMultiple)),
        Row("11100101 10iiiiii 010iiinn nnnttttt", "str {Zt}, [{Xn|sp}<, #{-i}, mul vl>]", new MemoryEffect(IsLoad: false, Layout.Consecutive, 1, VectorMultiple)),
        Row("10000101 10iiiiii 000iiinn nnn0tttt", "ldr {Pt}, [{Xn|sp}<, #{-i}, mul vl>]", new MemoryEffect(IsLoad: true, Layout.Predicate, 1, VectorMultiple))
            .AlsoWritten("ldr {PNt}, [{Xn|sp}<, #{-i}, mul vl>]"),
        Row("11100101 10iiiiii 000iiinn nnn0tttt", "str {Pt}, [{Xn|sp}<, #{-i}, mul vl>]", new MemoryEffect(IsLoad: false, Layout.Predicate, 1, VectorMultiple))
            .AlsoWritten("str {PNt}, [{Xn|sp}<, #{-i}, mul vl>]"),
    ];

    private static string Start(string mnemonic, MemoryEffect effect, int registers = 1, int stride = 1)
    {
        string predicate = effect.HasCounter ? "{PNg}" : "{Pg}";
        string zeroing = effect.IsLoad ? "/z" : "";
        return $"{mnemonic} {{Zt.{LaneSize.Letter(effect.LaneBytes)}*{registers}/{stride}}}, {predicate}{zeroing}, ";
    }

    private IEnumerable<GeneralRow> AtSize()
    {
        IEnumerable<GeneralRow> rows = [.. Segments(), .. Prefetches()];
        for (int lane = size; lane < 4; lane++)
        {
            var store = new MemoryEffect(IsLoad: false, Layout.Consecutive, bytes, default) { LaneBytes = 1 << lane };
            var load = store with { IsLoad = true };
            MemoryEffect[] effects = lane > size ? [store, load, load with { IsSigned = true }] : [store, load];
            rows = rows.Concat(effects.SelectMany(Contiguous)).Concat(effects.SelectMany(Scattered));
        }

        return rows.Concat(Lists(isLoad: true)).Concat(Lists(isLoad: false));
    }

    private string Mnemonic(MemoryEffect effect, string form = "1")
    {
        string direction = effect.IsLoad ? "ld" : "st";
        return effect.IsSigned ? $"{direction}{form}s{letter}" : $"{direction}{form}{letter}";
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> ByOffsetAndIndex(string byOffset, string byIndex, string start, MemoryEffect effect, int registers = 1, Requirement? requirement = null) =>
    [
        Row(byOffset, $"{start}[{{Xn|sp}}<, #{{-i*{registers}}}, mul vl>]", effect with { Addressing = VectorMultiple }, requirement),
        Row(byIndex, $"{start}[{{Xn|sp}}, {(effect.HasCounter ? "{Xm}" : "{Xm!}")}{scaled}]", effect with { Addressing = Addressing.Register, Step = bytes }, requirement),
    ];

    // csharpier-ignore
    private IEnumerable<GeneralRow> Contiguous(MemoryEffect effect)
    {
        int lane = BitOperations.Log2((uint)effect.LaneBytes);
        string type = effect.IsSigned ? $"{3 - size:b2}{3 - lane:b2}" : $"{msz}{lane:b2}";
        string start = Start(Mnemonic(effect), effect);
        if (!effect.IsLoad)
        {
            return ByOffsetAndIndex($"1110010{type}0iiii 111gggnn nnnttttt", $"1110010{type}mmmmm 010gggnn nnnttttt", start, effect);
        }

        var replicating = effect with { Layout = Layout.Replicated, Addressing = Offset, Step = bytes };
        return ByOffsetAndIndex($"1010010{type}0iiii 101gggnn nnnttttt", $"1010010{type}mmmmm 010gggnn nnnttttt", start, effect)
            .Append(Row($"1000010{type[..2]}1iiiiii 1{type[2..]}gggnn nnnttttt", $"{Start(Mnemonic(effect, "1r"), effect)}[{{Xn|sp}}<, #{{i*{bytes}}}>]", replicating));
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> Segments()
    {
        var effect = new MemoryEffect(IsLoad: true, Layout.ReplicatedSegment, bytes, Offset) { Step = 16, HasSignedOffset = true };
        string start = Start(Mnemonic(effect, "1rq"), effect);
        yield return Row($"1010010{msz}000iiii 001gggnn nnnttttt", start + "[{Xn|sp}<, #{-i*16}>]", effect);
        yield return Row($"1010010{msz}00mmmmm 000gggnn nnnttttt", $"{start}[{{Xn|sp}}, {{Xm!}}{scaled}]", effect with { Addressing = Addressing.Register, Step = bytes });
    }

    // csharpier-ignore
    private List<GeneralRow> Lists(bool isLoad)
    {
        var effect = new MemoryEffect(isLoad, Layout.Interleaved, bytes, default);
        var rows = new List<GeneralRow>();
        for (int registers = 1; registers <= 4; registers++)
        {
            string start = Start(Mnemonic(effect, registers == 1 ? "nt1" : $"{registers}"), effect, registers);
            string top = $"1{(isLoad ? 0 : 1)}10010{msz}{registers - 1:b2}";
            rows.AddRange(ByOffsetAndIndex($"{top}{(isLoad ? 0 : 1)}iiii 111gggnn nnnttttt", $"{top}mmmmm {(isLoad ? "110" : "011")}gggnn nnnttttt", start, effect, registers));
        }

        // SME2's lists, in which N marks the non-temporal form.
        var counted = effect with { Layout = Layout.Consecutive, HasCounter = true };
        foreach (var (registers, stride, low) in new[] { (2, 1, "ttttN"), (4, 1, "ttt0N"), (2, 8, "tNttt"), (4, 4, "tN0tt") })
        {
            string top = $"1010000{(stride == 1 ? 0 : 1)} 0";
            var requirement = stride == 1 ? Requirement.Sve2p1OrStreaming : Requirement.Sme2;
            foreach (var (mark, form) in new[] { ('0', "1"), ('1', "nt1") })
            {
                string bottom = $"{registers / 4}{msz}gggnn nnn{low.Replace('N', mark)}";
                string start = Start(Mnemonic(counted, form), counted, registers, stride);
                rows.AddRange(ByOffsetAndIndex($"{top}1{(isLoad ? 0 : 1)}0iiii {bottom}", $"{top}0{(isLoad ? 0 : 1)}mmmmm {bottom}", start, counted, registers, requirement));
            }
        }

        return rows;
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> Scattered(MemoryEffect effect)
    {
        if (effect.LaneBytes < 4)
        {
            yield break;
        }

        char lane = LaneSize.Letter(effect.LaneBytes);
        int wide = effect.LaneBytes / 8;
        int unsigned = effect.IsSigned ? 0 : 1;
        string start = Start(Mnemonic(effect), effect);
        string Pattern(string load, string store) => (effect.IsLoad ? $"1{wide}00010{msz}{load}" : $"1110010{msz}{store}") + "gggnn nnnttttt";

        var offsets = effect with { Addressing = VectorOffsets };
        for (int scales = 0; scales <= Math.Min(1, size); scales++)
        {
            int step = scales == 1 ? bytes : 1;
            string amount = scales == 1 ? $" #{size}" : "";
            foreach (var (signs, extension) in new[] { (0, "uxtw"), (1, "sxtw") })
            {
                yield return Row(Pattern($"{signs}{scales}mmmmm 0{unsigned}0", $"{1 - wide}{scales}mmmmm 1{signs}0"), $"{start}[{{Xn|sp}}, {{Zm.{lane}}}, {extension}{amount}]", offsets with { Step = step, SignedWordOffsets = signs == 1 }, Requirement.SveOnly);
            }

            if (wide == 1)
            {
                yield return Row(Pattern($"1{scales}mmmmm 1{unsigned}0", $"0{scales}mmmmm 101"), $"{start}[{{Xn|sp}}, {{Zm.d}}{(scales == 1 ? scaled : "")}]", offsets with { Step = step }, Requirement.SveOnly);
            }
        }

        var bases = effect with { Addressing = VectorBases };
        string nonTemporal = wide == 1 ? $"1{unsigned}0" : $"10{unsigned}";
        yield return Row(Pattern($"01iiiii 1{unsigned}0", $"1{1 - wide}iiiii 101"), $"{start}[{{Zn.{lane}}}<, #{{i*{bytes}}}>]", bases with { Step = bytes }, Requirement.SveOnly);
        yield return Row(Pattern($"00mmmmm {nonTemporal}", $"{1 - wide}0mmmmm 001"), $"{Start(Mnemonic(effect, "nt1"), effect)}[{{Zn.{lane}}}<, {{Xm=31}}>]", bases, Requirement.Sve2Only);
    }

    // csharpier-ignore
    private IEnumerable<GeneralRow> Prefetches()
    {
        GeneralRow Prefetch(string pattern, string address, Requirement requirement) =>
            Row(pattern + "gggnn nnn0tttt", $"prf{letter} {{sveprefetch}}, {{Pg}}, [{address}]", new NoEffect(), requirement);

        string amount = size == 0 ? "" : $" #{size}";
        yield return Prefetch($"10000101 11iiiiii 0{msz}", "{Xn|sp}<, #{-i}, mul vl>", Requirement.Sve);
        yield return Prefetch($"1000010{msz}00mmmmm 110", "{Xn|sp}, {Xm!}" + scaled, Requirement.Sve);
        yield return Prefetch($"11000100 011mmmmm 1{msz}", "{Xn|sp}, {Zm.d}" + scaled, Requirement.SveOnly);
        foreach (var (wide, lane) in "sd".Index())
        {
            yield return Prefetch($"1{wide}00010{msz}00iiiii 111", $"{{Zn.{lane}}}<, #{{i*{bytes}}}>", Requirement.SveOnly);
            yield return Prefetch($"1{wide}000100 001mmmmm 0{msz}", $"{{Xn|sp}}, {{Zm.{lane}}}, uxtw{amount}", Requirement.SveOnly);
            yield return Prefetch($"1{wide}000100 011mmmmm 0{msz}", $"{{Xn|sp}}, {{Zm.{lane}}}, sxtw{amount}", Requirement.SveOnly);
        }
    }
}
