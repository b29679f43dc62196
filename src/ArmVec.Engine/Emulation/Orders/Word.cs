using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>
/// How 64 bits come from registers and memory. An instruction's compiler builds it once. Cold code asks for its value,
/// and hot code has it emitted. Finding the value changes nothing, so a word may be used twice.
/// </summary>
internal abstract class Word
{
    public abstract ulong Value { get; }

    /// <summary>1 or 0.</summary>
    public Word IsZero => Combined.Of(Operator.Equal, this, 0);

    public static implicit operator Word(ulong value) => new Constant(value);

    public static Word operator +(Word left, Word right) => Combined.Of(Operator.Add, left, right);

    public static Word operator -(Word left, Word right) => Combined.Of(Operator.Subtract, left, right);

    public static Word operator *(Word left, Word right) => Combined.Of(Operator.Multiply, left, right);

    public static Word operator &(Word left, Word right) => Combined.Of(Operator.And, left, right);

    public static Word operator |(Word left, Word right) => Combined.Of(Operator.Or, left, right);

    public static Word operator ^(Word left, Word right) => Combined.Of(Operator.Xor, left, right);

    public static Word operator ~(Word value) => value ^ ulong.MaxValue;

    /// <summary>The count of any shift must be less than 64.</summary>
    public static Word operator <<(Word value, Word count) => Combined.Of(Operator.ShiftLeft, value, count);

    public static Word operator >>(Word value, Word count) => Combined.Of(Operator.ShiftRight, value, count);

    public static Word operator <<(Word value, int count) => value << new Constant((ulong)count);

    public static Word operator >>(Word value, int count) => value >> new Constant((ulong)count);

    /// <summary>It takes no branch, since data often chooses at random.</summary>
    /// <param name="condition">1 or 0.</param>
    /// <param name="ifTrue">The value for 1.</param>
    /// <param name="ifFalse">The value for 0.</param>
    public static Word Choose(Word condition, Word ifTrue, Word ifFalse) =>
        ifFalse ^ ((ifTrue ^ ifFalse) & (0 - condition));

    public Word ShiftedRightSigned(Word count) => Combined.Of(Operator.ShiftRightSigned, this, count);

    /// <summary>1 or 0.</summary>
    public Word IsLess(Word other, bool signed) =>
        Combined.Of(signed ? Operator.LessSigned : Operator.Less, this, other);

    /// <summary>The low bits, as a signed or an unsigned number.</summary>
    public Word Low(int bits, bool signed = false)
    {
        if (!signed || bits == 64)
        {
            return this & LaneBits.Mask(bits);
        }

        var extended = new SignExtended(this, bits);
        return this is Constant ? extended.Value : extended;
    }
}

internal sealed class Constant(ulong value) : Word
{
    public override ulong Value => value;
}

/// <summary>A general register, or another of the processor's own numbers.</summary>
internal sealed unsafe class Cell(ulong* place) : Word
{
    public ulong* Place => place;

    public override ulong Value => *place;
}

internal sealed class SignExtended(Word source, int bits) : Word
{
    public Word Source => source;

    public int Bits => bits;

    public override ulong Value => (ulong)LaneBits.SignExtend(source.Value, bits);
}

/// <summary>The number of one to eight bytes at an address of the host.</summary>
internal sealed unsafe class Loaded(Word pointer, int bytes) : Word
{
    public Word Pointer => pointer;

    public int Bytes => bytes;

    public override ulong Value => HostMemory.Read((byte*)pointer.Value, bytes);
}

/// <summary>What a static method makes of two words, where the host has no operator for it.</summary>
internal sealed class Applied(Func<ulong, ulong, ulong> function, Word left, Word right) : Word
{
    public Func<ulong, ulong, ulong> Function => function;

    public Word Left => left;

    public Word Right => right;

    public override ulong Value => function(left.Value, right.Value);
}
