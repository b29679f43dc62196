using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>AdvSIMD's LD1 to LD4 and ST1 to ST4: whole registers, one lane, and one value into all lanes.</summary>
internal sealed class StructureRows(bool isLoad, int size)
{
    // csharpier-ignore
    private static readonly (string Opcode, int Structure, int Registers)[] Lists =
        [("0111", 1, 1), ("1010", 1, 2), ("0110", 1, 3), ("0010", 1, 4), ("1000", 2, 2), ("0100", 3, 3), ("0000", 4, 4)];

    private readonly int bytes = 1 << size;
    private readonly string name = isLoad ? "ld" : "st";
    private readonly char load = isLoad ? '1' : '0';

    public static IEnumerable<GeneralRow> Create() =>
        Enumerable.Range(0, 8).SelectMany(i => new StructureRows(isLoad: i < 4, size: i % 4).AtSize());

    // csharpier-ignore
    private static IEnumerable<GeneralRow> InEachMode(string pattern, string text, MemoryEffect effect, int transferred)
    {
        GeneralRow Row(char post, string index, string ending, Addressing addressing) =>
            new(pattern.Replace('P', post).Replace("mmmmm", index, StringComparison.Ordinal), $"{text}, [{{Xn|sp}}]{ending}", effect with { Addressing = addressing })
            {
                Requirement = Requirement.AdvSimd,
                NeedsFullSetToStream = true,
            };

        yield return Row('0', "00000", "", Addressing.Offset);
        yield return Row('1', "11111", $", #{transferred}", Addressing.PostSize);
        yield return Row('1', "mmmmm", ", {Xm!}", Addressing.PostRegister);
    }

    private IEnumerable<GeneralRow> AtSize() =>
        [.. Whole(8), .. Whole(16), .. Enumerable.Range(1, 4).SelectMany(registers => Partial(registers))];

    private string Arrangement(int vectorBytes) => $"{vectorBytes / bytes}{LaneSize.Letter(bytes)}";

    // csharpier-ignore
    private IEnumerable<GeneralRow> Whole(int vectorBytes) =>
        Lists.Where(list => list.Structure == 1 || vectorBytes > bytes).SelectMany(list => InEachMode(
            $"0{vectorBytes / 16}001100 P{load}0mmmmm {list.Opcode}{size:b2}nn nnnttttt",
            $"{name}{list.Structure} {{Vt.{Arrangement(vectorBytes)}*{list.Registers}}}",
            new(isLoad, list.Structure == 1 ? Layout.Consecutive : Layout.Interleaved, bytes, default) { VectorBytes = vectorBytes },
            list.Registers * vectorBytes));

    // csharpier-ignore
    private IEnumerable<GeneralRow> Partial(int registers)
    {
        var (odd, even) = Math.DivRem(registers - 1, 2);
        string[] lanes = [$"00{odd}xxx", $"01{odd}xx0", $"10{odd}x00", $"10{odd}001"];
        var effect = new MemoryEffect(isLoad, Layout.OneLane, bytes, default) { VectorBytes = 16 };
        var rows = InEachMode($"0x001101 P{load}{even}mmmmm {lanes[size]}nn nnnttttt", $"{name}{registers} {{Vt.{LaneSize.Letter(bytes)}*{registers}}}[{{x}}]", effect, registers * bytes);
        IEnumerable<GeneralRow> Replicating(int vectorBytes) => InEachMode(
            $"0{vectorBytes / 16}001101 P1{even}mmmmm 11{odd}0{size:b2}nn nnnttttt",
            $"ld{registers}r {{Vt.{Arrangement(vectorBytes)}*{registers}}}",
            effect with { Layout = Layout.Replicated, VectorBytes = vectorBytes },
            registers * bytes);

        return isLoad ? [.. rows, .. Replicating(8), .. Replicating(16)] : rows;
    }
}
