using ArmVec.Execution;
using ArmVec.Source;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class MachineTests
{
    private const string AdvSimd = "sqadd v0.4s, v1.4s, v2.4s";
    private const string Sve2 = "ssra z0.b, z1.b, #1";
    private const string Sme2 = "sqcvt z0.b, {z4.s-z7.s}";
    private const string Matrix = "smmla z0.s, z1.b, z2.b";
    private const ulong Open = 0x0333_0000;
    private const ulong El3Open = 0x1100;

    [Fact]
    public void Recorded_prefix_pairs_get_their_verdicts() =>
        Assert.All(Reference.Rows("movprfx"), row =>
            Assert.Equal(row["Predictable"] == "1", SequenceText.Parse(row["Sequence"]).PrefixFindings.Count == 0)
        );

    [Theory]
    [InlineData("movprfx z0, z1", "NothingFollows")]
    [InlineData("movprfx z0, z1; sqrshrnt z0.b, z2.h, #1", "NotPrefixable")]
    [InlineData("movprfx z0, z1; movprfx z0, z1; ssra z0.b, z2.b, #1", "NotPrefixable")]
    [InlineData("movprfx z0, z1; smstart; ssra z0.b, z2.b, #1", "NotPrefixable")]
    [InlineData("movprfx z0.b, p0/m, z1.b; ssra z0.b, z2.b, #1", "UnpredicatedOnly")]
    [InlineData("movprfx z0.b, p0/m, z1.b; addp z0.b, p0/m, z0.b, z2.b", "UnpredicatedOnly")]
    [InlineData("movprfx z0.h, p1/z, z1.h; uqshl z0.b, p0/m, z0.b, z2.b", "SamePredicate SameLaneSize")]
    [InlineData("movprfx z3, z1; ssra z0.b, z2.b, #1", "SameDestination")]
    [InlineData("movprfx z0, z1; uqshl z0.b, p0/m, z0.b, z0.b", "DestinationAsSource")]
    [InlineData("movprfx z0, z1; mov z0.b, p0/m, b0", "DestinationAsSource")]
    [InlineData("movprfx z0.h, p0/z, z0.h; sadalp z0.h, p0/m, z1.b", "")]
    public void Each_prefix_rule_has_its_name(string source, string rules) =>
        Assert.Equal(
            rules,
            string.Join(' ', SequenceText.Parse(source).PrefixFindings.Select(finding => finding.Rule))
        );

    // Worked out by hand from CheckFPAdvSIMDEnabled64, CheckSVEEnabled, CheckStreamingSVEEnabled and CheckSMEAccess.
    [Theory]
    [InlineData(AdvSimd, false, 0, 0x0030_0000, 0x1100, 0, null)]
    [InlineData(AdvSimd, false, 0, 0x0313_0000, 0, El3Open, "EL1 .*0x07.*CPACR_EL1.FPEN")]
    [InlineData(AdvSimd, false, 1, 0x0313_0000, 0, El3Open, null)]
    [InlineData(AdvSimd, false, 1, 0x0323_0000, 0, El3Open, "EL1 .*0x07.*CPACR_EL1.FPEN")]
    [InlineData(AdvSimd, false, 1, 0, 0x400, 0x400, "EL1 .*CPACR_EL1.FPEN")]
    [InlineData(AdvSimd, false, 2, 0, 0x400, 0x400, "EL2 .*0x07.*CPTR_EL2.TFP")]
    [InlineData(AdvSimd, false, 3, 0, 0x400, 0x400, "EL3 .*0x07.*CPTR_EL3.TFP")]
    [InlineData(AdvSimd, false, 3, 0, 0x400, 0, null)]
    [InlineData(AdvSimd, true, 0, 0x0030_0000, 0x1100, 0, null)]
    [InlineData(Sve2, false, 0, 0, 0, El3Open, "EL1 .*0x19.*CPACR_EL1.ZEN")]
    [InlineData(Sve2, false, 0, 0x0031_0000, 0, El3Open, "EL1 .*0x19.*CPACR_EL1.ZEN")]
    [InlineData(Sve2, false, 1, 0x0031_0000, 0x1000, 0x100, null)]
    [InlineData(Sve2, false, 0, 0x0003_0000, 0x100, El3Open, "EL1 .*0x07.*CPACR_EL1.FPEN")]
    [InlineData(Sve2, false, 0, Open, 0x500, 0, "EL2 .*0x19.*CPTR_EL2.TZ")]
    [InlineData(Sve2, false, 0, Open, 0x400, 0, "EL2 .*0x07.*CPTR_EL2.TFP")]
    [InlineData(Sve2, false, 2, 0, 0, 0x1400, "EL3 .*0x19.*CPTR_EL3.EZ")]
    [InlineData(Sve2, false, 3, 0, 0x500, 0x500, "EL3 .*0x07.*CPTR_EL3.TFP")]
    [InlineData(Sve2, true, 0, 0x0330_0000, 0x100, 0x1000, null)]
    [InlineData(Sve2, true, 0, 0x0003_0000, 0, El3Open, "EL1 .*0x1D.*CPACR_EL1.SMEN")]
    [InlineData(Sve2, true, 1, 0x0130_0000, 0x1400, El3Open, "EL2 .*0x1D.*CPTR_EL2.TSM")]
    [InlineData(Sve2, true, 0, Open, 0, 0x500, "EL3 .*0x1D.*CPTR_EL3.ESM")]
    [InlineData(Sme2, false, 0, Open, 0, El3Open, "EL1 .*0x1D.*PSTATE.SM is 0")]
    [InlineData(Sme2, false, 2, Open, 0, El3Open, "EL2 .*0x1D.*PSTATE.SM is 0")]
    [InlineData(Sme2, false, 0, Open, 0, 0x1500, "EL3 .*0x07.*CPTR_EL3.TFP")]
    [InlineData(Sme2, true, 0, 0x0330_0000, 0x100, 0x1000, null)]
    [InlineData("smstart", false, 0, 0x0300_0000, 0x400, 0x1400, null)]
    [InlineData("smstop sm", false, 0, 0x0133_0000, 0, El3Open, "EL1 .*0x1D.*CPACR_EL1.SMEN")]
    public void Trap_controls_apply_by_level_and_in_order(
        string source,
        bool streaming,
        int level,
        ulong cpacr,
        ulong cptr2,
        ulong cptr3,
        string? trap
    ) =>
        AssertVerdict(
            source,
            new()
            {
                ExceptionLevel = level,
                CpacrEl1 = cpacr,
                CptrEl2 = cptr2,
                CptrEl3 = cptr3,
            },
            streaming,
            trap
        );

    [Theory]
    [InlineData(Sve2, Feature.SVE, false, "needs SVE2 or SME")]
    [InlineData(Sve2, Feature.SVE2p1, false, null)]
    [InlineData(Sve2, Feature.SME, true, null)]
    [InlineData(Sve2, Feature.SME, false, "0x1D.*SME but no SVE")]
    [InlineData(Sme2, Feature.SVE2p1 | Feature.SME, true, "needs SME2")]
    [InlineData("sqrshrn z0.h, {z2.s, z3.s}, #1", Feature.SVE2p1, false, null)]
    [InlineData("sqrshrn z0.h, {z2.s, z3.s}, #1", Feature.SME2, true, null)]
    [InlineData("sqrshrn z0.h, {z2.s, z3.s}, #1", Feature.SVE2 | Feature.SME, false, "needs SVE2p1 or SME2")]
    [InlineData("sclamp z0.h, z1.h, z2.h", Feature.SME, true, null)]
    [InlineData("sqrdmlah v0.4s, v1.4s, v2.4s", Feature.DotProd, false, "needs RDM")]
    [InlineData("usdot z0.s, z1.b, z2.b", Feature.SVE2, false, "needs .*I8MM")]
    [InlineData(AdvSimd, Feature.SME2, true, "EL1 .*0x1D.*without SME_FA64")]
    [InlineData(AdvSimd, Feature.SME_FA64, true, null)]
    [InlineData("umov w0, v1.b[0]", Feature.SME, true, null)]
    [InlineData("umov w0, v1.b[1]", Feature.SME, true, "without SME_FA64")]
    [InlineData(Matrix, Feature.SVE | Feature.SME | Feature.I8MM, true, "without SME_FA64")]
    [InlineData(Matrix, Feature.SME | Feature.I8MM, true, "needs SVE and I8MM")]
    [InlineData("smstart", Feature.SVE2, false, "needs SME")]
    [InlineData("smstart; " + Sme2 + "; smstop; " + AdvSimd, Feature.SME2, false, null)]
    public void Features_and_mode_decide_what_runs(string source, Feature features, bool streaming, string? refusal) =>
        AssertVerdict(source, new() { Features = features }, streaming, refusal);

    [Fact]
    public void A_mode_switch_zeroes_vectors_and_predicates_sets_QC_and_changes_the_length()
    {
        var state = new ArmState(new() { VectorLength = 128, StreamingVectorLength = 512 }, streaming: false);
        state.Write(Values(("z1.b", [7]), ("p1.b", [1]), ("x1", [9])));
        Execute(state, "smstop");
        Assert.Equal(3, state.Registers.Count);
        Assert.False(state.QC);

        var results = Execute(state, "mov z3.b, #1; smstart sm; mov z2.d, x1");
        Assert.Equal(["z2", "x1"], state.Registers.Select(register => register.Name));
        Assert.Equal(Enumerable.Repeat(9L, 8), results[1].Signed);
        Assert.Equal(new long[64], results[0].Signed);
        Assert.True(state.Streaming && state.QC);
    }

    [Fact]
    public void A_sequence_that_fails_at_its_third_instruction_leaves_the_state_untouched()
    {
        var state = new ArmState(new(), streaming: false);
        state.Write(Values(("v1.4s", [int.MaxValue])));
        Assert.StartsWith(
            "Step 3",
            Refused(ErrorId.InstructionTrapped, () =>
                Execute(state, $"sqadd v1.4s, v1.4s, v1.4s; neg v1.4s, v1.4s; {Sme2}")
            ).Message
        );
        Assert.Equal("v1.4s: 2147483647 2147483647 2147483647 2147483647", Assert.Single(state.Registers).ToString());
        Assert.False(state.QC);
    }

    [Fact]
    public void The_four_vector_zip_of_doublewords_needs_256_bits()
    {
        var sequence = SequenceText.Parse("zip {z0.d-z3.d}, {z4.d-z7.d}");
        Assert.Equal(256, InputBinder.Load(sequence, [], null, null).VectorLength);
        Refused(ErrorId.VectorLengthMismatch, () => InputBinder.Load(sequence, [], 128, null));
    }

    private static Register[] Execute(ArmState state, string source) =>
        state.Execute(SequenceText.Parse(source), [], null, carriedStatus: 0, _ => { }).Results;

    private static void AssertVerdict(string source, MachineSettings machine, bool streaming, string? refusal)
    {
        var findings = AccessRules.Check(SequenceText.Parse(source), machine, streaming);
        Assert.Equal(refusal is null ? 0 : 1, findings.Count);
        Assert.All(findings, finding => Assert.Matches(refusal!, finding.Message));
    }
}
