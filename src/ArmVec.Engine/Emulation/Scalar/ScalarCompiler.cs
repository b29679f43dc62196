using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Compiles the instructions of the form d = n op second, and the conditional compares.</summary>
internal sealed unsafe class ScalarCompiler(Cpu cpu, GeneralWord word)
{
    private static readonly ScalarOperation[] Shifts =
    [
        ScalarOperation.ShiftLeft,
        ScalarOperation.ShiftRight,
        ScalarOperation.ShiftRightSigned,
        ScalarOperation.RotateRight,
    ];

    private readonly int width = word.Row.Width;
    private readonly ulong mask = LaneBits.Mask(word.Row.Width);
    private readonly ulong* n = cpu.Source(word, 'n');
    private readonly ulong* m = cpu.Source(word, 'm');
    private readonly ulong* flags = cpu.Flags;

    public Action Compile(ScalarEffect effect)
    {
        ulong* d = cpu.Target(word, 'd');
        var plain = Second(effect.Second);
        var second = effect.InvertsSecond ? () => ~plain() : plain;
        switch (effect.Operation)
        {
            case ScalarOperation.Add
            or ScalarOperation.Subtract when effect is { SetsFlags: false, Second: SecondValue.Immediate }:
                ulong addend = effect.Operation == ScalarOperation.Add ? second() : 0 - second();
                return () => *d = (*n + addend) & mask;
            case ScalarOperation.Add
            or ScalarOperation.Subtract
            or ScalarOperation.AddWithCarry
            or ScalarOperation.SubtractWithCarry:
                return Sum(effect, d, second);
        }

        var operation = Operation(effect.Operation);
        if (!effect.SetsFlags)
        {
            return () => *d = operation(*n & mask, second() & mask) & mask;
        }

        return () =>
        {
            *d = operation(*n, second()) & mask;
            *flags = Conditions.OfResult(*d, width - 1);
        };
    }

    public Action Compile(ConditionalCompareEffect effect)
    {
        var second = Second(effect.Second);
        ulong condition = Conditions.TableOf(word['c']);
        ulong otherwise = (ulong)word['z'];
        ulong inversion = effect.Subtracts ? ulong.MaxValue : 0;
        return () =>
        {
            ulong b = second() ^ inversion;
            ulong sum = (*n + b - inversion) & mask;
            *flags = Conditions.Holds(condition, *flags) ? Conditions.OfSum(*n, b, sum, width - 1) : otherwise;
        };
    }

    /// <summary>A subtraction adds the complement and a carry of one.</summary>
    private Action Sum(ScalarEffect effect, ulong* d, Func<ulong> second)
    {
        bool subtracts = effect.Operation is ScalarOperation.Subtract or ScalarOperation.SubtractWithCarry;
        ulong inversion = subtracts ? ulong.MaxValue : 0;
        ulong carryMask = effect.ReadsFlags ? 1UL : 0;
        ulong fixedCarry = subtracts && !effect.ReadsFlags ? 1UL : 0;
        bool setsFlags = effect.SetsFlags;
        return () =>
        {
            ulong a = *n;
            ulong b = second() ^ inversion;
            ulong sum = (a + b + ((*flags >> 1) & carryMask) + fixedCarry) & mask;
            *d = sum;
            if (setsFlags)
            {
                *flags = Conditions.OfSum(a, b, sum, width - 1);
            }
        };
    }

    /// <summary>The bits of its value above the width mean nothing.</summary>
    private Func<ulong> Second(SecondValue kind)
    {
        ulong amount = (ulong)word['i'];
        ulong Constant() =>
            kind == SecondValue.Bitmask ? LogicalImmediate.Decode(word['i']) : amount << (12 * word['h']);

        switch (kind)
        {
            case SecondValue.Immediate or SecondValue.Bitmask:
                ulong constant = Constant();
                return () => constant;
            case SecondValue.Extended:
                var extension = Extension.OptionOf(word);
                return () => extension.Of(*m) << (int)amount;
            case SecondValue.Shifted when amount != 0:
                var shift = Operation(Shifts[word['h']]);
                return () => shift(*m & mask, amount);
        }

        return () => *m;
    }

    /// <summary>The inputs have no bits above the width.</summary>
    private Func<ulong, ulong, ulong> Operation(ScalarOperation operation)
    {
        int top = width - 1;
        var signed = new Extension(width, signed: true);
        return operation switch
        {
            ScalarOperation.Add or ScalarOperation.AddWithCarry => (a, b) => a + b,
            ScalarOperation.Subtract or ScalarOperation.SubtractWithCarry => (a, b) => a - b,
            ScalarOperation.And => (a, b) => a & b,
            ScalarOperation.Or => (a, b) => a | b,
            ScalarOperation.Xor => (a, b) => a ^ b,
            ScalarOperation.ShiftLeft => (a, b) => a << ((int)b & top),
            ScalarOperation.ShiftRight => (a, b) => a >> ((int)b & top),
            ScalarOperation.ShiftRightSigned => (a, b) => (ulong)((long)signed.Of(a) >> ((int)b & top)),
            ScalarOperation.RotateRight => (a, b) => (a >> ((int)b & top)) | (a << (-(int)b & top)),
            ScalarOperation.DivideUnsigned => (a, b) => b == 0 ? 0 : a / b,
            ScalarOperation.DivideSigned => (a, b) =>
                b == 0 ? 0 : (ulong)((Int128)(long)signed.Of(a) / (long)signed.Of(b)),
        };
    }
}
