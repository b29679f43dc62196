namespace ArmVec.CFrontEnd;

/// <summary>The naming rules of SVE's and SME2's arithmetic.</summary>
internal static class SveRows
{
    /// <summary>The types of what only moves lanes.</summary>
    public const string Any = "i f bf16";

    private const string Plain = "sv%m[_%t]";
    private const string OrScalar = "sv%m[%n_%t]";
    private const string ByImmediate = "sv%m[_n_%t]";
    private const string ByLane = "sv%m_lane[_%t]";
    private const string Two = "%m <r>, <0>, <1>";
    private const string Onto = "%m <r=0>, <1>, <2>";
    private const string LongProducts = "mullb mullt qdmullb qdmullt";
    private const string LongSums = "mlalb mlalt mlslb mlslt qdmlalb qdmlalt qdmlslb qdmlslt";
    private const string Compares = "cmpge=cmpge/cmphs cmpgt=cmpgt/cmphi cmple=cmple/cmpls cmplt=cmplt/cmplo";

    public static Family[] Create() =>
        [.. Predicated(), .. Unpredicated(), .. Resizing(), .. Reducing(), .. Groups(2), .. Groups(4)];

    /// <summary>
    /// A unary rule in its three modes. With <c>_x</c> inactive lanes keep the source's value, which is one of the
    /// results that ACLE allows.
    /// </summary>
    public static Family[] Unary(string stems, string types, string result = "Z", string format = "Z") =>
        [
            new($"{Plain}_m", stems, types, $"{result}({result},P,Z)", $"%m <r=0:{format}>, <1>/m, <2:{format}>"),
            new($"{Plain}_x", stems, types, $"{result}(P,Z)", $"%m <r=1:{format}>, <0>/m, <r:{format}>"),
            new($"{Plain}_z", stems, types, $"{result}(P,Z)", $"mov <r>, #0; %m <r:{format}>, <0>/m, <1:{format}>"),
        ];

    /// <summary>
    /// A rule that overwrites its first vector, in its three modes. <c>_x</c> is the same as <c>_m</c>.
    /// </summary>
    public static Family[] Merging(string name, string stems, string types, string signature, string sources) =>
        [
            new($"{name}_m", stems, types, signature, $"%m <r=1>, <0>/m, {sources}"),
            new($"{name}_x", stems, types, signature, $"%m <r=1>, <0>/m, {sources}"),
            new($"{name}_z", stems, types, signature, $"movprfx <r>, <0>/z, <1>; %m <r>, <0>/m, {sources}"),
        ];

    // csharpier-ignore
    private static Family[] Predicated() =>
    [
        .. Merging(OrScalar,
            "add sub subr mul mulh div divr abd max min and orr eor bic qadd qsub qsubr "
                + "hadd rhadd hsub hsubr", "i", "Z(P,Z,Z)", "<r>, <2>"),
        .. Merging(OrScalar, "sqadd=usqadd", "u", "Z(P,Z,Zs)", "<r>, <2>"),
        .. Merging(OrScalar, "uqadd=suqadd", "s", "Z(P,Z,Zu)", "<r>, <2>"),
        .. Merging(OrScalar, "rshl qshl qrshl", "i", "Z(P,Z,Zs)", "<r>, <2>"),
        .. Merging(OrScalar, "lsl", "i", "Z(P,Z,Zu)", "<r>, <2>"),
        .. Merging(OrScalar, "lsr", "u", "Z(P,Z,Zu)", "<r>, <2>"),
        .. Merging(OrScalar, "asr", "s", "Z(P,Z,Zu)", "<r>, <2>"),
        .. Merging("sv%m_wide[%n_%t]", "lsl", "i8 i16 i32", "Z(P,Z,Zu64)", "<r>, <2>"),
        .. Merging("sv%m_wide[%n_%t]", "lsr", "u8 u16 u32", "Z(P,Z,Zu64)", "<r>, <2>"),
        .. Merging("sv%m_wide[%n_%t]", "asr", "s8 s16 s32", "Z(P,Z,Zu64)", "<r>, <2>"),
        .. Merging(ByImmediate, "asrd", "s", "Z(P,Z,I)", "<r>, #<2>"),
        .. Merging(ByImmediate, "rshr", "i", "Z(P,Z,I)", "<r>, #<2>"),
        .. Merging(ByImmediate, "qshlu", "s", "Zu(P,Z,I)", "<r>, #<2>"),
        .. Merging(OrScalar, "mla mls mad msb", "i", "Z(P,Z,Z,Z)", "<2>, <3>"),
        .. Merging(Plain, "adalp", "i", "Z(P,Z,Zn)", "<2>"),
        .. Merging(Plain, "addp maxp minp", "i", "Z(P,Z,Z)", "<r>, <2>")[..2],
        .. Unary("abs neg qabs qneg", "s"),
        .. Unary("not cnot rbit revb revh revw extb=*xtb exth=*xth extw=*xtw", "i"),
        .. Unary("recpe rsqrte", "u32"),
        .. Unary("cls", "s", result: "Zu"),
        .. Unary("clz cnt", "i", result: "Zu"),
        .. Unary("cnt", "f bf16", result: "Zu"),
        .. Unary("revd", Any, format: "Z128"),
        new(OrScalar, "cmpeq cmpne " + Compares, "i", "P(P,Z,Z)", "%m <r:P>, <0>/z, <1>, <2>"),
        new("sv%m_wide[%n_%t]", Compares, "i8 i16 i32", "P(P,Z,Z64)", "%m <r:P>, <0>/z, <1>, <2>"),
        new("sv%m_wide[%n_%t]", "cmpeq cmpne", "s8 s16 s32", "P(P,Z,Z64)", "%m <r:P>, <0>/z, <1>, <2>"),
        new(Plain, "match nmatch", "i", "P(P,Z,Z)", "%m <r:P>, <0>/z, <1>, <2>"),
        new($"{Plain}_z", "histcnt", "i", "Zu(P,Z,Z)", "%m <r>, <0>/z, <1>, <2>"),
    ];

