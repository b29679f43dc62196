using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Tests;

/// <summary>
/// One scalar, memory or branch instruction and the whole machine that it starts from. The seed fills every register,
/// and <see cref="Before"/> then replaces those that make an address.
/// </summary>
internal sealed record GeneralCase(uint Encoding, int VectorLength, bool Streaming, int Seed, string Before)
{
    /// <summary>Where the instruction lies.</summary>
    public const ulong Here = Image.Start;

    /// <summary>Memory lies within the reach of a literal load, and of an address of 32 bits.</summary>
    public const ulong MemoryStart = Here + 0x10000;
    public const int MemoryBytes = 0x10000;

    /// <summary>What memory holds at the start of every case.</summary>
    public static byte[] Memory { get; } = RandomBytes();

    public GeneralWord Word => GeneralTable.Find(Encoding)!.Value;

    /// <summary>Outside streaming mode it differs from the vector length, so that a mix-up shows.</summary>
    public int StreamingVectorLength => Streaming ? VectorLength : OtherLength;

    public ulong Status => SeededRandom.For(Seed, -1).Next() & StatusRegister.Bits;

    /// <summary>FPCR starts as zero, and the recorder does not read it back.</summary>
    private static IEnumerable<int> Filled => Slot.All.Where(slot => slot != Slot.Fpcr);

    private int OtherLength => VectorLength == 256 ? 512 : 256;

    public static GeneralCase Of(Dictionary<string, string> row) =>
        new(
            Reference.Word(row["Encoding"]),
            Reference.Number(row["VectorLength"]),
            row["Streaming"] == "1",
            Reference.Number(row["Seed"]),
            row["Before"]
        );

    public RegisterFile Registers()
    {
        var file = new RegisterFile(VectorLength);
        foreach (var (stream, slot) in Filled.Index())
        {
            var random = SeededRandom.For(Seed, stream);
            var bytes = new byte[Slot.Bytes(slot, VectorLength)];
            random.Fill(bytes);
            bool isGeneral = Slot.Name(slot).Kind == RegisterKind.X;
            if (isGeneral && random.Below(3) > 0)
            {
                random.FillWithEdges(bytes, random.Below(2) == 0 ? 4 : 8);
            }

            bytes[0] &= slot == Slot.Nzcv ? (byte)15 : byte.MaxValue;
            file.Write(new(Slot.Name(slot).WholeIn(1), bytes, signed: true));
        }

        file.Write(new(Slot.Name(Slot.Fpcr).WholeIn(1), new byte[sizeof(ulong)], signed: true));
        Reference.Registers(Before).ToList().ForEach(file.Write);
        return file;
    }

    /// <summary>
    /// The table's After cell: each register and each run of bytes that has changed, and where control has gone if that
    /// is not the next word.
    /// </summary>
    public string Changes(
        Func<int, byte[]> register,
        ulong status,
        ulong next,
        IEnumerable<(ulong At, byte Value)> bytes
    )
    {
        var before = Registers();
        var cells = new List<string>();
        foreach (int slot in Filled.Where(slot => slot != Slot.Zero))
        {
            byte[] after = register(slot);
            var name = Slot.Name(slot);
            cells.AddRange(
                before.Read(slot).SequenceEqual(after) ? [] : [$"{name}={RegisterHex.Format(name.Kind, after)}"]
            );
        }

        cells.AddRange(status == Status ? [] : [$"fpsr=0x{status:x}"]);
        cells.AddRange(next == Here + 4 ? [] : [$"pc=0x{next:x}"]);
        var changed = bytes
            .Where(stored => Memory[stored.At - MemoryStart] != stored.Value)
            .OrderBy(stored => stored.At);
        foreach (
            var run in changed.Index().GroupBy(stored => stored.Item.At - (ulong)stored.Index, stored => stored.Item)
        )
        {
            cells.Add($"[0x{run.First().At:x}]={Convert.ToHexStringLower([.. run.Select(stored => stored.Value)])}");
        }

        return string.Join(' ', cells);
    }

    private static byte[] RandomBytes()
    {
        var bytes = new byte[MemoryBytes];
        new SeededRandom(1).Fill(bytes);
        return bytes;
    }
}
