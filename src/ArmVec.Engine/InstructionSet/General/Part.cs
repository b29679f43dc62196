namespace ArmVec.InstructionSet;

/// <summary>The operands of one statement. Each method moves on only over what it returns.</summary>
internal interface IOperandText
{
    int Position { get; set; }

    bool Take(char punctuation);

    /// <summary>The next word in lower case; empty if none follows.</summary>
    string TakeWord();

    long? TakeNumber();

    /// <summary>The distance to a label, or between the 4 KiB pages of the two.</summary>
    long? TakeDistance(bool inPages);

    /// <summary>
    /// An operand is of the right kind but cannot be encoded. Returns false, for the caller to pass on.
    /// </summary>
    bool Complain(string problem);
}

/// <summary>A piece of a scalar, memory or branch instruction's text, and the bits that it stands for.</summary>
internal abstract class Part
{
    /// <summary>The bits that it is read from.</summary>
    public virtual uint Mask => 0;

    /// <summary>What those bits are when it is left out.</summary>
    public virtual uint Default => 0;

    /// <summary>How it is shown in a form's syntax.</summary>
    public abstract string Syntax { get; }

    /// <summary>Null where the bits are reserved.</summary>
    public abstract string? Print(uint word);

    /// <summary>The same as whether it prints, but may be quicker.</summary>
    public virtual bool IsValid(uint word) => Print(word) is not null;

    /// <summary>False if it names a register first, and cannot be this one.</summary>
    public virtual bool MayStartWith(string register) => true;

    public virtual bool IsSpace => false;

    public abstract bool TryRead(IOperandText text, ref uint word);

    /// <summary>
    /// The registers that it names, each with the letter of its field. The zero register is none.
    /// </summary>
    public virtual IEnumerable<(char Letter, RegisterName Name)> Registers(uint word) => [];
}

/// <summary>Punctuation, a keyword or a fixed number.</summary>
internal sealed class LiteralPart(string literal) : Part
{
    public override bool IsSpace => literal == " ";

    public override string Syntax => literal;

    public override string Print(uint word) => literal;

    public override bool TryRead(IOperandText text, ref uint word) =>
        literal[0] switch
        {
            ' ' => true,

            // The number after it takes its own, which is optional.
            '#' when literal.Length == 1 => true,
            '#' or (>= '0' and <= '9') => text.TakeNumber()
                == long.Parse(literal.AsSpan().TrimStart('#'), CultureInfo.InvariantCulture),
            _ when char.IsAsciiLetter(literal[0]) => literal.Equals(
                text.TakeWord(),
                StringComparison.OrdinalIgnoreCase
            ),
            _ => text.Take(literal[0]),
        };
}

/// <summary>Parts one after another. Optional ones are printed only where they differ from their defaults.</summary>
internal sealed class PartGroup(Part[] parts, bool isOptional) : Part
{
    public override uint Mask { get; } = parts.Aggregate(0u, (mask, part) => mask | part.Mask);

    public override uint Default { get; } = parts.Aggregate(0u, (bits, part) => bits | part.Default);

    public override string Syntax
    {
        get
        {
            string syntax = string.Concat(parts.Select(part => part.Syntax));
            return isOptional ? $"{{{syntax}}}" : syntax;
        }
    }

    public override string? Print(uint word)
    {
        if (isOptional && (word & Mask) == Default)
        {
            return "";
        }

        string?[] printed = Array.ConvertAll(parts, part => part.Print(word));
        return printed.Contains(null) ? null : string.Concat(printed);
    }

    public override bool IsValid(uint word)
    {
        foreach (var part in isOptional && (word & Mask) == Default ? [] : parts)
        {
            if (!part.IsValid(word))
            {
                return false;
            }
        }

        return true;
    }

    public override bool MayStartWith(string register) =>
        isOptional || parts.FirstOrDefault(part => !part.IsSpace)?.MayStartWith(register) != false;

    public override bool TryRead(IOperandText text, ref uint word)
    {
        int start = text.Position;
        uint read = word;
        foreach (var part in parts)
        {
            if (!part.TryRead(text, ref read))
            {
                text.Position = start;
                return isOptional;
            }
        }

        word = read;
        return true;
    }

    public override IEnumerable<(char Letter, RegisterName Name)> Registers(uint word) =>
        parts.SelectMany(part => part.Registers(word));
}
