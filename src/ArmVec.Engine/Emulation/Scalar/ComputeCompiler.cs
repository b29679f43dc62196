using System.Buffers.Binary;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>Compiles the instructions that write one general register and fit no family.</summary>
internal sealed class ComputeCompiler(Cpu cpu, Cells cells, GeneralWord word, ComputeEffect effect, ulong address)
{
    private readonly int width = word.Row.Width;
    private readonly Word old = cells.Read(word, 'd');
    private readonly Word n = cells.Read(word, 'n');
    private readonly Word m = cells.Read(word, 'm');

    private ulong Halfword => (ulong)word['i'] << (16 * word['h']);

    public Order[] Compile() => cells.Result(word, Result());

    private static ulong ReverseBits(ulong value, ulong width)
    {
        const ulong Nibbles = 0x0f0f_0f0f_0f0f_0f0f;
        const ulong Pairs = 0x3333_3333_3333_3333;
        const ulong Bits = 0x5555_5555_5555_5555;
        ulong reversed = BinaryPrimitives.ReverseEndianness(value);
        reversed = ((reversed & Nibbles) << 4) | ((reversed >> 4) & Nibbles);
        reversed = ((reversed & Pairs) << 2) | ((reversed >> 2) & Pairs);
        reversed = ((reversed & Bits) << 1) | ((reversed >> 1) & Bits);
        return reversed >> (64 - (int)width);
    }

    private static ulong ReverseBytes(ulong value, ulong containerBits)
    {
        int bits = (int)containerBits;
        ulong reversed = 0;
        for (int start = 0; start < 64; start += bits)
        {
            ulong container = BinaryPrimitives.ReverseEndianness(value >> start) >> (64 - bits);
            reversed |= container << start;
        }

        return reversed;
    }

    private static ulong LeadingZeros(ulong value, ulong width) =>
        (ulong)BitOperations.LeadingZeroCount(value) - (64 - width);

    private static ulong TrailingZeros(ulong value, ulong width) =>
        Math.Min((ulong)BitOperations.TrailingZeroCount(value), width);

    private static ulong Ones(ulong value, ulong mask) => (ulong)BitOperations.PopCount(value & mask);

    private static ulong HighProduct(ulong a, ulong b) => Math.BigMul(a, b, out _);

    private static ulong SignedHighProduct(ulong a, ulong b) => (ulong)Math.BigMul((long)a, (long)b, out _);

    private Word Result() =>
        effect.Computation switch
        {
            Computation.MoveWide => Halfword,
            Computation.MoveWideInverted => ~Halfword,
            Computation.MoveWideKeeping => (old & ~(0xffffUL << (16 * word['h']))) | Halfword,
            Computation.BitFieldSigned or Computation.BitFieldUnsigned or Computation.BitFieldInsert => BitField(),
            Computation.Extract => Extract(word['s']),
            Computation.Address => address + (ulong)word.Signed('i'),
            Computation.PageAddress => (address & ~0xfffUL) + (ulong)(word.Signed('i') << 12),
            Computation.ReverseBits => new Applied(ReverseBits, n, (ulong)width),
            Computation.ReverseBytes => new Applied(ReverseBytes, n, (ulong)effect.SourceBits),
            Computation.CountLeadingZeros => new Applied(LeadingZeros, n.Low(width), (ulong)width),
            Computation.CountLeadingSigns => new Applied(LeadingZeros, ((n ^ (n << 1)) | 1).Low(width), (ulong)width),
            Computation.CountTrailingZeros => new Applied(TrailingZeros, n, (ulong)width),
            Computation.CountOnes => new Applied(Ones, n, LaneBits.Mask(width)),
            Computation.Absolute => Word.Choose((n >> (width - 1)) & 1, 0 - n, n),
            Computation.Extreme => Extreme(),
            Computation.MultiplyAdd => MultiplyAdd(),
            Computation.MultiplyHigh => new Applied(effect.IsSigned ? SignedHighProduct : HighProduct, n, m),
            Computation.Select => Select(),
            Computation.ReadFlags => cells.Flags << 28,
            Computation.ReadStatus => cells.Status,
            Computation.ReadControl => cells.Read(RegisterName.Fpcr),
            Computation.ReadThread => ThreadBlock.Address,
            Computation.ReadMode => cells.Modes,
            Computation.AddLength => n + (ulong)(word.Signed('i') * Lanes()),
        };

    private int Lanes() =>
        (effect.UsesStreamingLength ? cpu.Settings.StreamingVectorLength : cpu.VectorLength) / effect.SourceBits;

    private Word BitField()
    {
        var (from, to, length) = word.MovedField;
        var field = (n >> from).Low(length, effect.Computation == Computation.BitFieldSigned);
        ulong kept = effect.Computation == Computation.BitFieldInsert ? ~(LaneBits.Mask(length) << to) : 0;
        return (old & kept) | (field << to);
    }

    private Word Extract(int lowest) => lowest == 0 ? m : (m.Low(width) >> lowest) | (n << (width - lowest));

    private Word MultiplyAdd()
    {
        int bits = effect.SourceBits == 0 ? 64 : effect.SourceBits;
        var product = n.Low(bits, effect.IsSigned) * m.Low(bits, effect.IsSigned);
        var start = cells.Read(word, 'a');
        return effect.Inverts ? start - product : start + product;
    }

    private Word Extreme()
    {
        long immediate = effect.IsSigned ? word.Signed('i') : word['i'];
        var first = n.Low(width, effect.IsSigned);
        var second = word.Has('m') ? m.Low(width, effect.IsSigned) : (ulong)immediate;
        var isLess = first.IsLess(second, effect.IsSigned);
        return effect.Inverts ? Word.Choose(isLess, first, second) : Word.Choose(isLess, second, first);
    }

    private Word Select()
    {
        var inverted = effect.Inverts ? ~m : m;
        var otherwise = effect.Increments ? inverted + 1 : inverted;
        return Word.Choose(cells.Holds(word['c']), n, otherwise);
    }
}
