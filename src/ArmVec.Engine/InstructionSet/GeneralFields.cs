namespace ArmVec.InstructionSet;

/// <summary>Names the fields of a scalar, memory or branch word.</summary>
internal static class GeneralFields
{
    public static IEnumerable<InstructionField> Of(GeneralWord word)
    {
        string pattern = word.Row.Pattern;
        for (int start = 0; start < pattern.Length; )
        {
            char letter = pattern[start];
            int length = pattern.Skip(start).TakeWhile(other => other == letter).Count();
            if (char.IsAsciiLetter(letter))
            {
                var (name, meaning) = Describe(word, letter);
                yield return new(new(name, letter, 31 - start, 32 - start - length), word.Word, meaning);
            }

            start += length;
        }
    }

    private static (string Name, string Meaning) Describe(GeneralWord word, char letter)
    {
        if (word.RegistersOf(letter) is [var first, ..] registers)
        {
            return ($"{first.Kind}{letter}", string.Join(", ", registers.Select(name => name.Bare)));
        }

        return letter switch
        {
            'd' or 'n' or 'm' or 'a' or 'u' => ($"X{letter}", "the zero register"),
            't' => ("Xt", word.Row.Effect is NoEffect ? "the kind of prefetch" : "the zero register"),
            'i' => ("imm", "the immediate"),
            'I' => ("immhi", "the immediate's high bits"),
            'h' => ("shift", "how the second value is shifted"),
            'r' => ("immr", "the rotation to the right"),
            's' => ("imms", "the highest bit that is taken"),
            'c' => ("cond", Names.Condition(word['c'])[0]),
            'z' => ("nzcv", "the flags if the condition fails"),
            'b' => ("bit", "the bit that is tested"),
            'p' => ("pattern", "which lanes are counted"),
            _ => ("index", "part of the lane's number"),
        };
    }
}
