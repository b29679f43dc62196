using System.Buffers.Binary;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Compiles the instructions that write one general register and fit no family.</summary>
internal sealed unsafe class ComputeCompiler(Cpu cpu, GeneralWord word, ComputeEffect effect, ulong address)
{
    private readonly int width = word.Row.Width;
    private readonly ulong mask = LaneBits.Mask(word.Row.Width);
    private readonly ulong* d = cpu.Target(word, 'd');
    private readonly ulong* old = cpu.Source(word, 'd');
    private readonly ulong* n = cpu.Source(word, 'n');
    private readonly ulong* m = cpu.Source(word, 'm');

    private ulong Halfword => (ulong)word['i'] << (16 * word['h']);

    public Action Compile() =>
        effect.Computation switch
        {
            Computation.MoveWide => Constant(Halfword),
            Computation.MoveWideInverted => Constant(~Halfword),
            Computation.MoveWideKeeping => MoveKeeping(),
            Computation.BitFieldSigned or Computation.BitFieldUnsigned or Computation.BitFieldInsert => BitField(),
            Computation.Extract => Extract(word['s']),
            Computation.Address => Constant(address + (ulong)word.Signed('i')),
            Computation.PageAddress => Constant((address & ~0xfffUL) + (ulong)(word.Signed('i') << 12)),
            Computation.ReverseBits => () => *d = ReverseBits(*n) >> (64 - width),
            Computation.ReverseBytes => () => *d = ReverseBytes(*n, effect.SourceBits) & mask,
            Computation.CountLeadingZeros => () => *d = LeadingZeros(*n),
            Computation.CountLeadingSigns => () => *d = LeadingZeros((*n ^ (*n << 1)) | 1),
            Computation.CountTrailingZeros => () => *d = (ulong)BitOperations.TrailingZeroCount(*n | ~mask),
            Computation.CountOnes => () => *d = (ulong)BitOperations.PopCount(*n & mask),
            Computation.Absolute => () => *d = (ulong)Int128.Abs(LaneBits.Number(*n, width, signed: true)) & mask,
            Computation.Extreme => Extreme(),
            Computation.MultiplyAdd => MultiplyAdd(),
            Computation.MultiplyHigh when effect.IsSigned => () => *d = (ulong)Math.BigMul((long)*n, (long)*m, out _),
            Computation.MultiplyHigh => () => *d = Math.BigMul(*n, *m, out _),
            Computation.Select => Select(),
            Computation.ReadFlags => () => *d = *cpu.Flags << 28,
            Computation.ReadStatus => () => *d = *cpu.Status,
            Computation.AddLength => Add(n, word.Signed('i') * Lanes()),
        };

    private static ulong ReverseBits(ulong value)
    {
        ulong reversed = 0;
        for (int bit = 0; bit < 64; bit++)
        {
            reversed = (reversed << 1) | ((value >> bit) & 1);
        }

        return reversed;
    }

    private static ulong ReverseBytes(ulong value, int containerBits)
    {
        ulong reversed = 0;
        for (int start = 0; start < 64; start += containerBits)
        {
            ulong container = BinaryPrimitives.ReverseEndianness(value >> start) >> (64 - containerBits);
            reversed |= container << start;
        }

        return reversed;
    }

    private ulong LeadingZeros(ulong value) => (ulong)(BitOperations.LeadingZeroCount(value & mask) - (64 - width));

    private int Lanes() =>
        (effect.UsesStreamingLength ? cpu.Settings.StreamingVectorLength : cpu.VectorLength) / effect.SourceBits;

    private Action Constant(ulong value) => () => *d = value & mask;

    private Action Add(ulong* source, long amount) => () => *d = *source + (ulong)amount;

    private Action MoveKeeping()
    {
        ulong kept = mask & ~(0xffffUL << (16 * word['h']));
        ulong value = Halfword;
        return () => *d = (*old & kept) | value;
    }

    private Action BitField()
    {
        var (from, to, length) = word.MovedField;
        var field = new Extension(length, effect.Computation == Computation.BitFieldSigned);
        ulong kept = effect.Computation == Computation.BitFieldInsert ? mask & ~(LaneBits.Mask(length) << to) : 0;
        return BoundStage.Of(new BitFieldStage(from, field, to, kept, mask), d, n);
    }

    private Action Extract(int lowest) => () => *d = (ulong)((((UInt128)(*n) << width) | (*m & mask)) >> lowest) & mask;

    private Action MultiplyAdd()
    {
        ulong* a = cpu.Source(word, 'a');
        var source = new Extension(effect.SourceBits == 0 ? 64 : effect.SourceBits, effect.IsSigned);
        ulong sign = effect.Inverts ? ulong.MaxValue : 1;
        return () => *d = (*a + (source.Of(*n) * source.Of(*m) * sign)) & mask;
    }

    private Action Extreme()
    {
        bool hasRegister = word.Has('m');
        long immediate = effect.IsSigned ? word.Signed('i') : word['i'];
        return () =>
        {
            var first = LaneBits.Number(*n, width, effect.IsSigned);
            var second = hasRegister ? LaneBits.Number(*m, width, effect.IsSigned) : immediate;
            *d = (ulong)(effect.Inverts ? Int128.Min(first, second) : Int128.Max(first, second)) & mask;
        };
    }

    private Action Select()
    {
        ulong* flags = cpu.Flags;
        ulong condition = Conditions.TableOf(word['c']);
        ulong inversion = effect.Inverts ? ulong.MaxValue : 0;
        ulong increment = effect.Increments ? 1UL : 0;
        return () => *d = (Conditions.Holds(condition, *flags) ? *n : (*m ^ inversion) + increment) & mask;
    }
}
