namespace ArmVec.CFrontEnd;

/// <summary>The naming rules of AdvSIMD's moves, permutes, loads and stores.</summary>
internal static class NeonMoveRows
{
    private const string Permuted = "i p f";
    private const string Any = Permuted + " bf16";
    private const string Bytes = "i8 p8";

    private static readonly string[] Lanes =
    [
        "s8",
        "s16",
        "s32",
        "s64",
        "u8",
        "u16",
        "u32",
        "u64",
        "p8",
        "p16",
        "p64",
        "f16",
        "f32",
        "f64",
        "bf16",
    ];

    public static Family[] Create() =>
        [
            .. Moves(),
            .. Lookups(),
            .. Lanes.SelectMany(Reinterpreting),
            .. Transfers(),
            .. Enumerable.Range(2, 3).SelectMany(Tuples),
        ];

    // csharpier-ignore
    private static Family[] Moves() =>
    [
        new("v%m%q_n_%t", "dup", Any, "V(~V)", "=Last"),
        new("v%m%q_n_%t", "mov", Permuted, "V(~V)", "=Last"),
        new("v%m%q%l_%t", "dup", Any, "V(W,L)", "dup <r>, <0:E>[<1>]"),
        new("v%m%k%l_%t", "dup", "i p8 p16 f bf16", "S(W,L)", "dup <r>, <0:E>[<1>]"),
        new("v%m%q%l_%t", "copy", "i p f32 f64 bf16", "V(V,L,W,L)", "mov <r=0:E>[<1>], <2:E>[<3>]"),
        new("v%m%q_lane_%t", "get=*mov", "i p", "S(V,L)", "%m <r:G>, <0:E>[<1>] | umov <r:G>, <0:E>[<1>]"),
        new("v%m%q_lane_%t", "get", "f bf16", "S(V,L)", "dup <r>, <0:E>[<1>]"),
        new("v%m%q_lane_%t", "set", "i p", "V(S,V,L)", "mov <r=1:E>[<2>], <0:G>"),
        new("v%m%q_lane_%t", "set", "f bf16", "V(S,V,L)", "mov <r=1:E>[<2>], <0:E>[0]"),
        new("v%m_%t", "get_low", Any, "D(Q)", "mov <r:D8>, <0:D8>"),
        new("v%m_%t", "get_high", Any, "D(Q)", "mov <r:S64>, <0:E64>[1]"),
        new("v%m_%t", "combine", Any, "Q(D,D)", "zip1 <r:Q64>, <0:Q64>, <1:Q64>"),
        new("v%m_%t", "create", Any, "D(Su64)", "mov <r:S64>, <0:E64>[0]"),
        new("v%m%q_%t", "ext", Permuted, "V(V,V,L)", "ext <r:V8>, <0:V8>, <1:V8>, #<2>*%b"),
        new("v%m%q_%t", "rev16 rev32", "i p", "V(V)", "%m <r>, <0>"),
        new("v%m%q_%t", "rev64", Permuted, "V(V)", "%m <r>, <0>"),
        new("v%m%q_%t", "zip1 zip2 uzp1 uzp2 trn1 trn2", Permuted, "V(V,V)", "%m <r>, <0>, <1>"),
        new("v%m%q_%t", "zip uzp trn", "i8 i16 i32 p8 p16 f16 f32",
            "V:2(V,V)", "%m1 <r.0>, <0>, <1>; %m2 <r.1>, <0>, <1>"),
        new("v%mq_p128_%t", "reinterpret", Any, "Sp128(Q)", "=All"),
    ];

