namespace ArmVec.CFrontEnd;

/// <summary>The naming rules of AdvSIMD's arithmetic.</summary>
internal static class NeonRows
{
    private const string Two = "%m <r>, <0>, <1>";
    private const string One = "%m <r>, <0>";
    private const string Onto = "%m <r=0>, <1>, <2>";
    private const string Shifted = "%m <r>, <0>, #<1>";

    // Clang takes a widening shift by more than the instruction does.
    private const string Further = "; shl <r>, <r>, #<1>";
    private const string Multiplying = "i16 i32";
    private const string Compares = "ceq=cmeq tst=cmtst cge=cmge/cmhs cgt=cmgt/cmhi";
    private const string SwappedCompares = "cle=cmge/cmhs clt=cmgt/cmhi";
    private const string ZeroCompares = "cgez=cmge cgtz=cmgt clez=cmle cltz=cmlt";
    private const string LongProducts = "mull qdmull";
    private const string LongSums = "mlal mlsl qdmlal qdmlsl";

    public static Family[] Create() =>
        [.. Vectors(), .. Scalars(), .. Widening(), .. Narrowing(), .. ByLane(), .. Logic()];

    // csharpier-ignore
    private static Family[] Vectors() =>
    [
        new("v%m%q_%t",
            "add sub mul qadd qsub hadd rhadd hsub abd max min qdmulh qrdmulh padd=addp "
                + "pmax=*maxp pmin=*minp", "i", "V(V,V)", Two),
        new("v%m%q_%t", "mla mls aba qrdmlah qrdmlsh", "i", "V(V,V,V)", Onto),
        new("v%m%q_%t", "abs neg qabs qneg", "s", "V(V)", One),
        new("v%m%q_%t", "recpe rsqrte", "u32", "V(V)", One),
        new("v%m%q_%t", "sqadd=usqadd", "u", "V(V,Vs)", "%m <r=0>, <1>"),
        new("v%m%q_%t", "uqadd=suqadd", "s", "V(V,Vu)", "%m <r=0>, <1>"),
        new("v%m%q_%t", "shl rshl qshl qrshl", "i", "V(V,Vs)", Two),
        new("v%m%q_n_%t", "shl shr rshr qshl", "i", "V(V,I)", Shifted),
        new("v%m%q_n_%t", "qshlu", "s", "Vu(V,I)", Shifted),
        new("v%m%q_n_%t", "sra rsra", "i", "V(V,V,I)", "%m <r=0>, <1>, #<2>"),
        new("v%m%q_n_%t", "sli sri", "i p", "V(V,V,I)", "%m <r=0>, <1>, #<2>"),
        new("v%m%q_%t", Compares, "i", "Vu(V,V)", Two),
        new("v%m%q_%t", "ceq=cmeq", "p8 p64", "Vu(V,V)", Two),
        new("v%m%q_%t", "tst=cmtst", "p", "Vu(V,V)", Two),
        new("v%m%q_%t", SwappedCompares, "i", "Vu(V,V)", "%m <r>, <1>, <0>"),
        new("v%m%q_%t", "ceqz=cmeq", "i p8 p64", "Vu(V)", One + ", #0"),
        new("v%m%q_%t", ZeroCompares, "s", "Vu(V)", One + ", #0"),
        new("v%mv%q_%t", "add", "i", "S(V)", "addv <r>, <0> | addp <r>, <0> | addp <r:D>, <0>, <0>"),
        new("v%mv%q_%t", "max min", "i", "S(V)", "%mv <r>, <0> | %mp <r:D>, <0>, <0>"),
        new("v%mv%q_%t", "addl", "i", "Sw(V)", "%mv <r>, <0> | %mp <r:Aw>, <0>"),
        new("v%m%q_%t", "dot", "i32", "V(V,Vf,Vf)", Onto),
        new("v%m%q_%t", "usdot", "s32", "V(V,Vfu,Vf)", Onto),
        new("v%mq_%t", "mmla", "i32", "Q(Q,Qf,Qf)", Onto),
        new("v%mq_%t", "usmmla", "s32", "Q(Q,Qfu,Qf)", Onto),
    ];

