using ArmVec.InstructionSet;

namespace ArmVec.Emulation;

/// <summary>Compiles the instructions of the form d = n op second, and the conditional compares.</summary>
internal sealed class ScalarCompiler(Cells cells, GeneralWord word)
{
    private const int CarryIsSet = 2;

    private readonly int width = word.Row.Width;
    private readonly int top = word.Row.Width - 1;
    private readonly Word n = cells.Read(word, 'n');

    private Word Carry => cells.Holds(CarryIsSet);

    public Order[] Compile(ScalarEffect effect)
    {
        var second = effect.InvertsSecond ? ~Second(effect.Second) : Second(effect.Second);
        var result = Operate(effect.Operation, second);
        if (!effect.SetsFlags)
        {
            return cells.Result(word, result);
        }

        // Adding a constant sets the flags as subtracting its negative does, and those are quicker to read.
        bool addsConstant =
            effect is { Operation: ScalarOperation.Add, Second: SecondValue.Immediate } && second.Value != 0;
        if (effect.Operation == ScalarOperation.Subtract || addsConstant)
        {
            var subtracted = addsConstant ? 0 - second : second;
            return [new Subtraction(cells.Flags, AtTop(n), AtTop(subtracted)), .. cells.Result(word, result)];
        }

        if (effect.Operation == ScalarOperation.And)
        {
            return [new BitTest(cells.Flags, AtTop(result)), .. cells.Result(word, result)];
        }

        var kept = cells.Scratch;
        var addend = effect.Operation == ScalarOperation.SubtractWithCarry ? ~second : second;
        var flags = Condition.FlagsOfSum(n, addend, kept, top);
        return [new Put(kept, result.Low(width)), new Put(cells.Flags, flags), .. cells.Result(word, kept)];
    }

    public Order[] Compile(ConditionalCompareEffect effect)
    {
        var second = Second(effect.Second);
        var flags = effect.Subtracts
            ? new Applied(Condition.FlagsOfDifference, AtTop(n), AtTop(second))
            : Condition.FlagsOfSum(n, second, (n + second).Low(width), top);
        return [new Put(cells.Flags, Word.Choose(cells.Holds(word['c']), flags, (ulong)word['z']))];
    }

    private static ulong Quotient(ulong dividend, ulong divisor) => divisor == 0 ? 0 : dividend / divisor;

    /// <summary>The host would trap on the smallest number divided by -1, which wraps.</summary>
    private static ulong SignedQuotient(ulong dividend, ulong divisor) =>
        (long)divisor switch
        {
            0 => 0,
            -1 => 0 - dividend,
            _ => (ulong)((long)dividend / (long)divisor),
        };

    private Word AtTop(Word value) => value << (64 - width);

    /// <summary>Its bits above the instruction's width mean nothing.</summary>
    private Word Second(SecondValue kind)
    {
        var m = cells.Read(word, 'm');
        return kind switch
        {
            SecondValue.Immediate => (ulong)word['i'] << (12 * word['h']),
            SecondValue.Bitmask => LogicalImmediate.Decode(word['i']),
            SecondValue.Register => m,
            SecondValue.Shifted when word['i'] == 0 => m,
            SecondValue.Shifted => Shift(ScalarOperations.Shifts[word['h']], m, (ulong)word['i']),
            SecondValue.Extended => m.Low(word.Option.Bits, word.Option.IsSigned) << word['i'],
        };
    }

    private Word Shift(ScalarOperation shift, Word value, Word count)
    {
        if (shift == ScalarOperation.ShiftLeft)
        {
            return value << count;
        }

        if (shift == ScalarOperation.ShiftRightSigned)
        {
            return value.Low(width, signed: true).ShiftedRightSigned(count);
        }

        var around = shift == ScalarOperation.RotateRight ? value << ((0 - count) & (ulong)top) : 0;
        return (value.Low(width) >> count) | around;
    }

    private Word Operate(ScalarOperation operation, Word second) =>
        operation switch
        {
            ScalarOperation.Add => n + second,
            ScalarOperation.Subtract => n - second,
            ScalarOperation.AddWithCarry => n + second + Carry,
            ScalarOperation.SubtractWithCarry => n + ~second + Carry,
            ScalarOperation.And => n & second,
            ScalarOperation.Or => n | second,
            ScalarOperation.Xor => n ^ second,
            ScalarOperation.ShiftLeft
            or ScalarOperation.ShiftRight
            or ScalarOperation.ShiftRightSigned
            or ScalarOperation.RotateRight => Shift(operation, n, second & (ulong)top),
            ScalarOperation.DivideUnsigned => new Applied(Quotient, n.Low(width), second.Low(width)),
            ScalarOperation.DivideSigned => new Applied(
                SignedQuotient,
                n.Low(width, signed: true),
                second.Low(width, signed: true)
            ),
        };
}
