using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>
/// The registers of a running function, laid out as plans read them: a predicate has a byte for each bit.
/// </summary>
internal sealed unsafe class Cpu : IDisposable
{
    private const int SlotBytes = VectorLengths.LargestBytes;

    // The registers start a chunk, since a plan's loops read up to 32 KiB past the one that they want.
    private const int ChunkBytes = 64 << 10;
    private const int DiscardIndex = Slot.Count - Slot.FirstGeneral;
    private const int NextIndex = DiscardIndex + 1;
    private const int ScratchIndex = NextIndex + 1;
    private const int StatusIndex = ScratchIndex + 1;
    private const int ModesIndex = StatusIndex + 1;
    private const int AddressIndex = ModesIndex + 1;
    private const int PositionIndex = AddressIndex + 1;
    private const int WideIndex = PositionIndex + 1;
    private const int LargestSpare = 16 << 20;

    // Pinned memory is slow to get, and many processors last for only one run.
    [ThreadStatic]
    private static Arena? spare;
    private readonly byte* vectors;

    public Cpu(MachineSettings settings)
    {
        Settings = settings;
        Arena = spare ?? new(ChunkBytes);
        spare = null;
        vectors = Arena.Allocate(Slot.FirstGeneral * SlotBytes);
        X = (ulong*)Arena.Allocate((WideIndex + 1) * sizeof(ulong));
    }

    /// <summary>Holds the registers, and all else that compiled steps change.</summary>
    public Arena Arena { get; }

    public MachineSettings Settings { get; }

    public bool Streaming { get; private set; }

    public int VectorLength => Settings.LengthIn(Streaming);

    public ulong* X { get; }

    public ulong* StackPointer => (ulong*)Place(Slot.StackPointer);

    /// <summary>NZCV, in the low four bits.</summary>
    public ulong* Flags => (ulong*)Place(Slot.Nzcv);

    /// <summary>FPSR.</summary>
    public ulong* Status => X + StatusIndex;

    public ulong StatusValue => *Status;

    public bool QC => (*Status & StatusRegister.QC) != 0;

    /// <summary>Zero while no Z register has held anything past its first 64 bytes.</summary>
    public ulong* HasWideValues => X + WideIndex;

    /// <summary>The address of the instruction that runs next.</summary>
    public ulong* Next => X + NextIndex;

    /// <summary>SVCR. ZA is off at the start of a run, and no covered instruction uses it.</summary>
    public ulong* Modes => X + ModesIndex;

    public int ModesValue => (int)*Modes;

    /// <summary>The guest's address for a load or a store of lanes.</summary>
    public ulong* Address => X + AddressIndex;

    /// <summary>The address of the instruction that is failing, or else of the last that ran.</summary>
    public ulong* Position => X + PositionIndex;

    /// <summary>Carries a value from one order of an instruction to the next.</summary>
    public ulong* Scratch => X + ScratchIndex;

    /// <summary>Whether joined code may keep a place in a register of the host.</summary>
    public bool IsLocal(ulong* place) => place >= X && place < Status;

    public byte* Place(int slot) =>
        slot < Slot.FirstGeneral ? vectors + (slot * SlotBytes) : (byte*)(X + slot - Slot.FirstGeneral);

    public ulong* Source(RegisterName general) => (ulong*)Place(general.Slot);

    /// <inheritdoc cref="GeneralWord.General"/>
    public ulong* Source(GeneralWord word, char letter) => Source(word.General(letter));

    public ulong* Target(RegisterName general) => general.Slot == Slot.Zero ? X + DiscardIndex : Source(general);

    public ulong* Target(GeneralWord word, char letter) => Target(word.General(letter));

    /// <summary>Must be called before so many bytes of a Z register are first written.</summary>
    public void AllowWrites(int bytes) => *HasWideValues |= bytes > 64 ? 1UL : 0;

    /// <summary>Starts a run. Registers without a value are zero.</summary>
    public void Load(RegisterFile file, bool streaming)
    {
        Streaming = streaming;
        *Modes = streaming ? 1UL : 0;
        new Span<byte>(vectors, Slot.FirstGeneral * SlotBytes).Clear();
        new Span<ulong>(X, StatusIndex).Clear();
        for (int slot = 0; slot < Slot.Count; slot++)
        {
            if (file[slot] is { } register)
            {
                Load(slot, register.Bits);
            }
        }

        *Status = file.Status;
    }

    public void Load(int slot, ReadOnlySpan<byte> bits)
    {
        AllowWrites(bits.Length);
        Workspace.Load(slot, bits, BytesOf(slot));
    }

    /// <summary>How many bytes of a slot there are up to the last that is not zero.</summary>
    public int UsedBytes(int slot)
    {
        var bytes = BytesOf(slot);
        int used = bytes.LastIndexOfAnyExcept((byte)0) + 1;
        return Slot.IsPredicate(slot) ? (used + 7) / 8 : used;
    }

    /// <summary>One lane's value. That of a predicate is 0 or 1.</summary>
    public Int128 Read(LaneAddress lane, bool signed)
    {
        var view = lane.View;
        byte* place = Place(view.Slot) + lane.Offset;
        if (view.Kind == RegisterKind.P)
        {
            return *place & 1;
        }

        return LaneBits.Number(LaneBits.Read(new(place, view.LaneBytes), view.LaneBytes, 0), view.LaneBits, signed);
    }

    /// <summary>All of a register. A predicate has a byte for each bit.</summary>
    public Span<byte> BytesOf(int slot) => new(Place(slot), slot < Slot.FirstGeneral ? VectorLength / 8 : 8);

    public RegisterContent Read(RegisterName view, ElementType type)
    {
        var bits = new byte[view.Bytes(VectorLength)];
        byte* place = Place(view.Slot);
        if (view.Kind != RegisterKind.P)
        {
            new ReadOnlySpan<byte>(place, bits.Length).CopyTo(bits);
            return new(view, bits, type);
        }

        for (int bit = 0; bit < bits.Length * 8; bit++)
        {
            LaneBits.SetBit(bits, bit, place[bit] != 0);
        }

        return new(view, bits, type);
    }

    /// <summary>A change of mode zeroes Z and P, and sets every bit of FPSR.</summary>
    /// <param name="streaming">The new mode.</param>
    /// <param name="modes">The bits of SVCR that take its value.</param>
    public void Enter(bool streaming, ulong modes)
    {
        *Modes = streaming ? *Modes | modes : *Modes & ~modes;
        if (streaming != Streaming)
        {
            Streaming = streaming;
            new Span<byte>(vectors, Slot.FirstGeneral * SlotBytes).Clear();
            *Status = StatusRegister.Bits;
        }
    }

    /// <summary>It must be called once at most, and nothing may be read after it.</summary>
    public void Dispose()
    {
        Arena.Clear();
        spare = Arena.Bytes <= LargestSpare ? Arena : null;
    }
}
