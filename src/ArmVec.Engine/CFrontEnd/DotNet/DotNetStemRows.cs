namespace ArmVec.CFrontEnd;

/// <summary>
/// The stems of ACLE for the names of .NET, once the words for saturating, rounding, halves and lanes are taken out.
/// Several stems have commas between them.
/// </summary>
internal static class DotNetStemRows
{
    // csharpier-ignore
    public const string Shared = """
        Abs=abs Negate=neg Add=add,sqadd,uqadd Subtract=sub Multiply=mul MultiplyAdd=mla MultiplySubtract=mls Max=max
        Min=min AbsoluteDifference=abd AbsoluteDifferenceAdd=aba AbsoluteDifferenceWidening=abdl
        AbsoluteDifferenceWideningAndAdd=abal AddWidening=addl,addw SubtractWidening=subl,subw AddHighNarrowing=addhn
        SubtractHighNarrowing=subhn FusedAddHalving=hadd FusedSubtractHalving=hsub MultiplyWidening=mull
        MultiplyWideningAndAdd=mlal MultiplyWideningAndSubtract=mlsl MultiplyDoublingHigh=dmulh
        MultiplyDoublingWidening=dmull MultiplyDoublingWideningAndAdd=dmlal MultiplyDoublingWideningAndSubtract=dmlsl
        MultiplyDoublingAndAddHigh=dmlah MultiplyDoublingAndSubtractHigh=dmlsh DotProduct=dot ReciprocalEstimate=recpe
        And=and Or=orr Xor=eor,eor3 BitwiseClear=bic BitwiseSelect=bsl LeadingSignCount=cls LeadingZeroCount=clz
        PopCount=cnt Shift=shl ShiftLeftUnsigned=shlu ShiftLeftWidening=shll ShiftLeftAndInsert=sli
        ShiftRightAndInsert=sri ShiftRightAdd=sra ShiftRightNarrowing=shrn ShiftRightNarrowingUnsigned=shrun ZipLow=zip1
        ZipHigh=zip2 Divide=div Sqrt=sqrt MaxNumber=maxnm MinNumber=minnm MultiplyExtended=mulx ReciprocalStep=recps
        ReciprocalExponent=recpx
        """;

    // csharpier-ignore
    public const string AdvSimd = """
        Not=mvn OrNot=orn ShiftLeft=shl ShiftRight=shr AddPairwise=padd MaxPairwise=pmax MinPairwise=pmin
        AddPairwiseWidening=paddl AddPairwiseWideningAndAdd=padal AddAcross=add AddAcrossWidening=addl MaxAcross=max
        MinAcross=min CompareEqual=ceq CompareGreaterThan=cgt CompareGreaterThanOrEqual=cge CompareLessThan=clt
        CompareLessThanOrEqual=cle CompareTest=tst DuplicateToVector64=dup DuplicateToVector128=dup Extract=get
        Insert=set,copy ExtractVector64=ext ExtractVector128=ext ExtractNarrowing=movn ExtractNarrowingUnsigned=movun
        SignExtendWidening=movl ZeroExtendWidening=movl PolynomialMultiply=mul PolynomialMultiplyWidening=mull
        ReciprocalSquareRootEstimate=rsqrte ReverseElementBits=rbit ReverseElement8=rev16,rev32,rev64
        ReverseElement16=rev32,rev64 ReverseElement32=rev64 TransposeEven=trn1 TransposeOdd=trn2 UnzipEven=uzp1
        UnzipOdd=uzp2 VectorTableLookup=qtbl1,qtbl2,qtbl3,qtbl4 VectorTableLookupExtension=qtbx1,qtbx2,qtbx3,qtbx4
        LoadVector64=ld1 LoadVector128=ld1 LoadAndInsert=ld1,ld2,ld3,ld4 Store=st1,st2,st3,st4
        StoreVectorAndZip=st2,st3,st4 LoadAndReplicateToVector64=ld1 LoadAndReplicateToVector128=ld1
        LoadAndReplicateToVector64x2=ld2 LoadAndReplicateToVector64x3=ld3 LoadAndReplicateToVector64x4=ld4
        LoadAndReplicateToVector128x2=ld2 LoadAndReplicateToVector128x3=ld3 LoadAndReplicateToVector128x4=ld4
        Load2xVector64=ld1 Load3xVector64=ld1 Load4xVector64=ld1 Load2xVector128=ld1 Load3xVector128=ld1
        Load4xVector128=ld1 Load2xVector64AndUnzip=ld2 Load3xVector64AndUnzip=ld3 Load4xVector64AndUnzip=ld4
        Load2xVector128AndUnzip=ld2 Load3xVector128AndUnzip=ld3 Load4xVector128AndUnzip=ld4
        FusedMultiplyAdd=fma FusedMultiplySubtract=fms MaxNumberPairwise=pmaxnm MinNumberPairwise=pminnm
        MaxNumberAcross=maxnm MinNumberAcross=minnm ReciprocalSquareRootStep=rsqrts AbsoluteCompareGreaterThan=cagt
        AbsoluteCompareGreaterThanOrEqual=cage AbsoluteCompareLessThan=calt AbsoluteCompareLessThanOrEqual=cale
        Ceiling=rndp Floor=rndm RoundAwayFromZero=rnda RoundToNearest=rndn RoundToNegativeInfinity=rndm
        RoundToPositiveInfinity=rndp RoundToZero=rnd ConvertTo=cvt ConvertToRoundAwayFromZero=cvta
        ConvertToRoundToEven=cvtn ConvertToRoundToNegativeInfinity=cvtm ConvertToRoundToPositiveInfinity=cvtp
        ConvertToRoundToZero=cvt ConvertToRoundToOdd=cvtx FusedMultiplyAddNegated=fnma FusedMultiplySubtractNegated=fnms
        """;

