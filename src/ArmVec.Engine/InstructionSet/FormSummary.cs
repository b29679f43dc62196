namespace ArmVec.InstructionSet;

/// <summary>What a form does in a line, composed from its operation and its shape.</summary>
internal static class FormSummary
{
    public static string Of(Form form)
    {
        var summary = new StringBuilder(Action(form));

        // An aside is closed by a comma, whatever follows it.
        bool followsAside = form.Arithmetic.Operation.Facts().KeepsHighHalf;
        if (followsAside)
        {
            summary.Append(", keeping the high half");
        }

        foreach (var phrase in Phrases(form).Where(phrase => phrase.Text.Length > 0))
        {
            summary.Append(phrase.RunsOn && !followsAside ? " " : ", ");
            summary.Append(phrase.Text);
            followsAside = false;
        }

        return Prose.Capitalise(summary.ToString());
    }

    private static string Action(Form form)
    {
        var arithmetic = form.Arithmetic;
        bool extracts = form.Shape.Narrows && arithmetic.Operation == Operation.Move;
        if (arithmetic.Float is { } own)
        {
            return FloatWords.Action(own);
        }

        if (form.Shape.Action is { } action)
        {
            // A count or a search has no sign, unless it compares general registers.
            bool compares = form.Shape.Flags == FlagRule.CountedLanes;
            return compares ? $"{SignWords(arithmetic.Sign)} {action}" : action;
        }

        string[] words =
        [
            SignWords(arithmetic.Sign),
            arithmetic.Saturates ? "saturating" : "",
            arithmetic.RoundsToNearest ? "rounding" : "",
            extracts ? "extract" : arithmetic.Operation.Facts().Name,
            arithmetic.Rounding == Rounding.TowardZero ? "toward zero" : "",
        ];
        return Prose.Join(" ", words);
    }

    private static string SignWords(Sign sign) =>
        sign switch
        {
            Sign.Neutral => "",
            Sign.Signed => "signed",
            Sign.Unsigned => "unsigned",
            Sign.SignedThenUnsigned => "signed with unsigned",
            Sign.UnsignedThenSigned => "unsigned with signed",
        };

    private static IEnumerable<Phrase> Phrases(Form form)
    {
        yield return form.Shape.Note;
        if (form.Shape.HasHalves)
        {
            string direction = form.Shape.Narrows ? "into" : "from";
            string half = form.IsUpperHalf ? "high" : "low";
            yield return Phrase.RunOn($"{direction} the {half} half");
        }

        if (form.Arithmetic is { Sign: Sign.Signed, Finish: Finish.SaturateUnsigned })
        {
            yield return "giving an unsigned result";
        }

        // A series has an addend too, but its action says so already.
        var accumulation = form.Shape.Action is null ? form.Arithmetic.Accumulation : Accumulation.None;
        accumulation = form.Arithmetic.Float is { NegatesFirst: true } ? Accumulation.Subtract : accumulation;
        yield return accumulation switch
        {
            Accumulation.None => "",
            Accumulation.Add => "accumulating",
            Accumulation.Subtract => "subtracting from an accumulator",
        };
    }
}
