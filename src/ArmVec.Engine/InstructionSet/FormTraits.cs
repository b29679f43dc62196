namespace ArmVec.InstructionSet;

/// <summary>What the manual's "Operational information" says of a form. docs/machine-state.md names the sources.</summary>
internal static class FormTraits
{
    /// <summary>A prefix suits a single-vector SVE instruction that computes from its destination or merges into it.</summary>
    public static PrefixKind Prefix(Form form)
    {
        if (
            form.IsModeSwitch
            || form.IsPrefix
            || form.Destination is not { Kind: OperandKind.Scalable, Count: 1 }
            || form.Arithmetic.Operation is Operation.InsertLeft or Operation.InsertRight or Operation.Lookup
        )
        {
            return PrefixKind.None;
        }

        // ADDP and its kin read inactive lanes of the destination, which a predicated prefix would not have copied.
        bool pairsDestination = form.Shape.Terms == Terms.Pair && form.Arithmetic.Accumulation == Accumulation.None;
        return form.Governing?.Signature.Predication == Predication.Merging && !pairsDestination ? PrefixKind.Any
            : Dataflow.ComputesFromDestination(form) ? PrefixKind.Unpredicated
            : PrefixKind.None;
    }

    /// <summary>True where Arm's page promises timing independent of data under PSTATE.DIT; null where it is silent.</summary>
    public static bool? DataIndependentTiming(Form form)
    {
        var arithmetic = form.Arithmetic;
        bool promised = form.Row.Mnemonic switch
        {
            "sqdmulh" or "sqrdmulh" or "sqrdmlah" => true,
            _ when arithmetic.Saturates || form.IsModeSwitch => false,

            // Of the rounding instructions, only the sign-neutral narrowing ones (RSHRN, RADDHN, RSUBHN) have the promise.
            _ when arithmetic.Rounding == Rounding.Nearest => arithmetic.Sign == Sign.Neutral,
            _ => arithmetic.Operation is not (Operation.WhileLess or Operation.WhileLessOrEqual),
        };
        return promised ? true : null;
    }
}
