using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A floating-point immediate. Its value is its bits in a lane.</summary>
/// <param name="letter">Its letter.</param>
/// <param name="field">Its field.</param>
/// <param name="laneBytes">The size of the lane.</param>
/// <param name="values">The number that each value of the field stands for.</param>
internal sealed class FloatImmediate(char letter, BitField field, int laneBytes, double[] values)
    : ImmediateOperand(letter, field)
{
    /// <summary>The pseudocode's VFPExpandImm.</summary>
    public static readonly double[] EightBitValues = [.. Enumerable.Range(0, 256).Select(Expand)];

    public override string Syntax => IsListed ? $"#{string.Join('|', values.Select(Text))}" : "#fraction";

    private bool IsListed => values != EightBitValues;

    public override Int128 Value(uint word) =>
        FloatValue.TryRead(values[Field.Read(word)], FloatFormat.OfSize(laneBytes))!.Value;

    public override void Print(uint word, ref TextBuffer text) => text.Append($"#{Text(values[Field.Read(word)])}");

    protected override bool Takes(Modifier modifier) => modifier == Modifier.Fraction;

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        double wanted =
            parsed.Modifier == Modifier.Fraction ? BitConverter.Int64BitsToDouble(parsed.Value) : parsed.Value;
        int index = Array.FindIndex(values, value =>
            value == wanted && double.IsNegative(value) == double.IsNegative(wanted)
        );
        bits = Field.Place(index);
        if (laneBytes == 1)
        {
            return "floating-point lanes are wider than a byte";
        }

        string allowed = IsListed
            ? Prose.List(values.Select(Text), "or")
            : "a number of sixteenths from 1 to 1.9375, times a power of two from 1/8 to 16, with either sign";
        return index >= 0 ? null : Invariant($"the immediate must be {allowed}, not {wanted}");
    }

    private static double Expand(int field)
    {
        int exponent = (((field >> 4) & 7) ^ 4) - 3;
        double size = Math.ScaleB((16 + (field & 15)) / 16.0, exponent);
        return field >= 0x80 ? -size : size;
    }

    private string Text(double value) => IsListed ? Invariant($"{value:F1}") : Invariant($"{value:F8}");
}

/// <summary>A condition on NZCV.</summary>
internal sealed class ConditionOperand(char letter, BitField field) : ImmediateOperand(letter, field)
{
    private const int Count = 16;

    public override string Syntax => "cond";

    /// <summary>The condition with this name, or -1.</summary>
    public static int Find(string name) =>
        Enumerable
            .Range(0, Count)
            .FirstOrDefault(
                condition => Names.Condition(condition).Contains(name, StringComparer.OrdinalIgnoreCase),
                -1
            );

    public override Int128 Value(uint word) => Field.Read(word);

    public override void Print(uint word, ref TextBuffer text) => text.Append(Names.Condition(Field.Read(word))[0]);

    protected override bool Takes(Modifier modifier) => modifier == Modifier.Condition;

    protected override string? EncodeValue(in ParsedOperand parsed, out uint bits)
    {
        bits = Field.Place(parsed.Value);
        return parsed.Modifier == Modifier.Condition ? null : "this operand must be a condition, such as eq or gt";
    }
}
