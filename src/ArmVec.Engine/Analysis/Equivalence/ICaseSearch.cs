namespace ArmVec.Analysis;

/// <summary>A way to run both sides of a comparison on numbered cases.</summary>
internal interface ICaseSearch
{
    Findings Run(SampledCases samples, long cases, SearchEffort effort);
}
