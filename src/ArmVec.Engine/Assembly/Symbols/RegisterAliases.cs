namespace ArmVec.Assembly;

/// <summary>The names that <c>.req</c> gives to registers. They count only where a register can stand.</summary>
internal sealed class RegisterAliases
{
    private readonly Dictionary<string, string> registers = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> given = [];

    public bool IsEmpty => registers.Count == 0;

    /// <summary>A caller's symbol for a register holds inside strings and includes too.</summary>
    public void Give(string name, string text)
    {
        if (InstructionSet.RegisterPart.IsRegister(text.Trim().ToLowerInvariant()))
        {
            registers[name] = text;
            given.Add(name);
        }
    }

    /// <param name="name">The alias.</param>
    /// <param name="register">A register or another alias; null removes it.</param>
    public void Define(string name, string? register)
    {
        if (given.Contains(name))
        {
            return;
        }

        if (register is null)
        {
            registers.Remove(name);
            return;
        }

        if (register.Length == 0 || new Scanner(register).Word().Length < register.Length)
        {
            throw new SyntaxFault(0, ".req takes one register");
        }

        registers[name] = Replace(register, 0, register.Length);
    }

    /// <summary>Replaces the aliases in part of a statement.</summary>
    /// <param name="text">The statement.</param>
    /// <param name="start">Where its operands start.</param>
    /// <param name="end">Where to stop.</param>
    /// <param name="origins">If given, gets each new character's old offset.</param>
    public string Replace(ReadOnlySpan<char> text, int start, int end, List<int>? origins = null)
    {
        var lookup = registers.GetAlternateLookup<ReadOnlySpan<char>>();
        var replaced = new StringBuilder(text.Length);
        int at = 0;
        while (at < text.Length)
        {
            var word = text.Slice(at, Lexemes.LengthOfFirst(text[at..]));

            // An alias such as 'b .req v1' must not replace the arrangement of v0.b, nor the symbol in #b.
            bool mayBeRegister = at >= start && at < end && text[..at] is not [.., '.' or '/' or '#' or ':'];
            var replacement = mayBeRegister && lookup.TryGetValue(word, out string? register) ? register : word;
            replaced.Append(replacement);
            origins?.AddRange(Enumerable.Repeat(at, replacement.Length));
            at += word.Length;
        }

        return replaced.ToString();
    }
}
