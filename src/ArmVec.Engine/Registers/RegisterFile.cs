namespace ArmVec.Registers;

/// <summary>Every register at one vector length. Stored arrays are never changed, so a copy shares them.</summary>
internal sealed class RegisterFile(int vectorLength)
{
    private static readonly byte[] Zeros = new byte[VectorLengths.LargestBytes];

    private RegisterContent?[] registers = new RegisterContent?[Slot.Count];

    // By slot, the skipped line that wrote a register. It is never changed in place, so a copy shares it.
    private string?[]? skippedWriters;

    public int VectorLength { get; } = vectorLength;

    public bool QC { get; set; }

    public FloatExceptions Exceptions { get; set; }

    /// <summary>FPSR.</summary>
    public ulong Status
    {
        get => (QC ? StatusRegister.QC : 0) | (ulong)Exceptions;
        set
        {
            QC = (value & StatusRegister.QC) != 0;
            Exceptions = StatusRegister.ExceptionsIn(value);
        }
    }

    public FloatControl Control => new((ulong)Read(RegisterName.Fpcr, 0, signed: false));

    /// <summary>The register as it was last written, or null if it never was.</summary>
    public RegisterContent? this[int slot]
    {
        get => registers[slot];
        set => registers[slot] = slot == Slot.Zero ? null : value;
    }

    /// <summary>
    /// The slot's bytes. Those past the end of the span, such as a Z register's above a V value, are zero.
    /// </summary>
    public ReadOnlySpan<byte> Stored(int slot) => registers[slot]?.Bits;

    /// <summary>All of the slot's bytes.</summary>
    public ReadOnlySpan<byte> Read(int slot)
    {
        int length = Slot.Bytes(slot, VectorLength);
        byte[] bits = registers[slot]?.Bits ?? Zeros;
        if (bits.Length < length)
        {
            Array.Resize(ref bits, length);
        }

        return bits.AsSpan(0, length);
    }

    /// <summary>One lane's value.</summary>
    public Int128 Read(RegisterName view, int lane, bool signed)
    {
        ulong bits = LaneBits.Read(Read(view.Slot), view, lane);
        return LaneBits.Number(bits, view.LaneBits, signed);
    }

    public RegisterContent Read(RegisterName view)
    {
        var bits = Read(view.Slot)[..view.Bytes(VectorLength)];
        return new(view, bits.ToArray(), TypeOf(view.Slot));
    }

    public bool IsSigned(int slot) => registers[slot]?.IsSigned ?? true;

    public ElementType TypeOf(int slot) => registers[slot]?.Type ?? ElementType.Int8;

    public void Write(RegisterContent register) => this[register.View.Slot] = register;

    /// <summary>Makes a register unknown until it is next written, which is not the same as zero.</summary>
    public void Forget(int slot, string skippedWriter)
    {
        registers[slot] = null;
        skippedWriters = [.. skippedWriters ?? new string?[Slot.Count]];

        // Without a value, SP is a fresh stack, which is as good as any other.
        skippedWriters[slot] = slot is Slot.Zero or Slot.StackPointer ? null : skippedWriter;
    }

    /// <exception cref="ArmVecException">Skipped code wrote the register last.</exception>
    public void EnsureKnown(int slot)
    {
        if (registers[slot] is null && skippedWriters?[slot] is { } writer)
        {
            throw new ArmVecException(
                ErrorId.MissingRegister,
                $"{Slot.Name(slot).Bare} is unknown in this state, since an earlier call skipped {writer}, "
                    + "which writes it. Give it a value, or use a new state."
            );
        }
    }

    /// <summary>Takes over what another file has forgotten of some slots.</summary>
    public void ForgetAs(RegisterFile other, int firstSlot)
    {
        for (int slot = firstSlot; slot < Slot.Count; slot++)
        {
            if (other[slot] is null && other.skippedWriters?[slot] is { } writer)
            {
                Forget(slot, writer);
            }
        }
    }

    public RegisterFile Clone()
    {
        var copy = (RegisterFile)MemberwiseClone();
        copy.registers = [.. registers];
        return copy;
    }
}
