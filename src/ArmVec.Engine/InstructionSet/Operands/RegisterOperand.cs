using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A register, an element of one, or a list of consecutive ones.</summary>
internal sealed class RegisterOperand : Operand
{
    private readonly char prefix;
    private readonly string suffix;
    private readonly bool stackPointerAt31;

    // A list whose field is short of five bits starts at a multiple of its length.
    private readonly int scale;
    private readonly RegisterKind registerKind;

    public RegisterOperand(
        char letter,
        BitField field,
        OperandSignature signature,
        BitField index,
        bool stackPointerAt31
    )
        : base(letter, field, signature)
    {
        Index = index;
        Mask |= index.Mask;
        this.stackPointerAt31 = stackPointerAt31;
        scale = signature.ListLength > 1 ? 32 >> field.Width : 1;
        (registerKind, prefix) = Kind switch
        {
            OperandKind.Vector => (RegisterKind.V, 'v'),
            OperandKind.Scalar => (RegisterKind.V, LaneSize.Letter(LaneBytes)),
            OperandKind.Scalable => (RegisterKind.Z, 'z'),
            OperandKind.Predicate => (RegisterKind.P, 'p'),
            OperandKind.General => (RegisterKind.X, LaneBytes == 8 ? 'x' : 'w'),
            OperandKind.Immediate or OperandKind.Keyword => throw new ArgumentException(
                "No register.",
                nameof(signature)
            ),
        };
        suffix = signature.Predication switch
        {
            Predication.None => Arrangement(),
            Predication.Merging => "/m",
            Predication.Zeroing => "/z",
        };
    }

    public BitField Index { get; }

    /// <summary>The register in a syntax or a formula, as in <c>Zn</c>.</summary>
    public string Placeholder => $"{char.ToUpperInvariant(prefix)}{Letter}";

    public OperandKind Kind => Signature.Kind;

    public int LaneBytes => Signature.LaneBytes;

    public int Count => Math.Max(1, (int)Signature.ListLength);

    /// <summary>The highest number that the field can name.</summary>
    public int Highest => ((1 << Field.Width) - 1) * scale;

    public override string Syntax =>
        Signature.ListLength switch
        {
            0 when Signature.Indexed => $"{Placeholder}{suffix}[0..{HighestIndex}]",
            0 => Placeholder + suffix,
            1 => $"{{ {Placeholder}{suffix} }}",
            2 => $"{{ {Placeholder}1{suffix}, {Placeholder}2{suffix} }}",
            _ => $"{{ {Placeholder}1{suffix} - {Placeholder}{Count}{suffix} }}",
        };

    /// <summary>It is a scalar or a general register, whose letter gives its size.</summary>
    public bool IsOneLane => Kind is OperandKind.Scalar or OperandKind.General;

    private int HighestIndex => (1 << Index.Width) - 1;

    public int Number(uint word) => Field.Read(word) * scale;

    public uint WithNumber(uint word, int number) => Field.Replace(word, number / scale);

    /// <summary>
    /// The registers named, each with its lanes. One written without a size is read in
    /// <paramref name="defaultLaneBytes"/>.
    /// </summary>
    public RegisterName[] Registers(uint word, int defaultLaneBytes = 1)
    {
        int laneBytes = LaneBytes == 0 ? defaultLaneBytes : LaneBytes;
        int lanes = LanesRead();
        var registers = new RegisterName[Count];
        for (int i = 0; i < registers.Length; i++)
        {
            registers[i] = new(registerKind, (Number(word) + i) % 32, laneBytes, lanes);
        }

        return registers;
    }

    // The stack pointer is not modelled, so such words are left to the list of other instructions.
    public override bool IsReserved(uint word) => stackPointerAt31 && Number(word) == 31;

    public override void Print(uint word, ref TextBuffer text)
    {
        if (Signature.ListLength > 0)
        {
            PrintList(Number(word), ref text);
            return;
        }

        PrintRegister(Number(word), ref text);
        if (Signature.Indexed)
        {
            text.Append('[');
            text.Append(Index.Read(word));
            text.Append(']');
        }
    }

    public override string? Encode(in ParsedOperand parsed, out uint bits)
    {
        bits = Field.Place(scale == 1 ? parsed.Value : parsed.Value / scale) | Index.Place(parsed.Extra);
        if (parsed.IsStackPointer || (stackPointerAt31 && parsed.Value == 31))
        {
            return $"the register must be {prefix}0 to {prefix}30";
        }

        if ((parsed.Value & (scale - 1)) != 0)
        {
            return $"the list must start at a multiple of {scale} ({prefix}0, {prefix}{scale}, ... "
                + $"{prefix}{Highest}), not at {prefix}{parsed.Value}";
        }

        if (parsed.Value > Highest)
        {
            return $"the register must be {prefix}0 to {prefix}{Highest} here, not {prefix}{parsed.Value}";
        }

        return parsed.Extra >> Index.Width == 0
            ? null
            : Invariant($"the index must be 0 to {HighestIndex}, not {parsed.Extra}");
    }

    private string Arrangement()
    {
        if (LaneBytes == 0 || IsOneLane)
        {
            return "";
        }

        char size = LaneSize.Letter(LaneBytes);
        return Signature.Lanes == 0 ? $".{size}" : $".{Signature.Lanes}{size}";
    }

    /// <summary>0 for as many as the register holds. An index may pick any lane of a V register.</summary>
    private int LanesRead()
    {
        if (IsOneLane)
        {
            return 1;
        }

        return Kind == OperandKind.Vector && Signature.Indexed ? 16 / LaneBytes : Signature.Lanes;
    }

    private void PrintList(int first, ref TextBuffer text)
    {
        text.Append("{ ");
        PrintRegister(first, ref text);
        if (Kind == OperandKind.Scalable && Count == 4)
        {
            text.Append(" - ");
            PrintRegister((first + 3) % 32, ref text);
        }
        else
        {
            for (int i = 1; i < Count; i++)
            {
                text.Append(", ");
                PrintRegister((first + i) % 32, ref text);
            }
        }

        text.Append(" }");
    }

    private void PrintRegister(int number, ref TextBuffer text)
    {
        text.Append(prefix);
        if (Kind == OperandKind.General && number == 31)
        {
            text.Append("zr");
            return;
        }

        text.Append(number);
        text.Append(suffix);
    }
}
