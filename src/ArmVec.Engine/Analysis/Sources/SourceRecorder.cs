using System.Runtime.CompilerServices;
using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// Notes which step has made each register and each byte of memory as a call runs. That is quick, and the bits are
/// followed only for the lanes that someone asks about.
/// </summary>
internal sealed class SourceRecorder
{
    private const int ProvidedOperands = 4;

    private readonly Processor processor;
    private readonly GuestData data;
    private readonly DataBlock[] unread;
    private readonly StepAccesses accesses;
    private readonly BranchScopes scopes;
    private readonly IMaker?[] registers = new IMaker?[Slot.Count];
    private readonly ShadowMemory<StoredByte> memory = new();
    private readonly Dictionary<CompiledStep, StepFormulas> formulas = [];

    // FPSR gathers from every vector step, and is not followed.
    private bool statusHasElement;
    private bool hasReadStatus;

    public SourceRecorder(Processor processor, FinishedCall call)
    {
        this.processor = processor;
        data = call.Call.Data;
        unread = call.Unread;
        accesses = new(processor.Cpu);
        scopes = new(call.Call.Image, registers);
    }

    private bool IsPastLimit => hasReadStatus || processor.Steps > Limits.SourcedSteps;

    /// <summary>The sources of a lane as it now stands; null past the limit.</summary>
    public Lazy<ValueList<SourceElement>>? SourcesOf(LaneAddress lane)
    {
        if (IsPastLimit)
        {
            return null;
        }

        MadeByte[] bytes = [.. BytesOf(lane.View.Slot, lane.Offset, lane.View.LaneBytes), .. scopes.Conditions];
        var given = data;
        return new(() => SourceSearch.ElementsOf(bytes, given));
    }

    /// <summary>To be called just before an instruction runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Note(CompiledStep step)
    {
        if (IsPastLimit)
        {
            return;
        }

        scopes.Reach(step.Address);
        if (accesses.TransferOf(step) is { } transfer)
        {
            NoteTransfer(step, transfer);
            return;
        }

        var made = ReadsElement(step) ? Record(step, []) : null;
        foreach (var view in step.Writes)
        {
            registers[view.Slot] = made;
        }

        var effect = step.Instruction!.General?.Row.Effect;
        statusHasElement |= made is not null && step.Vector is not null;
        hasReadStatus = statusHasElement && effect is ComputeEffect { Computation: Computation.ReadStatus };
        if (effect is BranchEffect branch)
        {
            NoteBranch(step, branch, made);
        }
    }

    /// <summary>To be called once a provided function has run.</summary>
    public void Note(ProvidedAccesses provided)
    {
        if (IsPastLimit)
        {
            return;
        }

        var operands = Enumerable
            .Range(0, ProvidedOperands)
            .SelectMany(number => BytesOf(Slot.General(number), 0, sizeof(ulong)))
            .ToArray();
        var read = provided.Reads.Select(range => ReadMemory(range.Address, range.Bytes)).ToList();
        bool copies = provided.CopiedFrom is not null;

        // The fourth operand of a copy or a fill is only what its caller has left there.
        MadeByte[] steering =
        [
            .. operands.Take(provided.Writes is [] ? operands.Length : 3 * sizeof(ulong)),
            .. copies ? [] : read.SelectMany(bytes => bytes),
        ];
        var whole = steering.Any(made => made.Maker is not null) ? new Guarded(null, steering) : null;
        foreach (var (address, count) in provided.Writes)
        {
            for (ulong offset = 0; offset < count; offset++)
            {
                var own = copies ? read[^1][offset] : default;
                Store(
                    address + offset,
                    whole is null ? own : own with { Maker = new Guarded(own.Maker, [new(whole, 0)]) }
                );
            }
        }

        if (provided.Writes is [])
        {
            registers[Slot.General(0)] = whole;
            registers[Slot.General(1)] = whole;
        }

        scopes.NoteReturn();
    }

    /// <summary>To be called after a change of mode, which clears Z and P.</summary>
    public void ClearVectors() => registers.AsSpan(0, Slot.FirstGeneral).Clear();

    private IEnumerable<MadeByte> BytesOf(int slot, int offset, int count) =>
        Enumerable.Range(offset, count).Select(own => new MadeByte(registers[slot], StepFormula.PlaceOf(slot, own)));

    private bool ReadsElement(CompiledStep step)
    {
        foreach (int slot in step.Reads)
        {
            if (registers[slot] is not null)
            {
                return true;
            }
        }

        return false;
    }

