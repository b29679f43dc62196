namespace ArmVec.CFrontEnd;

/// <summary>The naming rules of SVE's and SME2's floating point.</summary>
internal static class SveFloatIntrinsicRows
{
    private const string Plain = "sv%m[_%t]";
    private const string OrScalar = "sv%m[%n_%t]";
    private const string ByLane = "sv%m_lane[_%t]";
    private const string Converting = "sv%m_%r[_%t]";
    private const string One = "%m <r>, <0>";
    private const string Two = "%m <r>, <0>, <1>";
    private const string Onto = "%m <r=0>, <1>, <2>";
    private const string Extremes = "max=fmax min=fmin maxnm=fmaxnm minnm=fminnm";
    private const string HalfProducts = "mlalb=fmlalb mlalt=fmlalt mlslb=fmlslb mlslt=fmlslt";
    private const string BFloatProducts = "bfmlalb bfmlalt bfmlslb bfmlslt bfdot";

    public static Family[] Create() =>
        [.. Predicated(), .. Unpredicated(), .. Conversions(), .. Groups(2), .. Groups(4)];

    // csharpier-ignore
    private static Family[] Predicated() =>
    [
        .. SveRows.Merging(OrScalar, "add sub subr mul mulx div divr abd " + Extremes, "f", "Z(P,Z,Z)", "<r>, <2>"),
        .. SveRows.Merging(OrScalar, "scale", "f", "Z(P,Z,Zs)", "<r>, <2>"),
        .. SveRows.Merging(OrScalar, "mla mls mad msb nmla nmls nmad nmsb", "f", "Z(P,Z,Z,Z)", "<2>, <3>"),
        .. SveRows.Merging(Plain, "cadd", "f", "Z(P,Z,Z,I)", "<r>, <2>, #<3>"),
        .. SveRows.Merging(Plain, "cmla", "f", "Z(P,Z,Z,Z,I)", "<2>, <3>, #<4>"),
        .. SveRows.Merging(Plain, "addp maxp minp maxnmp minnmp", "f", "Z(P,Z,Z)", "<r>, <2>")[..2],
        .. SveRows.Unary("abs neg sqrt recpx rinta rinti rintm rintn rintp rintx rintz", "f"),
        .. SveRows.Unary("logb", "f", result: "Zs"),
        new(OrScalar, "cmpeq=fcmeq cmpne=fcmne cmpge=fcmge cmpgt=fcmgt cmple=fcmle cmplt=fcmlt cmpuo=fcmuo", "f",
            "P(P,Z,Z)", "%m <r:P>, <0>/z, <1>, <2>"),
        new(OrScalar, "acge acgt acle aclt", "f", "P(P,Z,Z)", "%m <r:P>, <0>/z, <1>, <2>"),
        new(Plain, "addv maxv minv maxnmv minnmv", "f", "S(P,Z)", Two),
        new(Plain, "addqv maxqv minqv maxnmqv minnmqv", "f", "Q(P,Z)", Two),
        new(Plain, "adda", "f", "S(P,S,Z)", "%m <r=1>, <0>, <r>, <2>"),
    ];

    // csharpier-ignore
    private static Family[] Unpredicated() =>
    [
        new(Plain, "recpe rsqrte", "f", "Z(Z)", One),
        new(Plain, "recps rsqrts", "f", "Z(Z,Z)", Two),
        new(Plain, "tsmul tssel", "f", "Z(Z,Zu)", Two),
        new(Plain, "tmad", "f", "Z(Z,Z,I)", "%m <r=0>, <r>, <1>, #<2>"),
        new(Plain, "expa", "f", "Z(Zu)", One),
        new(Plain, "clamp=fclamp", "f", "Z(Z,Z,Z)", Onto),
        new(ByLane, "mul=fmul", "f", "Z(Z,Z,I)", Two + "[<2>]"),
        new(ByLane, "mla=fmla mls=fmls", "f", "Z(Z,Z,Z,I)", Onto + "[<3>]"),
        new(ByLane, "cmla=fcmla", "f", "Z(Z,Z,Z,I,I)", Onto + "[<3>], #<4>"),
        new(OrScalar, HalfProducts, "f32", "Z(Z,Zn,Zn)", Onto),
        new(ByLane, HalfProducts, "f32", "Z(Z,Zn,Zn,I)", Onto + "[<3>]"),
        new(OrScalar, "bfmlalb bfmlalt bfdot", "f32", "Z(Z,Zb16,Zb16)", Onto),
        new(Plain, "bfmlslb bfmlslt bfmmla", "f32", "Z(Z,Zb16,Zb16)", Onto),
        new(ByLane, BFloatProducts, "f32", "Z(Z,Zb16,Zb16,I)", Onto + "[<3>]"),
        new("sv%m[_%t_%a]", "dot", "f32", "Z(Z,Zn,Zn)", Onto),
        new("sv%m_lane[_%t_%a]", "dot", "f32", "Z(Z,Zn,Zn,I)", Onto + "[<3>]"),
    ];

