using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>What a floating-point instruction means for one lane. Inputs and results are bits.</summary>
/// <param name="function">The arithmetic.</param>
/// <param name="unit">Has the function's FPCR, and gets its exceptions.</param>
internal readonly struct FloatMeaning(FloatFunction function, FloatUnit unit)
{
    private const int ZeroFlag = 0b0100;

    private FloatArithmetic Arithmetic => function.Arithmetic;

    private FloatMath Math => new(unit, function.Result!);

    private FloatConversions Conversions => new(unit, Arithmetic);

    /// <summary>Returns the result's bits. A signed integer or a truth is extended to 64 of them.</summary>
    /// <param name="inputs">
    /// Every term of each input in turn, and last any addend. A signed integer is extended too.
    /// </param>
    public ulong Evaluate(ReadOnlySpan<ulong> inputs)
    {
        if (function.Reduces && inputs.Length != 2)
        {
            int half = inputs.Length / 2;
            return half == 0 ? inputs[0] : Operate([Evaluate(inputs[..half]), Evaluate(inputs[half..])]);
        }

        ulong result = Operate(inputs);
        return Arithmetic.NegatesResult ? result ^ function.Result!.SignBit : result;
    }

    /// <summary>The same for numbers, among which an inactive term of a sum in order is -1.</summary>
    public ulong Evaluate(ReadOnlySpan<Number> inputs)
    {
        var bits = new List<ulong>(inputs.Length);
        foreach (var input in inputs)
        {
            if (input.Value.Sign >= 0 || Arithmetic.Operation != FloatOperation.SumInOrder)
            {
                bits.Add(LaneBits.Low(input.Value));
            }
        }

        return Evaluate(bits.ToArray());
    }

    private static ulong Truth(bool holds) => holds ? ulong.MaxValue : 0;

    private static bool Holds(ulong condition, ulong flags) =>
        ConditionFlags<ShortNumber>.Holds((int)condition, new(flags)) == 1;

    private ulong Operate(ReadOnlySpan<ulong> inputs)
    {
        ulong a = inputs[0];
        ulong b = inputs.Length > 1 ? inputs[1] : 0;
        return Arithmetic.Operation switch
        {
            FloatOperation.Absolute => function.Source.SizeOf(a),
            FloatOperation.Negate => a ^ function.Source.SignBit,
            FloatOperation.Select => Holds(inputs[2], inputs[3]) ? a : b,
            FloatOperation.Add => Math.Add(First(a), Second(b)),
            FloatOperation.Subtract => Math.Subtract(First(a), Second(b)),
            FloatOperation.AbsoluteDifference => function.Source.SizeOf(Math.Subtract(First(a), Second(b))),
            FloatOperation.Multiply => Math.Multiply(First(a), Second(b)),
            FloatOperation.MultiplyExtended => Math.MultiplyExtended(First(a), Second(b)),
            FloatOperation.MultiplyAdd => Math.MultiplyAdd(Addend(inputs[2]), First(a), Second(b)),
            FloatOperation.Divide => Math.Divide(First(a), Second(b)),
            FloatOperation.SquareRoot => Math.SquareRoot(First(a)),
            FloatOperation.Maximum => Math.Extreme(First(a), Second(b), isMaximum: true),
            FloatOperation.Minimum => Math.Extreme(First(a), Second(b), isMaximum: false),
            FloatOperation.MaximumNumber => Math.ExtremeNumber(First(a), Second(b), isMaximum: true),
            FloatOperation.MinimumNumber => Math.ExtremeNumber(First(a), Second(b), isMaximum: false),
            FloatOperation.Clamp => Math.ExtremeNumber(
                Operand(Math.ExtremeNumber(First(a), Second(b), isMaximum: true)),
                Operand(inputs[2]),
                isMaximum: false
            ),
            FloatOperation.Scale => Math.Scale(First(a), LaneBits.SignExtend(b, function.Source.Bits)),
            FloatOperation.Logarithm => Conversions.Logarithm(First(a)),
            FloatOperation.ReciprocalEstimate => FloatEstimates.Reciprocal(unit, First(a)),
            FloatOperation.ReciprocalStep => Math.NewtonStep(2, First(a), Second(b), power: 0),
            FloatOperation.ReciprocalExponent => FloatEstimates.ReciprocalExponent(unit, First(a)),
            FloatOperation.RootEstimate => FloatEstimates.ReciprocalRoot(unit, First(a)),
            FloatOperation.RootStep => Math.NewtonStep(3, First(a), Second(b), power: -1),
            FloatOperation.SumInOrder => SumInOrder(inputs[^1], inputs[..^1]),
            FloatOperation.DotProduct => DotProduct(inputs),
            FloatOperation.BFloatDotProduct => BFloatDotProduct(inputs),
            FloatOperation.Equal => Truth(Order(a, b, signals: false) == 0),
            FloatOperation.NotEqual => Truth(Order(a, b, signals: false) != 0),
            FloatOperation.Greater => Truth(Order(a, b, signals: true) > 0),
            FloatOperation.GreaterOrEqual => Truth(Order(a, b, signals: true) >= 0),
            FloatOperation.Unordered => Truth(Order(a, b, signals: false) is null),
            FloatOperation.Compare => FloatMath.FlagsOf(Order(a, b, Arithmetic.Signals)),
            FloatOperation.CompareIf => Holds(inputs[2], inputs[3])
                ? FloatMath.FlagsOf(Order(a, b, Arithmetic.Signals))
                : inputs[4],
            FloatOperation.Convert => Conversions.Convert(function.Source, a, function.Result!),
            FloatOperation.RoundToWhole => Conversions.RoundToWhole(First(a)),
            FloatOperation.ToInteger => Conversions.ToInteger(First(a), (int)b, 8 * function.ResultBytes),
            FloatOperation.FromInteger => Conversions.FromInteger(
                LaneBits.Number(a, 8 * function.SourceBytes, Arithmetic.IsSigned),
                (int)b,
                function.Result!
            ),
            FloatOperation.ToJavaScript => Conversions.ToJavaScript(First(a)).Result,
            FloatOperation.JavaScriptFlags => Conversions.ToJavaScript(First(a)).IsExact ? ZeroFlag : 0UL,
            FloatOperation.Exponential => FloatEstimates.Exponential(function.Result!, a),
            FloatOperation.TrigonometricStep => TrigonometricStep(a, b, (int)inputs[2]),
            FloatOperation.TrigonometricStart => TrigonometricStart(a, b),
            FloatOperation.TrigonometricSelect => ((b & 1) == 0 ? a : function.Source.PowerOfTwo(0))
                ^ function.Source.WithSign(0, (b & 2) != 0),
        };
    }

    private Unpacked Operand(ulong bits, bool isNegated = false)
    {
        var format = function.Source;
        ulong size = Arithmetic.TakesAbsolutes ? format.SizeOf(bits) : bits;
        return unit.Unpack(format, isNegated ? size ^ format.SignBit : size);
    }

    private Unpacked First(ulong bits) => Operand(bits, Arithmetic.NegatesFirst);

    private Unpacked Second(ulong bits) => Operand(bits, Arithmetic.NegatesSecond);

    private Unpacked Addend(ulong bits) =>
        unit.Unpack(function.Result!, Arithmetic.NegatesAddend ? bits ^ function.Result!.SignBit : bits);

    private int? Order(ulong a, ulong b, bool signals) => FloatMath.Order(unit, First(a), Second(b), signals);

    private ulong SumInOrder(ulong sum, ReadOnlySpan<ulong> terms)
    {
        foreach (ulong term in terms)
        {
            sum = Math.Add(Operand(sum), Operand(term));
        }

        return sum;
    }

    private ulong DotProduct(ReadOnlySpan<ulong> inputs)
    {
        ulong products = Math.Dot(Operand(inputs[0]), Operand(inputs[1]), Operand(inputs[2]), Operand(inputs[3]));
        return Math.Add(Addend(inputs[4]), Addend(products));
    }

    /// <summary>
    /// Whatever FPCR says, each product and each sum is rounded to odd, denormals are flushed, a NaN is the default
    /// one, and nothing is raised.
    /// </summary>
    private ulong BFloatDotProduct(ReadOnlySpan<ulong> inputs)
    {
        unit.Control = new(FloatControl.Flush | FloatControl.DefaultNaN);
        unit.OverflowsToInfinity = true;
        var math = Math with { Rounding = FloatRounding.ToOdd };
        int terms = inputs.Length / 2;
        ulong sum = inputs[^1];
        for (int term = 0; term < terms; term += 2)
        {
            ulong even = math.Multiply(Operand(inputs[term]), Operand(inputs[terms + term]));
            ulong odd = math.Multiply(Operand(inputs[term + 1]), Operand(inputs[terms + term + 1]));
            sum = math.Add(Addend(sum), Addend(math.Add(Addend(even), Addend(odd))));
        }

        unit.Exceptions = FloatExceptions.None;
        return sum;
    }

    private ulong TrigonometricStep(ulong a, ulong b, int index)
    {
        var format = function.Source;
        ulong coefficient = FloatEstimates.Coefficient(format, index, isCosine: format.IsNegative(b));
        return Math.MultiplyAdd(Operand(coefficient), Operand(a), Operand(format.SizeOf(b)));
    }

    private ulong TrigonometricStart(ulong a, ulong b)
    {
        var format = function.Source;
        ulong square = Math.Multiply(Operand(a), Operand(a));
        return format.IsNaN(square) ? square : format.WithSign(square, (b & 1) != 0);
    }
}
