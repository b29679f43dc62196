namespace ArmVec.PowerShell;

/// <summary>Says in plain words that a -VectorLength takes no list, since it does on other cmdlets.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OneLengthAttribute : ArgumentTransformationAttribute
{
    public const string Problem =
        "This cmdlet takes one vector length. "
        + "To try several, loop: 128, 256 | ForEach-Object { ... -VectorLength $_ }.";

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (!Unwrap.IsList(Unwrap.Base(inputData)))
        {
            return inputData;
        }

        if (Unwrap.Items(inputData) is not [var only])
        {
            throw new ArgumentTransformationMetadataException(Problem);
        }

        return only;
    }
}
