using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace ArmVec.Execution;

/// <summary>Writes the method of one joined loop.</summary>
internal sealed unsafe class LoopEmitter
{
    private readonly DynamicMethod method = new(
        "JoinedLoop",
        null,
        [typeof(nint), typeof(nint)],
        typeof(LoopEmitter),
        skipVisibility: true
    )
    {
        InitLocals = false,
    };
    private readonly ILGenerator code;
    private readonly LoopTurn turn;
    private readonly TurnValues values;
    private readonly PlanBuffer[] inMemory;
    private readonly LocalBuilder turnNumber;

    /// <param name="turn">The loops, and what one turn takes.</param>
    /// <param name="isStored">Whether a value that they compute is wanted afterwards.</param>
    public LoopEmitter(LoopTurn turn, Func<PlanBuffer, bool> isStored)
    {
        this.turn = turn;
        code = method.GetILGenerator();
        values = new(code, turn);
        turnNumber = code.DeclareLocal(typeof(nint));
        var outputs = turn.Nodes.Select(node => node.Output);
        var inputs = turn.Nodes.SelectMany(node => node.Inputs).Where(input => input.Constant is null);
        inMemory = [.. inputs.Except(outputs), .. outputs.Where(isStored)];
    }

    private HostVectors Host => turn.Host;

    public PlanNode Emit()
    {
        KernelNode[] kernels = [.. turn.Nodes.OfType<KernelNode>()];
        var flags = kernels
            .SelectMany(kernel => (PlanBuffer?[])[kernel.HighFlags, kernel.LowFlags])
            .OfType<PlanBuffer>();
        Array.ForEach([.. inMemory, .. flags], values.Open);
        var shifts = kernels.Select(ShiftOf).Distinct().ToDictionary(shift => shift, DeclareShift);

        var start = code.DefineLabel();
        PushNative(0);
        code.Emit(OpCodes.Stloc, turnNumber);
        code.MarkLabel(start);
        var shuffles = new ShuffleEmitter(code, turn, values);
        foreach (var node in turn.Nodes)
        {
            for (int number = 0; number < turn.VectorsOf(node.Output); number++)
            {
                if (node is KernelNode kernel)
                {
                    EmitKernel(kernel, number, shifts[ShiftOf(kernel)]);
                }
                else
                {
                    shuffles.Emit((GatherNode)node, number);
                }
            }
        }

        EmitRepeat(start);
        return new JoinedNode(method.CreateDelegate<Action<nint, nint>>(), turn, inMemory, values.Constants);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Apply<TLanes, TKernel>(
        TLanes a,
        TLanes b,
        TLanes c,
        in UniformShift<TLanes> shift,
        long least,
        long most,
        byte* high,
        byte* low,
        nuint index
    )
        where TLanes : struct, ILanes<TLanes>
        where TKernel : struct, IKernel<TLanes> =>
        TKernel.Apply(new(a, b, c, shift, TLanes.Create(least), TLanes.Create(most), high, low, index));

    private (Type Lanes, int Count) ShiftOf(KernelNode node) =>
        (Host.Retarget(node.Kernel.Lanes), node.Kernel.Shift ?? 0);

    private LocalBuilder DeclareShift((Type Lanes, int Count) shift)
    {
        var type = typeof(UniformShift<>).MakeGenericType(shift.Lanes);
        var local = code.DeclareLocal(type);
        code.Emit(OpCodes.Ldc_I4, shift.Count);
        code.Emit(OpCodes.Newobj, type.GetConstructors()[0]);
        code.Emit(OpCodes.Stloc, local);
        return local;
    }

    private void EmitKernel(KernelNode node, int number, LocalBuilder shift)
    {
        var lanes = Host.Retarget(node.Kernel.Lanes);
        if (node.Kernel.Halves)
        {
            EmitApply(node, lanes, 2 * number, shift);
            EmitApply(node, lanes, (2 * number) + 1, shift);
            bool saturates = node.Kernel.Storing == Storing.SaturatedHalf;
            code.Emit(
                OpCodes.Call,
                lanes.GetMethod(saturates ? nameof(Lanes512<>.NarrowSaturating) : nameof(Lanes512<>.Narrow))!
            );
        }
        else
        {
            EmitApply(node, lanes, number, shift);
        }

        Host.EmitFromLanes(code, lanes);
        values.Set(new(node.Output, number));
    }

    private void EmitApply(KernelNode node, Type lanes, int number, LocalBuilder shift)
    {
        foreach (var input in (PlanBuffer[])[node.Inputs[0], node.Second, node.Third])
        {
            values.Push(new(input, number));
            Host.EmitToLanes(code, lanes);
        }

        code.Emit(OpCodes.Ldloca, shift);
        code.Emit(OpCodes.Ldc_I8, node.Lowest);
        code.Emit(OpCodes.Ldc_I8, node.Highest);
        PushFlags(node.HighFlags);
        PushFlags(node.LowFlags);
        code.Emit(OpCodes.Ldloc, turnNumber);
        PushNative(turn.VectorsOf(node.Inputs[0]));
        code.Emit(OpCodes.Mul);
        PushNative(number);
        code.Emit(OpCodes.Add);
        var apply = typeof(LoopEmitter).GetMethod(nameof(Apply), BindingFlags.Static | BindingFlags.NonPublic)!;
        code.Emit(OpCodes.Call, apply.MakeGenericMethod(lanes, Host.Retarget(node.Kernel.Kernel)));
    }

    private void PushFlags(PlanBuffer? flags)
    {
        if (flags is null)
        {
            PushNative(0);
        }
        else
        {
            values.PushAddress(flags, 0);
        }
    }

    private void EmitRepeat(Label start)
    {
        values.Advance();
        code.Emit(OpCodes.Ldloc, turnNumber);
        PushNative(1);
        code.Emit(OpCodes.Add);
        code.Emit(OpCodes.Stloc, turnNumber);
        code.Emit(OpCodes.Ldloc, turnNumber);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Blt, start);
        code.Emit(OpCodes.Ret);
    }

    private void PushNative(int value)
    {
        code.Emit(OpCodes.Ldc_I4, value);
        code.Emit(OpCodes.Conv_I);
    }

    internal sealed class JoinedNode(Action<nint, nint> loop, LoopTurn turn, PlanBuffer[] inMemory, Arena constants)
        : PlanNode
    {
        public override IEnumerable<PlanBuffer> Buffers => inMemory;

        public override void Run(byte** buffers, int passes)
        {
            loop((nint)buffers, (nint)turn.TurnsFor(passes));
            GC.KeepAlive(constants);
        }
    }
}