    // csharpier-ignore
    private static Family[] Unpredicated() =>
    [
        new(OrScalar, "qadd qsub qdmulh qrdmulh", "i", "Z(Z,Z)", Two),
        new(OrScalar, "bdep bext bgrp pmul", "u", "Z(Z,Z)", Two),
        new(OrScalar, "aba qrdmlah qrdmlsh eorbt eortb", "i", "Z(Z,Z,Z)", Onto),
        new(OrScalar, "adclb adclt sbclb sbclt", "u", "Z(Z,Z,Z)", Onto),
        new(OrScalar, "eor3 bcax bsl bsl1n bsl2n nbsl", "i", "Z(Z,Z,Z)", "%m <r=0:Z64>, <r:Z64>, <1:Z64>, <2:Z64>"),
        new(Plain, "clamp", "i", "Z(Z,Z,Z)", Onto),
        new(Plain, "rax1", "i", "Z(Z,Z)", Two),
        new(Plain, "histseg", "i", "Zu(Z,Z)", Two),
        new(ByImmediate, "sra rsra sli sri", "i", "Z(Z,Z,I)", "%m <r=0>, <1>, #<2>"),
        new(ByImmediate, "xar", "i", "Z(Z,Z,I)", "%m <r=0>, <r>, <1>, #<2>"),
        new(ByLane, "mul qdmulh qrdmulh", "i", "Z(Z,Z,I)", Two + "[<2>]"),
        new(ByLane, "mla mls qrdmlah qrdmlsh", "i", "Z(Z,Z,Z,I)", Onto + "[<3>]"),
        new(Plain, "cadd qcadd", "i", "Z(Z,Z,I)", "%m <r=0>, <r>, <1>, #<2>"),
        new(Plain, "cmla qrdcmlah", "i", "Z(Z,Z,Z,I)", Onto + ", #<3>"),
        new(ByLane, "cmla qrdcmlah", "i", "Z(Z,Z,Z,I,I)", Onto + "[<3>], #<4>"),
        new(OrScalar, "dot", "i32 i64", "Z(Z,Zf,Zf)", Onto),
        new(ByLane, "dot", "i32 i64", "Z(Z,Zf,Zf,I)", Onto + "[<3>]"),
        new("sv%m[_%t_%a]", "dot", "i32", "Z(Z,Zn,Zn)", Onto),
        new("sv%m_lane[_%t_%a]", "dot", "i32", "Z(Z,Zn,Zn,I)", Onto + "[<3>]"),
        new(OrScalar, "usdot", "s32", "Z(Z,Zfu,Zf)", Onto),
        new(OrScalar, "sudot=usdot", "s32", "Z(Z,Zf,Zfu)", "%m <r=0>, <2>, <1>"),
        new(ByLane, "usdot", "s32", "Z(Z,Zfu,Zf,I)", Onto + "[<3>]"),
        new(ByLane, "sudot", "s32", "Z(Z,Zf,Zfu,I)", Onto + "[<3>]"),
        new(Plain, "cdot", "s32 s64", "Z(Z,Zf,Zf,I)", Onto + ", #<3>"),
        new(ByLane, "cdot", "s32 s64", "Z(Z,Zf,Zf,I,I)", Onto + "[<3>], #<4>"),
        new(Plain, "mmla", "i32", "Z(Z,Zf,Zf)", Onto),
        new(Plain, "usmmla", "s32", "Z(Z,Zfu,Zf)", Onto),
    ];

