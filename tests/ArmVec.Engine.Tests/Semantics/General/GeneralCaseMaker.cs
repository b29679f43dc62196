using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Tests;

/// <summary>
/// Draws cases of a row whose addresses mostly lie in memory. QEMU faults on the rest, which are dropped.
/// </summary>
internal sealed class GeneralCaseMaker(GeneralRow row, int seed)
{
    private const ulong Middle = GeneralCase.MemoryStart + (GeneralCase.MemoryBytes / 2);

    private static readonly int[] Lengths = [128, 256, 128, 512, 256, 128, 1024, 2048];

    private SeededRandom random = SeededRandom.For(seed, row.Value);

    public GeneralCase Next()
    {
        var word = Word();
        bool isScalable = row.Requirement is { Check: not EnableCheck.AdvSimd };
        int drawn = Lengths[random.Below(isScalable ? Lengths.Length : 2)];

        // Loading one lane clears the Z register above bit 127, which QEMU forgets.
        int length = row.Effect is MemoryEffect { IsLoad: true, Layout: Layout.OneLane } ? 128 : drawn;
        bool streaming = row.Requirement?.Check == EnableCheck.StreamingSve;
        return new(word.Word, length, streaming, random.Below(int.MaxValue), string.Join(' ', Before(word, length)));
    }

    private static bool IsPredictable(GeneralWord word)
    {
        bool repeats = word.Has('u') && word['t'] == word['u'];
        bool movesBase = word['t'] == word['n'] || (word.Has('u') && word['u'] == word['n']);
        return word.Row.Effect is not MemoryEffect effect
            || !(repeats || (movesBase && effect is { WritesBack: true, Layout: Layout.General }));
    }

    private static string Cell(RegisterName name, byte[] bytes) =>
        $"{name.Bare}={RegisterHex.Format(name.Kind, bytes)}";

    private static string Cell(RegisterName name, ulong value) => Cell(name, BitConverter.GetBytes(value));

    private GeneralWord Word()
    {
        while (true)
        {
            uint bits = row.Value;
            foreach (var field in row.Pattern.ToLowerInvariant().Where(char.IsAsciiLetter).Distinct().Select(row.Field))
            {
                bits |= field.Place(random.Below(6) == 0 ? -1 : (long)random.Next());
            }

            bool isLiteral = row.Effect is MemoryEffect { Addressing: Addressing.Literal };
            long words = (long)((Middle - GeneralCase.Here) / 4) + random.Below(256);
            var word = new GeneralWord(row, isLiteral ? row.Field('i').Replace(bits, words) : bits);
            if (row.Accepts(word.Word) && IsPredictable(word) && StaysInHarness(word))
            {
                return word;
            }
        }
    }

    /// <summary>A branch lands on an empty word nearby, and a hint neither waits nor signs.</summary>
    private bool StaysInHarness(GeneralWord word) =>
        row.Effect switch
        {
            BranchEffect { ToRegister: true } => word.Target != RegisterName.Zero,
            BranchEffect => word.Signed('i') is > 0 and < 0x3000 or < -32,
            NoEffect when !word.Has('t') => word['i'] is 0 or 1 or 20 or 32 or 34,
            _ => true,
        };

    private IEnumerable<string> Before(GeneralWord word, int length)
    {
        if (row.Effect is BranchEffect { ToRegister: true })
        {
            return [Cell(word.Target, GeneralCase.Here + 8 + (4 * (ulong)random.Below(1000)))];
        }

        if (row.Effect is SystemWriteEffect { Register: SystemRegister.Control })
        {
            return word.RegistersOf('n').Select(source => Cell(source, random.Next() & FloatControl.Known));
        }

        // FPSR has the flags of AArch32 in bits 31:28 only on a machine with that state, as QEMU's is and ArmVec's is
        // not.
        if (row.Effect is SystemWriteEffect { Register: SystemRegister.Status })
        {
            return word.RegistersOf('n').Select(source => Cell(source, random.Next() & ~0xf000_0000UL));
        }

        if (row.Effect is not MemoryEffect effect)
        {
            return [];
        }

        bool hasBases = effect.Addressing == Addressing.VectorBases;
        int offsetBits = effect.SignedWordOffsets is null ? 64 : 32;
        var cells = new Dictionary<int, string>();
        foreach (var index in word.RegistersOf('m'))
        {
            cells[index.Slot] =
                index.Kind == RegisterKind.X
                    ? Cell(index, Index(index.LaneBits))
                    : Lanes(index, length, () => Index(offsetBits));
        }

        foreach (var start in word.RegistersOf('n'))
        {
            ulong Address() => Middle + (ulong)random.Below(256);
            ulong mask = start == RegisterName.StackPointer ? ~15UL : ulong.MaxValue;
            cells[start.Slot] = hasBases ? Lanes(start, length, Address) : Cell(start, Address() & mask);
        }

        return cells.Values;
    }

    /// <summary>A small number of either sign, with junk above the bits that count.</summary>
    private ulong Index(int bits)
    {
        ulong small = (ulong)(random.Below(300) - 30);
        return (small & LaneBits.Mask(bits)) | (random.Next() & ~LaneBits.Mask(bits));
    }

    private string Lanes(RegisterName vector, int length, Func<ulong> draw)
    {
        bool isNatural = random.Below(2) == 0;
        var bytes = new byte[length / 8];
        for (int lane = 0; lane < vector.LaneCount(length); lane++)
        {
            ulong value = draw();
            LaneBits.Write(bytes, vector, lane, isNatural && (int)value < 0 ? 0 : value);
        }

        return Cell(vector, bytes);
    }
}
