using ArmVec.CFrontEnd;

namespace ArmVec.Tests;

/// <summary>A variable of a block, with the type that it has in the function around it.</summary>
internal sealed record EverydayVariable(string Name, CType Type, bool IsDeclared);

/// <summary>
/// A seeded block as people paste them: some names are undeclared or look like registers, and scalars, pointers and
/// macros stand between the intrinsics.
/// </summary>
internal sealed class EverydayBlock
{
    public const int Slot = 256;

    public const string Macros = """
        #include <limits.h>
        #define TWICE(x) ((x) + (x))
        #define BUMP(x) do { x += 3; } while (0)

        """;

    private static readonly string[] Names =
    [
        "a",
        "A",
        "b",
        "b1",
        "x0",
        "w0",
        "x1",
        "v0",
        "q0",
        "d0",
        "s0",
        "p0",
        "z1",
        "v1",
        "src",
        "k",
        "lr",
    ];
    private static readonly string[] Constants =
    [
        "3",
        "-7",
        "200",
        "40000",
        "0xff00u",
        "0x80000000",
        "5000000000",
        "'a'",
        "UCHAR_MAX",
        "SHRT_MIN",
        "INT_MAX",
        "UINT_MAX",
        "1ull",
    ];
    private static readonly string[] Operators = ["+", "-", "*", "&", "|", "^", "+", "-", "<", ">=", "==", "&&", "||"];

    private readonly Random random;
    private readonly CType vector;
    private readonly EverydayVariable[] scalars;
    private readonly EverydayVariable[] vectors;
    private readonly EverydayVariable[] pointers;
    private readonly string statements;

    public EverydayBlock(int seed)
    {
        random = new(seed);
        vector = Integer().InBytes(16);
        var names = new Queue<string>(Names.OrderBy(_ => random.Next()));
        EverydayVariable Variable(CType type) =>
            new(names.Dequeue(), type, IsDeclared: random.Next(3) > 0 || MayWrapEarly(type));
        scalars = [Variable(Integer()) with { IsDeclared = true }, Variable(Integer()), Variable(Integer())];
        vectors = [Variable(vector), Variable(vector)];
        pointers = [Variable(vector.As(CKind.Pointer)), Variable(Integer().As(CKind.Pointer))];
        string body = string.Concat(Enumerable.Range(0, random.Next(1, 6)).Select(_ => $"{Statement()};\n"));
        statements =
            $"{body}{vector} result = veorq_{vector.Suffix}({Vector()}, vdupq_n_{vector.Suffix}({Scalar(2)}));\n";
    }

    public EverydayVariable[] Inputs => [.. scalars, .. vectors, .. pointers];

    public string Text =>
        Macros
        + string.Concat(Inputs.Where(input => input.IsDeclared).Select(input => $"{input.Type} {input.Name};\n"))
        + statements;

    /// <summary>It takes each input from a slot of its first array, and leaves the result in its second.</summary>
    public string Function(string name)
    {
        string Taken(EverydayVariable input, int place) =>
            input.Type.Kind == CKind.Pointer
                ? $"{input.Type}{input.Name} = (void *)(in + {place * Slot});\n"
                : $"{input.Type} {input.Name} = *({input.Type} *)(in + {place * Slot});\n";
        string start = string.Concat(Inputs.Select(Taken));
        return $"{Macros}void {name}(char *in, {vector} *out) {{\n{start}{statements}*out = result;\n}}\n";
    }

    /// <summary>In 64-bit lanes an undeclared scalar is taken to have 64 bits, as the manual says.</summary>
    private bool MayWrapEarly(CType type) => type.IsScalar && vector.LaneBytes == 8 && type.LaneBytes < 8;

    private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private CType Integer() => CType.Integer(1 << random.Next(4), signed: random.Next(2) == 0);

    private string Statement()
    {
        // An undeclared scalar that is set takes its type from the block, as the manual says.
        string scalar = Any(Array.FindAll(scalars, variable => variable.IsDeclared)).Name;
        string target = Any(vectors).Name;
        return random.Next(24) switch
        {
            < 4 => $"{scalar} {Any("+=", "-=", "*=", "^=", "=")} {Scalar(1)}",
            < 6 => $"{scalar} {Any("<<=", ">>=", "%=", "/=")} {random.Next(1, 8)}",
            6 => Any($"BUMP({scalar})", $"++{scalar}", $"{scalar}--"),
            < 9 => string.Format(CultureInfo.InvariantCulture, Any("++{0}", "{0}++", "{0} += 2"), Any(pointers).Name),
            9 => string.Format(
                CultureInfo.InvariantCulture,
                Any("{0}[1] = {2}; {0} ^= {0}", "{1}[1] = {2}; {0} = vld1q_{3}({1})"),
                target,
                pointers[0].Name,
                Scalar(1),
                vector.Suffix
            ),
            < 13 => $"vst1q_{vector.Suffix}({Address()}, {Vector()})",
            < 15 => $"{target} {Any("+=", "-=", "^=")} {Vector()}",
            15 => $"{scalar} = vgetq_lane_{vector.Suffix}({target}, 1)",
            _ => $"{target} = vqaddq_{vector.Suffix}({Vector()}, {Vector()})",
        };
    }

    private string Vector() =>
        random.Next(4) switch
        {
            0 => $"vld1q_{vector.Suffix}({Address()})",
            1 => $"vdupq_n_{vector.Suffix}({Scalar(2)})",
            _ => Any(vectors).Name,
        };

    private string Address()
    {
        string offset = Any($"{random.Next(6)}", $"({Any(scalars).Name} & 3)");
        string own = pointers[0].Name;
        string other = pointers[1].Name;
        string cast = $"({vector.Element} *)";
        return Any(
            own,
            $"{own} + {offset}",
            $"{offset} + {own}",
            $"&{own}[{offset}]",
            cast + other,
            $"{cast}({other} + {offset})",
            $"{cast}{other} + {offset}"
        );
    }

    private string Scalar(int depth) =>
        (depth == 0 ? random.Next(3) : random.Next(11)) switch
        {
            0 => Any(Constants),
            < 4 => Any(scalars).Name,
            < 7 => $"({Scalar(depth - 1)} {Any(Operators)} {Scalar(depth - 1)})",
            7 => $"({Scalar(depth - 1)} {Any("<<", ">>", "/", "%")} {random.Next(1, 20)})",
            8 => $"({Integer()}){Scalar(depth - 1)}",
            9 => $"{Any("- ", "~", "!", "TWICE")}({Scalar(depth - 1)})",
            _ => $"({random.Next(2)} ? {Scalar(depth - 1)} : {Scalar(depth - 1)})",
        };
}
