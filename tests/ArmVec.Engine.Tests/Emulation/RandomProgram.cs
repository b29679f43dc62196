using ArmVec.InstructionSet;

namespace ArmVec.Tests;

/// <summary>
/// Writes functions that load every register from a buffer, run random instructions, and store them all again. x28
/// points into the buffer, and no address is left in a register, since those differ between machines.
/// </summary>
internal sealed class RandomProgram(int seed, int vectorLength)
{
    public const int BufferBytes = 48 << 10;

    private const int Base = 28;

    private readonly Random random = new(seed);
    private readonly Form[] vectorForms = [.. InstructionTable.Forms.Where(form => IsComparable(form, vectorLength))];

    /// <summary>The count is on the stack, and x0 and the flags are kept.</summary>
    private static string[] NextTurn =>
        [
            "str x0, [sp, #8]",
            "ldr x0, [sp]",
            "sub x0, x0, #1",
            "str x0, [sp]",
            "cbz x0, 2f",
            "ldr x0, [sp, #8]",
            "b 1b",
            "2: ldr x0, [sp, #8]",
            "add sp, sp, #16",
        ];

    /// <summary>Those that QEMU 7.2 runs at any address, and whose result is no address.</summary>
    public static GeneralRow[] Rows { get; } = Array.FindAll(GeneralTable.Rows, row => row.Effect switch
            {
                _ when row.Requirement == Requirement.Cssc => false,
                MemoryEffect { HasCounter: true }
                or MemoryEffect { IsOrdered: true }
                or MemoryEffect { Addressing: Addressing.Literal } => false,
                MemoryEffect { Addressing: Addressing.VectorBases, LaneBytes: 4 } => row.Field('m').Width > 0,
                ComputeEffect { Computation: Computation.Address or Computation.PageAddress or Computation.ReadThread }
                or ComputeEffect { UsesStreamingLength: true } => false,
                BranchEffect branch => !branch.Links && !branch.ToRegister,
                SystemWriteEffect write => write.Register == SystemRegister.Flags,
                NoEffect => row.Field('t').Width > 0,
                _ => true,
            });

    /// <summary>Random bytes, with many words at the edges of their range.</summary>
    public byte[] Buffer()
    {
        long[] edges = [0, 1, -1, int.MinValue, int.MaxValue, long.MinValue, long.MaxValue, uint.MaxValue, 32, 64];
        long Next() =>
            random.Next(3) == 0 ? edges[random.Next(edges.Length)] : random.NextInt64(long.MinValue, long.MaxValue);

        return [.. Enumerable.Range(0, BufferBytes / 8).SelectMany(_ => BitConverter.GetBytes(Next()))];
    }

    /// <summary>With several turns, each starts from the registers that the one before left.</summary>
    public string Function(string name, IEnumerable<GeneralRow> rows, int turns)
    {
        var body = rows.SelectMany(row => Lines(row).Concat(random.Next(3) == 0 ? [VectorLine()] : []));
        string[] lines =
        [
            $".globl {name}",
            $"{name}:",
            "sub sp, sp, #160",
            .. CalleeSaved("stp"),
            "mov x28, x0",
            "ldr x0, [x28, #248]",
            "msr nzcv, x0",
            "msr fpsr, xzr",
            .. Everything("ldr"),
            $"mov x0, #{turns}",
            "str x0, [sp, #-16]!",
            "ldr x0, [x28]",
            "add x28, x28, #0x7000",
            "1:",
            .. body,
            .. NextTurn,
            "sub x28, x28, #0x7000",
            .. Everything("str"),
            "mrs x0, nzcv",
            "mrs x1, fpsr",
            "stp x0, x1, [x28, #248]",
            .. CalleeSaved("ldp"),
            "add sp, sp, #160",
            "ret",
            "",
        ];
        return string.Join('\n', lines);
    }

    /// <summary>It leaves out what docs/correctness.md says that QEMU 7.2 gets wrong.</summary>
    private static bool IsComparable(Form form, int vectorLength)
    {
        bool isOld = QemuTests.Has(form) && !QemuTests.FindsConflicts(form);
        bool runsAlone = !form.IsPrefix && !form.IsModeSwitch && form.SmallestVectorLength <= vectorLength;
        bool keepsTop = vectorLength > 128 && form.IsAdvSimd;
        bool clampsWrongly = vectorLength == 2048 && form.Row.Mnemonic is "uqxtnb" or "uqxtnt";
        return isOld && runsAlone && !keepsTop && !clampsWrongly;
    }

