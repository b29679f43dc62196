namespace ArmVec.InstructionSet;

/// <summary>One way to write a form: prints its words, and encodes parsed operands.</summary>
internal sealed class Spelling
{
    /// <summary>More than the longest instruction text.</summary>
    public const int LongestText = 96;

    private readonly bool preferred;
    private readonly BitField tied;
    private readonly BitField tiedTo;
    private readonly uint omitted;

    public Spelling(Form form, string mnemonic, Operand[] operands, Alias alias)
    {
        Form = form;
        Mnemonic = mnemonic;
        Operands = operands;
        CopiesRegister = alias.CopiesRegister;
        preferred = alias.Preferred;
        if (alias.Tie is { } tie)
        {
            tied = BitField.Of(form.Pattern, tie[0]);
            tiedTo = BitField.Of(form.Pattern, tie[1]);
        }

        omitted = ~(form.Mask | tied.Mask | BitField.MaskOf(form.Pattern, '-'));
        foreach (var operand in operands)
        {
            omitted &= ~operand.Mask;
            Signature = OperandSignature.Append(Signature, operand.Signature);
        }
    }

    public Form Form { get; }

    public string Mnemonic { get; }

    public Operand[] Operands { get; }

    /// <inheritdoc cref="Alias.CopiesRegister"/>
    public bool CopiesRegister { get; }

    /// <summary>Equal for two operand lists exactly when their kinds and arrangements are.</summary>
    public ulong Signature { get; }

    public string Syntax => $"{Mnemonic} {string.Join(", ", Operands.Select(operand => operand.Syntax))}".TrimEnd();

    public bool IsPreferredFor(uint word)
    {
        if (!preferred || (word & omitted) != 0)
        {
            return false;
        }

        return tied.Read(word) == tiedTo.Read(word) && Operands[^1].SuitsAlias(word);
    }

    public string Print(uint word)
    {
        var text = new TextBuffer(stackalloc char[LongestText]);
        text.Append(Mnemonic);
        for (int i = 0; i < Operands.Length; i++)
        {
            if (!Operands[i].IsImplied(word))
            {
                text.Append(i == 0 ? " " : ", ");
                Operands[i].Print(word, ref text);
            }
        }

        return text.ToString();
    }

    /// <summary>
    /// Encodes operands of this signature. Returns what is wrong with operand <paramref name="at"/>, or null.
    /// </summary>
    public string? Encode(ReadOnlySpan<ParsedOperand> parsed, out uint word, out int at)
    {
        word = Form.Value;
        uint filled = 0;
        for (at = 0; at < Operands.Length; at++)
        {
            var operand = Operands[at];
            if (operand.Encode(parsed[at], out uint bits) is { } fault)
            {
                return fault;
            }

            if (((word ^ bits) & filled & operand.Mask) != 0)
            {
                return $"this operand must repeat the destination, {Operands[0].Text(word)}, "
                    + "because the instruction overwrites its first source";
            }

            word = (word & ~operand.Mask) | bits;
            filled |= operand.Mask;
        }

        word |= tied.Place(tiedTo.Read(word));
        return null;
    }
}