    // csharpier-ignore
    private static Family[] Scalars() =>
    [
        new("v%m%k_%t", "add sub qadd qsub qdmulh qrdmulh", "i", "S(S,S)", Two),
        new("v%m%k_%t", "qrdmlah qrdmlsh", "s", "S(S,S,S)", Onto),
        new("v%m%k_%t", "abs neg qabs qneg", "s", "S(S)", One),
        new("v%m%k_%t", "sqadd=usqadd", "u", "S(S,Ss)", "%m <r=0>, <1>"),
        new("v%m%k_%t", "uqadd=suqadd", "s", "S(S,Su)", "%m <r=0>, <1>"),
        new("v%m%k_%t", "shl rshl qshl qrshl", "i", "S(S,Ss)", Two),
        new("v%m%k_n_%t", "shl shr rshr qshl", "i", "S(S,I)", Shifted),
        new("v%m%k_n_%t", "qshlu", "s", "S(S,I)", Shifted),
        new("v%m%k_n_%t", "sra rsra sli sri", "i", "S(S,S,I)", "%m <r=0>, <1>, #<2>"),
        new("v%m%k_%t", Compares, "i", "Su(S,S)", Two),
        new("v%m%k_%t", SwappedCompares, "i", "Su(S,S)", "%m <r>, <1>, <0>"),
        new("v%m%k_%t", "ceqz=cmeq", "i", "Su(S)", One + ", #0"),
        new("v%m%k_%t", ZeroCompares, "s", "Su(S)", One + ", #0"),
        new("v%m%k_%t", "padd=addp", "i64", "S(Q)", One),
        new("v%m%k_%t", "qdmull", "s", "Sw(S,S)", Two),
        new("v%m%k_%t", "qdmlal qdmlsl", "s", "Sw(Sw,S,S)", Onto),
        new("v%m%k_%t", "qmovn=*qxtn", "i", "Sn(S)", One),
        new("v%m%k_%t", "qmovun=sqxtun", "s", "Snu(S)", One),
        new("v%m%k_n_%t", "qshrn qrshrn", "i", "Sn(S,I)", Shifted),
        new("v%m%k_n_%t", "qshrun qrshrun", "s", "Snu(S,I)", Shifted),
    ];

    // csharpier-ignore
    private static Family[] Widening() =>
    [
        .. Halves("_%t", "addl subl abdl " + LongProducts, "i", "Qw(D,D)", Two),
        .. Halves("_%t", "addw subw", "i", "Qw(Qw,D)", Two),
        .. Halves("_%t", "abal " + LongSums, "i", "Qw(Qw,D,D)", Onto),
        .. Halves("_n_%t", LongProducts, Multiplying, "Qw(D,~D)", Two),
        .. Halves("_n_%t", LongSums, Multiplying, "Qw(Qw,D,~D)", Onto),
        .. Halves("%l_%t", LongProducts, Multiplying, "Qw(D,W,L)", "%m <r>, <0>, <1:E>[<2>]"),
        .. Halves("%l_%t", LongSums, Multiplying, "Qw(Qw,D,W,L)", "%m <r=0>, <1>, <2:E>[<3>]"),
        .. Halves("_%t", "movl=*xtl", "i", "Qw(D)", One),
        .. Halves("_%t", "mull=pmull", "p8", "Qw(D,D)", Two),
        new("v%m_n_%t", "shll", "i", "Qw(D,I)", Shifted + " | shll <r>, <0>, #<1> | %m <r>, <0>, #0" + Further),
        new("v%m_high_n_%t", "shll", "i", "Qw(Q,I)",
            "%m2 <r>, <0>, #<1> | shll2 <r>, <0>, " + "#<1> | %m2 <r>, <0>, #0" + Further),
        new("v%m_%t", "mull=pmull", "p64", "Sw(S,S)", "%m <r:Rw>, <0:A>, <1:A>"),
        new("v%m_high_%t", "mull=pmull", "p64", "Sw(Q,Q)", "%m2 <r:Rw>, <0>, <1>"),
        new("v%m%q_%t", "paddl=*addlp", "i", "Vw(V)", One + " | %m <r:Aw>, <0>"),
        new("v%m%q_%t", "padal=*adalp", "i", "Vw(Vw,V)", "%m <r=0>, <1> | %m <r=0:Aw>, <1>"),
    ];

