namespace ArmVec.InstructionSet;

/// <summary>
/// What the manual's "Operational information" says of a form. docs/machine-state.md names the sources.
/// </summary>
internal static class FormTraits
{
    /// <summary>
    /// A prefix suits a single-vector SVE instruction that computes from its destination or merges into it.
    /// </summary>
    public static PrefixKind Prefix(Form form)
    {
        if (form.Shape.Prefix is { } stated)
        {
            return stated;
        }

        if (form.IsModeSwitch || form.IsPrefix || form.Arithmetic.Operation.Facts().RefusesPrefix)
        {
            return PrefixKind.None;
        }

        if (form.Destination is not { Kind: OperandKind.Scalable, Count: 1 })
        {
            return PrefixKind.None;
        }

        if (Dataflow.Merges(form) && !form.Shape.NeedsWholePrefix)
        {
            return PrefixKind.Any;
        }

        return Dataflow.ComputesFromDestination(form) ? PrefixKind.Unpredicated : PrefixKind.None;
    }

    /// <summary>
    /// True where Arm's page promises timing independent of data under PSTATE.DIT; null where it is silent.
    /// </summary>
    public static bool? DataIndependentTiming(Form form)
    {
        if (form.Row.HasTimingPromise)
        {
            return true;
        }

        // Of the rounding instructions, only the sign-neutral narrowing ones (RSHRN, RADDHN, RSUBHN) have the promise.
        var arithmetic = form.Arithmetic;
        bool roundsWithSign = arithmetic.RoundsToNearest && arithmetic.Sign != Sign.Neutral;
        bool lacksPromise =
            arithmetic.Operation.Facts().LacksTimingPromise || form.Shape.LacksTimingPromise || form.Shape.MovesFloats;
        bool isSilent = arithmetic.Saturates || roundsWithSign || lacksPromise;
        return isSilent ? null : true;
    }

    /// <inheritdoc cref="DataIndependentTiming(Form)"/>
    public static bool? DataIndependentTiming(Instruction instruction)
    {
        if (instruction.General is not { } word)
        {
            return DataIndependentTiming(instruction.Form);
        }

        // For a load or a store, the promise is of the data and not of the address.
        bool isPromised = word.Row.Effect switch
        {
            ScalarEffect scalar => scalar.Operation
                is not (ScalarOperation.DivideSigned or ScalarOperation.DivideUnsigned),
            ComputeEffect compute => compute.Computation
                is not (
                    Computation.Address
                    or Computation.PageAddress
                    or Computation.ReadFlags
                    or Computation.ReadStatus
                    or Computation.ReadControl
                    or Computation.ReadThread
                    or Computation.ReadMode
                ),
            ConditionalCompareEffect or TerminateEffect or MemoryEffect => true,
            _ => false,
        };
        return isPromised ? true : null;
    }

    /// <summary>Whether streaming mode allows the instruction only on a machine with SME_FA64.</summary>
    public static bool NeedsFullSetToStream(Instruction instruction)
    {
        var form = instruction.Form;
        if (form.Shape.StreamsAtIndexZero)
        {
            return ((RegisterOperand)form.Operands[1]).Index.Read(instruction.Encoding) != 0;
        }

        return form.Row.Requirement.Check switch
        {
            EnableCheck.AdvSimd or EnableCheck.NonStreamingSve => true,
            EnableCheck.None
            or EnableCheck.FloatingPoint
            or EnableCheck.Sve
            or EnableCheck.StreamingSve
            or EnableCheck.SmeAccess => false,
        };
    }
}
