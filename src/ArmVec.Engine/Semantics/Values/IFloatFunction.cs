namespace ArmVec.Semantics;

/// <summary>Floating-point arithmetic on one lane, as a function of its operands' bits.</summary>
internal interface IFloatFunction
{
    BigInteger Evaluate(ReadOnlySpan<Number> inputs);
}
