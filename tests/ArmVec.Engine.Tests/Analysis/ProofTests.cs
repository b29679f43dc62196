using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Symbolic;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class ProofTests
{
    private const string HardClaim = "two different multipliers";

    private static readonly CompareOptions NoSolver = new()
    {
        Solver = "None",
        Cases = 64,
        Timeout = TimeSpan.FromMinutes(1),
    };

    [Theory]
    [InlineData("None")]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void Every_claim_but_the_hardest_is_settled(string solver)
    {
        Tools.Require(solver == "None" ? [] : [solver]);
        Assert.All(Reference.Rows("claims").Where(claim => claim["Note"] != HardClaim), claim =>
        {
            var result = Compare(claim["Reference"], claim["Difference"], NoSolver with { Solver = solver });
            Assert.Equal((claim["Equivalent"] == "1", true), (result.Equivalent, result.Proved));
            Assert.True(!result.Equivalent || (solver != "None") == (result.Method == $"SMT solver {solver}"));
            AssertExampleHolds(result);
        });
    }

    [Fact]
    public void A_claim_that_is_too_hard_is_unproved_with_a_warning()
    {
        var claim = Reference.Rows("claims").Single(claim => claim["Note"] == HardClaim);
        var warnings = new List<string>();
        var options = NoSolver with { Timeout = TimeSpan.FromSeconds(0.3), Warn = warnings.Add };
        var result = Compare(claim["Reference"], claim["Difference"], options);
        Assert.Equal((true, false, "sampling"), (result.Equivalent, result.Proved, result.Method));
        Assert.Contains("no proof: the time limit of 0.3 s passed", Assert.Single(warnings));
    }

    // Each holds by an identity of arithmetic, and has too many free bits for a search of every input.
    [Theory]
    [InlineData("add v3.4s, v1.4s, v2.4s; mul v0.4s, v3.4s, v4.4s", "mul v0.4s, v4.4s, v1.4s; mla v0.4s, v2.4s, v4.4s")]
    [InlineData("umull v0.2d, v1.2s, v2.2s; xtn v0.2s, v0.2d", "mul v0.2s, v1.2s, v2.2s")]
    [InlineData("mov v3.16b, v1.16b; sqdmulh v0.4s, v3.4s, v2.s[1]", "dup v3.4s, v2.s[1]; sqdmulh v0.4s, v3.4s, v1.4s")]
    [InlineData("smaxv s0, v1.4s", "smaxp v0.4s, v1.4s, v1.4s; smaxp v0.2s, v0.2s, v0.2s; mov s0, v0.s[0]")]
    [InlineData(
        "uabd v0.4s, v1.4s, v2.4s",
        "uqsub v3.4s, v1.4s, v2.4s; uqsub v4.4s, v2.4s, v1.4s; orr v0.16b, v3.16b, v4.16b"
    )]
    [InlineData(
        "abs v3.4s, v1.4s; mul v3.4s, v3.4s, v2.4s; sqrdmulh v0.4s, v3.4s, v3.4s",
        "neg v3.4s, v1.4s; smax v3.4s, v3.4s, v1.4s; mul v3.4s, v3.4s, v2.4s; sqrdmulh v0.4s, v3.4s, v3.4s"
    )]
    [InlineData("umaxv b0, v1.16b", "umaxp v0.16b, v1.16b, v1.16b; umaxp v0.8b, v0.8b, v0.8b; umaxv b0, v0.8b")]
    [InlineData("abs v0.2d, v1.2d", "neg v0.2d, v1.2d; cmgt v4.2d, v0.2d, v1.2d; bif v0.16b, v1.16b, v4.16b")]
    [InlineData("smax z0.d, p0/m, z0.d, z1.d", "cmpgt p1.d, p0/z, z1.d, z0.d; sel z0.d, p1, z1.d, z0.d")]
    [InlineData("sshl v0.2d, v1.2d, v2.2d", "shl v3.2d, v2.2d, #56; ushr v3.2d, v3.2d, #56; sshl v0.2d, v1.2d, v3.2d")]
    [InlineData("tbl v0.16b, {v1.16b}, v2.16b", "movi v0.16b, #0; tbx v0.16b, {v1.16b}, v2.16b")]
    public void Identities_are_proved_with_no_solver(string reference, string difference)
    {
        var result = Compare(reference, difference, NoSolver);
        Assert.True(result is { Equivalent: true, Proved: true, Exhaustive: false }, result.Verdict);
    }

    [Fact]
    public void Within_a_range_a_narrow_need_not_saturate()
    {
        ComparisonResult Within(int lowest, int highest) =>
            Compare(
                "sqxtn v0.2s, v1.2d",
                "xtn v0.2s, v1.2d; smin v0.2s, v0.2s, v0.2s",
                NoSolver with
                {
                    Ranges = [new(RegisterName.Parse("v1"), lowest, highest + 1L)],
                }
            );

        Assert.True(Within(int.MinValue, int.MaxValue - 1) is { Equivalent: true, Proved: true });
        var result = Within(1000, int.MaxValue);
        Assert.Equal([1L << 31, 1000L], (object[])result.Counterexample!["v1.2d"]!);
    }

    [Fact]
    public void Several_outputs_are_each_compared()
    {
        const string Kernel = "add v4.4s, v1.4s, v2.4s; sub v5.4s, v1.4s, v2.4s; cmeq v6.8h, v1.8h, v2.8h";
        const string Moved = "cmeq v6.8h, v2.8h, v1.8h; add v4.4s, v2.4s, v1.4s; sub v5.4s, v2.4s, v1.4s";
        Assert.True(
            Compare(Kernel, Moved, NoSolver with { OutputRegisters = ["v4", "v6"] })
                is { Equivalent: true, Proved: true }
        );
        var all = Compare(Kernel, Moved, NoSolver with { OutputRegisters = ["v4", "v5", "v6"] });
        Assert.Equal((false, "v5"), (all.Equivalent, all.ReferenceResult!.Name));
        var unwritten = Refused(ErrorId.InvalidValue, () =>
            Compare(Kernel, "mov v4.16b, v1.16b", NoSolver with { OutputRegisters = ["v5"] })
        );
        Assert.StartsWith("The difference leaves no result in v5", unwritten.Message);
    }

    [Theory]
    [InlineData("", "", true)]
    [InlineData(
        "urhadd v1.4s, v1.4s, v2.4s",
        "eor v9.16b, v1.16b, v2.16b; ushr v9.4s, v9.4s, #1; orr v1.16b, v1.16b, v2.16b; sub v1.4s, v1.4s, v9.4s",
        true
    )]
    [InlineData("urhadd v1.4s, v1.4s, v2.4s", "uhadd v1.4s, v1.4s, v2.4s", false)]
    public void A_long_kernel_is_held_against_a_rescheduled_one(string old, string replacement, bool isSame)
    {
        string[] Chain(int a, int b) =>
            [
                .. Enumerable
                    .Range(0, 25)
                    .SelectMany(round =>
                        (string[])
                            [
                                $"sqrdmulh v{a + 8}.4s, v{a}.4s, v{b}.4s",
                                $"add v{b}.4s, v{b}.4s, v{a + 8}.4s",
                                $"mla v{a}.4s, v{b}.4s, v7.4s",
                                $"ext v{b}.16b, v{b}.16b, v{b}.16b, #{4 * (round % 4)}",
                            ]
                    ),
            ];

        string[] first = Chain(1, 2);
        string[] second = Chain(3, 4);
        string[] original = [.. first[..48], old, .. first[48..], .. second];
        var interleaved = second
            .Zip(first)
            .SelectMany((steps, i) => (string[])[i == 48 ? replacement : "", steps.First, steps.Second]);
        var options = NoSolver with { OutputRegisters = ["v1", "v2", "v3", "v4"] };
        var result = Compare(string.Join('\n', original), string.Join('\n', interleaved), options);
        Assert.True(result.Proved && result.Equivalent == isSame, result.Verdict);
    }

    [Fact]
    public void Samples_include_inputs_that_are_equal_but_for_one_lane()
    {
        const string All = "cmeq v3.2d, v1.2d, v2.2d; uminv b0, v3.16b";
        var result = Compare(All, "cmeq v3.2d, v1.2d, v2.2d; uminv b0, v3.8b", NoSolver with { Cases = 20_000 });
        Assert.Equal("sampling", result.Method);
        Assert.InRange(result.Differences, 500, 20_000);
    }

    [Fact]
    public void Seeded_pairs_and_their_mutants_get_the_verdict_of_a_search_of_every_input()
    {
        var random = new SeededRandom(71);
        var ample = new Deadline(TimeSpan.FromMinutes(5), null);
        int[] verdicts = [0, 0];
        int undecided = 0;
        while (verdicts.Min() < 60)
        {
            var reference = RandomSequence(NarrowForms, 1 + random.Below(4), ref random);
            Sequence[] both = [reference, Mutant(reference, ref random)];
            var pair = SequencePair.Of(both, new(both, [], [], null, null));
            if (PairColumns.Of(pair) is not { Bits: <= 24 } columns || both[0].Text == both[1].Text)
            {
                continue;
            }

            bool isSame = new ExhaustiveSearch(pair, columns).Run(new(1, null)).Differences == 0;
            var settlement = new PairProver(pair).Settle(solver: null, "", ample);
            string text = $"{both[0].Text} / {both[1].Text}";
            Assert.True(settlement.WhyUnproved is null && isSame == settlement.Differing is null, text);
            Assert.True(isSame || new PairRunner(pair).Run(settlement.Differing!).Distance > 0, text);

            // Narrow lanes are mostly enumerated, so the diagrams are asked apart. A pair counts only if they answer.
            var lanes = PairTerms.Of(pair, new(pair.Inputs), ample)!.DistinctBy(lane => lane.Cone.Shape);
            bool?[] differs = [.. lanes.Select(lane => DiffersByDiagram(lane, ample))];
            if (differs.Contains(true) || !differs.Contains(null))
            {
                Assert.True(isSame != differs.Contains(true), text);
                verdicts[isSame ? 1 : 0]++;
            }
            else
            {
                undecided++;
                Assert.InRange(undecided, 0, 10);
            }
        }
    }

    private static bool? DiffersByDiagram(LanePair lane, Deadline deadline) =>
        DiagramSearch.TryAsk(lane.Cone, diagram => diagram.FindNonZero(), 1 << 16, deadline, out var found)
            ? found is not null
            : null;

    internal static Form[] NarrowForms { get; } =
    [
        .. Forms.Where(form =>
            form is { LaneBytes: 1, Destination: { Count: 1, Kind: OperandKind.Vector or OperandKind.Scalable } }
        ),
    ];

    private static ComparisonResult Compare(string reference, string difference, CompareOptions options) =>
        ArmProgram
            .Parse(reference)
            .CompareWith(
                ArmProgram.Parse(difference),
                options: options,
                cancellationToken: TestContext.Current.CancellationToken
            );

    private static void AssertExampleHolds(ComparisonResult result)
    {
        Assert.Equal(result.Equivalent, result.Counterexample is null);
        if (result.Counterexample is { } example)
        {
            string Last(string text) =>
                RunOn(ArmProgram.Parse(text), example).Registers.Single(register => register.Name![1..] == "0").Hex;
            Assert.NotEqual(Last(result.Reference), Last(result.Difference));
        }
    }

    /// <summary>
    /// One step has one bit of its word changed, or its operands drawn again. Many such changes do nothing.
    /// </summary>
    private static Sequence Mutant(Sequence sequence, ref SeededRandom random)
    {
        Instruction[] instructions = [.. sequence.Steps.Select(step => step.Instruction)];
        int changed = random.Below(instructions.Length);
        uint word = instructions[changed].Encoding ^ (1u << random.Below(32));
        var flipped = Array.Find(NarrowForms, form =>
            (word & form.Mask) == form.Value && form.ReservedOperand(word) is null
        );
        instructions[changed] = flipped is { IsPrefix: false }
            ? new(flipped, word)
            : RandomInstruction(instructions[changed].Form, ref random, registers: 4);
        return Sequence.Of(instructions);
    }
}
