namespace ArmVec.CFrontEnd;

/// <summary>The naming rules of AdvSIMD's floating point.</summary>
internal static class NeonFloatRows
{
    private const string One = "%m <r>, <0>";
    private const string Two = "%m <r>, <0>, <1>";
    private const string Swapped = "%m <r>, <1>, <0>";
    private const string Onto = "%m <r=0>, <1>, <2>";
    private const string Wider = "f32 f64";
    private const string Compares = "ceq=fcmeq cge=fcmge cgt=fcmgt cage=facge cagt=facgt";
    private const string SwappedCompares = "cle=fcmge clt=fcmgt cale=facge calt=facgt";
    private const string ZeroCompares = "ceqz=fcmeq cgez=fcmge cgtz=fcmgt clez=fcmle cltz=fcmlt";
    private const string Roundings =
        "rnd=frintz rnda=frinta rndi=frinti rndm=frintm rndn=frintn rndp=frintp rndx=frintx";
    private const string PairExtremes = "pmax=fmaxp pmin=fminp pmaxnm=fmaxnmp pminnm=fminnmp";

    // ACLE's vmla and vmls round their product.
    private const string Unfused = "mla=fadd mls=fsub";

    public static Family[] Create() =>
        [
            .. Vectors(),
            .. Scalars(),
            .. Fused("fma=fmla", "fmadd"),
            .. Fused("fms=fmls", "fmsub"),
            .. Integers('s'),
            .. Integers('u'),
            .. Precisions(),
            .. Widening(),
            .. Enumerable.Range(0, 4).SelectMany(turns => Complex(90 * turns)),
        ];

    /// <summary>What .NET has a method for, and ACLE no intrinsic.</summary>
    // csharpier-ignore
    public static Family[] OnlyOfDotNet() =>
    [
        new("v%m%k_%t", "add sub mul div max min maxnm minnm", "f32", "S(S,S)", Two),
        new("v%m%k_%t", "abs neg sqrt rnd=frintz rnda=frinta rndm=frintm rndp=frintp", "f32", "S(S)", One),
        new("v%m%k_%t", "fma=fmadd fms=fmsub", "f32", "S(S,S,S)", "%m <r>, <1>, <2>, <0>"),
        new("v%m%k_%t", "fnma=fnmadd fnms=fnmsub", Wider, "S(S,S,S)", "%m <r>, <1>, <2>, <0>"),
        new("v%mq_n_%t", "mulx", "f64", "Q(Q,~Q)", Two),
    ];

    // csharpier-ignore
    private static Family[] Vectors() =>
    [
        new("v%m%q_%t", "add sub mul div abd max min maxnm minnm mulx recps rsqrts", "f", "V(V,V)", Two),
        new("v%m%q_%t", "padd=faddp " + PairExtremes, "f", "V(V,V)", Two),
        new("v%m%q_%t", "abs neg sqrt recpe rsqrte " + Roundings, "f", "V(V)", One),
        new("v%m%q_%t", "rnd32x=frint32x rnd32z=frint32z rnd64x=frint64x rnd64z=frint64z", Wider, "V(V)", One),
        new("v%m%q_%t", Compares, "f", "Vu(V,V)", Two),
        new("v%m%q_%t", SwappedCompares, "f", "Vu(V,V)", Swapped),
        new("v%m%q_%t", ZeroCompares, "f", "Vu(V)", One + ", #0.0"),
        new("v%m%q_n_%t", "mul", "f", "V(V,~V)", Two),
        new("v%m%q_n_%t", "mulx", "f16", "V(V,~V)", Two),
        new("v%m%q%l_%t", "mul mulx", "f", "V(V,W,L)", "%m <r>, <0>, <1:E>[<2>]"),
        new("v%m%q_%t", Unfused, Wider, "V(V,V,V)", "fmul <t>, <1>, <2>; %m <r>, <0>, <t>"),
        new("v%m%q_n_%t", Unfused, "f32", "V(V,V,~V)", "fmul <t>, <1>, <2>; %m <r>, <0>, <t>"),
        new("v%m%q%l_%t", Unfused, "f32", "V(V,V,W,L)", "fmul <t>, <1>, <2:E>[<3>]; %m <r>, <0>, <t>"),
        new("v%mv%q_%t", "max min maxnm minnm", "f", "S(V)", "%mv <r>, <0> | %mp <r>, <0>"),
        new("v%mv%q_%t", "add", Wider, "S(V)", "faddp <r>, <0> | faddp <t:Q>, <0>, <0>; faddp <r>, <t:D>"),
    ];

