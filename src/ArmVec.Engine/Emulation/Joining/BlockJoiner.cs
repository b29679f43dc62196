using System.Collections.Concurrent;
using System.Reflection.Emit;

namespace ArmVec.Emulation;

/// <summary>
/// Runs a block's stages, and again while it branches to its own start. Returns how many turns were left unused.
/// </summary>
/// <param name="references">The objects that its stages use.</param>
/// <param name="mostTurns">The most times that it may run, at least 1.</param>
internal delegate long JoinedStages(object[] references, long mostTurns);

/// <summary>Where a block lies in the guest, and the host addresses that its joined code writes.</summary>
/// <param name="Start">Its first instruction.</param>
/// <param name="End">The address after its last.</param>
/// <param name="Next">Holds the address of the next instruction.</param>
/// <param name="Position">Gets the number of each stage that can fail, before it runs.</param>
internal readonly record struct BlockPlace(ulong Start, ulong End, nint Next, nint Position);

/// <summary>
/// Emits one method that calls a block's stages directly, with their operands as constants, so that .NET can inline
/// them and drop what they do not use. It holds no meaning of its own.
/// </summary>
internal sealed class BlockJoiner
{
    private const int MostRemembered = 512;

    private static readonly ConcurrentDictionary<(BlockPlace Place, string Key), JoinedStages> Joined = [];

    private readonly DynamicMethod method = new(
        "Block",
        typeof(long),
        [typeof(object[]), typeof(long)],
        typeof(BlockJoiner),
        skipVisibility: true
    );
    private readonly ILGenerator code;
    private readonly BlockPlace place;
    private readonly LocalBuilder[] references;

    private BlockJoiner(StageOperands stages, BlockPlace place)
    {
        this.place = place;
        code = method.GetILGenerator();
        references = [.. stages.References.Select(TakeOut)];
        EmitLoop(stages);
    }

    /// <summary>Null unless such stages have been joined before.</summary>
    public static JoinedStages? Find(StageOperands stages, BlockPlace place) =>
        Joined.GetValueOrDefault((place, stages.Key()));

    public static JoinedStages Join(StageOperands stages, BlockPlace place)
    {
        if (Joined.Count >= MostRemembered)
        {
            Joined.Clear();
        }

        return Joined.GetOrAdd((place, stages.Key()), _ =>
            new BlockJoiner(stages, place).method.CreateDelegate<JoinedStages>()
        );
    }

    /// <summary>Reads an object into a local, before the loop.</summary>
    private LocalBuilder TakeOut(object value, int index)
    {
        var local = code.DeclareLocal(value.GetType());
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4, index);
        code.Emit(OpCodes.Ldelem_Ref);
        code.Emit(OpCodes.Stloc, local);
        return local;
    }

    private void EmitLoop(StageOperands stages)
    {
        var again = code.DefineLabel();
        var done = code.DefineLabel();
        var registers = new RegisterLocals(code, stages.Calls.SelectMany(call => call.Registers).Append(place.Next));
        registers.LoadAll();
        code.MarkLabel(again);
        code.Emit(OpCodes.Ldc_I8, (long)place.End);
        code.Emit(OpCodes.Stloc, registers[place.Next]);
        foreach (var (index, call) in stages.Calls.Index())
        {
            if (call.CanFail)
            {
                code.EmitAddress(place.Position);
                code.Emit(OpCodes.Ldc_I8, (long)index);
                code.Emit(OpCodes.Stind_I8);
            }

            EmitCall(call, registers);
        }

        // mostTurns--, and go round again if next == start && mostTurns != 0
        registers.LoadAll();
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ldc_I8, 1L);
        code.Emit(OpCodes.Sub);
        code.Emit(OpCodes.Starg_S, (byte)1);
        code.Emit(OpCodes.Ldloc, registers[place.Next]);
        code.Emit(OpCodes.Ldc_I8, (long)place.Start);
        code.Emit(OpCodes.Bne_Un, done);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Brtrue, again);

        code.MarkLabel(done);
        registers.Release();
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ret);
    }

    private void EmitCall(StageCall call, RegisterLocals registers)
    {
        if (call.ReachesRegisters)
        {
            registers.Release();
        }

        registers.Load(call.Registers);
        if (call.Method.DeclaringType!.IsValueType)
        {
            var target = code.DeclareLocal(call.Method.DeclaringType);
            Array.ForEach(call.Operands, operand => EmitField(target, operand));
            code.Emit(OpCodes.Ldloca, target);
        }
        else
        {
            EmitValue(call.Operands[0]);
        }

        Array.ForEach(call.Registers, register => code.Emit(OpCodes.Ldloca, registers[register]));
        code.Emit(OpCodes.Call, call.Method);
    }

    private void EmitField(LocalBuilder target, StageOperand operand)
    {
        code.Emit(OpCodes.Ldloca, target);
        foreach (var holder in operand.Path[..^1])
        {
            code.Emit(OpCodes.Ldflda, holder);
        }

        EmitValue(operand);
        code.Emit(OpCodes.Stfld, operand.Path[^1]);
    }

    private void EmitValue(StageOperand operand)
    {
        if (operand.Reference is { } reference)
        {
            code.Emit(OpCodes.Ldloc, references[reference]);
            return;
        }

        EmitConstant(operand.Path[^1].FieldType, operand.Constant);
    }

    private void EmitConstant(Type type, long bits)
    {
        // An enum has the code of the number that holds it.
        var kind = Type.GetTypeCode(type);
        if (kind == TypeCode.Double)
        {
            code.Emit(OpCodes.Ldc_R8, BitConverter.Int64BitsToDouble(bits));
        }
        else if (kind == TypeCode.Single)
        {
            code.Emit(OpCodes.Ldc_R4, BitConverter.Int32BitsToSingle((int)bits));
        }
        else if (kind is TypeCode.Int64 or TypeCode.UInt64)
        {
            code.Emit(OpCodes.Ldc_I8, bits);
        }
        else if (kind == TypeCode.Object)
        {
            code.EmitAddress((nint)bits);
        }
        else
        {
            code.Emit(OpCodes.Ldc_I4, (int)bits);
        }
    }
}
