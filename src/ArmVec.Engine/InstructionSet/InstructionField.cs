using ArmVec.InstructionSet;

namespace ArmVec;

/// <summary>A named field of an instruction word.</summary>
public sealed class InstructionField
{
    internal InstructionField(NamedBits bits, uint word, string meaning)
    {
        Name = bits.Name;
        Bits = bits.Range;
        HighBit = bits.High;
        LowBit = bits.Low;
        Value = bits.Read(word);
        Meaning = meaning;
    }

    /// <summary>The field's name, such as <c>Zn</c> or <c>immh</c>.</summary>
    public string Name { get; }

    /// <summary>The bit range, such as <c>9:5</c>.</summary>
    public string Bits { get; }

    /// <summary>The field's highest bit.</summary>
    public int HighBit { get; }

    /// <summary>The field's lowest bit.</summary>
    public int LowBit { get; }

    /// <summary>The field's bits as a number.</summary>
    public int Value { get; }

    /// <summary>What that value means in this instruction.</summary>
    public string Meaning { get; }

    /// <summary>The name and the value.</summary>
    public override string ToString() => $"{Name}={Value}";
}
