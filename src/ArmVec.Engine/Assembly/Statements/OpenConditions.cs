namespace ArmVec.Assembly;

/// <summary>Nested conditions of one kind, <c>#if</c> or <c>.if</c>, which switch lines off.</summary>
/// <param name="prefix">What their keywords start with.</param>
internal sealed class OpenConditions(char prefix)
{
    private readonly Stack<Condition> open = [];

    public bool IsActive { get; private set; } = true;

    public int Depth => open.Count;

    /// <summary>The start of the innermost one.</summary>
    public SourcePlace? Innermost => open.TryPeek(out var condition) ? condition.Place : null;

    /// <summary>
    /// Returns whether its test matters. Until <see cref="Decide"/> is called no branch is read, so a test with an
    /// error guesses at none.
    /// </summary>
    public bool Open(SourcePlace place)
    {
        if (open.Count == Limits.Nesting * Limits.CallDepth)
        {
            throw SyntaxFault.Runaway(
                Invariant($"conditions are nested more than {open.Count:N0} deep, which is the limit")
            );
        }

        bool isReachable = IsActive;
        open.Push(new(place, isReachable, IsSettled: true, HasElse: false));
        IsActive = false;
        return isReachable;
    }

    /// <summary>Starts another branch, and returns whether its test matters.</summary>
    public bool OpenAlternative(string keyword)
    {
        var condition = Pop(keyword);
        open.Push(condition with { IsSettled = true, HasElse = keyword == "else" });
        IsActive = false;
        if (condition is { HasElse: true, IsReachable: true })
        {
            throw new SyntaxFault(0, $"this comes after the {prefix}else of its condition");
        }

        return !condition.IsSettled;
    }

    public void Decide(bool holds)
    {
        open.Push(open.Pop() with { IsSettled = holds });
        IsActive = holds;
    }

    public void Close() => IsActive = Pop("endif").IsReachable;

    /// <summary>Leaves the conditions that were opened beyond a depth.</summary>
    public void CloseTo(int depth)
    {
        while (open.Count > depth)
        {
            Close();
        }
    }

    private Condition Pop(string keyword)
    {
        if (!open.TryPop(out var condition))
        {
            throw new SyntaxFault(0, $"this {prefix}{keyword} has no {prefix}if before it");
        }

        return condition;
    }

    private readonly record struct Condition(SourcePlace Place, bool IsReachable, bool IsSettled, bool HasElse);
}
