namespace ArmVec.InstructionSet;

/// <summary>The kinds of instruction that ArmVec leaves out as a whole.</summary>
internal enum OtherFamily
{
    None,
    Cryptography,
    FloatingPoint,
    Za,
}

/// <summary>Where those kinds lie among the words. A test holds the patterns against LLVM's names.</summary>
internal static class OtherFamilies
{
    // The first pattern that matches decides.
    private static readonly (string Pattern, OtherFamily Family)[] Patterns =
    [
        ("01001110 ..10100. ....10.. ........", OtherFamily.Cryptography),
        ("01011110 000..... 0...00.. ........", OtherFamily.Cryptography),
        ("01011110 0010100. ....10.. ........", OtherFamily.Cryptography),
        ("11001110 ........ ........ ........", OtherFamily.Cryptography),
        ("01000101 001..... 111..... ........", OtherFamily.Cryptography),
        ("1000000. ........ ........ ........", OtherFamily.Za),
        ("1010000. 1....... ........ ........", OtherFamily.Za),
        ("11000000 ........ ........ ........", OtherFamily.Za),
        ("1110000. ........ ........ ........", OtherFamily.Za),
        ("11000001 ..0..... ........ ........", OtherFamily.Za),
        ("11000001 ........ 0....... ........", OtherFamily.Za),
        // Scalar, and atomic in memory
        (".0011110 ........ ........ ........", OtherFamily.FloatingPoint),
        ("00011111 ........ ........ ........", OtherFamily.FloatingPoint),
        ("..111100 ..1..... ....00.. ........", OtherFamily.FloatingPoint),
        // AdvSIMD
        ("0...1111 ........ 111..1.. ........", OtherFamily.FloatingPoint),
        ("0...1111 ........ 0.01.0.. ........", OtherFamily.FloatingPoint),
        ("0...1111 ........ 1001.0.. ........", OtherFamily.FloatingPoint),
        ("0...1111 ........ .000.0.. ........", OtherFamily.FloatingPoint),
        ("0...1111 ........ 0100.0.. ........", OtherFamily.FloatingPoint),
        ("0...1111 ........ 11...0.. ........", OtherFamily.FloatingPoint),
        ("0.1.1111 ........ 0.11.0.. ........", OtherFamily.FloatingPoint),
        ("0...1110 .10..... 00...1.. ........", OtherFamily.FloatingPoint),
        ("0...1110 ........ 11...1.. ........", OtherFamily.FloatingPoint),
        ("0...1110 ..1....1 011.10.. ........", OtherFamily.FloatingPoint),
        ("0...1110 ..1....1 1...10.. ........", OtherFamily.FloatingPoint),
        ("0...1110 ..1....0 11..10.. ........", OtherFamily.FloatingPoint),
        // SVE and SME
        ("0110010. ........ ........ ........", OtherFamily.FloatingPoint),
        ("00000100 ..0.110. 101..... ........", OtherFamily.FloatingPoint),
        ("00000100 ..1..... 1011.0.. ........", OtherFamily.FloatingPoint),
        ("00000101 ..01.... 110..... ........", OtherFamily.FloatingPoint),
        ("00100101 ..111001 110..... ........", OtherFamily.FloatingPoint),
        ("11000001 ..1..... 1111.1.. ........", OtherFamily.None),
        ("11000001 ..1..... 1....... ........", OtherFamily.FloatingPoint),
    ];

    private static readonly (uint Mask, uint Value, OtherFamily Family)[] FixedBits = Array.ConvertAll(
        Patterns,
        entry => (~BitField.MaskOf(entry.Pattern, '.'), BitField.MaskOf(entry.Pattern, '1'), entry.Family)
    );

    /// <summary>For a word that is not covered.</summary>
    public static OtherFamily Of(uint word) => Array.Find(FixedBits, bits => (word & bits.Mask) == bits.Value).Family;

    /// <summary>Goes on from the name of an instruction.</summary>
    public static string Refusal(this OtherFamily family)
    {
        const string Outside = "outside the integer instructions that ArmVec covers";
        return family switch
        {
            OtherFamily.None => $"is {Outside}",
            OtherFamily.Cryptography => $"is cryptography, and so {Outside}",
            OtherFamily.FloatingPoint => $"is floating point, and so {Outside}",
            OtherFamily.Za => $"uses ZA or its table ZT0, and so is {Outside}",
        };
    }
}
