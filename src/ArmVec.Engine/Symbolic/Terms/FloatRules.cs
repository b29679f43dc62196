using System.Collections.Concurrent;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>
/// Terms for floating-point arithmetic. Each rounding is one term that no rule looks into, so nothing is reassociated.
/// Signs and choices are plain bits, and reductions are their steps, so that other code for the same steps gives the
/// same terms.
/// </summary>
internal static class FloatRules
{
    private static readonly Lock Gate = new();
    private static readonly Dictionary<FloatFunction, int> Numbers = [];
    private static readonly ConcurrentDictionary<int, FloatFunction> Functions = [];

    public static FloatFunction FunctionOf(Term term) => Functions[(int)term.Number];

    public static Symbol Apply(FloatFunction function, ReadOnlySpan<Symbol> inputs)
    {
        var arithmetic = function.Arithmetic;
        if (function.Reduces || arithmetic.Operation == FloatOperation.SumInOrder)
        {
            var (value, excess) = function.Reduces ? InPairs(function, inputs) : InOrder(function, inputs);
            return function.GivesExcess ? excess : value;
        }

        if (arithmetic.Operation is FloatOperation.Absolute or FloatOperation.Negate)
        {
            return arithmetic.Operation == FloatOperation.Negate
                ? Negated(inputs[0], function.Source)
                : SizeOf(inputs[0], function.Source);
        }

        if (arithmetic.Operation == FloatOperation.Select)
        {
            return Symbol.Select(
                ConditionFlags<Symbol>.Holds((int)inputs[2].Known!.Value, inputs[3]),
                inputs[0],
                inputs[1]
            );
        }

        var result = new Symbol(Make(Plain(function), SignedOperands(function, inputs)));
        return arithmetic.NegatesResult && !function.GivesExcess ? Negated(result, function.Result!) : result;
    }

    public static Term Make(FloatFunction function, Term[] operands)
    {
        if (Array.TrueForAll(operands, operand => operand.IsConstant))
        {
            return Term.Of(ValueOf(function, Array.ConvertAll(operands, operand => operand.Number)));
        }

        lock (Gate)
        {
            Numbers.TryAdd(function, Numbers.Count);
            Functions[Numbers[function]] = function;
            return TermGraph.Make(TermKind.Float, operands, Numbers[function]);
        }
    }

    /// <summary>
    /// Only the low bits of an operand count, so one that a search has set outside its lane does no harm.
    /// </summary>
    public static BigInteger ValueOf(FloatFunction function, ReadOnlySpan<BigInteger> operands) =>
        function.Evaluate(Number.Over(operands));

    private static Symbol Negated(Symbol bits, FloatFormat format) => bits ^ Symbol.Of(format.SignBit);

    private static Symbol SizeOf(Symbol bits, FloatFormat format) => bits & Symbol.Of(format.SignBit - 1);

    /// <summary>The function without what is done to signs, or what makes no difference under its FPCR.</summary>
    private static FloatFunction Plain(FloatFunction function)
    {
        var arithmetic = function.Arithmetic;
        bool isWhole = arithmetic.Operation == FloatOperation.RoundToWhole;
        return function with
        {
            Arithmetic = arithmetic with
            {
                NegatesFirst = false,
                NegatesSecond = false,
                NegatesAddend = false,
                NegatesResult = false,
                TakesAbsolutes = false,
                Signals = false,
                IgnoresAlternativeHalf =
                    arithmetic.IgnoresAlternativeHalf && function.Control.Has(FloatControl.AlternativeHalf),
                Rounding = isWhole ? arithmetic.Rounding ?? function.Control.Rounding : arithmetic.Rounding,
            },
        };
    }

    private static Term[] SignedOperands(FloatFunction function, ReadOnlySpan<Symbol> inputs)
    {
        var arithmetic = function.Arithmetic;
        var operands = inputs.ToArray();
        for (int input = 0; input < operands.Length; input++)
        {
            bool isNegated = input switch
            {
                0 => arithmetic.NegatesFirst,
                1 => arithmetic.NegatesSecond,
                _ => arithmetic.NegatesAddend,
            };
            var operand = arithmetic.TakesAbsolutes ? SizeOf(operands[input], function.Source) : operands[input];
            operands[input] = isNegated ? Negated(operand, function.FormatOf(input, isAddend: input > 1)!) : operand;
        }

        return Array.ConvertAll(operands, operand => operand.Term);
    }

    private static (Symbol Value, Symbol Excess) Step(FloatFunction function, Symbol a, Symbol b)
    {
        var step = function with { Reduces = false };
        return (Apply(step with { GivesExcess = false }, [a, b]), function.GivesExcess ? Apply(step, [a, b]) : 0);
    }

    private static (Symbol Value, Symbol Excess) InPairs(FloatFunction function, ReadOnlySpan<Symbol> terms)
    {
        if (terms.Length == 1)
        {
            return (terms[0], 0);
        }

        var low = InPairs(function, terms[..(terms.Length / 2)]);
        var high = InPairs(function, terms[(terms.Length / 2)..]);
        var (value, excess) = Step(function, low.Value, high.Value);
        return (value, excess | low.Excess | high.Excess);
    }

    private static (Symbol Value, Symbol Excess) InOrder(FloatFunction function, ReadOnlySpan<Symbol> inputs)
    {
        var add = function with { Arithmetic = new(FloatOperation.Add) };
        Symbol sum = inputs[^1];
        Symbol excesses = 0;
        foreach (var term in inputs[..^1])
        {
            var isInactive = Symbol.Less(term, 0);
            var (value, excess) = Step(add, sum, Symbol.Maximum(term, 0));
            sum = Symbol.Select(isInactive, sum, value);
            excesses |= Symbol.Select(isInactive, 0, excess);
        }

        return (sum, excesses);
    }
}
