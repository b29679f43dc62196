using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// The number that a lane stands for, which its bits give only modulo its range. Code does not say whether a constant
/// has a sign, so there is one number for each way in which the lane may be read later.
/// </summary>
/// <param name="bytes">The lane's size.</param>
/// <param name="exact">Each is kept modulo 2^128.</param>
internal sealed class Shadow(int bytes, BySign<Int128> exact)
{
    public int Bytes => bytes;

    public BySign<Int128> Exact => exact;

    /// <summary>Null where the number fits, or lay outside the range before any step had touched it.</summary>
    public BySign<Blame?> Blame { get; init; }

    /// <summary>An instruction has computed it, so cutting it short is a wrap and not the taking of a field.</summary>
    public bool IsComputed { get; init; }

    public SignedTwin? Twin { get; init; }

    /// <summary>Adding or subtracting it only flips the top bit, as when pixels are centred on zero.</summary>
    public bool IsHalfRange => exact.IfSigned < 0 && exact.IfSigned == -exact.IfUnsigned;

    public static bool Fits(Int128 value, int bytes, bool signed) => Reading(value, bytes, signed) == value;

    public static Int128 Reading(Int128 value, int bytes, bool signed) =>
        LaneBits.Number((ulong)value, 8 * bytes, signed);

    /// <summary>A value whose sign is known.</summary>
    public static Shadow Typed(Int128 value, int bytes) => new(bytes, new(value, value));

    /// <summary>
    /// Bits of which nothing is known. With its upper half all ones, a number is far likelier to be negative than huge.
    /// </summary>
    public static Shadow Untyped(Int128 bits, int bytes)
    {
        var signed = Reading(bits, bytes, signed: true);
        bool isSmall = signed >= -(Int128.One << (4 * bytes));
        return new(bytes, new(signed, isSmall ? signed : Reading(bits, bytes, signed: false)));
    }

    public void ForgiveOwnWrap()
    {
        Blame.IfSigned?.Own?.IsSettled = true;
        Blame.IfUnsigned?.Own?.IsSettled = true;
    }

    /// <summary>The number that an instruction takes it for. Without a sign, it has whichever suits it.</summary>
    public Shadow ReadAs(bool? signed)
    {
        if (signed is { } known)
        {
            return Typed(Reading(exact[known], bytes, known), bytes);
        }

        Int128 Fitted(bool sign) => Fits(exact[sign], bytes, !sign) ? exact[sign] : Reading(exact[sign], bytes, sign);
        return new(bytes, new(Fitted(true), Fitted(false)));
    }

    /// <summary>The sign with which a reader would get a wrong number; null if it gets the right one.</summary>
    /// <param name="signed">The reader's sign; null if either will do for it.</param>
    public bool? MisreadAs(bool? signed)
    {
        if (signed is { } known)
        {
            return Blame[known] is null ? null : known;
        }

        bool IsRight(bool sign) => Fits(exact[sign], bytes, signed: true) || Fits(exact[sign], bytes, signed: false);
        if (IsRight(true) || IsRight(false))
        {
            return null;
        }

        bool likelier = exact.IfSigned < 0;
        return MisreadAs(likelier) ?? MisreadAs(!likelier);
    }
}

/// <summary>
/// What a number would be if a logical shift of a negative number had kept its sign. Compilers use such a shift where
/// only the low bits are wanted, so the shift is to blame only once the others count.
/// </summary>
/// <param name="Shadow">That number.</param>
/// <param name="Bits">How many low bits the two have in common.</param>
/// <param name="Misread">The wraps that the shift has misread, if its upper bits count.</param>
/// <param name="Why">Says so.</param>
internal sealed record SignedTwin(Shadow Shadow, int Bits, Blame Misread, Func<string> Why);

/// <summary>One byte of a shadow, counted from its lowest.</summary>
internal readonly record struct ShadowByte(Shadow? Owner, int Index)
{
    /// <summary>How many of its bytes lie in order at the start of some.</summary>
    public static int RunLength(ReadOnlySpan<ShadowByte> bytes)
    {
        int length = 0;
        while (length < bytes.Length && bytes[0].Owner is not null && bytes[length] == bytes[0] with { Index = length })
        {
            length++;
        }

        return length;
    }

    public static void Fill(Span<ShadowByte> bytes, Shadow? shadow)
    {
        for (int index = 0; index < bytes.Length; index++)
        {
            bytes[index] = shadow is null ? default : new(shadow, index);
        }
    }
}
