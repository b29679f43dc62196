namespace ArmVec.InstructionSet;

/// <summary>One way to write a form: prints its words, and encodes parsed operands.</summary>
internal sealed class Spelling
{
    private readonly bool preferred;
    private readonly (BitField Tied, BitField To)[] ties;
    private readonly uint omitted;
    private readonly bool mayImplyOperand;

    public Spelling(Form form, string mnemonic, Operand[] operands, Alias alias)
    {
        Form = form;
        Mnemonic = mnemonic;
        Operands = operands;
        CopiesRegister = alias.CopiesRegister;
        preferred = alias.Preferred;
        ties = alias.TiesIn(form.Pattern);
        omitted = ~(form.Mask | BitField.MaskOf(form.Pattern, '-'));
        foreach (var (tied, _) in ties)
        {
            omitted &= ~tied.Mask;
        }

        foreach (var operand in operands)
        {
            omitted &= ~operand.Mask;
            mayImplyOperand |= operand.Implied is not null;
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

    public string Syntax => SyntaxWith(Operands, operand => operand.Syntax);

    /// <summary>The syntax of the words that print like this one.</summary>
    public string SyntaxOf(uint word) =>
        SyntaxWith([.. Operands.Where(operand => operand.IsOptional || !operand.IsImplied(word))], operand =>
            operand.SyntaxOf(word)
        );

    /// <summary>The word, with each field that the text leaves out copied from the one that it is tied to.</summary>
    public uint Tied(uint word)
    {
        foreach (var (tied, to) in ties)
        {
            word = tied.Replace(word, to.Read(word));
        }

        return word;
    }

    public bool IsPreferredFor(uint word)
    {
        if (!preferred || (word & omitted) != 0)
        {
            return false;
        }

        return Tied(word) == word && Operands[^1].SuitsAlias(word);
    }

    public string Print(uint word)
    {
        var text = new TextBuffer(stackalloc char[TextBuffer.LongestText]);
        text.Append(Mnemonic);
        bool isInBrackets = false;
        for (int i = 0; i < Operands.Length; i++)
        {
            var operand = Operands[i];
            if (mayImplyOperand && operand.IsImplied(word))
            {
                continue;
            }

            if (i > 0)
            {
                text.Append(',');
            }

            text.Append(' ');
            if (operand.OpensBracket)
            {
                text.Append('[');
                isInBrackets = true;
            }

            operand.Print(word, ref text);
        }

        if (isInBrackets)
        {
            text.Append(']');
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

        word = Tied(word);
        return null;
    }

    private string SyntaxWith(Operand[] shown, Func<Operand, string> syntaxOf)
    {
        var text = new StringBuilder(Mnemonic);
        foreach (var operand in shown)
        {
            string separator = operand == shown[0] ? " " : ", ";
            string bracket = operand.OpensBracket ? "[" : "";
            string own = separator + bracket + syntaxOf(operand);
            text.Append(operand.IsOptional ? $"{{{own}}}" : own);
        }

        return text.Append(Array.Exists(shown, operand => operand.OpensBracket) ? "]" : "").ToString();
    }
}
