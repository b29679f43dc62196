using ArmVec.Assembly;
using ArmVec.InstructionSet;

namespace ArmVec.Execution;

/// <summary>The rules on a MOVPRFX and the instruction after it. Breaking one makes both unpredictable.</summary>
internal static class PrefixRules
{
    public static List<SequenceFinding> Check(Step[] steps, ForeignCode[] trailing)
    {
        var findings = new List<SequenceFinding>();
        foreach (var step in steps)
        {
            if (step.HasLanes && step.Form.IsPrefix)
            {
                var next = steps.ElementAtOrDefault(step.Index + 1);
                findings.AddRange(Check(step, next, next?.Skipped ?? trailing));
            }
        }

        return findings;
    }

    private static IEnumerable<SequenceFinding> Check(Step prefix, Step? next, ForeignCode[] between)
    {
        if (between.Length > 0)
        {
            // Skipped code that overwrites the destination, floating point for one, is taken to be the prefix's
            // partner.
            bool isPartner = between[0].Writes.Contains(DestinationOf(prefix));
            return isPartner
                ? []
                : [Broken(prefix, "NotPrefixable", $"the skipped {between[0]} follows it, and cannot be prefixed")];
        }

        if (next is null)
        {
            const string Message =
                "nothing follows the prefix, which must be followed by the instruction that it prefixes. "
                + "To copy a register, use mov";
            return [Broken(prefix, "NothingFollows", Message)];
        }

        if (next.General is not null || FormTraits.Prefix(next.Form) == PrefixKind.None)
        {
            string message =
                $"this form of {next.Instruction.Mnemonic} cannot be prefixed. "
                + "Only an SVE instruction that overwrites one of its sources or merges into its destination "
                + "can; before others, copy with mov";
            return [Broken(next, "NotPrefixable", message)];
        }

        return CheckRegisters(prefix, next).Concat(CheckPredication(prefix, next));
    }

    private static IEnumerable<SequenceFinding> CheckRegisters(Step prefix, Step next)
    {
        int destination = DestinationOf(prefix);
        if (DestinationOf(next) != destination)
        {
            yield return Broken(
                next,
                "SameDestination",
                $"the instruction must have the same destination as the prefix, z{destination}, "
                    + $"but has z{DestinationOf(next)}"
            );
        }

        var otherSources = next
            .Form.Operands.OfType<RegisterOperand>()
            .Where(operand => operand.Letter != 'd')
            .SelectMany(operand => operand.Registers(next.Instruction.Encoding));
        if (otherSources.Any(view => view.Slot == destination))
        {
            yield return Broken(
                next,
                "DestinationAsSource",
                $"the prefix's destination, z{destination}, must not be used as another source of the instruction"
            );
        }
    }

    private static IEnumerable<SequenceFinding> CheckPredication(Step prefix, Step next)
    {
        if (prefix.Form.Governing is null)
        {
            yield break;
        }

        if (FormTraits.Prefix(next.Form) == PrefixKind.Unpredicated)
        {
            int source = prefix.Form.Operands[^1].Field.Read(prefix.Instruction.Encoding);
            yield return Broken(
                next,
                "UnpredicatedOnly",
                $"this form of {next.Instruction.Mnemonic} takes only an unpredicated prefix, "
                    + $"such as 'movprfx z{DestinationOf(prefix)}, z{source}'"
            );
            yield break;
        }

        if (PredicateOf(prefix) != PredicateOf(next))
        {
            yield return Broken(
                next,
                "SamePredicate",
                "the instruction must have the same governing predicate as the prefix, "
                    + $"p{PredicateOf(prefix)}, but has p{PredicateOf(next)}"
            );
        }

        int prefixBits = prefix.Form.LaneBytes * 8;
        int nextBits = next.Form.GovernedBytes * 8;
        if (prefixBits != nextBits)
        {
            yield return Broken(
                next,
                "SameLaneSize",
                "the instruction must have the same lane size as the predicated prefix, "
                    + $"{prefixBits} bits, but has {nextBits}"
            );
        }
    }

    private static int DestinationOf(Step step) => step.Form.Destination.Number(step.Instruction.Encoding);

    private static int PredicateOf(Step step) => step.Form.Governing!.Number(step.Instruction.Encoding);

    private static SequenceFinding Broken(Step step, string rule, string message) =>
        new(step, ErrorId.UnpredictableSequence, $"makes a MOVPRFX unpredictable: {message}.", rule);
}