    private RecordedStep Record(CompiledStep step, MadeByte[] touched)
    {
        if (!formulas.TryGetValue(step, out var own))
        {
            own = new(step, processor.Cpu);
            formulas[step] = own;
        }

        var operands = new IMaker?[step.Reads.Length];
        for (int operand = 0; operand < operands.Length; operand++)
        {
            operands[operand] = registers[step.Reads[operand]];
        }

        return new(own, operands, own.Capture(processor.Cpu), touched);
    }

    private void NoteBranch(CompiledStep step, BranchEffect branch, IMaker? made)
    {
        if (branch.Links)
        {
            registers[GeneralWord.Link.Slot] = null;
        }

        if (made is not null && !branch.Returns)
        {
            scopes.NoteBranch(step.Address, made);
        }

        if (branch.Links)
        {
            scopes.NoteCall();
        }
        else if (branch.Returns)
        {
            scopes.NoteReturn();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NoteTransfer(CompiledStep step, Transfer transfer)
    {
        var places = accesses.Of(step, transfer);
        int size = transfer.ValueBytes;
        bool readsElement = ReadsElement(step);
        bool needsEarlier = transfer.Effect.IsLoad || (readsElement && transfer.Governing is not null);
        var touched = new MadeByte[needsEarlier ? places.Length * size : 0];
        for (int index = 0; index < touched.Length; index++)
        {
            touched[index] = ReadMemory(places[index / size].Address + (ulong)(index % size));
        }

        var made = readsElement || Array.Exists(touched, IsMade) ? Record(step, touched) : null;
        var address = transfer.Address;
        bool movesByElement =
            registers[address.Base.Slot] is not null
            || (address.GrowsByIndex && registers[address.Index.Register.Slot] is not null);
        if (transfer.Effect.IsLoad)
        {
            NoteLoad(transfer, touched, made, readsElement);
        }
        else
        {
            NoteStore(transfer, places, made);
        }

        if (transfer.Effect.WritesBack && movesByElement)
        {
            registers[address.Base.Slot] = made;
        }
    }

    private static bool IsMade(MadeByte made) => made.Maker is not null;

    /// <summary>
    /// Of a pair, one register may hold data and the other a count, which must not seem to depend on it.
    /// </summary>
    private void NoteLoad(Transfer transfer, MadeByte[] touched, IMaker? made, bool readsElement)
    {
        int each = touched.Length / transfer.Registers.Length;
        for (int index = 0; index < transfer.Registers.Length; index++)
        {
            bool hasElement = readsElement || Array.FindIndex(touched, index * each, each, IsMade) >= 0;
            registers[transfer.Registers[index].Slot] = hasElement ? made : null;
        }

        registers[Slot.Zero] = null;
    }

    private void NoteStore(Transfer transfer, (ulong Address, bool IsActive)[] places, IMaker? made)
    {
        bool isChosenByElement = transfer.Governing is { } predicate && registers[predicate.Slot] is not null;
        bool isSteered =
            isChosenByElement
            || registers[transfer.Address.Base.Slot] is not null
            || registers[transfer.Address.Index.Register.Slot] is not null
            || transfer.Effect.IsScattered;
        int size = transfer.ValueBytes;
        for (int index = 0; index < places.Length * size; index++)
        {
            var (address, isActive) = places[index / size];
            bool hasElement =
                isSteered || registers[transfer.Registers[index / size / transfer.Lanes].Slot] is not null;
            if (isActive || isChosenByElement)
            {
                Store(
                    address + (ulong)(index % size),
                    new(hasElement ? made : null, StepFormula.FirstMemoryPlace + (ulong)index)
                );
            }
        }
    }

    /// <summary>What is never read again is not kept, and so neither are the steps that made it.</summary>
    private void Store(ulong address, MadeByte made)
    {
        foreach (var block in unread)
        {
            if (address - block.Address < (ulong)block.Initial.Length)
            {
                return;
            }
        }

        var guarded = scopes.Conditions is [] ? made : made with { Maker = new Guarded(made.Maker, scopes.Conditions) };
        memory[address] = new(guarded, IsStored: true);
    }

    private MadeByte[] ReadMemory(ulong address, ulong count) =>
        [.. Enumerable.Range(0, (int)count).Select(offset => ReadMemory(address + (ulong)offset))];

    private MadeByte ReadMemory(ulong address)
    {
        if (memory[address] is { IsStored: true } stored)
        {
            return stored.Made;
        }

        return data.ArrayAt(address) is null ? default : new(GivenMemory.Maker, address);
    }

    private readonly record struct StoredByte(MadeByte Made, bool IsStored);
}
