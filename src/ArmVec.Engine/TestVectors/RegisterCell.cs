using ArmVec.Registers;

namespace ArmVec.TestVectors;

/// <summary>
/// The registers of a Before or After cell. One object is filled again for each row, so reading allocates nothing.
/// </summary>
internal sealed class RegisterCell(string column)
{
    public const string StatusName = "fpsr";

    private readonly byte[] bytes = new byte[Slot.Count * VectorLengths.LargestBytes];
    private readonly int[] lengths = new int[Slot.Count];
    private readonly RegisterName[] names = new RegisterName[Slot.Count];
    private readonly int[] slots = new int[Slot.Count];
    private int count;

    /// <summary>FPSR's exception bits; null if the cell does not have them.</summary>
    public FloatExceptions? Exceptions { get; set; }

    /// <summary>In the cell's order.</summary>
    public ReadOnlySpan<RegisterName> Names => names.AsSpan(0, count);

    /// <summary>The slot of each name.</summary>
    public ReadOnlySpan<int> Slots => slots.AsSpan(0, count);

    /// <summary>Empty for a register that the cell does not have.</summary>
    public ReadOnlySpan<byte> this[int slot] => bytes.AsSpan(slot * VectorLengths.LargestBytes, lengths[slot]);

    public void Clear()
    {
        foreach (int slot in Slots)
        {
            lengths[slot] = 0;
        }

        count = 0;
        Exceptions = null;
    }

    /// <summary>A copy of a register that the cell has, in bytes.</summary>
    public RegisterContent Content(RegisterName name) => new(name.WholeIn(1), this[name.Slot].ToArray(), signed: true);

    /// <summary>Adds a register, and returns the place for its bytes.</summary>
    public Span<byte> Add(RegisterName name, int vectorLength)
    {
        int slot = name.Slot;
        names[count] = name;
        slots[count] = slot;
        count++;
        lengths[slot] = name.Bytes(vectorLength);
        return bytes.AsSpan(slot * VectorLengths.LargestBytes, lengths[slot]);
    }

    public void Parse(ReadOnlySpan<char> cell, int vectorLength)
    {
        Clear();
        var rest = cell.Trim();
        while (!rest.IsEmpty)
        {
            int equals = IndexOfEquals(rest);
            if (
                equals >= StatusName.Length
                && rest[..equals].TrimEnd().Equals(StatusName, StringComparison.OrdinalIgnoreCase)
            )
            {
                rest = ReadStatus(rest[(equals + 1)..].TrimStart());
                continue;
            }

            var name = ReadName(rest, equals, vectorLength);
            var value = rest[(equals + 1)..].TrimStart();
            var target = Add(name, vectorLength);
            int length = TryReadFull(value, name, target) ?? ReadShort(value, name, target, vectorLength);
            rest = value[length..].TrimStart();
        }

        EnsureKnownControl();
    }

    public override string ToString()
    {
        int length = 0;
        foreach (var name in Names)
        {
            length += " nzcv=0x".Length + (2 * lengths[name.Slot]);
        }

        Span<char> text = stackalloc char[length];
        length = 0;
        foreach (var name in Names)
        {
            text[length++] = ' ';
            name.Bare.CopyTo(text[length..]);
            length += name.Bare.Length;
            text[length++] = '=';
            var value = name.Slot == Slot.Fpcr ? this[name.Slot][..sizeof(uint)] : this[name.Slot];
            length += RegisterHex.Write(name.Kind, value, text[length..]);
        }

        string registers = length == 0 ? "" : new(text[1..length]);
        return Exceptions is { } raised ? $"{registers} {StatusName}=0x{(int)raised:x8}".TrimStart() : registers;
    }

    /// <summary>Nearly every name has two or three characters, which spares the search.</summary>
    private static int IndexOfEquals(ReadOnlySpan<char> text) =>
        text switch
        {
            [_, _, '=', ..] => 2,
            [_, _, _, '=', ..] => 3,
            _ => text.IndexOf('='),
        };

