namespace ArmVec.Tests;

/// <summary>
/// Writes sources of C macros, assembler macros, conditions and expressions, whose words show every value.
/// </summary>
internal sealed class MacroProgram(int seed)
{
    private static readonly string[] Operators =
    [
        "+",
        "-",
        "*",
        "&",
        "|",
        "^",
        "==",
        "!=",
        "<",
        ">",
        "<=",
        ">=",
        "&&",
        "||",
    ];

    private static readonly string[] Numbers =
    [
        "0",
        "1",
        "2",
        "7",
        "010",
        "0b101",
        "255",
        "'a'",
        "0x7fffffffffffffff",
        "0x8000000000000000",
        "0xfffffffffffffff0",
        "4294967296",
    ];

    private readonly Random random = new(seed);
    private readonly List<string> cValues = [];
    private readonly List<string> cFunctions = [];
    private readonly List<string> macros = [];
    private int names;

    public string Write() =>
        Lines(
            ".set s0, 1",
            ".set s1, -3",
            "r0 .req v7",
            Lines([.. Enumerable.Range(0, 12).Select(_ => TopLevel())]),
            ""
        );

    private static string Lines(params string[] lines) => string.Join('\n', lines);

    private T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private string NewName(string stem) => $"{stem}{names++}";

    private string TopLevel() =>
        Any<Func<string>>(
            CValue,
            CFunction,
            CCondition,
            Macro,
            Macro,
            Recursion,
            () => Block([], 0),
            () => Block([], 0)
        )();

    private string CValue()
    {
        string name = NewName("N");
        string line = $"#{Any("", " ")}define {name} {Any("", "\\\n ")}{Expression([], 2, inC: true)}";
        cValues.Add(name);
        return line;
    }

    private string CFunction()
    {
        string name = NewName("F");
        string definition = Any(
            $"(a, b) {Expression(["a", "(b)"], 2, inC: true)}",
            "(a, ...) a * 3 + FIRST_OF(__VA_ARGS__, 0)",
            "(a, b) GLUE(1, 0) - a + GLUE(, b)",
            "(a, ...) (a __VA_OPT__(+ 1))"
        );
        cFunctions.Add(name);
        return Lines(
            "#undef FIRST_OF",
            "#define FIRST_OF(x, ...) x",
            "#define GLUE(x, y) x ## y",
            $"#define {name}{definition}"
        );
    }

    private string CCondition() =>
        Lines(
            Any(
                $"#if {Expression([], 3, inC: true)}",
                $"#ifdef N{random.Next(6)}",
                $"#if !defined(N{random.Next(6)}) ? 0u - 1 > 0 : -1 >> 1 > 0"
            ),
            Block([], 1),
            $"#elif {Expression([], 2, inC: true)} > 1u",
            Block([], 1),
            "#else",
            Block([], 1),
            "#endif"
        );

    private string Macro()
    {
        string name = NewName("m");
        string header = Any("a, b=5, c=2", "a b=5 c=(1+1)", "a:req, b = 9, c=-1", "a, b=0, c:vararg");
        string[] parameters = header.Contains("vararg") ? ["\\a", "(\\b)"] : ["\\a", "(\\b)", "\\c"];
        string rest = Lines(
            ".ifnb \\c",
            ".quad \\c",
            ".endif",
            $".if ({Expression(parameters, 1)}) & 1",
            ".exitm",
            ".endif"
        );
        string text = Lines(
            $".macro {name} {header}",
            Block(parameters, 1),
            rest,
            ".L\\@_: adr x1, .L\\@_",
            ".word \\@",
            ".endm"
        );
        macros.Add(name);
        return text;
    }

    private string Recursion()
    {
        string name = NewName("down");
        return Lines(
            $".macro {name} n, r",
            ".if \\n",
            "mla \\r\\().4s, r0.4s, v1.s[\\n & 3]",
            $"{name} (\\n-1), \\r",
            ".endif",
            ".endm",
            $"{name} {random.Next(5)} v{random.Next(32)}"
        );
    }

