using System.Collections;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Checks an argument against its type, and finds the type of one that has no prototype.</summary>
internal static class ArgumentValues
{
    /// <summary>A whole double is an integer, since PowerShell makes one of 1e3.</summary>
    public static PassedType TypeOf(object? value) =>
        value switch
        {
            Half => new(PassedKind.Float, 2),
            float => new(PassedKind.Float, 4),
            double number when !double.IsInteger(number) => new(PassedKind.Float, 8),
            Register { View.Kind: RegisterKind.V } vector => new(PassedKind.Vector, vector.View.LaneBytes)
            {
                Lanes = vector.Content.LaneCount,
            },
            Register { View.Kind: RegisterKind.Z } vector => new(PassedKind.Scalable, vector.View.LaneBytes),
            Register { View.Kind: RegisterKind.P } predicate => new(PassedKind.Predicate, predicate.View.LaneBytes),
            Array or ArmPointer or ArmStruct or SymbolAddress => new(PassedKind.Pointer, 0),
            double or string or null => new(PassedKind.Integer, 8),
            _ => new(PassedKind.Integer, HostValues.SizeOf(value.GetType()) is > 0 and int size ? size : 8),
        };

    /// <summary>What is to go in a general register, extended as its type is.</summary>
    /// <exception cref="ArmVecException">It does not suit a type that a prototype gives.</exception>
    public static object? General(object? value, PassedType type, string name)
    {
        if (type.Text.Length == 0)
        {
            return value;
        }

        if (type.Kind == PassedKind.Pointer)
        {
            EnsurePoints(value, type, name);
            return value;
        }

        int bits = type.Kind == PassedKind.Truth ? 1 : 8 * type.LaneBytes;
        var lowest = LaneBits.Minimum(bits, signed: bits > 1);
        var highest = LaneBits.Maximum(bits, signed: false);
        object? given = value is bool truth ? Convert.ToInt32(truth) : value;
        if (!LaneValue.TryRead(given, out var number) || number < lowest || number > highest)
        {
            throw Unsuited(value, type, name, Invariant($"a whole number from {lowest} to {highest}"));
        }

        return LaneBits.Number((ulong)number & LaneBits.Mask(bits), bits, type.IsSigned);
    }

    /// <summary>The value of each register that a floating-point number, a vector or a tuple goes in.</summary>
    /// <exception cref="ArmVecException">It does not suit its type.</exception>
    public static RegisterValue[] InVectors(object? value, PassedType type, int first, string name)
    {
        object?[] members = type.Count > 1 ? ItemsOf(value) : [value];
        if (members.Length != type.Count)
        {
            throw Unsuited(value, type, name, $"a list of {type.Count} vectors");
        }

        return [.. members.Select((member, index) => InVector(member, type, type.In(first + index), name))];
    }

    private static object?[] ItemsOf(object? value) =>
        value is IEnumerable list and not string ? [.. list.Cast<object?>()] : [value];

    private static RegisterValue InVector(object? value, PassedType type, RegisterName view, string name)
    {
        if (type.Kind == PassedKind.Float)
        {
            return new(view, [FloatBits(value, type, name)]) { IsBits = true };
        }

        if (value is Register register)
        {
            bool fits =
                register.View.IsSameKind(view) && (view.IsScalable || register.Content.Bits.Length >= type.Bytes);
            if (!fits)
            {
                throw Unsuited(value, type, name, "its lanes, or a register of its kind and size");
            }

            return Trimmed(register, view, type);
        }

        object?[] lanes = ItemsOf(value);
        if (view.Kind == RegisterKind.P && lanes.Length > 1)
        {
            throw Unsuited(value, type, name, "a P register, whose lanes have a size, or one value for all lanes");
        }

        return new(view, type.HasFloats ? [.. lanes.Select(lane => (object)FloatBits(lane, type, name))] : lanes)
        {
            IsBits = true,
        };
    }

    private static RegisterValue Trimmed(Register register, RegisterName view, PassedType type) =>
        new(view, view.IsScalable ? register.Content : new(view, register.Content.Bits[..type.Bytes], type.IsSigned));

    private static ulong FloatBits(object? value, PassedType type, string name)
    {
        double? number = value switch
        {
            float single => single,
            double wide => wide,
            Half half => (double)half,
            decimal exact => (double)exact,
            _ when LaneValue.TryRead(value, out var whole) => (double)whole,
            string text when double.TryParse(text, CultureInfo.InvariantCulture, out double read) => read,
            _ => null,
        };

        // A number of the same type keeps its bits, which converting a NaN would not.
        return (type.LaneBytes, value, number) switch
        {
            (_, _, null) => throw Unsuited(value, type, name, "a number"),
            (2, Half half, _) => BitConverter.HalfToUInt16Bits(half),
            (4, float single, _) => BitConverter.SingleToUInt32Bits(single),
            (2, _, double wide) => BitConverter.HalfToUInt16Bits((Half)wide),
            (4, _, double wide) => BitConverter.SingleToUInt32Bits((float)wide),
            (_, _, double wide) => BitConverter.DoubleToUInt64Bits(wide),
        };
    }

    private static void EnsurePoints(object? value, PassedType type, string name)
    {
        object? target = (value as ArmPointer)?.Target ?? value;
        bool suits = target switch
        {
            Array array when type.LaneBytes > 0 => HasElementsOf(array, type, name),
            ArmStruct => type.LaneBytes == 0,
            Array or SymbolAddress => true,
            _ => LaneValue.TryRead(target, out var number) && number == 0,
        };
        if (!suits)
        {
            string numbers = type.HasFloats ? "floating-point numbers" : "integers";
            string array =
                type.LaneBytes == 0 ? "a typed array, a struct" : $"an array of {8 * type.LaneBytes}-bit {numbers}";
            throw Unsuited(value, type, name, $"{array}, the name of a symbol, or 0");
        }
    }

    /// <summary>16-bit floating-point numbers may be given as their bits, as those of BFloat16 must be.</summary>
    private static bool HasElementsOf(Array array, PassedType type, string name) =>
        HostValues.ElementBytes(array, Prose.Capitalise(name)) == type.LaneBytes
        && (array is short[] or ushort[] || type.HasFloats == (array is Half[] or float[] or double[]));

    private static ArmVecException Unsuited(object? value, PassedType type, string name, string wanted)
    {
        string given = ((value as ArmPointer)?.Target ?? value) switch
        {
            Array array when array.GetType().GetElementType()!.IsPrimitive =>
                $"an array of {array.GetType().GetElementType()!.Name}",
            ArmStruct => "a struct",
            SymbolAddress => "the name of a symbol",
            _ => LaneValue.Describe(value),
        };
        return ArmVecException.InvalidValue($"{Prose.Capitalise(name)} is {given}, but {type.Text} takes {wanted}.");
    }
}

/// <summary>An argument that was given as the name of a symbol.</summary>
internal sealed record SymbolAddress(ulong Address);
