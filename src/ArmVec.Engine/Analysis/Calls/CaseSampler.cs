using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Makes the cases that are tried before any proof. Random values alone would hardly ever pass a filter's test for a
/// flat block, or fill a sum to its limit.
/// </summary>
internal sealed class CaseSampler(IReadOnlyList<ArmInput> inputs, long seed)
{
    private const int OpenEvery = 8;

    // So that a difference is shown on ordinary numbers, if they have one.
    private const int CasesBeforeFloatEdges = 64;

    private static readonly Style[] Styles = Enum.GetValues<Style>();

    private enum Style
    {
        Random,
        Ends,
        Edges,
        Flat,
        Stepped,
        Small,
        Sparse,
        Constant,
    }

    public CallCase Make(long number)
    {
        if (number < 3 && !inputs.Any(input => input.ElementType.IsFloat()))
        {
            return CallCase.Of(inputs, input => number switch
                {
                    0 => CallCase.Simplest(input),
                    1 => (ulong)input.Maximum,
                    _ => (ulong)input.Minimum,
                });
        }

        var random = SeededRandom.For(seed, number);
        var shared = StyleOf(ref random);
        ulong level = random.Next();
        var elements = new Dictionary<ArmInput, ulong[]>();
        foreach (var input in inputs)
        {
            if (input.ElementType.Format() is { } format)
            {
                bool hasEdges = number >= CasesBeforeFloatEdges && random.Below(2) == 0;
                elements[input] = FillFloats(input, format, hasEdges, ref random);
                continue;
            }

            // Thresholds and other short inputs have little to do with the data.
            bool isOwn = random.Below(4) == 0 || (input.Count ?? 1) <= 16;
            elements[input] = isOwn
                ? Fill(input, StyleOf(ref random), random.Next(), ref random)
                : Fill(input, shared, level, ref random);
        }

        return new(elements) { OpenSeed = number % OpenEvery == OpenEvery - 1 ? (long)random.Next() : null };
    }

    private static Style StyleOf(ref SeededRandom random) =>
        random.Below(4) == 0 ? Style.Flat : Styles[random.Below(Styles.Length)];

    private static ulong[] FillFloats(ArmInput input, FloatFormat format, bool hasEdges, ref SeededRandom random)
    {
        ulong[] elements = new ulong[input.Count ?? 1];
        for (int index = 0; index < elements.Length; index++)
        {
            elements[index] = hasEdges ? FloatEdges.Next(format, ref random) : FloatEdges.Moderate(format, ref random);
        }

        return elements;
    }

    private static ulong[] Fill(ArmInput input, Style style, ulong level, ref SeededRandom random)
    {
        var count = (UInt128)(input.Maximum - input.Minimum + 1);
        int bits = 128 - (int)UInt128.LeadingZeroCount(count - 1);
        Int128 Anywhere(ulong share) => input.Minimum + (Int128)((count * share) >> 64);
        var centre = Anywhere(level);
        var noise = Int128.One << random.Below(1 + random.Below(Math.Max(1, bits)));
        var size = Int128.One << random.Below(bits + 1);
        ulong[] elements = new ulong[input.Count ?? 1];
        for (int index = 0; index < elements.Length; index++)
        {
            ulong next = random.Next();
            centre += style == Style.Stepped && random.Below(8) == 0 ? random.Below(17) - 8 : 0;
            Int128 value = style switch
            {
                Style.Random => Anywhere(next),
                Style.Ends => next % 2 == 0 ? input.Minimum : input.Maximum,
                Style.Edges => LaneBits.Number(
                    random.NextEdge(Math.Max(2, bits)),
                    Math.Max(2, bits),
                    input.Minimum < 0
                ),
                Style.Flat or Style.Stepped => centre + (next & ((2 * noise) - 1)) - noise,
                Style.Small => (next & ((2 * size) - 1)) - (input.Minimum < 0 ? size : 0),
                Style.Sparse => next % 16 == 0 ? Anywhere(next) : 0,
                Style.Constant => centre,
            };
            elements[index] = (ulong)Int128.Clamp(value, input.Minimum, input.Maximum);
        }

        return elements;
    }
}
