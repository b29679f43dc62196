namespace ArmVec.Registers;

/// <summary>
/// What a user gave for one register: lanes, whole-register hex or a register object. It becomes bits
/// only once the lane size and the vector length are known.
/// </summary>
internal sealed class RegisterValue
{
    private const int ShortestVectorDigits = 32;
    private const int ShortestPredicateDigits = 4;

    private readonly byte[]? whole;

    public RegisterValue(RegisterName name, object?[] lanes)
    {
        Name = name;
        int shortest = name.Kind == RegisterKind.P ? ShortestPredicateDigits : ShortestVectorDigits;
        if (
            lanes is [string text]
            && text.AsSpan().Trim() is var hex
            && RegisterHex.HasPrefix(hex)
            && hex.Length - 2 >= shortest
        )
        {
            whole = ReadWhole(name, text);
            VectorLength = LengthOf(name.Kind, whole);
        }
        else
        {
            Lanes =
                lanes.Length > 0
                    ? lanes
                    : throw ArmVecException.InvalidValue(
                        $"{name} was given an empty list. Give at least one lane; one value fills them all."
                    );
        }
    }

    public RegisterValue(RegisterName name, Register register)
    {
        if (Slot.Name(Slot.Of(name.Kind, 0)).Kind != Slot.Name(Slot.Of(register.View.Kind, 0)).Kind)
        {
            throw ArmVecException.InvalidValue(
                $"{name} cannot take the value of {register.View}, which is another kind of register."
            );
        }

        Name = name.LaneBytes != 0 ? name : register.View with { Number = name.Number };
        whole = register.Bits;
        Signed = register.IsSigned;
        VectorLength = register.View.IsScalable ? register.VectorLength : null;
        QC = register.QC;
    }

    public RegisterName Name { get; }

    /// <summary>The list as given; empty for a whole register.</summary>
    public object?[] Lanes { get; } = [];

    /// <summary>The vector length that a whole Z or P register fixes.</summary>
    public int? VectorLength { get; }

    /// <summary>The bits are the same at any lane size: a whole register, or all zeros.</summary>
    public bool IsSizeless => whole is not null || Lanes is [0];

    /// <summary>Null where the values decide.</summary>
    public bool? Signed { get; init; }

    public bool QC { get; }

    /// <summary>Hex whose digits give the register's length.</summary>
    public static byte[] ReadWhole(RegisterName name, string text)
    {
        var digits = text.AsSpan().Trim();
        digits = RegisterHex.HasPrefix(digits) ? digits[2..] : digits;
        if (!RegisterHex.AreDigits(digits))
        {
            throw ArmVecException.InvalidValue(
                $"{name} was given {Prose.Quote(text)}, which is not hex. Use 0x and the digits 0-9 and a-f."
            );
        }

        (bool fits, string counts) = name.Kind switch
        {
            RegisterKind.Z or RegisterKind.V => (
                VectorLengths.IsLegal(digits.Length * 4L),
                name.Kind == RegisterKind.V ? "32" : "32, 64, 128, 256 or 512"
            ),
            RegisterKind.P => (VectorLengths.IsLegal(digits.Length * 32L), "4, 8, 16, 32 or 64"),
            _ => (false, name.Kind == RegisterKind.X ? "16" : "1"),
        };
        var bytes = new byte[digits.Length / 2];
        return fits && RegisterHex.TryRead(digits, bytes)
            ? bytes
            : throw ArmVecException.InvalidValue(
                $"{name} was given {digits.Length} hex digits, but the whole register has {counts}. Give every digit, leading zeros too."
            );
    }

    /// <summary>The smallest vector length that holds the list.</summary>
    public int SmallestLength(RegisterName view) =>
        VectorLength
        ?? (view.IsScalable ? VectorLengths.Holding(Lanes.Length * 8L * view.LaneBytes) : VectorLengths.Smallest);

    /// <summary>The register, read as <paramref name="view"/> says. Lanes are signed unless a value exceeds the signed maximum.</summary>
    public Register Build(RegisterName view, int vectorLength)
    {
        if (whole is not null)
        {
            var bits = whole;
            Array.Resize(ref bits, Math.Max(bits.Length, view.Bytes(vectorLength)));
            return new(
                bits.Length > view.Bytes(vectorLength) ? view with { Kind = RegisterKind.Z, Lanes = 0 } : view,
                bits,
                Signed ?? true
            );
        }

        int count = view.LaneCount(vectorLength);
        if (Lanes.Length > count)
        {
            string length = view.IsScalable ? $" at a vector length of {vectorLength} bits" : "";
            string advice =
                view.IsScalable && vectorLength < VectorLengths.Largest
                    ? "Shorten the list or raise the vector length"
                    : "Shorten the list, or use Invoke-ArmBatch for bulk data";
            throw ArmVecException.InvalidValue(
                $"{view} holds {Prose.Count(count, "lane")}{length}, but was given {Lanes.Length} values. {advice}."
            );
        }

        var bytes = new byte[view.Bytes(vectorLength)];
        var signedMaximum = LaneBits.Maximum(view.LaneBits, signed: true);
        bool fitsSigned = true;
        for (int lane = 0; lane < Lanes.Length; lane++)
        {
            var number = LaneValue.Read(Lanes[lane], view, lane);
            fitsSigned &= number <= signedMaximum;
            for (int target = lane; target < (Lanes.Length == 1 ? count : lane + 1); target++)
            {
                LaneBits.Write(bytes, view, target, (ulong)number);
            }
        }

        return new(view, bytes, Signed ?? fitsSigned);
    }

    // 32 digits under a V name are a V register, which fits any vector length.
    private static int? LengthOf(RegisterKind kind, byte[] bytes) =>
        kind switch
        {
            RegisterKind.P => bytes.Length * 64,
            RegisterKind.V when bytes.Length == 16 => null,
            _ => bytes.Length * 8,
        };
}
