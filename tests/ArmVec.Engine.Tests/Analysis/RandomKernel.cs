namespace ArmVec.Tests;

/// <summary>
/// Seeded straight code of scalar, memory and vector lines, which reads through x0 and writes through x1.
/// </summary>
internal sealed class RandomKernel(int seed)
{
    public const int MemoryBytes = 96;

    // A capital is drawn: W and X a general register, V a vector, N a small number and O an offset.
    private static readonly string[] Templates =
    [
        "add W, W, W",
        "sub X, X, X, lsl #N",
        "eor W, W, W, ror #N",
        "and X, X, #0xff0",
        "mov W, #N",
        "mov X, X",
        "asr W, W, #N",
        "ubfx X, X, #N, #9",
        "sxth X, W",
        "rev W, W",
        "cmp W, W; csel X, X, X, lt",
        "neg X, X",
        "ldr W, [x0, #O]",
        "ldrsh X, [x0, #O]",
        "ldrb W, [x1, #O]",
        "ldr X, [x1, #O]",
        "ldp w3, w4, [x0]",
        "str W, [x1, #O]",
        "strb W, [x1, #O]",
        "str X, [x1, #O]",
        "stur qV, [x1, #O]",
        "ldur qV, [x0, #O]",
        "ld2 {v2.8b, v3.8b}, [x0]",
        "ld1 {vV.h}[3], [x0]",
        "st1 {vV.s}[1], [x1]",
        "ld1r {vV.8h}, [x0]",
        "fmov dV, X",
        "fmov W, sV",
        "dup vV.8h, W",
        "smov X, vV.b[N]",
        "sqadd vV.8h, vV.8h, vV.8h",
        "str X, [sp, #-16]!; ldr X, [sp], #16",
    ];

    private readonly Random random = new(seed);

    /// <summary>
    /// Two kernels that differ in one line, which often changes nothing. Both leave their result in x2.
    /// </summary>
    public (string First, string Second) Pair()
    {
        string[] lines = [.. Enumerable.Range(0, 5).Select(_ => Line())];
        string[] changed = [.. lines];
        changed[random.Next(lines.Length)] = Line();
        return (Finished(lines), Finished(changed));
    }

    public System.Collections.Hashtable Inputs()
    {
        var inputs = new System.Collections.Hashtable { ["x0"] = Bytes(MemoryBytes), ["x1"] = Bytes(MemoryBytes) };
        for (int number = 2; number < 5; number++)
        {
            inputs[$"x{number}"] = random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(64);
            inputs[$"v{number}.16b"] = Bytes(16).Cast<object>().ToArray();
        }

        return inputs;
    }

    private static string Finished(string[] lines) => $"{string.Join("; ", lines)}; add x2, x2, #1; ret";

    private byte[] Bytes(int count)
    {
        var bytes = new byte[count];
        random.NextBytes(bytes);
        return bytes;
    }

    private string Line()
    {
        string template = Templates[random.Next(Templates.Length)];
        return string.Concat(template.Select(Drawn));
    }

    private string Drawn(char letter) =>
        letter switch
        {
            'W' => $"w{random.Next(2, 5)}",
            'X' => $"x{random.Next(2, 5)}",
            'V' => $"{random.Next(2, 5)}",
            'N' => $"{random.Next(1, 16)}",
            'O' => $"{2 * random.Next(8)}",
            _ => $"{letter}",
        };
}
