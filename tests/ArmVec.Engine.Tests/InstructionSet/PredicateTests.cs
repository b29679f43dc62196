using ArmVec.Execution;
using ArmVec.Source;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>Predicates as values, counters, and the facts of the forms that use them.</summary>
public class PredicateTests
{
    [Theory]
    [InlineData("sqincp z0.s, p1.s", 0, "The count of true lanes in p1 is 2, 5 + 2 is 7.")]
    [InlineData("compact z2.s, p1, z0.s", 2, "The active lanes of p1 have run out, so the lane is zeroed.")]
    [InlineData("lastb s2, p1, z0.s", 0, "The last lane that p1 makes active is z0.s[2], which holds 7.")]
    [InlineData("sdiv z0.s, p1/m, z0.s, z0.s; dup z1.s, #3; udivr z0.s, p1/m, z0.s, z1.s", 0, "3 / 1 is 3.")]
    [InlineData(
        "dup z1.s, #3; sdiv z0.s, p1/m, z0.s, z1.s",
        0,
        "5 / 3 is 1.6666666666666666..., truncates toward zero to 1."
    )]
    [InlineData("dup z1.s, #0; sdiv z0.s, p1/m, z0.s, z1.s", 0, "Dividing 5 by 0 gives 0.")]
    public void A_lane_is_explained(string source, int lane, string sentence)
    {
        var run = Execute(source, ("z0.s", [5, 6, 7, 8]), ("p1.s", [1, 0, 1, 0]));
        Assert.Equal(sentence, TraceRow.Of(run.Recording).Last(row => row.Lane == lane).Explanation);
    }

    // From the operational information and the decoding on Arm's pages.
    [Theory]
    [InlineData("splice z0.b, p0, z0.b, z1.b", "SVE or SME", PrefixKind.Unpredicated, null)]
    [InlineData("clasta z0.b, p0, z0.b, z1.b", "SVE or SME", PrefixKind.Unpredicated, null)]
    [InlineData("eorbt z0.b, z1.b, z2.b", "SVE2 or SME", PrefixKind.Unpredicated, true)]
    [InlineData("sdiv z0.s, p0/m, z0.s, z1.s", "SVE or SME", PrefixKind.Any, null)]
    [InlineData("revd z0.q, p0/m, z1.q", "SVE2p1 or SME", PrefixKind.None, true)]
    [InlineData("incd z0.d", "SVE or SME", PrefixKind.Unpredicated, true)]
    [InlineData("incp z0.d, p0.d", "SVE or SME", PrefixKind.Unpredicated, null)]
    [InlineData("psel p0, p1, p2.b[w12, 0]", "SVE2p1 or SME", PrefixKind.None, true)]
    [InlineData("punpklo p0.h, p1.b", "SVE or SME", PrefixKind.None, null)]
    [InlineData("addqv v0.4s, p0, z1.s", "SVE2p1 or SME2p1", PrefixKind.None, true)]
    [InlineData("cdot z0.s, z1.b, z2.b, #90", "SVE2 or SME", PrefixKind.Unpredicated, null)]
    [InlineData("eor3 v0.16b, v1.16b, v2.16b, v3.16b", "SHA3", PrefixKind.None, true)]
    public void A_form_has_its_facts(string text, string feature, PrefixKind prefix, bool? timing)
    {
        var form = new InstructionForm(Instruction.Parse(text));
        Assert.Equal((feature, prefix, timing), (form.Feature, form.Prefix, form.DataIndependentTiming));
    }

    [Theory]
    [InlineData("bdep z0.b, z1.b, z2.b", Feature.SVE2, false, ErrorId.FeatureNotImplemented)]
    [InlineData("bdep z0.b, z1.b, z2.b", Feature.SVE_BitPerm | Feature.SME, true, ErrorId.InstructionTrapped)]
    [InlineData("rax1 z0.d, z1.d, z2.d", Feature.SVE_SHA3 | Feature.SME2, true, ErrorId.InstructionTrapped)]
    [InlineData("rax1 z0.d, z1.d, z2.d", Feature.SVE_SHA3 | Feature.SME2p1, true, null)]
    [InlineData("ptrue pn8.b", Feature.SVE2 | Feature.SME2, false, ErrorId.InstructionTrapped)]
    [InlineData("ptrue pn8.b", Feature.SVE2p1, false, null)]
    [InlineData("sqshrn z0.b, { z0.h, z1.h }, #1", Feature.SVE2p2, false, ErrorId.FeatureNotImplemented)]
    [InlineData("abs z0.b, p0/z, z1.b; dupq z0.b, z0.b[1]; ssra z0.b, z0.b, #1", Feature.SVE2p3, false, null)]
    public void A_machine_runs_what_its_features_and_mode_allow(
        string source,
        Feature features,
        bool streaming,
        ErrorId? error
    )
    {
        var findings = AccessRules.Check(SequenceText.Parse(source), new() { Features = features }, streaming);
        Assert.Equal(error, findings.FirstOrDefault()?.Problem.Id);
    }

