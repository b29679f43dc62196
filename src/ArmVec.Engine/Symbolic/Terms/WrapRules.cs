namespace ArmVec.Symbolic;

/// <summary>Takes the low bits of terms, and drops each wrap that cannot happen or cannot matter.</summary>
internal static class WrapRules
{
    private const int MostFields = 16;

    public static Term Wrap(Term a, int bits, bool signed)
    {
        var lane = Interval.OfBits(bits, signed);
        if (Moved(a, lane) is { } moved)
        {
            return moved;
        }

        var residue = Residue(a, bits);
        var reduced = residue.ToTerm();
        if (TwoValues.Of(reduced) is { } values)
        {
            return values.Map(value => Term.Of(lane.Fold(value.Number)));
        }

        bool IsSimple(Term branch) => branch.IsConstant || branch.IsWrap || lane.Contains(branch.Bounds);
        if (reduced.Kind == TermKind.Select && Array.TrueForAll(reduced.Operands[1..], IsSimple))
        {
            return ChoiceRules.Select(
                reduced.Operands[0],
                Wrap(reduced.Operands[1], bits, signed),
                Wrap(reduced.Operands[2], bits, signed)
            );
        }

        return Moved(reduced, lane)
            ?? OfTopField(residue, bits, signed)
            ?? TermGraph.Make(signed ? TermKind.Signed : TermKind.Unsigned, [reduced], bits);
    }

    /// <summary>The sum, in which the low and the high part of a number have become that number again.</summary>
    public static Term Rejoined(LinearForm sum)
    {
        bool IsLowPart((Term Term, BigInteger Factor) part) =>
            part.Term.Kind == TermKind.Unsigned
            && sum.Parts.Any(other =>
                BigInteger.Abs(other.Factor) == BigInteger.Abs(part.Factor) << (int)part.Term.Number
            );
        foreach (var (low, factor) in sum.Parts.Count <= MostFields ? sum.Parts.Where(IsLowPart).ToArray() : [])
        {
            int bits = (int)low.Number;
            var high = ShiftRules.Right(low.Operands[0], bits);
            if (
                sum.Parts.Contains((low, factor))
                && LinearForm
                    .Of(high)
                    .Parts.All(part => sum.Parts.Contains((part.Term, (part.Factor * factor) << bits)))
            )
            {
                sum.Add(low, -factor).Add(high, -factor << bits).Add(low.Operands[0], factor);
            }
        }

        return sum.ToTerm();
    }

    /// <summary>A sum with the same low bits, without the inner wraps that cannot change them.</summary>
    public static LinearForm Residue(Term term, int bits)
    {
        var form = LinearForm.Of(term);
        var seenThrough = new LinearForm().Add(form.Number);
        foreach (var (part, factor) in form.Parts)
        {
            seenThrough.Add(WithinShift(part, bits - ArithmeticRules.TrailingZeros(factor)), factor);
        }

        return Unwrapped(seenThrough, bits);
    }

    private static Term WithinShift(Term part, int bits)
    {
        if (part.FixedShift is not { } count || bits <= 0)
        {
            return part;
        }

        var inner = LinearForm.Of(part.Operands[0]);
        bool hasWrap = inner.Parts.Any(entry => Unneeded(entry.Term, entry.Factor, bits + count) is not null);
        return hasWrap ? ShiftRules.Right(Unwrapped(inner, bits + count).ToTerm(), count) : part;
    }

    /// <summary>What a part wraps, if it keeps all the bits that count.</summary>
    private static Term? Unneeded(Term part, BigInteger factor, int bits)
    {
        var inner = part.Kind == TermKind.Bounded ? part.Operands[0] : part;
        if (inner is { Kind: TermKind.Sum, Operands: [{ IsWrap: true } field] })
        {
            var operand = Unneeded(field, factor * inner.Factors[0], bits);
            return operand is null ? null : new LinearForm().Add(inner.Number).Add(operand, inner.Factors[0]).ToTerm();
        }

        return inner.IsWrap && inner.Number + ArithmeticRules.TrailingZeros(factor) >= bits ? inner.Operands[0] : null;
    }

    private static LinearForm Unwrapped(LinearForm form, int bits)
    {
        var unwrapped = new LinearForm().Add(form.Number);
        foreach (var (part, factor) in form.Parts)
        {
            unwrapped.Add(Unneeded(part, factor, bits) ?? part, factor);
        }

        var smallest = Interval.OfBits(bits, signed: true);
        var residue = new LinearForm().Add(smallest.Fold(unwrapped.Number));
        foreach (var (part, factor) in unwrapped.Parts)
        {
            residue.Add(part, smallest.Fold(factor));
        }

        return residue;
    }

    /// <summary>The term less a constant, if that wraps all its values; otherwise null.</summary>
    private static Term? Moved(Term term, Interval lane)
    {
        if (lane.Contains(term.Bounds))
        {
            return term;
        }

        var offset = lane.Fold(term.Bounds.Minimum) - term.Bounds.Minimum;
        return lane.Contains(term.Bounds.Maximum + offset) ? ArithmeticRules.Add(term, Term.Of(offset)) : null;
    }

    /// <summary>Of numbers that are packed side by side, only the highest can wrap.</summary>
    private static Term? OfTopField(LinearForm form, int bits, bool signed)
    {
        var starts = form
            .Parts.Take(form.Parts.Count <= MostFields ? MostFields : 0)
            .Select(part => ArithmeticRules.TrailingZeros(part.Factor));
        foreach (int start in starts.Where(start => start > 0 && start < bits).Distinct().OrderDescending())
        {
            var field = Interval.OfBits(start, signed: false);
            var lowNumber = field.Fold(form.Number);
            var lower = form.Parts.Where(part => ArithmeticRules.TrailingZeros(part.Factor) < start).ToList();
            if (
                !field.Contains(
                    lower.Aggregate(Interval.Of(lowNumber), (sum, part) => sum + (part.Term.Bounds * part.Factor))
                )
            )
            {
                continue;
            }

            var low = lower.Aggregate(new LinearForm().Add(lowNumber), (sum, part) => sum.Add(part.Term, part.Factor));
            var high = form
                .Parts.Except(lower)
                .Aggregate(new LinearForm().Add(form.Number >> start), (sum, part) =>
                    sum.Add(part.Term, part.Factor >> start)
                );
            return low.Add(Wrap(high.ToTerm(), bits - start, signed), field.Count).ToTerm();
        }

        return null;
    }
}