    // csharpier-ignore
    private static Family[] Resizing() =>
    [
        new(OrScalar, "addlb addlt addlbt sublb sublt sublbt subltb abdlb abdlt " + LongProducts, "i", "Z(Zn,Zn)", Two),
        new(OrScalar, "addwb addwt subwb subwt", "i", "Z(Z,Zn)", Two),
        new(OrScalar, "abalb abalt qdmlalbt qdmlslbt " + LongSums, "i", "Z(Z,Zn,Zn)", Onto),
        new(ByLane, LongProducts, "i", "Z(Zn,Zn,I)", Two + "[<2>]"),
        new(ByLane, LongSums, "i", "Z(Z,Zn,Zn,I)", Onto + "[<3>]"),
        new(OrScalar, "pmullb pmullt", "u", "Z(Zn,Zn)", Two),
        new("sv%m_pair[%n_%t]", "pmullb pmullt", "u", "Z(Z,Z)", "%m <r:Zw>, <0>, <1>"),
        new(ByImmediate, "shllb shllt", "i", "Z(Zn,I)", "%m <r>, <0>, #<1>"),
        new(Plain, "movlb=*shllb movlt=*shllt", "i", "Z(Zn)", "%m <r>, <0>, #0"),
        new(Plain, "unpklo unpkhi", "i", "Z(Zn)", "%m <r>, <0>"),
        new(OrScalar, "addhnb raddhnb subhnb rsubhnb", "i", "Zn(Z,Z)", Two),
        new(OrScalar, "addhnt raddhnt subhnt rsubhnt", "i", "Zn(Zn,Z,Z)", Onto),
        new(Plain, "qxtnb", "i", "Zn(Z)", "%m <r>, <0>"),
        new(Plain, "qxtnt", "i", "Zn(Zn,Z)", "%m <r=0>, <1>"),
        new(Plain, "qxtunb", "s", "Znu(Z)", "%m <r>, <0>"),
        new(Plain, "qxtunt", "s", "Znu(Znu,Z)", "%m <r=0>, <1>"),
        new(ByImmediate, "shrnb rshrnb qshrnb qrshrnb", "i", "Zn(Z,I)", "%m <r>, <0>, #<1>"),
        new(ByImmediate, "shrnt rshrnt qshrnt qrshrnt", "i", "Zn(Zn,Z,I)", "%m <r=0>, <1>, #<2>"),
        new(ByImmediate, "qshrunb qrshrunb", "s", "Znu(Z,I)", "%m <r>, <0>, #<1>"),
        new(ByImmediate, "qshrunt qrshrunt", "s", "Znu(Znu,Z,I)", "%m <r=0>, <1>, #<2>"),
        .. Narrowing("n", 2, "32"),
        .. Narrowing("f", 4, ""),
        new("sv%m_%t[_%a_x2]", "unpk", "i", "Z:2(Zn)", "%m <r>, <0>"),
        new("sv%m_%t[_%a_x4]", "unpk", "i", "Z:4(Zn:2)", "%m <r>, <0>"),
    ];

    // csharpier-ignore
    private static Family[] Narrowing(string size, int n, string bits) =>
    [
        new($"sv%m_%r[_%t_x{n}]", "qcvt qcvtn", $"i{bits}", $"Z{size}(Z:{n})", "%m <r>, <0>"),
        new($"sv%m_%r[_%t_x{n}]", "qcvt=sqcvtu qcvtn=sqcvtun", $"s{bits}", $"Z{size}u(Z:{n})", "%m <r>, <0>"),
        new($"sv%m[_n]_%r[_%t_x{n}]", "qrshr qrshrn", $"i{bits}", $"Z{size}(Z:{n},I)", "%m <r>, <0>, #<1>"),
        new($"sv%m[_n]_%r[_%t_x{n}]", "qrshru qrshrun", $"s{bits}", $"Z{size}u(Z:{n},I)", "%m <r>, <0>, #<1>"),
    ];

    // csharpier-ignore
    private static Family[] Reducing() =>
    [
        new(Plain, "addv", "i", "S64(P,Z)", "%m <r>, <0>, <1> | uaddv <r>, <0>, <1>"),
        new(Plain, "maxv minv andv orv eorv", "i", "S(P,Z)", "%m <r>, <0>, <1>"),
        new(Plain, "addqv maxqv minqv andqv orqv eorqv", "i", "Q(P,Z)", "%m <r>, <0>, <1>"),
    ];

    // csharpier-ignore
    private static Family[] Groups(int n) =>
    [
        new($"sv%m[_single_%t_x{n}]", "add max min qdmulh rshl", "i", $"Z:{n}(Z:{n},Z)", "%m <r=0>, <r>, <1>"),
        new($"sv%m[_%t_x{n}]", "max min qdmulh rshl", "i", $"Z:{n}(Z:{n},Z:{n})", "%m <r=0>, <r>, <1>"),
        new($"sv%m[_single_%t_x{n}]", "clamp", "i", $"Z:{n}(Z:{n},Z,Z)", Onto),
        new($"sv%m[_%t_x{n}]", "sel", Any, $"Z:{n}(C,Z:{n},Z:{n})", "sel <r>, <0>, <1>, <2>"),
        new($"sv%m[_%t_x{n}]", "zip uzp", Any, $"Z:{n}(Z:{n})", "%m <r>, <0> | %m <r>, <0.0>, <0.1>"),
        new($"sv%mq[_%t_x{n}]", "zip uzp", Any, $"Z:{n}(Z:{n})",
            "%m <r:Z128>, <0:Z128> | %m <r:Z128>, <0.0:Z128>, <0.1:Z128>"),
    ];
}
