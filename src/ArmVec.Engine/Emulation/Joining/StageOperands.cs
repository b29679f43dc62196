using System.Collections.Concurrent;
using System.Reflection;
using ArmVec.Execution;

namespace ArmVec.Emulation;

/// <summary>One field of a stage, as joined code gets it.</summary>
/// <param name="Path">The field, after the structs that hold it. Empty for a stage that is an object itself.</param>
/// <param name="Constant">Its bits, if it is a number or a pointer.</param>
/// <param name="Reference">The number of the object that it is.</param>
internal readonly record struct StageOperand(FieldInfo[] Path, long Constant, int? Reference = null);

/// <summary>How joined code calls a stage.</summary>
/// <param name="Method">Its method.</param>
/// <param name="Operands">Its fields.</param>
/// <param name="Registers">The general registers that it is handed.</param>
/// <param name="ReachesRegisters">It may read or write general registers in memory.</param>
internal sealed record StageCall(MethodInfo Method, StageOperand[] Operands, nint[] Registers, bool ReachesRegisters)
{
    /// <summary>A stage of numbers and pointers alone only computes. One that faults has the guest's memory.</summary>
    public bool CanFail => Array.Exists(Operands, operand => operand.Reference is not null);
}

/// <summary>Takes a block's stages apart into constants, and the objects that are this call's own.</summary>
internal sealed unsafe class StageOperands
{
    private static readonly ConcurrentDictionary<Type, FieldInfo[]> Fields = [];

    private readonly List<object> references = [];

    public StageOperands(Action[] stages, Cpu cpu) => Calls = Array.ConvertAll(stages, stage => CallOf(stage, cpu));

    public StageCall[] Calls { get; }

    public object[] References => [.. references];

    /// <summary>Blocks with the same key can share their code.</summary>
    public string Key()
    {
        var key = new StringBuilder();
        foreach (var (method, operands, registers, _) in Calls)
        {
            // Instances of one generic class may share a method's handle, so the class is part of the key.
            key.Append(
                CultureInfo.InvariantCulture,
                $";{method.DeclaringType!.TypeHandle.Value}.{method.MetadataToken} "
            );
            key.AppendJoin(' ', registers);
            foreach (var operand in operands)
            {
                key.Append(CultureInfo.InvariantCulture, $" {operand.Constant},{operand.Reference}");
            }
        }

        return key.ToString();
    }

    private static FieldInfo[] FieldsOf(Type type) =>
        type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);

    private StageCall CallOf(Action stage, Cpu cpu)
    {
        var bound = stage.Target as BoundStage;
        object target = bound?.Stage ?? stage.Target!;
        StageOperand[] operands = [.. OperandsOf(target, [])];
        if (target is not ValueType)
        {
            return new(stage.Method, operands, [], ReachesRegisters: true);
        }

        bool reaches = Array.Exists(operands, operand => cpu.HoldsGeneralRegister((ulong*)operand.Constant));
        return new(target.GetType().GetMethod(nameof(IStage.Run))!, operands, bound?.Registers ?? [], reaches);
    }

    /// <summary>A number's one field is of its own type, so numbers must end the descent.</summary>
    private IEnumerable<StageOperand> OperandsOf(object? value, FieldInfo[] path) =>
        value switch
        {
            null => [],
            Pointer pointer => [new(path, (long)Pointer.Unbox(pointer))],
            ValueType when value is Enum || value.GetType().IsPrimitive => [new(path, BitsOf(value))],
            ValueType => Fields
                .GetOrAdd(value.GetType(), FieldsOf)
                .SelectMany(field => OperandsOf(field.GetValue(value), [.. path, field])),
            _ => [new(path, 0, NumberOf(value))],
        };

    private static long BitsOf(object number) =>
        number switch
        {
            Enum member => BitsOf(Convert.ChangeType(member, member.GetTypeCode(), CultureInfo.InvariantCulture)),
            ulong bits => (long)bits,
            nuint bits => (long)bits,
            nint bits => bits,
            double wide => BitConverter.DoubleToInt64Bits(wide),
            float narrow => BitConverter.SingleToInt32Bits(narrow),
            _ => Convert.ToInt64(number, CultureInfo.InvariantCulture),
        };

    private int NumberOf(object value)
    {
        if (!references.Contains(value))
        {
            references.Add(value);
        }

        return references.IndexOf(value);
    }
}
