using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A word of a scalar, memory or branch row.</summary>
internal readonly record struct GeneralWord(GeneralRow Row, uint Word)
{
    public const int LinkRegister = 30;

    public GeneralSpelling Spelling
    {
        get
        {
            uint word = Word;
            return Row.Spellings.Skip(1).FirstOrDefault(alias => alias.IsPreferredFor(word)) ?? Row.Spellings[0];
        }
    }

    public string Text => Spelling.Mnemonic + Spelling.Operands.Print(Word);

    public string Feature => Row.Requirement?.Text ?? "Base";

    /// <summary>A field's bits; 0 if the row has no such field.</summary>
    public int this[char letter] => Row.Field(letter).Read(Word);

    public bool Has(char letter) => Row.Field(letter).Width > 0;

    public long Signed(char letter) =>
        Has(letter) ? LaneBits.SignExtend((ulong)this[letter], Row.Field(letter).Width) : 0;

    /// <summary>The registers that one field names.</summary>
    public RegisterName[] RegistersOf(char letter) =>
        [.. Named().Where(use => use.Letter == letter).Select(use => use.Name)];

    public List<RegisterName> Reads()
    {
        var effect = Row.Effect;
        var reads = Named().Where(use => !effect.Overwritten.Contains(use.Letter)).Select(use => use.Name).ToList();
        if (effect is BranchEffect { ToRegister: true } && !Has('n'))
        {
            reads.Add(new(RegisterKind.X, LinkRegister, 8, 1));
        }

        return effect.ReadsFlags ? [.. reads, RegisterName.Nzcv] : reads;
    }

    public List<RegisterName> Writes()
    {
        var effect = Row.Effect;
        var writes = Named().Where(use => effect.Written.Contains(use.Letter)).Select(use => use.Name).ToList();
        if (effect is BranchEffect { Links: true })
        {
            writes.Add(new(RegisterKind.X, LinkRegister, 8, 1));
        }

        return effect.WritesFlags ? [.. writes, RegisterName.Nzcv] : writes;
    }

    private IEnumerable<(char Letter, RegisterName Name)> Named() => Row.Spellings[0].Operands.Registers(Word);
}
