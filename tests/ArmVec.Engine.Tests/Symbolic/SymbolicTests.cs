using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>The one meaning, read with terms that are built before any register has a value.</summary>
public class SymbolicTests
{
    [Theory]
    [MemberData(nameof(Reference.ResultTables), MemberType = typeof(Reference))]
    public void Terms_give_the_recorded_results(string table)
    {
        var firstOfEach = Reference
            .Rows(table)
            .Where(row => row["VectorLength"] is "128" or "256")
            .DistinctBy(row => row["Encoding"]);
        Assert.NotEmpty(firstOfEach);
        Assert.All(firstOfEach, row =>
        {
            var (sequence, before) = Reference.Start(row);
            var machine = Build(sequence, before);
            foreach (var expected in Reference.Registers(row["After"]))
            {
                var mask = (BigInteger.One << (8 * expected.Bits.Length)) - 1;
                Assert.Equal(Whole(expected.Bits), machine[expected.View.Slot].Evaluate() & mask);
            }

            Assert.Equal(Reference.Number(row["QC"]), machine.QC.Evaluate());
        });
    }

    [Fact]
    public void Terms_and_host_vectors_agree_on_every_form()
    {
        var random = new SeededRandom(61);
        foreach (var form in Forms.Where(form => !form.IsPrefix))
        {
            var sequence = Sequence.Of([RandomInstruction(form, ref random, registers: 31)]);
            var before = RandomFile(sequence, 128, ref random);
            var machine = Build(sequence, before);
            foreach (var result in Run.Execute(sequence, before).Results)
            {
                Assert.True(Whole(result.Content.Bits) == machine[result.View.Slot].Evaluate(), sequence.Text);
            }
        }
    }

    private static BigInteger Whole(ReadOnlySpan<byte> bits) => new(bits, isUnsigned: true);

    private static TermMachine Build(Sequence sequence, RegisterFile before)
    {
        // A meaning that looked at a value while it was being read would find none.
        RegisterFile? values = null;
        var machine = new TermMachine(slot => Whole(values!.Read(slot)));
        foreach (var step in sequence.Steps)
        {
            InstructionMeaning.Apply(step.WiringAt(before.VectorLength), machine);
        }

        values = before;
        return machine;
    }
}
