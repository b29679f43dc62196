using ArmVec.Symbolic;

namespace ArmVec.Tests;

/// <summary>The value of every term of a graph at one set of inputs. Each must be within its bounds.</summary>
internal sealed class TermValues
{
    private readonly List<BigInteger> values = [];

    public TermValues(TermGraph graph, Func<Term, BigInteger> input)
    {
        var value = new BigInteger[1];
        foreach (var term in graph.Terms)
        {
            if (term.Kind == TermKind.Input)
            {
                value[0] = input(term);
            }
            else
            {
                TermValue<BigInteger>.Fill(
                    term,
                    Array.ConvertAll(term.Operands, operand => new[] { this[operand] }),
                    value
                );
            }

            if (!term.Bounds.Contains(value[0]))
            {
                Assert.Fail($"A {term.Kind} is {value[0]}, outside {term.Bounds}.");
            }

            values.Add(value[0]);
        }
    }

    public BigInteger this[Term term] => term.IsConstant ? term.Number : values[term.Id];
}
