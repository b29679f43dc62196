namespace ArmVec.Registers;

/// <summary>Hex for a whole vector or predicate, whose digits give its length.</summary>
internal static class WholeRegister
{
    private const int ShortestVectorDigits = 32;
    private const int ShortestPredicateDigits = 4;

    /// <summary>Whether a lone lane has so many digits that it must be meant as the whole register.</summary>
    public static bool IsHex(RegisterKind kind, string text)
    {
        var hex = text.AsSpan().Trim();
        int shortest = kind == RegisterKind.P ? ShortestPredicateDigits : ShortestVectorDigits;
        return RegisterHex.HasPrefix(hex) && hex.Length - 2 >= shortest;
    }

    public static byte[] Read(RegisterName name, string text)
    {
        var digits = RegisterHex.WithoutPrefix(text.AsSpan().Trim());
        if (!RegisterHex.AreDigits(digits))
        {
            throw ArmVecException.InvalidValue(
                $"{name} was given {Prose.Quote(text)}, which is not hex. Use 0x and the digits 0-9 and a-f."
            );
        }

        (bool fits, string counts) = name.Kind switch
        {
            RegisterKind.Z => (VectorLengths.IsLegal(digits.Length * 4L), "32, 64, 128, 256 or 512"),
            RegisterKind.V => (VectorLengths.IsLegal(digits.Length * 4L), "32"),
            RegisterKind.P => (VectorLengths.IsLegal(digits.Length * 32L), "4, 8, 16, 32 or 64"),
            RegisterKind.X => (false, "16"),
            RegisterKind.Nzcv => (false, "1"),
        };
        var bytes = new byte[digits.Length / 2];
        if (!fits || !RegisterHex.TryRead(digits, bytes))
        {
            throw ArmVecException.InvalidValue(
                $"{name} was given {digits.Length} hex digits, but the whole register has {counts}. "
                    + "Give every digit, leading zeros too."
            );
        }

        return bytes;
    }

    /// <summary>The vector length that the bytes fix. A V register of 16 fits any.</summary>
    public static int? LengthOf(RegisterKind kind, byte[] bytes)
    {
        if (kind == RegisterKind.P)
        {
            return bytes.Length * 64;
        }

        return kind == RegisterKind.V && bytes.Length == 16 ? null : bytes.Length * 8;
    }
}
