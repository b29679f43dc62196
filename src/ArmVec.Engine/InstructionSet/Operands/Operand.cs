namespace ArmVec.InstructionSet;

/// <summary>One operand of a form: its field, and the way between field and text in both directions.</summary>
internal abstract class Operand(char letter, BitField field, OperandSignature signature)
{
    public char Letter { get; } = letter;

    public BitField Field { get; } = field;

    public OperandSignature Signature { get; } = signature;

    /// <summary>Every bit that the operand encodes.</summary>
    public uint Mask { get; protected init; } = field.Mask;

    /// <summary>The operand with placeholders, as in <c>Zn.h</c> or <c>#1..8</c>.</summary>
    public abstract string Syntax { get; }

    /// <summary>The field's value where the text leaves the operand out; null if it may not.</summary>
    public virtual long? Implied => null;

    /// <summary>The placeholder for the words that print like this one.</summary>
    public virtual string SyntaxOf(uint word) => Syntax;

    /// <summary>A list of forms shows it in braces, and has no form for each way of writing it.</summary>
    public virtual bool IsOptional => false;

    /// <summary>The operands from this one on stand in brackets.</summary>
    public bool OpensBracket => Signature is { Bracketed: true, Indexed: false };

    public abstract void Print(uint word, ref TextBuffer text);

    /// <summary>Returns what is wrong with the operand, or null.</summary>
    public abstract string? Encode(in ParsedOperand parsed, out uint bits);

    public virtual bool IsReserved(uint word) => false;

    /// <summary>The field has its implied value, which is not printed.</summary>
    public virtual bool IsImplied(uint word) => Implied == Field.Read(word);

    /// <summary>False where an alias that ends with this operand gives way to the instruction's own name.</summary>
    public virtual bool SuitsAlias(uint word) => true;

    public string Text(uint word)
    {
        var text = new TextBuffer(stackalloc char[TextBuffer.LongestText]);
        Print(word, ref text);
        return text.ToString();
    }
}