    // csharpier-ignore
    private static Family[] Narrowing() =>
    [
        new("v%m_%t", "movn=xtn qmovn=*qxtn", "i", "Dn(Q)", One),
        new("v%m_high_%t", "movn=xtn qmovn=*qxtn", "i", "Qn(Dn,Q)", "%m2 <r=0>, <1>"),
        new("v%m_%t", "qmovun=sqxtun", "s", "Dnu(Q)", One),
        new("v%m_high_%t", "qmovun=sqxtun", "s", "Qnu(Dnu,Q)", "%m2 <r=0>, <1>"),
        new("v%m_%t", "addhn raddhn subhn rsubhn", "i", "Dn(Q,Q)", Two),
        new("v%m_high_%t", "addhn raddhn subhn rsubhn", "i", "Qn(Dn,Q,Q)", "%m2 <r=0>, <1>, <2>"),
        new("v%m_n_%t", "shrn rshrn qshrn qrshrn", "i", "Dn(Q,I)", Shifted),
        new("v%m_high_n_%t", "shrn rshrn qshrn qrshrn", "i", "Qn(Dn,Q,I)", "%m2 <r=0>, <1>, #<2>"),
        new("v%m_n_%t", "qshrun qrshrun", "s", "Dnu(Q,I)", Shifted),
        new("v%m_high_n_%t", "qshrun qrshrun", "s", "Qnu(Dnu,Q,I)", "%m2 <r=0>, <1>, #<2>"),
    ];

    // csharpier-ignore
    private static Family[] ByLane() =>
    [
        new("v%m%q_n_%t", "mul qdmulh qrdmulh", Multiplying, "V(V,~V)", Two),
        new("v%m%q_n_%t", "mla mls", Multiplying, "V(V,V,~V)", Onto),
        new("v%m%q%l_%t", "mul qdmulh qrdmulh", Multiplying, "V(V,W,L)", "%m <r>, <0>, <1:E>[<2>]"),
        new("v%m%q%l_%t", "mla mls qrdmlah qrdmlsh", Multiplying, "V(V,V,W,L)", "%m <r=0>, <1>, <2:E>[<3>]"),
        new("v%m%k%l_%t", "qdmulh qrdmulh", Multiplying, "S(S,W,L)", "%m <r>, <0>, <1:E>[<2>]"),
        new("v%m%k%l_%t", "qrdmlah qrdmlsh", Multiplying, "S(S,S,W,L)", "%m <r=0>, <1>, <2:E>[<3>]"),
        new("v%m%k%l_%t", "qdmull", Multiplying, "Sw(S,W,L)", "%m <r>, <0>, <1:E>[<2>]"),
        new("v%m%k%l_%t", "qdmlal qdmlsl", Multiplying, "Sw(Sw,S,W,L)", "%m <r=0>, <1>, <2:E>[<3>]"),
        new("v%m%q%l_%t", "dot", "i32", "V(V,Vf,Wf,Lf)", "%m <r=0>, <1>, <2:F>[<3>]"),
        new("v%m%q%l_%t", "usdot", "s32", "V(V,Vfu,Wf,Lf)", "%m <r=0>, <1>, <2:F>[<3>]"),
        new("v%m%q%l_%t", "sudot", "s32", "V(V,Vf,Wfu,Lf)", "%m <r=0>, <1>, <2:F>[<3>]"),
    ];

    // csharpier-ignore
    private static Family[] Logic() =>
    [
        new("v%m%q_%t", "and orr eor bic orn", "i", "V(V,V)", "%m <r:V8>, <0:V8>, <1:V8>"),
        new("v%m%q_%t", "add=eor", "p", "V(V,V)", "%m <r:V8>, <0:V8>, <1:V8>"),
        new("v%mq_%t", "add=eor", "p128", "S(S,S)", "%m <r:V8>, <0:V8>, <1:V8>"),
        new("v%m%q_%t", "mul=pmul", "p8", "V(V,V)", Two),
        new("v%m%q_%t", "mvn", "i8 i16 i32 p8", "V(V)", "%m <r:V8>, <0:V8>"),
        new("v%m%q_%t", "bsl", "i p f", "V(Vu,V,V)", "%m <r=0:V8>, <1:V8>, <2:V8>"),
        new("v%mq_%t", "eor3 bcax", "i", "Q(Q,Q,Q)", "%m <r:Q8>, <0:Q8>, <1:Q8>, <2:Q8>"),
        new("v%mq_%t", "rax1", "u64", "Q(Q,Q)", Two),
        new("v%mq_%t", "xar", "u64", "Q(Q,Q,I)", Two + ", #<2>"),
        new("v%m%q_%t", "cls", "i", "Vs(V)", One),
        new("v%m%q_%t", "clz", "i", "V(V)", One),
        new("v%m%q_%t", "cnt rbit", "i8 p8", "V(V)", One),
    ];

    /// <summary>A widening rule, and its twin on the high halves of 128-bit sources.</summary>
    private static Family[] Halves(string ending, string stems, string types, string signature, string recipe) =>
        [
            new($"v%m{ending}", stems, types, signature, recipe),
            new($"v%m_high{ending}", stems, types, signature.Replace('D', 'Q'), recipe.Insert("%m".Length, "2")),
        ];
}
