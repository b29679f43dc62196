using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using ArmVec.Execution;

namespace ArmVec.Emulation;

/// <summary>
/// Emits a direct call of a stage. The fields of a struct become constants, so that .NET can inline it and drop what it
/// does not use.
/// </summary>
internal sealed unsafe class StageEmitter(ILGenerator code)
{
    private static readonly ConcurrentDictionary<Type, FieldInfo[]> Fields = [];

    /// <summary>The objects that the code uses. It takes them as its first argument.</summary>
    public List<object> References { get; } = [];

    /// <summary>A stage of numbers and pointers alone only computes. One that faults has the guest's memory.</summary>
    public static bool CanFail(object? stage) =>
        stage switch
        {
            null or Pointer or Enum => false,
            ValueType => !stage.GetType().IsPrimitive && FieldsOf(stage).Any(field => CanFail(field.GetValue(stage))),
            _ => true,
        };

    public void EmitCall(Action stage)
    {
        EmitTarget(stage.Target!);
        code.Emit(OpCodes.Call, stage.Target is ValueType ? RunOf(stage.Target) : stage.Method);
    }

    public void EmitCall(IVectorMove stage, Action emitPlace)
    {
        EmitTarget(stage);
        emitPlace();
        code.Emit(OpCodes.Call, RunOf(stage));
    }

    public void EmitReference(object value)
    {
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4, References.Count);
        code.Emit(OpCodes.Ldelem_Ref);
        References.Add(value);
    }

    private static MethodInfo RunOf(object stage) => stage.GetType().GetMethod(nameof(IStage.Run))!;

    private static FieldInfo[] FieldsOf(object holder) =>
        Fields.GetOrAdd(holder.GetType(), type =>
            type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
        );

    private void EmitTarget(object stage)
    {
        if (stage is not ValueType)
        {
            EmitReference(stage);
            return;
        }

        var copy = code.DeclareLocal(stage.GetType());
        EmitFields(copy, stage, []);
        code.Emit(OpCodes.Ldloca, copy);
    }

    /// <param name="copy">The local that is filled.</param>
    /// <param name="holder">A struct within the stage, or the stage itself.</param>
    /// <param name="path">The fields that lead to it.</param>
    private void EmitFields(LocalBuilder copy, object holder, FieldInfo[] path)
    {
        foreach (var field in FieldsOf(holder))
        {
            object? value = field.GetValue(holder);

            // A number's one field is of its own type, so numbers must end the descent.
            if (value is ValueType and not Enum && !value.GetType().IsPrimitive)
            {
                EmitFields(copy, value, [.. path, field]);
            }
            else if (value is not null)
            {
                code.Emit(OpCodes.Ldloca, copy);
                Array.ForEach(path, outer => code.Emit(OpCodes.Ldflda, outer));
                EmitValue(value);
                code.Emit(OpCodes.Stfld, field);
            }
        }
    }

    private void EmitValue(object value)
    {
        switch (value)
        {
            case Enum member:
                EmitValue(Convert.ChangeType(member, member.GetTypeCode(), CultureInfo.InvariantCulture));
                break;
            case Pointer pointer:
                code.EmitAddress(Pointer.Unbox(pointer));
                break;
            case nint bits:
                code.EmitAddress((void*)bits);
                break;
            case nuint bits:
                code.EmitAddress((void*)bits);
                break;
            case ulong bits:
                code.Emit(OpCodes.Ldc_I8, (long)bits);
                break;
            case long bits:
                code.Emit(OpCodes.Ldc_I8, bits);
                break;
            case double wide:
                code.Emit(OpCodes.Ldc_R8, wide);
                break;
            case float narrow:
                code.Emit(OpCodes.Ldc_R4, narrow);
                break;
            case ValueType:
                code.Emit(OpCodes.Ldc_I4, (int)Convert.ToInt64(value, CultureInfo.InvariantCulture));
                break;
            default:
                EmitReference(value);
                break;
        }
    }
}

internal static unsafe class Addresses
{
    public static void EmitAddress(this ILGenerator code, void* address)
    {
        code.Emit(OpCodes.Ldc_I8, (long)address);
        code.Emit(OpCodes.Conv_I);
    }
}
