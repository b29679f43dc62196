using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Runs one side on case after case, at full speed. What a run leaves can be read until the next.</summary>
internal sealed unsafe class CaseRunner(CallSide side, Progress? progress) : IDisposable
{
    private const int RandomStackBytes = 16 << 10;

    private Processor? processor;

    public bool QC => Processor.Cpu.QC;

    /// <summary>The address of the instruction that failed, or else of the last that ran.</summary>
    public ulong Position => *Processor.Cpu.Position;

    /// <summary>Gets each store's address and size, and the address of its instruction.</summary>
    public Action<ulong, ulong, ulong>? WatchStores { get; init; }

    private Processor Processor => processor!;

    /// <summary>Returns the error that ends the run, or null.</summary>
    public ArmVecException? Run(CallCase values)
    {
        // A run copies a block before it writes to it, so the first bytes can be changed between runs.
        processor?.End();
        foreach (var part in side.Parts.Where(part => part.Input is not null))
        {
            var block = side.Call.Data.Blocks.Find(candidate => part.Address - candidate.Address < GuestData.Spacing)!;
            values.WriteTo(block.Initial.AsSpan((int)(part.Address - block.Address)), part.Input!);
        }

        processor?.Start(side.Call);
        processor ??= new(side.Call);
        Processor.Memory.WatchStores = WatchStores is null
            ? null
            : (address, bytes) => WatchStores(address, bytes, *Processor.Cpu.Position);
        side.Passed.ForEach(passed => Pass(values, passed.Input, passed.Place));
        FillOpenBytes(values);
        try
        {
            Processor.RunToEnd(progress);
            return null;
        }
        catch (ArmVecException error)
        {
            return error;
        }
    }

    /// <summary>False where it is certain that nothing was stored to it.</summary>
    public bool MayHaveChanged(ArgumentPart part) =>
        part.Slot is not null || Processor.Memory.Find(part.Address, 1, isWrite: false)?.IsCopy == true;

    public ReadOnlySpan<byte> BytesOf(ArgumentPart part) =>
        part.Slot is { } slot
            ? new(Processor.Cpu.Place(slot), (int)part.Bytes)
            : new ReadOnlySpan<byte>(
                Processor.Memory.Open(part.Address, (ulong)part.Bytes, isWrite: false),
                (int)part.Bytes
            );

    public void Dispose() => processor?.Dispose();

    private Span<byte> RegisterBytes(int slot) => new(Processor.Cpu.Place(slot), side.RegisterBytes(slot));

    private Span<byte> StackBytes(ulong address, int count) =>
        new(Processor.Memory.Open(address, (ulong)count, isWrite: true), count);

    /// <summary>A number fills its register, as it does in a plain call.</summary>
    private void Pass(CallCase values, ArmInput input, ArgumentPlace place)
    {
        var bytes = place.Slots is [int slot]
            ? RegisterBytes(slot)
            : StackBytes(side.StackPointer + (ulong)place.Offset, place.Bytes);
        if (input.Count is null)
        {
            BitConverter
                .GetBytes(values.Elements[input][0])
                .AsSpan(0, Math.Min(sizeof(ulong), bytes.Length))
                .CopyTo(bytes);
        }
        else
        {
            values.WriteTo(bytes, input);
        }
    }

    private void FillOpenBytes(CallCase values)
    {
        if (values.IsPlain)
        {
            return;
        }

        Processor.Cpu.AllowWrites(side.RegisterBytes(0));
        if (values.OpenSeed is { } seed)
        {
            FillAtRandom(values, seed);
        }

        foreach (
            var (place, value) in values.Open.Where(entry =>
                entry.Key.Side == side.Number && values.Opens(side.Number, entry.Key.Slot)
            )
        )
        {
            if (
                place.Slot is { } slot
                && (int)place.Offset >= side.FirstOpenByte(slot)
                && (int)place.Offset < side.RegisterBytes(slot)
            )
            {
                RegisterBytes(slot)[(int)place.Offset] = value;
            }
            else if (place.Slot is null && side.IsOpenStack(place.Offset))
            {
                StackBytes(place.Offset, 1)[0] = value;
            }
        }
    }

    private void FillAtRandom(CallCase values, long seed)
    {
        SeededRandom RandomFor(int slot) => SeededRandom.For(seed, (2 * slot) + side.Number);
        foreach (int slot in Slot.All.Where(slot => values.Opens(side.Number, slot)))
        {
            var own = RandomFor(slot);
            byte highest = Slot.HighestByte(slot);
            foreach (ref byte open in RegisterBytes(slot)[side.FirstOpenByte(slot)..])
            {
                open = (byte)(own.Next() & highest);
            }
        }

        if (!values.Opens(side.Number, null))
        {
            return;
        }

        var random = RandomFor(Slot.Count);
        random.Fill(StackBytes(side.StackPointer - RandomStackBytes, RandomStackBytes));
        for (
            ulong address = side.StackPointer;
            address < side.StackPointer + (ulong)side.Call.Data.Stacked.Count;
            address++
        )
        {
            if (side.IsOpenStack(address))
            {
                StackBytes(address, 1)[0] = (byte)random.Next();
            }
        }
    }
}