    // LLVM 22 gives the second text for the first.
    [Theory]
    [InlineData("mov pn8.b, pn9.b", "mov p8.b, p9.b")]
    [InlineData("pfalse pn8.b", "pfalse p8.b")]
    [InlineData("psel pn8, pn9, p0.b[w12,0]", "psel p8, p9, p0.b[w12, 0]")]
    [InlineData("pmov p0.b, z1[0]", "pmov p0.b, z1")]
    [InlineData("pmov z1, p0.h", "pmov z1[0], p0.h")]
    [InlineData("sqincp z0.h, p0", "sqincp z0.h, p0.h")]
    [InlineData("fmov z0.s, #0.0", "mov z0.s, #0")]
    [InlineData("fmov z0.s, p0/m, #0.0", "mov z0.s, p0/m, #0")]
    [InlineData("adr z0.d, [z1.d, z2.d, lsl #0]", "adr z0.d, [z1.d, z2.d]")]
    [InlineData("dup z0.q, z1.q[0]", "mov z0.q, q1")]
    [InlineData("CNTB X0, #31, MUL #1", "cntb x0")]
    public void Another_spelling_is_the_same_instruction(string written, string printed) =>
        Assert.Equal(printed, Instruction.Parse(written).Text);

    [Theory]
    [InlineData("cntb x0, all, mul #17", "the multiplier must be 1 to 16, not 17")]
    [InlineData("ptrue pn7.b", "the register must be pn8 to pn15 here, not pn7")]
    [InlineData("psel p0, p1, p2.b[w11, 0]", "the register must be w12 to w15 here, not w11")]
    [InlineData("whilelt { p1.b, p2.b }, x0, x1", "the list must start at a multiple of 2")]
    [InlineData("whilelt pn8.b, x0, x1, #2", "must be vlx2 or vlx4")]
    [InlineData("adr z0.s, [z1.s, z2.s, sxtw]", "the offset takes lsl")]
    [InlineData("sqincw x0, w1", "must repeat the destination")]
    [InlineData("add z0.h, z0.h, #0.0", "must be a plain number")]
    public void A_wrong_operand_is_named(string text, string cause) =>
        Assert.Contains(cause, Refused(ErrorId.InvalidAssembly, () => Instruction.Parse(text)).Message);

    [Theory]
    [InlineData("aese v0.16b, v1.16b", 0x4e284820, "is cryptography")]
    [InlineData("fmmla z0.s, z1.s, z2.s", 0x64a2e420, "is floating point")]
    [InlineData("smopa za0.s, p0/m, p0/m, z0.b, z0.b", 0xa0800000, "uses ZA")]
    public void What_is_left_out_says_what_it_is(string text, uint word, string kind)
    {
        Assert.Contains(kind, Refused(ErrorId.UnsupportedInstruction, () => Instruction.Parse(text)).Message);
        Assert.Contains(kind, Refused(ErrorId.UnsupportedInstruction, () => Instruction.Decode(word)).Message);
    }

    [Theory]
    [InlineData("incw x3")]
    [InlineData("incp x3, p0.s")]
    [InlineData("cntb x3, all, mul #2")]
    public void Skipping_passes_over_a_count_as_scalar_code(string count)
    {
        var sequence = new Sequence(SourceReader.ReadAll($"sqxtnb z0.h, z1.s; {count}"), skipUnsupported: true);
        Assert.Equal("sqxtnb z0.h, z1.s", sequence.Text);
        Assert.Equal("z0", sequence.LastDestination().Single().Bare);
    }

    [Theory]
    [InlineData("ptrue pn8.b", true)]
    [InlineData("ptrue pn8.d", false)]
    [InlineData("whilelt pn8.s, x0, x1, vlx2", false)]
    public void A_skipped_load_takes_given_values_only_under_a_counter_of_all_its_lanes(string counter, bool isKnown)
    {
        string source = $"{counter}; ld1w {{ z0.s, z1.s }}, pn8/z, [x2]; sqcvt z2.h, {{ z0.s, z1.s }}";
        var sequence = new Sequence(SourceReader.ReadAll(source), skipUnsupported: true);
        Assert.Equal(isKnown, sequence.Usage.Skipped!.Unknown is null);
    }

    // Each mistake is another real instruction, or pair of them, that differs only at an edge.
    [Theory]
    [InlineData("brka p0.b, p1/z, p2.b", "brkb p0.b, p1/z, p2.b")]
    [InlineData("brkpa p0.b, p1/z, p2.b, p3.b", "brka p0.b, p1/z, p3.b")]
    [InlineData("lastb d0, p0, z1.d", "clastb d0, p0, d0, z1.d")]
    [InlineData("whilege pn8.s, x0, x1, vlx2", "whilehs pn8.s, x0, x1, vlx2")]
    [InlineData("whilele pn8.s, x0, x1, vlx4", "whilelt pn8.s, x0, x1, vlx4")]
    [InlineData("whilegt p0.b, w0, w1", "whilege p0.b, w0, w1")]
    [InlineData("whilerw p0.h, x0, x1", "whilewr p0.h, x0, x1")]
    [InlineData("cntp x0, pn8.s, vlx2", "cntp x0, pn8.s, vlx4")]
    [InlineData("pext p0.b, pn8[2]", "pext p0.b, pn8[3]")]
    [InlineData("sqincp x0, p0.b", "incp x0, p0.b")]
    [InlineData("match p0.h, p1/z, z0.h, z1.h", "cmpeq p0.h, p1/z, z0.h, z1.h")]
    public void An_edge_table_exposes_a_near_miss(string right, string wrong)
    {
        var mistaken = SequenceText.Parse(wrong);
        bool IsExposed(TestVector row)
        {
            var before = new Registers.RegisterFile(row.VectorLength);
            Reference.Registers(row.Before).ToList().ForEach(before.Write);
            var after = Exactly(mistaken, before).After;
            return Reference.Registers(row.After).Any(expected => expected.Hex != after.Read(expected.View).Hex);
        }

        Assert.InRange(Tables.Generate(right).Count(IsExposed), 3, int.MaxValue);
    }
}
