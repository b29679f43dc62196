using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Source;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class TableGenerationTests
{
    [Fact]
    public void Every_form_has_an_edge_table_whose_rows_the_exact_evaluator_confirms()
    {
        foreach (var entry in Catalogue.Forms)
        {
            var rows = Tables.Generate(entry.Example);
            var sequence = SequenceText.Parse(entry.Example);
            Assert.True(
                !entry.Form.SetsQC
                    || rows.Select(row => row.QC).Distinct().Count() == 2
                    || entry.Example.EndsWith("#0", StringComparison.Ordinal),
                entry.Example
            );
            foreach (var row in rows.Where((_, index) => index % 16 == 0))
            {
                var before = new RegisterFile(row.VectorLength);
                Reference.Registers(row.Before).ToList().ForEach(before.Write);
                var after = Exactly(sequence, before).After;
                Assert.All(Reference.Registers(row.After), expected =>
                    Assert.Equal(expected.Hex, after.Read(expected.View).Hex)
                );
            }
        }
    }

    [Theory]
    [InlineData("sqrshrn b0, h1, #3", new long[] { -1029, -1028, 1019, 1020, 3, 4, 5, -5, -4, -3, 11, 12 })]
    [InlineData(
        "srshr v1.4s, v1.4s, #8; sqxtn v0.4h, v1.4s",
        new long[] { 8388479, 8388480, -8388736, -8388737, 127, 128 }
    )]
    [InlineData("movprfx z0, z1; sqshlu z0.h, p0/m, z0.h, #4", new long[] { -1, 0, 4095, 4096 })]
    public void Edge_tables_have_both_sides_of_each_bound_and_the_ties(string source, long[] expected)
    {
        var view = SequenceText.Parse(source).Usage.InputOf(1)!.View;
        var before = Tables.Generate(source).SelectMany(row => Reference.Registers(row.Before));
        var sources = before.Where(register => register.View.Slot == 1);
        var inputs = sources.SelectMany(register => new Register(register.As(view)).Signed);
        Assert.Subset(inputs.ToHashSet(), expected.ToHashSet());
    }

    [Fact]
    public void A_family_covers_the_smallest_largest_and_middle_immediates() =>
        Assert.Equal(
            ["#1", "#11", "#17", "#32"],
            Catalogue
                .Variants(Catalogue.Forms.Single(form => form.Syntax == "sqrshrn Sd, Dn, #1..32"))
                .Select(variant => variant.Text.Split(' ')[^1])
        );

    [Theory]
    [InlineData(TestStrategy.Edge)]
    [InlineData(TestStrategy.Random)]
    [InlineData(TestStrategy.Exhaustive)]
    public void Slices_add_up_to_the_whole_table(TestStrategy strategy)
    {
        List<string> Slice(long skip, long? count) =>
            Tables
                .Generate("sqshl z0.b, p0/m, z0.b, #2", strategy, [128, 256], skip, count)
                .ConvertAll(row => row.ToString());
        var whole = Slice(0, null);
        Assert.Equal(whole, Slice(0, 5).Concat(Slice(5, whole.Count - 8)).Concat(Slice(whole.Count - 3, null)));
    }

    // The first outputs for seed 1234567 in the generator's reference implementation.
    [Fact]
    public void The_random_numbers_are_SplitMix64s_on_every_machine()
    {
        var random = new SeededRandom(1234567);
        Assert.Equal((6457827717110365317UL, 3203168211198807973UL), (random.Next(), random.Next()));
    }

    [Fact]
    public void An_exhaustive_table_has_every_pair_once_and_refuses_what_is_too_large()
    {
        var rows = Tables.Generate("uqshl z0.b, p0/m, z0.b, z1.b", TestStrategy.Exhaustive);
        var pairs = rows.SelectMany(row =>
                Reference.Registers(row.Before).ToArray() is [_, var values, var counts]
                    ? values.Bits.Zip(counts.Bits)
                    : []
            )
            .ToList();
        Assert.Equal((65536, 65536), (pairs.Count, pairs.Distinct().Count()));
        Assert.Contains(
            "2^32 (4,294,967,296)",
            Refused(ErrorId.LimitExceeded, () => Tables.Generate("sqxtn v0.4h, v1.4s", TestStrategy.Exhaustive)).Message
        );
        Assert.Contains(
            "2^64",
            Refused(ErrorId.LimitExceeded, () => Tables.Generate("addv b0, v1.8b", TestStrategy.Exhaustive)).Message
        );
    }

    [Fact]
    public void A_readmemh_row_has_its_fields_where_the_header_says()
    {
        using var scratch = new Scratch();
        TestVector[] rows =
        [
            Tables.Generate("sqxtn v0.4h, v1.4s")[0],
            Tables.Generate("movprfx z0, z1; uqshl z0.b, p3/m, z0.b, z2.b", lengths: [256])[0],
        ];
        string[] lines = File.ReadAllLines(Tables.Write(scratch["vectors.mem"], rows));
        var fieldLines = lines.Where(line => line.StartsWith("//   [", StringComparison.Ordinal));
        var layout = fieldLines
            .Select(line => line.Split([' ', '/', '[', ']', ':'], StringSplitOptions.RemoveEmptyEntries))
            .ToDictionary(
                parts => parts[2],
                parts => (High: Reference.Number(parts[0]), Low: Reference.Number(parts[1]))
            );
        string Field(int row, string name)
        {
            string digits = lines[^(2 - row)].Split(' ')[0].Replace("_", "");
            var (high, low) = layout[name];
            return digits[^((high + 1) / 4)..^(low / 4)];
        }

        Assert.Equal(
            ("0080", "0e614820", "21", "ff"),
            (Field(0, "vector_length"), Field(0, "word0"), Field(0, "before0_id"), Field(0, "before2_id"))
        );
        Assert.Equal(
            ("0100", "0002", "43", rows[1].After[5..]),
            (Field(1, "vector_length"), Field(1, "word_count"), Field(1, "before1_id"), Field(1, "after0_value"))
        );
    }
}
