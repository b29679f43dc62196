using static ArmVec.InstructionSet.OperationKind;

namespace ArmVec.InstructionSet;

/// <summary>Each operation's facts.</summary>
internal static class Operations
{
    private const string CarriedSum = "{0} + {1} + ({2} AND 1)";
    private const string CarriedDifference = "{0} + NOT {1} + ({2} AND 1)";

    private static readonly OperationFacts?[] Known = new OperationFacts?[byte.MaxValue + 1];

    public static OperationFacts Facts(this Operation operation) => Known[(byte)operation] ??= Describe(operation);

    public static OperationKind Kind(this Operation operation) => operation.Facts().Kind;

    /// <summary>Its second input is a shift count.</summary>
    public static bool IsShift(this Operation operation) => operation.Facts().Count != CountKind.None;

    public static bool TakesCountAs(this Operation operation, int input) => input == 1 && operation.IsShift();

    public static bool HasSignedCount(this Operation operation) =>
        operation.Facts().Count is CountKind.Signed or CountKind.SignedLowByte;

    /// <summary>How many bits of an input's lane the operation looks at.</summary>
    public static int UsedBits(this Operation operation, int input, int laneBits) =>
        input == 1 && operation.Facts().Count == CountKind.SignedLowByte ? 8 : laneBits;

    /// <summary>Puts the inputs into a formula.</summary>
    public static string Fill(string formula, IReadOnlyList<string> inputs, string laneRange = "")
    {
        object?[] values =
        [
            inputs.ElementAtOrDefault(0),
            inputs.ElementAtOrDefault(1),
            inputs.ElementAtOrDefault(2),
            laneRange,
        ];
        return string.Format(CultureInfo.InvariantCulture, formula, values);
    }

