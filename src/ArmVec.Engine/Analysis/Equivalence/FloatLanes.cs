using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Loops that get floating-point lanes ready to be compared. They look only at bits.</summary>
internal readonly struct FloatLanes(PlanBuilder builder, FloatFormat format)
{
    /// <summary>As <see cref="FloatFormat.OrderOf"/> gives them.</summary>
    public ByteSource[] InOrder(ByteSource[] lanes)
    {
        var isNegative = Apply(typeof(Greater<>), Constant(0, lanes), lanes);
        return Apply(typeof(Xor<>), lanes, Apply(typeof(And<>), isNegative, Constant(format.SignBit - 1, lanes)));
    }

    public ByteSource[] NaNsAsZero(ByteSource[] lanes) =>
        Apply(typeof(Xor<>), lanes, Apply(typeof(And<>), IsNaN(lanes), lanes));

    /// <summary>Each becomes a lane of ones.</summary>
    public ByteSource[] NaNsAlike(ByteSource[] lanes) => Apply(typeof(Or<>), lanes, IsNaN(lanes));

    private ByteSource[] IsNaN(ByteSource[] lanes)
    {
        var size = Apply(typeof(And<>), lanes, Constant(format.SignBit - 1, lanes));
        return Apply(typeof(Greater<>), size, Constant(format.Infinity, lanes));
    }

    private ByteSource[] Constant(ulong bits, ByteSource[] like) =>
        PlanBuilder.Literal(bits, format.Bits / 8, 8 * like.Length / format.Bits);

    private ByteSource[] Apply(Type kernel, ByteSource[] a, ByteSource[] b) =>
        builder.Apply(KernelChoice.Of(kernel, ElementTypes.Of(format.Bits / 8, signed: true)), a, b);
}
