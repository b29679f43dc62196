namespace ArmVec.InstructionSet;

/// <summary>The kinds of instruction that ArmVec leaves out as a whole.</summary>
internal enum OtherFamily
{
    None,
    Cryptography,
    FloatingPoint,
    Za,
}

internal static class OtherFamilies
{
    /// <summary>Goes on from the name of an instruction.</summary>
    public static string Refusal(this OtherFamily family)
    {
        const string Outside = "outside the instructions that ArmVec covers";
        return family switch
        {
            OtherFamily.None => $"is {Outside}",
            OtherFamily.Cryptography => $"is cryptography, and so {Outside}",
            OtherFamily.FloatingPoint =>
                "is floating point of a later extension, such as 8-bit floats, FMMLA or BFloat16 arithmetic, "
                    + $"and so {Outside}",
            OtherFamily.Za => $"uses ZA or its table ZT0, and so is {Outside}",
        };
    }
}
