using System.Diagnostics;
using System.Reflection.Emit;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Emits the orders of steps, apart from their jumps.</summary>
internal sealed unsafe class OrderEmitter(
    ILGenerator code,
    Cpu cpu,
    RegisterLocals registers,
    ValueEmitter values,
    StageEmitter stages
)
{
    // What is seldom run goes after all else, so that the usual way takes no branch.
    private readonly List<(Label Start, Action Emit)> detours = [];

    public void Emit(CompiledStep step)
    {
        // Other stages of a load or a store get its address, and its base moves on in an order of its own.
        bool usesMemory =
            step.Orders.Any(order => order is Work) && step.Instruction!.General?.Row.Effect is not MemoryEffect;
        RegisterName[] reads = usesMemory ? [.. step.Instruction!.ReadViews.Where(IsGeneral)] : [];
        RegisterName[] control = step.Vector?.Step.ComputesFloats == true ? [RegisterName.Fpcr] : [];
        RegisterName[] writes = usesMemory ? [.. step.Writes.Where(IsGeneral)] : [];
        Array.ForEach([.. reads, .. control], register => EmitSave(cpu.Source(register)));
        Array.ForEach(step.Orders, order => Emit(order, step.Address));
        Array.ForEach(writes, register => registers.Load(cpu.Source(register)));
    }

    /// <summary>Puts a register back in memory.</summary>
    public void EmitSave(ulong* place) => EmitStore((ulong)place, sizeof(ulong), new Cell(place));

    public void EmitPut(ulong* place, Word value)
    {
        if (!cpu.IsLocal(place))
        {
            EmitStore((ulong)place, sizeof(ulong), value);
            return;
        }

        values.Emit(value);
        registers.Set(place);
    }

    /// <summary>A label for code that is emitted later, and that must end in a branch.</summary>
    public Label Detour(Action emit)
    {
        detours.Add((code.DefineLabel(), emit));
        return detours[^1].Start;
    }

    public void EmitDetours()
    {
        foreach (var (start, emit) in detours)
        {
            code.MarkLabel(start);
            emit();
        }
    }

    private static bool IsGeneral(RegisterName register) =>
        register.Slot >= Slot.FirstGeneral && register.Slot != Slot.Zero;

    private void Emit(Order order, ulong address)
    {
        switch (order)
        {
            case Put put:
                EmitPut(put.Target.Place, put.Value);
                break;
            case Subtraction compare:
                values.Emit(compare.Left);
                values.Emit(compare.Right);
                registers.DeferFlags();
                break;
            case BitTest test:
                values.Emit(test.Result);
                code.Emit(OpCodes.Stloc, registers.Left.Local);
                EmitPut(cpu.Flags, Condition.FlagsOfResult(registers.Left, top: 63));
                registers.HasTestedResult = true;
                break;
            case Check check:
                values.EmitBranch(check.Problem, Detour(() => EmitFailure(check, address)));
                break;
            case Locate locate:
                EmitLocate(locate, address);
                break;
            case Store store:
                EmitStore(store.Pointer, store.Bytes, store.Value);
                break;
            case MoveVectors move:
                stages.EmitCall(move.Stage, () => values.EmitPointer(move.Pointer));
                break;
            case Work work:
                EmitWork(work.Runner, address);
                break;
            case not Jump:
                throw new UnreachableException($"Nothing emits a {order}.");
        }
    }

    private void EmitWork(Action stage, ulong address)
    {
        if (StageEmitter.CanFail(stage.Target))
        {
            EmitPut(cpu.Position, address);
        }

        stages.EmitCall(stage);
    }

    private void EmitFailure(Check check, ulong address)
    {
        EmitPut(cpu.Position, address);
        values.Emit(check.Detail);
        code.Emit(OpCodes.Call, check.Error.Method);
        code.Emit(OpCodes.Throw);
    }

    /// <summary>The same as <see cref="MemoryPort.At"/>.</summary>
    private void EmitLocate(Locate locate, ulong address)
    {
        var window = locate.Port.Last;
        var target = locate.Target;
        var found = code.DefineLabel();
        void Search()
        {
            EmitPut(cpu.Position, address);
            stages.EmitReference(locate.Port);
            values.Emit(locate.Address);
            code.Emit(OpCodes.Call, typeof(MemoryPort).GetMethod(nameof(MemoryPort.Search))!);
            code.Emit(OpCodes.Conv_U8);
            registers.Set(target.Place);
            code.Emit(OpCodes.Br, found);
        }

        EmitPut(target.Place, locate.Address - new Cell(&window->Start));
        values.EmitBranch(target.IsLess(new Cell(&window->GoodOffsets), signed: false), Detour(Search), ifZero: true);
        EmitPut(target.Place, target + new Cell((ulong*)&window->Data));
        code.MarkLabel(found);
    }

    private void EmitStore(Word pointer, int bytes, Word value)
    {
        values.EmitPointer(pointer);
        values.Emit(value);
        if (bytes < 8)
        {
            code.Emit(OpCodes.Conv_I4);
        }

        code.Emit(OpCodes.Unaligned, (byte)1);
        code.Emit(
            bytes switch
            {
                1 => OpCodes.Stind_I1,
                2 => OpCodes.Stind_I2,
                4 => OpCodes.Stind_I4,
                _ => OpCodes.Stind_I8,
            }
        );
    }
}
