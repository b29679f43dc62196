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
    private readonly GroupInputs inputs = new(builder, registers, wiring, elements);
    private readonly int workBytes = WorkBytes(wiring, builder.IsForBulk);

    private ElementType WorkType => ElementTypes.Of(workBytes, arithmetic.InputSigned(0) == true || DropsSign);

    /// <summary>
    /// A narrowing shift that wraps keeps no bit that the sign decides, and signed lanes round faster.
    /// </summary>
    private bool DropsSign =>
        arithmetic is { Operation: Operation.ShiftRight, Saturates: false, RoundsToNearest: true }
        && workBytes == 2
        && resultBytes == 1;

    private int PartBytes => (int)wiring.Inputs[1].ConstantAt(0) / 8;

    /// <summary>The elements' values, at the destination's lane size.</summary>
    public (ByteSource[] Values, Tally Tally) Compile(Step step)
    {
        if (arithmetic.Float is not null)
        {
            return new FloatCompiler(builder, registers, wiring, elements).Compile(step);
        }

        if (WithoutOwnKernel() is { } values)
        {
            return (Extended(values), new(step, wiring, elements, null, resultBytes));
        }

        var kernel = AddKernel();
        int storedBytes = kernel.Kernel.Halves ? workBytes / 2 : workBytes;
        var results = builder.Resize(kernel.Output.Contents(), storedBytes, resultBytes);
        return (Extended(results), new(step, wiring, elements, kernel, workBytes));
    }

    private static int WorkBytes(Wiring wiring, bool isForBulk)
    {
        if (isForBulk && WideOperand.LaneBytesFor(wiring) is { } narrower)
        {
            return narrower;
        }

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
            return new ReductionCompiler(builder, inputs, arithmetic, WorkType).Compile();
        }

        if (wiring.Form.IsLookup)
        {
            return LookedUp();
        }

        if (arithmetic.Operation == Operation.ExtendLow)
        {
            return builder.Resize(inputs.Read(0, PartBytes), PartBytes, resultBytes, WorkType.IsSigned());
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
        return onlyMoves ? inputs.Read(0, resultBytes) : null;
    }

    private KernelNode AddKernel()
    {
        bool readsLowHalves = MultipliesLowHalves();
        var operands = new ByteSource[wiring.Inputs.Length][];
        for (int i = 0; i < operands.Length; i++)
        {
            operands[i] = readsLowHalves && i < 2 ? inputs.ReadLow(i, workBytes) : inputs.Read(i, workBytes);
        }

        int last = wiring.Form.Shape.Inputs.Length - 1;
        int count = arithmetic.Operation.IsShift() ? 1 : last;
        ulong? constant = count > 0 ? PlanBuilder.Uniform(operands[count], workBytes) : null;
        var selector = new KernelSelector(arithmetic, WorkType, constant) { ReadsLowHalves = readsLowHalves };
        if (selector.ForThirdInput() is { } preparing)
        {
            operands = [.. operands, builder.Apply(preparing, operands[1])];
        }

        var kernel = builder.AddKernel(selector.Select(ChooseStoring()), operands, elements.Length);

        bool signed = arithmetic.Finish == Finish.SaturateSigned;
        kernel.Lowest = (long)LaneBits.Minimum(resultBytes * 8, signed);
        kernel.Highest = (long)LaneBits.Maximum(resultBytes * 8, signed);
        return kernel;
    }

    /// <summary>
    /// Whether the kernel widens its factors itself. Hosts do that for words and for signed halfwords.
    /// </summary>
    private bool MultipliesLowHalves()
    {
        bool widens =
            wiring.Inputs is [{ Lanes: { } first }, { Lanes: not null }, ..] && 2 * first.LaneBytes == workBytes;
        bool isPlain = arithmetic.Operation == Operation.Multiply && (workBytes == 8 || WorkType == ElementType.Int32);
        bool isPolynomial = arithmetic.Operation == Operation.PolynomialMultiply && workBytes < 8;
        return widens && (isPlain || isPolynomial || arithmetic.Operation == Operation.DoublingMultiply);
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
        int indexBytes = wiring.Inputs[0].Derived is null ? resultBytes : DerivedIndexBytes;
        var lookup = new LookupCompiler(builder, resultBytes, wiring.TableLanes, wiring.Form.Shape.InSegments);
        return lookup.Compile(
            inputs.Read(0, indexBytes),
            registers.Read(wiring.Inputs[1].Lanes!),
            inputs.Read(2, resultBytes)
        );
    }

    private ByteSource[] ReversedParts(int partBytes)
    {
        var bytes = inputs.Read(0, resultBytes);
        var reversed = new ByteSource[bytes.Length];
        for (int i = 0; i < bytes.Length; i++)
        {
            reversed[i] = bytes[i ^ (resultBytes - partBytes)];
        }

        return reversed;
    }
}
