namespace ArmVec.Tests;

/// <summary>The sources of clamped lanes, held to calls in which one element is changed.</summary>
public class SourceTests
{
    private const int Loads = 4;

    // Each takes v0 and a vector that nothing else reads, and loses no element by the luck of the values.
    private static readonly string[] Lossless =
    [
        "add v0.8h, v0.8h, v1.8h",
        "sub v0.16b, v0.16b, v1.16b",
        "eor v0.16b, v0.16b, v1.16b",
        "uaddw v0.8h, v0.8h, v1.8b",
        "zip1 v0.16b, v0.16b, v1.16b",
        "uzp2 v0.8h, v0.8h, v1.8h",
        "ext v0.16b, v0.16b, v1.16b, #5",
        "addp v0.8h, v0.8h, v1.8h",
        "sli v0.4s, v1.4s, #8",
        "sri v0.2d, v1.2d, #24",
        "rev32 v1.16b, v1.16b; add v0.16b, v0.16b, v1.16b",
        "movi v2.2d, #0xff00ff0000ffff00; bit v0.16b, v1.16b, v2.16b",
        "ushr v1.2d, v1.2d, #40; eor v0.16b, v0.16b, v1.16b",
        "fmov x3, d1; ubfx x3, x3, #8, #16; mov v0.h[2], w3",
        "fmov x3, d1; fmov x4, d0; extr x3, x3, x4, #16; mov v0.d[1], x3",
        "fmov x3, d1; fmov x4, d0; bfi x4, x3, #16, #24; rev x4, x4; mov v0.d[0], x4",
        "stp q0, q1, [sp, #-32]!; ld2 {v0.16b, v1.16b}, [sp]; add sp, sp, #32",
        "ptrue p0.h, vl3; add z0.h, p0/m, z0.h, z1.h",
        "ptrue p0.b, vl5; ld1b z0.b, p0/z, [x1, #-1, mul vl]",
        "index z2.b, #15, #-3; tbl v1.16b, {v1.16b}, v2.16b; sub v0.16b, v0.16b, v1.16b",
    ];

    private static readonly string[] Others =
    [
        "mul v0.8h, v0.8h, v1.8h",
        "smin v0.16b, v0.16b, v1.16b",
        "and v0.16b, v0.16b, v1.16b",
        "ushl v0.8h, v0.8h, v1.8h",
        "movi v2.16b, #15; and v1.16b, v1.16b, v2.16b; tbl v0.16b, {v0.16b}, v1.16b",
        "ptrue p0.b; cmpgt p1.b, p0/z, z1.b, #0; neg z0.b, p1/m, z0.b",
        "ptrue p0.b; cmpgt p1.b, p0/z, z1.b, #0; str q0, [sp, #-16]!; st1b z1.b, p1, [sp]; ldr q0, [sp], #16",
        "umov w3, v1.b[3]; tbz w3, #2, 1f; neg v0.8h, v0.8h; 1:",
        "umov w3, v1.b[1]; cmp w3, #128; b.lo 1f; mvn v0.16b, v0.16b; b 2f; 1: rev16 v0.16b, v0.16b; 2:",
        "umov w3, v1.b[7]; and w3, w3, #3; 1: add v0.8h, v0.8h, v0.8h; subs w3, w3, #1; b.ge 1b",
        "umov w3, v1.b[2]; and x3, x3, #15; sub x4, x1, #16; ldrb w3, [x4, x3]; dup v1.16b, w3; add v0.16b, v0.16b, "
            + "v1.16b",
        "umov w3, v1.b[4]; and x3, x3, #8; adr x4, 2f; add x4, x4, x3; mov x9, x30; blr x4; mov x30, x9; b 3f; 2: "
            + "neg v0.8h, v0.8h; ret; ret; 3:",
        "umov w3, v1.b[4]; and x3, x3, #8; mov x9, x30; bl 1f; mov x30, x9; b 3f; 1: adr x4, 2f; add x4, x4, x3; "
            + "br x4; 2: neg v0.8h, v0.8h; ret; ret; 3:",
        "movi d8, #0; umov w3, v1.b[6]; mov x9, x30; tbz w3, #1, 3f; bl 2f; b 3f; 2: movi v8.8b, #7; ret; 3: "
            + "mov x30, x9; mov v0.d[0], v8.d[0]",
        "umov w3, v1.b[0]; umov w4, v0.b[5]; cmp w3, w4; csel w3, w3, w4, hi; mov v0.b[4], w3",
    ];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Sources_are_the_elements_that_can_change_a_lane(bool isLossless)
    {
        var random = new Random(28);
        string[] pool = isLossless ? Lossless : [.. Lossless, .. Others, .. Others];
        for (int kernel = 0; kernel < 60; kernel++)
        {
            var steps = random.GetItems(pool, Loads - 1).Select(step => $"ldr q1, [x1], #16; {step}");
            string code =
                $"f: ldr q0, [x1], #16\n{string.Join('\n', steps)}\nstr q0, [x0]; sqshl v7.8h, v0.8h, #15; ret";
            var function = ArmLibrary.Parse(code).Function("f");
            byte[] data = new byte[16 * Loads];
            random.NextBytes(data);
            var changers = Changers(function, data);

            // A low byte can change a high one only where the other values let it make a carry.
            for (int other = 0; other < (isLossless ? 4 : 0); other++)
            {
                byte[] beside = random.GetItems<byte>([0, 1, 127, 128, 129, 255], data.Length);
                changers =
                [
                    .. changers.Zip(Changers(function, beside), (known, more) => known.Union(more).ToHashSet()),
                ];
            }

            foreach (var row in Clipped(function.Call([new short[8], data])))
            {
                var listed = row.Sources!.Select(source => source.Index).ToHashSet();
                string message =
                    $"Lane {row.Lane} has {row.Sources}, but [{string.Join(' ', changers[row.Lane])}] "
                    + $"change it in\n{code}";
                Assert.All(row.Sources!, source => Assert.Equal(2, source.Argument));
                Assert.True(
                    isLossless ? listed.SetEquals(changers[row.Lane]) : listed.IsSupersetOf(changers[row.Lane]),
                    message
                );
            }
        }
    }

