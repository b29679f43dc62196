using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>What the instructions of the form d = n op second mean, and the conditional compares.</summary>
internal readonly struct ScalarMeaning<T>(ScalarOperands<T> operands)
    where T : struct, IInteger<T>
{
    /// <summary>The result, and the flags that the instruction sets if it sets any.</summary>
    public (ScalarValue<T> Value, T Flags) Evaluate(ScalarEffect effect)
    {
        T first = operands['n'];
        T second = operands.Second(effect.Second);
        T other = effect.InvertsSecond ? ~second : second;
        return effect.Operation switch
        {
            ScalarOperation.Add => Sum(first, second, carry: 0),
            ScalarOperation.Subtract => Difference(first, second, carry: 1),
            ScalarOperation.AddWithCarry => Sum(first, second, Carry),
            ScalarOperation.SubtractWithCarry => Difference(first, second, Carry),
            ScalarOperation.And => Logic(first & other, first, other),
            ScalarOperation.Or => Logic(first | other, first, other),
            ScalarOperation.Xor => Logic(first ^ other, first, other),
            ScalarOperation.ShiftLeft
            or ScalarOperation.ShiftRight
            or ScalarOperation.ShiftRightSigned
            or ScalarOperation.RotateRight => (operands.Shift('n', effect.Operation, second & (operands.Width - 1)), 0),
            ScalarOperation.DivideUnsigned => (Quotient(signed: false), 0),
            ScalarOperation.DivideSigned => (Quotient(signed: true), 0),
        };
    }

    public (ScalarValue<T> Value, T Flags) Evaluate(ConditionalCompareEffect effect)
    {
        T first = operands['n'];
        T second = operands.Second(effect.Second);
        var (value, flags) = effect.Subtracts ? Difference(first, second, carry: 1) : Sum(first, second, carry: 0);
        return (value, ConditionFlags<T>.Select(operands.ConditionHolds, flags, operands.Word['z']));
    }

    private bool SetsFlags => operands.Word.Row.Effect.WritesFlags;

    private T Carry => ConditionFlags<T>.Carry(operands.Flags);

    private (ScalarValue<T>, T) Sum(T first, T second, T carry)
    {
        T flags = SetsFlags ? ConditionFlags<T>.OfSum(first, second, carry, operands.Width) : 0;
        return (operands.Exact(first + second + carry, first, second, carry), flags);
    }

    /// <summary>It adds the complement, so a clear carry takes one more away.</summary>
    private (ScalarValue<T>, T) Difference(T first, T second, T carry)
    {
        T flags = SetsFlags ? ConditionFlags<T>.OfSum(first, ~second, carry, operands.Width) : 0;
        return (operands.Exact(first + ~second + carry, first, second, 1 - carry), flags);
    }

    private (ScalarValue<T>, T) Logic(T bits, T first, T second) =>
        (operands.Pattern(bits, first, second), SetsFlags ? ConditionFlags<T>.OfResult(bits, operands.Width) : 0);

    private ScalarValue<T> Quotient(bool signed)
    {
        T dividend = operands.Read('n', signed);
        T divisor = operands.Read('m', signed);
        return new(dividend / divisor, 0, operands.Width, signed, [dividend, divisor]);
    }
}