    // csharpier-ignore
    private static Family[] Scalars() =>
    [
        new("v%m%k_%t", "abd mulx recps rsqrts", "f", "S(S,S)", Two),
        new("v%m%k_%t", "add sub mul div max min maxnm minnm", "f16", "S(S,S)", Two),
        new("v%m%k_%t", "recpe rsqrte recpx", "f", "S(S)", One),
        new("v%m%k_%t", "abs neg sqrt " + Roundings, "f16", "S(S)", One),
        new("v%m%k_%t", "rndn=frintn", "f32", "S(S)", One),
        new("v%m%k_%t", Compares, "f", "Su(S,S)", Two),
        new("v%m%k_%t", SwappedCompares, "f", "Su(S,S)", Swapped),
        new("v%m%k_%t", ZeroCompares, "f", "Su(S)", One + ", #0.0"),
        new("v%m%k%l_%t", "mul mulx", "f", "S(S,W,L)", "%m <r>, <0>, <1:E>[<2>]"),
        new("v%ms_%t", "padd=faddp " + PairExtremes, "f32", "S(D)", One),
        new("v%md_%t", "padd=faddp", "f64", "S(Q)", One),
        new("v%mqd_%t", PairExtremes, "f64", "S(Q)", One),
    ];

    // csharpier-ignore
    private static Family[] Fused(string stem, string scalar) =>
    [
        new("v%m%q_%t", stem, "f", "V(V,V,V)", $"{Onto} | {scalar} <r>, <1>, <2>, <0>"),
        new("v%m%q_n_%t", stem, "f", "V(V,V,~V)", $"{Onto} | {scalar} <r>, <1>, <2>, <0>"),
        new("v%m%k_%t", stem, "f16", "S(S,S,S)", $"{scalar} <r>, <1>, <2>, <0>"),
        new("v%m%q%l_%t", stem, "f", "V(V,V,W,L)", "%m <r=0>, <1>, <2:E>[<3>]"),
        new("v%m%k%l_%t", stem, "f", "S(S,S,W,L)", "%m <r=0>, <1>, <2:E>[<3>]"),
    ];

    private static Family[] Integers(char sign)
    {
        string toward = $"cvt=fcvtz{sign}";
        string each = string.Join(' ', "amnp".Select(rounding => $"cvt{rounding}=fcvt{rounding}{sign}").Append(toward));
        string from = $"cvt={sign}cvtf";

        // A general register takes an integer of another size than the float.
        Family[] OfSize(int bits, string types) =>
            [
                new("v%m%k_%r_%t", each, types, $"S{sign}{bits}(S)", $"%m <r:G{bits}>, <0>"),
                new("v%m%k_n_%r_%t", toward, "f16", $"S{sign}{bits}(S,I)", $"%m <r:G{bits}>, <0>, #<1>"),
                new("v%m%k_%t_%a", from, "f16", $"S(S{sign}{bits})", $"%m <r>, <0:G{bits}>"),
                new("v%m%k_n_%t_%a", from, "f16", $"S(S{sign}{bits},I)", $"%m <r>, <0:G{bits}>, #<1>"),
            ];

        return
        [
            new("v%m%q_%r_%t", each, "f", $"V{sign}(V)", One),
            new("v%m%k_%r_%t", each, "f", $"S{sign}(S)", One),
            new("v%m%q_n_%r_%t", toward, "f", $"V{sign}(V,I)", One + ", #<1>"),
            new("v%m%k_n_%r_%t", toward, "f", $"S{sign}(S,I)", One + ", #<1>"),
            new("v%m%q_%t_%a", from, "f", $"V(V{sign})", One),
            new("v%m%k_%t_%a", from, "f", $"S(S{sign})", One),
            new("v%m%q_n_%t_%a", from, "f", $"V(V{sign},I)", One + ", #<1>"),
            new("v%m%k_n_%t_%a", from, "f", $"S(S{sign},I)", One + ", #<1>"),
            .. OfSize(32, "f16 f64"),
            .. OfSize(64, "f16 f32"),
        ];
    }

