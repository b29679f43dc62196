namespace ArmVec.InstructionSet;

/// <summary>A register, an element of one, or a list of consecutive ones.</summary>
internal sealed class RegisterOperand : Operand
{
    private readonly char prefix;
    private readonly string suffix;
    private readonly bool stackPointerAt31;

    // A list whose field is short of five bits starts at a multiple of its length.
    private readonly int scale;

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
        prefix = Kind switch
        {
            OperandKind.Vector => 'v',
            OperandKind.Scalable => 'z',
            OperandKind.Predicate => 'p',
            OperandKind.General => LaneBytes == 8 ? 'x' : 'w',
            _ => LaneSize.Letter(LaneBytes),
        };
        suffix = signature.Predication switch
        {
            Predication.Merging => "/m",
            Predication.Zeroing => "/z",
            _ when LaneBytes == 0 || Kind is OperandKind.Scalar or OperandKind.General => "",
            _ => "."
                + (signature.Lanes == 0 ? "" : signature.Lanes.ToString(CultureInfo.InvariantCulture))
                + LaneSize.Letter(LaneBytes),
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

    public override string Syntax
    {
        get
        {
            string name = $"{char.ToUpperInvariant(prefix)}{Letter}";
            return Signature.ListLength switch
            {
                0 => name + suffix + (Signature.Indexed ? $"[0..{(1 << Index.Width) - 1}]" : ""),
                1 => $"{{ {name}{suffix} }}",
                _ => $"{{ {name}1{suffix}{(Count == 2 ? "," : " -")} {name}{Count}{suffix} }}",
            };
        }
    }

    public int Number(uint word) => Field.Read(word) * scale;

    public uint WithNumber(uint word, int number) => Field.Replace(word, number / scale);

    /// <summary>
    /// The registers named, each with its lanes. One written without a size is read in
    /// <paramref name="defaultLaneBytes"/>.
    /// </summary>
    public RegisterName[] Registers(uint word, int defaultLaneBytes = 1)
    {
        (RegisterKind kind, int lanes) = Kind switch
        {
            OperandKind.Vector => (RegisterKind.V, Signature.Indexed ? 16 / LaneBytes : Signature.Lanes),
            OperandKind.Scalar => (RegisterKind.V, 1),
            OperandKind.Scalable => (RegisterKind.Z, 0),
            OperandKind.Predicate => (RegisterKind.P, 0),
            _ => (RegisterKind.X, 1),
        };
        var registers = new RegisterName[Count];
        for (int i = 0; i < registers.Length; i++)
        {
            registers[i] = new(kind, (Number(word) + i) % 32, LaneBytes == 0 ? defaultLaneBytes : LaneBytes, lanes);
        }

        return registers;
    }

    // The stack pointer is not modelled, so such words are left to the list of other instructions.
    public override bool IsReserved(uint word) => stackPointerAt31 && Number(word) == 31;

    public override void Print(uint word, ref TextBuffer text)
    {
        int first = Number(word);
        if (Signature.ListLength == 0)
        {
            PrintRegister(first, ref text);
            if (Signature.Indexed)
            {
                text.Append('[');
                text.Append(Index.Read(word));
                text.Append(']');
            }

            return;
        }

        bool asRange = Kind == OperandKind.Scalable && Count == 4;
        for (int i = 0; i < Count; i += asRange ? 3 : 1)
        {
            text.Append(
                i == 0 ? "{ "
                : asRange ? " - "
                : ", "
            );
            PrintRegister((first + i) % 32, ref text);
        }

        text.Append(" }");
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
            : Invariant($"the index must be 0 to {(1 << Index.Width) - 1}, not {parsed.Extra}");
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
