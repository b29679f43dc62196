using ArmVec.Registers;

namespace ArmVec.Tests;

/// <summary>Comparisons and ranges of whole functions, held to plain calls of the same code.</summary>
public sealed class FunctionProofTests : IDisposable
{
    private static readonly string Source = Path.Combine(Sources.Root, "tests/data/pairs.c");

    private readonly Toolchain tools = new();

    public static TheoryData<string> Kernels => ["sad", "variance", "blend", "convolve", "deblock", "lookup"];

    private static object?[] Inputs =>
        [new ArmInput(ElementType.UInt8, 16), new ArmInput(ElementType.UInt8, 64), new ArmInput(ElementType.UInt8, 64)];

    public void Dispose() => tools.Dispose();

    [Theory]
    [InlineData(Toolchain.Gcc, "-O0")]
    [InlineData(Toolchain.Gcc, "-O2")]
    [InlineData(Toolchain.Clang, "-O3")]
    public void C_is_proved_equal_to_its_intrinsics(string compiler, string level)
    {
        var library = ArmLibrary.Load([tools.Build(compiler, Source, "pairs.o", level)]);
        foreach (string kernel in Kernels)
        {
            var result = Compare(
                library.Function($"{kernel}_c"),
                library.Function($"{kernel}_neon"),
                Inputs,
                new() { Timeout = TimeSpan.FromMinutes(2) }
            );
            Assert.True(result is { Equivalent: true, Proved: true }, $"{kernel}: {result}");
        }
    }

    [Theory]
    [InlineData(
        "sad",
        "sum += distance(a[i], b[i]);",
        "sum += distance(a[i], b[i]) + (i == 37 && a[i] == 201 && b[i] == 77 && a[3] == 9);"
    )]
    [InlineData("variance", "sum * sum / 64", "(int16_t)(4 * sum) * sum / 256")]
    [InlineData("blend", "+ 32) >> 6", "+ 32 + 64 * (a[i] == 13 && a[i + 8] == 211 && b[i] == 99)) >> 6")]
    [InlineData(
        "convolve",
        "+ 64) >> 7, 0, 255)",
        "+ 64) >> 7, 0, a[i] == 5 && a[i + 1] == 250 && a[i + 2] == 247 ? 254 : 255)"
    )]
    [InlineData("deblock", "> b[1]) continue", "> b[1] || (a[i] == 77 && a[i + 8] == 131 && b[0] == 54)) continue")]
    [InlineData(
        "lookup",
        "a[i] < 16 ? curve[a[i]] : 0",
        "a[i] < 16 && (a[i] != 9 || b[i] != 140 || b[63] != 3) ? curve[a[i]] : 0"
    )]
    public void A_planted_fault_is_found_and_replays(string kernel, string right, string wrong)
    {
        string text = File.ReadAllText(Source);
        Assert.Contains(right, text);
        var library = ArmLibrary.Load([tools.Object("wrong.c", text.Replace(right, wrong))]);
        ArmFunction[] both = [library.Function($"{kernel}_c"), library.Function($"{kernel}_neon")];
        var result = Compare(both[0], both[1], Inputs, new() { Timeout = TimeSpan.FromMinutes(2) });
        Assert.True(result is { Equivalent: false, Proved: true, Argument: 1 }, result.Verdict);
        var left = both.Select(function =>
            (object)(long)OutputOf(function, result.Counterexample!)[result.Index!.Value]
        );
        Assert.Equal([result.ReferenceResult, result.DifferenceResult], left);
    }

