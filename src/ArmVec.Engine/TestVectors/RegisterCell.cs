namespace ArmVec.TestVectors;

/// <summary>
/// The registers of a Before or After cell. One object is filled again for each row, so reading allocates nothing.
/// </summary>
internal sealed class RegisterCell(string column)
{
    private readonly byte[] bytes = new byte[Slot.Count * VectorLengths.LargestBytes];
    private readonly int[] lengths = new int[Slot.Count];
    private readonly RegisterName[] names = new RegisterName[Slot.Count];
    private int count;

    /// <summary>In the cell's order.</summary>
    public ReadOnlySpan<RegisterName> Names => names.AsSpan(0, count);

    /// <summary>Empty for a register that the cell does not have.</summary>
    public ReadOnlySpan<byte> this[int slot] => bytes.AsSpan(slot * VectorLengths.LargestBytes, lengths[slot]);

    public void Clear()
    {
        foreach (var name in Names)
        {
            lengths[name.Slot] = 0;
        }

        count = 0;
    }

    /// <summary>A copy of a register that the cell has, in bytes.</summary>
    public RegisterContent Content(RegisterName name) => new(name.WholeIn(1), this[name.Slot].ToArray(), signed: true);

    /// <summary>Adds a register, and returns the place for its bytes.</summary>
    public Span<byte> Add(RegisterName name, int vectorLength)
    {
        names[count++] = name;
        return bytes.AsSpan(name.Slot * VectorLengths.LargestBytes, lengths[name.Slot] = name.Bytes(vectorLength));
    }

    public void Parse(ReadOnlySpan<char> cell, int vectorLength)
    {
        Clear();
        for (cell = cell.Trim(); !cell.IsEmpty; cell = cell.TrimStart())
        {
            int equals =
                cell is [_, _, '=', ..] ? 2
                : cell is [_, _, _, '=', ..] ? 3
                : cell.IndexOf('=');
            if (
                equals < 0
                || !RegisterName.TryParse(cell[..equals].TrimEnd(), out var name)
                || (name.Lanes != 0 && name.Lanes * name.LaneBytes != name.Bytes(vectorLength))
            )
            {
                throw Fault(
                    $"{Prose.Quote(cell)} does not start with a whole register and its value. "
                        + "Write them as v0=0x..., z0=0x..., p0=0x..., x0=0x... or nzcv=0x..., separated by spaces."
                );
            }

            if (lengths[name.Slot] != 0)
            {
                throw Fault($"{name.Bare} is given twice.");
            }

            cell = cell[(equals + 1)..].TrimStart();
            var target = Add(name, vectorLength);
            int full = 2 + (2 * target.Length);

            // Nearly every value has all its digits, which spares the search for its end.
            if (
                (cell.Length == full || (cell.Length > full && cell[full] == ' '))
                && RegisterHex.HasPrefix(cell)
                && name.Kind != RegisterKind.Nzcv
                && RegisterHex.TryRead(cell[2..full], target)
            )
            {
                cell = cell[full..];
                continue;
            }

            int end = cell.IndexOfAny(" \t\r\n\u00a0") is >= 0 and var space ? space : cell.Length;
            ReadValue(cell[..end], name, target, vectorLength);
            cell = cell[end..];
        }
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
            length += RegisterHex.Write(name.Kind, this[name.Slot], text[length..]);
        }

        return length == 0 ? "" : new(text[1..length]);
    }

    private void ReadValue(ReadOnlySpan<char> value, RegisterName name, Span<byte> target, int vectorLength)
    {
        int digitCount = RegisterHex.DigitCount(name.Kind, target.Length);
        bool prefixed = RegisterHex.HasPrefix(value);
        var digits = prefixed ? value[2..] : value;
        if (!RegisterHex.AreDigits(digits) || (!prefixed && digits is not "0" && digits.Length != digitCount))
        {
            throw Fault($"the value of {name.Bare}, {Prose.Quote(value)}, is not 0x and hex digits.");
        }

        if (digits.TrimStart('0').Length > digitCount || !RegisterHex.TryRead(digits, target))
        {
            throw Fault(
                $"{name.Bare} has {digits.Length} hex digits, but the register holds "
                    + $"{digitCount}{(name.IsScalable ? $" at a vector length of {vectorLength}" : "")}."
            );
        }
    }

    private CellFault Fault(string message) => new(column, message);
}
