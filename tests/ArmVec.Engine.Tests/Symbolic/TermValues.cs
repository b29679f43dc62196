using ArmVec.Symbolic;

namespace ArmVec.Tests;

/// <summary>The value of every term of a graph at one set of inputs. Each must be within its bounds.</summary>
internal sealed class TermValues(TermGraph graph, Func<Term, BigInteger> input)
{
    private readonly List<BigInteger> values = [];

    public BigInteger this[Term term]
    {
        get
        {
            while (values.Count < graph.Terms.Count)
            {
                values.Add(Compute(graph.Terms[values.Count]));
            }

            return Known(term);
        }
    }

    private BigInteger Known(Term term) => term.IsConstant ? term.Number : values[term.Id];

    private BigInteger Compute(Term term)
    {
        var value = new BigInteger[1];
        if (term.Kind == TermKind.Input)
        {
            value[0] = input(term);
        }
        else
        {
            TermValue<BigInteger>.Fill(
                term,
                Array.ConvertAll(term.Operands, operand => new[] { Known(operand) }),
                value
            );
        }

        if (!term.Bounds.Contains(value[0]))
        {
            Assert.Fail($"A {term.Kind} is {value[0]}, outside {term.Bounds}.");
        }

        return value[0];
    }
}