    // The tables of 32-bit Arm are made of 64-bit vectors, which are joined in pairs first.
    // csharpier-ignore
    private static Family[] Lookups() =>
    [
        new("v%m%q_%t", "qtbl1", Bytes, "V(Q,Vu)", "tbl <r>, <{0>, <1>"),
        new("v%m%q_%t", "qtbx1", Bytes, "V(V,Q,Vu)", "tbx <r=0>, <{1>, <2>"),
        new("v%m_%t", "tbl1", Bytes, "D(D,Di)", "mov <t>, <0>; tbl <r>, <{t:Q>, <1>"),
        new("v%m_%t", "tbl2", Bytes, "D(D:2,Di)", $"{Joined(0, 0)}; tbl <r>, <{{t:Q>, <1>"),
        new("v%m_%t", "tbl3", Bytes, "D(D:3,Di)",
            $"{Joined(0, 0)}; tbl <r>, <{{t:Q>, <1>; mov <t>, " + $"<0.2>; {Lowered(1)}; " + "tbx <r>, <{t:Q>, <u>"),
        new("v%m_%t", "tbl4", Bytes, "D(D:4,Di)",
            $"{Joined(0, 0)}; tbl <r>, <{{t:Q>, <1>; " + $"{Joined(0, 2)}; {Lowered(1)}; " + "tbx <r>, <{t:Q>, <u>"),
        new("v%m_%t", "tbx1", Bytes, "D(D,D,Di)",
            "tbl <t>, <{1:Q>, <2>; movi <v>, #8; cmhi <v>, <v>, " + "<2>; bit <r=0>, <t>, <v>"),
        new("v%m_%t", "tbx2", Bytes, "D(D,D:2,Di)", $"{Joined(1, 0)}; tbx <r=0>, <{{t:Q>, <2>"),
        new("v%m_%t", "tbx3", Bytes, "D(D,D:3,Di)",
            $"{Joined(1, 0)}; tbx <r=0>, <{{t:Q>, <2>; " + $"{Lowered(2)}; tbl <t>, <{{1.2:Q>, <u>; movi <v>, #8; "
                + "cmhi <v>, <v>, <u>; bit <r>, <t>, <v>"),
        new("v%m_%t", "tbx4", Bytes, "D(D,D:4,Di)",
            $"{Joined(1, 0)}; tbx <r=0>, <{{t:Q>, <2>; " + $"{Joined(1, 2)}; {Lowered(2)}; " + "tbx <r>, <{t:Q>, <u>"),
    ];

    private static string Joined(int table, int first) =>
        $"zip1 <t:Q64>, <{table}.{first}:Q64>, <{table}.{first + 1}:Q64>";

    private static string Lowered(int indices) => $"movi <u>, #16; sub <u>, <{indices}>, <u>";

    private static Family[] Reinterpreting(string result)
    {
        string others = string.Join(' ', Lanes.Where(lane => lane != result));
        return
        [
            new($"v%m%q_{result}_%t", "reinterpret", others, $"V{TypeNotation.ChangesTo(result)}(V)", "=All"),
            new($"v%mq_{result}_%t", "reinterpret", "p128", $"Q{TypeNotation.ChangesTo(result)}(S)", "=All"),
        ];
    }

    // csharpier-ignore
    private static Family[] Transfers() =>
    [
        new("v%m%q_%t", "ld1", Any, "V(*)", "ld1 <{r>, [<0>]"),
        new("v%m%q_dup_%t", "ld1", Any, "V(*)", "ld1r <{r>, [<0>]"),
        new("v%m%q_lane_%t", "ld1", Any, "V(*,V,L)", "ld1 <{r=1:E>[<2>], [<0>]"),
        new("v%m%q_%t", "st1", Any, "-(*!,V)", "st1 <{1>, [<0>]"),
        new("v%m%q_lane_%t", "st1", Any, "-(*!,V,L)", "st1 <{1:E>[<2>], [<0>]"),
        new("v%mq_%t", "ldr", "p128", "S(*)", "ldr <r>, [<0>]"),
        new("v%mq_%t", "str", "p128", "-(*!,S)", "str <1>, [<0>]"),
    ];

    // Vectors of one lane have nothing to interleave, so they move as LD1 and ST1 move them.
    // csharpier-ignore
    private static Family[] Tuples(int n) =>
    [
        new("v%m%q_%t", $"qtbl{n}", Bytes, $"V(Q:{n},Vu)", "tbl <r>, <0>, <1>"),
        new("v%m%q_%t", $"qtbx{n}", Bytes, $"V(V,Q:{n},Vu)", "tbx <r=0>, <1>, <2>"),
        new($"v%m%q_%t_x{n}", "ld1", Any, $"V:{n}(*)", "ld1 <r>, [<0>]"),
        new("v%m%q_%t", $"ld{n}", Any, $"V:{n}(*)", "%m <r>, [<0>] | ld1 <r>, [<0>]"),
        new("v%m%q_dup_%t", $"ld{n}", Any, $"V:{n}(*)", "%mr <r>, [<0>]"),
        new("v%m%q_lane_%t", $"ld{n}", Any, $"V:{n}(*,V:{n},L)", "%m <r=1:E>[<2>], [<0>]"),
        new($"v%m%q_%t_x{n}", "st1", Any, $"-(*!,V:{n})", "st1 <1>, [<0>]"),
        new("v%m%q_%t", $"st{n}", Any, $"-(*!,V:{n})", "%m <1>, [<0>] | st1 <1>, [<0>]"),
        new("v%m%q_lane_%t", $"st{n}", Any, $"-(*!,V:{n},L)", "%m <1:E>[<2>], [<0>]"),
    ];
}