    private static OperationFacts Describe(Operation operation) =>
        operation switch
        {
            Operation.Move => new(Move, "move", "{0}") { IsModular = true },

            Operation.ShiftLeft => new(Shift, "shift left", "{0} * 2^{1}")
            {
                Count = CountKind.Unsigned,
                IsModular = true,
            },
            Operation.ShiftRight => new(Shift, "shift right", "{0} / 2^{1}")
            {
                Count = CountKind.Unsigned,
                Divides = true,
            },
            Operation.ShiftByLane => new(Shift, "shift by a signed count", "{0} * 2^{1}")
            {
                Count = CountKind.Signed,
                Divides = true,
            },
            Operation.ShiftByLowByte => new(Shift, "shift by a signed count in the low byte", "{0} * 2^int8({1})")
            {
                Count = CountKind.SignedLowByte,
                Divides = true,
            },
            Operation.InsertLeft => Inserting("shift left and insert", "{0} << {1} over the low {1} bits of {2}"),
            Operation.InsertRight => Inserting("shift right and insert", "{0} >> {1} under the high {1} bits of {2}"),

            Operation.Add => new(Whole, "add", "{0} + {1}") { IsModular = true },
            Operation.Subtract => new(Whole, "subtract", "{0} - {1}") { IsModular = true },
            Operation.HalvingAdd => Halving("halving add", "{0} + {1}"),
            Operation.HalvingSubtract => Halving("halving subtract", "{0} - {1}"),
            Operation.AddHigh => HighHalf("add", "({0} + {1}) / {3}", "{0} + {1}"),
            Operation.SubtractHigh => HighHalf("subtract", "({0} - {1}) / {3}", "{0} - {1}"),
            Operation.AbsoluteDifference => new(Whole, "absolute difference", "|{0} - {1}|"),
            Operation.Absolute => new(Whole, "absolute value", "|{0}|"),
            Operation.Negate => new(Whole, "negate", "0 - {0}") { IsModular = true },
            Operation.Multiply => new(Whole, "multiply", "{0} * {1}") { IsModular = true },
            Operation.MultiplyHigh => HighHalf("multiply", "{0} * {1} / {3}", "{0} * {1}"),
            Operation.DoublingMultiply => new(Whole, "doubling multiply", "2 * {0} * {1}") { SaturatesTwice = true },
            Operation.DoublingMultiplyHigh => HighHalf("doubling multiply", "2 * {0} * {1} / {3}", "2 * {0} * {1}"),
            Operation.Minimum => new(Whole, "minimum", "min({0}, {1})"),
            Operation.Maximum => new(Whole, "maximum", "max({0}, {1})"),
            Operation.Clamp => new(Whole, "clamp", "min(max({0}, {1}), {2})"),
            Operation.Divide => new(Whole, "divide", "{0} / {1}") { LacksTimingPromise = true },
            Operation.IsZero => new(Whole, "logical NOT", "int({0} == 0)"),
            Operation.AddWithCarry => new(Whole, "add with carry", CarriedSum) { InOddLanes = Operation.CarryOfSum },
            Operation.CarryOfSum => Carry(CarriedSum),
            Operation.SubtractWithCarry => new(Whole, "subtract with carry", CarriedDifference)
            {
                InOddLanes = Operation.CarryOfDifference,
            },
            Operation.CarryOfDifference => Carry(CarriedDifference),

            Operation.Sum => new(Reduction, "sum", "sum({0})") { Between = " + ", IsModular = true },
            Operation.Smallest => new(Reduction, "minimum", "min({0})") { Identity = Identity.LaneMaximum },
            Operation.Largest => new(Reduction, "maximum", "max({0})") { Identity = Identity.LaneMinimum },
            Operation.DotProduct => new(Reduction, "dot product", "sum({0} * {1})")
            {
                Term = "{0}*{1}",
                Between = " + ",
            },
            Operation.ComplexDotProduct => new(Reduction, "complex dot product", "sum(+/- {0} * {1})")
            {
                Term = "{0}*{1}",
                WhenTurned = Operation.DotProduct,
                LacksTimingPromise = true,
            },
            Operation.AndOfAll => new(Reduction, "bitwise AND", "and({0})")
            {
                Between = " AND ",
                Identity = Identity.AllOnes,
            },
            Operation.OrOfAll => new(Reduction, "bitwise OR", "or({0})") { Between = " OR " },
            Operation.XorOfAll => new(Reduction, "bitwise exclusive OR", "xor({0})") { Between = " XOR " },
            Operation.AnyEqual => Matching("search for a match", "any"),
            Operation.NoneEqual => Matching("search for no match", "none"),
            Operation.CountEqual => Matching("count of matches", "count"),

            Operation.And => new(Bitwise, "bitwise AND", "{0} AND {1}"),
            Operation.Or => new(Bitwise, "bitwise OR", "{0} OR {1}"),
            Operation.Xor => new(Bitwise, "bitwise exclusive OR", "{0} XOR {1}"),
            Operation.AndNot => new(Bitwise, "bitwise clear", "{0} AND NOT {1}"),
            Operation.OrNot => new(Bitwise, "bitwise OR NOT", "{0} OR NOT {1}"),
            Operation.Not => new(Bitwise, "bitwise NOT", "NOT {0}"),
            Operation.Nand => new(Bitwise, "bitwise NAND", "NOT ({0} AND {1})"),
            Operation.Nor => new(Bitwise, "bitwise NOR", "NOT ({0} OR {1})"),
            Operation.XorThree => new(Bitwise, "three-way exclusive OR", "{0} XOR {1} XOR {2}"),
            Operation.XorAndNot => new(Bitwise, "bitwise clear and exclusive OR", "{0} XOR ({1} AND NOT {2})"),
            Operation.BitSelect => new(Bitwise, "bitwise select", "({1} AND {0}) OR ({2} AND NOT {0})"),
            Operation.BitSelectInverted => new(
                Bitwise,
                "inverted bitwise select",
                "NOT (({1} AND {0}) OR ({2} AND NOT {0}))"
            ),
            Operation.BitSelectInvertingFirst => new(
                Bitwise,
                "bitwise select of an inverted first source",
                "(NOT {1} AND {0}) OR ({2} AND NOT {0})"
            ),
            Operation.BitSelectInvertingSecond => new(
                Bitwise,
                "bitwise select of an inverted second source",
                "({1} AND {0}) OR (NOT {2} AND NOT {0})"
            ),

            Operation.ReverseParts => new(
                BitPattern,
                "reverse the parts of each lane",
                "{0} with its {1}-bit parts reversed"
            ),
            Operation.ExtendLow => new(
                BitPattern,
                "extend the low part of each lane",
                "the extension of the low {1} bits of {0}"
            ),
            Operation.ReverseBits => new(BitPattern, "reverse the bits of each lane", "{0} with its bits reversed"),
            Operation.XorThenRotate => new(
                BitPattern,
                "exclusive OR and rotate right",
                "({0} XOR {1}) rotated right by {2}"
            ),
            Operation.RotateThenXor => new(
                BitPattern,
                "rotate left by one and exclusive OR",
                "{0} XOR ({1} rotated left by 1)"
            ),
            Operation.DepositBits => new(BitPattern, "scatter low bits by a mask", "{0} spread to the set bits of {1}"),
            Operation.ExtractBits => new(BitPattern, "gather bits by a mask", "{0} gathered from the set bits of {1}"),
            Operation.GroupBits => new(
                BitPattern,
                "group bits by a mask",
                "{0} gathered from the clear and then the set bits of {1}"
            ),
            Operation.PolynomialMultiply => Polynomial(""),
            Operation.PolynomialMultiplyLow => Polynomial("the low half of ") with
            {
                InOddLanes = Operation.PolynomialMultiplyHigh,
            },
            Operation.PolynomialMultiplyHigh => Polynomial("the high half of "),
            Operation.ReciprocalEstimate => Estimate("reciprocal estimate", "the estimate of 1 / {0}"),
            Operation.ReciprocalRootEstimate => Estimate(
                "reciprocal square root estimate",
                "the estimate of 1 / sqrt({0})"
            ),
            Operation.CountLeadingSigns => new(
                BitCount,
                "count leading sign bits",
                "the count of bits that repeat the sign of {0}"
            ),
            Operation.CountLeadingZeros => new(BitCount, "count leading zeros", "the count of leading zeros in {0}"),
            Operation.CountOnes => new(BitCount, "count one bits", "the count of ones in {0}"),

            Operation.Equal => new(Comparison, "compare equal", "{0} == {1}"),
            Operation.NotEqual => new(Comparison, "compare not equal", "{0} != {1}"),
            Operation.Greater => new(Comparison, "compare greater", "{0} > {1}"),
            Operation.GreaterOrEqual => new(Comparison, "compare greater or equal", "{0} >= {1}"),
            Operation.Less => new(Comparison, "compare less", "{0} < {1}"),
            Operation.LessOrEqual => new(Comparison, "compare less or equal", "{0} <= {1}"),
            Operation.TestBits => new(Comparison, "test for a common bit", "({0} AND {1}) != 0"),
            Operation.WhileLess => While("count up while less", "{0} + {2} < {1}"),
            Operation.WhileLessOrEqual => While("count up while less or equal", "{0} + {2} <= {1}"),
            Operation.WhileGreater => While("count down while greater", "{0} - {2} > {1}"),
            Operation.WhileGreaterOrEqual => While("count down while greater or equal", "{0} - {2} >= {1}"),
            Operation.InPattern => new(LaneCount, "compare less", "{0} < {1}"),

            Operation.Lookup => new(Lookup, "table lookup", "table[{0}]") { RefusesPrefix = true },
            Operation.Choose => new(Choice, "select", "{1} if {0}, else {2}"),
            Operation.Float => new(OperationKind.Float, "floating-point arithmetic", "{0}")
            {
                LacksTimingPromise = true,
            },
            Operation.EnterStreaming => Switching("PSTATE.SM = 1"),
            Operation.LeaveStreaming => Switching("PSTATE.SM = 0"),
        };

