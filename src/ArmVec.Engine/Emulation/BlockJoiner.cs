using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;

namespace ArmVec.Emulation;

/// <summary>Runs a block's stages, and again while it branches to its own start. Returns how often it ran.</summary>
/// <param name="targets">The object of each stage. No stage is a static method.</param>
/// <param name="next">The address of the next instruction.</param>
/// <param name="start">The block's address.</param>
/// <param name="end">The address after it.</param>
/// <param name="mostTurns">The most times that it may run, at least 1.</param>
/// <param name="position">Gets the number of each stage before it runs.</param>
internal delegate long JoinedStages(
    object?[] targets,
    ref ulong next,
    ulong start,
    ulong end,
    long mostTurns,
    ref int position
);

/// <summary>
/// Emits one method that calls a block's stages directly, so that .NET can inline them. It holds no meaning of its own,
/// and no operands, so blocks of the same stages share it.
/// </summary>
internal static class BlockJoiner
{
    private const int MostRemembered = 512;

    private static readonly ConcurrentDictionary<string, JoinedStages> Joined = [];

    /// <summary>Null unless such stages have been joined before.</summary>
    public static JoinedStages? Find(Action[] stages) => Joined.GetValueOrDefault(KeyOf(stages));

    public static JoinedStages Join(Action[] stages)
    {
        if (Joined.Count >= MostRemembered)
        {
            Joined.Clear();
        }

        return Joined.GetOrAdd(KeyOf(stages), _ => Emit(Array.ConvertAll(stages, stage => stage.Method)));
    }

    // Instances of one generic class may share a method's handle, so the class is part of the key.
    private static string KeyOf(Action[] stages) =>
        string.Join(
            ' ',
            stages.Select(stage => $"{stage.Method.DeclaringType!.TypeHandle.Value}.{stage.Method.MetadataToken}")
        );

    private static JoinedStages Emit(MethodInfo[] stages)
    {
        var parameters = typeof(JoinedStages).GetMethod(nameof(JoinedStages.Invoke))!.GetParameters();
        var method = new DynamicMethod(
            "Block",
            typeof(long),
            Array.ConvertAll(parameters, parameter => parameter.ParameterType),
            typeof(Block),
            skipVisibility: true
        );
        var code = method.GetILGenerator();
        var turns = code.DeclareLocal(typeof(long));
        var again = code.DefineLabel();
        var done = code.DefineLabel();

        var targets = stages.Select((stage, index) => EmitTarget(code, index, stage)).ToArray();

        // next = end
        code.MarkLabel(again);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ldarg_3);
        code.Emit(OpCodes.Stind_I8);
        foreach (var (index, stage) in stages.Index())
        {
            EmitCall(code, index, targets[index], stage);
        }

        // turns++, and go round again if next == start && turns < mostTurns
        code.Emit(OpCodes.Ldloc, turns);
        code.Emit(OpCodes.Ldc_I8, 1L);
        code.Emit(OpCodes.Add);
        code.Emit(OpCodes.Stloc, turns);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ldind_I8);
        code.Emit(OpCodes.Ldarg_2);
        code.Emit(OpCodes.Bne_Un, done);
        code.Emit(OpCodes.Ldloc, turns);
        code.Emit(OpCodes.Ldarg_S, (byte)4);
        code.Emit(OpCodes.Blt, again);

        code.MarkLabel(done);
        code.Emit(OpCodes.Ldloc, turns);
        code.Emit(OpCodes.Ret);
        return method.CreateDelegate<JoinedStages>();
    }

    /// <summary>
    /// Takes a stage's object out of the list before the loop, which saves a dependent load on each turn.
    /// </summary>
    private static LocalBuilder EmitTarget(ILGenerator code, int index, MethodInfo stage)
    {
        var target = code.DeclareLocal(stage.DeclaringType!);
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4, index);
        code.Emit(OpCodes.Ldelem_Ref);
        code.Emit(OpCodes.Stloc, target);
        return target;
    }

    /// <summary>position = index; target.stage()</summary>
    private static void EmitCall(ILGenerator code, int index, LocalBuilder target, MethodInfo stage)
    {
        code.Emit(OpCodes.Ldarg_S, (byte)5);
        code.Emit(OpCodes.Ldc_I4, index);
        code.Emit(OpCodes.Stind_I4);
        code.Emit(OpCodes.Ldloc, target);
        code.Emit(OpCodes.Call, stage);
    }
}
