using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A word of a scalar, memory or branch row.</summary>
internal readonly record struct GeneralWord(GeneralRow Row, uint Word)
{
    public const int LinkRegister = 30;

    public static RegisterName Link => RegisterName.General(LinkRegister);

    /// <summary>How much of m its option, in bits 15:13, takes, and whether the sign is extended.</summary>
    public (int Bits, bool IsSigned) Option
    {
        get
        {
            int option = (int)(Word >> 13) & 7;
            return (8 << (option % 4), option >= 4);
        }
    }

    /// <summary>
    /// A bit field's move: bits s to r go to the bottom; or, if s is less, bits s to 0 go to width - r.
    /// </summary>
    public (int From, int To, int Length) MovedField =>
        this['s'] >= this['r'] ? (this['r'], 0, this['s'] - this['r'] + 1) : (0, Row.Width - this['r'], this['s'] + 1);

    /// <summary>The shift by a constant that such a move is, if it is one.</summary>
    public ScalarOperation? FieldShift
    {
        get
        {
            var (from, to, length) = MovedField;
            bool isSigned = Row.Effect is ComputeEffect { Computation: Computation.BitFieldSigned };
            var right = isSigned ? ScalarOperation.ShiftRightSigned : ScalarOperation.ShiftRight;
            var shift = to > 0 ? ScalarOperation.ShiftLeft : right;
            return from + to + length == Row.Width ? shift : null;
        }
    }

    /// <summary>The register that a branch goes to.</summary>
    public RegisterName Target => Has('n') ? General('n') : Link;

    /// <summary>The bit that TBZ and TBNZ test.</summary>
    public int TestedBit => this['b'] + Row.Width - 32;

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

    /// <summary>The whole general register of a field. One that the row lacks is the zero register.</summary>
    public RegisterName General(char letter)
    {
        const int Last = 31;
        if (Has(letter) && this[letter] != Last)
        {
            return RegisterName.General(this[letter]);
        }

        return Row.TakesStackPointer(letter) ? RegisterName.StackPointer : RegisterName.Zero;
    }

    public List<RegisterName> Reads()
    {
        var effect = Row.Effect;
        var reads = Named().Where(use => !effect.Overwritten.Contains(use.Letter)).Select(use => use.Name).ToList();
        if (effect is BranchEffect { ToRegister: true } && !Has('n'))
        {
            reads.Add(Link);
        }

        return effect.ReadsFlags ? [.. reads, RegisterName.Nzcv] : reads;
    }

    public List<RegisterName> Writes()
    {
        var effect = Row.Effect;
        var writes = Named().Where(use => effect.Written.Contains(use.Letter)).Select(use => use.Name).ToList();
        if (effect is BranchEffect { Links: true })
        {
            writes.Add(Link);
        }

        return effect.WritesFlags ? [.. writes, RegisterName.Nzcv] : writes;
    }

    private IEnumerable<(char Letter, RegisterName Name)> Named() => Row.Spellings[0].Operands.Registers(Word);
}
