namespace ArmVec.InstructionSet;

/// <summary>
/// Real instructions outside the covered set that live in a covered row's reserved sizes. Without this list
/// they would be called undefined. The LLVM comparison (build.ps1 Conformance) keeps it complete.
/// </summary>
internal static class OtherEncodings
{
    private static readonly string[] Patterns =
    [
        "0..01111 00000... .....1.. ........", // a shift's immh = 0000: the modified immediates, FMOV among them
        "00000101 ..100000 00111011 111.....", // DUP from the stack pointer
        "00000101 ..101000 101...11 111.....", // CPY from the stack pointer
        "00000101 0.100001 100..... ........", // COMPACT of bytes and halfwords
        "01000100 010..... 00000... ........", // SDOT and UDOT into halfwords
        "01000100 0.1..... 00000... ........", // the same, indexed
    ];

    public static bool Contains(uint word) => Array.Exists(FixedBits, bits => (word & bits.Mask) == bits.Value);

    private static readonly (uint Mask, uint Value)[] FixedBits = Array.ConvertAll(Patterns, pattern =>
        (~BitField.MaskOf(pattern, '.'), BitField.MaskOf(pattern, '1'))
    );
}
