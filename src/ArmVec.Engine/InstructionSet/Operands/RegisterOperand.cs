using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A register, an element of one, or a list of consecutive ones.</summary>
internal class RegisterOperand : Operand
{
    private const int WidestView = 8;

    private readonly string prefix;
    private readonly string suffix;
    private readonly bool stackPointerAt31;

    // A list whose field is too short for every register starts at a multiple of its length.
    private readonly int scale;
    private readonly int registerCount;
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
        registerCount = Kind == OperandKind.Predicate ? 16 : 32;
        scale = signature.ListLength > 1 ? registerCount >> field.Width : 1;
        Lowest = IsCounter && field.Width == 3 ? 8 : 0;
        ViewBytes = IsCounter ? 1 : Math.Min(WidestView, LaneBytes);
        (registerKind, prefix) = Kind switch
        {
            OperandKind.Vector => (RegisterKind.V, "v"),
            OperandKind.Scalar => (RegisterKind.V, $"{LaneSize.Letter(LaneBytes)}"),
            OperandKind.Scalable => (RegisterKind.Z, "z"),
            OperandKind.Predicate => (RegisterKind.P, IsCounter ? "pn" : "p"),
            OperandKind.General => (RegisterKind.X, LaneBytes == 8 ? "x" : "w"),
            OperandKind.Immediate or OperandKind.Keyword => throw new ArgumentException(
                "No register.",
                nameof(signature)
            ),
        };
        suffix = signature.Predication switch
        {
            Predication.None or Predication.Counter => Arrangement(),
            Predication.Merging => "/m",
            Predication.Zeroing => "/z",
        };
    }

    public BitField Index { get; }

    /// <summary>The index, where no field holds one.</summary>
    public int FixedIndex { get; init; }

    /// <summary>The register that is added to the index, as in <c>p0.b[w12, 1]</c>.</summary>
    public RegisterOperand? Selector
    {
        get;
        init
        {
            field = value;
            Mask |= value?.Mask ?? 0;
        }
    }

    /// <summary>The lowest number that the field can name.</summary>
    public int Lowest { get; init; }

    /// <summary>
    /// The size that the meaning reads its lanes in, or 0 where the text gives none. It is less than the written size
    /// for a lane of 128 bits, and where the bits between a predicate's lanes count. It is more for a result that is
    /// extended to fill a larger lane.
    /// </summary>
    public int ViewBytes { get; init; }

    /// <summary>How many lanes of the view make one as it is written.</summary>
    public int Parts => IsCounter || LaneBytes == 0 ? 1 : Math.Max(1, LaneBytes / ViewBytes);

    /// <summary>The text names the lanes of half its register, but the meaning reads those above them.</summary>
    public bool NamesLowerHalf { get; init; }

    public bool IsCounter => Signature.Predication == Predication.Counter;

    /// <summary>The register in a syntax or a formula, as in <c>Zn</c>.</summary>
    public virtual string Placeholder => $"{prefix.ToUpperInvariant()}{Letter}";

    public OperandKind Kind => Signature.Kind;

    public int LaneBytes => Signature.LaneBytes;

    public int Count => Math.Max(1, (int)Signature.ListLength);

    /// <summary>The highest number that the field can name.</summary>
    public int Highest => Lowest + (((1 << Field.Width) - 1) * scale);

    public override string Syntax =>
        Signature.ListLength switch
        {
            0 when Selector is not null => $"{Placeholder}{suffix}[{Selector.Placeholder}, 0..{HighestIndex}]",
            0 when FixedIndex > 0 => $"{Placeholder}{suffix}[{FixedIndex}]",
            0 when Signature.Indexed => $"{Placeholder}{suffix}[0..{HighestIndex}]",
            0 => Placeholder + suffix,
            1 => $"{{ {Placeholder}{suffix} }}",
            2 => $"{{ {Placeholder}1{suffix}, {Placeholder}2{suffix} }}",
            _ => $"{{ {Placeholder}1{suffix} - {Placeholder}{Count}{suffix} }}",
        };

    /// <summary>It is a scalar or a general register, whose letter gives its size.</summary>
    public bool IsOneLane => Kind is OperandKind.Scalar or OperandKind.General;

    private int HighestIndex => (1 << Index.Width) - 1;

    public int IndexIn(uint word) => FixedIndex + Index.Read(word);

    public int Number(uint word) => Lowest + (Field.Read(word) * scale);

    public uint WithNumber(uint word, int number) => Field.Replace(word, (number - Lowest) / scale);

    /// <summary>
    /// The registers named, each with its lanes. One written without a size is read in
    /// <paramref name="defaultLaneBytes"/>.
    /// </summary>
    public RegisterName[] Registers(uint word, int defaultLaneBytes = 1)
    {
        int laneBytes = LaneBytes == 0 ? defaultLaneBytes : LaneBytes;
        return InLanesOf(word, IsCounter ? 1 : Math.Min(WidestView, laneBytes));
    }

    /// <summary>The same registers, in the lanes that the meaning reads.</summary>
    public RegisterName[] Views(uint word, int defaultLaneBytes = 1) =>
        ViewBytes == 0 ? Registers(word, defaultLaneBytes) : InLanesOf(word, ViewBytes);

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
            if (Selector is not null)
            {
                Selector.Print(word, ref text);
                text.Append(", ");
            }

            text.Append(IndexIn(word));
            text.Append(']');
        }
    }

    public override string? Encode(in ParsedOperand parsed, out uint bits)
    {
        bits = Field.Place(scale == 1 ? parsed.Value - Lowest : parsed.Value / scale) | Index.Place(parsed.Extra);
        if (Signature.Kind == OperandKind.General && parsed.Value == 31 && parsed.IsStackPointer != stackPointerAt31)
        {
            return $"the register must be {prefix}0 to {prefix}30";
        }

        if ((parsed.Value & (scale - 1)) != 0)
        {
            return $"the list must start at a multiple of {scale} ({prefix}0, {prefix}{scale}, ... "
                + $"{prefix}{Highest}), not at {prefix}{parsed.Value}";
        }

        if (parsed.Value > Highest || parsed.Value < Lowest)
        {
            return $"the register must be {prefix}{Lowest} to {prefix}{Highest} here, not {prefix}{parsed.Value}";
        }

        if (Selector is not null && EncodeSelector(parsed.Selector, ref bits) is { } fault)
        {
            return fault;
        }

        if (FixedIndex > 0)
        {
            return parsed.Extra == FixedIndex ? null : Invariant($"the index must be {FixedIndex}, not {parsed.Extra}");
        }

        return parsed.Extra >> Index.Width == 0
            ? null
            : Invariant($"the index must be 0 to {HighestIndex}, not {parsed.Extra}");
    }

    protected virtual RegisterName[] InLanesOf(uint word, int laneBytes)
    {
        int lanes = LanesRead();
        if (stackPointerAt31 && Number(word) == 31)
        {
            return [RegisterName.StackPointer with { LaneBytes = laneBytes }];
        }

        var registers = new RegisterName[Count];
        for (int i = 0; i < registers.Length; i++)
        {
            registers[i] = new(registerKind, (Number(word) + i) % registerCount, laneBytes, lanes);
        }

        return registers;
    }

    private string? EncodeSelector(int number, ref uint bits)
    {
        string? fault = Selector!.Encode(new() { Value = number }, out uint selector);
        bits |= selector;
        return fault;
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

        int written = Signature.Lanes * Parts * (NamesLowerHalf ? 2 : 1);
        return Kind == OperandKind.Vector && Signature.Indexed ? 16 / LaneBytes : written;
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
                PrintRegister((first + i) % registerCount, ref text);
            }
        }

        text.Append(" }");
    }

    private void PrintRegister(int number, ref TextBuffer text)
    {
        if (stackPointerAt31 && number == 31)
        {
            text.Append(prefix == "w" ? "wsp" : "sp");
            return;
        }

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
