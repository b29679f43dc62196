using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>Puts the flags that a scalar step leaves into one sentence.</summary>
internal static class FlagsExplainer
{
    /// <param name="word">The instruction.</param>
    /// <param name="value">What it computed; null if it took the flags from a register.</param>
    /// <param name="before">The registers that it read.</param>
    /// <param name="flags">NZCV afterwards.</param>
    public static string Explain(GeneralWord word, ScalarValue<Number>? value, RegisterFile before, int flags)
    {
        int n = (flags >> 3) & 1;
        int z = (flags >> 2) & 1;
        int c = (flags >> 1) & 1;
        int v = flags & 1;
        string all = $"N = {n}, Z = {z}, C = {c} and V = {v}";
        if (word.Row.Effect is TerminateEffect terminate)
        {
            string relation = (n == 1) == terminate.IfEqual ? "are equal" : "differ";
            return $"The two {relation}, so N = {n}. V = {v} as N or C is {(v == 1 ? "not " : "")}set; Z and C stay.";
        }

        if (value is null)
        {
            return $"Bits 31:28 give {all}.";
        }

        var earlier = new Number(before.Read(RegisterName.Nzcv, 0, signed: false));
        if (word.Row.Effect is ConditionalCompareEffect && ConditionFlags<Number>.Holds(word['c'], earlier) == 0)
        {
            return $"The condition {Names.Condition(word['c'])[0]} fails, so the immediate gives {all}.";
        }

        string working = ScalarExplainer.Operated(word, value);
        string sign = $"N = {n} as its top bit is {(n == 1 ? "set" : "clear")}";
        string zero = $"Z = {z} as its {value.Bits} bits are {(z == 1 ? "zero" : "not zero")}";
        if (word.Row.Effect is ScalarEffect { Operation: ScalarOperation.And })
        {
            return $"{working}: {sign}, {zero}, and C = V = 0.";
        }

        string carry = $"C = {c} as without signs it {Carries(word, c == 1)}";
        string overflow = $"V = {v} as with signs it {(v == 1 ? "overflows" : "fits")}";
        return $"{working}: {sign}, {zero}, {carry}, and {overflow}.";
    }

    private static string Carries(GeneralWord word, bool isSet)
    {
        if (ScalarExplainer.Subtracts(word.Row.Effect))
        {
            return isSet ? "does not borrow" : "borrows";
        }

        return isSet ? "carries" : "does not carry";
    }
}