    /// <summary>
    /// Nearly every value has all its digits, which spares the search for its end. Returns its length.
    /// </summary>
    private static int? TryReadFull(ReadOnlySpan<char> text, RegisterName name, Span<byte> target)
    {
        int length = 2 + (2 * target.Length);
        bool endsThere = text.Length == length || (text.Length > length && text[length] == ' ');
        bool isFull = endsThere && RegisterHex.HasPrefix(text) && name.Kind != RegisterKind.Nzcv;
        return isFull && RegisterHex.TryRead(text[2..length], target) ? length : null;
    }

    private static bool IsWhole(RegisterName name, int vectorLength) =>
        name.Lanes == 0 || name.Lanes * name.LaneBytes == name.Bytes(vectorLength);

    private RegisterName ReadName(ReadOnlySpan<char> text, int equals, int vectorLength)
    {
        // A row nearly always has the names of the one before it, which spares parsing them.
        var name = names[Math.Min(count, names.Length - 1)];
        bool isAsBefore = equals > 0 && name.LaneBytes == 0 && text[..equals].SequenceEqual(name.Bare);
        bool isName = isAsBefore || (equals > 0 && RegisterName.TryParse(text[..equals].TrimEnd(), out name));
        if (!isName || !IsWhole(name, vectorLength) || name.Slot == Slot.StackPointer)
        {
            throw Fault(
                $"{Prose.Quote(text)} does not start with a whole register and its value. "
                    + "Write them as v0=0x..., z0=0x..., p0=0x..., x0=0x... or nzcv=0x..., separated by spaces."
            );
        }

        if (lengths[name.Slot] != 0)
        {
            throw Fault($"{name.Bare} is given twice.");
        }

        return name;
    }

    /// <summary>Returns the value's length.</summary>
    private int ReadShort(ReadOnlySpan<char> text, RegisterName name, Span<byte> target, int vectorLength)
    {
        int space = text.IndexOfAny(" \t\r\n\u00a0");
        var value = space < 0 ? text : text[..space];
        var digits = RegisterHex.WithoutPrefix(value);
        int digitCount = RegisterHex.DigitCount(name.Kind, target.Length);
        bool isClearlyHex = RegisterHex.HasPrefix(value) || digits is "0" || digits.Length == digitCount;
        if (!isClearlyHex || !RegisterHex.AreDigits(digits))
        {
            throw Fault($"the value of {name.Bare}, {Prose.Quote(value)}, is not 0x and hex digits.");
        }

        if (digits.TrimStart('0').Length > digitCount || !RegisterHex.TryRead(digits, target))
        {
            string length = name.IsScalable ? $" at a vector length of {vectorLength}" : "";
            throw Fault($"{name.Bare} has {digits.Length} hex digits, but the register holds {digitCount}{length}.");
        }

        return value.Length;
    }

    /// <summary>Returns the rest of the cell.</summary>
    private ReadOnlySpan<char> ReadStatus(ReadOnlySpan<char> text)
    {
        if (column != "After" || Exceptions is not null)
        {
            throw Fault("fpsr may stand once, in After. Every row starts with it clear.");
        }

        int space = text.IndexOfAny(" \t\r\n\u00a0");
        var value = space < 0 ? text : text[..space];
        bool isHex = ulong.TryParse(
            RegisterHex.WithoutPrefix(value),
            NumberStyles.AllowHexSpecifier,
            null,
            out ulong bits
        );
        if (!isHex || !(RegisterHex.HasPrefix(value) || bits == 0) || (bits & ~StatusRegister.ExceptionBits) != 0)
        {
            throw Fault(
                $"fpsr is {Prose.Quote(value)}, but takes 0x and its exception bits, 0x9f at most. "
                    + "QC has a column of its own."
            );
        }

        Exceptions = StatusRegister.ExceptionsIn(bits);
        return text[value.Length..].TrimStart();
    }

    private void EnsureKnownControl()
    {
        try
        {
            if (lengths[Slot.Fpcr] > 0 && (LaneBits.Read(this[Slot.Fpcr], sizeof(ulong), 0) & ~FloatControl.Known) != 0)
            {
                FloatControl.Read([LaneBits.Read(this[Slot.Fpcr], sizeof(ulong), 0)]);
            }
        }
        catch (ArmVecException error)
        {
            throw Fault(error.Message);
        }
    }

    private CellFault Fault(string message) => new(column, message);
}
