using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// Puts what a scalar step computed into one sentence, in the words that <see cref="Explainer"/> has for lanes.
/// </summary>
internal static class ScalarExplainer
{
    /// <param name="word">The instruction.</param>
    /// <param name="value">What it computed.</param>
    /// <param name="shown">The register's value as a signed number, which is how a run gives it.</param>
    public static GeneralLane Explain(GeneralWord word, ScalarValue<Number> value, BigInteger shown)
    {
        var output = OutputOf(word, value);
        string direction = output.Remarks is null ? "down" : "toward zero";
        string sign = value.IsSigned ? "a signed" : "an unsigned";
        string[] clauses =
        [
            Operated(word, value),
            output.IsWhole ? "" : Invariant($"truncates {direction} to {output.Unclamped}"),
            output.Outcome == Outcome.Wrapped
                ? Invariant($"does not fit {sign} {value.Bits}-bit register, wraps to {output.Result}")
                : "",
            output.Result == shown ? "" : Invariant($"which as a signed number is {shown}"),
        ];
        return new(output, Prose.Join(", ", clauses) + ".");
    }

    public static bool Subtracts(Effect effect) =>
        effect
            is ScalarEffect { Operation: ScalarOperation.Subtract or ScalarOperation.SubtractWithCarry }
                or ConditionalCompareEffect { Subtracts: true };

    /// <summary>The operation and its exact value.</summary>
    public static string Operated(GeneralWord word, ScalarValue<Number> value)
    {
        var words = new Working(word, value, Explainer.Fraction(OutputOf(word, value)));
        return word.Row.Effect switch
        {
            ScalarEffect scalar => words.Of(scalar.Operation),
            ComputeEffect compute => words.Of(compute),
            _ => words.Sum(),
        };
    }

    private static LaneOutput OutputOf(GeneralWord word, ScalarValue<Number> value)
    {
        bool divides =
            word.Row.Effect is ScalarEffect
            {
                Operation: ScalarOperation.DivideSigned or ScalarOperation.DivideUnsigned
            };
        bool hasRemainder = divides && value.Operands[1] != 0 && value.Whole * value.Operands[1] != value.Operands[0];
        var remarks = hasRemainder
            ? new LaneRemarks(null, 0, (value.Operands[0].Value, value.Operands[1].Value))
            : null;
        var output = new LaneOutput(
            value.Numerator.Value,
            (int)value.Scale.Value,
            value.Whole.Value,
            value.Result.Value,
            Outcome.Exact,
            remarks
        );
        var rounding = output.IsWhole ? Outcome.Exact : Outcome.Truncated;
        return output with { Outcome = value.Whole == value.Result ? rounding : Outcome.Wrapped };
    }