    private string Block(string[] values, int depth) =>
        Lines([
            .. Enumerable
                .Range(0, random.Next(1, 4))
                .Select(_ => depth > 2 ? Simple(values) : Statement(values, depth + 1)),
        ]);

    private string Statement(string[] values, int depth)
    {
        string each = NewName("i");
        return random.Next(9) switch
        {
            0 => Lines($".rept ({Expression(values, 1)}) & 3", Block(values, depth), ".endr"),
            1 => Lines(
                $".irp {each}, {Argument(values)}{Any(",", ", ", " ")}4",
                Block([.. values, $"\\{each}"], depth),
                ".endr"
            ),
            2 => Lines(
                $".irpc {each}, {random.Next(1000)}",
                $"abs d\\{each}, d0",
                Block([.. values, $"\\{each}"], depth),
                ".endr"
            ),
            3 => Lines(
                $".if{Any("", "eq", "ne", "gt", "ge", "lt", "le")} {Expression(values, 2)}",
                Block(values, depth),
                $".elseif {Expression(values, 1)}",
                Block(values, depth),
                ".else",
                Block(values, depth),
                ".endif"
            ),
            4 => Lines(
                Any(
                    $".ifc {Any([.. values, "1"])},1",
                    ".ifnc a, b",
                    ".ifdef s1",
                    ".ifndef s2",
                    ".ifb",
                    ".ifeqs \"a\", \"a\""
                ),
                Block(values, depth),
                ".endif"
            ),
            5 or 6 when macros.Count > 0 => $"{Any([.. macros])} {Arguments(values)}",
            _ => Simple(values),
        };
    }

    private string Arguments(string[] values) =>
        Any(
            Argument(values),
            $"{Argument(values)}, {Argument(values)}",
            $"{Argument(values)} 3",
            $"{Argument(values)},, {Argument(values)}",
            $"b={Argument(values)}, a={Argument(values)}",
            $"\"{random.Next(9)} + 1\", 2, 3"
        );

    private string Argument(string[] values) =>
        Any($"{random.Next(99)}", "s0", $"{random.Next(9)} + s1", $"({Any([.. values, "2"])}*3)");

    private string Simple(string[] values) =>
        Any(
            $".quad {Expression(values, 3)}",
            $".quad {Expression(values, 3)}",
            $"movi v{random.Next(32)}.16b, #({Expression(values, 2)}) & 255",
            $"add x0, x1, #({Expression(values, 2)}) & 0xfff; sqadd r0.8h, r0.8h, v1.8h",
            $".set s{random.Next(2)}, {Expression(values, 2)}",
            $"s{random.Next(2)} = {Expression(values, 1)}",
            "1: cbz x0, 1f; tbz x0, #1, 1b; 1: .word 1b - ., 2f - 1b\n2:"
        );

    private string Expression(string[] values, int depth, bool inC = false)
    {
        string Inner() => Expression(values, depth - 1, inC);

        string[] symbols = inC ? [] : ["s0", "s1"];
        string[] assemblersOwn = inC ? [] : ["<>", "!"];
        return (depth == 0 ? 0 : random.Next(9)) switch
        {
            0 => Any([.. Numbers, .. symbols, .. symbols, .. values, .. values, .. cValues]),
            1 => $"({Inner()})",
            2 => $"{Any("-", "~", "!")}({Inner()})",
            3 => $"({Inner()} {Any("<<", ">>")} {random.Next(64)})",
            4 => $"{Inner()} {Any("/", "%")} {Any("3", "-7", "10")}",
            5 when cFunctions.Count > 0 && values.Length == 0 => $"{Any([.. cFunctions])}({Inner()}, {random.Next(9)})",
            _ => $"{Inner()} {Any([.. Operators, .. assemblersOwn])} {Inner()}",
        };
    }
}
