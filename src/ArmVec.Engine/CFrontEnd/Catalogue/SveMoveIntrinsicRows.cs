namespace ArmVec.CFrontEnd;

/// <summary>The naming rules of SVE's moves, permutes, predicates and counts.</summary>
internal static class SveMoveIntrinsicRows
{
    private const string Any = SveRows.Any;
    private const string Plain = "sv%m[_%t]";
    private const string Two = "%m <r>, <0>, <1>";
    private const string NonZero = "ptrue <t:P>; cmpne <r:P>, <t:P0>/z";
    private const string Whiles =
        "whilelt=whilelt/whilelo whilele=whilele/whilels whilegt=whilegt/whilehi whilege=whilege/whilehs";

    // Straight code cannot read the flags, so a test takes the largest of a vector of ones and zeros.
    private const string Ones = "mov <t:Z8>, <1>/z, #1";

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
        "f16",
        "f32",
        "f64",
        "bf16",
    ];
    private static readonly int[] Bits = [8, 16, 32, 64];

    public static Family[] Create() =>
        [
            .. Moves(),
            .. Permutes(),
            .. Logic(),
            .. Bits.SelectMany(Sized),
            .. Bits.Zip("bhwd", Counts).SelectMany(families => families),
            .. Enumerable.Range(2, 3).SelectMany(Tuples),
            .. Lanes.SelectMany(Reinterpreting),
        ];

    // csharpier-ignore
    private static Family[] Moves() =>
    [
        new("sv%m[_n]_%t", "dup", Any, "Z(~Z)", "=Last"),
        new("sv%m[_n]_%t_x", "dup", Any, "Z(P,~Z)", "sel <r>, <0>, <1>, <1>"),
        new("sv%m[_n]_%t_m", "dup", Any, "Z(Z,P,S)", "mov <r=0>, <1>/m, #<2:#> | mov <r=0>, <1>/m, <2:G>"),
        new("sv%m[_n]_%t_z", "dup", Any, "Z(P,S)", "mov <r>, <0>/z, #<1:#> | mov <r>, #0; mov <r>, <0>/m, <1:G>"),
        new("sv%m[_n]_%t", "dupq", Any, "Z(S...)", "mov <r:Z128>, <0:S128>"),
        new("sv%m_lane[_%t]", "dup", Any, "Z(Z,~Zu)", "tbl <r>, <{0>, <1>"),
        new("sv%m_laneq[_%t]", "dup", Any, "Z(Z,I)", "dupq <r>, <0>[<1>]"),
        new("sv%m_lane[_%t]", "dupq", Any, "Z(Z,~Zu64)",
            "index <t:Z64>, #0, #1; and <t:Z64>, <t:Z64>, #1; add <t:Z64>, <t:Z64>, <1>; "
                + "add <t:Z64>, <t:Z64>, <1>; tbl <r:Z64>, <{0:Z64>, <t:Z64>"),
        new("sv%m_%t", "index", "i", "Z(S,S)",
            "index <r>, #<0:#>, #<1:#> | index <r>, #<0:#>, <1:G> | index <r>, <0:G>, "
                + "#<1:#> | index <r>, <0:G>, <1:G>"),
        new("sv%m_%t", "undef", Any, "Z()", "mov <r>, #0"),
        new(Plain, "sel", Any, "Z(P,Z,Z)", "sel <r>, <0>, <1>, <2>"),
        new(Plain, "len", Any, "Su64(Z)", "cnt%z <r:G64>"),
        new(Plain, "get_neonq", Any, "Q(Z)", "mov <r:Q8>, <0:Q8>"),
        new(Plain, "dup_neonq", Any, "Z(Q)", "mov <r:Z128>, <0:S128>"),
        new(Plain, "set_neonq", Any, "Z(Z,Q)", "ptrue <t:P64>, vl2; sel <r:Z64>, <t:P0>, <1:Z64>, <0:Z64>"),
        new(Plain, "pmov", "i", "P(Z)", "pmov <r:P>, <0:Z0>[0]"),
        new("sv%m_lane[_%t]", "pmov", "i", "P(Z,I)", "pmov <r:P>, <0:Z0>[<1>]"),
        new("sv%m_%t_z", "pmov", "i", "Z(P)", "mov <r>, #0; pmov <r:Z0>[0], <0:P>"),

        // An index of 0 would clear the other bits, so ACLE leaves it out here, and the division refuses it.
        new("sv%m_lane[_%t]_m", "pmov", "i16 i32 i64", "Z(Z,P,I)", "pmov <r=0:Z0>[<2>*<2>/<2>], <1:P>"),
    ];

    // csharpier-ignore
    private static Family[] Permutes() =>
    [
        new(Plain, "zip1 zip2 uzp1 uzp2 trn1 trn2 zipq1 zipq2 uzpq1 uzpq2", Any, "Z(Z,Z)", Two),
        new("sv%mq[_%t]", "zip1 zip2 uzp1 uzp2 trn1 trn2", Any, "Z(Z,Z)", "%m <r:Z128>, <0:Z128>, <1:Z128>"),
        new(Plain, "rev", Any, "Z(Z)", "rev <r>, <0>"),
        new(Plain, "ext", Any, "Z(Z,Z,I)", "%m <r=0:Z8>, <r:Z8>, <1:Z8>, #<2>*%b"),
        new(Plain, "extq", Any, "Z(Z,Z,J)", "%m <r=0:Z8>, <r:Z8>, <1:Z8>, #<2>*%b"),
        new(Plain, "tbl tblq", Any, "Z(Z,Zu)", "%m <r>, <{0>, <1>"),
        new(Plain, "tbl2=tbl", Any, "Z(Z:2,Zu)", Two),
        new(Plain, "tbx tbxq", Any, "Z(Z,Z,Zu)", "%m <r=0>, <1>, <2>"),
        new(Plain, "compact", Any, "Z(P,Z)", Two),
        new(Plain, "splice clasta clastb", Any, "Z(P,Z,Z)", "%m <r=1>, <0>, <r>, <2>"),
        new("sv%m[_n_%t]", "clasta clastb", Any, "S(P,S,Z)", "%m <r=1:G>, <0>, <r:G>, <2>"),
        new(Plain, "lasta lastb", Any, "S(P,Z)", "%m <r:G>, <0>, <1>"),
        new("sv%m[_n_%t]", "insr", Any, "Z(Z,S)", "insr <r=0>, <1:G>"),
    ];

    // csharpier-ignore
    private static Family[] Logic() =>
    [
        new("sv%m[_b]_z", "and bic eor nand nor orn orr brkpa brkpb", "u8", "P(P,P,P)",
            "%m <r:P>, <0>/z, <1:P>, <2:P>"),
        new("sv%m[_b]_z", "mov=mov not brka brkb", "u8", "P(P,P)", "%m <r:P>, <0>/z, <1:P>"),
        new("sv%m[_b]_m", "brka brkb", "u8", "P(P,P,P)", "%m <r=0:P>, <1>/m, <2:P>"),
        new("sv%m[_b]_z", "brkn", "u8", "P(P,P,P)", "brkn <r=2:P>, <0>/z, <1:P>, <r:P>"),
        new("sv%m[_b]", "sel", "u8", "P(P,P,P)", "sel <r:P>, <0>, <1:P>, <2:P>"),
        new("sv%m[_b]", "pfirst", "u8", "P(P,P)", "pfirst <r=1:P>, <0>, <r:P>"),
        new("sv%m[_b]", "unpklo=punpklo unpkhi=punpkhi", "u8", "P(P)", "%m <r:Pw>, <0:P>"),
        new("sv%m[_b]", "pfalse", "u8", "P()", "pfalse <r:P>"),
        new("sv%m_c", "pfalse", "u8", "C()", "pfalse <r:P>"),
        new("sv%m", "ptest_any", "u8", "B(P,P)", $"{Ones}; umaxv <r>, <0>, <t:Z8>"),
        new("sv%m", "ptest_first", "u8", "B(P,P)",
            $"{Ones}; pfalse <u:P>; pfirst <u:P>, <0>, <u:P>; " + "umaxv <r>, <u:P0>, <t:Z8>"),
        new("sv%m", "ptest_last", "u8", "B(P,P)", $"{Ones}; mov <r:Z>, #0; clastb <r>, <0>, <r>, <t:Z8>"),
        new("sv%m[_b]", "reinterpret", "u8", "P(C)", "=All"),
        new("sv%m[_c]", "reinterpret", "u8", "C(P)", "=All"),
        new(Plain, "whilerw whilewr", Any, "P(*,*)", "%m <r:P>, <0>, <1>"),
        new(Plain, "qincp qdecp", "i", "Z(Z,P)", "%m <r=0>, <1:P>"),
    ];

    // csharpier-ignore
    private static Family[] Sized(int bits) =>
    [
        new($"sv%m_b{bits}", "ptrue", $"u{bits}", "P()", "ptrue <r:P>"),
        new($"sv%m_pat_b{bits}", "ptrue", $"u{bits}", "P(T)", "ptrue <r:P>, #<0>"),
        new($"sv%m_c{bits}", "ptrue", $"u{bits}", "C()", "ptrue <r:C>"),
        new($"sv%m[_n]_b{bits}", "dup", $"u{bits}", "P(~B)", $"{NonZero}, <0>, #0"),
        new($"sv%m[_n]_b{bits}", "dupq", $"u{bits}", "P(B...)", $"mov <u:Z128>, <0:S128>; {NonZero}, <u:Z>, #0"),
        new($"sv%m_b{bits}", "rev", $"u{bits}", "P(P)", "rev <r:P>, <0:P>"),
        new($"sv%m_b{bits}", "zip1 zip2 uzp1 uzp2 trn1 trn2", $"u{bits}", "P(P,P)", "%m <r:P>, <0:P>, <1:P>"),
        new($"sv%m_b{bits}", "pnext", $"u{bits}", "P(P,P)", "pnext <r=1:P>, <0>, <r:P>"),
        new($"sv%m_b{bits}", "cntp", $"u{bits}", "Su64(P,P)", "cntp <r:G64>, <0>, <1:P>"),
        new($"sv%m_c{bits}", "cntp", $"u{bits}", "Su64(C,I)", "cntp <r:G64>, <0:C>, vlx<1>"),
        new($"sv%m_lane_b{bits}", "psel", $"u{bits}", "P(P,P,Su32)", "psel <r>, <0>, <1:P>[<2:G32>, 0]"),
        new($"sv%m_lane_c{bits}", "psel", $"u{bits}", "C(C,P,Su32)", "psel <r>, <0>, <1:P>[<2:G32>, 0]"),
        new($"sv%m_lane_c{bits}", "pext", $"u{bits}", "P(C,I)", "pext <r:P>, <0>[<1>]"),
        new($"sv%m_lane_c{bits}_x2", "pext", $"u{bits}", "P:2(C,I)", "pext <r:P>, <0>[<1>]"),
        new($"sv%m_b{bits}[_%t]", Whiles, "i32 i64", "P(S,S)", $"%m <r:P{bits}>, <0:G>, <1:G>"),
        new($"sv%m_b{bits}[_%t]_x2", Whiles, "i64", "P:2(S,S)", $"%m <r:P{bits}>, <0:G>, <1:G>"),
        new($"sv%m_c{bits}[_%t]", Whiles, "i64", "C(S,S,I)", $"%m <r:C{bits}>, <0:G>, <1:G>, vlx<2>"),
        new($"sv%m[_n_%t]_b{bits}", "qincp qdecp", "i32 i64", "S(S,P)",
            "%m <r=0:G>, " + $"<1:P{bits}> | %m <r=0:G64>, <1:P{bits}>, <r:G>"),
    ];

    // csharpier-ignore
    private static Family[] Counts(int bits, char size) =>
    [
        new("sv%m", $"cnt{size}", "u64", "S()", "%m <r:G>"),
        new("sv%m_pat", $"cnt{size}", "u64", "S(T)", "%m <r:G>, #<0>"),
        new("sv%m[_n_%t]", $"qinc{size} qdec{size}", "i32 i64", "S(S,I)",
            "%m <r=0:G>, all, mul #<1> | %m <r=0:G64>, " + "<r:G>, all, mul #<1>"),
        new("sv%m_pat[_n_%t]", $"qinc{size} qdec{size}", "i32 i64", "S(S,T,I)",
            "%m <r=0:G>, #<1>, mul #<2> | %m <r=0:G64>, " + "<r:G>, #<1>, mul #<2>"),
        new(Plain, $"qinc{size} qdec{size}", $"i{bits}", "Z(Z,I)", "%m <r=0>, all, mul #<1>"),
        new("sv%m_pat[_%t]", $"qinc{size} qdec{size}", $"i{bits}", "Z(Z,T,I)", "%m <r=0>, #<1>, mul #<2>"),
        new($"sv%m[_%rbase]_[%t]{(bits == 8 ? "offset" : "index")}", $"adr{size}", "i32 i64", "Zu(Zu,Z)",
            "adr <r>, [<0>, <1>, " + $"lsl #{BitOperations.Log2((uint)bits / 8)}]"),
    ];

    private static Family[] Tuples(int n)
    {
        string Each(string text, string separator) =>
            string.Join(separator, Enumerable.Range(0, n).Select(member => text.Replace('?', (char)('0' + member))));

        Family[] vectors =
        [
            new(Plain, $"create{n}", Any, $"Z:{n}({Each("Z", ",")})", "=All"),
            new(Plain, $"get{n}", Any, $"Z(Z:{n},M)", "=GetMember"),
            new(Plain, $"set{n}", Any, $"Z:{n}(Z:{n},M,Z)", "=SetMember"),
            new("sv%m_%t", $"undef{n}", Any, $"Z:{n}()", Each("mov <r.?>, #0", "; ")),
        ];
        Family[] predicates =
        [
            new("sv%m[_b]", $"create{n}", "u8", $"P:{n}({Each("P", ",")})", "=All"),
            new("sv%m[_b]", $"get{n}", "u8", $"P(P:{n},M)", "=GetMember"),
            new("sv%m[_b]", $"set{n}", "u8", $"P:{n}(P:{n},M,P)", "=SetMember"),
            new("sv%m_b", $"undef{n}", "u8", $"P:{n}()", Each("pfalse <r.?:P>", "; ")),
        ];
        return n == 3 ? vectors : [.. vectors, .. predicates];
    }

    private static Family[] Reinterpreting(string result) =>
        [
            new($"sv%m_{result}[_%t]", "reinterpret", Any, $"Z{TypeNotation.ChangesTo(result)}(Z)", "=All"),
            .. Enumerable
                .Range(2, 3)
                .Select(n => new Family(
                    $"sv%m_{result}[_%t_x{n}]",
                    "reinterpret",
                    Any,
                    $"Z{TypeNotation.ChangesTo(result)}:{n}(Z:{n})",
                    "=All"
                )),
        ];
}
