namespace ArmVec.Symbolic;

/// <summary>Chooses between two rows of bytes, number by number, so that what was one term stays one.</summary>
internal static class ChosenBytes
{
    private const int WidestNumber = 8;

    public static TermByte[] Select(Term condition, TermByte[] ifTrue, TermByte[] ifFalse)
    {
        if (condition.IsConstant || ifTrue == ifFalse)
        {
            return condition == 0 ? ifFalse : ifTrue;
        }

        int length = Math.Max(ifTrue.Length, ifFalse.Length);
        var first = TermRegisters.Slice(ifTrue, 0, length);
        var second = TermRegisters.Slice(ifFalse, 0, length);
        for (int at = 0; at < length; )
        {
            int size = first[at] == second[at] ? 1 : NumberSize(first.AsSpan(at), second.AsSpan(at));
            if (first[at] != second[at])
            {
                bool signed =
                    !first[at + size - 1].Term.Bounds.IsNatural || !second[at + size - 1].Term.Bounds.IsNatural;
                var chosen = ChoiceRules.Select(
                    condition,
                    TermRegisters.Join(first.AsSpan(at, size), signed),
                    TermRegisters.Join(second.AsSpan(at, size), signed)
                );
                TermByte.Of(chosen, size).CopyTo(first, at);
            }

            at += size;
        }

        return first;
    }

    /// <summary>A constant can be cut anywhere, so it leaves the size to the other side.</summary>
    private static int NumberSize(ReadOnlySpan<TermByte> a, ReadOnlySpan<TermByte> b)
    {
        bool areAlike = a[0].Term.IsConstant == b[0].Term.IsConstant;
        var varying = a[0].Term.IsConstant ? b : a;
        return areAlike ? Math.Max(RunLength(a), RunLength(b)) : RunLength(varying);
    }

    private static int RunLength(ReadOnlySpan<TermByte> bytes)
    {
        int length = 1;
        while (
            length < Math.Min(WidestNumber, bytes.Length)
            && bytes[length] == bytes[0] with { Index = bytes[0].Index + length }
        )
        {
            length++;
        }

        return length;
    }
}
