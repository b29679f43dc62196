using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Compiles the arithmetic of a group of a step's elements. It is done in lanes as wide as the widest operand's.
/// </summary>
internal readonly struct ElementCompiler(PlanBuilder builder, RegisterBytes registers, Wiring wiring, int[] elements)
{
    private readonly Arithmetic arithmetic = wiring.ArithmeticAt(elements[0]);

    // Enough for two vectors of bytes at the longest length.
    private const int DerivedIndexBytes = 2;

    private readonly int resultBytes = wiring.ResultBytes;
    private readonly int workBytes = WidestLane(wiring);

    private ElementType WorkType => ElementTypes.Of(workBytes, arithmetic.InputSigned(0) == true);

    private int PartBytes => (int)wiring.Inputs[1].ConstantAt(0) / 8;

    /// <summary>The elements' values, at the destination's lane size.</summary>
    public (ByteSource[] Values, Tally Tally) Compile(Step step)
    {
        if (WithoutOwnKernel() is { } values)
        {
            return (Extended(values), new(step, wiring, elements, null, resultBytes));
        }

        var kernel = AddKernel();
        int storedBytes = kernel.Kernel.Halves ? workBytes / 2 : workBytes;
        var results = builder.Resize(kernel.Output.Contents(), storedBytes, resultBytes);
        return (Extended(results), new(step, wiring, elements, kernel, workBytes));
    }

    private static int WidestLane(Wiring wiring)
    {
        // WHILE counts at its registers' width, where the counter wraps, whatever lanes its predicate is for.
        int widest = wiring.Destination.LaneBits == 1 ? 1 : wiring.ResultBytes;
        foreach (var input in wiring.Inputs)
        {
            widest = Math.Max(widest, input.Lanes?.LaneBytes ?? 0);
        }

        return widest;
    }

    private ByteSource[] Extended(ByteSource[] results) =>
        builder.Resize(results, resultBytes, wiring.Destination.LaneBytes, arithmetic.ResultSigned() == true);

    /// <summary>Null for an operation that one kernel computes lane by lane.</summary>
    private ByteSource[]? WithoutOwnKernel()
    {
        if (Array.TrueForAll(wiring.Inputs, input => input.IsFixed))
        {
            return Constants();
        }

        if (arithmetic.Operation.Kind() == OperationKind.Reduction)
        {
            return Reduced();
        }

        if (wiring.Form.IsLookup)
        {
            return LookedUp();
        }

        if (arithmetic.Operation == Operation.ExtendLow)
        {
            return builder.Resize(Input(0, PartBytes), PartBytes, resultBytes, WorkType.IsSigned());
        }

        if (arithmetic.Operation == Operation.ReverseParts)
        {
            return ReversedParts(PartBytes);
        }

        if (arithmetic.Operation == Operation.ReverseBits)
        {
            return builder.Apply(KernelChoice.Of(typeof(ReverseByteBits<>), ElementType.UInt32), ReversedParts(1));
        }

        bool onlyMoves = arithmetic is { Operation: Operation.Move, Saturates: false };
        return onlyMoves ? Input(0, resultBytes) : null;
    }

    private KernelNode AddKernel()
    {
        var inputs = new ByteSource[wiring.Inputs.Length][];
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = Input(i, workBytes);
        }

        int last = wiring.Form.Shape.Inputs.Length - 1;
        int count = arithmetic.Operation.IsShift() ? 1 : last;
        ulong? constant = count > 0 ? PlanBuilder.Uniform(inputs[count], workBytes) : null;
        var choice = new KernelSelector(arithmetic, WorkType, constant).Select(ChooseStoring());
        var kernel = builder.AddKernel(choice, inputs, elements.Length);

        bool signed = arithmetic.Finish == Finish.SaturateSigned;
        kernel.Lowest = (long)LaneBits.Minimum(resultBytes * 8, signed);
        kernel.Highest = (long)LaneBits.Maximum(resultBytes * 8, signed);
        return kernel;
    }

    private Storing ChooseStoring()
    {
        if (workBytes <= resultBytes)
        {
            return Storing.Whole;
        }

        // Results that will be spread out again are better left wide.
        bool liesTogether = wiring.Form.Shape.Placement is Placement.All or Placement.Half;
        if (!liesTogether || wiring.Inputs[0].Route == Route.Interleaved)
        {
            return Storing.Wide;
        }

        bool hostCanPack = WorkType is ElementType.Int16 or ElementType.Int32 && workBytes == 2 * resultBytes;
        return hostCanPack && arithmetic.Finish == Finish.SaturateSigned ? Storing.SaturatedHalf : Storing.LowHalf;
    }

    private ByteSource[] Input(int index, int laneBytes)
    {
        var input = wiring.Inputs[index];
        if (input.Lanes is not null)
        {
            var gathered = registers.Gather(wiring, index, elements);
            return builder.Resize(gathered, input.Lanes.LaneBytes, laneBytes, input.Signed == true);
        }

        if (input.Derived is { } derived)
        {
            return DerivedNode.Add(builder, registers, derived, elements.Length, laneBytes);
        }

        var bytes = new ByteSource[elements.Length * laneBytes];
        for (int i = 0; i < elements.Length; i++)
        {
            PlanBuilder.Literal(input.ConstantAt(elements[i]), laneBytes, 1).CopyTo(bytes, i * laneBytes);
        }

        return bytes;
    }

    /// <summary>
    /// An instruction without register inputs gives the same lanes in every pass, so they are worked out now.
    /// </summary>
    private ByteSource[] Constants()
    {
        bool isPredicate = wiring.Destination.LaneBits == 1;
        var bytes = new List<ByteSource>();
        foreach (int element in elements)
        {
            var result = (Int128)wiring.ConstantResult(element);
            bytes.AddRange(PlanBuilder.Literal(isPredicate ? -result : result, resultBytes, 1));
        }

        return [.. bytes];
    }

    private ByteSource[] LookedUp()
    {
        var table = wiring.Inputs[1].Lanes!;
        int indexBytes = wiring.Inputs[0].Derived is null ? resultBytes : DerivedIndexBytes;
        ByteSource[][] inputs = [Input(0, indexBytes), registers.Read(table), Input(2, resultBytes)];
        var node = new LookupNode(indexBytes, resultBytes, wiring.TableLanes)
        {
            InSegments = wiring.Form.Shape.InSegments,
        };
        return builder.Add(node, inputs, elements.Length * resultBytes);
    }

    private ByteSource[] ReversedParts(int partBytes)
    {
        var bytes = Input(0, resultBytes);
        var reversed = new ByteSource[bytes.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            reversed[i] = bytes[i ^ (resultBytes - partBytes)];
        }

        return reversed;
    }

    /// <summary>Terms lie one after another, so each round combines the first half of them with the second.</summary>
    private ByteSource[] Reduced()
    {
        var terms = ActiveTerms();
        var combining = new Arithmetic(arithmetic.Operation, arithmetic.Sign);
        var combine = new KernelSelector(combining, WorkType, constant: null).Select(Storing.Whole);
        bool alternates = arithmetic.Operation == Operation.ComplexDotProduct;
        for (int left = wiring.Terms; left > 1; left /= 2)
        {
            int half = terms.Length / 2;
            var kernel = alternates && left == 2 ? KernelChoice.Of(typeof(Subtract<>), WorkType) : combine;
            terms = builder.Apply(kernel, terms[..half], terms[half..]);
        }

        if (!arithmetic.Accumulates)
        {
            return terms;
        }

        return builder.Apply(combine, terms, Input(wiring.Inputs.Length - 1, workBytes));
    }

    private ByteSource[] ActiveTerms()
    {
        var terms = Input(0, workBytes);
        if (new KernelSelector(arithmetic, WorkType, constant: null).ForPairs() is { } pairing)
        {
            terms = builder.Apply(pairing, terms, Input(1, workBytes));
        }

        if (wiring.Governing is null || !wiring.GovernsTerms)
        {
            return terms;
        }

        var identity = (Int128)wiring.Function(0, neutralSign: true).Identity;
        var identities = PlanBuilder.Literal(identity, workBytes, wiring.Terms * elements.Length);
        var mask = registers.ActiveMask(wiring, workBytes);
        return builder.Apply(KernelChoice.Of(typeof(BitSelect<>), WorkType), mask, terms, identities);
    }
}