    // csharpier-ignore
    private static Family[] Conversions() =>
    [
        .. ((int[])[16, 32, 64]).SelectMany<int, Family>(bits =>
        [
            .. InEachMode("cvt=fcvtzs", "f", $"Zs{bits}"),
            .. InEachMode("cvt=fcvtzu", "f", $"Zu{bits}"),
            .. InEachMode("cvt=*cvtf", "i", $"Zr{bits}"),
            .. InEachMode("cvt=fcvt", "f", $"Zr{bits}"),
        ]),
        .. InEachMode("cvt=bfcvt", "f32", "Zb16"),
        .. InEachMode("cvtx=fcvtx", "f64", "Zn"),
        .. InEachMode("cvtlt=fcvtlt", "f", "Zw")[..2],
        .. IntoOddLanes("cvtnt=fcvtnt cvtxnt=fcvtxnt", "f", "Zn"),
        .. IntoOddLanes("cvtnt=bfcvtnt", "f32", "Zb16"),
        new("sv%m_%r[_%t_x2]", "cvt=fcvt cvtn=fcvtn", "f32", "Zn(Z:2)", One),
        new("sv%m_%r[_%t_x2]", "cvt=bfcvt cvtn=bfcvtn", "f32", "Zb16(Z:2)", One),
        new("sv%m_%r[_%t_x2]", "cvt=fcvt cvtl=fcvtl", "f16", "Zw:2(Z)", One),
    ];

    private static Family[] InEachMode(string stems, string types, string result) =>
        [
            new($"{Converting}_m", stems, types, $"{result}({result},P,Z)", "%m <r=0>, <1>/m, <2>"),
            new($"{Converting}_x", stems, types, $"{result}(P,Z)", "%m <r=1>, <0>/m, <r:Z>"),
            new($"{Converting}_z", stems, types, $"{result}(P,Z)", "mov <r>, #0; %m <r>, <0>/m, <1>"),
        ];

    private static IEnumerable<Family> IntoOddLanes(string stems, string types, string result) =>
        "mx".Select(mode => new Family(
            $"{Converting}_{mode}",
            stems,
            types,
            $"{result}({result},P,Z)",
            "%m <r=0>, <1>/m, <2>"
        ));

    // csharpier-ignore
    private static Family[] Groups(int n) =>
    [
        new($"sv%m[_single_%t_x{n}]", Extremes, "f", $"Z:{n}(Z:{n},Z)", "%m <r=0>, <r>, <1>"),
        new($"sv%m[_%t_x{n}]", Extremes, "f", $"Z:{n}(Z:{n},Z:{n})", "%m <r=0>, <r>, <1>"),
        new($"sv%m[_single_%t_x{n}]", "clamp=fclamp", "f", $"Z:{n}(Z:{n},Z,Z)", Onto),
        new($"sv%m[_%t_x{n}]", "rinta rintm rintn rintp", "f32", $"Z:{n}(Z:{n})", One),
        new($"sv%m_%r[_%t_x{n}]", "cvt=fcvtzs", "f32", $"Zs:{n}(Z:{n})", One),
        new($"sv%m_%r[_%t_x{n}]", "cvt=fcvtzu", "f32", $"Zu:{n}(Z:{n})", One),
        new($"sv%m_%r[_%t_x{n}]", "cvt=*cvtf", "i32", $"Zr:{n}(Z:{n})", One),
    ];
}
