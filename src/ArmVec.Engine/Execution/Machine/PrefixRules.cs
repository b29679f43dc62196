namespace ArmVec.Execution;

/// <summary>The rules on a MOVPRFX and the instruction after it. Breaking one makes both unpredictable.</summary>
internal static class PrefixRules
{
    public static List<SequenceFinding> Check(Step[] steps, ForeignCode[] trailing)
    {
        var findings = new List<SequenceFinding>();
        for (int i = 0; i < steps.Length; i++)
        {
            if (steps[i].Form.IsPrefix)
            {
                var next = i + 1 < steps.Length ? steps[i + 1] : null;
                CheckPair(steps[i], next, next?.Skipped ?? trailing, findings);
            }
        }

        return findings;
    }

    private static void CheckPair(Step prefix, Step? next, ForeignCode[] between, List<SequenceFinding> findings)
    {
        void Broken(Step step, string rule, string message) =>
            findings.Add(new(step, rule, ErrorId.UnpredictableSequence, $"makes a MOVPRFX unpredictable: {message}."));

        uint prefixWord = prefix.Instruction.Encoding;
        int destination = prefix.Form.Destination.Number(prefixWord);
        if (between is [var skipped, ..])
        {
            // Skipped code that overwrites the destination, floating point for one, is taken to be the prefix's partner.
            if (!skipped.Writes.Contains(destination))
            {
                Broken(prefix, "NotPrefixable", $"the skipped {skipped} follows it, and cannot be prefixed");
            }

            return;
        }

        if (next is null)
        {
            Broken(
                prefix,
                "NothingFollows",
                "nothing follows the prefix, which must be followed by the instruction that it prefixes. To copy a register, use mov"
            );
            return;
        }

        var (form, word) = (next.Form, next.Instruction.Encoding);
        var allowed = FormTraits.Prefix(form);
        if (allowed == PrefixKind.None)
        {
            Broken(
                next,
                "NotPrefixable",
                $"this form of {next.Instruction.Mnemonic} cannot be prefixed. Only an SVE instruction that overwrites one of its sources or merges into its destination can; before others, copy with mov"
            );
            return;
        }

        if (form.Destination.Number(word) != destination)
        {
            Broken(
                next,
                "SameDestination",
                $"the instruction must have the same destination as the prefix, z{destination}, but has z{form.Destination.Number(word)}"
            );
        }

        if (
            Array.Exists(form.Operands, operand =>
                operand is RegisterOperand { Letter: not 'd' } source
                && Array.Exists(source.Registers(word), view => view.Slot == destination)
            )
        )
        {
            Broken(
                next,
                "DestinationAsSource",
                $"the prefix's destination, z{destination}, must not be used as another source of the instruction"
            );
        }

        if (prefix.Form.Governing is not { } predicate)
        {
            return;
        }

        if (allowed == PrefixKind.Unpredicated)
        {
            Broken(
                next,
                "UnpredicatedOnly",
                $"this form of {next.Instruction.Mnemonic} takes only an unpredicated prefix, such as 'movprfx z{destination}, z{prefix.Form.Operands[^1].Field.Read(prefixWord)}'"
            );
            return;
        }

        if (predicate.Number(prefixWord) != form.Governing!.Number(word))
        {
            Broken(
                next,
                "SamePredicate",
                $"the instruction must have the same governing predicate as the prefix, p{predicate.Number(prefixWord)}, but has p{form.Governing.Number(word)}"
            );
        }

        if (prefix.Form.LaneBytes != form.Destination.LaneBytes)
        {
            Broken(
                next,
                "SameLaneSize",
                $"the instruction must have the same lane size as the predicated prefix, {prefix.Form.LaneBytes * 8} bits, but has {form.Destination.LaneBytes * 8}"
            );
        }
    }
}
