namespace ArmVec.Tests;

/// <summary>Skipping against QEMU, which runs every line.</summary>
public class SkippingQemuTests(ITestOutputHelper output)
{
    // A buffer holds v0 to v4, x1 to x3, p0 and p1, and FPSR: first as given, then other values, then as they end up.
    private const int Area = 128;
    private const int FirstGeneral = 80;
    private const int FirstPredicate = 104;
    private const int Status = 112;

    private static readonly string[] Kept =
    [
        "sqadd vD.4s, vN.4s, vM.4s",
        "sqxtn vD.4h, vN.4s",
        "sqxtn2 vD.8h, vN.4s",
        "ssra vD.8b, vN.8b, #2",
        "mul vD.4h, vN.4h, vM.h[5]",
        "movi vD.8h, #3",
        "dup vD.4s, wX",
        "umov wX, vN.h[1]",
        "mov vD.s[1], wX",
        "dup vD.2d, xX",
        "add zD.h, pP/m, zD.h, zN.h",
        "ptrue pP.h, vl3",
        "cmpgt pP.s, p0/z, zN.s, zM.s",
    ];

    private static readonly string[] Skipped =
    [
        "fneg vD.4s, vN.4s",
        "scvtf vD.2s, vN.2s",
        "fcvtzs wX, sN",
        "fmov dD, xX",
        "fmov xX, dN",
        "fmov vD.d[1], xX",
        "neg wX, w2",
        "add xX, x1, #5",
        "movk xX, #9",
        "cmp xX, #1",
        "cset wX, eq",
        "fcmeq pP.s, p0/z, zN.s, #0.0",
        "fabs zD.s, pP/m, zN.s",
        "nop",
        "str qN, [sp, #-16]!; ldr x9, [sp], #16",
        "crc32w wX, w1, w2",
        "ldxr x9, [x0]; clrex; stxr wX, x9, [x0]",
        ".inst 0x6ea0f801",
    ];

    private static readonly (string Text, int Offset)[] Loads =
    [
        ("ldr qD", 0),
        ("ldr dD", 0),
        ("ldr hD", 0),
        ("ld1 {vD.2s}", 0),
        ("ld1 {vD.s}[1]", 4),
        ("ld1 {vD.d}[1]", 8),
        ("ld1 {vD.h}[0]", 0),
        ("ld1r {vD.8h}", 0),
        ("ld1w {zD.s}, pP/z", 0),
        ("ld1rh {zD.h}, pP/z", 0),
        ("ld1rqb {zD.b}, pP/z", 0),
        ("ldr zD", 0),
        ("ldr xX", 0),
        ("ldr wX", 0),
        ("ldrb wX", 0),
        ("ldr pP", 0),
    ];

    private readonly Random random = new(6);

    [Fact]
    public void Each_result_is_QEMUs_or_is_refused()
    {
        Tools.Require(QemuCalls.Compiler, "qemu-aarch64");
        using var scratch = new Scratch();
        string[] bodies = [.. Enumerable.Range(0, 1500).Select(_ => Body())];
        SampleCall[] calls = [.. bodies.Select((_, index) => new SampleCall($"f{index}", Buffer()))];
        string source = scratch.Write("all.s", $".arch armv9-a+crc\n{string.Concat(bodies.Select(Function))}");
        byte[][] expected = QemuCalls.Run(scratch, calls, 128, source);

        int given = 0;
        foreach (var (body, buffer) in bodies.Zip(expected))
        {
            if (TryRun(body, buffer) is not { } run)
            {
                continue;
            }

            given++;
            var after = buffer[(2 * Area)..];
            Assert.True(run.QC == ((after[Status + 3] & 8) != 0), $"QC differs after: {body}");
            foreach (var result in run.Registers.Where(register => register.Name != "nzcv"))
            {
                Assert.True(result.Hex == HexOf(result.Name!, after), $"{result.Name} differs after: {body}");
            }
        }

        output.WriteLine($"{given} of {bodies.Length} programs gave results.");
        Assert.InRange(given, bodies.Length / 4, bodies.Length * 9 / 10);
    }

    private static string[] Names => ["v0", "v1", "v2", "v3", "v4", "x1", "x2", "x3", "p0", "p1"];

    private static (int Offset, int Length) PlaceOf(string name) =>
        name[0] switch
        {
            'x' => (FirstGeneral + (8 * (name[1] - '1')), 8),
            'p' => (FirstPredicate + (2 * (name[1] - '0')), 2),
            _ => (16 * (name[1] - '0'), 16),
        };

    private static string HexOf(string name, byte[] area)
    {
        var (offset, length) = PlaceOf(name);
        return $"0x{Convert.ToHexStringLower([.. area.Skip(offset).Take(length).Reverse()])}";
    }

    private static RunResult? TryRun(string body, byte[] buffer)
    {
        try
        {
            var values = Names.Select(name => new RegisterValue(RegisterName.Parse(name), [HexOf(name, buffer)]));
            return ArmProgram.Parse(body, new() { SkipUnsupported = true }).Run(values);
        }
        catch (ArmVecException error) when (error.Id == ErrorId.MissingRegister)
        {
            return null;
        }
    }

    private static string Function(string body, int index)
    {
        static string Every(string mnemonic, int area) =>
            string.Join(
                "; ",
                Names.Select(name =>
                    $"add x10, x0, #{area + PlaceOf(name).Offset}; {mnemonic} {name.Replace('v', 'q')}, [x10]"
                )
            );

        return $".globl f{index}\nf{index}: {Every("ldr", 0)}; msr fpsr, xzr\n{body}\n"
            + $"{Every("str", 2 * Area)}; mrs x9, fpsr; str x9, [x0, #{(2 * Area) + Status}]; ret\n";
    }

    private byte[] Buffer()
    {
        var bytes = new byte[3 * Area];
        random.NextBytes(bytes);
        return bytes;
    }

    private string Filled(string pattern)
    {
        string Number(int first, int count) => $"{first + random.Next(count)}";

        return pattern
            .Replace("D", Number(0, 5))
            .Replace("N", Number(0, 5))
            .Replace("M", Number(0, 5))
            .Replace("X", Number(1, 3))
            .Replace("P", Number(0, 2));
    }

    /// <summary>Memory holds a register's given value only until a kept line has used it.</summary>
    private string Body()
    {
        var lines = new List<string>();
        for (int count = random.Next(1, 7); count > 0; count--)
        {
            int kind = random.Next(5);
            var (load, offset) = Loads[random.Next(Loads.Length)];
            lines.Add(
                kind switch
                {
                    0 => Filled(Skipped[random.Next(Skipped.Length)]),
                    1 or 2 => Load(Filled(load), offset, lines),
                    _ => Filled(Kept[random.Next(Kept.Length)]),
                }
            );
        }

        return string.Join("; ", [.. lines, Filled(Kept[random.Next(Kept.Length)])]);
    }

    private static string Load(string load, int offset, List<string> before)
    {
        string name = Instruction.Parse($"{load}, [x10]").Writes[0];
        var register = RegisterName.Parse(name);
        bool isUsed =
            ArmProgram.TryParse(string.Join("; ", before), out var program, out _, new() { SkipUnsupported = true })
            && program.Reads(register);
        return $"add x10, x0, #{(isUsed ? Area : 0) + PlaceOf(name).Offset + offset}; {load}, [x10]";
    }
}
