using System.Runtime.CompilerServices;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace ArmVec.Emulation;

/// <summary>Compiles the instructions of the form d = n op second, and the conditional compares.</summary>
/// <typeparam name="TReshaped">Whether the second value may be extended or shifted left.</typeparam>
internal sealed unsafe class ScalarCompiler<TReshaped>
    where TReshaped : struct, IOption
{
    private static readonly ScalarOperation[] Shifts =
    [
        ScalarOperation.ShiftLeft,
        ScalarOperation.ShiftRight,
        ScalarOperation.ShiftRightSigned,
        ScalarOperation.RotateRight,
    ];

    private readonly GeneralWord word;
    private readonly int top;
    private readonly ulong mask;
    private readonly Extension signed;
    private readonly ulong* d;
    private readonly ulong* n;
    private readonly ulong* flags;
    private readonly ulong* scratch;

    // The second value is a register, extended and shifted left, with some bits flipped. A constant flips those of
    // zero.
    private ulong* m;
    private Extension extension = new(64, signed: false);
    private int leftShift;
    private ulong flipped;
    private ulong carryMask;

    public ScalarCompiler(Cpu cpu, GeneralWord word)
    {
        this.word = word;
        top = word.Row.Width - 1;
        mask = LaneBits.Mask(word.Row.Width);
        signed = new(word.Row.Width, signed: true);
        d = cpu.Target(word, 'd');
        n = cpu.Source(word, 'n');
        m = cpu.Source(word, 'm');
        flags = cpu.Flags;
        scratch = cpu.Scratch;
    }

    /// <summary>Its bits above the width mean nothing.</summary>
    private ulong Second
    {
        [MethodImpl(AggressiveInlining)]
        get => (TReshaped.IsOn ? extension.Of(*m) << leftShift : *m) ^ flipped;
    }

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

    private Action SumWithFlags(bool takesCarry, bool subtracts)
    {
        carryMask = takesCarry ? 1UL : 0;

        return subtracts && !takesCarry ? SubtractAndSetFlags : AddAndSetFlags;
    }

    [MethodImpl(AggressiveInlining)]
    private void AddAndSetFlags()
    {
        ulong a = *n;
        ulong b = Second;
        ulong* nzcv = flags;
        ulong sum = (a + b + ((*nzcv >> 1) & carryMask)) & mask;
        ulong outcome = Conditions.OfSum(a, b, sum, top);
        *d = sum;
        *nzcv = outcome;
    }

    /// <summary>
    /// Nearly every loop ends in this. With both values at the top of 64 bits, the flags are plain comparisons.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private void SubtractAndSetFlags()
    {
        int unused = 63 - top;
        ulong a = *n << unused;
        ulong b = ~Second << unused;
        ulong* nzcv = flags;
        *d = (a - b) >> unused;
        *nzcv = Conditions.OfDifference(a, b);
    }

    private Action ShiftRightByRegister(ScalarOperation shift) => () => *d = ShiftRight(shift, *n, Count) & mask;

    /// <summary>Returns the stage that must run first, if there is one.</summary>
    private Action[] PrepareSecond(SecondValue kind, bool inverts)
    {
        flipped = kind switch
        {
            SecondValue.Immediate => (ulong)word['i'] << (12 * word['h']),
            SecondValue.Bitmask => LogicalImmediate.Decode(word['i']),
            SecondValue.Register or SecondValue.Shifted or SecondValue.Extended => 0,
        };
        flipped ^= inverts ? ulong.MaxValue : 0;
        if (kind == SecondValue.Extended)
        {
            extension = Extension.OptionOf(word);
        }

        if (kind == SecondValue.Shifted && Shifts[word['h']] != ScalarOperation.ShiftLeft)
        {
            return [ShiftIntoScratch(Shifts[word['h']], word['i'])];
        }

        leftShift = kind is SecondValue.Shifted or SecondValue.Extended ? word['i'] : 0;
        return [];
    }

    private Action ShiftIntoScratch(ScalarOperation shift, int count)
    {
        ulong* source = m;
        m = scratch;
        return () => *scratch = ShiftRight(shift, *source, count);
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
            ScalarOperation.Add => [MethodImpl(AggressiveInlining)] () => *d = (*n + Second) & mask,
            ScalarOperation.Subtract => [MethodImpl(AggressiveInlining)] () => *d = (*n + Second + 1) & mask,
            ScalarOperation.AddWithCarry or ScalarOperation.SubtractWithCarry => () =>
                *d = (*n + Second + ((*flags >> 1) & 1)) & mask,
            ScalarOperation.And => [MethodImpl(AggressiveInlining)] () => *d = *n & Second & mask,
            ScalarOperation.Or => [MethodImpl(AggressiveInlining)] () => *d = (*n | Second) & mask,
            ScalarOperation.Xor => [MethodImpl(AggressiveInlining)] () => *d = (*n ^ Second) & mask,
            ScalarOperation.ShiftLeft => () => *d = (*n << Count) & mask,
            ScalarOperation.ShiftRight or ScalarOperation.ShiftRightSigned or ScalarOperation.RotateRight =>
                ShiftRightByRegister(operation),
            ScalarOperation.DivideUnsigned => () => *d = (Second & mask) == 0 ? 0 : (*n & mask) / (Second & mask),
            ScalarOperation.DivideSigned => () => *d = (Second & mask) == 0 ? 0 : SignedQuotient() & mask,
        };

    // In 128 bits, the smallest number divided by -1 wraps and does not trap.
    private ulong SignedQuotient() => (ulong)((Int128)(long)signed.Of(*n) / (long)signed.Of(Second));
}