    private static OperationFacts Inserting(string name, string formula) =>
        new(Insert, name, formula) { Count = CountKind.Unsigned, RefusesPrefix = true };

    private static OperationFacts Halving(string name, string numerator) =>
        new(Quotient, name, $"({numerator}) / 2") { Numerator = numerator, Divides = true };

    private static OperationFacts HighHalf(string name, string formula, string numerator) =>
        new(Quotient, name, formula)
        {
            Numerator = numerator,
            Divides = true,
            KeepsHighHalf = true,
        };

    private static OperationFacts Carry(string sum) =>
        new(Quotient, "carry", $"({sum}) / {{3}}") { Numerator = sum, Divides = true };

    private static OperationFacts Matching(string name, string function) =>
        new(Reduction, name, function + "({0} == {1})") { Term = "{0} == {1}", LacksTimingPromise = true };

    private static OperationFacts Polynomial(string part) =>
        new(BitPattern, "polynomial multiply", part + "the carry-less product of {0} and {1}");

    private static OperationFacts Estimate(string name, string formula) =>
        new(BitPattern, name, formula) { LacksTimingPromise = true };

    private static OperationFacts While(string name, string formula) =>
        new(Comparison, name, formula) { LacksTimingPromise = true };

    private static OperationFacts Switching(string formula) =>
        new(ModeSwitch, "enter or leave streaming mode", formula) { LacksTimingPromise = true };
}
