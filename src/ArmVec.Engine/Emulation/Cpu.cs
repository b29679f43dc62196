using System.Runtime.CompilerServices;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>
/// The registers of a running function, laid out as plans read them: a predicate has a byte for each bit.
/// </summary>
internal sealed unsafe class Cpu
{
    public const ulong QCBit = 1 << 27;

    private const int SlotBytes = VectorLengths.LargestBytes;

    // A plan's loops read whole host vectors, and whole periods of a shuffle, past the register that they want.
    private const int Slack = 32 << 10;
    private const int StackIndex = 31;
    private const int ZeroIndex = 32;
    private const int DiscardIndex = 33;
    private const int FlagsIndex = 34;
    private const int StatusIndex = 35;
    private const int NextIndex = 36;
    private const int ScratchIndex = 37;

    // Pinned, so the pointers into it last as long as this object does.
    private readonly byte[] storage = GC.AllocateArray<byte>((Slot.FirstGeneral * SlotBytes) + Slack, pinned: true);
    private readonly byte* vectors;

    public Cpu(MachineSettings settings, bool streaming)
    {
        Settings = settings;
        Streaming = streaming;
        vectors = (byte*)(((nint)Unsafe.AsPointer(ref storage[0]) + 63) & -64);
        X = (ulong*)(vectors + (Slot.FirstGeneral * SlotBytes));
    }

    public MachineSettings Settings { get; }

    public bool Streaming { get; private set; }

    public int VectorLength => Settings.LengthIn(Streaming);

    public ulong* X { get; }

    public ulong* StackPointer => X + StackIndex;

    /// <summary>NZCV, in the low four bits.</summary>
    public ulong* Flags => X + FlagsIndex;

    /// <summary>FPSR.</summary>
    public ulong* Status => X + StatusIndex;

    /// <summary>The address of the instruction that runs next.</summary>
    public ulong* Next => X + NextIndex;

    /// <summary>Carries a value from one stage of an instruction to the next.</summary>
    public ulong* Scratch => X + ScratchIndex;

    public byte* Place(int slot) =>
        slot switch
        {
            < Slot.FirstGeneral => vectors + (slot * SlotBytes),
            Slot.Zero => (byte*)(X + ZeroIndex),
            Slot.Nzcv => (byte*)Flags,
            _ => (byte*)(X + slot - Slot.FirstGeneral),
        };

    /// <summary>
    /// The general register that a field names for reading. A field that the row lacks reads as zero.
    /// </summary>
    public ulong* Source(GeneralWord word, char letter) =>
        word.Has(letter) ? Named(word, letter, ZeroIndex) : X + ZeroIndex;

    public ulong* Target(GeneralWord word, char letter) => Named(word, letter, DiscardIndex);

    public void Load(RegisterFile file)
    {
        foreach (int slot in Slot.All.Where(slot => file[slot] is not null))
        {
            int length = slot < Slot.FirstGeneral ? VectorLength / 8 : 8;
            Workspace.Load(slot, file.Stored(slot), new(Place(slot), length));
        }

        *Status = file.QC ? QCBit : 0;
    }

    public RegisterContent Read(RegisterName view, bool signed)
    {
        var bits = new byte[view.Bytes(VectorLength)];
        byte* place = Place(view.Slot);
        if (view.Kind != RegisterKind.P)
        {
            new ReadOnlySpan<byte>(place, bits.Length).CopyTo(bits);
            return new(view, bits, signed);
        }

        for (int bit = 0; bit < bits.Length * 8; bit++)
        {
            LaneBits.SetBit(bits, bit, place[bit] != 0);
        }

        return new(view, bits, signed);
    }

    /// <summary>A change of mode zeroes Z and P, and sets FPSR to 0x0800009f.</summary>
    public void Enter(bool streaming)
    {
        if (streaming != Streaming)
        {
            Streaming = streaming;
            new Span<byte>(vectors, Slot.FirstGeneral * SlotBytes).Clear();
            *Status = 0x0800009f;
        }
    }

    private ulong* Named(GeneralWord word, char letter, int otherwise)
    {
        int number = word[letter];
        return number != StackIndex || word.Row.TakesStackPointer(letter) ? X + number : X + otherwise;
    }
}
