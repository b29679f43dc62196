namespace ArmVec.Semantics;

/// <summary>What TPIDR_EL0 points to. Android keeps the stack protector's value there.</summary>
internal static class ThreadBlock
{
    public const ulong Address = 0x7fff_8000_0000;

    public const ulong StackGuard = 0x5ac3_96e1_7b2d_4f00;

    /// <summary>Only these bytes may be read, so that variables of a thread fault and do not seem to be zero.</summary>
    public const ulong GuardAddress = Address + 40;

    public static byte[] GuardBytes { get; } = BitConverter.GetBytes(StackGuard);
}
