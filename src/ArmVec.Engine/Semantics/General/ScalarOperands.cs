using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>The operands of a scalar instruction, as numbers.</summary>
/// <param name="word">The instruction.</param>
/// <param name="machine">Its registers.</param>
/// <param name="neutralSign">How registers are read where the result's bits are the same either way.</param>
internal readonly struct ScalarOperands<T>(GeneralWord word, IMachine<T> machine, bool neutralSign)
    where T : struct, IInteger<T>
{
    public GeneralWord Word => word;

    public IMachine<T> Machine => machine;

    public int Width => word.Row.Width;

    public bool NeutralSign => neutralSign;

    public T Flags => machine.Read(new(RegisterName.Nzcv, 0), signed: false);

    public T ConditionHolds => ConditionFlags<T>.Holds(word['c'], Flags);

    public T this[char letter] => Read(letter, neutralSign);

    public T Read(char letter, bool signed) => Read(letter, signed, Width);

    /// <summary>The low bits of a field's general register.</summary>
    public T Read(char letter, bool signed, int bits) =>
        machine.Read(new(word.General(letter) with { LaneBytes = bits / 8 }, 0), signed);

    /// <summary>A shift to the left loses no bits here, so that they count when the result is fitted.</summary>
    public T Second(SecondValue kind) =>
        kind switch
        {
            SecondValue.Register => this['m'],
            SecondValue.Shifted => Shift('m', ScalarOperations.Shifts[word['h']], word['i']).Whole,
            SecondValue.Extended => Extended() << word['i'],
            SecondValue.Immediate => word['i'] << (12 * word['h']),
            SecondValue.Bitmask => InRegister(T.Of(LogicalImmediate.Decode(word['i']))),
        };

    /// <param name="letter">The field of the register that is shifted.</param>
    /// <param name="shift">One of <see cref="ScalarOperations.Shifts"/>.</param>
    /// <param name="count">Less than the width.</param>
    public ScalarValue<T> Shift(char letter, ScalarOperation shift, T count)
    {
        T value = this[letter];
        if (shift == ScalarOperation.ShiftLeft)
        {
            return Exact(value << count, value, count);
        }

        if (shift == ScalarOperation.RotateRight)
        {
            return Pattern(BitFunctions<T>.RotateRight(value, count, Width), value, count);
        }

        bool signed = shift == ScalarOperation.ShiftRightSigned;
        T dividend = Read(letter, signed);
        return new(dividend, count, Width, signed, [dividend, count]);
    }

    public ScalarValue<T> Exact(T value, params T[] operands) => new(value, 0, Width, neutralSign, operands);

    /// <summary>A bit pattern is what it is, so it never counts as having wrapped.</summary>
    public ScalarValue<T> Pattern(T bits, params T[] operands) => Exact(InRegister(bits), operands);

    private T InRegister(T bits) => T.Wrap(bits, Width, neutralSign);

    private T Extended()
    {
        var (bits, isSigned) = word.Option;
        return bits < Width ? Read('m', isSigned, bits) : this['m'];
    }
}
