using System.Runtime.CompilerServices;

namespace ArmVec.Registers;

/// <summary>
/// A word that has the shape of a register's name: a letter, a number and perhaps a suffix. Keys, table cells and
/// assembly operands are all read through it, and each then decides which suffixes it takes.
/// </summary>
internal readonly ref struct RegisterToken
{
    private const int MostDigits = 2;

    // A source's next letter cannot be foreseen, so a table is quicker than a switch.
    private static readonly Initial[] Initials = Tabulate();

    /// <summary>The first letter, in lower case.</summary>
    public char Letter { get; private init; }

    public RegisterKind Kind { get; private init; }

    public int Number { get; private init; }

    /// <summary>The size that the letter gives, as that of <c>d0</c> and <c>w0</c> does; else 0.</summary>
    public int Bytes { get; private init; }

    /// <summary>The letter and the number, as written.</summary>
    public ReadOnlySpan<char> Stem => Word[..StemLength];

    /// <summary>The dot and what follows it, or nothing.</summary>
    public ReadOnlySpan<char> Suffix => Word[StemLength..];

    /// <summary>It names a predicate as a counter, as <c>pn8</c> does.</summary>
    public bool IsCounter { get; private init; }

    /// <summary>It is no counter, and its number has no leading zero.</summary>
    public bool IsPlain { get; private init; }

    public bool Exists => Number < Kind.Count();

    private ReadOnlySpan<char> Word { get; init; }

    private int StemLength { get; init; }

    // Inlined, the token stays in the processor's registers. Assembling reads three or four for each line.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryRead(ReadOnlySpan<char> word, out RegisterToken token)
    {
        token = default;
        if (word.Length < 2)
        {
            return false;
        }

        char letter = (char)(word[0] | 0x20);
        var initial = letter < Initials.Length ? Initials[letter] : default;
        bool isCounter = letter == 'p' && word[1] is 'n' or 'N';
        int first = isCounter ? 2 : 1;
        int end = ReadNumber(word, first, out int number);
        if (end == first || (end < word.Length && word[end] != '.') || initial.Kind is not { } kind)
        {
            return false;
        }

        bool hasLeadingZero = word[first] == '0' && end - first > 1;
        token = new()
        {
            Letter = letter,
            Kind = kind,
            Number = number,
            Bytes = initial.Bytes,
            Word = word,
            StemLength = end,
            IsCounter = isCounter,
            IsPlain = !isCounter && !hasLeadingZero,
        };
        return true;
    }

    /// <summary>Reads what follows a dot, such as <c>4s</c> or <c>h</c>. Without a count, the lanes are 0.</summary>
    public static bool TryReadArrangement(ReadOnlySpan<char> text, out int laneBytes, out int lanes)
    {
        int end = ReadNumber(text, 0, out lanes);
        laneBytes = end == text.Length - 1 ? LaneSize.Of(text[end]) : 0;
        return laneBytes != 0 && text[0] != '0';
    }

    /// <summary>Reads <c>wzr</c>, <c>xzr</c>, <c>wsp</c> or <c>sp</c>, the names of general register 31.</summary>
    public static bool TryReadRegister31(ReadOnlySpan<char> word, out int bytes, out bool isStackPointer)
    {
        isStackPointer = Ascii.EqualsIgnoreCase(word, "sp") || Ascii.EqualsIgnoreCase(word, "wsp");
        bool isZero = Ascii.EqualsIgnoreCase(word, "xzr") || Ascii.EqualsIgnoreCase(word, "wzr");
        bytes = word is ['w' or 'W', ..] ? 4 : 8;
        return isStackPointer || isZero;
    }

    /// <summary>Returns where the digits end.</summary>
    private static int ReadNumber(ReadOnlySpan<char> text, int first, out int number)
    {
        number = 0;
        int end = first;
        while (end < text.Length && end < first + MostDigits && char.IsAsciiDigit(text[end]))
        {
            number = (number * 10) + (text[end] - '0');
            end++;
        }

        return end;
    }

    private static Initial[] Tabulate()
    {
        var initials = new Initial['z' + 1];
        for (char letter = 'a'; letter <= 'z'; letter++)
        {
            initials[letter] = new(KindOf(letter), BytesOf(letter));
        }

        return initials;
    }

    private static RegisterKind? KindOf(char letter) =>
        letter switch
        {
            'z' => RegisterKind.Z,
            'v' or 'b' or 'h' or 's' or 'd' or 'q' => RegisterKind.V,
            'p' => RegisterKind.P,
            'w' or 'x' => RegisterKind.X,
            _ => null,
        };

    private static int BytesOf(char letter) =>
        letter switch
        {
            'w' => 4,
            'x' => 8,
            _ => LaneSize.Of(letter),
        };

    /// <summary>What a name's first letter says.</summary>
    private readonly record struct Initial(RegisterKind? Kind, int Bytes);
}
