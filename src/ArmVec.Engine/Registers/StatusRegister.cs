using System.Runtime.CompilerServices;

namespace ArmVec.Registers;

/// <summary>The bits of FPSR.</summary>
internal static class StatusRegister
{
    public const ulong QC = 1 << 27;

    /// <summary>QC and the cumulative exception bits.</summary>
    public const ulong Bits = QC | ExceptionBits;

    public const ulong ExceptionBits = 0x9f;

    public static FloatExceptions ExceptionsIn(ulong status) =>
        Unsafe.BitCast<int, FloatExceptions>((int)(status & ExceptionBits));
}
