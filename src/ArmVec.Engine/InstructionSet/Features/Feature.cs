namespace ArmVec;

#pragma warning disable CA1707 // The architecture's own names have underscores.

/// <summary>The architecture features that a machine can have.</summary>
[Flags]
public enum Feature
{
    /// <summary>Advanced SIMD (NEON), which every machine has.</summary>
    AdvSIMD = 1 << 0,

    /// <summary>Rounding doubling multiply-accumulate in Advanced SIMD.</summary>
    RDM = 1 << 1,

    /// <summary>Dot products in Advanced SIMD.</summary>
    DotProd = 1 << 2,

    /// <summary>8-bit matrix multiplies and mixed-sign dot products.</summary>
    I8MM = 1 << 3,

    /// <summary>The Scalable Vector Extension.</summary>
    SVE = 1 << 4,

    /// <summary>SVE2, which implies SVE.</summary>
    SVE2 = 1 << 5,

    /// <summary>SVE2.1, which implies SVE2.</summary>
    SVE2p1 = 1 << 6,

    /// <summary>The Scalable Matrix Extension, and with it streaming mode. It does not imply SVE.</summary>
    SME = 1 << 7,

    /// <summary>SME2, which implies SME.</summary>
    SME2 = 1 << 8,

    /// <summary>The full instruction set in streaming mode, which implies SME and SVE2.</summary>
    SME_FA64 = 1 << 9,

    /// <summary>Three-way logic and rotates in Advanced SIMD.</summary>
    SHA3 = 1 << 10,

    /// <summary>Polynomial multiplies of 64-bit lanes in Advanced SIMD.</summary>
    PMULL = 1 << 11,

    /// <summary>
    /// Permutes of 128-bit lanes, which come with the double-precision matrix multiply. It implies SVE.
    /// </summary>
    F64MM = 1 << 12,

    /// <summary>Bit permutes, which imply SVE2.</summary>
    SVE_BitPerm = 1 << 13,

    /// <summary>Polynomial multiplies of 64-bit lanes in SVE, which imply SVE2.</summary>
    SVE_PMULL128 = 1 << 14,

    /// <summary>RAX1 in SVE, which implies SVE2.</summary>
    SVE_SHA3 = 1 << 15,

    /// <summary>SVE2.2, which implies SVE2.1.</summary>
    SVE2p2 = 1 << 16,

    /// <summary>SVE2.3, which implies SVE2.2.</summary>
    SVE2p3 = 1 << 17,

    /// <summary>SME2.1, which implies SME2.</summary>
    SME2p1 = 1 << 18,

    /// <summary>SME2.2, which implies SME2.1.</summary>
    SME2p2 = 1 << 19,

    /// <summary>SME2.3, which implies SME2.2.</summary>
    SME2p3 = 1 << 20,

    /// <summary>The scalar minimum, maximum, absolute value and counts of bits.</summary>
    CSSC = 1 << 21,

    /// <summary>LDAPR, a load that is ordered more weakly than LDAR.</summary>
    LRCPC = 1 << 22,

    /// <summary>Half-precision arithmetic. FHM, SVE and SME bring its instructions with them.</summary>
    FP16 = 1 << 23,

    /// <summary>Widening multiply-adds of halves in Advanced SIMD. SME brings them with it.</summary>
    FHM = 1 << 24,

    /// <summary>BFloat16's conversions and widening products. SME brings them with it.</summary>
    BF16 = 1 << 25,

    /// <summary>Complex floating-point arithmetic in Advanced SIMD. SVE and SME bring it with them.</summary>
    FCMA = 1 << 26,

    /// <summary>Rounding to a whole number that fits 32 or 64 bits.</summary>
    FRINTTS = 1 << 27,

    /// <summary>FJCVTZS, the conversion of JavaScript.</summary>
    JSCVT = 1 << 28,

    /// <summary>Widening conversions of halves into two vectors, which imply SME2.</summary>
    SME_F16F16 = 1 << 29,
}
