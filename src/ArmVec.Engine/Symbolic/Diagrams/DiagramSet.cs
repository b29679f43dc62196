using System.Runtime.CompilerServices;

namespace ArmVec.Symbolic;

/// <summary>The diagrams have grown too large, or their time has run out.</summary>
internal sealed class DiagramLimitException : Exception;

/// <summary>
/// Binary decision diagrams over numbered variables, of which 0 is tested first. Every operation is a choice, which
/// splits its three functions at their first variable and remembers what it has worked out. It is for one thread.
/// </summary>
/// <param name="mostNodes">An operation that makes more throws <see cref="DiagramLimitException"/>.</param>
/// <param name="deadline">So does one that is still running then.</param>
internal sealed class DiagramSet(int mostNodes, Deadline deadline)
{
    private const int SplitsBetweenChecks = 1 << 14;
    private const int FirstRemembered = 1 << 12;

    private readonly DiagramNodes nodes = new();
    private Remembered[] remembered = new Remembered[FirstRemembered];
    private long splits;

    public Bit Variable(int number) => nodes.Join(number, Bit.False, Bit.True);

    // A fixed order of the operands lets both orders share a remembered answer.
    public Bit And(Bit a, Bit b) => a.Edge < b.Edge ? Choose(a, b, Bit.False) : Choose(b, a, Bit.False);

    public Bit Xor(Bit a, Bit b) => a.Edge < b.Edge ? Choose(a, !b, b) : Choose(b, !a, a);

    public Bit Choose(Bit condition, Bit ifTrue, Bit ifFalse)
    {
        if (condition.IsInverted)
        {
            return Choose(!condition, ifFalse, ifTrue);
        }

        if (condition == Bit.False)
        {
            return ifFalse;
        }

        // A branch that is the condition itself, or its opposite, is known there.
        ifTrue = ifTrue.Node == condition.Node ? Bit.True.InvertedIf(ifTrue.IsInverted) : ifTrue;
        ifFalse = ifFalse.Node == condition.Node ? Bit.False.InvertedIf(ifFalse.IsInverted) : ifFalse;
        if (ifTrue == ifFalse)
        {
            return ifTrue;
        }

        bool inverts = ifFalse.IsInverted;
        var plain = new Choice(condition, ifTrue.InvertedIf(inverts), ifFalse.InvertedIf(inverts));
        bool isCondition = plain.IfTrue == Bit.True && plain.IfFalse == Bit.False;
        var result = isCondition ? condition : Recall(plain);
        return result.InvertedIf(inverts);
    }

    /// <summary>The variables that are true where a function is. It must not be false throughout.</summary>
    public IEnumerable<int> Satisfy(Bit function)
    {
        while (function != Bit.True)
        {
            int variable = nodes.VariableOf(function);
            var (low, high) = nodes.Split(function, variable);
            function = low == Bit.False ? high : low;
            if (low == Bit.False)
            {
                yield return variable;
            }
        }
    }

    private Bit Recall(Choice choice)
    {
        int hash = DiagramNodes.Hash(choice.Condition.Edge, choice.IfTrue.Edge, choice.IfFalse.Edge);
        var known = remembered[hash & (remembered.Length - 1)];
        if (known.Choice == choice)
        {
            return known.Result;
        }

        var result = Split(choice);
        remembered[hash & (remembered.Length - 1)] = new(choice, result);
        return result;
    }

    private Bit Split(Choice choice)
    {
        EnsureWithinLimits();
        int firstOfBranches = Math.Min(nodes.VariableOf(choice.IfTrue), nodes.VariableOf(choice.IfFalse));
        int variable = Math.Min(nodes.VariableOf(choice.Condition), firstOfBranches);
        var condition = nodes.Split(choice.Condition, variable);
        var ifTrue = nodes.Split(choice.IfTrue, variable);
        var ifFalse = nodes.Split(choice.IfFalse, variable);
        var low = Choose(condition.Low, ifTrue.Low, ifFalse.Low);
        var high = Choose(condition.High, ifTrue.High, ifFalse.High);
        return nodes.Join(variable, low, high);
    }

    private void EnsureWithinLimits()
    {
        splits++;
        bool isLate = splits % SplitsBetweenChecks == 0 && deadline.HasPassed();
        if (isLate || nodes.Count > mostNodes || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new DiagramLimitException();
        }

        if (nodes.Count > remembered.Length)
        {
            remembered = new Remembered[4 * remembered.Length];
        }
    }

    private readonly record struct Choice(Bit Condition, Bit IfTrue, Bit IfFalse);

    private readonly record struct Remembered(Choice Choice, Bit Result);
}