    // csharpier-ignore
    private static Family[] Precisions() =>
    [
        new("v%m_%r_%t", "cvt=fcvtn cvtx=fcvtxn", Wider, "Dn(Q)", One),
        new("v%m_high_%r_%t", "cvt=fcvtn2 cvtx=fcvtxn2", Wider, "Qn(Dn,Q)", "%m <r=0>, <1>"),
        new("v%md_%r_%t", "cvtx=fcvtxn", "f64", "Sn(S)", One),
        new("v%m_%r_%t", "cvt=fcvtl", "f", "Qw(D)", One),
        new("v%m_high_%r_%t", "cvt=fcvtl2", "f", "Qw(Q)", One),
        new("v%m_%r_%t", "cvt=bfcvtn", "f32", "Db16(Q)", One),
        new("v%mq_low_%r_%t", "cvt=bfcvtn", "f32", "Qb16(Q)", "%m <r:Db16>, <0>"),
        new("v%mq_high_%r_%t", "cvt=bfcvtn2", "f32", "Qb16(Qb16,Q)", "%m <r=0>, <1>"),
        new("v%mh_%r_%t", "cvt=bfcvt", "f32", "Sb16(S)", One),
        new("v%m_%r_%t", "cvt=shll", "bf16", "Qr32(D)", One + ", #16"),
        new("v%mq_low_%r_%t", "cvt=shll", "bf16", "Qr32(Q)", "%m <r>, <0:D>, #16"),
        new("v%mq_high_%r_%t", "cvt=shll2", "bf16", "Qr32(Q)", One + ", #16"),
        new("v%mh_%r_%t", "cvta=shll", "bf16", "Sr32(S)", "%m <r:Qr32>, <0:D>, #16"),
    ];

    // csharpier-ignore
    private static Family[] Widening() =>
    [
        new("v%m%q_low_%t", "fmlal=fmlal fmlsl=fmlsl", "f16", "Vw(Vw,V,V)", "%m <r=0>, <1:H>, <2:H>"),
        new("v%m%q_high_%t", "fmlal=fmlal2 fmlsl=fmlsl2", "f16", "Vw(Vw,V,V)", "%m <r=0>, <1:H>, <2:H>"),
        new("v%m%q%l_low_%t", "fmlal=fmlal fmlsl=fmlsl", "f16", "Vw(Vw,V,W,L)", "%m <r=0>, <1:H>, <2:E>[<3>]"),
        new("v%m%q%l_high_%t", "fmlal=fmlal2 fmlsl=fmlsl2", "f16", "Vw(Vw,V,W,L)", "%m <r=0>, <1:H>, <2:E>[<3>]"),
        new("v%m%q_%t", "bfdot", "f32", "V(V,Vb16,Vb16)", Onto),
        new("v%m%q%l_%t", "bfdot", "f32", "V(V,Vb16,Wb16,Lp)", "%m <r=0>, <1>, <2:F16>[<3>]"),
        new("v%mq_%t", "bfmlalb bfmlalt bfmmla", "f32", "Q(Q,Qb16,Qb16)", Onto),
        new("v%mq%l_%t", "bfmlalb bfmlalt", "f32", "Q(Q,Qb16,Wb16,L)", "%m <r=0>, <1>, <2:E16>[<3>]"),
    ];

    /// <summary>Where no instruction takes the index of a pair, that pair is spread over a vector first.</summary>
    private static Family[] Complex(int degrees)
    {
        string rotation = degrees == 0 ? "" : $"_rot{degrees}";
        string byPair =
            $"%m <r=0>, <1>, <2:E>[<3>], #{degrees} | dup <t:Qw>, <2:Ew>[<3>]; %m <r=0>, <1>, <t>, #{degrees}";
        return
        [
            new($"v%m%q{rotation}_%t", "cadd", "f", "V(V,V)", $"{Two}, #{degrees}"),
            new($"v%m%q{rotation}_%t", "cmla", "f", "V(V,V,V)", $"{Onto}, #{degrees}"),
            new($"v%m%q{rotation}%l_%t", "cmla=fcmla", "f16 f32", "V(V,V,W,Lp)", byPair),
        ];
    }
}