    [Fact]
    public void A_branch_counts_only_until_its_ways_meet()
    {
        const string Code = """
            f:  ldrsh w3, [x0], #2; tbz w3, #31, 1f; neg w3, w3
            1:  fmov s0, w3; sqxtn b0, h0; subs x1, x1, #1; b.ne f; ret
            """;
        var rows = Clipped(ArmLibrary.Parse(Code).Function("f").Call([(short[])[-1, 2, -300, 4, 500], 5]));
        Assert.Equal(
            ["3: 1[2] = -300", "5: 1[4] = 500"],
            rows.Select(row => $"{row.Execution}: {row.Sources} = {row.Sources![0].Value}")
        );
    }

    [Fact]
    public void Sources_pass_through_copies_and_fields()
    {
        const string Code = """
            f:  stp x30, x0, [sp, #-32]!; ldr x1, [x0, #8]; add x0, sp, #16; mov x2, #16; bl memcpy
                ldr x0, [sp, #8]; ld1r {v1.8h}, [x0]; ldr q0, [sp, #16]; sqadd v0.8h, v0.8h, v1.8h
                ldr x30, [sp], #32; ret
            """;
        short[] samples = [0, 0, 0, 0, 0, 32767, 0, 0, 0, 0];
        var call = ArmLibrary.Parse(Code).Function("f").Call([new ArmStruct([(short)1, new ArmPointer(samples, 2)])]);
        Assert.Equal("1.1[0] 1[5]", $"{Assert.Single(Clipped(call)).Sources}");
    }

    [Fact]
    public void A_filtered_trace_has_the_rows_of_the_whole_one()
    {
        const string Code =
            "f: ldrh w3, [x0], #2\nlsr w3, w3, #0\nsub w4, w3, #3\ndup v0.8h, w4\nsubs x1, x1, #1\nb.ne f\nret";
        var call = ArmLibrary.Parse(Code).Function("f").Call([(ushort[])[1, 2, 3, 4], 4]);
        var whole = call.Trace().Cast<LineTraceRow>().ToList();
        Assert.Contains(
            "element 2 of argument 1",
            whole.First(row => row.Execution == 3).Explanation,
            StringComparison.Ordinal
        );
        foreach (var run in whole.GroupBy(row => (row.Location, row.Execution)))
        {
            var picked = call.TraceAt([run.Key.Location], [run.Key.Execution]);
            Assert.Equal(run.Select(row => $"{row.Step} {row}"), picked.Select(row => $"{row.Step} {row}"));
        }

        Assert.Throws<ArmVecException>(() => call.TraceAt(["3"], [5]));
    }

    private static List<SourcedTraceRow> Clipped(CallResult call)
    {
        var rows = new List<SourcedTraceRow>();
        new SaturationReport(row => rows.Add((SourcedTraceRow)row)).AddCall(call);
        return rows;
    }

    /// <summary>For each lane that is stored, the elements of which some other value changes it.</summary>
    private static HashSet<int>[] Changers(ArmFunction function, byte[] data)
    {
        short[] Run(byte[] input)
        {
            short[] output = new short[8];
            function.Call([output, input]);
            return output;
        }

        short[] usual = Run(data);
        var changers = Array.ConvertAll(usual, _ => new HashSet<int>());
        for (int index = 0; index < data.Length; index++)
        {
            foreach (int flipped in (int[])[1, 2, 4, 8, 16, 32, 64, 128, 255, 0x55, data[index]])
            {
                byte[] changed = [.. data];
                changed[index] ^= (byte)flipped;
                foreach (var (lane, _) in Run(changed).Index().Where(lane => lane.Item != usual[lane.Index]))
                {
                    changers[lane].Add(index);
                }
            }
        }

        return changers;
    }
}
