using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// The inputs at which one lane's arithmetic is most likely to be got wrong, found from the arithmetic itself.
/// </summary>
/// <param name="wiring">The instruction.</param>
/// <param name="function">Its arithmetic.</param>
/// <param name="constants">Each input's value, or null where it is free.</param>
internal sealed class EdgeValues(Wiring wiring, LaneFunction function, BigInteger?[] constants)
{
    public int[] Free { get; } = [.. Enumerable.Range(0, constants.Length).Where(input => constants[input] is null)];

    /// <summary>
    /// Every combination that is worth trying: the first free input's critical values, in each context of the others.
    /// </summary>
    public List<BigInteger[]> Tuples()
    {
        if (Free.Length == 0)
        {
            return [];
        }

        List<BigInteger[]> contexts = [Array.ConvertAll(constants, constant => constant ?? 0)];
        foreach (int input in Free.Skip(1))
        {
            var values = IsCount(input) ? Counts(input) : Basic(input);
            IEnumerable<Int128> chosen = input == Free[1] ? values : [0, values.Min, values.Max];
            chosen = FormatOf(input) is { } format ? FloatContexts(format, input) : chosen;
            contexts = Vary(contexts, input, _ => chosen.Distinct());
        }

        int first = Free[0];
        return Vary(contexts, first, context => IsCount(first) ? Counts(first) : Critical(context, first));
    }

    private static List<BigInteger[]> Vary(
        List<BigInteger[]> contexts,
        int input,
        Func<BigInteger[], IEnumerable<Int128>> valuesIn
    ) => [.. contexts.SelectMany(valuesIn, (context, value) => With(context, input, value))];

    private static BigInteger[] With(BigInteger[] tuple, int input, Int128 value) =>
        [.. tuple[..input], value, .. tuple[(input + 1)..]];

    private bool IsCount(int input) => function.Arithmetic.Operation.TakesCountAs(input);

    private int Bits(int input) => wiring.Inputs[input].Lanes!.LaneBits;

    private bool IsSigned(int input) => wiring.Inputs[input].Signed ?? true;

    private FloatFormat? FormatOf(int input) =>
        function.Float?.FormatOf(input, isAddend: input >= wiring.Form.Shape.Inputs.Length);

    private IEnumerable<Int128> FloatContexts(FloatFormat format, int input)
    {
        ulong[] third = [0, format.SignBit | format.PowerOfTwo(0), format.DefaultNaN | 7];
        return (input == Free[1] ? FloatEdges.Few(format) : third).Select(bits => (Int128)bits);
    }

    private SortedSet<Int128> Basic(int input)
    {
        if (FormatOf(input) is { } format)
        {
            return [.. FloatEdges.All(format).Select(bits => (Int128)bits)];
        }

        var values = CriticalValues.Basic(Bits(input), IsSigned(input));
        if (
            function.Float is { Arithmetic.Operation: FloatOperation.FromInteger, Result: { } result }
            && result.FractionBits + 2 < Bits(input)
        )
        {
            // The first integers that lie halfway between two floating-point numbers.
            values.AddAround((Int128.One << (result.FractionBits + 1)) + 2);
        }

        return values;
    }

    private SortedSet<Int128> Critical(BigInteger[] context, int input)
    {
        var values = Basic(input);
        BigInteger[] inputs = [.. context];
        LaneOutput At(LaneFunction how, Int128 value)
        {
            inputs[input] = value;
            return how.Evaluate(inputs);
        }

        if (function.Float is not null)
        {
            values.AddBoundaries(value =>
                At(function, value).Exceptions & (FloatExceptions.Overflow | FloatExceptions.InvalidOperation)
            );
            return values;
        }

        if (function.Arithmetic.Operation.Kind() == OperationKind.Comparison)
        {
            values.AddBoundaries(value => At(function, value).Result.Sign);

            // Equality has no boundary to find, and WHILE needs a start just short of its limit.
            values.AddAround((Int128)context[1]);
            values.AddAround((Int128)context[1] - 3);
            if (wiring.Inputs[^1].Derived is not null)
            {
                values.AddAround((Int128)context[1] + 3);
            }
        }
        else
        {
            values.AddBoundaries(value => OverflowDirection(At(function, value)));
        }

        // Ties matter to a truncating instruction too, since they show a wrong rounding.
        if (At(function, 1).Scale > 0)
        {
            var rounding = function.With(function.Arithmetic.Rounded());
            values.AddTies(value => At(rounding, value).Unclamped);
        }

        return values;
    }

    private static int OverflowDirection(LaneOutput output) => (output.Unclamped - output.Result).Sign;

    /// <summary>
    /// Counts of zero, of the lane width and beyond, in both directions, and with junk above the low byte.
    /// </summary>
    private SortedSet<Int128> Counts(int input)
    {
        int width = function.SourceBits;
        int bits = Bits(input);
        long[] sizes = [0, 1, 2, width / 2, width - 1, width, width + 1, 127];
        long[] negative = IsSigned(input) ? Array.ConvertAll(sizes, size => -size) : [-1];
        long junk = unchecked((long)0xa5a5a5a5a5a5a503);
        long[] far = [-128, 0x100, 0x101, 0x1ff, junk, 1L << (bits / 2), 1L << (bits - 1)];
        long[] counts = [.. sizes, .. negative, .. far];
        return [.. counts.Select(count => LaneBits.Number((ulong)count, bits, IsSigned(input)))];
    }
}
