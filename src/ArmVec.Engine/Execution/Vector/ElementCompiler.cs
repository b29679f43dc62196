namespace ArmVec.Execution;

/// <summary>Compiles the arithmetic of some of a step's elements. It is done in lanes as wide as the widest operand's.</summary>
internal readonly struct ElementCompiler(PlanBuilder builder, SequenceCompiler registers, Wiring wiring, int[] elements)
{
    private readonly Arithmetic arithmetic = wiring.ArithmeticAt(elements[0]);
    private readonly int resultBytes = wiring.Destination.LaneBytes;
    private readonly int workBytes = WidestLane(wiring);

    private ElementType WorkType => ElementTypes.Of(workBytes, arithmetic.InputSigned(0) == true);

    /// <summary>Elements that share their arithmetic and their first source register, so that one flat loop computes them.</summary>
    public static List<int[]> Batches(Wiring wiring)
    {
        bool byRegister =
            wiring.Terms == 1
            && wiring.Inputs[0].Lanes?.Registers.Length > 1
            && wiring.Arithmetic is not { Operation: Operation.Move, Saturates: false };
        int count =
            byRegister ? wiring.Inputs[0].Lanes!.Registers.Length
            : wiring.Elements > 1 && wiring.ArithmeticAt(0) != wiring.ArithmeticAt(1) ? 2
            : 1;
        bool alternate = !byRegister || wiring.Inputs[0].Route == Route.Interleaved;
        var batches = new List<int[]>();
        for (int batch = 0; batch < count; batch++)
        {
            var elements = new int[wiring.Elements / count];
            for (int i = 0; i < elements.Length; i++)
            {
                elements[i] = alternate ? (i * count) + batch : (batch * elements.Length) + i;
            }

            batches.Add(elements);
        }

        return batches;
    }

    /// <summary>The elements' values, at the destination's lane size.</summary>
    public (ByteSource[] Values, Tally Tally) Compile(Step step)
    {
        var moved = arithmetic.Operation switch
        {
            _ when Array.TrueForAll(wiring.Inputs, input => input.Lanes is null) => Constants(),
            Operation.Move when !arithmetic.Saturates => Input(0, resultBytes),
            Operation.ExtendLow => builder.Resize(Input(0, PartBytes), PartBytes, resultBytes, WorkType.IsSigned()),
            Operation.ReverseParts => ReversedParts(),
            Operation.Lookup => builder.Add(
                new LookupNode(resultBytes, wiring.Inputs[1].Lanes!.Lanes),
                [Input(0, resultBytes), registers.Read(wiring.Inputs[1].Lanes!), Input(2, resultBytes)],
                elements.Length * resultBytes
            ),
            var operation when operation.Kind() == OperationKind.Reduction => Reduced(),
            _ => null,
        };
        if (moved is not null)
        {
            return (moved, new(step, wiring, elements, null, resultBytes));
        }

        var inputs = new ByteSource[wiring.Inputs.Length][];
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = Input(i, workBytes);
        }

        var choice = KernelChoice.For(
            arithmetic,
            WorkType,
            ChooseStoring(),
            inputs.Length > 1 ? PlanBuilder.Uniform(inputs[1], workBytes) : null
        );
        var kernel = builder.AddKernel(choice, inputs, elements.Length);
        bool signed = arithmetic.Finish == Finish.SaturateSigned;
        (kernel.Lowest, kernel.Highest) = (
            (long)LaneBits.Minimum(resultBytes * 8, signed),
            (long)LaneBits.Maximum(resultBytes * 8, signed)
        );
        return (
            builder.Resize(kernel.Output.Contents(), choice.Halves ? workBytes / 2 : workBytes, resultBytes),
            new(step, wiring, elements, kernel, workBytes)
        );
    }

    private int PartBytes => (int)wiring.Inputs[1].ConstantAt(0) / 8;

    private static int WidestLane(Wiring wiring)
    {
        // WHILE counts at its registers' width, where the counter wraps, whatever lanes its predicate is for.
        int widest = wiring.Destination.LaneBits == 1 ? 1 : wiring.Destination.LaneBytes;
        foreach (var input in wiring.Inputs)
        {
            widest = Math.Max(widest, input.Lanes?.LaneBytes ?? 0);
        }

        return widest;
    }

    /// <summary>Results that will be spread out again are better left wide.</summary>
    private Storing ChooseStoring() =>
        workBytes <= resultBytes ? Storing.Whole
        : wiring.Form.Shape.Placement is not (Placement.All or Placement.Half)
        || wiring.Inputs[0].Route == Route.Interleaved
            ? Storing.Wide
        : arithmetic.Finish == Finish.SaturateSigned
        && WorkType is ElementType.Int16 or ElementType.Int32
        && workBytes == 2 * resultBytes
            ? Storing.SaturatedHalf
        : Storing.LowHalf;

    private ByteSource[] Input(int index, int laneBytes)
    {
        var input = wiring.Inputs[index];
        if (input.Lanes is not null)
        {
            return builder.Resize(
                registers.Gather(wiring, index, elements),
                input.Lanes.LaneBytes,
                laneBytes,
                input.Signed == true
            );
        }

        var bytes = new ByteSource[elements.Length * laneBytes];
        for (int i = 0; i < elements.Length; i++)
        {
            PlanBuilder.Literal(input.ConstantAt(elements[i]), laneBytes, 1).CopyTo(bytes, i * laneBytes);
        }

        return bytes;
    }

    /// <summary>An instruction without register inputs gives the same lanes in every pass, so they are worked out now.</summary>
    private ByteSource[] Constants()
    {
        var bytes = new List<ByteSource>();
        var function = wiring.Function(0, neutralSign: true);
        foreach (int element in elements)
        {
            var result = (Int128)
                function
                    .Evaluate(Array.ConvertAll(wiring.Inputs, input => (BigInteger)input.ConstantAt(element)))
                    .Result;
            bytes.AddRange(PlanBuilder.Literal(function.ResultBits == 1 ? -result : result, resultBytes, 1));
        }

        return [.. bytes];
    }

    private ByteSource[] ReversedParts()
    {
        var bytes = Input(0, resultBytes);
        var reversed = new ByteSource[bytes.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            reversed[i] = bytes[i ^ (resultBytes - PartBytes)];
        }

        return reversed;
    }

    /// <summary>Terms lie one after another, so each round combines the first half of them with the second.</summary>
    private ByteSource[] Reduced()
    {
        var terms = Input(0, workBytes);
        var operation = arithmetic.Operation;
        if (operation == Operation.DotProduct)
        {
            (terms, operation) = (
                builder.Apply(KernelChoice.Of(typeof(Multiply<>), WorkType), terms, Input(1, workBytes)),
                Operation.Sum
            );
        }

        if (wiring.Governing is not null && wiring.GovernsTerms)
        {
            var identity =
                operation == Operation.Sum
                    ? 0
                    : (operation == Operation.Smallest ? LaneBits.Maximum : (Func<int, bool, Int128>)LaneBits.Minimum)(
                        workBytes * 8,
                        WorkType.IsSigned()
                    );
            terms = builder.Apply(
                KernelChoice.Of(typeof(BitSelect<>), WorkType),
                registers.ActiveMask(wiring, workBytes),
                terms,
                PlanBuilder.Literal(identity, workBytes, wiring.Terms)
            );
        }

        var combine = KernelChoice.For(new(operation, arithmetic.Sign), WorkType, Storing.Whole, null);
        for (int left = wiring.Terms; left > 1; left /= 2)
        {
            terms = builder.Apply(combine, terms[..(terms.Length / 2)], terms[(terms.Length / 2)..]);
        }

        return arithmetic.Accumulation == Accumulation.None
            ? terms
            : builder.Apply(combine, terms, Input(wiring.Inputs.Length - 1, workBytes));
    }
}
