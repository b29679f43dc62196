using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Symbolic;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>The one meaning, read with terms that are built before any register has a value.</summary>
public class SymbolicTests
{
    [Theory]
    [MemberData(nameof(Reference.ResultTables), MemberType = typeof(Reference))]
    public void Terms_give_the_recorded_results(string table) =>
        Check(
            Reference.Rows(table).Where(row => row["VectorLength"] is "128" or "256").DistinctBy(row => row["Encoding"])
        );

    [Theory(Explicit = true)]
    [MemberData(nameof(Reference.ResultTables), MemberType = typeof(Reference))]
    public void Terms_give_every_recorded_result_at_every_length(string table) => Check(Reference.Rows(table));

    [Fact]
    public void Terms_and_host_vectors_agree_on_every_form()
    {
        var random = new SeededRandom(61);
        foreach (var form in Forms.Where(form => !form.IsPrefix))
        {
            AssertAgree(Sequence.Of([RandomInstruction(form, ref random, registers: 31)]), ref random);
        }
    }

    [Fact]
    public void Terms_and_host_vectors_agree_on_sequences_whose_steps_feed_each_other()
    {
        var random = new SeededRandom(62);
        for (int i = 0; i < 400; i++)
        {
            AssertAgree(RandomSequence(Forms, 2 + random.Below(7), ref random), ref random);
        }
    }

    private static void AssertAgree(Sequence sequence, ref SeededRandom random)
    {
        var before = RandomFile(sequence, 128, ref random);
        var run = Run.Execute(sequence, before);
        var results = Array.ConvertAll(run.Results, result => result.Content);
        new Reading(sequence, before, results).AssertGives(before, results, run.QC);
    }

    private static void Check(IEnumerable<Dictionary<string, string>> rows)
    {
        Assert.NotEmpty(rows);
        foreach (
            var alike in rows.GroupBy(row =>
                (row["Encoding"], row["VectorLength"], Reference.Start(row).Before.Control)
            )
        )
        {
            Reading? reading = null;
            foreach (var row in alike)
            {
                var (sequence, before) = Reference.Start(row);
                RegisterContent[] after = [.. Reference.Registers(row["After"])];
                reading ??= new(sequence, before, after);
                reading.AssertGives(before, after, row["QC"] == "1");
            }
        }
    }

    /// <summary>A sequence on terms, with every register that it reads free.</summary>
    private sealed class Reading
    {
        private readonly string text;
        private readonly TermGraph graph;
        private readonly List<Term> settingQC = [];
        private readonly Dictionary<int, Term[]> written = [];

        public Reading(Sequence sequence, RegisterFile before, RegisterContent[] results)
        {
            int vectorLength = before.VectorLength;
            RegisterValue control = new(Slot.Name(Slot.Fpcr), [before.Control.Bits]);
            var inputs = new SymbolicInputs(new([sequence], [control], [], vectorLength, null));
            var run = new SymbolicRun(inputs);
            text = sequence.Text;
            graph = inputs.Graph;
            foreach (var step in run.Steps())
            {
                settingQC.AddRange(step.Step.Form.SetsQC ? run.Excesses() : []);
            }

            foreach (int slot in results.Select(result => result.View.Slot))
            {
                var bytes = Slot.Name(slot).WholeIn(1);
                var lanes = Enumerable.Range(0, bytes.LaneCount(vectorLength));
                written[slot] = [.. lanes.Select(lane => run.Registers.Read(new(bytes, lane), signed: false))];
            }
        }

        public void AssertGives(RegisterFile before, RegisterContent[] after, bool qc)
        {
            var values = new TermValues(graph, input =>
                before.Read(input.Lane.View, input.Lane.Lane, !input.Bounds.IsNatural)
            );
            foreach (var expected in after)
            {
                var bytes = expected.View.WholeIn(1);
                int count = bytes.Kind == RegisterKind.P ? 8 * expected.Bits.Length : expected.Bits.Length;
                var recorded = Enumerable
                    .Range(0, count)
                    .Select(lane => (BigInteger)LaneBits.Read(expected.Bits, bytes, lane));
                Assert.True(recorded.SequenceEqual(written[bytes.Slot][..count].Select(term => values[term])), text);
            }

            Assert.True(qc == settingQC.Exists(excess => values[excess] > 0), $"QC of {text}");
        }
    }
}
