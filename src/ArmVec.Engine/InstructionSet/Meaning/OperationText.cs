namespace ArmVec.InstructionSet;

/// <summary>Each operation's name and formula. In a formula, {0} to {2} are the inputs and {3} is 2 to the result's width.</summary>
internal static class OperationText
{
    public static (string Name, string Formula) Of(Operation operation) =>
        operation switch
        {
            Operation.Move => ("move", "{0}"),
            Operation.ShiftLeft => ("shift left", "{0} * 2^{1}"),
            Operation.ShiftRight => ("shift right", "{0} / 2^{1}"),
            Operation.ShiftByLane => ("shift by a signed count", "{0} * 2^{1}"),
            Operation.ShiftByLowByte => ("shift by a signed count in the low byte", "{0} * 2^int8({1})"),
            Operation.InsertLeft => ("shift left and insert", "{0} << {1} over the low {1} bits of {2}"),
            Operation.InsertRight => ("shift right and insert", "{0} >> {1} under the high {1} bits of {2}"),
            Operation.Add => ("add", "{0} + {1}"),
            Operation.Subtract => ("subtract", "{0} - {1}"),
            Operation.HalvingAdd => ("halving add", "({0} + {1}) / 2"),
            Operation.HalvingSubtract => ("halving subtract", "({0} - {1}) / 2"),
            Operation.AddHigh => ("add, keeping the high half", "({0} + {1}) / {3}"),
            Operation.SubtractHigh => ("subtract, keeping the high half", "({0} - {1}) / {3}"),
            Operation.AbsoluteDifference => ("absolute difference", "|{0} - {1}|"),
            Operation.Absolute => ("absolute value", "|{0}|"),
            Operation.Negate => ("negate", "0 - {0}"),
            Operation.Multiply => ("multiply", "{0} * {1}"),
            Operation.MultiplyHigh => ("multiply, keeping the high half", "{0} * {1} / {3}"),
            Operation.DoublingMultiply => ("doubling multiply", "2 * {0} * {1}"),
            Operation.DoublingMultiplyHigh => ("doubling multiply, keeping the high half", "2 * {0} * {1} / {3}"),
            Operation.Minimum => ("minimum", "min({0}, {1})"),
            Operation.Maximum => ("maximum", "max({0}, {1})"),
            Operation.Clamp => ("clamp", "min(max({0}, {1}), {2})"),
            Operation.Sum => ("sum", "sum({0})"),
            Operation.Smallest => ("minimum", "min({0})"),
            Operation.Largest => ("maximum", "max({0})"),
            Operation.DotProduct => ("dot product", "sum({0} * {1})"),
            Operation.And => ("bitwise AND", "{0} AND {1}"),
            Operation.Or => ("bitwise OR", "{0} OR {1}"),
            Operation.Xor => ("bitwise exclusive OR", "{0} XOR {1}"),
            Operation.AndNot => ("bitwise clear", "{0} AND NOT {1}"),
            Operation.OrNot => ("bitwise OR NOT", "{0} OR NOT {1}"),
            Operation.Not => ("bitwise NOT", "NOT {0}"),
            Operation.BitSelect => ("bitwise select", "({1} AND {0}) OR ({2} AND NOT {0})"),
            Operation.ReverseParts => ("reverse the parts of each lane", "{0} with its {1}-bit parts reversed"),
            Operation.ExtendLow => ("extend the low part of each lane", "the extension of the low {1} bits of {0}"),
            Operation.CountLeadingSigns => ("count leading sign bits", "the count of bits that repeat the sign of {0}"),
            Operation.CountLeadingZeros => ("count leading zeros", "the count of leading zeros in {0}"),
            Operation.CountOnes => ("count one bits", "the count of ones in {0}"),
            Operation.Equal => ("compare equal", "{0} == {1}"),
            Operation.NotEqual => ("compare not equal", "{0} != {1}"),
            Operation.Greater => ("compare greater", "{0} > {1}"),
            Operation.GreaterOrEqual => ("compare greater or equal", "{0} >= {1}"),
            Operation.Less => ("compare less", "{0} < {1}"),
            Operation.LessOrEqual => ("compare less or equal", "{0} <= {1}"),
            Operation.TestBits => ("test for a common bit", "({0} AND {1}) != 0"),
            Operation.WhileLess => ("count up while less", "{0} + {2} < {1}"),
            Operation.WhileLessOrEqual => ("count up while less or equal", "{0} + {2} <= {1}"),
            Operation.Lookup => ("table lookup", "table[{0}]"),
            _ => ("enter or leave streaming mode", "PSTATE.SM"),
        };

    public static string Fill(Operation operation, IReadOnlyList<string> inputs, string laneRange) =>
        string.Format(
            CultureInfo.InvariantCulture,
            Of(operation).Formula,
            inputs.ElementAtOrDefault(0),
            inputs.ElementAtOrDefault(1),
            inputs.ElementAtOrDefault(2),
            laneRange
        );
}