    // csharpier-ignore
    public const string Sve = """
        Not=not BooleanNot=cnot ShiftLeft=lsl,shl ShiftRight=asr,lsr,shr ShiftRightForDivide=asrd AddPairwise=addp
        MaxPairwise=maxp MinPairwise=minp AddPairwiseWideningAndAdd=adalp AddAcross=addv MaxAcross=maxv MinAcross=minv
        AndAcross=andv OrAcross=orv XorAcross=eorv AddWithSignedAddend=sqadd AddWithUnsignedAddend=uqadd
        AddCarryWidening=adcl SubtractBorrowWidening=sbcl InterleavingXor=eor CompareEqual=cmpeq CompareNotEqualTo=cmpne
        CompareGreaterThan=cmpgt CompareGreaterThanOrEqual=cmpge CompareLessThan=cmplt CompareLessThanOrEqual=cmple
        BitwiseClearXor=bcax BitwiseSelectLeftInverted=bsl1n BitwiseSelectRightInverted=bsl2n XorRotateRight=xar
        AddRotateComplex=cadd MultiplyAddRotateComplex=cmla MultiplyAddDoublingHighRotateComplex=dcmlah
        DotProductRotateComplex=cdot PolynomialMultiply=pmul PolynomialMultiplyWidening=pmull
        ReciprocalSqrtEstimate=rsqrte ReverseBits=rbit ReverseElement=rev ReverseElement8=revb ReverseElement16=revh
        ReverseElement32=revw SignExtend8=extb SignExtend16=exth SignExtend32=extw ZeroExtend8=extb ZeroExtend16=exth
        ZeroExtend32=extw SignExtendWideningLower=unpklo SignExtendWideningUpper=unpkhi ZeroExtendWideningLower=unpklo
        ZeroExtendWideningUpper=unpkhi TransposeEven=trn1 TransposeOdd=trn2 UnzipEven=uzp1 UnzipOdd=uzp2
        VectorTableLookup=tbl,tbl2 VectorTableLookupExtension=tbx ConditionalSelect=sel Compact=compact Splice=splice
        ExtractVector=ext InsertIntoShiftedVector=insr DuplicateToVector=dup
        ConditionalExtractAfterLastActiveElement=clasta ConditionalExtractAfterLastActiveElementAndReplicate=clasta
        ConditionalExtractLastActiveElement=clastb ConditionalExtractLastActiveElementAndReplicate=clastb
        ExtractAfterLastActiveElement=lasta ExtractLastActiveElement=lastb Compute8BitAddresses=adrb
        Compute16BitAddresses=adrh Compute32BitAddresses=adrw Compute64BitAddresses=adrd Count8BitElements=cntb
        Count16BitElements=cnth Count32BitElements=cntw Count64BitElements=cntd GetActiveElementCount=cntp
        SaturatingIncrementBy8BitElementCount=qincb SaturatingIncrementBy16BitElementCount=qinch
        SaturatingIncrementBy32BitElementCount=qincw SaturatingIncrementBy64BitElementCount=qincd
        SaturatingDecrementBy8BitElementCount=qdecb SaturatingDecrementBy16BitElementCount=qdech
        SaturatingDecrementBy32BitElementCount=qdecw SaturatingDecrementBy64BitElementCount=qdecd
        SaturatingIncrementByActiveElementCount=qincp SaturatingDecrementByActiveElementCount=qdecp CreateTrueMask=ptrue
        CreateFalseMask=pfalse CreateWhileLessThanMask=whilelt CreateWhileLessThanOrEqualMask=whilele
        CreateBreakAfterMask=brka CreateBreakBeforeMask=brkb CreateBreakAfterPropagateMask=brkpa
        CreateBreakBeforePropagateMask=brkpb CreateMaskForFirstActiveElement=pfirst CreateMaskForNextActiveElement=pnext
        TestAnyTrue=ptest_any TestFirstTrue=ptest_first TestLastTrue=ptest_last LoadVector=ld1
        LoadVectorNonTemporal=ldnt1 LoadVector128AndReplicateToVector=ld1rq Load2xVectorAndUnzip=ld2
        Load3xVectorAndUnzip=ld3 Load4xVectorAndUnzip=ld4 LoadVectorZeroExtend=ld1ub,ld1uh,ld1uw
        LoadVectorSignExtend=ld1sb,ld1sh,ld1sw StoreAndZip=st1,st2,st3,st4 StoreNarrowing=st1b,st1h,st1w
        StoreNonTemporal=stnt1 FusedMultiplyAdd=mla FusedMultiplySubtract=mls FusedMultiplyAddNegated=nmla
        FusedMultiplySubtractNegated=nmls MaxNumberPairwise=maxnmp MinNumberPairwise=minnmp MaxNumberAcross=maxnmv
        MinNumberAcross=minnmv AddSequentialAcross=adda ReciprocalSqrtStep=rsqrts AbsoluteCompareGreaterThan=acgt
        AbsoluteCompareGreaterThanOrEqual=acge AbsoluteCompareLessThan=aclt AbsoluteCompareLessThanOrEqual=acle
        CompareUnordered=cmpuo RoundAwayFromZero=rinta RoundToNearest=rintn RoundToNegativeInfinity=rintm
        RoundToPositiveInfinity=rintp RoundToZero=rintz ConvertTo=cvt Scale=scale Log2=logb
        FloatingPointExponentialAccelerator=expa TrigonometricMultiplyAddCoefficient=tmad
        TrigonometricSelectCoefficient=tssel TrigonometricStartingValue=tsmul ConvertToOdd=cvtlt
        ConvertToEvenRoundToOdd=cvtx
        """;
}
