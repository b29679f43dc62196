using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>One side's call, run on terms.</summary>
internal sealed class SideTerms(CallSide side, CallUnknowns unknowns) : ICallStart
{
    private readonly TermByte[]?[] registers = new TermByte[]?[Slot.Count];
    private readonly ArgumentPart[] inputs = [.. side.Parts.Where(part => part.Input is not null)];

    public TermGraph Graph => unknowns.Graph;

    /// <summary>The registers whose open bytes are as in a plain call. Null among them stands for memory.</summary>
    public IReadOnlySet<int?> Pinned { get; init; } = new HashSet<int?>();

    /// <summary>The machine at the end, for all inputs but those of the failures. Null if that leaves none.</summary>
    public CallState? Final { get; private set; }

    public List<CallFailure> Failures { get; private set; } = [];

    /// <summary>The code has read writable data of its files, which other calls may change.</summary>
    public bool ReadsVariables { get; private set; }

    public bool WritesVariables =>
        side.Call.Image.Segments.Any(segment =>
            Final!.Memory.IsStored((ulong)segment.WritableStart, segment.Writable.Length)
        );

    public void Run(Deadline deadline, Action<ComputedStep> observe, ICallWatcher? watcher = null)
    {
        using var call = new TermCall(side.Call, this, deadline) { Observe = observe, Watcher = watcher };
        Final = call.Run();
        Failures = call.Failures;
    }

    public bool HasWritten(ArgumentPart part) =>
        part.Slot is not null || Final!.Memory.IsStored(part.Address, part.Bytes);

    /// <summary>What one element holds at the end, read as some type of its size.</summary>
    public Term Result(ArgumentPart part, int index, ElementType type)
    {
        int size = type.Bytes();
        var bytes = part.Slot is { } slot
            ? TermRegisters.Slice(Final!.Registers.Stored(slot), index * size, size)
            : Final!.Memory.Read(part.Address + (ulong)(index * size), size);
        return TermRegisters.Join(bytes, type.IsSigned());
    }

    public TermByte[] Register(int slot) =>
        registers[slot] ??= [
            .. Enumerable
                .Range(0, side.RegisterBytes(slot))
                .Select(offset =>
                    offset < side.FirstOpenByte(slot) || Pinned.Contains(slot)
                        ? Given(slot, offset)
                        : Open(slot, (ulong)offset)
                ),
        ];

    public TermByte[] Clobbered(int slot)
    {
        int count = side.RegisterBytes(slot);
        if (Pinned.Contains(slot))
        {
            return TermByte.Of(0, count);
        }

        if (slot == Slot.Nzcv || Slot.IsPredicate(slot))
        {
            return
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => new TermByte(unknowns.Foreign(slot, Slot.HighestByte(slot)), 0)),
            ];
        }

        return
        [
            .. Enumerable
                .Range(0, count / sizeof(ulong))
                .SelectMany(_ => TermByte.Of(unknowns.Foreign(slot, ulong.MaxValue), sizeof(ulong))),
        ];
    }

    public TermByte? Memory(ulong address)
    {
        foreach (var part in inputs)
        {
            if (address - part.Address < (ulong)part.Bytes)
            {
                return ByteOf(part.Input!, (int)(address - part.Address), part.Type.Bytes());
            }
        }

        var image = side.Call.Image;
        if (side.IsOpenStack(address) || image.IsPadding(address))
        {
            return Pinned.Contains(null) ? null : Open(null, address);
        }

        ReadsVariables = ReadsVariables || image.IsVariable(address);
        foreach (var (input, _, place) in side.Passed.Where(passed => passed.Place.Slots is []))
        {
            ulong offset = address - side.StackPointer - (ulong)place.Offset;
            if (offset < (ulong)place.Bytes)
            {
                return ByteOf(input, (int)offset, CallSide.BytesEach(input, place));
            }
        }

        return null;
    }

    private TermByte Open(int? slot, ulong offset) => new(unknowns.Open(new(side.Number, slot, offset)), 0);

    private TermByte ByteOf(ArmInput input, int offset, int bytesEach) =>
        new(unknowns.Element(input, offset / bytesEach), offset % bytesEach);

    private TermByte Given(int slot, int offset)
    {
        foreach (var (input, _, place) in side.Passed.Where(passed => passed.Place.Slots.Contains(slot)))
        {
            int bytesEach = CallSide.BytesEach(input, place);
            if (offset / bytesEach < (input.Count ?? 1))
            {
                return ByteOf(input, offset, bytesEach);
            }
        }

        if (slot == Slot.StackPointer || slot == GeneralWord.Link.Slot)
        {
            return new(Term.Of(slot == Slot.StackPointer ? side.StackPointer : GuestCall.ReturnAddress), offset);
        }

        var bytes = side.Call.Initial.Read(slot);
        return Slot.IsPredicate(slot) ? new(Convert.ToInt32(LaneBits.Bit(bytes, offset)), 0) : new(bytes[offset], 0);
    }
}
