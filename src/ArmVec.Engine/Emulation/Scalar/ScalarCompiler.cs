using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Compiles the instructions of the form d = n op second, and the conditional compares.</summary>
internal sealed unsafe class ScalarCompiler(Cpu cpu, GeneralWord word)
{
    private readonly int top = word.Row.Width - 1;
    private readonly ulong mask = LaneBits.Mask(word.Row.Width);
    private readonly Extension signed = new(word.Row.Width, signed: true);
    private readonly ulong* d = cpu.Target(word, 'd');
    private readonly ulong* n = cpu.Source(word, 'n');
    private readonly ulong* flags = cpu.Flags;
    private ulong* m = cpu.Source(word, 'm');
    private SecondOperand second;

    private ulong Second => second.Of(*m);

    private int Count => (int)Second & top;

    /// <summary>A subtraction adds the complement and a carry of one.</summary>
    public Action[] Compile(ScalarEffect effect)
    {
        bool subtracts = effect.Operation is ScalarOperation.Subtract or ScalarOperation.SubtractWithCarry;
        var first = PrepareSecond(effect.Second, inverts: subtracts || effect.InvertsSecond);
        bool isSum = subtracts || effect.Operation is ScalarOperation.Add or ScalarOperation.AddWithCarry;
        if (!effect.SetsFlags)
        {
            return [.. first, Operation(effect.Operation)];
        }

        return isSum
            ? [.. first, SumWithFlags(effect.ReadsFlags, subtracts)]
            : [.. first, Operation(effect.Operation), () => *flags = Conditions.OfResult(*d, top)];
    }

    public Action[] Compile(ConditionalCompareEffect effect)
    {
        ulong condition = Conditions.TableOf(word['c']);
        ulong otherwise = (ulong)word['z'];
        ulong carry = effect.Subtracts ? 1UL : 0;
        void Compare()
        {
            ulong sum = (*n + Second + carry) & mask;
            *flags = Conditions.Holds(condition, *flags) ? Conditions.OfSum(*n, Second, sum, top) : otherwise;
        }

        return [.. PrepareSecond(effect.Second, effect.Subtracts), Compare];
    }

    private Action Bound(IScalarStage stage) => BoundStage.Of(stage, d, n, m, flags);

    private Action SumWithFlags(bool takesCarry, bool subtracts)
    {
        if (subtracts && !takesCarry)
        {
            return Bound(new CompareStage(second, 63 - top));
        }

        ulong carryMask = takesCarry ? 1UL : 0;
        return () =>
        {
            ulong a = *n;
            ulong b = Second;
            ulong sum = (a + b + ((*flags >> 1) & carryMask)) & mask;
            *d = sum;
            *flags = Conditions.OfSum(a, b, sum, top);
        };
    }

    private Action ShiftRightByRegister(ScalarOperation shift) => () => *d = ShiftRight(shift, *n, Count) & mask;

    /// <summary>Returns the stage that must run first, if there is one.</summary>
    private Action[] PrepareSecond(SecondValue kind, bool inverts)
    {
        ulong flipped = kind switch
        {
            SecondValue.Immediate => (ulong)word['i'] << (12 * word['h']),
            SecondValue.Bitmask => LogicalImmediate.Decode(word['i']),
            SecondValue.Register or SecondValue.Shifted or SecondValue.Extended => 0,
        };
        flipped ^= inverts ? ulong.MaxValue : 0;

        // Taking no bits of a register that the row lacks spares joined code the load.
        var whole = new Extension(word.Has('m') ? 64 : 0, signed: false);
        var extension = kind == SecondValue.Extended ? Extension.OptionOf(word) : whole;
        if (kind == SecondValue.Shifted && ScalarOperations.Shifts[word['h']] != ScalarOperation.ShiftLeft)
        {
            second = new(extension, 0, flipped);
            return [ShiftIntoScratch(ScalarOperations.Shifts[word['h']], word['i'])];
        }

        int leftShift = kind is SecondValue.Shifted or SecondValue.Extended ? word['i'] : 0;
        second = new(extension, leftShift, flipped);
        return [];
    }

    private Action ShiftIntoScratch(ScalarOperation shift, int count)
    {
        ulong* source = m;
        m = cpu.Scratch;
        return () => *m = ShiftRight(shift, *source, count);
    }

    private ulong ShiftRight(ScalarOperation shift, ulong value, int count)
    {
        if (shift == ScalarOperation.ShiftRightSigned)
        {
            return (ulong)((long)signed.Of(value) >> count);
        }

        ulong around = shift == ScalarOperation.RotateRight ? value << (-count & top) : 0;
        return ((value & mask) >> count) | around;
    }

    private Action Operation(ScalarOperation operation) =>
        operation switch
        {
            ScalarOperation.Add => Bound(new SumStage(second, carry: 0, mask)),
            ScalarOperation.Subtract => Bound(new SumStage(second, carry: 1, mask)),
            ScalarOperation.AddWithCarry or ScalarOperation.SubtractWithCarry => () =>
                *d = (*n + Second + ((*flags >> 1) & 1)) & mask,
            ScalarOperation.And => Bound(new LogicStage(second, ofBoth: mask, ofOne: 0)),
            ScalarOperation.Or => Bound(new LogicStage(second, ofBoth: mask, ofOne: mask)),
            ScalarOperation.Xor => Bound(new LogicStage(second, ofBoth: 0, ofOne: mask)),
            ScalarOperation.ShiftLeft => () => *d = (*n << Count) & mask,
            ScalarOperation.ShiftRight or ScalarOperation.ShiftRightSigned or ScalarOperation.RotateRight =>
                ShiftRightByRegister(operation),
            ScalarOperation.DivideUnsigned => () => *d = (Second & mask) == 0 ? 0 : (*n & mask) / (Second & mask),
            ScalarOperation.DivideSigned => () => *d = (Second & mask) == 0 ? 0 : SignedQuotient() & mask,
        };

    // In 128 bits, the smallest number divided by -1 wraps and does not trap.
    private ulong SignedQuotient() => (ulong)((Int128)(long)signed.Of(*n) / (long)signed.Of(Second));
}
