using System.Runtime.CompilerServices;

namespace ArmVec.Registers;

/// <summary>
/// Numbers the machine's storage. A V register shares its slot with the Z register that it is part of.
/// </summary>
internal static class Slot
{
    public const int FirstPredicate = 32;
    public const int FirstGeneral = 48;

    /// <summary>XZR, which reads as zero and drops what is written.</summary>
    public const int Zero = FirstGeneral + 31;
    public const int StackPointer = Zero + 1;

    /// <summary>FPCR. It is stored like a general register, but no instruction names it as one.</summary>
    public const int Fpcr = StackPointer + 1;
    public const int Nzcv = Fpcr + 1;
    public const int Count = Nzcv + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(RegisterKind kind, int number) =>
        kind switch
        {
            RegisterKind.Z or RegisterKind.V => number,
            RegisterKind.P => FirstPredicate + number,
            RegisterKind.X => FirstGeneral + number,
            RegisterKind.Nzcv => Nzcv,
        };

    public static bool IsPredicate(int slot) => slot is >= FirstPredicate and < FirstGeneral;

    public static RegisterName Name(int slot) =>
        slot switch
        {
            < FirstPredicate => new(RegisterKind.Z, slot),
            < FirstGeneral => new(RegisterKind.P, slot - FirstPredicate),
            < Nzcv => new(RegisterKind.X, slot - FirstGeneral),
            _ => RegisterName.Nzcv,
        };

    public static int Bytes(int slot, int vectorLength) => Name(slot).Bytes(vectorLength);

    /// <summary>The most that one of its bytes can be, where a predicate has a byte for each bit.</summary>
    public static byte HighestByte(int slot) =>
        slot switch
        {
            Nzcv => 15,
            _ when IsPredicate(slot) => 1,
            _ => byte.MaxValue,
        };

    public static IEnumerable<int> All => Enumerable.Range(0, Count);

    public static int General(int number) => FirstGeneral + number;

    /// <summary>A list of vector registers, which goes on from z31 to z0.</summary>
    public static int[] Vectors(int first, int count, int stride = 1) =>
        [.. Enumerable.Range(0, count).Select(i => (first + (i * stride)) % FirstPredicate)];
}
