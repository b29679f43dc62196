namespace ArmVec.CFrontEnd;

/// <summary>Where C# reads the same text otherwise than C. A block with names of .NET is refused there.</summary>
internal static class CSharpDialect
{
    private static readonly CType UInt = CType.Integer(4, signed: false);

    /// <exception cref="CFault">It is C#, and has a word that C reads in another way.</exception>
    public static bool IsOf(List<CWord> words)
    {
        bool IsDotNet(CWord word, CWord next) =>
            next.Text is "." or "<"
            && (
                word.Text is "AdvSimd" or "Rdm" or "Dp" or "Sve" or "Sve2"
                || CTypeNames.Generic(word.Text, CType.Int) is not null
            );
        if (!words.Zip(words.Skip(1), IsDotNet).Contains(true))
        {
            return false;
        }

        if (words.Find(word => word.Text is "char" or ['0', >= '0' and <= '9', ..]) is { } other)
        {
            throw other.Fault(
                $"C and C# read {Prose.Quote(other.Text)} in different ways. Use a sized type, and no leading 0"
            );
        }

        return true;
    }

    /// <summary>C# brings a uint and a signed number to 64 bits, where C keeps 32.</summary>
    public static void EnsureAlike(CWord at, CValue left, CValue right)
    {
        static bool MayBeNegative(CValue value) =>
            value.Type is { IsSigned: true, LaneBytes: <= 4 }
            && !(value is ConstantValue constant && constant.Value >= 0);
        if ((left.Type == UInt && MayBeNegative(right)) || (right.Type == UInt && MayBeNegative(left)))
        {
            throw at.Fault("C and C# mix a uint with a sign in different ways. Cast it to long, or both to one type");
        }
    }
}
