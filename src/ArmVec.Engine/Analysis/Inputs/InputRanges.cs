using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>A range, and the lanes that it is for.</summary>
internal sealed record LaneRange(RegisterName View, Interval Values)
{
    public bool IsSigned => !Values.IsNatural;

    /// <summary>The values are too large for signed lanes.</summary>
    public bool IsUnsigned { get; } = !Interval.OfBits(View.LaneBits, signed: true).Contains(Values);

    /// <summary>Moves each lane that is outside the range into it: to its nearer end, or anywhere.</summary>
    public void Confine(Span<byte> register, bool toEnds)
    {
        var lowest = (Int128)Values.Minimum;
        var highest = (Int128)Values.Maximum;
        bool signed = !IsUnsigned;
        for (int lane = 0; lane < register.Length / View.LaneBytes; lane++)
        {
            ulong bits = LaneBits.Read(register, View.LaneBytes, lane);
            var value = LaneBits.Number(bits, View.LaneBits, signed);
            if (value < lowest || value > highest)
            {
                var inside = toEnds
                    ? Int128.Clamp(value, lowest, highest)
                    : lowest + (bits % (ulong)(highest - lowest + 1));
                LaneBits.Write(register, View.LaneBytes, lane, (ulong)inside);
            }
        }
    }
}

/// <summary>Checks the ranges that a caller gave against the inputs.</summary>
internal static class InputRanges
{
    public static Dictionary<int, LaneRange> Bind(
        InputJoin join,
        IEnumerable<(RegisterName Name, Interval Values)> ranges,
        RegisterFile constants,
        Action<string>? warn
    )
    {
        var bound = new Dictionary<int, LaneRange>();
        foreach (var (name, values) in ranges)
        {
            name.EnsureNumbered();
            if (join.AtHome(name.Slot) is not { IsRead: true } input)
            {
                string[] names = [.. join.Inputs.Where(read => read.IsRead).Select(read => read.Name)];
                string inputs = names.Length == 0 ? "no register" : Prose.List(names, "and");
                warn?.Invoke($"{name.Bare} was given a range, but nothing reads it. The code reads {inputs}.");
                continue;
            }

            FixedInputs.WarnOfTwoSizes(input, name, "range", warn);
            var view = name.LaneBytes == 0 ? input.View : input.View.Resized(name.LaneBytes);

            if (input.Typed is { Kind: VariableKind.Pointer } || input.Home == Slot.StackPointer)
            {
                throw ArmVecException.InvalidValue(
                    $"{input.Name} cannot have the range {values}: it is a pointer, and what it points to is free. "
                        + "To limit the lanes, leave the load out and give them a range."
                );
            }

            if (Fault(view, values, isFixed: constants[name.Slot] is not null) is { } fault)
            {
                throw ArmVecException.InvalidValue($"{input.Name} cannot have the range {values}: {fault}.");
            }

            bound[name.Slot] = new(view, values);
        }

        return bound;
    }

    private static string? Fault(RegisterName view, Interval values, bool isFixed)
    {
        if (isFixed)
        {
            return "it has a value too. Give it one or the other";
        }

        if (view.Kind is RegisterKind.P or RegisterKind.Nzcv)
        {
            return "it holds no numbers. Leave it free, or give it a value";
        }

        if (view.Kind == RegisterKind.X && view.Lanes > 1)
        {
            return $"the code reads all 64 bits of it. Give the range for {view.Bare}";
        }

        if (values.Minimum > values.Maximum)
        {
            return "the lowest value must come first";
        }

        var signed = Interval.OfBits(view.LaneBits, signed: true);
        var unsigned = Interval.OfBits(view.LaneBits, signed: false);
        return signed.Contains(values) || unsigned.Contains(values)
            ? null
            : $"a lane of {view.LaneBits} bits holds {signed} or {unsigned}";
    }
}
