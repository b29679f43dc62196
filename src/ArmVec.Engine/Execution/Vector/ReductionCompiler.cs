using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Compiles elements that each combine several terms: pairs, dot products, and reductions across a vector.
/// </summary>
internal readonly struct ReductionCompiler(
    PlanBuilder builder,
    GroupInputs inputs,
    Arithmetic arithmetic,
    ElementType work
)
{
    // Up to this many, each term stays in its element's lane. More are halved round by round.
    private const int MostTermsApart = 4;

    private readonly Wiring wiring = inputs.Wiring;

    private int WorkBytes => work.Bytes();

    private int SourceBytes => wiring.Inputs[0].Lanes!.LaneBytes;

    private KernelChoice Combine =>
        new KernelSelector(new(arithmetic.Operation, arithmetic.Sign), work, constant: null).Select(Storing.Whole);

    public ByteSource[] Compile()
    {
        var addend = arithmetic.Accumulates ? inputs.Read(wiring.Inputs.Length - 1, WorkBytes) : null;
        bool takesAllTerms = wiring.Governing is null || !wiring.GovernsTerms;
        if (takesAllTerms && WithinLanes() is { } kernel)
        {
            return Packed(kernel, addend);
        }

        var total = takesAllTerms && wiring.Terms <= MostTermsApart ? TermByTerm() : ByHalves();
        return addend is null ? total : builder.Apply(Combine, total, addend);
    }

    /// <summary>
    /// The kernel that takes a lane's worth of terms at once, as a host's multiply-add does; or null.
    /// </summary>
    private KernelChoice? WithinLanes()
    {
        if (arithmetic.Operation == Operation.Sum && wiring.Terms == 2 && WorkBytes == 2 * SourceBytes)
        {
            return KernelChoice.Of(typeof(SumOfHalves<>), work);
        }

        if (arithmetic.Operation != Operation.DotProduct)
        {
            return null;
        }

        if (SourceBytes == 1 && WorkBytes == 4)
        {
            return KernelChoice.Of(
                typeof(DotOfBytes<,,>),
                ElementType.Int32,
                work.IsSigned(),
                wiring.Inputs[1].Signed == true
            );
        }

        return WorkBytes == 2 * SourceBytes ? KernelChoice.Of(typeof(DotOfHalves<>), work) : null;
    }

    private ByteSource[] Packed(KernelChoice kernel, ByteSource[]? sum)
    {
        int termsEach = WorkBytes / SourceBytes;
        int last = wiring.Form.Shape.Inputs.Length - 1;
        for (int term = 0; term < wiring.Terms; term += termsEach)
        {
            var a = inputs.ReadPacked(0, term, termsEach);
            var b = inputs.ReadPacked(last, term, termsEach);
            sum =
                sum is null || PlanBuilder.Uniform(sum, 1) == 0
                    ? builder.Apply(kernel, a, b)
                    : builder.Apply(kernel.Inside(typeof(Accumulating<,,>), false), a, b, sum);
        }

        return sum!;
    }

    private ByteSource[] TermByTerm()
    {
        bool alternates = arithmetic.Operation == Operation.ComplexDotProduct;
        ByteSource[]? total = null;
        for (int term = 0; term < wiring.Terms; term++)
        {
            var value = inputs.ReadTerm(0, term, WorkBytes);
            if (Pairing() is { } pairing)
            {
                value = builder.Apply(pairing, value, inputs.ReadTerm(1, term, WorkBytes));
            }

            var combine = alternates && term % 2 == 1 ? KernelChoice.Of(typeof(Subtract<>), work) : Combine;
            total = total is null ? value : builder.Apply(combine, total, value);
        }

        return total!;
    }

    /// <summary>Terms lie one after another, so each round combines the first half of them with the second.</summary>
    private ByteSource[] ByHalves()
    {
        var terms = ActiveTerms();
        for (int left = wiring.Terms; left > 1; left /= 2)
        {
            int half = terms.Length / 2;
            terms = builder.Apply(Combine, terms[..half], terms[half..]);
        }

        return terms;
    }

    private KernelChoice? Pairing() =>
        new KernelSelector(arithmetic, work, constant: null)
        {
            ReadsLowHalves = WorkBytes == 8 && SourceBytes < 8,
        }.ForPairs();

    private ByteSource[] ActiveTerms()
    {
        var terms = inputs.Read(0, WorkBytes);
        if (Pairing() is { } pairing)
        {
            terms = builder.Apply(pairing, terms, inputs.Read(1, WorkBytes));
        }

        if (wiring.Governing is null || !wiring.GovernsTerms)
        {
            return terms;
        }

        var identity = (Int128)wiring.Function(0, neutralSign: true).Identity;
        var identities = PlanBuilder.Literal(identity, WorkBytes, wiring.Terms * inputs.Elements);
        return builder.Apply(
            KernelChoice.Of(typeof(BitSelect<>), work),
            inputs.ActiveMask(WorkBytes),
            terms,
            identities
        );
    }
}