    private readonly struct Working(GeneralWord word, ScalarValue<Number> value, string exact)
    {
        private string Pattern => $"{Hex(value.Result)}, or {exact}";

        private string this[int operand] => Explainer.Term(value.Operands[operand].Value);

        public string Sum()
        {
            char sign = Subtracts(word.Row.Effect) ? '-' : '+';
            string carry = word.Row.Effect is ScalarEffect { ReadsFlags: true } ? $" {sign} {this[2]}" : "";
            return $"{this[0]} {sign} {this[1]}{carry} is {exact}";
        }

        public string Of(ScalarOperation operation) =>
            operation switch
            {
                ScalarOperation.Add
                or ScalarOperation.Subtract
                or ScalarOperation.AddWithCarry
                or ScalarOperation.SubtractWithCarry => Sum(),
                ScalarOperation.Or when word.General('n') == RegisterName.Zero => $"Moves {exact}",
                ScalarOperation.And => Logic("and"),
                ScalarOperation.Or => Logic("or"),
                ScalarOperation.Xor => Logic("xor"),
                ScalarOperation.ShiftLeft => $"{this[0]} * {Explainer.Power((int)value.Operands[1].Value)} is {exact}",
                ScalarOperation.ShiftRight or ScalarOperation.ShiftRightSigned =>
                    $"{this[0]} / {Explainer.Power((int)value.Operands[1].Value)} is {exact}",
                ScalarOperation.RotateRight => $"{Hex(0)} rotated right by {this[1]} is {Pattern}",
                ScalarOperation.DivideUnsigned or ScalarOperation.DivideSigned when value.Operands[1] == 0 =>
                    $"Dividing {this[0]} by 0 gives 0",
                ScalarOperation.DivideUnsigned or ScalarOperation.DivideSigned => $"{this[0]} / {this[1]} is {exact}",
            };

        public string Of(ComputeEffect effect) =>
            effect.Computation switch
            {
                Computation.MoveWide or Computation.MoveWideInverted => $"The immediate is {exact}",
                Computation.MoveWideKeeping => Inserted(16 * word['h'], 16),
                Computation.BitFieldInsert => Inserted(word.MovedField.To, word.MovedField.Length),
                Computation.BitFieldSigned or Computation.BitFieldUnsigned => word.FieldShift is { } shift
                    ? Of(shift)
                    : Field(),
                Computation.Extract => $"From bit {word['s']} of the pair {Hex(0)}:{Hex(1)} comes {Pattern}",
                Computation.Address => $"The label's address is {Pattern}",
                Computation.PageAddress => $"The label's page is at {Pattern}",
                Computation.ReverseBits => $"{Hex(0)} with its bits reversed is {Pattern}",
                Computation.ReverseBytes =>
                    $"{Hex(0)} with the bytes of each {effect.SourceBits} bits reversed is {Pattern}",
                Computation.CountLeadingZeros => $"The count of leading zeros in {Hex(0)} is {exact}",
                Computation.CountLeadingSigns =>
                    $"The count of bits after the sign that match it in {Hex(0)} is {exact}",
                Computation.CountTrailingZeros => $"The count of trailing zeros in {Hex(0)} is {exact}",
                Computation.CountOnes => $"The count of ones in {Hex(0)} is {exact}",
                Computation.Absolute => $"The absolute value of {this[0]} is {exact}",
                Computation.Extreme =>
                    $"The {(effect.Inverts ? "smaller" : "larger")} of {this[0]} and {this[1]} is {exact}",
                Computation.MultiplyAdd => Product(effect),
                Computation.MultiplyHigh => Invariant(
                    $"{this[0]} * {this[1]} is {value.Numerator.Value}, divided by 2^64 is {exact}"
                ),
                Computation.Select => Selected(effect),
                Computation.ReadFlags => $"The flags, in bits 31:28, are {Pattern}",
                Computation.ReadStatus => $"FPSR is {Pattern}",
                Computation.ReadControl => $"FPCR is {Pattern}",
                Computation.ReadThread => $"The thread's pointer is {Pattern}",
                Computation.ReadMode => $"SVCR, whose bit 0 says whether the mode is streaming, is {exact}",
                Computation.AddLength => $"{this[0]} + {this[1]} * {this[2]} bytes is {exact}",
            };

        private string Hex(int operand) => Hex(value.Operands[operand]);

        private string Hex(Number bits) => LaneBits.Hex(LaneBits.Low(bits.Value), value.Bits);

        private string Logic(string name) => $"{Hex(0)} {name} {Hex(1)} is {Pattern}";

        private string Inserted(int to, int length) =>
            $"{Hex(1)} with {this[0]} in bits {to + length - 1}:{to} is {Pattern}";

        private string Field()
        {
            var (from, to, length) = word.MovedField;
            string moved = to == 0 ? "" : $", and times {Explainer.Power(to)} that is {exact}";
            return Invariant($"Bits {from + length - 1}:{from} of {Hex(1)} are {value.Operands[0].Value}{moved}");
        }

        private string Product(ComputeEffect effect)
        {
            bool isAlone = !effect.Inverts && word.General('a') == RegisterName.Zero;
            char sign = effect.Inverts ? '-' : '+';
            string start = isAlone ? "" : $"{this[2]} {sign} ";
            return $"{start}{this[0]} * {this[1]} is {exact}";
        }

        private string Selected(ComputeEffect effect)
        {
            string condition = $"The condition {Names.Condition(word['c'])[0]}";
            if (value.Operands[2] == 1)
            {
                return $"{condition} holds, so it takes {exact}";
            }

            string other = (effect.Inverts, effect.Increments) switch
            {
                (true, true) => $"0 - {this[1]}, which is ",
                (true, false) => $"the complement of {this[1]}, which is ",
                (false, true) => $"{this[1]} + 1, which is ",
                (false, false) => "",
            };
            return $"{condition} fails, so it takes {other}{exact}";
        }
    }
}