    private static IEnumerable<string> CalleeSaved(string mnemonic) =>
        Enumerable
            .Range(0, 10)
            .Select(pair =>
                pair < 6
                    ? $"{mnemonic} x{19 + (2 * pair)}, x{20 + (2 * pair)}, [sp, #{16 * pair}]"
                    : $"{mnemonic} d{(2 * pair) - 4}, d{(2 * pair) - 3}, [sp, #{16 * pair}]"
            );

    private static IEnumerable<string> Everything(string mnemonic) =>
        [
            .. Enumerable
                .Range(0, 31)
                .Where(number => number != Base)
                .Select(number => $"{mnemonic} x{number}, [x28, #{8 * number}]"),
            .. Enumerable.Range(0, 16).Select(number => $"{mnemonic} p{number}, [x28, #{144 + number}, mul vl]"),
            .. Enumerable.Range(0, 32).Select(number => $"{mnemonic} z{number}, [x28, #{21 + number}, mul vl]"),
        ];

    private static bool IsSafe(Instruction instruction) =>
        !instruction.Reads.Concat(instruction.Writes).Contains($"x{Base}")
        && !instruction.Text[instruction.Mnemonic.Length..].Contains("sp");

    private static string[] AroundTransfer(GeneralWord word, MemoryEffect effect)
    {
        string lanes = effect.LaneBytes == 8 ? "d" : "s";
        string negative = word.Text.Contains("uxtw") ? "nop" : "sub x2, x2, #50";
        string negativeLanes = effect.SignedWordOffsets == false ? "nop" : $"sub z2.{lanes}, z2.{lanes}, #50";
        return effect.Addressing switch
        {
            Addressing.VectorOffsets =>
            [
                "mov x1, x28",
                $"and z2.{lanes}, z2.{lanes}, #0xff",
                negativeLanes,
                word.Text,
                "mov x1, #0",
            ],
            Addressing.VectorBases when word.Has('m') =>
            [
                "mov x2, x28",
                $"and z1.{lanes}, z1.{lanes}, #0xff",
                word.Text,
                "mov x2, #0",
            ],
            Addressing.VectorBases =>
            [
                "mov z2.d, x28",
                "and z1.d, z1.d, #0xff",
                "add z1.d, z1.d, z2.d",
                word.Text,
                "mov z1.d, #0",
                "mov z2.d, #0",
            ],
            _ => ["and x1, x1, #0xff", "add x1, x1, x28", "and x2, x2, #0xff", negative, word.Text, "sub x1, x1, x28"],
        };
    }

    private string VectorLine()
    {
        while (true)
        {
            var form = vectorForms[random.Next(vectorForms.Length)];
            uint word = form.Value | ((uint)random.NextInt64() & ~form.Mask);
            if (Instruction.TryDecode(word, out var instruction) && instruction.General is null && IsSafe(instruction))
            {
                return instruction.Text;
            }
        }
    }

    private string[] Lines(GeneralRow row)
    {
        var word = Sample(row);
        return row.Effect switch
        {
            // QEMU 7.2 leaves the top of a Z register alone when it loads one lane.
            MemoryEffect { IsLoad: true, Layout: Layout.OneLane } effect =>
            [
                .. AroundTransfer(word, effect),
                .. word.RegistersOf('t').Select(name => $"mov {name.Bare}.16b, {name.Bare}.16b"),
            ],
            MemoryEffect effect => AroundTransfer(word, effect),
            BranchEffect => [word.Text, "eor x5, x5, #0xff"],
            _ => [word.Text],
        };
    }

    private GeneralWord Sample(GeneralRow row)
    {
        while (true)
        {
            uint bits = row.Value | ((uint)random.NextInt64() & ~row.Mask);
            bits = row.Effect switch
            {
                MemoryEffect effect => Addressed(row, effect, bits),
                BranchEffect => row.Field('i').Replace(bits, 2),
                _ => bits,
            };
            var word = new GeneralWord(row, bits);
            if (row.Accepts(bits) && IsSafe(new(word)) && (row.Effect is not MemoryEffect || IsPlainTransfer(word)))
            {
                return word;
            }
        }
    }

    private static bool IsPlainTransfer(GeneralWord word)
    {
        bool repeats = word.Has('u') && word['t'] == word['u'];
        return !repeats && word.RegistersOf('t').Concat(word.RegistersOf('u')).All(name => name.Number is not (1 or 2));
    }

    private uint Addressed(GeneralRow row, MemoryEffect effect, uint bits)
    {
        bool isSigned = effect.HasSignedOffset || effect.Addressing == Addressing.VectorMultiple;
        bits = row.Field('i').Replace(bits, random.Next(isSigned ? -8 : 0, 8));
        return row.Field('m').Replace(row.Field('n').Replace(bits, 1), 2);
    }
}
