using ArmVec.Registers;

namespace ArmVec;

/// <summary>A register and how its lanes are read, as in <c>z1.h</c>, <c>v1.4s</c>, <c>d1</c> or <c>w3</c>.</summary>
public readonly record struct RegisterName
{
    internal const int Unnamed = -1;
    private const int ZeroNumber = Registers.Slot.Zero - Registers.Slot.FirstGeneral;
    private const int StackNumber = Registers.Slot.StackPointer - Registers.Slot.FirstGeneral;

    // A table has a name in every cell, so each is made once.
    private static readonly string?[] BareNames = new string?[2 * Registers.Slot.Count];

    /// <summary>A name without a number, for a register that is to go wherever one of its kind is needed.</summary>
    /// <param name="kind">The kind of register.</param>
    public RegisterName(RegisterKind kind)
        : this(kind, Unnamed) { }

    internal RegisterName(RegisterKind kind, int number, int laneBytes = 0, int lanes = 0)
    {
        Kind = kind;
        Number = number;
        LaneBytes = laneBytes;
        Lanes = lanes;
    }

    /// <summary>The kind of register.</summary>
    public RegisterKind Kind { get; internal init; }

    /// <summary>The lane size, or 0 where the name gives none. For a predicate, that of the lanes it governs.</summary>
    public int LaneBytes { get; internal init; }

    /// <summary>The bits that a lane's value has: 1 for a predicate, and 4 for the flags.</summary>
    public int LaneBits =>
        Kind switch
        {
            RegisterKind.Z or RegisterKind.V or RegisterKind.X => LaneBytes * 8,
            RegisterKind.P => 1,
            RegisterKind.Nzcv => 4,
        };

    /// <summary>The name without an arrangement: <c>v0</c> for <c>d0</c>, <c>x0</c> for <c>w0</c>.</summary>
    public string Bare
    {
        get
        {
            if (Number == Unnamed)
            {
                return Prefix;
            }

            int index = Kind == RegisterKind.V ? Registers.Slot.Count + Number : Slot;
            return BareNames[index] ??= Spell();
        }
    }

    internal static RegisterName Nzcv => new(RegisterKind.Nzcv, 0, 1, 1);

    internal static RegisterName Zero => General(ZeroNumber);

    internal static RegisterName StackPointer => General(StackNumber);

    internal static RegisterName Fpcr => General(Registers.Slot.Fpcr - Registers.Slot.FirstGeneral);

    /// <summary>The register's number, or <see cref="Unnamed"/>.</summary>
    internal int Number { get; init; }

    /// <summary>The lane count, or 0 for as many as the register holds.</summary>
    internal int Lanes { get; init; }

    internal int Slot => Registers.Slot.Of(Kind, Number);

    internal bool IsScalable => Kind is RegisterKind.Z or RegisterKind.P;

    private string Prefix =>
        Kind switch
        {
            RegisterKind.Z => "z",
            RegisterKind.V => "v",
            RegisterKind.P => "p",
            RegisterKind.X => "x",
            RegisterKind.Nzcv => "nzcv",
        };

    /// <summary>Reads a name in any letter case.</summary>
    /// <param name="text">The name, with or without an arrangement.</param>
    /// <returns>The name.</returns>
    /// <exception cref="ArmVecException">The text names no register.</exception>
    public static RegisterName Parse(string text)
    {
        if (!TryParse(text.AsSpan().Trim(), out var name))
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(text)} is not a register. Use z0-z31, v0-v31, p0-p15, x0-x30, sp, nzcv or fpcr, "
                    + "with a lane size if you like: z1.h, v1.4s, d1, w3."
            );
        }

        return name;
    }

    /// <summary>Reads a name in any letter case.</summary>
    /// <param name="text">The name, with or without an arrangement.</param>
    /// <param name="name">The name.</param>
    /// <returns>False if the text names no register.</returns>
    public static bool TryParse(ReadOnlySpan<char> text, out RegisterName name)
    {
        if (text.Equals("fpcr", StringComparison.OrdinalIgnoreCase))
        {
            name = Fpcr;
            return true;
        }

        if (!RegisterToken.TryRead(text, out var token))
        {
            RegisterToken.TryReadRegister31(text, out int bytes, out bool isStackPointer);
            name = isStackPointer ? General(StackNumber, bytes) : Nzcv;
            return isStackPointer || text.Equals("nzcv", StringComparison.OrdinalIgnoreCase);
        }

        // q0 is all of v0, in lanes of any size.
        bool isOneLane = token.Bytes is > 0 and <= 8;
        name = isOneLane ? new(token.Kind, token.Number, token.Bytes, 1) : new(token.Kind, token.Number);
        if (!(token.IsPlain || token.IsCounter) || !token.Exists)
        {
            return false;
        }

        // The size after a counter is that of the lanes it counts, and not one to read its bits in.
        if (token.IsCounter)
        {
            name = name with { LaneBytes = 1 };
            return token.Suffix.IsEmpty || name.TryArrange(token.Suffix[1..], out _);
        }

        return token.Suffix.IsEmpty || (!isOneLane && name.TryArrange(token.Suffix[1..], out name));
    }

    /// <summary>Whether two names stand for the same storage, as <c>d1</c>, <c>v1.4s</c> and <c>z1</c> do.</summary>
    /// <param name="other">The other name.</param>
    /// <returns>True if they do.</returns>
    public bool IsSameRegister(RegisterName other) => IsSameKind(other) && Number == other.Number;

    /// <summary>Whether one register can take the other's value. V and Z registers count as one kind.</summary>
    /// <param name="other">The other name.</param>
    /// <returns>True if it can.</returns>
    public bool IsSameKind(RegisterName other) => Kind.Whole() == other.Kind.Whole();

    /// <summary>The same register in lanes of another size.</summary>
    /// <param name="laneBytes">1, 2, 4 or 8.</param>
    /// <returns>The new name, which covers the whole register if the size has changed.</returns>
    /// <exception cref="ArgumentOutOfRangeException">No lane has that size.</exception>
    public RegisterName WithLaneBytes(int laneBytes)
    {
        if (laneBytes is not (1 or 2 or 4 or 8))
        {
            throw new ArgumentOutOfRangeException(nameof(laneBytes), laneBytes, "A lane has 1, 2, 4 or 8 bytes.");
        }

        return laneBytes == LaneBytes ? this : WholeIn(laneBytes);
    }

    /// <summary>The name as assembly has it.</summary>
    /// <returns>The name, with its arrangement if it has one.</returns>
    public override string ToString()
    {
        if (LaneBytes == 0)
        {
            return Bare;
        }

        char size = LaneSize.Letter(LaneBytes);
        return Kind switch
        {
            RegisterKind.Z or RegisterKind.P => $"{Bare}.{size}",
            RegisterKind.V when Lanes == 1 && Number != Unnamed => $"{size}{Number}",
            RegisterKind.V => $"{Bare}.{LaneCount(VectorLengths.Smallest)}{size}",
            RegisterKind.X when LaneBytes == 4 && Lanes == 1 => $"w{Bare.TrimStart('x')}",
            RegisterKind.X or RegisterKind.Nzcv => Bare,
        };
    }

    /// <summary>An X register, or with 4 bytes its W half.</summary>
    internal static RegisterName General(int number, int bytes = 8) => new(RegisterKind.X, number, bytes, 1);

    /// <exception cref="ArmVecException">The name has no number.</exception>
    internal void EnsureNumbered()
    {
        if (Number == Unnamed)
        {
            throw ArmVecException.InvalidValue("A register without a name has no place to go. Give its value a name.");
        }
    }

    /// <summary>The whole register, in lanes of this size.</summary>
    internal RegisterName WholeIn(int laneBytes) => this with { LaneBytes = laneBytes, Lanes = 0 };

    /// <summary>The same lanes of another slot. A number may go between a general and a vector register.</summary>
    internal RegisterName MovedTo(int slot)
    {
        var other = Registers.Slot.Name(slot);
        var kind = other.Kind == RegisterKind.Z ? RegisterKind.V : other.Kind;
        return this with { Kind = IsSameKind(other) ? Kind : kind, Number = other.Number };
    }

    /// <summary>The same part of the register, in lanes of this size.</summary>
    internal RegisterName Resized(int laneBytes)
    {
        int lanes = Lanes == 0 ? 0 : Math.Max(1, Lanes * LaneBytes / laneBytes);
        return this with { LaneBytes = laneBytes, Lanes = lanes };
    }

    /// <summary>Applies a suffix such as <c>h</c> or <c>4s</c>.</summary>
    internal bool TryArrange(ReadOnlySpan<char> suffix, out RegisterName arranged)
    {
        bool isArrangement = RegisterToken.TryReadArrangement(suffix, out int laneBytes, out int lanes);
        bool takesSize = laneBytes <= 8 && Kind != RegisterKind.Nzcv;
        bool takesCount = lanes == 0 || (Kind == RegisterKind.V && lanes * laneBytes is 8 or 16);
        arranged = this with { LaneBytes = laneBytes, Lanes = lanes };
        return isArrangement && takesSize && takesCount;
    }

    /// <summary>The size of the whole register.</summary>
    internal int Bytes(int vectorLength) =>
        Kind switch
        {
            RegisterKind.Z => vectorLength / 8,
            RegisterKind.V => 16,
            RegisterKind.P => vectorLength / 64,
            RegisterKind.X => 8,
            RegisterKind.Nzcv => 1,
        };

    internal int LaneCount(int vectorLength)
    {
        if (Lanes != 0)
        {
            return Lanes;
        }

        int vectorBytes = Kind == RegisterKind.P ? vectorLength / 8 : Bytes(vectorLength);
        return vectorBytes / LaneBytes;
    }

    /// <summary>One lane, as in <c>z1.h[3]</c>.</summary>
    internal string LaneName(int lane) => Lanes == 1 ? ToString() : $"{Bare}.{LaneSize.Letter(LaneBytes)}[{lane}]";

    private string Spell()
    {
        if (Kind == RegisterKind.Nzcv)
        {
            return Prefix;
        }

        return Slot switch
        {
            Registers.Slot.Zero => "xzr",
            Registers.Slot.StackPointer => "sp",
            Registers.Slot.Fpcr => "fpcr",
            _ => $"{Prefix}{Number}",
        };
    }
}
