namespace ArmVec.Registers;

/// <summary>A register and how its lanes are read, as in <c>z1.h</c>, <c>v1.4s</c>, <c>d1</c> or <c>w3</c>.</summary>
/// <param name="Kind">The register file.</param>
/// <param name="Number">The register's number, or <see cref="Unnamed"/>.</param>
/// <param name="LaneBytes">The lane size, or 0 where the name gives none. For a predicate, the size of the lanes it governs.</param>
/// <param name="Lanes">The lane count, or 0 for as many as the register holds.</param>
internal readonly record struct RegisterName(RegisterKind Kind, int Number, int LaneBytes = 0, int Lanes = 0)
{
    public const int Unnamed = -1;

    private static readonly string?[] BareNames = new string?[5 * 33];

    public static RegisterName Nzcv => new(RegisterKind.Nzcv, 0, 1, 1);

    public int Slot => Registers.Slot.Of(Kind, Number);

    public int LaneBits =>
        Kind switch
        {
            RegisterKind.P => 1,
            RegisterKind.Nzcv => 4,
            _ => LaneBytes * 8,
        };

    public bool IsScalable => Kind is RegisterKind.Z or RegisterKind.P;

    /// <summary>The name without an arrangement: <c>v0</c> for <c>d0</c>, <c>x0</c> for <c>w0</c>.</summary>
    public string Bare =>
        BareNames[((int)Kind * 33) + Number + 1] ??= Kind switch
        {
            RegisterKind.Nzcv => "nzcv",
            RegisterKind.X when Number == 31 => "xzr",
            _ => $"{"zvpx"[(int)Kind]}{(Number == Unnamed ? "" : Number)}",
        };

    public static char SizeLetter(int laneBytes) => "bhsdq"[BitOperations.Log2((uint)laneBytes)];

    /// <summary>The bytes of a size letter in either case, or 0.</summary>
    public static int SizeOf(char letter) =>
        (letter | 0x20) switch
        {
            'b' => 1,
            'h' => 2,
            's' => 4,
            'd' => 8,
            'q' => 16,
            _ => 0,
        };

    public static RegisterName Parse(string text) =>
        TryParse(text.AsSpan().Trim(), out var name)
            ? name
            : throw ArmVecException.InvalidValue(
                $"{Prose.Quote(text)} is not a register. Use z0-z31, v0-v31, p0-p15, x0-x30 or nzcv, with a lane size if you like: z1.h, v1.4s, d1, w3."
            );

    public static bool TryParse(ReadOnlySpan<char> text, out RegisterName name)
    {
        name = Nzcv;
        if (text.Equals("nzcv", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        int dot = text.IndexOf('.');
        var stem = dot < 0 ? text : text[..dot];
        if (stem.Length < 2 || !TryReadNumber(stem[1..], out int number))
        {
            return false;
        }

        (name, int count) = (stem[0] | 0x20) switch
        {
            'z' => (new RegisterName(RegisterKind.Z, number), 32),
            'v' or 'q' => (new(RegisterKind.V, number), 32),
            'p' => (new(RegisterKind.P, number), 16),
            'x' => (new(RegisterKind.X, number, 8, 1), 31),
            'w' => (new(RegisterKind.X, number, 4, 1), 31),
            'b' or 'h' or 's' or 'd' => (new(RegisterKind.V, number, SizeOf(stem[0]), 1), 32),
            _ => (name, 0),
        };
        return number < count && (dot < 0 || (name.LaneBytes == 0 && name.TryArrange(text[(dot + 1)..], out name)));
    }

    /// <summary>Applies a suffix such as <c>h</c> or <c>4s</c>.</summary>
    public bool TryArrange(ReadOnlySpan<char> suffix, out RegisterName arranged)
    {
        int lanes = 0;
        int size = suffix.IsEmpty ? 0 : SizeOf(suffix[^1]);
        bool valid =
            size is > 0 and <= 8
            && Kind != RegisterKind.Nzcv
            && (
                suffix.Length == 1
                || (Kind == RegisterKind.V && TryReadNumber(suffix[..^1], out lanes) && lanes * size is 8 or 16)
            );
        arranged = this with { LaneBytes = size, Lanes = lanes };
        return valid;
    }

    /// <summary>The size of the whole register.</summary>
    public int Bytes(int vectorLength) =>
        Kind switch
        {
            RegisterKind.Z => vectorLength / 8,
            RegisterKind.V => 16,
            RegisterKind.P => vectorLength / 64,
            RegisterKind.X => 8,
            _ => 1,
        };

    public int LaneCount(int vectorLength) =>
        Lanes != 0 ? Lanes : (Kind == RegisterKind.P ? vectorLength / 8 : Bytes(vectorLength)) / LaneBytes;

    /// <summary>One lane, as in <c>z1.h[3]</c>.</summary>
    public string LaneName(int lane) => Lanes == 1 ? ToString() : $"{Bare}.{SizeLetter(LaneBytes)}[{lane}]";

    public override string ToString() =>
        Kind switch
        {
            _ when LaneBytes == 0 => Bare,
            RegisterKind.Nzcv => Bare,
            RegisterKind.X => LaneBytes == 4 && Lanes == 1 ? $"w{Bare[1..]}" : Bare,
            RegisterKind.V when Lanes == 1 && Number != Unnamed => $"{SizeLetter(LaneBytes)}{Number}",
            RegisterKind.V => $"{Bare}.{LaneCount(VectorLengths.Smallest)}{SizeLetter(LaneBytes)}",
            _ => $"{Bare}.{SizeLetter(LaneBytes)}",
        };

    private static bool TryReadNumber(ReadOnlySpan<char> digits, out int number)
    {
        number = digits switch
        {
            [>= '0' and <= '9'] => digits[0] - '0',
            [>= '1' and <= '9', >= '0' and <= '9'] => ((digits[0] - '0') * 10) + digits[1] - '0',
            _ => -1,
        };
        return number >= 0;
    }
}
