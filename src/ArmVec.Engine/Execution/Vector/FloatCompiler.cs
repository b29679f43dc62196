using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Compiles the floating-point arithmetic of a group of a step's elements, in lanes of four or eight bytes.
/// </summary>
internal readonly struct FloatCompiler(PlanBuilder builder, RegisterBytes registers, Wiring wiring, int[] elements)
{
    private readonly FloatFunction function = wiring.Function(elements[0], neutralSign: false).Float!;
    private readonly GroupInputs inputs = new(builder, registers, wiring, elements);

    private int WorkBytes => Math.Max(sizeof(float), Math.Max(function.SourceBytes, wiring.Destination.LaneBytes));

    /// <summary>The elements' values, at the destination's lane size.</summary>
    public (ByteSource[] Values, Tally Tally) Compile(Step step)
    {
        if (function.Arithmetic.Operation is FloatOperation.Absolute or FloatOperation.Negate)
        {
            return (WithOtherSign(), new(step, wiring, elements, null, function.SourceBytes));
        }

        var (operands, terms) = Operands();
        var node = new QuickFloatNode(function, elements.Length, WorkBytes, terms)
        {
            Governs = Governs(),
            Scale = wiring.Inputs is [_, { Constant: { } scale }] ? (int)scale : 0,
        };
        ByteSource[][] mask = node.Governs == Governed.Nothing ? [] : [Mask()];
        var results = builder.AddFloats(
            node,
            [.. operands, .. mask, registers.Read(Slot.Fpcr, sizeof(ulong))],
            wiring.Form.CanClamp
        );
        return (
            builder.Resize(results, WorkBytes, wiring.Destination.LaneBytes),
            new(step, wiring, elements, node, WorkBytes)
        );
    }

    private Governed Governs()
    {
        if (PlanBuilder.Uniform(inputs.ActiveMask(1), 1) == byte.MaxValue)
        {
            return Governed.Nothing;
        }

        return wiring.GovernsTerms ? Governed.Terms : Governed.Elements;
    }

    private ByteSource[] Mask()
    {
        var all = inputs.ActiveMask(WorkBytes);
        int size = WorkBytes;
        return wiring.GovernsTerms
            ? all
            : [.. elements.SelectMany(element => all[(element * size)..((element + 1) * size)])];
    }

    /// <summary>The two terms of a pair become two operands, as those of any other sum are.</summary>
    private (ByteSource[][] Operands, int[] Terms) Operands()
    {
        if (function.Reduces && wiring.Terms == 2 && !wiring.GovernsTerms)
        {
            return ([inputs.ReadTerm(0, 0, WorkBytes), inputs.ReadTerm(0, 1, WorkBytes)], [1, 1]);
        }

        var operands = new ByteSource[wiring.Inputs.Length][];
        for (int input = 0; input < operands.Length; input++)
        {
            operands[input] = inputs.Read(input, WorkBytes);
        }

        return (operands, [.. Enumerable.Range(0, operands.Length).Select(wiring.TermsOf)]);
    }

    private ByteSource[] WithOtherSign()
    {
        int size = function.SourceBytes;
        bool negates = function.Arithmetic.Operation == FloatOperation.Negate;
        var kernel = KernelChoice.Of(negates ? typeof(Xor<>) : typeof(And<>), ElementTypes.Of(size, signed: false));
        ulong mask = negates ? function.Source.SignBit : function.Source.SignBit - 1;
        return builder.Apply(kernel, inputs.Read(0, size), PlanBuilder.Literal(mask, size, elements.Length));
    }
}