    [Fact]
    public void A_mutant_is_proved_equal_only_if_it_runs_the_same()
    {
        string[] lines = File.ReadAllLines(tools.Build(Toolchain.Gcc, Source, "pairs.s"));
        var original = ArmLibrary.Parse(string.Join('\n', lines));
        var verdicts = new List<bool>();
        foreach (var (kernel, mutant) in Mutants(lines).Where((_, number) => number % 3 == 0))
        {
            // With one sample, the prover must tell them apart.
            var result = Compare(
                original.Function(kernel),
                mutant,
                Inputs,
                new() { Cases = 1, Timeout = TimeSpan.FromSeconds(1) }
            );
            verdicts.Add(result.Equivalent);
            if (result is { Equivalent: true, Proved: true })
            {
                Assert.All(Enumerable.Range(0, 300), seed =>
                    Assert.Equal(OutputOf(original.Function(kernel), Sample(seed)), OutputOf(mutant, Sample(seed)))
                );
            }
        }

        Assert.InRange(verdicts.Count(isSame => !isSame), 15, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Ranges_hold_every_value_that_runs_give(string kernel)
    {
        var function = ArmLibrary.Load([tools.Build(Toolchain.Gcc, Source, "pairs.o")]).Function($"{kernel}_neon");
        var rows = function.FindRanges(Inputs, cancellationToken: TestContext.Current.CancellationToken);
        var byText = rows.ToLookup(row => row.Instruction);
        int checkedLanes = 0;
        foreach (int seed in Enumerable.Range(0, 40))
        {
            foreach (
                var lane in function
                    .Call(Sample(seed))
                    .Trace()
                    .Where(lane =>
                        byText.Contains(lane.Instruction) && lane.Outcome is not (Outcome.Kept or Outcome.Zeroed)
                    )
            )
            {
                // A trace may read a lane with the other sign.
                var value = BigInteger.Parse($"{lane.Result}", CultureInfo.InvariantCulture);
                BigInteger[] Readings(FunctionRangeRow row) =>
                    [
                        value,
                        value - (BigInteger.One << RegisterName.Parse(row.Register!).LaneBits),
                        value + (BigInteger.One << RegisterName.Parse(row.Register!).LaneBits),
                    ];
                bool isSameSize = byText[lane.Instruction].All(row => lane.Instruction.Contains($" {row.Register},"));
                Assert.True(
                    !isSameSize || byText[lane.Instruction].Any(row => Readings(row).Any(row.Values.Contains)),
                    $"{lane.Instruction} gave {value}"
                );
                Assert.True(
                    lane.Outcome is not (Outcome.SaturatedHigh or Outcome.SaturatedLow)
                        || byText[lane.Instruction].Any(row => row.CanSaturate != false)
                );
                checkedLanes += isSameSize ? 1 : 0;
            }
        }

        Assert.True(checkedLanes >= 40 || kernel == "lookup");
        Assert.Equal(1, rows[^1].Argument);
    }

    [Fact]
    public void A_reduction_that_wraps_on_purpose_keeps_its_bounds()
    {
        const string Code =
            "ldr q0, [x0]; dup v1.8h, w1; dup v2.8h, w2; dup v3.8h, w3; sqrdmulh v4.8h, v0.8h, v2.8h; mul v0.8h, "
            + "v0.8h, v1.8h; mls v0.8h, v4.8h, v3.8h; add v0.8h, v0.8h, v0.8h; str q0, [x0]";
        int[] doubled =
        [
            .. Enumerable
                .Range(-8191, (2 * 8191) + 1)
                .Select(a => 2 * (short)((a * -1600) - ((((2 * a * -15749) + 32768) >> 16) * 3329))),
        ];
        var rows = Function(Code)
            .FindRanges(
                [new ArmInput(ElementType.Int16, 8, -8191, 8191), -1600, -15749, 3329],
                cancellationToken: TestContext.Current.CancellationToken
            );
        Assert.Equal([false, true, true, false, false], rows.Select(row => row.CanWrap));
        Assert.Equal(
            ((long)doubled.Min(), (long)doubled.Max(), true),
            ((long)rows[^1].Minimum, (long)rows[^1].Maximum, rows[^1].Tight)
        );
    }

    [Theory]
    [InlineData("ushr", false)]
    [InlineData("sshr", true)]
    public void A_sum_that_needs_its_top_bit_wraps_only_if_that_is_read_as_a_sign(string shift, bool wraps)
    {
        var function = Function($"ldp q0, q1, [x0]; add v0.8h, v0.8h, v1.8h; {shift} v0.8h, v0.8h, #1; str q0, [x0]");
        var rows = function.FindRanges(
            [new ArmInput(ElementType.Int16, 16, 0, 30000)],
            cancellationToken: TestContext.Current.CancellationToken
        );
        Assert.Equal(wraps, rows[0].CanWrap);
    }

    [Theory]
    [InlineData("add w0, w0, w9", "in x9")]
    [InlineData("ldr w1, [sp, #-16]; add w0, w0, w1", "stack")]
    [InlineData("lsr x1, x0, #32; add w0, w0, w1", "upper bits of x0")]
    [InlineData("mov w1, #12345; movk w1, #77, lsl #16; cmp w0, w1; b.ne 1f; mov x1, #0; ldr w0, [x1]; 1:", "faults")]
    [InlineData(
        "mov w1, #12345; movk w1, #77, lsl #16; cmp w0, w1; cinc w0, w0, eq",
        "the return value is 5058617 against 5058618"
    )]
    public void What_no_plain_sample_shows_is_a_difference(string code, string words)
    {
        var result = Compare(
            Function("nop"),
            Function(code),
            [new ArmInput(ElementType.Int32, null, 0)],
            new() { ReturnType = ElementType.Int32, Cases = 1 }
        );
        Assert.True(result is { Equivalent: false, Proved: true }, result.Verdict);
        Assert.Contains(words, result.Verdict);
    }

    [Fact]
    public void A_loop_whose_count_is_an_input_is_named()
    {
        var counting = Function("mov w1, #0\n1: cmp w1, w0\nb.eq 2f\nadd w1, w1, #1\nb 1b\n2: mov w0, w1");
        var result = Compare(
            Function("nop"),
            counting,
            [new ArmInput(ElementType.Int32, null, 0, 5000)],
            new()
            {
                ReturnType = ElementType.Int32,
                Cases = 16,
                Timeout = TimeSpan.FromSeconds(5),
            }
        );
        Assert.True(result is { Equivalent: true, Proved: false }, result.Verdict);
        Assert.Contains("line 3", result.Verdict);
    }

    [Fact]
    public void A_struct_leads_to_its_inputs_and_is_an_output()
    {
        var data = new ArmInput(ElementType.Int16, 2);
        var fields = new ArmStruct(new ArmInput(ElementType.Int32), ArmPointer.Into(data, 1));
        var result = Compare(
            Function("ldr w2, [x0]; ldr x1, [x0, #8]; strh w2, [x1]"),
            Function("ldrb w2, [x0]; ldr x1, [x0, #8]\nstrh w2, [x1]"),
            [fields],
            new()
        );
        Assert.Equal(
            (1, 1, "line 1", "line 2"),
            (result.Argument, result.Index, result.ReferenceLocation, result.DifferenceLocation)
        );
        Assert.IsType<int>(Assert.IsType<ArmStruct>(result.Counterexample![0]).Fields[0]);
    }

    [Theory]
    [InlineData("add v0.8h, v0.8h, v0.8h; str q0, [sp, #-16]!; ldrsh w2, [sp], #16; str w2, [x0]")]
    [InlineData("sub v0.8h, v0.8h, v1.8h; ushr v0.8h, v0.8h, #1; str q0, [x0]")]
    [InlineData("ldrh w1, [x0]; lsl w1, w1, #17; cmp w1, #0; cset w1, lt; str w1, [x0]")]
    public void Any_read_with_the_other_sign_shows_a_wrap(string code)
    {
        var rows = Function($"ldp q0, q1, [x0]; {code}")
            .FindRanges(
                [new ArmInput(ElementType.Int16, 16, 0, 20000)],
                cancellationToken: TestContext.Current.CancellationToken
            );
        Assert.True(rows[0].CanWrap);
    }

    [Fact]
    public void A_library_may_change_the_registers_that_it_need_not_keep()
    {
        var relying = Function(
            "mov x19, x9; mov x20, x30; mov w1, #0; mov x2, #4; bl memset; sub x0, x9, x19; mov x30, x20"
        );
        Assert.False(
            Compare(
                relying,
                Function("str wzr, [x0]; mov x0, #0"),
                [new byte[4]],
                new() { ReturnType = ElementType.Int64 }
            ).Proved
        );
    }

    [Fact]
    public void A_fixed_array_may_be_written_in_part()
    {
        var copy = Function("ldrb w2, [x1]; strb w2, [x0]");
        Assert.True(
            Compare(copy, copy, [new byte[300], new ArmInput(ElementType.UInt8, 1)], new())
                is { Equivalent: true, Proved: true }
        );
    }

    [Theory]
    [InlineData("neg v1.8h, v0.8h; uqadd v0.8h, v1.8h, v0.8h")]
    [InlineData("mov w2, #30000; mov v0.h[0], w2; sqadd v0.8h, v0.8h, v0.8h")]
    [InlineData("ldrsh w2, [x0]; cmn w2, #77; b.ne 1f; movi v0.8h, #0x7f, lsl #8; sqadd v0.8h, v0.8h, v0.8h; 1:")]
    public void A_lane_that_saturates_counts_though_its_value_is_fixed(string code)
    {
        var rows = Function($"ldr q0, [x0]; {code}; str q0, [x0]")
            .FindRanges(
                [new ArmInput(ElementType.Int16, 8, -300, -45)],
                cancellationToken: TestContext.Current.CancellationToken
            );
        Assert.Single(rows, row => row.CanSaturate == true);
    }

    [Fact]
    public void Without_a_result_there_is_nothing_to_compare()
    {
        var error = Assert.Throws<ArmVecException>(() =>
            Compare(Function("ldr w0, [x0]"), Function("mov w0, #1"), [new ArmInput(ElementType.Int32, 1)], new())
        );
        Assert.Equal(ErrorId.InvalidValue, error.Id);
    }

    private static ArmFunction Function(string body) => ArmLibrary.Parse($"f: {body}; ret").Function("f");

    private static FunctionComparison Compare(
        ArmFunction first,
        ArmFunction second,
        object?[] arguments,
        FunctionCompareOptions options
    ) =>
        first.CompareWith(
            second,
            arguments,
            options with
            {
                Solver = "None",
            },
            cancellationToken: TestContext.Current.CancellationToken
        );

    private static byte[] OutputOf(ArmFunction function, IReadOnlyList<object?> arguments)
    {
        function.Call(arguments);
        return (byte[])arguments[0]!;
    }

    /// <summary>Bytes with fewer and fewer bits, so that some rows are nearly flat.</summary>
    private static object?[] Sample(int seed)
    {
        var random = SeededRandom.For(27, seed);
        int level = random.Below(256);
        byte[] Bytes(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => (byte)(level + random.Below(256 >> (seed % 8))))];
        return [Bytes(16), Bytes(64), Bytes(64)];
    }

    /// <summary>Each function with one mnemonic or condition swapped for its neighbour.</summary>
    private static IEnumerable<(string Name, ArmFunction Mutant)> Mutants(string[] lines)
    {
        (string, string)[] swaps =
        [
            ("\tadd\t", "\tsub\t"),
            ("\tsub\t", "\tadd\t"),
            (", gt", ", ge"),
            (", le", ", lt"),
            ("\tasr", "\tlsr"),
            ("\tuadd", "\tsadd"),
            ("\tusub", "\tssub"),
            ("\trshrn", "\tshrn"),
            ("\tuabd", "\tsabd"),
            ("\tsm", "\tum"),
            ("\tbhi", "\tbcs"),
            ("\tblt", "\tble"),
            ("\tcmhs", "\tcmhi"),
            ("\tldrb", "\tldrsb"),
        ];
        string name = "";
        foreach (var (index, line) in lines.Index())
        {
            name = line is [>= 'a', .., ':'] ? line[..^1] : name;
            foreach (var (right, wrong) in swaps.Where(swap => line.Contains(swap.Item1) && !line.Contains("\tx")))
            {
                string[] mutated = [.. lines];
                mutated[index] = line.Replace(right, wrong);
                yield return (name, ArmLibrary.Parse(string.Join('\n', mutated)).Function(name));
            }
        }
    }
}
